#!/usr/bin/env bash
# Installs the C++ package and the wheel outside the checkout, and uses each there. Run it after
# ./check: both come from the objects in build/, so the library is not compiled again.
set -euo pipefail
root=$(dirname "$(dirname "$(readlink -f "$0")")")
python=$(sed -n 's/^Python_EXECUTABLE:[A-Z]*=//p' "$root/build/CMakeCache.txt")
: "${python:?build/ has no Python module; run ./check first}"

work=$(mktemp -d)
cp "$root/build/CMakeCache.txt" "$work"
clean_up() {
  cd "$root"
  # The wheel's build leaves its own settings in the cache.
  cp "$work/CMakeCache.txt" "$root/build"
  rm -rf "$work" "$root/build/.skbuild-info.json"
  cmake "$root/build" >/dev/null
}
trap clean_up EXIT
cd "$work"

echo "The CMake package"
cmake --install "$root/build" --prefix first >/dev/null
mv first prefix # It must not depend on where it was put.
cp -r "$root/examples" .
cmake -S examples -B examples/build -G Ninja -DCMAKE_PREFIX_PATH="$work/prefix" >/dev/null
cmake --build examples/build
examples/build/profile >example.txt
prefix/bin/wpb build -n 16 --seed 1 --json >installed.json
# Each public header needs nothing that was left behind.
(cd prefix/include && printf '#include <%s>\n' wpb/*.hpp) |
  c++ -std=c++20 -fsyntax-only -Iprefix/include -xc++ -

echo "The wheel"
"$python" -m pip wheel --quiet --disable-pip-version-check --no-deps --no-build-isolation \
  --config-settings build-dir="$root/build" "$root"
"$python" -m venv venv
venv/bin/pip install --quiet --disable-pip-version-check wpb-*.whl
venv/bin/wpb build -n 16 --seed 1 --json | cmp - installed.json
venv/bin/python -I - <<'PYTHON'
import importlib.metadata
import json
from pathlib import Path

import wpb

f = wpb.build("construction1", n=16, seed=1)
report = json.loads(Path("installed.json").read_text())
assert report["wpb"] and f.profile() == [entry["nonlinearity"] for entry in report["slices"]]
assert f"2136 <= NL_8 = {f.profile()[8]} <= 6378" in Path("example.txt").read_text()
assert importlib.metadata.version("wpb") == wpb.__version__
assert {"py.typed", "_core.pyi"} <= {file.name for file in Path(wpb.__file__).parent.iterdir()}
PYTHON
echo "Both work."
