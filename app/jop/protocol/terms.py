"""The words for states. Their values are those of the wire and of the script language."""

from enum import StrEnum
from typing import Self, TypeAlias

from msgspec import Struct

Millis: TypeAlias = int
"""A time on the station's clock, which starts at 0 and never goes back, or a span of it."""

MINUTE: Millis = 60_000
HOUR: Millis = 60 * MINUTE
DAY: Millis = 24 * HOUR

KMH = 1 / 3.6
"""One km/h, in metres a second."""

STATION = "@station"
"""The id under which the station as a whole takes commands and shows its state."""


def millis(seconds: float) -> Millis:
    return round(seconds * 1000)


class Value(Struct, frozen=True, omit_defaults=True):
    """An immutable value that can cross the wire."""


class Worded(StrEnum):
    """An enum whose members carry their English wording, and perhaps advice, for display."""

    text: str
    advice: str

    def __new__(cls, value: str, text: str = "", advice: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.text = text
        member.advice = advice
        return member


class Direction(StrEnum):
    """L (lichý) runs towards higher km, to the right; S (sudý) the other way."""

    L = "L"
    S = "S"

    @property
    def opposite(self) -> "Direction":
        return Direction.S if self is Direction.L else Direction.L


class Position(StrEnum):
    """The position of points. A derailer at `+` is on the rail."""

    PLUS = "+"
    MINUS = "-"

    @property
    def opposite(self) -> "Position":
        return Position.MINUS if self is Position.PLUS else Position.PLUS


class Lie(StrEnum):
    """What is known of points."""

    PLUS = "+"
    MINUS = "-"
    MOVING = "moving"
    LOST = "lost"


class Occupancy(StrEnum):
    FREE = "free"
    OCCUPIED = "occupied"
    UNKNOWN = "unknown"


class RouteKind(StrEnum):
    TRAIN = "train"
    SHUNT = "shunt"


class Lock(StrEnum):
    NONE = "none"
    TRAIN = "train"
    SHUNT = "shunt"
    EMERGENCY = "emergency"


class SignalType(StrEnum):
    ENTRY = "entry"
    MAIN = "main"
    SHUNT = "shunt"
    INDICATOR = "indicator"
    REPEATER = "repeater"


class Aspect(StrEnum):
    """What a signal shows. The last three are an indicator's Otevřený and Uzavřený přejezd."""

    STOP = "stop"
    PROCEED = "proceed"
    SHUNT = "shunt"
    CALLING_ON = "calling-on"
    OPEN = "open"
    CLOSED = "closed"
    CLOSED_FLASHING = "closed-flashing"


class CrossingKind(StrEnum):
    VZPK = "vzpk"
    ROAD = "road"


class CrossingSignal(StrEnum):
    STUJ = "stuj"
    VOLNO = "volno"
    NONE = "none"


class Health(StrEnum):
    OK = "ok"
    DEGRADED = "degraded"
    FAULT = "fault"


class Information(StrEnum):
    OFF = "off"
    VISUAL = "visual"
    AUDIBLE = "audible"


class Barriers(StrEnum):
    UP = "up"
    MOVING = "moving"
    DOWN = "down"


class BoxUse(StrEnum):
    """What a local control box does to its crossing. Opening goes before the others."""

    IDLE = "idle"
    CLOSED = "closed"
    OPENED = "opened"
    TESTING = "testing"


class KeyLock(StrEnum):
    """What is known of a mechanical crossing's key, which only a locked crossing gives up."""

    LOCKED = "locked"
    OUT = "out"
    UNKNOWN = "unknown"


class Supply(StrEnum):
    MAINS = "mains"
    BATTERY = "battery"
    FLAT = "flat"


class AlarmStatus(StrEnum):
    NONE = "none"
    UNACKNOWLEDGED = "unacknowledged"
    ACKNOWLEDGED = "acknowledged"
    RETURNED = "returned"


class Result(StrEnum):
    DONE = "done"
    PENDING = "pending"
    REFUSED = "refused"


class ElementKind(StrEnum):
    SECTION = "section"
    POINTS = "points"
    SIGNAL = "signal"
    CROSSING = "crossing"
    LINE = "line"
    STATION = "station"


class Role(StrEnum):
    OBSERVER = "observer"
    DISPATCHER = "dispatcher"
    INSTRUCTOR = "instructor"
    MAINTAINER = "maintainer"


class Right(StrEnum):
    """What an action needs: to work the station, to annotate it, or to drive the simulation."""

    OPERATE = "operate"
    ANNOTATE = "annotate"
    SIMULATE = "simulate"
