import json

import pytest
from click.testing import CliRunner
from tests.station.edits import edited

from jop.cli.main import jop_command
from jop.verify import report
from jop.verify.bounds import Round
from jop.verify.scenes import Focus
from jop.verify.verification import verify

SMALL = ["--route", "lc2:2ak", "--routes", "1", "--round", "timing", "-j", "1"]
LONGER_T_L = ("t_L = 28.86", "t_L = 45")


def jop(*words):
    return CliRunner().invoke(jop_command, list(map(str, words)))


def test_a_sound_station_passes_and_the_bounds_are_printed(tmp_path):
    result = jop("verify", "bukovina", *SMALL, "-o", tmp_path)
    assert result.exit_code == 0
    assert "only the paths over train Lc2–2aK or shunt Lc2–2aK" in result.stdout
    assert "timing: 2 scenes" in result.stdout
    assert "no unexcused incident within these bounds" in result.stdout
    assert "timing: 2 of 2 scenes" in result.stderr
    assert not list(tmp_path.iterdir())


def test_a_counterexample_is_a_script_that_fails_on_its_last_line(tmp_path):
    station = edited(tmp_path, "bukovina", LONGER_T_L)
    result = jop("verify", station, *SMALL, "--json", "-o", tmp_path / "new" / "folder")
    said = json.loads(result.stdout)
    [found] = said["counterexamples"]
    assert (result.exit_code, said["passed"]) == (1, False)
    assert found["incident"]["kind"] == "short-warning"
    assert found["statements"][-1] == "expect simulation incident none"
    assert "has safety findings" in result.stderr
    assert "add --unchecked" in jop("run", found["file"]).stderr
    played = jop("run", "--unchecked", found["file"])
    assert played.exit_code == 1
    assert played.stderr.endswith("expected simulation incident none, found short-warning\n")


def test_an_earlier_script_is_not_replaced(tmp_path):
    station, earlier = edited(tmp_path, "bukovina", LONGER_T_L), "station-short-warning.jop"
    (tmp_path / earlier).write_text("mine")
    result = jop("verify", station, *SMALL, "-o", tmp_path)
    assert "station-short-warning-2.jop: Train 1 has reached VZPK2" in result.stdout
    assert (tmp_path / earlier).read_text() == "mine"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["nowhere"], "no such file"),
        (["bukovina", "--crossing", "VZPK9"], "a crossing of Bukovina"),
        (["bukovina", "--route", "L:6K"], "a route of Bukovina"),
        (["lipova", "--route", "L:4K", "--crossing", "VZPK1", "--routes", "1"], "no path"),
        (["bukovina", "--round", "meeting", "--trains", "1"], "no round to search"),
    ],
)
def test_unusable_input_is_refused(words, message):
    result = jop("verify", *words)
    assert result.exit_code in (1, 2)
    assert message in f"{result.stderr}{result.exception}"


def test_a_script_that_cannot_be_written_is_printed(tmp_path):
    station = edited(tmp_path, "bukovina", LONGER_T_L)
    result = jop("verify", station, *SMALL, "-o", station / "folder")
    assert "cannot be written" in f"{result.stderr}{result.exception}"
    assert "expect simulation incident none" in result.stdout


@pytest.mark.parametrize(("edits", "verdict"), [([LONGER_T_L], "an unexcused"), ([], "cut short")])
def test_ctrl_c_keeps_what_was_found_and_passes_nothing(tmp_path, edits, verdict):
    def press(tally):
        raise KeyboardInterrupt

    file = edited(tmp_path, "bukovina", *edits)
    focus = Focus(routes=("train Lc2–2aK",))
    result = verify(file, [Round("timing", routes=1)], focus, on_progress=press)
    scripts = [file] * len(result.counterexamples)
    assert verdict in report.as_text(result, scripts, 0)
    assert json.loads(report.as_json(result, scripts, 0))["passed"] is False
