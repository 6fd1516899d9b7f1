"""A view of a station, with ways to change its states and to look at its pixels."""

from collections import Counter

from msgspec.structs import replace
from PySide6.QtCore import QRect
from PySide6.QtGui import QColor
from tests.station.drawing.plans import yard

from jop.protocol.diagram import Box
from jop.station.drawing import draw
from jop.workstation.diagram.scene import rest_states
from jop.workstation.diagram.view import DiagramView


def colours_of(image):
    counts = Counter(image.constBits().cast("I"))
    return {QColor(rgb).name(): count for rgb, count in counts.most_common()}


class Stage:
    def __init__(self, qtbot, station=None):
        self.diagram = draw(station or yard())
        self.states = rest_states(self.diagram)
        self.view = DiagramView()
        qtbot.addWidget(self.view)
        self.view.resize(1366, 640)
        self.view.set_diagram(self.diagram)
        self.view.set_states(self.states)
        # With a picture in the cache, every test also tries the painting of changes.
        self.picture()

    def change(self, element, **fields):
        self.states[element] = replace(self.states[element], **fields)
        self.view.update_states([self.states[element]], [])

    def picture(self):
        return self.view.grab().toImage()

    def at(self, x, y):
        return (
            self.view.grab(QRect(*self.view.pos_of((x, y)).toTuple(), 1, 1))
            .toImage()
            .pixelColor(0, 0)
            .name()
        )

    def within(self, box):
        """How many pixels of each colour a box has."""
        area = QRect(self.view.pos_of(box[:2]), self.view.pos_of(box[2:]))
        return colours_of(self.view.grab(area).toImage())

    def cell(self, x, y):
        return self.within(Box.around((x, y), 0.9, 0.9))

    def name(self, element):
        return self.within(self.diagram.shapes[element].captions[0].box)
