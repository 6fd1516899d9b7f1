"""The picture in a pixmap, of which only what has changed is painted again."""

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QPainter, QPixmap

from jop.protocol.diagram import Box
from jop.workstation.diagram.painter import BLEED, paint_scene
from jop.workstation.diagram.scale import Scale
from jop.workstation.diagram.scene import Scene

_MANY = 300
"""With more damaged places than this, painting everything is quicker."""


class Canvas:
    """It works in the device's own pixels, and so is sharp at any scaling of the screen."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._pixmap = QPixmap()
        self._scale: Scale | None = None
        """None while the pixmap is worthless."""
        self._damage: set[Box] = set()

    def damage(self, boxes: list[Box]) -> None:
        self._damage.update(boxes)
        if len(self._damage) > _MANY:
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
        """Keeps what is still of use, and returns the rest."""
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
