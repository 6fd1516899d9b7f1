"""Paints marks with Qt, and caches the picture in a pixmap. It knows nothing of railways."""

from collections.abc import Iterable
from functools import cache, lru_cache
from math import ceil

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPixmap

from jop.protocol.diagram import ASPECT, LETTER, Box
from jop.workstation import theme
from jop.workstation.diagram.camera import Scale
from jop.workstation.diagram.marks import Form, Mark
from jop.workstation.diagram.scene import Scene

BLEED = 3
"""How many pixels rounding and smoothing can take a mark beyond its bounds."""

LEAST_FONT = 4
"""The smallest font that is painted, in pixels. Smaller text is left out."""

_NO_PEN = QPen(Qt.PenStyle.NoPen)
_DASH, _SPACE = 0.55, 0.35
_CHEQUER_ROWS = 3.6
"""The rows of a platform's chequer in the height of one cell."""

_MOST_DAMAGED = 300
"""With more damaged places than this, painting everything is quicker."""


def paint_scene(painter: QPainter, scene: Scene, scale: Scale, area: QRect, lit: bool) -> None:
    """Paints an area whole, ground and all. `lit` is the phase of the blink."""
    painter.fillRect(area, _colour(theme.GROUND))
    paint_marks(painter, scene.marks_in(scale.box(area, BLEED)), scale, lit)


def paint_marks(painter: QPainter, marks: Iterable[Mark], scale: Scale, lit: bool = True) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(fitting_font(scale.cell))
    legible = painter.font().pixelSize() >= LEAST_FONT
    for mark in marks:
        if legible or not mark.text:
            colour = mark.colour if lit else mark.off or mark.colour
            _PAINTERS[mark.form](painter, mark, colour, scale)


@cache
def _colour(name: str) -> QColor:
    return QColor(name)


@lru_cache(maxsize=256)
def _pen(colour: str, cells: float, cell: float, form: Form) -> tuple[QPen, float]:
    """A pen, and the offset for its lines: one of odd width is sharp in pixels' middles."""
    width, dashed = max(1, round(cells * cell)), form is Form.DASHES
    pen = QPen(_colour(colour), width)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap if dashed else Qt.PenCapStyle.RoundCap)
    if dashed:
        pen.setDashPattern([max(2, round(n * cell)) / width for n in (_DASH, _SPACE)])
    return pen, width % 2 / 2


@lru_cache(maxsize=32)
def fitting_font(cell: float) -> QFont:
    """The largest font whose letters keep within the room that the layout gave them."""
    font = theme.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    for pixels in range(ceil(cell * ASPECT * 0.85), 0, -1):
        font.setPixelSize(pixels)
        if QFontMetricsF(font).horizontalAdvance("0") <= cell * LETTER + 0.1:
            break
    return font


def _rect(mark: Mark, scale: Scale) -> QRect:
    (left, top), (right, bottom) = map(scale.pixel, mark.points)
    return QRect(left, top, right - left, bottom - top)


def _stroke(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    pen, nudge = _pen(colour, mark.width, scale.cell, mark.form)
    painter.setPen(pen)
    path = scale.pixels(mark.points, nudge)
    if len(path) == 2:  # The common case, and passing a list to Qt is slow.
        painter.drawLine(*path)
    else:
        painter.drawPolyline(path)


def _polygon(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    painter.setPen(_NO_PEN)
    painter.setBrush(_colour(colour))
    painter.drawPolygon(scale.pixels(mark.points))


def _block(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    painter.fillRect(_rect(mark, scale), _colour(colour))


def _circle(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
    if mark.form is Form.RING:
        painter.setPen(_pen(colour, mark.width, scale.cell, mark.form)[0])
        painter.setBrush(Qt.BrushStyle.NoBrush)
    else:
        painter.setPen(_NO_PEN)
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
    painter.setPen(_NO_PEN)
    painter.setBrush(_colour(colour))
    painter.drawRects(
        [
            QRectF(xs[n], ys[row], xs[n + 1] - xs[n], ys[row + 1] - ys[row])
            for row in range(rows)
            for n in range(row % 2, columns, 2)
        ]
    )


def _text(painter: QPainter, mark: Mark, colour: str, scale: Scale) -> None:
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


class Canvas:
    """The picture in a pixmap, of which just the changed parts are painted again.

    It works in the device's own pixels, and so is sharp at any scaling of the screen.
    """

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._pixmap = QPixmap()
        self._scale: Scale | None = None
        """The scale at which the pixmap was painted; None if it must be painted whole."""
        self._damage: set[Box] = set()

    def damage(self, boxes: list[Box]) -> None:
        self._damage.update(boxes)
        if len(self._damage) > _MOST_DAMAGED:
            self._damage.clear()
            self._scale = None

    def picture(self, size: QSize, scale: Scale, lit: bool) -> QPixmap:
        areas = self._uncovered(size, scale)
        whole = self._pixmap.rect()
        if whole not in areas:
            areas += [scale.rect(box, BLEED) & whole for box in self._damage]
        self._scale = scale
        self._damage.clear()
        if areas:
            with QPainter(self._pixmap) as painter:
                for area in filter(QRect.isValid, areas):
                    painter.setClipRect(area)
                    paint_scene(painter, self._scene, scale, area, lit)
        return self._pixmap

    def _uncovered(self, size: QSize, scale: Scale) -> list[QRect]:
        """Adapts the pixmap to a new size or scale, and returns the areas left to paint."""
        old = self._scale
        if self._pixmap.size() != size:
            self._pixmap, old = QPixmap(size), None
        whole = self._pixmap.rect()
        if not old or old.cell != scale.cell:
            return [whole]
        if old == scale:
            return []
        dx, dy = scale.x - old.x, scale.y - old.y
        self._pixmap.scroll(dx, dy, whole)
        width, height = size.width(), size.height()
        columns = QRect(0 if dx > 0 else width + dx, 0, abs(dx), height)
        rows = QRect(0, 0 if dy > 0 else height + dy, width, abs(dy))
        return [strip & whole for strip in (columns, rows) if strip.isValid()]
