"""Shared by the tests of training."""

from functools import cache
from pathlib import Path

from jop.training.exercises.load import find_exercise, load_exercise
from jop.training.exercises.play import Player
from jop.training.exercises.programs import read_program
from jop.training.session import Session


@cache
def bundled(name):
    return load_exercise(find_exercise(name))


def program(exercise, script):
    """From statements parted by semicolons."""
    return read_program(Path("test"), enumerate(script.split(";"), 1), exercise.station, "solution")


def played(exercise, script=None):
    """The session after that script, or after the model answer."""
    session = Session(exercise)
    steps = exercise.solution if script is None else program(exercise, script)
    Player(session, session.feed, print).play(steps)
    return session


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
