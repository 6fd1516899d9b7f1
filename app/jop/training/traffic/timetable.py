"""A station's timetable: the same workings every day."""

import re
from typing import TypeAlias

from msgspec import Struct

from jop.protocol.terms import Millis
from jop.station.model import Route
from jop.text import fold

MINUTE = 60_000
HOUR = 60 * MINUTE
DAY = 24 * HOUR

_TIME = re.compile(r"(\d{1,2}) ?[:.,] ?(\d\d)(?:[:.](\d\d))?")

Leg: TypeAlias = tuple[Route, ...]
"""The routes from one halt to the next."""


class Working(Struct, frozen=True):
    """A train or a shunting move. Its times are since midnight."""

    number: str
    kind: str
    origin: str
    halts: tuple[str, ...]
    """A train's track; the sections on which a shunting move changes direction."""
    destination: str
    arrival: Millis | None
    """None for a train that passes through, and for a shunting move."""
    departure: Millis
    length: float
    speed: float

    @property
    def shunts(self) -> bool:
        return is_shunting(self.kind)

    @property
    def stops(self) -> bool:
        return self.arrival is not None

    @property
    def turns_back(self) -> bool:
        return self.origin == self.destination and not self.shunts


Timetable: TypeAlias = tuple[Working, ...]


def is_shunting(kind: str) -> bool:
    return fold(kind) in ("shunt", "posun")


def time_of_day(text: str) -> Millis | None:
    """From `7:05`, `7.05` or `07:05:30`; None for anything else."""
    if not (match := _TIME.fullmatch(text.strip())):
        return None
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    time = hours * HOUR + minutes * MINUTE + seconds * 1000
    return time if minutes < 60 and seconds < 60 and time <= DAY else None
