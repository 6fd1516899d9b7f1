"""What a script consists of once it has been read."""

from pathlib import Path
from typing import Literal, TypeAlias

from msgspec import Struct

from jop.protocol.actions import Order, Stimulus
from jop.protocol.terms import Millis
from jop.station.model import Station


class Act(Struct, frozen=True):
    """An operator's order, or things that happen in the field one after another."""

    actions: tuple[Order | Stimulus, ...]


class Respond(Struct, frozen=True):
    how: Literal["confirm", "abort", "ack"]


class Wait(Struct, frozen=True):
    time: Millis


class Pause(Struct, frozen=True):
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


Statement: TypeAlias = Act | Respond | Wait | Pause | Expect | Show | Screenshot


class Line(Struct, frozen=True):
    number: int
    text: str
    statement: Statement


class Script(Struct, frozen=True):
    file: Path
    station_file: Path
    station: Station
    lines: tuple[Line, ...]
