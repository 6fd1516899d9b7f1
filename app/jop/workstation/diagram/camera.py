"""Maps the grid to a device's pixels, and keeps track of the zoom and the part in view."""

from collections.abc import Iterable
from math import ceil, floor
from typing import NamedTuple

from PySide6.QtCore import QRect
from PySide6.QtGui import QTransform

from jop.protocol.diagram import ASPECT, Box, Point

MARGIN = 0.5
"""Cells of empty ground around the diagram."""
LEAST_ZOOM = 0.5
_LEAST_ASPECT = 1.0
"""How flat a cell may get in a low view, before the whole picture shrinks."""
_LARGEST_FITTED_CELL = 18
_LARGEST_CELL = 72
_TIE = 0.001
"""Makes a place that lies just between two pixels take the later one."""


class Scale(NamedTuple):
    """Converts between the grid's cells and a device's pixels."""

    cell: float
    """A cell's width in pixels."""
    x: int = 0
    y: int = 0
    """The pixel of the grid's origin. It is whole, so that panning only shifts the picture."""
    aspect: float = ASPECT
    """A cell's height over its width."""

    @classmethod
    def centred(
        cls, cell: float, centre: Point, width: int, height: int, aspect: float = ASPECT
    ) -> "Scale":
        x, y = centre
        return cls(cell, round(width / 2 - x * cell), round(height / 2 - y * cell * aspect), aspect)

    @property
    def row(self) -> float:
        """A cell's height in pixels."""
        return self.cell * self.aspect

    @property
    def unit(self) -> float:
        """The width of a cell that is as high but not flattened. Weights are measured in it."""
        return self.row / ASPECT

    def weight(self, cells: float) -> int:
        """A line's width in pixels. It is rounded up rather than down, so that lines stay firm."""
        return max(1, floor(cells * self.unit + 0.7))

    def pixel(self, point: Point) -> tuple[int, int]:
        """A place's pixel. It is rounded, which keeps level and upright lines sharp."""
        return self.x + floor(point[0] * self.cell + 0.5), self.y + floor(point[1] * self.row + 0.5)

    def pixels(self, points: Iterable[Point]) -> list[tuple[int, int]]:
        """The pixels of many places. It inlines `pixel`, since a redraw has hundreds of them."""
        cell, row, left, top = self.cell, self.row, self.x, self.y
        return [(left + floor(x * cell + 0.5), top + floor(y * row + 0.5)) for x, y in points]

    def transform(self, nudge: float = 0) -> QTransform:
        """The mapping for Qt, moved by `nudge`. Unsmoothed edges then fall where `pixel` says."""
        return QTransform(self.cell, 0, 0, self.row, self.x + nudge + _TIE, self.y + nudge + _TIE)

    def point(self, x: float, y: float) -> Point:
        return (x - self.x) / self.cell, (y - self.y) / self.row

    def rect(self, box: Box, margin: int = 0) -> QRect:
        (left, top), (right, bottom) = self.pixel(box[:2]), self.pixel(box[2:])
        width, height = right - left + 2 * margin, bottom - top + 2 * margin
        return QRect(left - margin, top - margin, width, height)

    def box(self, rect: QRect, margin: int = 0) -> Box:
        left, top = rect.left() - margin, rect.top() - margin
        right, bottom = rect.right() + 1 + margin, rect.bottom() + 1 + margin
        return Box(*self.point(left, top), *self.point(right, bottom))

    def size_of(self, box: Box) -> tuple[int, int]:
        return ceil(box.width * self.cell), ceil(box.height * self.row)


def fitting_cell(box: Box, width: float, height: float, aspect: float = ASPECT) -> float:
    """The widest cell with which a box fits into so many pixels."""
    return min(max(width, 1) / box.width, max(height, 1) / (box.height * aspect))


class Camera:
    """Which part of the diagram is in view, and how large.

    A zoom of 1 fits the whole diagram, and panning stops at the diagram's edges. In a view that is
    low and wide the rows close up, which keeps the type large; zooming in opens them again.
    """

    def __init__(self) -> None:
        self.zoom = 1.0
        self._bounds = Box.around((0, 0))
        self._centre: Point = (0, 0)
        self._size = 1, 1
        self._ratio = 1.0
        self._last: tuple[object, Scale] | None = None
        """The last scale, with what it was made of."""

    def frame(self, bounds: Box, *, stay: bool = False) -> None:
        """Takes a new diagram's bounds and looks at their centre, or with `stay` where it did."""
        self._centre = self._held(self._centre) if stay else bounds.centre
        self._bounds = bounds.grown(MARGIN, MARGIN)

    def resize(self, width: int, height: int, ratio: float) -> None:
        """Takes the view's size in the device's pixels, of which `ratio` make one of Qt's."""
        self._size, self._ratio = (width, height), ratio

    @property
    def scale(self) -> Scale:
        given = self.zoom, self._bounds, self._centre, self._size, self._ratio
        if self._last is None or self._last[0] != given:
            centre = self._held(self._centre)
            self._last = given, Scale.centred(self._cell, centre, *self._size, self._aspect)
        return self._last[1]

    def zoom_by(self, factor: float, fixed: Point | None = None) -> None:
        """Zooms in or out, keeping the place `fixed` where it is on the screen."""
        before, (x, y) = self.scale, self._held(self._centre)
        self.zoom = max(LEAST_ZOOM, min(before.cell * factor, self._largest) / self._fitted)
        after, (fx, fy) = self.scale, fixed or (x, y)
        across, down = before.cell / after.cell, before.row / after.row
        self._centre = fx + (x - fx) * across, fy + (y - fy) * down

    def pan(self, dx: float, dy: float) -> None:
        """Moves the picture by pixels."""
        x, y = self._held(self._centre)
        self._centre = x - dx / self._cell, y - dy / (self._cell * self._aspect)

    def reveal(self, point: Point) -> None:
        """Scrolls no more than it must for a place and its surroundings to be seen."""
        across, down = (max(0, half - 2) for half in self._half_view)
        self._centre = nearest(Box.spanning(point).grown(across, down), self._held(self._centre))

    @property
    def _fitted(self) -> float:
        cell = fitting_cell(self._bounds, *self._size, _LEAST_ASPECT)
        return min(cell, _LARGEST_FITTED_CELL * self._ratio)

    @property
    def _aspect(self) -> float:
        fitting = max(self._size[1], 1) / (self._bounds.height * self._fitted)
        return min(ASPECT, fitting * max(1, self.zoom))

    @property
    def _largest(self) -> float:
        return _LARGEST_CELL * self._ratio

    @property
    def _cell(self) -> float:
        return min(self._fitted * self.zoom, self._largest)

    @property
    def _half_view(self) -> Point:
        return self._size[0] / self._cell / 2, self._size[1] / (self._cell * self._aspect) / 2

    def _held(self, centre: Point) -> Point:
        across, down = self._half_view
        bounds = self._bounds
        play = max(0, bounds.width - 2 * across), max(0, bounds.height - 2 * down)
        return nearest(Box.around(bounds.centre, *play), centre)


def nearest(box: Box, point: Point) -> Point:
    """The place in a box that is nearest to a given one."""
    return min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)
