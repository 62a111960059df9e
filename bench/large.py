"""Time and memory at 32 variables, against what 28 variables predict."""

import tempfile
from pathlib import Path

from common import WPB, random_table, run


def slice_seconds(file: Path, n: int) -> float:
    """One thread's time for each of the middle three slices, without start-up and reading."""
    middle = n // 2
    command = [WPB, "analyze", file, "--criteria", "nl_k", "--threads", 1, "--slices"]
    three_more = f"{middle - 1}-{middle + 2}"
    repeats = 3 if n < 32 else 1
    four, one = (
        min(run(*command, slices).seconds for _ in range(repeats))
        for slices in (three_more, middle + 2)
    )
    return (four - one) / 3


def main(folder: Path) -> None:
    file = folder / "f.raw"
    random_table(28).tofile(file)
    predicted = slice_seconds(file, 28) * (32 * 2**32) / (28 * 2**28)
    random_table(32).tofile(file)
    general = slice_seconds(file, 32)
    print(f"a middle slice of any table: {general:.2f} s, {general / predicted:.2f} x predicted")
    built = run(WPB, "build", "-n", 32, "--no-report", "-o", file)
    family = slice_seconds(file, 32)
    print(f"a middle slice in the family: {family:.2f} s, {general / family:.1f} x less")
    print(f"building and writing the table: {built.seconds:.1f} s")
    whole = run(WPB, "build", "-n", 32)
    print(f"wpb build -n 32: {whole.seconds:.1f} s in {whole.mebibytes:.0f} MiB\n{whole.output}")
    random_table(32).tofile(file)
    whole = run(WPB, "analyze", file)
    print(f"wpb analyze of a random table: {whole.seconds:.1f} s in {whole.mebibytes:.0f} MiB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
