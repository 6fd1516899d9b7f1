"""A snapshot is exact: restored in a new engine, it goes on as the unbroken run does."""

from functools import cache, partial
from itertools import chain
from random import Random

import msgspec
import pytest
from tests.engine.meddling import random_input
from tests.script.harness import bundled
from tests.training import playing

from jop.loading import bundled_stations, find_station
from jop.paths import CONFIG
from jop.protocol.actions import AddTrain, Occupy
from jop.protocol.inputs import Tick
from jop.protocol.terms import HOUR, Direction
from jop.script.headless import SCRIPT
from jop.store import apply_rows
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.play import Player
from jop.training.free_run import FreeRun

EXERCISES = sorted(file.stem for file in (CONFIG / "exercises").glob("*.toml"))
FOLLOWED = 40
"""Inputs for which each restored run is followed. One in each test is followed to the end."""


@cache
def schedule(name, seed):
    """With an odd seed it has no timetable, so that regular trains come."""
    timetable = () if seed % 2 else timetable_of(bundled(name), find_station(name))
    return Schedule(bundled(name), timetable, seed, start=(6 + seed) * HOUR - 200_000)


class Unbroken:
    """Follows a run, and keeps each input with its steps and the three forms of the state."""

    def __init__(self, run):
        self.run, self.inputs, self.steps, self.moments = run, [], [], []
        self._journal = {}
        self._keep()
        self.steps.clear()
        run.engine.on_input = self._note

    def _note(self, given):
        self.inputs.append(given)
        self._keep()

    def _keep(self):
        engine = self.run.engine
        self.steps.append(engine.take_steps())
        apply_rows(self._journal, engine.take_memory())
        self.moments.append((engine.snapshot(), dict(self._journal)))

    def check(self, new_run, dice, cuts):
        end = len(self.inputs)
        for count, cut in enumerate(dice.sample(range(end), min(cuts, end))):
            run, (snapshot, journal) = new_run(), self.moments[cut]
            stored = msgspec.json.decode(
                msgspec.json.encode(snapshot.rows()), type=dict[str, bytes]
            )
            assert run.engine.read(journal) == run.engine.read(stored)
            run.engine.restore(run.engine.read(stored) if count % 2 else snapshot)
            last = end if count < 2 else min(cut + FOLLOWED, end)
            for index in range(cut, last):
                run.engine.step(self.inputs[index])
                assert run.engine.take_steps() == self.steps[index], f"cut at {cut}"
            assert _memory(run.engine.snapshot()) == _memory(self.moments[last][0])
            if last == end:
                assert run.report() == self.run.report()


def _memory(snapshot):
    return snapshot.now, snapshot.interlocking.memory, snapshot.ports


def meddled(new_run, dice, inputs):
    unbroken = Unbroken(new_run())
    for _ in range(inputs):
        unbroken.run.engine.step(random_input(unbroken.run.engine, dice))
    return unbroken


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", bundled_stations())
def test_free_running_goes_on_alike_from_any_step(name, seed):
    dice, new_run = Random(seed), partial(FreeRun, schedule(name, seed))
    unbroken = meddled(new_run, dice, 600)
    assert any(snapshot.ports["world.trains"] for snapshot, _ in unbroken.moments)
    unbroken.check(new_run, dice, cuts=24)


@pytest.mark.parametrize("name", EXERCISES)
def test_an_exercise_that_is_meddled_with_goes_on_alike_from_any_step(name):
    dice, new_run = Random(name), partial(ExerciseRun, playing.bundled(name))
    meddled(new_run, dice, 250).check(new_run, dice, cuts=8)


@pytest.mark.parametrize("name", EXERCISES)
def test_a_model_answer_goes_on_to_full_marks_from_any_step(name):
    exercise = playing.bundled(name)
    played = ExerciseRun(exercise)
    inputs = []
    played.engine.on_input = inputs.append
    Player(played, lambda steps: None, print).play(exercise.solution)
    unbroken = Unbroken(ExerciseRun(exercise))
    for given in inputs:
        unbroken.run.engine.step(given)
    unbroken.check(partial(ExerciseRun, exercise), Random(name), cuts=6)
    run = ExerciseRun(exercise)
    run.engine.restore(run.engine.read(unbroken.moments[len(inputs) // 2][1]))
    for given in inputs[len(inputs) // 2 :]:
        run.engine.step(given)
    assert run.assessment() == played.assessment() and run.assessment().score == 100


def test_a_snapshot_is_not_spoilt_by_running_on_from_it():
    engine = FreeRun(schedule("lipova", 0)).engine
    engine.advance(20_000)
    snapshot, runs = engine.snapshot(), []
    for _ in range(3):
        engine.restore(snapshot)
        engine.advance(HOUR)
        runs.append(engine.take_steps())
    assert runs[0] == runs[1] == runs[2] != []


def test_a_run_does_not_depend_on_the_strides_of_its_clock():
    def steps(times):
        engine = FreeRun(schedule("dolany", 0)).engine
        for time in times:
            engine.step(Tick(time))
        return engine.take_steps()

    assert steps([2 * HOUR]) == steps(chain(range(0, 2 * HOUR, 977), [2 * HOUR]))


def test_an_event_saves_no_train_that_it_has_not_touched():
    engine = FreeRun(schedule("lipova", 0), traffic=False).engine
    for track in ("1K", "2K"):
        assert engine.act(AddTrain(track, track, Direction.L), SCRIPT).result == "done"
    engine.take_memory()
    engine.act(Occupy("SK", True), SCRIPT)
    changed = engine.take_memory()
    assert "world.defects/SK" in changed and not any("train" in row for row in changed)
