"""Paints marks with Qt, and caches the picture in a pixmap. It knows nothing of railways."""

from collections.abc import Iterable
from functools import cache, lru_cache, reduce

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QPaintEngine,
    QPainter,
    QPainterPath,
    QPen,
    QPixmap,
    QRegion,
)

from jop.protocol.diagram import LETTER, Box, Point
from jop.workstation import theme
from jop.workstation.diagram.batches import Batch
from jop.workstation.diagram.camera import Scale
from jop.workstation.diagram.marks import LINE, Face, Form
from jop.workstation.diagram.scene import Scene

BLEED = 3
"""How many pixels rounding and smoothing can take a mark beyond its bounds."""

LEAST_FONT = 4
"""The smallest font that is painted, in pixels. Smaller text is left out."""

_FEW = 8
"""So many figures of one shape are painted sooner than a copy of it is made."""
_SMOOTH = QPainter.RenderHint.Antialiasing
_DASH, _SPACE = 0.55, 0.35
_TALLEST_TYPE = 1.06
"""The largest font, in heights of a cell. Its capitals then leave a fifth of the row clear."""

_MOST_DAMAGED = 300
"""With more damaged places than this, painting everything is quicker."""


def paint_scene(painter: QPainter, scene: Scene, scale: Scale, area: QRect, lit: bool) -> None:
    """Paints an area whole, ground and all. `lit` is the phase of the blink."""
    painter.fillRect(area, _colour(theme.GROUND))
    paint_batches(painter, scene.batches_in(scale.box(area, BLEED)), scale, lit)


def paint_batches(
    painter: QPainter, batches: Iterable[Batch], scale: Scale, lit: bool = True
) -> None:
    for batch in batches:
        style = batch.style
        _PAINTERS[style.form](painter, batch, _colour(style.colour if lit else style.off), scale)


def fitting_font(scale: Scale, face: Face = Face.PLAIN) -> QFont:
    """The largest font whose letters keep within the room that the layout gave them."""
    return _font(scale.cell * LETTER, int(scale.row * _TALLEST_TYPE), face)


@lru_cache(maxsize=64)
def _font(letter: float, tallest: int, face: Face) -> QFont:
    font = theme.font(bold=face is Face.BOLD)
    font.setItalic(face is Face.SLANTED)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    for pixels in range(max(1, min(tallest, int(2 * letter))), 0, -1):
        font.setPixelSize(pixels)
        if QFontMetricsF(font).horizontalAdvance("0") <= letter + 0.1:
            break
    return font


@cache
def _colour(name: str) -> QColor:
    return QColor(name)


def _pen(batch: Batch, colour: QColor, scale: Scale) -> QPen:
    width, dashed = scale.weight(batch.style.width), batch.style.form is Form.DASHES
    pen = QPen(colour, width)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap if width > 2 else Qt.PenCapStyle.SquareCap)
    if dashed:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern([max(2, round(n * scale.cell)) / width for n in (_DASH, _SPACE)])
    return pen


def _strokes(painter: QPainter, batch: Batch, colour: QColor, scale: Scale) -> None:
    pen = _pen(batch, colour, scale)
    # A line of odd width lies about a pixel's middle.
    to_pixels = scale.transform(pen.width() % 2 / 2)
    for path, is_smooth in ((batch.paths.slanted, True), (batch.paths.square, False)):
        if not path.isEmpty():
            painter.setRenderHint(_SMOOTH, is_smooth)
            painter.strokePath(to_pixels.map(path), pen)


def _blocks(painter: QPainter, batch: Batch, colour: QColor, scale: Scale) -> None:
    painter.setRenderHint(_SMOOTH, False)
    painter.fillPath(scale.transform().map(batch.paths.square), colour)


def _figures(painter: QPainter, batch: Batch, colour: QColor, scale: Scale) -> None:
    """Paints polygons or circles, each from a whole pixel, so that all of one shape look the same.

    Among pixels, a shape that comes many times is painted once and then copied.
    """
    pen = _pen(batch, colour, scale) if batch.style.form is Form.RING else None
    painter.setRenderHint(_SMOOTH)
    is_raster = painter.paintEngine().type() == QPaintEngine.Type.Raster
    for figure, places in batch.figures.items():
        path = _outline(figure, batch.style.form, scale)
        if is_raster and len(places) > _FEW:
            room = path.boundingRect().toAlignedRect().adjusted(-BLEED, -BLEED, BLEED, BLEED)
            stamp = QImage(room.size(), QImage.Format.Format_ARGB32_Premultiplied)
            stamp.fill(Qt.GlobalColor.transparent)
            with QPainter(stamp) as stamper:
                stamper.setRenderHint(_SMOOTH)
                _paint_path(stamper, path.translated(-room.topLeft()), colour, pen)
            shifted = scale._replace(x=scale.x + room.x(), y=scale.y + room.y())
            for x, y in shifted.pixels(places):
                painter.drawImage(x, y, stamp)
        else:
            for place in places:
                _paint_path(painter, path.translated(*scale.pixel(place)), colour, pen)


def _outline(figure: tuple[Point, ...], form: Form, scale: Scale) -> QPainterPath:
    """A figure in pixels, about the middle of a track's line. A circle stays round."""
    path, middle = QPainterPath(), scale.weight(LINE) % 2 / 2
    if form is Form.POLYGON:
        path.addPolygon([QPointF(x * scale.cell, y * scale.row + middle) for x, y in figure])
    else:
        radius = figure[1][0] * scale.unit
        path.addEllipse(QPointF(middle, middle), radius, radius)
    return path


def _paint_path(painter: QPainter, path: QPainterPath, colour: QColor, pen: QPen | None) -> None:
    if pen:
        painter.strokePath(path, pen)
    else:
        painter.fillPath(path, colour)


def _texts(painter: QPainter, batch: Batch, colour: QColor, scale: Scale) -> None:
    if fitting_font(scale).pixelSize() < LEAST_FONT:
        return
    painter.setPen(colour)
    for face in sorted({mark.face for mark in batch.marks}):
        painter.setFont(fitting_font(scale, face))
        metrics = painter.fontMetrics()
        drop = (metrics.capHeight() + 1) // 2
        for mark in (each for each in batch.marks if each.face is face):
            x, y = scale.pixel(Box(*mark.points[0], *mark.points[1]).centre)
            painter.drawText(x - metrics.horizontalAdvance(mark.text) // 2, y + drop, mark.text)


_PAINTERS = {
    Form.STROKE: _strokes,
    Form.DASHES: _strokes,
    Form.POLYGON: _figures,
    Form.BLOCK: _blocks,
    Form.DISC: _figures,
    Form.RING: _figures,
    Form.TEXT: _texts,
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
        if areas := [area for area in areas if area.isValid()]:
            # All in one pass, since setting up a batch costs more than painting it.
            boxes = (scale.box(area, BLEED) for area in areas)
            with QPainter(self._pixmap) as painter:
                painter.setClipRegion(reduce(QRegion.united, areas, QRegion()))
                painter.fillRect(whole, _colour(theme.GROUND))
                paint_batches(painter, self._scene.batches_in(*boxes), scale, lit)
        return self._pixmap

    def _uncovered(self, size: QSize, scale: Scale) -> list[QRect]:
        """Adapts the pixmap to a new size or scale, and returns the areas left to paint."""
        old = self._scale
        if self._pixmap.size() != size:
            self._pixmap, old = QPixmap(size), None
        whole = self._pixmap.rect()
        if not old or (old.cell, old.aspect) != (scale.cell, scale.aspect):
            return [whole]
        if old == scale:
            return []
        dx, dy = scale.x - old.x, scale.y - old.y
        self._pixmap.scroll(dx, dy, whole)
        width, height = size.width(), size.height()
        columns = QRect(0 if dx > 0 else width + dx, 0, abs(dx), height)
        rows = QRect(0, 0 if dy > 0 else height + dy, width, abs(dy))
        return [strip & whole for strip in (columns, rows) if strip.isValid()]
