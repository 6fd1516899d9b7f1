"""The exercises of the first release still get full marks with their model answers."""

import pytest
from tests.released.commands import RELEASE

from jop.training.exercises.load import load_exercise
from jop.training.exercises.play import play


@pytest.mark.parametrize("file", sorted(RELEASE.glob("exercises/*.toml")), ids=lambda f: f.stem)
def test_the_model_answer_is_charged_nothing(file):
    exercise = load_exercise(file)
    result = play(exercise, exercise.solution)
    assert (result.passed, result.findings) == (True, ())
