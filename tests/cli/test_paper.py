"""The commands bounds and reproduce."""

import math

import pytest


def column(report, key):
    return [entry.get(key) for entry in report["slices"]]


def test_bounds_at_sixteen(wpb):
    report = wpb.json("bounds", "-n", 16, "--slices", "2-8")
    assert column(report, "construction1_published") == [5, 144, 472, 1056, 2184, 1296, 2184]
    assert column(report, "construction1_proved") == [5, 144, 472, 1056, 2136, 1296, 2136]
    assert column(report, "construction1_minimum") == [28, 220, 758, 1280, 3332, 1680, 4659]
    assert column(report, "family_minimum") == [28, 0, 462, 0, 1988, 0, 3235]
    assert column(report, "upper_bound") == [54, 268, 888, 2150, 3959, 5666, 6378]


@pytest.mark.parametrize(
    ("options", "key"),
    [
        (["--family", "rotation"], "family_minimum"),
        ([], "construction1_minimum"),
        (["--as-published"], "construction1_minimum"),
    ],
)
def test_the_written_function_attains_each_minimum(wpb, options, key):
    bounds = wpb.json("bounds", "-n", 16, "-o", "worst.hex", *options)
    report = wpb.json("analyze", "worst.hex")
    assert report["wpb"]
    assert column(report, "nonlinearity") == column(bounds, key)


def test_bounds_are_exact_integers_at_any_size(wpb):
    (entry,) = wpb.json("bounds", "-n", 4096, "--slices", 2048)["slices"]
    size = math.comb(4096, 2048)
    assert entry["size"] == str(size)
    assert entry["upper_bound"] == str((size - math.isqrt(size - 1) - 1) // 2)
    assert 0 < int(entry["construction1_proved"]) < int(entry["construction1_published"])
    assert "family_minimum" not in entry


def test_bounds_refuses_what_it_cannot_do(wpb):
    assert "n <= 16" in wpb.error("bounds", "-n", 32, "-o", "worst.hex")
    assert "no slice 9" in wpb.error("bounds", "-n", 8, "--slices", 9)
    assert "-o" in wpb.error("bounds", "-n", 8, "--family", "rotation")
    assert list(wpb.folder.iterdir()) == []


def test_reproduce_finds_each_erratum_and_nothing_else(wpb):
    report = wpb.json("reproduce")
    assert report["as_expected"]
    errata = [claim for claim in report["claims"] if claim["verdict"] != "holds"]
    assert [claim["erratum"] for claim in errata] == [3, 4, 1, 2, 2, 1]
    assert errata[2]["computed"] == "0 3 3 0"
    assert errata[5]["computed"] == "5 144 472 1056 2136 1296 2136"
    first, _, second = errata[2]["counterexample"].split()[:3]
    assert first != second and first == second[8:] + second[:8]
    assert "4 61 418 1703 4608 8049 10578" in [claim["computed"] for claim in report["claims"]]


def test_reproduce_fails_when_the_example_has_a_weaker_base(wpb):
    wpb("bounds", "-n", 8, "-o", "weak.hex")
    done = wpb.run("reproduce", "--base", "weak.hex")
    assert done.returncode == 1
    differing = [line for line in done.stdout.splitlines() if line.rstrip().endswith("differs")]
    assert any(line.startswith("Table 2") for line in differing)
    assert not any(line.startswith("Table 1") for line in differing)
