"""An hJOP panel as plain values: its symbols, track, points, signals, roads and texts."""

from enum import Enum, auto
from typing import NamedTuple

from msgspec import Struct

from jop.protocol.terms import Direction
from jop.station.grid import Spot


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


class Item(Struct, frozen=True, kw_only=True):
    """An object on the panel."""

    name: str
    """The name of its group in the file, such as `U3`."""
    block: int
    """Its block number in hJOP; negative where it has none."""


class Piece(Item, frozen=True, kw_only=True):
    """A section or a part of one; or loose symbols."""

    cells: list[tuple[Spot, Symbol | None]]
    number: str = ""
    ends_routes: bool = False


class Switch(Item, frozen=True, kw_only=True):
    """Points or a derailer."""

    at: Spot
    symbol: Symbol
    piece: Piece | None
    plus_diverges: bool


class Mast(Item, frozen=True, kw_only=True):
    """A signal."""

    at: Spot
    direction: Direction
    main: bool
    area: int


class Road(Item, frozen=True, kw_only=True):
    """A level crossing."""

    cells: list[Spot]
    on_track: dict[Spot, Piece | None]


class Text(Item, frozen=True, kw_only=True):
    at: Spot
    text: str


class Area(NamedTuple):
    """A control area: one station of those on the panel."""

    name: str
    odd_westwards: bool
    office: Spot | None
    """The middle of the symbol of its office."""


class Panel(Struct, frozen=True):
    version: str
    areas: list[Area]
    pieces: list[Piece]
    loose: list[Piece]
    switches: list[Switch]
    masts: list[Mast]
    roads: list[Road]
    texts: list[Text]
    labels: list[Text]
    arrows: list[Spot]
    controls: dict[str, list[Spot]]
