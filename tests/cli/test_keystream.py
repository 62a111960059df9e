"""keystream."""

import pytest


@pytest.fixture
def grain(wpb):
    wpb("build", "grain128", "-o", "grain.hex", "--no-report")
    return ["keystream", "grain.hex", "--weight", 12]


def test_grain_is_told_from_random_in_a_few_hundred_bits(wpb, grain):
    for seed in range(5):
        report = wpb.json(*grain, "--length", 400, "--seed", seed)
        assert report["distinguished"]
    assert report["length"] == 400
    assert report["expected_ones"] == pytest.approx(400 * 2246 / 6188)
    assert report["bits_to_distinguish"] == 213
    assert report["closest_affine"]["slice_agreements"] == 6188 - 2068


def test_a_wpb_function_shows_no_bias_in_a_million(wpb):
    function = wpb("build", "-n", 16, "-o", "-")
    report = wpb.json("keystream", "-", "--weight", 12, "--length", 10**6, stdin=function)
    low, high = report["confidence_interval"]
    assert low < 0.5 < high and not report["distinguished"]
    assert report["expected_ones"] == 500000 and report["bits_to_distinguish"] is None


def test_the_written_stream_is_the_one_counted(wpb, grain, tmp_path):
    run = [*grain, "--length", 9003]
    report = wpb.json(*run, "-o", "s.txt")
    text = (tmp_path / "s.txt").read_text()
    assert len(text) == 9004 and text.count("1") == report["ones"]
    assert wpb(*run, "-o", "-") == text
    wpb(*run, "-o", "s.bin", "--to", "raw")
    assert (tmp_path / "s.bin").read_bytes() == int(text[::-1], 2).to_bytes(1126, "little")


def test_a_refused_run_keeps_the_old_file(wpb, tmp_path):
    (tmp_path / "s.txt").write_text("old")
    run = ["keystream", "-e", "78", "-o", "s.txt"]
    assert "from 0 to 3, not 4" in wpb.error(*run, "--weight", 4, "--length", 8)
    assert "--length" in wpb.error(*run, "--weight", 1, "--length", 0)
    assert "--weight" in wpb.error(*run, "--length", 8)
    assert "hex" in wpb.error(*run, "--weight", 1, "--length", 8, "--to", "hex")
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("s.txt", "old")]


def test_the_help_says_that_it_is_only_a_model(wpb):
    assert "does not protect data" in wpb("keystream", "--help")
