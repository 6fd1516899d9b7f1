"""Looks things up by place: what lies in an area, and which element a click means."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cached_property
from itertools import pairwise, product
from math import hypot
from typing import Generic, NamedTuple, TypeVar

from jop.protocol.diagram import (
    ARROW,
    ASPECT,
    Box,
    CrossingShape,
    Diagram,
    LineShape,
    OfficeShape,
    Point,
    PointsShape,
    SectionShape,
    Shape,
    SignalShape,
)

_T = TypeVar("_T", bound=Hashable)
_SQUARE = 8
"""The side of a bucket, in cells."""
_MANY = 256

_REACH = 1.5
"""How far a click may miss, in widths of a cell."""
_TRACK_HANDICAP = 0.4
"""Added to a click's distance from track, which is easy to hit, so that a symbol wins."""


def _squares(box: Box) -> tuple[range, range]:
    left, top, right, bottom = (int(edge // _SQUARE) for edge in box)
    return range(left, right + 1), range(top, bottom + 1)


class SpatialIndex(Generic[_T]):
    """Finds what lies near a place without looking at everything, by square buckets."""

    def __init__(self) -> None:
        self._buckets: dict[tuple[int, int], set[_T]] = defaultdict(set)
        self._huge: set[_T] = set()

    def add(self, item: _T, box: Box) -> None:
        columns, rows = _squares(box)
        if len(columns) * len(rows) > _MANY:
            self._huge.add(item)
            return
        for square in product(columns, rows):
            self._buckets[square].add(item)

    def near(self, box: Box) -> set[_T]:
        """Everything that was added in the box, and perhaps more."""
        columns, rows = _squares(box)
        if len(columns) * len(rows) > len(self._buckets):
            return self._huge.union(*self._buckets.values())
        return self._huge.union(*(self._buckets.get(s, ()) for s in product(columns, rows)))


class _Target(NamedTuple):
    """A part of an element that can be clicked."""

    element: str
    start: Point
    end: Point
    is_track: bool = False
    """Track is the line between the two places; anything else is the box that they span."""

    def miss(self, point: Point) -> tuple[float, float, str]:
        """How far off a click is: from the target, then from its middle."""
        (x0, y0), (x1, y1), (x, y) = ((p[0], p[1] * ASPECT) for p in (self.start, self.end, point))
        off_centre = hypot(x - (x0 + x1) / 2, y - (y0 + y1) / 2)
        if not self.is_track:
            return hypot(max(x0 - x, 0, x - x1), max(y0 - y, 0, y - y1)), off_centre, self.element
        dx, dy = x1 - x0, y1 - y0
        share = min(1, max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)))
        distance = hypot(x - x0 - share * dx, y - y0 - share * dy)
        return distance + _TRACK_HANDICAP, off_centre, self.element


class HitTester:
    """Finds which element a place on the grid means, and where an element can be clicked."""

    def __init__(self, diagram: Diagram) -> None:
        self._diagram = diagram

    @cached_property
    def _index(self) -> SpatialIndex[_Target]:
        """The targets by place. It is built on first use, so the first picture need not wait."""
        index: SpatialIndex[_Target] = SpatialIndex()
        for shape in self._diagram.shapes.values():
            for target in _targets(shape):
                index.add(target, Box.spanning(target.start, target.end))
        return index

    def element_at(self, point: Point) -> str | None:
        near = self._index.near(Box.around(point, 2 * _REACH, 2 * _REACH))
        distance, _, element = min((t.miss(point) for t in near), default=(_REACH, 0, ""))
        return element if distance < _REACH else None

    def bounds(self, element: str) -> Box:
        """The box around all of an element that can be clicked."""
        targets = _targets(self._diagram.shapes[element])
        return Box.spanning(*(end for target in targets for end in (target.start, target.end)))

    def focus(self, element: str, place: Point) -> Box:
        """The box around the part of an element at a place, with its name if that is close by."""
        shape, spot = self._diagram.shapes[element], Box.around(place)
        body = next((box for box in _bodies(shape) if box.holds(place)), spot)
        names = (c.box for c in shape.captions if c.box.meets(body.grown(2, 2)))
        return Box.spanning(*(corner for box in (body, *names) for corner in box.corners))

    def places(self, element: str) -> Iterator[Point]:
        """Places on an element, the most natural first. Others may cover some of them."""
        targets = list(_targets(self._diagram.shapes[element]))
        for share in (0.5, 0.25, 0.75, 0.1, 0.9):
            for _, (x0, y0), (x1, y1), _ in targets:
                yield x0 + share * (x1 - x0), y0 + share * (y1 - y0)


def _targets(shape: Shape) -> Iterator[_Target]:
    yield from (_Target(shape.id, box[:2], box[2:]) for box in _bodies(shape))
    if isinstance(shape, SectionShape):
        pieces = (ends for stretch in shape.stretches for ends in pairwise(stretch.path))
        for start, end in sorted(pieces, key=lambda ends: -Box.spanning(*ends).width):
            yield _Target(shape.id, start, end, is_track=True)
    yield from (_Target(shape.id, c.box[:2], c.box[2:]) for c in shape.captions)


def _bodies(shape: Shape) -> list[Box]:
    match shape:
        case SectionShape():
            return [shape.number.box] if shape.number else []
        case PointsShape():
            return [Box.around(blade.at) for blade in shape.blades]
        case SignalShape():
            return [Box.around(shape.at)]
        case LineShape():
            return [Box.around(shape.arrow, ARROW)]
        case CrossingShape():
            return [shape.road.box]
        case OfficeShape():
            return [shape.box, *(caption.box for caption in shape.mode_captions)]
