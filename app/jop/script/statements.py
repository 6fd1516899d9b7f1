"""The statements of a script, as the grammar hands them to whatever plays them."""

from pathlib import Path
from typing import Literal, TypeAlias

from msgspec import Struct

from jop.protocol.actions import DeskWork, Order, Stimulus
from jop.protocol.terms import Millis
from jop.station.model import Station

Scripted: TypeAlias = Order | Stimulus | DeskWork
"""The actions that a statement spells out."""


class Act(Struct, frozen=True):
    """An operator's action, or things that happen in the field one after another."""

    actions: tuple[Scripted, ...]


class Respond(Struct, frozen=True):
    """The operator's answer to the pending documented command, or to the alarms."""

    how: Literal["confirm", "abort", "ack"]


class Wait(Struct, frozen=True):
    """Moves the station's clock on."""

    time: Millis


class SkipAhead(Struct, frozen=True):
    """Moves the station's clock on to the next thing that the dispatcher has to do."""


class Pause(Struct, frozen=True):
    """Lets real time pass while the station's clock stands."""

    seconds: float


class Expect(Struct, frozen=True):
    element: str
    field: str
    value: str


class Show(Struct, frozen=True):
    element: str
    field: str


class Screenshot(Struct, frozen=True):
    file: Path


Statement: TypeAlias = Act | Respond | Wait | SkipAhead | Pause | Expect | Show | Screenshot


class Line(Struct, frozen=True):
    number: int
    text: str
    statement: Statement


class Script(Struct, frozen=True):
    file: Path
    station_file: Path
    station: Station
    lines: tuple[Line, ...]
