"""Gives the script language to anything that can drive a station."""

from abc import abstractmethod
from pathlib import Path

from jop.errors import InputError
from jop.protocol.actions import Answer, Order, Stimulus
from jop.script.driver import Driver, act_all
from jop.script.reader import read_lines
from jop.script.runner import play
from jop.script.statements import Act, Line
from jop.station.model import Station

_SOURCE = Path("<script>")


class ScriptError(AssertionError):
    """An `expect` has failed, or a command was refused that should not have been."""


class Scripted(Driver):
    @property
    @abstractmethod
    def station(self) -> Station:
        """What the names in script lines are checked against."""

    def do(self, command: Order | Stimulus | str) -> Answer:
        """One command or event, as an object or a script line. A refusal is only an answer."""
        if not isinstance(command, str):
            return self.act(command)
        match self._read_lines(command):
            case [Line(statement=Act(actions))]:
                return act_all(self, actions)
        raise InputError(f"{command!r} is not one command or event; give it to run()")

    def run(self, script: str) -> None:
        """Script lines, without `station`. Raises ScriptError with all that has failed."""
        __tracebackhide__ = True
        if failures := play(_SOURCE, self._read_lines(script), self):
            raise ScriptError("\n".join(map(str, failures)))

    def _read_lines(self, script: str) -> tuple[Line, ...]:
        return read_lines(_SOURCE, enumerate(script.split("\n"), 1), self.station)
