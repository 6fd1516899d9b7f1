"""Between the grid and the pixels of a device."""

from collections.abc import Iterable
from math import ceil, floor
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRect

from jop.protocol.diagram import ASPECT, Box, Point


class Scale(NamedTuple):
    cell: float
    """A cell's width in pixels."""
    x: int = 0
    y: int = 0
    """The pixel of the grid's origin. It is whole, so that panning only shifts the picture."""

    @classmethod
    def centred(cls, cell: float, centre: Point, width: int, height: int) -> "Scale":
        x, y = centre
        return cls(cell, round(width / 2 - x * cell), round(height / 2 - y * cell * ASPECT))

    def pixel(self, point: Point) -> tuple[int, int]:
        """Rounded, which keeps level and upright lines sharp."""
        across, down = point[0] * self.cell, point[1] * self.cell * ASPECT
        return self.x + floor(across + 0.5), self.y + floor(down + 0.5)

    def pixels(self, points: Iterable[Point], nudge: float = 0) -> list[QPointF]:
        """`pixel` for many, with no call for each: a redraw is mostly this."""
        cell, left, top = self.cell, self.x + nudge, self.y + nudge
        return [
            QPointF(left + floor(x * cell + 0.5), top + floor(y * cell * ASPECT + 0.5))
            for x, y in points
        ]

    def point(self, x: float, y: float) -> Point:
        return (x - self.x) / self.cell, (y - self.y) / (self.cell * ASPECT)

    def rect(self, box: Box, margin: int = 0) -> QRect:
        (left, top), (right, bottom) = self.pixel(box[:2]), self.pixel(box[2:])
        width, height = right - left + 2 * margin, bottom - top + 2 * margin
        return QRect(left - margin, top - margin, width, height)

    def box(self, rect: QRect, margin: int = 0) -> Box:
        left, top = rect.left() - margin, rect.top() - margin
        right, bottom = rect.right() + 1 + margin, rect.bottom() + 1 + margin
        return Box(*self.point(left, top), *self.point(right, bottom))

    def size_of(self, box: Box) -> tuple[int, int]:
        return ceil(box.width * self.cell), ceil(box.height * self.cell * ASPECT)


def fitting_cell(box: Box, width: float, height: float) -> float:
    """The widest cell with which a box fits into so many pixels."""
    return min(max(width, 1) / box.width, max(height, 1) / (box.height * ASPECT))
