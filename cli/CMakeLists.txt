add_executable(wpb_command)
wpb_add_sources(wpb_command)
set_target_properties(wpb_command PROPERTIES OUTPUT_NAME wpb)
target_include_directories(wpb_command PRIVATE .)
target_link_libraries(wpb_command PRIVATE wpb wpb_private CLI11::CLI11 ${CMAKE_DL_LIBS})
# Nothing here is hot, and optimising CLI11 would take a large part of the build's time.
target_compile_options(wpb_command PRIVATE -O0)
