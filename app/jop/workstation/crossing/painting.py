"""The colours of materials, and a pen for painting equipment as it really looks.

The colours that tell a state are in `theme`.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Self

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QGradient, QPainter, QPen, QRadialGradient
from PySide6.QtWidgets import QWidget

from jop.workstation import theme

ENAMEL_TOP = "#b4bbb2"
ENAMEL_BOTTOM = "#949c93"
STEEL = "#9aa0a6"
DARK_STEEL = "#4a4f55"
BAKELITE = "#26282b"
SHADOW = "#50000000"
UNLIT_WHITE = "#55554f"
UNLIT_RED = "#2c1414"

SKY = "#27364d"
HORIZON = "#8794a6"
HILLS = "#3a4f48"
GRASS = "#43573c"
PAVING = "#85837e"
WALKWAY = "#a19e96"
ASPHALT = "#3d3f43"
BALLAST = "#5c554e"
SLEEPER = "#3b332c"
TACTILE = "#8f4a40"
SIGN_YELLOW = "#ffd500"

Paint = str | QColor | QGradient
Point = tuple[float, float]


class Pen(QPainter):
    """An antialiased QPainter with short methods for the shapes that equipment is made of."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)

    def __enter__(self) -> Self:
        return self

    @contextmanager
    def at(self, x: float, y: float, scale: float = 1, turn: float = 0) -> Iterator[None]:
        self.save()
        self.translate(x, y)
        self.scale(scale, scale)
        self.rotate(turn)
        yield
        self.restore()

    def box(self, rect: QRectF, paint: Paint, corner: float = 0) -> None:
        self._fill_with(paint)
        self.drawRoundedRect(rect, corner, corner)

    def disc(self, x: float, y: float, radius: float, paint: Paint) -> None:
        self._fill_with(paint)
        self.drawEllipse(QPointF(x, y), radius, radius)

    def dome(self, x: float, y: float, radius: float, colour: str | QColor) -> None:
        """Paints a disc that bulges, lit from the upper left."""
        shading = QRadialGradient(x - radius / 3, y - radius / 3, radius * 1.4)
        shading.setColorAt(0, QColor(colour).lighter(160))
        shading.setColorAt(1, QColor(colour).darker(160))
        self.disc(x, y, radius, shading)

    def glow(self, x: float, y: float, radius: float, colour: str) -> None:
        clear = QColor(colour)
        clear.setAlpha(0)
        halo = QRadialGradient(x, y, radius)
        halo.setColorAt(0, QColor(colour))
        halo.setColorAt(1, clear)
        self.disc(x, y, radius, halo)

    def shape(self, points: Iterable[Point], paint: Paint) -> None:
        self._fill_with(paint)
        self.drawPolygon([QPointF(*point) for point in points])

    def line(self, points: Iterable[Point], colour: str, width: float) -> None:
        self.setPen(QPen(QColor(colour), width, c=Qt.PenCapStyle.RoundCap))
        self.drawPolyline([QPointF(*point) for point in points])

    def text(self, rect: QRectF, text: str, colour: str, pixels: int) -> None:
        """Paints text in the middle of `rect`, made smaller if it is too wide."""
        self.setFont(theme.font(pixels, bold=True))
        width = self.fontMetrics().size(0, text).width()
        self.setPen(QColor(colour))
        with self.at(rect.center().x(), rect.center().y(), min(1, rect.width() / max(1, width))):
            self.drawText(QRectF(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)

    def _fill_with(self, paint: Paint) -> None:
        self.setPen(Qt.PenStyle.NoPen)
        self.setBrush(QColor(paint) if isinstance(paint, str) else paint)
