"""Which part of the diagram is in view, and how large."""

from jop.protocol.diagram import ASPECT, Box, Point
from jop.workstation.diagram.scale import Scale, fitting_cell

MARGIN = 0.5
"""Cells of empty ground around the diagram."""
LEAST_ZOOM = 0.5
_LARGEST_FITTED_CELL = 24
_LARGEST_CELL = 72


class Camera:
    """A zoom of 1 fits the whole diagram. It never lets the diagram out of view."""

    def __init__(self) -> None:
        self.zoom = 1.0
        self._bounds = Box.around((0, 0))
        self._centre: Point = (0, 0)
        self._size = 1, 1
        self._ratio = 1.0

    def frame(self, bounds: Box, *, stay: bool = False) -> None:
        """With `stay`, it keeps looking at the same place."""
        self._centre = self._held(self._centre) if stay else bounds.centre
        self._bounds = bounds.grown(MARGIN, MARGIN)

    def resize(self, width: int, height: int, ratio: float) -> None:
        """In the device's pixels, of which `ratio` make one of Qt's."""
        self._size, self._ratio = (width, height), ratio

    @property
    def scale(self) -> Scale:
        return Scale.centred(self._cell, self._held(self._centre), *self._size)

    def zoom_by(self, factor: float, fixed: Point | None = None) -> None:
        """The place `fixed` stays where it is on the screen."""
        before, (x, y) = self._cell, self._held(self._centre)
        self.zoom = max(LEAST_ZOOM, min(before * factor, self._largest) / self._fitted)
        fx, fy = fixed or (x, y)
        share = before / self._cell
        self._centre = fx + (x - fx) * share, fy + (y - fy) * share

    def pan(self, dx: float, dy: float) -> None:
        """Moves the picture by pixels."""
        x, y = self._held(self._centre)
        self._centre = x - dx / self._cell, y - dy / (self._cell * ASPECT)

    def reveal(self, point: Point) -> None:
        """Scrolls no more than it must for a place and its surroundings to be seen."""
        across, down = (max(0, half - 2) for half in self._half_view)
        self._centre = nearest(Box.spanning(point).grown(across, down), self._held(self._centre))

    @property
    def _fitted(self) -> float:
        return min(fitting_cell(self._bounds, *self._size), _LARGEST_FITTED_CELL * self._ratio)

    @property
    def _largest(self) -> float:
        return _LARGEST_CELL * self._ratio

    @property
    def _cell(self) -> float:
        return min(self._fitted * self.zoom, self._largest)

    @property
    def _half_view(self) -> Point:
        return self._size[0] / self._cell / 2, self._size[1] / (self._cell * ASPECT) / 2

    def _held(self, centre: Point) -> Point:
        across, down = self._half_view
        bounds = self._bounds
        play = max(0, bounds.width - 2 * across), max(0, bounds.height - 2 * down)
        return nearest(Box.around(bounds.centre, *play), centre)


def nearest(box: Box, point: Point) -> Point:
    """The place in a box that is nearest to a given one."""
    return min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)
