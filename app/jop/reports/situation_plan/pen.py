"""Paints a situation plan's shapes and words on a page that is measured in millimetres."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from jop.reports.situation_plan.shapes import Kind, Point

_TEXT_UNITS = 20
"""Text is laid out at this many units to the millimetre, since a font has whole pixels."""


class Style(NamedTuple):
    line: str
    width: float = 0.15
    fill: str | None = None
    dashes: Qt.PenStyle = Qt.PenStyle.SolidLine


STYLES = {
    Kind.WALKWAY: Style("#909090", fill="#ececec"),
    Kind.ROAD: Style("#909090", fill="#d4d4d4"),
    Kind.WARNING_STRIP: Style("#806000", fill="#ffc800"),
    Kind.GUIDING_STRIP: Style("#806000", fill="#fff0a8"),
    Kind.BEAM: Style("#d00000", 0.1, "#30ff0000"),
    Kind.TRACK: Style("black", 0.35),
    Kind.BOUNDARY: Style("#d06000", 0.2, dashes=Qt.PenStyle.DashDotLine),
    Kind.SIGHT: Style("#0050c0", 0.18, dashes=Qt.PenStyle.DashLine),
    Kind.RAILING: Style("#007030", 0.7),
    Kind.BOARD: Style("#604000", 1.0),
    Kind.BARRIER: Style("#d00000", 0.9, dashes=Qt.PenStyle.DashLine),
    Kind.LIGHT: Style("black", fill="#e00000"),
    Kind.BORDER: Style("black", 0.35),
    Kind.SIGNAL: Style("black", 0.25, "white"),
    Kind.DERAILER: Style("black", fill="black"),
}


class Pen:
    def __init__(self, painter: QPainter) -> None:
        self.painter = painter

    def shape(self, kind: Kind, points: Sequence[Point], facing: int = 0) -> None:
        """Paints an outline or a line to scale, or a symbol at its own size."""
        style, (x, y) = STYLES[kind], points[0]
        if kind is Kind.LIGHT:
            self._circle(style, x, y, 0.9)
        elif kind is Kind.BORDER:
            self.outline(style, ((x, y - 1), (x, y + 1)))
        elif kind is Kind.DERAILER:
            self.outline(style, ((x - 0.9, y), (x + 0.9, y), (x, y - 1.6)))
        elif kind is Kind.SIGNAL:
            y += facing * 1.7  # It stands on the driver's right, and lies as the train runs.
            stem = (x, y - 0.7), (x, y + 0.7), (x, y), (x + facing * 2, y)
            self.outline(style._replace(fill=None), stem)
            self._circle(style, x + facing * 2.7, y, 0.7)
        else:
            self.outline(style, points)

    def outline(self, style: Style, points: Sequence[Point]) -> None:
        self._take(style)
        corners = [QPointF(*point) for point in points]
        if style.fill:
            self.painter.drawPolygon(corners)
        else:
            self.painter.drawPolyline(corners)

    def text(
        self,
        x: float,
        y: float,
        words: str,
        *,
        size: float = 2.3,
        align: float = 0,
        room: float = 180,
        bold: bool = False,
    ) -> None:
        """Writes on the line `y`. `align` is the share of the text that lies left of `x`."""
        painter, font = self.painter, QFont(self.painter.font())
        font.setPixelSize(round(size * _TEXT_UNITS))
        font.setBold(bold)
        metrics = QFontMetricsF(font, painter.device())
        words = metrics.elidedText(words, Qt.TextElideMode.ElideRight, room * _TEXT_UNITS)
        painter.save()
        painter.setFont(font)
        painter.setPen(QColor("black"))
        painter.translate(x, y)
        painter.scale(1 / _TEXT_UNITS, 1 / _TEXT_UNITS)
        painter.drawText(QPointF(-align * metrics.horizontalAdvance(words), 0), words)
        painter.restore()

    def frame(self, box: QRectF) -> None:
        self._take(Style("black"))
        self.painter.drawRect(box)

    def _circle(self, style: Style, x: float, y: float, radius: float) -> None:
        self._take(style)
        self.painter.drawEllipse(QPointF(x, y), radius, radius)

    def _take(self, style: Style) -> None:
        self.painter.setPen(
            QPen(QColor(style.line), style.width, style.dashes, Qt.PenCapStyle.FlatCap)
        )
        self.painter.setBrush(QColor(style.fill) if style.fill else Qt.BrushStyle.NoBrush)
