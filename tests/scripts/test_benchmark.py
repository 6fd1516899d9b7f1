"""The benchmark's plumbing. Nothing here asserts a speed."""

import json
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from click.testing import CliRunner
from scripts.benchmark import __main__ as command_line
from scripts.benchmark import proc, report
from scripts.benchmark.figures import FIGURES, Reading
from scripts.benchmark.surroundings import child, first_line
from scripts.benchmark.timing import p99

ROOT = Path(__file__).parents[2]
HOLDS_A_FILE = """
import mmap, sys, time
with open(sys.argv[1], "rb") as file:
    pages = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
print(sum(pages[:: mmap.PAGESIZE]), flush=True)
time.sleep(120)
"""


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
    readings = {"start": Reading(0.61, 0.2), "simulation": Reading(2.592, 86400)}
    rows = report.as_markdown(readings | {"seek": Reading(1, 4, "x")}, "none").splitlines()
    assert rows[2:5] == [
        "| start | 0.61 s | 0.2 s | 3.05 | 2.5 | NO |  |",
        "| simulation | 2.59 s | 86,400 s | 0.00003 | 0.00004 | yes |  |",
        "| seek | 1 ms | 4 ms | 0.25 |  |  | x |",
    ]


def test_one_sample_in_a_hundred_lies_above_the_p99():
    assert p99(range(1000, 0, -1)) == 990


def test_redraw_has_a_limit_and_so_is_among_the_usual_figures(monkeypatch):
    def run(names, _effort):
        return dict.fromkeys(names, Reading(2, 1)), "none"

    monkeypatch.setattr(command_line, "run", run)
    assert (
        json.loads(CliRunner().invoke(command_line.main, ["--json"]).output)["redraw"]["ratio"] == 2
    )
    assert re.search(r"^redraw .* 2 +1 +NO", CliRunner().invoke(command_line.main).output, re.M)


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_pss_divides_the_pages_that_processes_share_and_notices_an_outsider(tmp_path):
    file = tmp_path / "shared.bin"
    file.write_bytes(bytes(40 * 2**20))
    command = [sys.executable, "-c", HOLDS_A_FILE, str(file)]
    with child(command) as first:
        first_line(first)
        alone = proc.proportional_size(first.pid)
        assert not proc.shares_with_others([first.pid], file.name)
        with child(command) as second:
            first_line(second)
            assert {first.pid, second.pid} <= set(proc.descendants(os.getpid()))
            assert alone - proc.proportional_size(first.pid) == pytest.approx(20, abs=5)
            assert proc.shares_with_others([first.pid], file.name)
            assert not proc.shares_with_others([first.pid, second.pid], file.name)


def test_the_process_that_weighs_the_windows_loads_none_of_their_libraries():
    code = "import sys, benchmark.__main__, benchmark.processes; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "scripts", text=True)
    assert "benchmark.processes" in modules.split()
    assert not {"PySide6", "shiboken6", "zmq", "msgspec", "numpy"} & set(modules.split())
