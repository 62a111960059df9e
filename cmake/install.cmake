# The command, the library, its headers, and the package that find_package(wpb) reads.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wpb)
set_target_properties(wpb_command PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS wpb_command)
install(TARGETS wpb EXPORT wpb-targets)
install(DIRECTORY include/wpb TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
install(EXPORT wpb-targets NAMESPACE wpb:: DESTINATION ${package_folder})

write_basic_package_version_file(wpb-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/wpb-config.cmake ${PROJECT_BINARY_DIR}/wpb-config-version.cmake
        DESTINATION ${package_folder})
