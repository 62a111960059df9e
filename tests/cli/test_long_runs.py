"""Checkpoints under real kills, and real mpirun on this machine alone."""

import os
import random
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest

JOBS = {
    "analyze": ["analyze", "f.raw", "--criteria", "nl_k", "--slices", "9-14"],
    "search": ["search", "-n", "12", "--steps", "600", "--seed", "5"],
    "sample": ["sample", "rotation", "-n", "16", "--count", "4000"],
}
SAVED = ["--checkpoint", "saved"]
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--bind-to", "none"]
# Shared memory between the ranks, and the loopback interface for the launcher.
ONE_MACHINE = {
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_odls_base_sigkill_timeout": "0",
}


@pytest.fixture(params=JOBS)
def job(wpb, request):
    if request.param == "analyze":
        (wpb.folder / "f.raw").write_bytes(random.Random(1).randbytes(2**26 // 8))
    return [*JOBS[request.param], "--json"]


@pytest.fixture
def mpi(wpb):
    if not (Path(wpb.path).parents[1] / "lib/wpb/mpi.so").exists():
        pytest.skip("built without MPI")


def start(wpb, args, ranks=0):
    return subprocess.Popen(
        [*([*MPIRUN, "-n", str(ranks)] if ranks else []), wpb.path, *args, "--threads", "1"],
        cwd=wpb.folder,
        env={**os.environ, **ONE_MACHINE},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


def finish(process):
    output, errors = process.communicate(timeout=200)
    return process.returncode, output, errors


def wait_for_a_save(wpb, process):
    def contents():
        file = wpb.folder / "saved"
        return file.read_bytes() if file.exists() else None

    before = contents()
    while contents() == before and process.poll() is None:
        time.sleep(0.001)


def test_kills_at_seeded_moments_change_nothing(wpb, job):
    moments = random.Random(2)
    killed = 0
    for _ in range(4):
        process = start(wpb, job + SAVED)
        wait_for_a_save(wpb, process)
        time.sleep(moments.uniform(0, 0.04))
        process.kill()
        killed += finish(process)[0] == -signal.SIGKILL
    assert killed > 0
    assert wpb(*job, *SAVED, "--threads", 3) == wpb(*job)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_saves_and_exits(wpb, job, number):
    process = start(wpb, job + SAVED)
    wait_for_a_save(wpb, process)
    process.send_signal(number)
    assert finish(process)[0] == 130
    assert wpb(*job, *SAVED) == wpb(*job)


def test_a_foreign_or_damaged_checkpoint_is_left_alone(wpb, job):
    wpb("analyze", "-e", "78", *SAVED)
    file = wpb.folder / "saved"
    whole = file.read_bytes()
    for contents, cause in [
        (whole, "another job"),
        (whole[:-1], "damaged"),
        (whole.replace(b"checkpoint 1", b"checkpoint 2"), "newer format version"),
    ]:
        file.write_bytes(contents)
        assert cause in wpb.error(*job, *SAVED)
        assert file.read_bytes() == contents


def test_a_failed_save_keeps_the_previous_checkpoint(wpb, job):
    process = start(wpb, job + SAVED)
    wait_for_a_save(wpb, process)
    process.kill()
    finish(process)
    before = {file.name: file.read_bytes() for file in wpb.folder.iterdir()}
    message = wpb.error(
        *job, *SAVED, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (40, 40))
    )
    assert "cannot write 'saved'" in message
    assert {file.name: file.read_bytes() for file in wpb.folder.iterdir()} == before


def test_version_1_checkpoints_resume(wpb, job):
    shutil.copy(wpb.root / f"tests/data/checkpoint-1-{job[0]}", wpb.folder / "saved")
    assert wpb(*job, *SAVED) == wpb(*job)


@pytest.mark.parametrize("ranks", [2, 3])
def test_ranks_give_the_result_of_one_process(wpb, mpi, job, ranks):
    status, output, errors = finish(start(wpb, job, ranks))
    assert (status, output) == (0, wpb(*job)), errors


def test_a_run_resumes_on_other_ranks_after_one_is_killed(wpb, mpi, job):
    process = start(wpb, job + SAVED, ranks=3)
    wait_for_a_save(wpb, process)
    ranks = subprocess.check_output(["pgrep", "-P", str(process.pid)], text=True).split()
    os.kill(int(random.Random(job[0]).choice(ranks)), signal.SIGKILL)
    assert finish(process)[0] != 0
    assert finish(start(wpb, job + SAVED, ranks=2))[:2] == (0, wpb(*job))


def test_only_rank_0_reports_an_error_or_runs_a_short_command(wpb, mpi):
    status, _, errors = finish(start(wpb, ["analyze", "missing.hex"], ranks=3))
    assert (status, errors.count("missing.hex")) == (2, 1)
    assert finish(start(wpb, ["convert", "-e", "78", "--to", "bits"], ranks=2))[1] == "00011110\n"


def test_ranks_refuse_standard_input(wpb, mpi):
    status, _, errors = finish(start(wpb, ["analyze", "-"], ranks=2))
    assert (status, errors.count("name a file")) == (2, 1)


def test_a_build_without_mpi_refuses_several_ranks(wpb, mpi):
    (wpb.folder / "bin").mkdir()
    wpb.path = shutil.copy(wpb.path, wpb.folder / "bin")  # Away from its MPI module.
    status, output, errors = finish(start(wpb, ["analyze", "-e", "78"], ranks=2))
    assert (status, output, errors.count("has no MPI")) == (2, "", 1)
