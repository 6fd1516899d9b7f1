"""Gathers marks that are painted alike into batches, whose lines and blocks make one path for Qt.

A call from Python to Qt costs more than painting a short line does. A batch's paths are in the
grid's coordinates, so they serve every scale, and Qt maps them to pixels in one call.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainterPath

from jop.protocol.diagram import Box, Point
from jop.workstation.diagram.marks import Form, Layer, Mark


class Paths(NamedTuple):
    """Lines or blocks, parted by whether their edges need smoothing."""

    square: QPainterPath
    """What is level or upright."""
    slanted: QPainterPath


class Style(NamedTuple):
    """What the marks of a batch share. Styles sort in the order of painting."""

    layer: Layer
    rank: int
    form: Form
    colour: str
    off: str
    width: float


class Batch:
    """Marks of one style, kept by the keys of their owners."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self._marks: dict[str, list[Mark]] = {}
        self._parts: dict[str, Paths] = {}

    def put(self, key: str, marks: list[Mark]) -> None:
        """Replaces a key's marks, and forgets what was made of them."""
        if marks != self._marks.get(key):
            self._marks[key] = marks
            self._parts.pop(key, None)
            for made in ("marks", "paths", "figures"):
                vars(self).pop(made, None)

    @cached_property
    def marks(self) -> list[Mark]:
        return [mark for key in sorted(self._marks) for mark in self._marks[key]]

    @cached_property
    def paths(self) -> Paths:
        """The lines or the blocks. Only those of keys that have changed are traced again."""
        paths = Paths(QPainterPath(), QPainterPath())
        paths.square.setFillRule(Qt.FillRule.WindingFill)
        for key, marks in self._marks.items():
            if key not in self._parts:
                self._parts[key] = _traced(marks)
            paths.square.addPath(self._parts[key].square)
            paths.slanted.addPath(self._parts[key].slanted)
        return paths

    @cached_property
    def figures(self) -> dict[tuple[Point, ...], list[Point]]:
        """The polygons or circles: each shape about its centre, with the places where it is."""
        figures = defaultdict(list)
        for mark in self.marks:
            cx, cy = centre = Box.spanning(*mark.points).centre
            shape = tuple((round(x - cx, 3), round(y - cy, 3)) for x, y in mark.points)
            figures[shape].append(centre)
        return figures


class Batches:
    """The batches of many owners' marks. A change of one owner's marks leaves the others' alone."""

    def __init__(self) -> None:
        self._batches: dict[Style, Batch] = {}
        self._styles: dict[str, set[Style]] = {}

    def put(self, key: str, marks: Iterable[Mark]) -> None:
        alike: dict[Style, list[Mark]] = defaultdict(list)
        for m in marks:
            alike[Style(m.layer, m.rank, m.form, m.colour, m.off or m.colour, m.width)].append(m)
        for style in self._styles.get(key, set()) | alike.keys():
            if style not in self._batches:
                self._batches[style] = Batch(style)
            self._batches[style].put(key, alike.get(style, []))
        self._styles[key] = set(alike)

    def in_order(self) -> list[Batch]:
        return [self._batches[style] for style in sorted(self._batches)]


def batches_of(marks: Iterable[Mark]) -> list[Batch]:
    """The marks in batches, in the order of painting."""
    batches = Batches()
    batches.put("", marks)
    return batches.in_order()


def _traced(marks: list[Mark]) -> Paths:
    paths = Paths(QPainterPath(), QPainterPath())
    for mark in marks:
        for (x0, y0), (x1, y1) in pairwise(mark.points):
            if mark.form is Form.BLOCK:
                paths.square.addRect(x0, y0, x1 - x0, y1 - y0)
            else:
                path = paths.square if x0 == x1 or y0 == y1 else paths.slanted
                path.moveTo(x0, y0)
                path.lineTo(x1, y1)
    return paths
