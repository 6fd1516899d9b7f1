"""The picture of a station, as shapes on the grid. Whole numbers are the centres of cells."""

from functools import cached_property
from math import hypot
from typing import NamedTuple, TypeAlias

from msgspec import field

from jop.protocol.terms import (
    STATION,
    CrossingKind,
    Direction,
    ElementKind,
    Position,
    SignalType,
    Value,
)

ASPECT = 1.5
"""A cell's height over its width, where the view is not too low for it."""
FRAME_HEIGHT = 1.16
"""The rows that the frame of a train's number takes."""
LETTER = 0.75
"""A letter's width in cells. A line of text is one cell high."""
ROAD = 2.0
"""A road symbol's width in cells."""
ARROW = 2.5
"""The cells that a line's arrow takes."""
MODES = ("VZ", "PV", "EZ")
"""The words by the office: routes go into the stack, are set directly, and the stack's editor."""
MODES_WIDTH = 14
"""The cells that they take, with the stack's count and the mark of the odd direction."""

Point: TypeAlias = tuple[float, float]


def distance(start: Point, end: Point) -> float:
    """How far apart two places are, in widths of a cell."""
    return hypot(end[0] - start[0], (end[1] - start[1]) * ASPECT)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: Point, width: float = 1, height: float = 1) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def spanning(cls, *points: Point) -> "Box":
        columns, rows = zip(*points, strict=True)
        return cls(min(columns), min(rows), max(columns), max(rows))

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> tuple[Point, ...]:
        left, top, right, bottom = self
        return (left, top), (right, top), (right, bottom), (left, bottom)

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def meets(self, other: "Box") -> bool:
        """Whether two boxes overlap."""
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def grown(self, across: float, down: float) -> "Box":
        return Box(self.left - across, self.top - down, self.right + across, self.bottom + down)


class Caption(Value, frozen=True):
    """Text, centred on a place."""

    text: str
    at: Point

    @property
    def box(self) -> Box:
        return Box.around(self.at, len(self.text) * LETTER)


class Fork(Value, frozen=True):
    """The turnout at which a stretch ends."""

    points: str
    leg: Position | None = None
    """None for the toe."""


class Stretch(Value, frozen=True):
    """A section's plain track between its turnouts and its borders."""

    path: tuple[Point, ...]
    forks: tuple[Fork | None, Fork | None] = (None, None)
    """At the path's first and last place, as are `buffers`."""
    buffers: tuple[bool, bool] = (False, False)
    berth: Box | None = None
    """The room for trains' numbers in its line."""


class ElementShape(Value, frozen=True, kw_only=True):
    id: str
    label: str
    """What menus and messages call it; never empty."""
    captions: tuple[Caption, ...] = ()
    """Where its name is written; nowhere if it is hidden or there is no room."""


class SectionShape(ElementShape, frozen=True, kw_only=True):
    stretches: tuple[Stretch, ...]
    berth: Box
    """The room for trains' numbers while no connected stretch has any."""
    number: Caption | None = None
    detected: bool = True


class BladeShape(Value, frozen=True):
    at: Point
    section: str
    arms: tuple[Point, ...]
    """Half a cell along the toe and along each leg."""
    detected: bool = True
    """Whether its section has train detection."""


class PointsShape(ElementShape, frozen=True, kw_only=True):
    blades: tuple[BladeShape, ...]
    derailer: bool = False
    self_restoring: bool = False


class SignalShape(ElementShape, frozen=True, kw_only=True):
    at: Point
    direction: Direction
    type: SignalType
    main: bool = False
    shunting: bool = False
    """Whether shunting routes start at it."""


class LineShape(ElementShape, frozen=True, kw_only=True):
    arrow: Point
    outward: Direction
    sections: tuple[str, ...] = ()


class Road(Value, frozen=True):
    """Where a crossing's symbol lies."""

    box: Box
    rows: dict[str, float]
    """Of each of its tracks."""
    closed_ends: bool = False


class CrossingShape(ElementShape, frozen=True, kw_only=True):
    kind: CrossingKind
    km: float
    header: str
    """Of its menu: a VZPK's name, or a road crossing's number and km (TS 5.3)."""
    road: Road
    badges: tuple[Point, ...]
    """The cells in a row that are kept for its tags, the first to be used first."""
    masts: tuple[str, ...] = ()
    panel: bool = False
    information: bool = False
    barriers: bool = False
    neighbour_masts: tuple[str, ...] = ()
    """Those of its masts that have a button to mute a neighbouring crossing (TS 3.2)."""
    nup_buttons: tuple[tuple[str, Direction | None], ...] = ()
    """The track and the direction of each button for NUP on its panel (TS 3.6)."""
    local_box: bool = False

    @property
    def tracks(self) -> tuple[str, ...]:
        return tuple(self.road.rows)


def road_name(label: str, km: float) -> tuple[str, ...]:
    """The parts of a road crossing's name: its label and, unless that gives it already, its km."""
    return (label,) if "km " in label else (label, f"km {km:.3f}".replace(".", ","))


class OfficeShape(ElementShape, frozen=True, kw_only=True):
    box: Box
    modes: Box | None = None
    """The room for the words of `MODES`, the stack's count and the mark of the odd direction."""

    @property
    def mode_captions(self) -> tuple[Caption, ...]:
        """The words of `MODES` at their places."""
        if not self.modes:
            return ()
        left, y = self.modes.left, self.modes.centre[1]
        return tuple(Caption(word, (left + 1.25 + 2.5 * n, y)) for n, word in enumerate(MODES))


class PlatformShape(Value, frozen=True):
    box: Box
    number: Caption | None = None


Shape: TypeAlias = (
    SectionShape | PointsShape | SignalShape | LineShape | CrossingShape | OfficeShape
)

_KINDS = {
    SectionShape: ElementKind.SECTION,
    PointsShape: ElementKind.POINTS,
    SignalShape: ElementKind.SIGNAL,
    LineShape: ElementKind.LINE,
    CrossingShape: ElementKind.CROSSING,
    OfficeShape: ElementKind.STATION,
}


class Diagram(Value, frozen=True, dict=True):
    name: str
    bounds: Box = Box.around((0, 0))
    office: OfficeShape | None = None
    sections: tuple[SectionShape, ...] = ()
    points: tuple[PointsShape, ...] = ()
    signals: tuple[SignalShape, ...] = ()
    lines: tuple[LineShape, ...] = ()
    crossings: tuple[CrossingShape, ...] = ()
    platforms: tuple[PlatformShape, ...] = ()
    texts: tuple[Caption, ...] = ()
    parts: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """What can fail, for each element in which something can."""

    @cached_property
    def shapes(self) -> dict[str, Shape]:
        """Every element, by id."""
        office = (self.office,) if self.office else ()
        groups = (self.sections, self.points, self.signals, self.lines, self.crossings, office)
        return {shape.id: shape for group in groups for shape in group}

    def kind_of(self, element: str) -> ElementKind:
        """The kind of an element. Raises KeyError for an id that is not an element's."""
        return _KINDS[type(self.shapes[element])]

    def label_of(self, element: str) -> str:
        """What the operator calls an element. Anything else keeps its own name."""
        if shape := self.shapes.get(element):
            if isinstance(shape, CrossingShape) and shape.kind is CrossingKind.ROAD:
                return " ".join(road_name(shape.label, shape.km))
            return shape.label
        return self.name if element == STATION else element

    def signal(self, element: str) -> SignalShape:
        shape = self.shapes[element]
        if not isinstance(shape, SignalShape):
            raise KeyError(element)
        return shape

    def crossing(self, element: str) -> CrossingShape:
        shape = self.shapes[element]
        if not isinstance(shape, CrossingShape):
            raise KeyError(element)
        return shape
