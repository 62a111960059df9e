set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI COMPONENTS CXX)
if(NOT MPI_FOUND)
  message(STATUS "No MPI (Debian: libopenmpi-dev): wpb will run as one process only")
  return()
endif()

add_library(wpb_mpi MODULE cluster.cpp)
target_include_directories(wpb_mpi PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(wpb_mpi PRIVATE MPI::MPI_CXX)
set_target_properties(wpb_mpi PROPERTIES
  PREFIX "" OUTPUT_NAME mpi INSTALL_RPATH_USE_LINK_PATH ON
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/wpb)
add_dependencies(wpb_command wpb_mpi)
# The command looks for it at ../lib/wpb/mpi.so from its own folder, built or installed.
install(TARGETS wpb_mpi LIBRARY DESTINATION ${CMAKE_INSTALL_BINDIR}/../lib/wpb)
