"""Runs a script given as text, for tests of rules that are best told as scripts."""

from functools import cache
from pathlib import Path

from jop.engine.engine import Engine
from jop.loading import find_station, load_station
from jop.protocol.inputs import DeskCame
from jop.script.grammar import read_lines
from jop.script.headless import HeadlessDriver
from jop.script.runner import play

STATIONS = Path(__file__).parents[1] / "stations"


@cache
def bundled(name):
    """A bundled station, or one of the tests' own."""
    own = STATIONS / f"{name}.toml"
    return load_station(own if own.exists() else find_station(name))


def controlled(engine, operator):
    """The engine, with the operator's desk in control."""
    engine.step(DeskCame(operator, claims=True))
    return engine


class Run:
    """A station at work. `steps` has all that has happened; call it to go on with more script."""

    def __init__(self, station="bukovina", memory=None):
        station = bundled(station) if isinstance(station, str) else station
        self.steps = []
        self.attach(Engine(station, memory=memory))

    def attach(self, engine):
        self.engine = engine
        self.driver = HeadlessDriver(engine, self.steps.extend)

    def __call__(self, text):
        """Statements are separated by line ends or semicolons. Fails as `jop run` would."""
        numbered = enumerate(text.replace(";", "\n").split("\n"), 1)
        lines = read_lines(Path("script"), numbered, self.engine.station)
        assert [str(failure) for failure in play(Path("script"), lines, self.driver)] == []
        return self

    def __getitem__(self, element):
        return self.engine.states[element]

    def events(self, kind):
        return [event for step in self.steps for event in step.events if isinstance(event, kind)]
