"""`jop train` with no window."""

import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from jop.cli.train_command import command
from jop.errors import InputError
from jop.journal.reader import JournalReader


def train(*arguments):
    return CliRunner().invoke(command, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def script(tmp_path):
    def script(text):
        (tmp_path / "mine.jop").write_text(text, "utf-8")
        return tmp_path / "mine.jop"

    return script


def test_the_list_is_a_name_a_line():
    names = train("--list").stdout.splitlines()
    assert len(names) >= 13 and names[0] == "first-route"


def test_the_solution_passes_and_is_kept(tmp_path):
    result = train("nup", "--solution", "--json", "--data", tmp_path / "run", "--trainee", "Eva")
    assert json.loads(result.stdout) == {"score": 100, "passed": True, "findings": []}
    assert result.exit_code == 0
    assert "Eva  nup: passed, 100 of 100" in train("--results").stdout
    with JournalReader(tmp_path / "run") as journal:
        assert journal.states_at(30_000)["VZPK2"].signal == "stuj"


@pytest.mark.parametrize("text", ["", "# nothing\nstation Bukovina\n", "wait 5h"])
def test_a_script_that_does_nothing_fails(script, text):
    result = train("first-route", "--play", script(text), "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["passed"]) == (1, False)
    assert all(each["time"] and each["text"] and each["clause"] for each in report["findings"])


def test_the_exercise_runs_on_after_the_script_and_its_refusals(script):
    result = train(
        "first-route", "--play", script("RC L\nVC L 1K\nVC L1 1TK\nexpect L aspect stop")
    )
    assert result.exit_code == 0
    assert "RC at L was refused" in result.stdout and "passed, 98 of 100" in result.stdout
    assert "mine.jop:4: L aspect proceed, not stop" in result.stderr


def test_a_script_that_only_waits_fails_whichever_station_it_names(script):
    result = train("d3", "--play", script("station bukovina\n# nothing\nwait 1h\n"))
    assert result.exit_code == 1 and "d3: failed" in result.stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ack\nrepair B4I detection", "mine.jop:2: this happens in the field"),
        ("station lipova\nVC L 1K", "mine.jop:1: the exercise is set at Bukovina"),
        ("autopilot", "mine.jop:1: .* is not a statement"),
    ],
)
def test_a_script_that_is_not_an_operator_s_is_refused(script, text, message):
    with pytest.raises(InputError, match=message):
        train("vop", "--play", script(text))


def test_an_unknown_exercise_exits_with_2():
    arguments = [sys.executable, "-m", "jop", "train", "nothing", "--solution"]
    result = subprocess.run(arguments, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stdout) == (2, "")
    assert "no such file or exercise" in result.stderr
