#!/usr/bin/env bash
# Runs clang-tidy on all C++ code, after ./check. The files of each target are read as one unit.
set -euo pipefail
root=$(dirname "$(dirname "$(readlink -f "$0")")")
source "$root/scripts/setup.sh"
cd "$root"

configure lint -DPython_EXECUTABLE="$root/build/venv/bin/python"
printf '%s\0' build/lint/{src,tests,cli,python,mpi}/CMakeFiles/wpb*/Unity/*.cxx \
  {src/kernels,bench,fuzz,examples}/*.cpp |
  xargs -0 -n 1 -P "$(nproc)" clang-tidy -quiet -p build/lint \
    -header-filter "^$root/(include|src|tests|cli|python|mpi)/" \
    -extra-arg="-I$root/include" -extra-arg="-I$root/src" -extra-arg='-DWPB_FUZZ_FORMAT="hex"'
