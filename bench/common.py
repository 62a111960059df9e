"""What the benchmark scripts share."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

BIN = Path(__file__).resolve().parents[1] / "build/bin"
WPB = BIN / "wpb"


@dataclass
class Run:
    seconds: float
    mebibytes: float
    output: str

    def json(self) -> dict[str, Any]:
        return dict(json.loads(self.output))


def run(*command: object, target: str = "", keep_output: bool = True) -> Run:
    """Runs a command under GNU time, on the named vector target."""
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "--format", "%M", *map(str, command)],
        env={**os.environ, "WPB_TARGET": target},
        stdout=subprocess.PIPE if keep_output else subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        sys.exit(done.stderr)
    return Run(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024, done.stdout)


def targets() -> list[str]:
    """The best vector target, and AVX2 beside AVX-512."""
    best = run(WPB, "--version").output.split("(")[1].split(")")[0]
    return [best, "AVX2"] if best == "AVX-512" else [best]


def random_table(n: int, seed: int = 0) -> NDArray[np.uint8]:
    """A uniformly random function, as the bytes of the raw format."""
    return np.frombuffer(np.random.default_rng([n, seed]).bytes(2**n // 8), np.uint8)


def require_equal(ours: object, theirs: object, what: str) -> None:
    if ours != theirs:
        sys.exit(f"{what}: the results differ\n{ours}\n{theirs}")
