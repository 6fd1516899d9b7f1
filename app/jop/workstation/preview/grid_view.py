"""The diagram as an author needs it: on squared paper, with a ring at each finding."""

from collections.abc import Sequence
from itertools import count
from math import ceil, floor

from msgspec.structs import replace
from PySide6.QtCore import QLine, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen

from jop.protocol.diagram import ASPECT, Box, Diagram
from jop.reading.findings import Severity
from jop.workstation import theme
from jop.workstation.diagram.camera import nearest
from jop.workstation.diagram.rest import rest_states
from jop.workstation.diagram.view import DiagramView
from jop.workstation.preview.draft import Remark

COLOURS = {Severity.ERROR: theme.RED, Severity.SAFETY: theme.ORANGE, Severity.WARNING: theme.YELLOW}

_MARGIN = 3, 2
_FARTHEST = 30, 15
"""Cells beyond the diagram that are shown for a finding's sake; a mistyped place can be far off."""
_GRID = QColor(255, 255, 255, 26)
_VEIL = QColor(0, 0, 0, 120)
_FIGURES = 11
_RING = 8
_COLUMN_GAP, _ROW_GAP = 44, 20
"""The least pixels between a ruler's figures."""


class GridView(DiagramView):
    def __init__(self) -> None:
        super().__init__()
        self._remarks: Sequence[Remark] = ()
        self._outdated = False
        self.set_live(True)
        self.set_control("ours")

    def show_draft(self, diagram: Diagram, remarks: Sequence[Remark], *, outdated: bool) -> None:
        """Keeps the zoom and the part that is in view."""
        self._remarks, self._outdated = remarks, outdated
        reach = diagram.bounds.grown(*_FARTHEST)
        places = (nearest(reach, remark.place) for remark in remarks if remark.place)
        bounds = Box.spanning(*diagram.bounds.corners, *places).grown(*_MARGIN)
        self.set_diagram(replace(diagram, bounds=bounds), stay=True)
        self.set_states(rest_states(diagram))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            if self._outdated:
                painter.fillRect(self.rect(), _VEIL)
            self._paint_rulers(painter)
            self._paint_rings(painter)

    def _paint_rings(self, painter: QPainter) -> None:
        """Each has a tag with its line of the file. The gravest come first, and lie on top."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(theme.font(_FIGURES, bold=True))
        for line, finding, place in reversed(self._remarks):
            if place:
                centre, colour = self.pos_of(place), QColor(COLOURS[finding.severity])
                painter.setPen(QPen(colour, 2))
                painter.drawEllipse(centre, _RING, _RING)
                text = f" {line or '?'} "
                tag = QRect(centre + QPoint(_RING, -2 * _RING), painter.fontMetrics().size(0, text))
                painter.fillRect(tag, colour)
                painter.setPen(QColor(theme.BLACK))
                painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _paint_rulers(self, painter: QPainter) -> None:
        width, height, ratio = self.width(), self.height(), self.devicePixelRatioF()
        seen = self._scale.box(QRect(self.rect().topLeft(), self._device_size))
        cell = self._scale.cell / ratio
        across = _ticks(seen.left, seen.right, _COLUMN_GAP / cell)
        down = _ticks(seen.top, seen.bottom, _ROW_GAP / (cell * ASPECT))
        columns = {n: self.pos_of((n, seen.top)).x() for n in across}
        rows = {n: self.pos_of((seen.left, n)).y() for n in down}
        painter.setPen(_GRID)
        painter.drawLines([QLine(x, 0, x, height) for x in columns.values()])
        painter.drawLines([QLine(0, y, width, y) for y in rows.values()])
        painter.setPen(QColor(theme.MINOR_NAME))
        painter.setFont(theme.font(_FIGURES))
        for n, x in columns.items():
            if x > _COLUMN_GAP / 2:
                box = QRect(x - _COLUMN_GAP // 2, 0, _COLUMN_GAP, _ROW_GAP)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(n))
        for n, y in rows.items():
            if y > _ROW_GAP:
                box = QRect(3, y - _ROW_GAP // 2, _COLUMN_GAP, _ROW_GAP)
                painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, str(n))


def _ticks(first: float, last: float, least_step: float) -> range:
    """The round numbers between two."""
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(step for step in steps if step >= least_step)
    return range(ceil(first / step) * step, floor(last) + 1, step)
