"""The picture of a station at rest, as the bytes of a PNG or an SVG file."""

from collections.abc import Callable

from PySide6.QtCore import QBuffer, QRect
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from jop.protocol.diagram import Diagram
from jop.workstation.diagram.camera import Scale, fitting_cell
from jop.workstation.diagram.looks import Situation
from jop.workstation.diagram.painter import paint_scene
from jop.workstation.diagram.scene import Scene, rest_states

_CELL = 16
_LARGEST = 16_000, 4_000
"""The largest picture, in pixels. A station that needs more is drawn with smaller cells."""


def _frame(diagram: Diagram) -> tuple[Scale, QRect]:
    bounds = diagram.bounds.grown(1, 1)
    cell = min(_CELL, fitting_cell(bounds, *_LARGEST))
    size = Scale(cell).size_of(bounds)
    return Scale.centred(cell, bounds.centre, *size), QRect(0, 0, *size)


def _paint(device: QPaintDevice, diagram: Diagram) -> None:
    scene = Scene(diagram, Situation(rest_states(diagram)))
    with QPainter(device) as painter:
        paint_scene(painter, scene, *_frame(diagram), lit=True)


def as_png(diagram: Diagram) -> bytes:
    image, buffer = QImage(_frame(diagram)[1].size(), QImage.Format.Format_RGB32), QBuffer()
    _paint(image, diagram)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def as_svg(diagram: Diagram) -> bytes:
    (_, area), svg, buffer = _frame(diagram), QSvgGenerator(), QBuffer()
    svg.setOutputDevice(buffer)
    svg.setSize(area.size())
    svg.setViewBox(area)
    svg.setTitle(diagram.name)
    _paint(svg, diagram)
    return bytes(buffer.data().data())


FORMATS: dict[str, Callable[[Diagram], bytes]] = {".png": as_png, ".svg": as_svg}
"""The encoder for each suffix of a file's name. They need a QGuiApplication."""
