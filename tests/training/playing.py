"""Shared by the tests of training."""

from functools import cache
from pathlib import Path

from jop.protocol.record import apply_step
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.load import find_exercise, load_exercise
from jop.training.exercises.play import Player
from jop.training.exercises.programs import read_program
from jop.training.rewinding import Rewinder


class Recorded(ExerciseRun):
    """A run that keeps its steps, and can be rewound."""

    def __init__(self, exercise, **options):
        super().__init__(exercise, **options)
        self.steps = self.engine.take_steps()
        self._rewinder = Rewinder(self.engine)

    def feed(self, steps):
        self.steps += steps

    def rewind(self, to):
        self._rewinder.rewind(to)
        self.steps = [step for step in self.steps if step.at <= to]


@cache
def bundled(name):
    return load_exercise(find_exercise(name))


def program(exercise, script):
    """From statements parted by semicolons."""
    return read_program(Path("test"), enumerate(script.split(";"), 1), exercise.station, "solution")


def played(exercise, script=None):
    """The run after that script, or after the model answer."""
    run = Recorded(exercise)
    steps = exercise.solution if script is None else program(exercise, script)
    Player(run, run.feed, print).play(steps)
    return run


def states_after(steps):
    states = {}
    for step in steps:
        apply_step(states, step)
    return states


def lost(assessment):
    return [(finding.reason.value, finding.points) for finding in assessment.findings]


def written(folder, events="", goal="time 10m", top="", station="bukovina"):
    """A small exercise file. `events` are statements parted by semicolons."""
    file = folder / "own.toml"
    script = events.replace(";", "\n")
    file.write_text(
        f'format = 1\nstation = "{station}"\nduration = "15m"\nsolution = "ack"\n{top}\n'
        f'[title]\nen = "Own"\n[briefing]\ncs = "Vlastní"\n'
        f'[[goals]]\nwhen = "{goal}"\nen = "Wait"\n'
        f'[[events]]\nscript = """\n{script}\n"""\n',
        "utf-8",
    )
    return file
