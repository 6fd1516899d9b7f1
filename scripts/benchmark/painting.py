"""Painting a large station, beside the same shapes as plain items of a QGraphicsScene."""

from collections.abc import Callable
from itertools import cycle
from math import ceil
from pathlib import Path
from statistics import median

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView, QWidget

from jop.loading import find_station, load_station
from jop.protocol.diagram import Box, Diagram
from jop.protocol.terms import STATION as OFFICE
from jop.station.build import build_station
from jop.station.drawing import draw
from jop.workstation import theme
from jop.workstation.application import application
from jop.workstation.diagram.camera import Camera, Scale
from jop.workstation.diagram.looks import Situation
from jop.workstation.diagram.marks import Form, Mark
from jop.workstation.diagram.painter import LEAST_FONT, fitting_font
from jop.workstation.diagram.scene import Scene, rest_states
from jop.workstation.diagram.view import DiagramView

from .figures import Reading
from .lines import line_of
from .timing import FULL_HD, STATION, elapsed, rounds

ELEMENTS = 2000
_ABREAST = 5
"""Fills a wide screen best."""


def repaint(_folder: Path, effort: float) -> Reading:
    return _compare(effort, lambda _view: None, "From the cached pixmap")


def redraw(_folder: Path, effort: float) -> Reading:
    zooms = cycle((0.999, 1.0))

    def zoom(view: DiagramView) -> None:
        view.zoom = next(zooms)

    return _compare(effort, zoom, "With no pixmap, as on zooming")


def _compare(effort: float, prepare: Callable[[DiagramView], None], how: str) -> Reading:
    application()
    diagram = _large_diagram()
    view, plain = DiagramView(), _plain_view(diagram)
    view.set_diagram(diagram)
    view.set_states(rest_states(diagram))
    view.set_live(True)
    ours, bare = [], []
    for widget in (view, plain):
        _show(widget)
    for _ in rounds(40, effort):
        prepare(view)
        ours.append(elapsed(view.repaint))
        bare.append(elapsed(plain.viewport().repaint))
    note = f"{how}; {len(diagram.shapes):,} elements, {len(plain.items()):,} shapes"
    return Reading(1000 * median(ours), 1000 * median(bare), note)


def _large_diagram() -> Diagram:
    station = load_station(find_station(STATION))
    each = len(draw(station).shapes.keys() - {OFFICE})
    return draw(build_station(line_of(station.spec, ceil(ELEMENTS / each), _ABREAST)))


def _show(widget: QWidget) -> None:
    widget.setWindowFlag(Qt.WindowType.FramelessWindowHint)
    widget.setFixedSize(*FULL_HD)
    widget.show()
    if not QTest.qWaitForWindowExposed(widget):
        raise TimeoutError("The window has not appeared")
    QTest.qWait(100)


def _plain_view(diagram: Diagram) -> QGraphicsView:
    camera, scene = Camera(), Scene(diagram, Situation(live=True))
    camera.frame(diagram.bounds)
    camera.resize(*FULL_HD, 1)
    scene.take_states(rest_states(diagram).values())
    view = QGraphicsView()
    items = QGraphicsScene(0, 0, *FULL_HD, view)
    items.setBackgroundBrush(QColor(theme.GROUND))
    for mark in scene.marks_in(diagram.bounds):
        _add_item(items, mark, camera.scale)
    view.setScene(items)
    view.setFrameShape(QFrame.Shape.NoFrame)
    view.setRenderHint(QPainter.RenderHint.Antialiasing)
    return view


def _add_item(items: QGraphicsScene, mark: Mark, scale: Scale) -> None:
    """Qt's own item classes, which paint with no call into Python."""
    colour, no_pen = QColor(mark.colour), QPen(Qt.PenStyle.NoPen)
    pen = QPen(colour, scale.weight(mark.width))
    outline = QPolygonF([QPointF(*scale.pixel(point)) for point in mark.points])
    box = QRectF(scale.rect(Box.spanning(*mark.points)))
    match mark.form:
        case Form.STROKE | Form.DASHES:
            path = QPainterPath()
            path.addPolygon(outline.translated(0.5, 0.5))
            pen.setStyle(Qt.PenStyle.DashLine if mark.form is Form.DASHES else pen.style())
            items.addPath(path, pen)
        case Form.POLYGON:
            items.addPolygon(outline, no_pen, colour)
        case Form.BLOCK:
            items.addRect(box, no_pen, colour)
        case Form.DISC:
            items.addEllipse(box, no_pen, colour)
        case Form.RING:
            items.addEllipse(box, pen)
        case Form.TEXT if fitting_font(scale).pixelSize() >= LEAST_FONT:
            text = items.addSimpleText(mark.text, fitting_font(scale, mark.face))
            text.setBrush(colour)
            text.setPos(box.topLeft())
