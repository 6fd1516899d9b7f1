"""What the desk's tests look at."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage

from jop.workstation import theme

PATIENCE = 20_000
CTRL = Qt.KeyboardModifier.ControlModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier


def menu_items(view):
    items = view.controller.menu.items
    return {item.text(): item for item in map(items.item, range(items.count())) if item.text()}


def shows_colour(widget, colour):
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    return QColor(colour).rgb() in memoryview(image.constBits()).cast("I")


def is_magenta(view):
    return shows_colour(view.diagram, theme.NO_LINK) and not shows_colour(view.diagram, theme.REST)
