"""A run becomes a script that repeats it."""

import pytest
from click.testing import CliRunner
from tests.script.harness import Run
from tests.training.playing import bundled, played
from tests.training.runs import meddle, new_run

from jop.cli.main import jop_command
from jop.engine.engine import Engine
from jop.errors import InputError
from jop.protocol.actions import Order
from jop.protocol.states import SectionState, TrainState
from jop.script.batch import run_file
from jop.script.grammar import read_script
from jop.script.headless import HeadlessDriver
from jop.script.runner import play
from jop.script.transcript import transcribe


def saved(folder, run, *stretch):
    exercise, file = run.exercise, folder / "saved.jop"
    name = exercise.station_file.stem
    file.write_text(transcribe(exercise.station, name, run.steps, *stretch), "utf-8")
    return file


def track(states):
    return [each for each in states.values() if isinstance(each, SectionState | TrainState)]


@pytest.mark.parametrize("seed", range(3))
def test_the_script_repeats_the_run(tmp_path, seed):
    run = meddle(new_run(), seed)
    script = read_script(saved(tmp_path, run, 0, run.engine.now))
    engine = Engine(script.station)
    assert play(script.file, script.lines, HeadlessDriver(engine)) == []
    assert (engine.now, track(engine.states)) == (run.engine.now, track(run.engine.states))


@pytest.mark.parametrize("name", ["d3", "line-direction", "interlocking-failure"])
def test_so_does_that_of_an_exercise(tmp_path, name):
    verdict = run_file(saved(tmp_path, played(bundled(name))))
    assert not verdict.failures and not verdict.error


def test_only_the_stretch_is_checked_and_a_change_in_it_is_caught(tmp_path):
    file = saved(tmp_path, played(bundled("signal-delay")), 170_000, 190_000)
    before, stretch = file.read_text("utf-8").split("# The stretch begins here.")
    assert "VC L4 1TK" in before and "expect" not in before
    assert "expect VZPK2 signal stuj" in stretch and "expect L4 aspect proceed" in stretch
    assert "1TK occupancy" not in stretch
    assert not run_file(file).failures
    file.write_text(before.replace("VC L4 1TK", "") + stretch, "utf-8")
    assert run_file(file).failures


def test_a_run_that_no_script_can_repeat_is_refused(bukovina):
    steps = played(bundled("first-route")).steps
    with pytest.raises(InputError, match="beginning is missing"):
        transcribe(bukovina, "bukovina", steps[3:])
    with pytest.raises(InputError, match="restarted"):
        transcribe(bukovina, "bukovina", steps + steps[:1])


@pytest.mark.parametrize(
    "text", ["a\x07b", "\x00", "a\u200b\u00a0b\x1a", "e" + "\u0301" * 60, 'a"b“ #c']
)
def test_any_note_gives_a_script_that_runs(tmp_path, text):
    run = Run()
    run.driver.act(Order("STIT", "1K", text=text))
    script = transcribe(run.engine.station, "bukovina", run.steps)
    assert "STIT 1K" in script
    (tmp_path / "a.jop").write_text(script, "utf-8")
    assert CliRunner().invoke(jop_command, ["run", str(tmp_path / "a.jop")]).exit_code == 0
