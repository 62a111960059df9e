"""Each report is the command's, and shows well."""

import json
import math
import os
import pickle
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
import wpb

PROGRAM = os.environ.get("WPB_PROGRAM", Path(__file__).resolve().parents[2] / "build/bin/wpb")


def command(line):
    return subprocess.check_output([PROGRAM, *line.split()], text=True)


REPORTS = {
    "build -n 16 --seed 1 --as-published": lambda: wpb.build(
        n=16, seed=1, as_published=True
    ).analyze(),
    "build direct-sum --part cmr:n=4 --part rotation:n=8": lambda: wpb.build(
        "direct-sum", parts=[wpb.build("cmr", 4), wpb.build("rotation", 8)]
    ).analyze(),
    "analyze -e 7ae1 --criteria all --annihilator": lambda: wpb.Function("7ae1").analyze(
        "all", annihilator=True
    ),
    "bounds -n 8 --as-published": lambda: wpb.bounds(8, as_published=True),
    "compare -n 8 cmr zjzq --seed 2": lambda: wpb.compare(8, "cmr, zjzq", seed=2),
    "sample random -n 8 --count 20 --seed 3": lambda: wpb.sample("random", 8, count=20, seed=3),
    "search -n 10 --steps 20 --seed 4 --slices 3": lambda: wpb.search(10, 3, steps=20, seed=4),
    "records -n 8": lambda: wpb.record(8),
    "records": wpb.records,
    "reproduce": wpb.reproduce,
    "keystream -e 7ae1 --weight 2 --length 99 --seed 5": lambda: wpb.keystream(
        "7ae1", 2, 99, seed=5
    ),
}


@pytest.mark.parametrize("line", REPORTS)
def test_a_report_has_the_commands_fields_and_shows_as_a_table(line):
    report = REPORTS[line]()
    expected = json.loads(command(f"{line} --json"))
    expected.pop("read_as", None)
    assert report == expected
    assert ElementTree.fromstring(report._repr_html_()).find("table/tbody/tr/td") is not None


def test_a_report_prints_as_the_command_does():
    assert f"{wpb.bounds(8)}\n" == command("bounds -n 8")
    assert wpb.bounds(128).render("csv") == command("bounds -n 128 --format csv")


def test_large_integers_are_integers_and_masks_stay_text():
    report = wpb.build(n=256).analyze()
    assert report["slices"][128]["size"] == math.comb(256, 128)
    assert len(str(report).splitlines()) < 30
    mask = wpb.build(n=16).analyze(slices=8)["slices"][0]["closest_affine"]["mask"]
    assert isinstance(mask, str) and len(mask) == 16


def test_a_notebook_gets_a_plot_and_names_stay_text():
    name = "<b>&1234567890123456"
    page = ElementTree.fromstring(wpb.compare(8, "cmr", {name: wpb.build(n=8)})._repr_html_())
    assert name in [cell.text for cell in page.iter("td")]
    assert name in page.find("{*}svg").itertext()
    picture = ElementTree.fromstring(wpb.build("cmr", 8).analyze(slices=3).plot())
    assert "50%" in picture.itertext()  # 12 of 24.


def test_keystream_bits_are_the_commands():
    bits = "".join(map(str, wpb.keystream_bits("7ae1", 2, 99, seed=5)))
    assert bits == command("keystream -e 7ae1 --weight 2 --length 99 --seed 5 -o -").strip()


def test_a_search_improves_on_its_start():
    start = wpb.build("cmr", 8)
    found = wpb.search(start=start, steps=20)
    assert found.function.is_wpb() and found.function.nonlinearity(4) > start.nonlinearity(4)


def test_a_report_survives_pickling():
    found = wpb.search(8, steps=2)
    copy = pickle.loads(pickle.dumps(found))
    assert copy == found and copy.function == found.function
    assert (repr(copy), copy._repr_html_()) == (repr(found), found._repr_html_())


def test_a_subset_may_be_a_mask():
    f, mask = wpb.Function("78"), [0, 0, 0, 1, 1, 1, 0, 1]
    expected = f.analyze(subset=[3, 4, 5, 7])["subset"]
    assert expected["size"] == 4
    assert f.analyze(subset=mask)["subset"] == expected
    assert f.analyze(subset=map(bool, mask))["subset"] == expected
