"""Aims the mouse at a widget through its top-level window, and scrolls by the wheel."""

from collections.abc import Callable
from math import ceil, copysign

from PySide6.QtCore import QPoint, QPointF, QRect
from PySide6.QtGui import QWindow
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractScrollArea,
    QApplication,
    QWidget,
)

from jop.script.gui import screen
from jop.script.runner import WindowError

NOTCH = 120
"""One step of the wheel, in Qt's units."""
MOST_MOVES = 100
"""Turns of the wheel or drags, after which a place counts as out of reach."""


def aim(widget: QWidget, place: QPoint, what: str) -> tuple[QWindow, QPoint]:
    """Turns a place in a widget into one in its window, if the mouse reaches the widget there."""
    window = widget.window()
    if not screen.unclipped(widget).contains(place):
        raise WindowError(f"{what} is out of view")
    if not widget.isEnabled():
        raise WindowError(f"{what} is disabled")
    require_unblocked(window, what)
    place = widget.mapTo(window, place)
    hit = QWidget.mouseGrabber() or window.childAt(place) or window
    scrolled = isinstance(widget.parentWidget(), QAbstractScrollArea) and widget.isAncestorOf(hit)
    if hit is not widget and not scrolled:
        raise WindowError(f"the mouse does not reach {what}: {screen.described(hit)} takes it")
    return window.windowHandle(), place


def require_unblocked(window: QWidget, what: str) -> None:
    blocker = QApplication.activePopupWidget() or QApplication.activeModalWidget()
    if blocker and blocker is not window:
        raise WindowError(f"{what} takes no input while {screen.described(blocker)} is open")


def turn_wheel(widget: QWidget, place: QPoint, turn: QPoint, what: str) -> None:
    window, place = aim(widget, place, what)
    QTest.wheelEvent(window, QPointF(place), turn)
    screen.finish_painting()


def scroll_to(widget: QWidget, box: Callable[[], QRect], what: str) -> None:
    """Turns the wheel until a box of the widget is in view, or as much of its top as fits."""
    area: QWidget | None = widget.parentWidget()
    while area and not isinstance(area, QAbstractScrollArea):
        area = None if area.isWindow() else area.parentWidget()
    if not isinstance(area, QAbstractScrollArea):
        return
    viewport, bars = area.viewport(), (area.horizontalScrollBar(), area.verticalScrollBar())
    by_items = isinstance(area, QAbstractItemView) and (
        area.verticalScrollMode() == QAbstractItemView.ScrollMode.ScrollPerItem
    )
    for upright, bar in enumerate(bars):
        for _ in range(MOST_MOVES):
            room = screen.unclipped(viewport)
            place = box().translated(widget.mapTo(viewport, QPoint()))
            start, end = place.topLeft() - room.topLeft(), place.bottomRight() - room.bottomRight()
            ahead, beyond = (start.y(), end.y()) if upright else (start.x(), end.x())
            way, before = min(ahead, max(0, beyond)), bar.value()
            if not way or before == (bar.maximum() if way > 0 else bar.minimum()):
                break
            step = place.height() if by_items and upright else bar.singleStep()
            notch = max(1, step * QApplication.wheelScrollLines())
            turn = -int(copysign(ceil(max(abs(way), step * by_items) * NOTCH / notch), way))
            turn_wheel(
                viewport, room.center(), QPoint(0, turn) if upright else QPoint(turn, 0), what
            )
            if bar.value() == before:
                break
