"""The benchmark's plumbing. Nothing here asserts a speed."""

import json
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from scripts.benchmark import report
from scripts.benchmark.figures import FIGURES, Reading
from scripts.benchmark.timing import p99

ROOT = Path(__file__).parents[2]


def bench(*arguments):
    command = [sys.executable, "-m", "benchmark", *arguments]
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    return subprocess.run(
        command, cwd=ROOT / "scripts", env=environment, capture_output=True, text=True
    )


def test_json_is_all_that_is_printed():
    names = ["round_trip", "click_to_paint", "start"]
    run = bench("--json", "--effort", "0.01", *names)
    assert run.returncode == 0, run.stderr
    figures = json.loads(run.stdout)
    assert list(figures) == names and "offscreen" in run.stderr
    for figure in figures.values():
        assert list(figure) == ["value", "baseline", "ratio"]
        assert figure["ratio"] == pytest.approx(figure["value"] / figure["baseline"])
        assert figure["value"] > 0


def test_an_unknown_name_is_refused_with_the_known_ones():
    run = bench("speed")
    assert (run.returncode, run.stdout) == (2, "") and "round_trip" in run.stderr


def test_every_figure_has_its_measurement_and_its_method_in_the_manual():
    page = (ROOT / "docs" / "performance.md").read_text("utf-8")
    assert re.findall(r"^\| `(\w+)` \|", page, re.M) == list(FIGURES)
    for name, figure in FIGURES.items():
        assert callable(getattr(import_module(f"scripts.benchmark.{figure.module}"), name))


def test_the_table_shows_a_missed_limit_and_rates_no_extra():
    readings = {"start": Reading(0.61, 0.2), "simulation": Reading(4.32, 86400)}
    rows = report.as_markdown(readings | {"seek": Reading(1, 4, "x")}, "none").splitlines()
    assert rows[2:5] == [
        "| start | 0.61 s | 0.2 s | 3.05 | 3 | NO |  |",
        "| simulation | 4.32 s | 86,400 s | 0.00005 | 0.0001 | yes |  |",
        "| seek | 1 ms | 4 ms | 0.25 |  |  | x |",
    ]


def test_one_sample_in_a_hundred_lies_above_the_p99():
    assert p99(range(1000, 0, -1)) == 990
