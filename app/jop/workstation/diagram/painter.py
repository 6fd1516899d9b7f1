"""Paints marks with Qt. It knows nothing of railways."""

from collections.abc import Iterable
from functools import cache, lru_cache
from math import ceil

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF

from jop.protocol.diagram import ASPECT, LETTER, Box
from jop.workstation import theme
from jop.workstation.diagram.marks import Form, Mark
from jop.workstation.diagram.scale import Scale
from jop.workstation.diagram.scene import Scene

BLEED = 3
"""How many pixels rounding and smoothing can take a mark beyond its bounds."""

_LEAST_FONT = 4
_DASH, _SPACE = 0.55, 0.35
_CHEQUER_ROWS = 3.6
"""To a cell."""


def paint_scene(painter: QPainter, scene: Scene, scale: Scale, area: QRect, lit: bool) -> None:
    """Paints an area whole, ground and all. `lit` is the phase of the blink."""
    painter.fillRect(area, _colour(theme.GROUND))
    paint_marks(painter, scene.marks_in(scale.box(area, BLEED)), scale, lit)


def paint_marks(painter: QPainter, marks: Iterable[Mark], scale: Scale, lit: bool = True) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(fitting_font(scale.cell))
    for mark in marks:
        colour = mark.colour if lit else mark.off or mark.colour
        _PAINTERS[mark.form](painter, mark, colour, scale)


@cache
def _colour(name: str) -> QColor:
    return QColor(name)


@lru_cache(maxsize=256)
def _pen(colour: str, width: int, dashed_cell: float = 0) -> QPen:
    pen = QPen(_colour(colour), width)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap if dashed_cell else Qt.PenCapStyle.RoundCap)
    if dashed_cell:
        pen.setDashPattern([max(2, round(n * dashed_cell)) / width for n in (_DASH, _SPACE)])
    return pen


@lru_cache(maxsize=32)
def fitting_font(cell: float) -> QFont:
    """The largest whose letters keep within the room that the layout gave them."""
    font = theme.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    for pixels in range(ceil(cell * ASPECT * 0.85), 0, -1):
        font.setPixelSize(pixels)
        if QFontMetricsF(font).horizontalAdvance("0") <= cell * LETTER + 0.1:
            break
    return font


def _pixels(mark: Mark, scale: Scale) -> int:
    return max(1, round(mark.width * scale.cell))


def _rect(mark: Mark, scale: Scale) -> QRect:
    return scale.rect(Box(*mark.points[0], *mark.points[1]))


def _path(mark: Mark, scale: Scale, width: int) -> QPolygonF:
    """A line of odd width is sharp only along the middles of pixels."""
    half = width % 2 / 2
    return QPolygonF([QPointF(x + half, y + half) for x, y in map(scale.pixel, mark.points)])


def _stroke(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    width = _pixels(mark, scale)
    painter.setPen(_pen(colour, width, scale.cell if mark.form is Form.DASHES else 0))
    painter.drawPolyline(_path(mark, scale, width))


def _polygon(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_colour(colour))
    painter.drawPolygon(_path(mark, scale, 0))


def _block(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    painter.fillRect(_rect(mark, scale), _colour(colour))


def _circle(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    if mark.form is Form.RING:
        painter.setPen(_pen(colour, _pixels(mark, scale)))
        painter.setBrush(Qt.BrushStyle.NoBrush)
    else:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(_colour(colour))
    box = Box(*mark.points[0], *mark.points[1])
    radius = box.width * scale.cell / 2
    painter.drawEllipse(QPointF(*scale.pixel(box.centre)), radius, radius)


def _chequer(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    bar = _rect(mark, scale)
    side = max(2, round(scale.cell * ASPECT / _CHEQUER_ROWS))
    rows, columns = max(1, round(bar.height() / side)), max(1, round(bar.width() / side))
    xs = [bar.left() + n * bar.width() // columns for n in range(columns + 1)]
    ys = [bar.top() + n * bar.height() // rows for n in range(rows + 1)]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_colour(colour))
    painter.drawRects(
        [
            QRectF(xs[n], ys[row], xs[n + 1] - xs[n], ys[row + 1] - ys[row])
            for row in range(rows)
            for n in range(row % 2, columns, 2)
        ]
    )


def _text(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    if painter.font().pixelSize() < _LEAST_FONT:
        return
    metrics = painter.fontMetrics()
    x, y = scale.pixel(Box(*mark.points[0], *mark.points[1]).centre)
    painter.setPen(_colour(colour))
    left = x - metrics.horizontalAdvance(mark.text) // 2
    painter.drawText(left, y + (metrics.capHeight() + 1) // 2, mark.text)


_PAINTERS = {
    Form.STROKE: _stroke,
    Form.DASHES: _stroke,
    Form.POLYGON: _polygon,
    Form.BLOCK: _block,
    Form.DISC: _circle,
    Form.RING: _circle,
    Form.CHEQUER: _chequer,
    Form.TEXT: _text,
}
