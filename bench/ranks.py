"""Two single-threaded MPI ranks against one process, start-up included; the best of three turns."""

import tempfile
from pathlib import Path

from common import WPB, random_table, require_equal, run

MPIRUN = ["mpirun", "--allow-run-as-root", "-n", 2]


def compare(*job: object) -> None:
    command = [WPB, *job, "--threads", 1, "--json"]
    pairs = [(run(*command), run(*MPIRUN, *command)) for _ in range(3)]
    one, two = (min(runs, key=lambda done: done.seconds) for runs in zip(*pairs, strict=True))
    require_equal(one.output, two.output, str(job[0]))
    ratio = one.seconds / two.seconds
    print(f"{job[0]}: {one.seconds:.1f} s, then {two.seconds:.1f} s: {ratio:.2f} x")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "f.raw"
        random_table(30).tofile(file)
        compare("analyze", file, "--criteria", "nl_k", "--slices", "8-22")
        compare("sample", "rotation", "-n", 16, "--count", 100000)
        compare("search", "-n", 16, "--steps", 10000)
