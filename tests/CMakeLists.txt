find_package(GTest REQUIRED)

add_executable(wpb_tests)
wpb_add_sources(wpb_tests)
target_include_directories(wpb_tests PRIVATE .)
target_compile_options(wpb_tests PRIVATE -Og)
target_link_libraries(wpb_tests PRIVATE wpb wpb_private GTest::gtest_main)

foreach(shard RANGE 7)
  add_test(NAME library_${shard} COMMAND wpb_tests --gtest_brief=1
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(library_${shard} PROPERTIES
    ENVIRONMENT "GTEST_TOTAL_SHARDS=8;GTEST_SHARD_INDEX=${shard};OMP_WAIT_POLICY=passive")
endforeach()
