# Gives a target every .cpp file below the current folder.
function(wpb_add_sources target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  target_sources(${target} PRIVATE ${sources})
endfunction()

# A unity build joins so many files, since most of the time goes into third-party headers.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 36 CACHE STRING "Files in one unit of a unity build; 0 is all")
