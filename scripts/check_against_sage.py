"""Holds every criterion that Sage also has against Sage, on some hundreds of functions.

    pip install passagemath-modules passagemath-brial
    python scripts/check_against_sage.py [--program build/bin/wpb] [--count 300]

Where the two differ, the definition decides: it is computed plainly here. The exit status is 1 if
it goes against wpb, or if the difference is in a criterion that has no such arbiter.
"""

import argparse
import collections
import json
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from typing import Any

import sage.all__sagemath_brial
import sage.all__sagemath_modules  # noqa: F401
from sage.crypto.boolean_function import BooleanFunction

Table = list[int]


def moebius(table: Table) -> Table:
    return [sum(v for y, v in enumerate(table) if y & x == y) % 2 for x in range(len(table))]


def functions(count: int) -> Iterator[Table]:
    """All of one or two variables, then uniform, sparse, quadratic and resilient functions."""
    for size in (2, 4):
        yield from ([word >> x & 1 for x in range(size)] for word in range(2**size))
    generator = random.Random(0)
    for i in range(count):
        size = 2 ** generator.randint(3, 8)
        table = [int(generator.random() < (0.1 if i % 4 == 1 else 0.5)) for _ in range(size)]
        if i % 4 == 2:
            table = moebius([v if m.bit_count() <= 2 else 0 for m, v in enumerate(table)])
        if i % 4 == 3:
            table = [table[x >> 2] ^ (x & 3).bit_count() % 2 for x in range(size)]
        yield table


def plain_correlation_immunity(table: Table) -> int:
    walsh = (
        (a, sum((-1) ** (v + (a & x).bit_count()) for x, v in enumerate(table)))
        for a in range(1, len(table))
    )
    return min((a.bit_count() - 1 for a, w in walsh if w), default=len(table).bit_length() - 1)


def plain_resiliency(table: Table) -> int:
    return plain_correlation_immunity(table) if 2 * sum(table) == len(table) else -1


def plain_immunity(table: Table) -> int:
    """The degree of the first monomial that depends on the earlier ones where f is constant."""
    bases: list[list[int]] = [[], []]
    for m in sorted(range(len(table)), key=int.bit_count):
        for value, basis in enumerate(bases):
            vector = sum(1 << x for x, v in enumerate(table) if v == value and x & m == m)
            for other in basis:
                vector = min(vector, vector ^ other)
            if vector == 0:
                return m.bit_count()
            basis.append(vector)
    raise AssertionError("f or 1 + f always has an annihilator")


SAGE: dict[str, Callable[[Any], Any]] = {
    "weight": lambda f: sum(f.truth_table()),
    "degree": lambda f: f.algebraic_degree(),
    "monomials": lambda f: len(f.algebraic_normal_form().monomials()),
    "nonlinearity": lambda f: f.nonlinearity(),
    "walsh": lambda f: list(f.walsh_hadamard_transform()),
    "autocorrelation": lambda f: list(f.autocorrelation()),
    "absolute_indicator": lambda f: f.absolute_indicator(),
    "correlation_immunity": lambda f: f.correlation_immunity(),
    "resiliency": lambda f: f.resiliency_order(),
    "algebraic_immunity": lambda f: f.algebraic_immunity(),
}
DEFINITIONS: dict[str, Callable[[Table], int]] = {
    "correlation_immunity": plain_correlation_immunity,
    "resiliency": plain_resiliency,
    "algebraic_immunity": plain_immunity,
}


def verdict(name: str, table: Table, ours: object) -> str:
    try:
        if SAGE[name](BooleanFunction(table)) == ours:
            return "equal"
    except (AssertionError, TypeError, ValueError):
        pass  # Sage raises on some small functions, which counts as a difference.
    if name in DEFINITIONS and DEFINITIONS[name](table) == ours:
        return "differ, and the definition gives wpb's value"
    return "FAILED"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", default="build/bin/wpb")
    parser.add_argument("--count", type=int, default=300)
    args = parser.parse_args()
    tables = list(functions(args.count))
    lines = ["".join(map(str, table)) for table in tables]
    command = [args.program, "analyze", "-", "--batch", "--from", "bits", "--json"]
    command += ["--criteria", "all,walsh", "--full-spectra"]
    output = subprocess.check_output(command, input="\n".join(lines), text=True)
    reports = [json.loads(line) for line in output.splitlines()]

    failed = False
    for name in SAGE:
        found = collections.defaultdict(list)
        for line, table, report in zip(lines, tables, reports, strict=True):
            ours = report[name]["values"] if isinstance(report[name], dict) else report[name]
            found[verdict(name, table, ours)].append(line)
        for outcome, cases in found.items():
            example = "" if outcome == "equal" else f", such as bits {min(cases, key=len)}"
            print(f"{name:22}{len(cases):4} {outcome}{example}")
        failed |= "FAILED" in found
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
