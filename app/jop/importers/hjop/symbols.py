"""What the symbol codes of a panel mean. They were renumbered in version 2.0."""

from enum import Enum, auto
from typing import NamedTuple


class Shape(Enum):
    TRACK = auto()
    DIAMOND = auto()
    BUFFER = auto()
    PLATFORM = auto()
    POINTS = auto()
    DERAILER = auto()
    SIGNAL = auto()


class Symbol(NamedTuple):
    shape: Shape
    edges: str = ""
    """The cell's edges at which track leaves it, as points of the compass.

    Points give the toe, the straight leg and the diverging leg. Half of a diamond starts with the
    edge that it shares with the other half.
    """
    detected: bool = True


POINTS = [Symbol(Shape.POINTS, edges) for edges in ("WEN", "WES", "EWN", "EWS")]
DERAILER = Symbol(Shape.DERAILER, "WE")
SIGNAL = Symbol(Shape.SIGNAL, "WE")
LEVEL = Symbol(Shape.TRACK, "WE")

_TRACKS = ("WE", "NS", "ES", "WN", "WS", "EN")
_DIAMONDS = ("SWE", "NWE", "WNS", "ENS")


def _series(first: int, shape: Shape, *edges: str, detected: bool = True) -> dict[int, Symbol]:
    return {first + n: Symbol(shape, each, detected) for n, each in enumerate(edges)}


_OLD = {
    **_series(12, Shape.TRACK, *_TRACKS),
    **_series(18, Shape.TRACK, *_TRACKS, detected=False),
    **_series(30, Shape.BUFFER, "E", "W"),
    **_series(32, Shape.PLATFORM, "", "", ""),
    **_series(58, Shape.DIAMOND, *_DIAMONDS[:2]),
}
_NEW = {
    **_series(24, Shape.TRACK, *_TRACKS),
    **_series(30, Shape.DIAMOND, *_DIAMONDS),
    **_series(34, Shape.TRACK, *_TRACKS, detected=False),
    **_series(40, Shape.DIAMOND, *_DIAMONDS, detected=False),
    **_series(44, Shape.BUFFER, "E", "W"),
    **_series(59, Shape.PLATFORM, "", "", ""),
}

BY_VERSION = {"1.1": _OLD, "1.2": _OLD, "1.3": _OLD, "2.0": _NEW}
