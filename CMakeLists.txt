cmake_minimum_required(VERSION 3.22)
project(wpb VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Weightwise perfectly balanced Boolean functions")

option(WPB_TESTS "Build the tests" OFF)
option(WPB_BENCHMARKS "Build the benchmarks" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# Without fused multiply-adds, floating point gives the same bits on every processor.
add_compile_options(-Wall -Wextra -ffp-contract=off -fno-semantic-interposition)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/sources.cmake)

add_subdirectory(src)
add_subdirectory(cli)
if(WPB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(WPB_BENCHMARKS)
  add_subdirectory(bench)
endif()
