"""Times the immunity of all slices in wpb and in the PyPI package algebraic-immunity.

Usage: python bench/immunity_peer.py [-n 16] [--limit 600] [--program build/bin/wpb]

Both get the same random function and one thread, and are timed in processor seconds. The package
is stopped at the limit.
"""

import argparse
import json
import multiprocessing
import random
import resource
import subprocess
import sys
from multiprocessing.connection import Connection

from algebraic_immunity import AlgebraicImmunity


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_wpb(program: str, table: list[int]) -> dict[int, int]:
    command = [program, "analyze", "-", "--criteria", "ai_k", "--threads", "1", "--json"]
    bits = "".join(map(str, table))
    done = subprocess.run(command, input=bits, capture_output=True, text=True, check=True)
    return {entry["k"]: entry["algebraic_immunity"] for entry in json.loads(done.stdout)["slices"]}


def send_peer_results(table: list[int], n: int, limit: int, results: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
    for k in sorted(range(1, n), key=lambda k: min(k, n - k)):
        points = [x for x in range(2**n) if x.bit_count() == k]
        results.send((k, AlgebraicImmunity.restricted_ai(table, points, n)))


def run_peer(table: list[int], n: int, limit: int) -> dict[int, int]:
    """The slices that the package finishes within the limit, the small ones first."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.Process(target=send_peer_results, args=(table, n, limit, sender))
    process.start()
    process.join()
    results = []
    while receiver.poll():
        results.append(receiver.recv())
    return dict(results)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-n", type=int, default=16)
    parser.add_argument("--limit", type=int, default=600, help="the package's processor seconds")
    parser.add_argument("--program", default="build/bin/wpb")
    args = parser.parse_args()
    generator = random.Random(0)
    table = [generator.getrandbits(1) for _ in range(2**args.n)]

    start = children_seconds()
    ours = run_wpb(args.program, table)
    our_seconds = children_seconds() - start
    theirs = run_peer(table, args.n, args.limit)
    their_seconds = children_seconds() - start - our_seconds

    print(f"wpb                 {our_seconds:8.2f} s  all slices of n = {args.n}")
    print(f"algebraic-immunity  {their_seconds:8.2f} s  {len(theirs)} of {args.n - 1} slices")
    at_least = "at least " if len(theirs) < args.n - 1 else ""
    print(f"wpb is {at_least}{their_seconds / our_seconds:.0f} times as fast")
    different = [k for k in theirs if theirs[k] != ours[k]]
    for k in different:
        print(f"slice {k}: wpb gives {ours[k]} and the package {theirs[k]}")
    return 1 if different else 0


if __name__ == "__main__":
    sys.exit(main())
