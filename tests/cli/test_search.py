"""The commands search and records."""

import json
import os
import pty
import shlex
import shutil
import signal
import subprocess
import sys

import pytest


def profile(report):
    return [entry["nonlinearity"] for entry in report["slices"]]


def test_the_file_is_the_function_in_the_report(wpb):
    found = wpb.json("search", "-n", 9, "--steps", 20, "--seed", 2, "-o", "f.hex")
    measured = wpb.json("analyze", "f.hex")
    assert profile(found) == profile(measured)
    assert found["nonlinearity"] == measured["nonlinearity"]
    assert (found["wapb"], found["steps"], found["seed"], found["interrupted"]) == (
        True,
        20,
        2,
        False,
    )
    assert [entry["record"] for entry in found["slices"]] == profile(wpb.json("records", "-n", 9))
    again = wpb("search", "-n", 9, "--steps", 20, "--seed", 2, "--threads", 3, "-o", "-")
    assert again == (wpb.folder / "f.hex").read_text()


def test_a_file_is_improved_in_place(wpb):
    before = profile(wpb.json("build", "cmr", "-n", 10, "-o", "f.json"))
    found = wpb.json(
        "search", "--from-function", "f.json", "--slices", "3-4", "--steps", 9, "-o", "f.json"
    )
    assert [entry["k"] for entry in found["slices"]] == [3, 4]
    after = profile(wpb.json("analyze", "f.json"))
    assert [k for k in range(11) if after[k] != before[k]] == [3, 4]
    assert after[3] > before[3] and after[4] > before[4]


def test_the_live_table_shows_and_ctrl_c_keeps_the_best(wpb):
    screen, terminal = pty.openpty()
    command = [wpb.path, "search", "-n", "12", "--time", "1000", "-o", "f.hex", "--json"]
    with subprocess.Popen(
        command, cwd=wpb.folder, stdout=subprocess.PIPE, stderr=terminal
    ) as process:
        os.close(terminal)
        shown = b""
        while b"searching" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        found = json.loads(process.communicate(timeout=100)[0])
    os.close(screen)
    assert b"best so far" in shown and b"record" in shown and b"upper bound" in shown
    assert process.returncode == 130 and found["interrupted"]
    again = wpb("search", "-n", 12, "--steps", found["steps"], "-o", "-")
    assert again == (wpb.folder / "f.hex").read_text()


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ("search", "give -n N"),
        ("search -n 21", "from 4 to 20"),
        ("search -n 8 --time 1s", "--time takes a number of seconds"),
        ("search -n 8 --time -1", "from 0 up"),
        ("search -n 8 --time 1 --steps 1", "not both"),
        ("search -n 8 --from-function none.hex", "none.hex"),
        ("search -n 8 --time 1000 -o none/f.hex", "none/f.hex"),
        ("search -n 8 --time 1000 --to orbits", "--family rotation"),
        ("search -n 8 --time 1000 -o f.trace", "--family rotation"),
        ("records -n 3", "from 4 to 20"),
        ("records -o f.hex", "-n"),
    ],
)
def test_bad_usage_is_refused_before_any_work(wpb, args, cause):
    assert cause in wpb.error(*args.split())


def test_only_what_is_proved_is_called_optimal(wpb):
    slices = wpb.json("records", "-n", 8)["slices"]
    assert [entry["k"] for entry in slices if not entry["optimal_among_wapb"]] == [3, 4, 5]
    poor = wpb.json("search", "-n", 8, "--steps", 0, "--slices", 2)["slices"][0]
    assert poor["optimal_among_wapb"] == (poor["nonlinearity"] == 9)


# The others take minutes. WPB_REPLAY_RECORDS=20 runs them all.
@pytest.mark.parametrize("n", range(4, int(os.environ.get("WPB_REPLAY_RECORDS", "8")) + 1))
def test_a_records_commands_find_it_again(wpb, n):
    for command in wpb.json("records", "-n", n, "-o", "record.raw")["commands"]:
        subprocess.run([wpb.path, *shlex.split(command)[1:]], cwd=wpb.folder, check=True)
    assert (wpb.folder / "f.raw").read_bytes() == (wpb.folder / "record.raw").read_bytes()


def test_the_script_keeps_a_better_record_with_its_commands(wpb):
    for folder in ("scripts", "data/records", "docs"):
        shutil.copytree(wpb.root / folder, wpb.folder / folder)

    def script(*args):
        command = [sys.executable, wpb.folder / "scripts/records.py", "10", "--seed", "1", *args]
        return subprocess.check_output(
            command, env={**os.environ, "WPB_PROGRAM": wpb.path}, text=True
        )

    assert "kept" in script("--afresh", "--steps", "2")
    assert "kept" in script("--steps", "20")
    commands = (wpb.folder / "data/records/n10.txt").read_text().splitlines()
    assert len(commands) == 2
    for command in commands:
        found = wpb.json(*shlex.split(command)[1:])
    assert (wpb.folder / "f.raw").read_bytes() == (wpb.folder / "data/records/n10.raw").read_bytes()
    row = "| 10 | record | " + " | ".join(map(str, profile(found)[2:6]))
    assert row in (wpb.folder / "docs/search.md").read_text()
