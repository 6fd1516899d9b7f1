"""A shift that a release has saved is resumed, and can be worked to its end."""

from pathlib import Path

from jop.protocol.terms import HOUR, MINUTE
from jop.script.headless import HeadlessDriver
from jop.training import saves
from jop.training.autopilot import Autopilot
from jop.training.exercise_run import ExerciseRun

FILE = Path(__file__).parent / "293e1da" / "shift.jopsave"


def test_it_goes_on_with_its_trains(tmp_path):
    saved = saves.read_saved(FILE)
    run = ExerciseRun(saves.exercise_of(saved, tmp_path))
    saves.resume(run, saved, FILE)
    assert run.engine.now == 33 * MINUTE and "4705" in run.railway.unfinished
    Autopilot(HeadlessDriver(run.engine), run.railway).work(2 * HOUR)
    assert run.railway.is_over and run.assessment().incidents == ()
    assert all(row.departed for row in run.trains()) and run.trains()[0].departed < 33 * MINUTE
