#!/usr/bin/env python3
"""Tries to improve the records, and writes their table into docs/search.md.

    scripts/records.py 16 20 --steps 100000    search on from the records for n = 16 and n = 20
    scripts/records.py 16 --slices 6-10 --steps 100000
    scripts/records.py                         only write the table

A better function replaces the record in data/records, and its command joins those that find it.
Build again afterwards: the library holds a copy. WPB_PROGRAM names another build of wpb.
"""

import argparse
import json
import os
import secrets
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = Path(os.environ.get("WPB_PROGRAM", ROOT / "build/bin/wpb")).resolve()
RECORDS = ROOT / "data/records"
PAGE = ROOT / "docs/search.md"
SIZES = range(4, 21)
MARK = "<!-- scripts/records.py writes what stands between these two lines. -->\n"

Report = dict[str, Any]


def wpb(*args: object, folder: Path = RECORDS) -> Report:
    command = [str(PROGRAM), *map(str, args), "--json"]
    report: Report = json.loads(subprocess.check_output(command, cwd=folder))
    return report


def profile(report: Report) -> list[int]:
    return [entry["nonlinearity"] for entry in report["slices"]]


def merit(report: Report) -> tuple[int, int]:
    """The search never makes a slice worse, so the sum shows any gain."""
    return sum(profile(report)), report["nonlinearity"]


def flaw(file: Path, report: Report) -> str | None:
    """What keeps a function from being a record, however high its profile."""
    n = report["n"]
    if profile(report) != profile(report)[::-1]:
        return "slices k and n-k differ; name both in --slices"
    if n >= 8 and report["degree"] < n - 1:
        return f"its degree is {report['degree']}"
    if n == 16 and report["nonlinearity"] < 32300:
        return f"its nonlinearity is {report['nonlinearity']}"
    if n == 16 and wpb("analyze", file, "--criteria", "ai")["algebraic_immunity"] < 8:
        return "its algebraic immunity is below 8"
    return None


def improve(n: int, args: argparse.Namespace) -> None:
    table, log = RECORDS / f"n{n}.raw", RECORDS / f"n{n}.txt"
    commands = [] if args.afresh else log.read_text().splitlines()
    seed = secrets.randbelow(10**6) if args.seed is None else args.seed
    search = ["search", "-n", str(n)]
    search += ["--from-function", "f.raw"] if commands else []
    search += ["--slices", args.slices] if args.slices else []
    search += ["--seed", str(seed), "--steps", str(args.steps), "-o", "f.raw"]
    with tempfile.TemporaryDirectory() as name:
        found = Path(shutil.copy(table, Path(name) / "f.raw"))
        old = wpb("analyze", found)
        wpb(*search, "--threads", args.threads, folder=found.parent)
        new = wpb("analyze", found)
        verdict = flaw(found, new) if args.afresh or merit(new) > merit(old) else "no better"
        if verdict is None:
            shutil.copyfile(found, table)
            log.write_text("\n".join([*commands, shlex.join(["wpb", *search])]) + "\n")
    print(f"n = {n}: {profile(new)[2 : n // 2 + 1]}, NL {new['nonlinearity']}: {verdict or 'kept'}")


def write_table() -> None:
    """Measures the files, so the program need not hold the newest records."""
    slices = range(2, SIZES[-1] // 2 + 1)
    header = ["n", "", *(f"k = {k}" for k in slices), "NL", "degree"]
    rows = [header, ["--:", "---"] + ["--:"] * (len(header) - 2)]
    for n in SIZES:
        report = wpb("analyze", f"n{n}.raw")
        bounds = [entry["upper_bound"] for entry in report["slices"]]
        record, bound = (
            [v[k] if 2 * k <= n else "" for k in slices] for v in (profile(report), bounds)
        )
        rows.append([n, "record", *record, report["nonlinearity"], report["degree"]])
        rows.append(["", "upper bound", *bound, "", ""])
    before, _, after = PAGE.read_text().split(MARK)
    table = "".join("| " + " | ".join(map(str, row)) + " |\n" for row in rows)
    PAGE.write_text(f"{before}{MARK}\n{table}\n{MARK}{after}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sizes", metavar="N", type=int, nargs="*")
    parser.add_argument("--steps", type=int, default=10000)
    parser.add_argument("--slices", help="as for wpb search")
    parser.add_argument("--seed", type=int, help="default: a new one")
    parser.add_argument("--threads", type=int, default=0)
    parser.add_argument(
        "--afresh",
        action="store_true",
        help="start anew, and replace the record even by a worse one",
    )
    args = parser.parse_args()
    if not set(args.sizes) <= set(SIZES):
        parser.error(f"there are records for n from {SIZES[0]} to {SIZES[-1]}")
    for n in args.sizes:
        improve(n, args)
    write_table()


if __name__ == "__main__":
    main()
