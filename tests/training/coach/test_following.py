"""Following the hints passes each exercise, and never does harm, even after a wrong move.

`JOP_COACH_SEEDS=40` tries that many wrong moves in each exercise, in place of one.
"""

import os
from functools import cache
from random import Random

import pytest
from tests.released.commands import RELEASE
from tests.training.following import Trainee
from tests.training.playing import bundled, lost

from jop.paths import CONFIG
from jop.training.exercises.load import load_exercise

NAMES = sorted(file.stem for file in (CONFIG / "exercises").glob("*.toml"))
SEEDS = range(int(os.environ.get("JOP_COACH_SEEDS", "1")))


@cache
def obedient(name):
    """A trainee who has followed the hints from the start to the end."""
    trainee = Trainee(bundled(name))
    trainee.follow()
    return trainee


@pytest.mark.parametrize("name", NAMES)
def test_the_hints_alone_lead_to_full_marks(name):
    result = (trainee := obedient(name)).run.assessment()
    assert (result.passed, lost(result)) == (True, []), trainee.tell("")
    assert not any(hint.mistake for hint in trainee.hints), trainee.tell("")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", NAMES)
def test_after_a_wrong_move_the_hints_do_no_harm(name, seed):
    trainee = Trainee(bundled(name), random := Random(f"{name} {seed}"))
    trainee.engine.restore(random.choice(obedient(name).moments))
    trainee.blunder()
    by_the_move, snapshot = trainee.unsafe(), trainee.engine.snapshot()

    result = trainee.follow()
    if later := trainee.unsafe() - by_the_move:
        assert later <= trainee.unsafe_if_left_alone(snapshot), trainee.tell(f"harm: {later}")
    is_told = any("can no longer" in hint.text.en for hint in trainee.hints)
    assert result.passed != is_told or trainee.unsafe(), trainee.tell(f"{lost(result)}")


@pytest.mark.parametrize("name", ["uz-and-zuz", "nup", "vop", "five-minute-alarm"])
def test_a_file_whose_hints_state_no_action_is_coached_too(name):
    trainee = Trainee(load_exercise(RELEASE / "exercises" / f"{name}.toml"))
    assert lost(trainee.follow()) == [], trainee.tell("")
