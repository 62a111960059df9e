"""The whole profile of a random function, beside other Walsh-Hadamard transforms.

A peer is charged for its n-1 transforms alone, not for masking or for the maximum. The sides take
turns, and each gets its best time, which a busy host disturbs least. Their profiles must be equal.
"""

import sys
import tempfile
import time
from collections.abc import Callable
from math import comb
from pathlib import Path
from typing import Any

import ffht
import fht_cpu
import numpy as np
import pyfwht
from common import BIN, WPB, random_table, require_equal, run, targets
from numpy.typing import NDArray
from sage.crypto.boolean_function import BooleanFunction

# In-place transforms. A random function's sums stay far below 2^24, so float32 is exact.
PEERS: dict[str, tuple[Callable[[Any], object], type]] = {
    "ffht-unofficial": (ffht.fht_, np.float32),
    "fht-cpu": (fht_cpu.fht, np.float32),
    "pyfwht": (lambda values: pyfwht.transform(values, backend=pyfwht.Backend.CPU), np.int32),
}


class Slices:
    def __init__(self, n: int) -> None:
        self.n = n
        self.signs = 1 - 2 * np.unpackbits(random_table(n), bitorder="little").view(np.int8)
        self.weights = np.bitwise_count(np.arange(2**n, dtype=np.uint32))

    def masked(self, k: int) -> NDArray[np.int8]:
        return np.asarray(self.signs * (self.weights == k))

    def nonlinearity(self, k: int, spectrum: NDArray[Any]) -> int:
        return (comb(self.n, k) - int(max(spectrum.max(), -spectrum.min()))) // 2

    def by_peer(self, name: str, k: int) -> tuple[float, int]:
        """The transform's time, and NL_k."""
        transform, kind = PEERS[name]
        size = 2**self.n
        storage: NDArray[Any] = np.empty(size + 16, kind)
        values = storage[-storage.ctypes.data % 64 // 4 :][:size]  # Aligned to a cache line.
        masked, best = self.masked(k), float("inf")
        for _ in range(min(50, max(1, 2**23 // size))):
            values[:] = masked
            start = time.perf_counter()
            transform(values)
            best = min(best, time.perf_counter() - start)
        return best, self.nonlinearity(k, values)

    def by_sage(self, k: int) -> tuple[float, int]:
        """Sage has no slices: W_k is half the difference of two spectra. One is charged."""
        ones, zeros = (BooleanFunction((self.masked(k) == s).tolist()) for s in (-1, 1))
        start = time.perf_counter()
        spectrum = ones.walsh_hadamard_transform()
        seconds = time.perf_counter() - start
        difference = np.array(spectrum) - np.array(zeros.walsh_hadamard_transform())
        return seconds, self.nonlinearity(k, difference // 2)


def by_wpb(file: Path, n: int, target: str) -> tuple[float, float, list[int]]:
    """The time on one thread and on two, and NL_1 .. NL_(n-1)."""
    repetitions = max(2, 400 >> (n - 16))
    options = [f"--benchmark_repetitions={repetitions}", "--benchmark_min_time=0.001"]
    rows = run(BIN / "bench_profile", file, "--benchmark_format=json", *options, target=target)
    runs = [row for row in rows.json()["benchmarks"] if row["run_type"] == "iteration"]
    one, two = (
        min(row["real_time"] for row in runs if f"threads:{t}" in row["name"]) / 1e6 for t in (1, 2)
    )
    return one, two, [int(value) for value in runs[0]["label"].split()[1:-1]]


def compare_batch(folder: Path, peer_seconds: float, profile: list[int]) -> None:
    lines = "".join(random_table(16, seed)[::-1].tobytes().hex() + "\n" for seed in range(1000))
    command = [WPB, "analyze", folder / "batch", "--batch", "--criteria", "nl_k", "--json"]
    (folder / "batch").write_text(lines[: lines.index("\n")])
    slices = run(*command).json()["slices"]
    require_equal([row["nonlinearity"] for row in slices[1:-1]], profile, "the batch")
    for count, target in [*((2000, target) for target in targets()), (20000, targets()[0])]:
        (folder / "batch").write_text(lines * (count // 1000))
        runs = [
            run(*command, "--threads", threads, target=target, keep_output=False)
            for threads in [1, 2] * (60000 // count)
        ]
        one, two = (min(done.seconds for done in runs[i::2]) / count for i in (0, 1))
        print(
            f"  batch of {count}, {target}: {one * 1e3:.3f} ms each, {peer_seconds / one:.1f} x, "
            f"in {runs[0].mebibytes:.0f} MiB; two threads give {one / two:.2f} x one"
        )


def compare(n: int, folder: Path) -> None:
    slices, file = Slices(n), folder / "f.raw"
    random_table(n).tofile(file)
    middle = {name: slices.by_peer(name, n // 2) for name in PEERS}
    fastest = min(middle, key=lambda name: middle[name])
    theirs = []
    ours: dict[str, list[tuple[float, float]]] = {target: [] for target in targets()}
    for _ in range(1 if n > 24 else 5):
        times, values = zip(*(slices.by_peer(fastest, k) for k in range(1, n)), strict=True)
        theirs.append(times)
        profile = list(values)
        for target in ours:
            one, two, found = by_wpb(file, n, target)
            require_equal(found, profile, target)
            ours[target].append((one, two))
    peer_seconds = float(np.min(theirs, axis=0).sum())
    print(f"n = {n}\n  {fastest}: {peer_seconds * 1e3:.3f} ms")
    for name, (seconds, value) in middle.items():
        require_equal(value, profile[n // 2 - 1], name)
        if name != fastest:
            print(f"  {name}: {seconds / middle[fastest][0]:.2f} times as long, on one slice")
    if n == 16:
        times, values = zip(*map(slices.by_sage, range(1, n)), strict=True)
        require_equal(list(values), profile, "Sage")
        print(f"  Sage: {sum(times) * 1e3:.1f} ms")
    for target, pairs in ours.items():
        one, two = np.min(pairs, axis=0)
        print(
            f"  wpb, {target}: {one * 1e3:.3f} ms, {peer_seconds / one:.1f} x {fastest}; "
            f"two threads give {one / two:.2f} x one"
        )
    if n == 16:
        compare_batch(folder, peer_seconds, profile)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for variables in map(int, sys.argv[1:] or [16, 20, 24, 28]):
            compare(variables, Path(scratch))
