"""Opens a side window where it covers nothing that the dispatcher must see, and keeps it so."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QEvent, QMargins, QObject, QPoint, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QWidget
from shiboken6 import isValid

from jop.workstation.widgets import present

KEPT_IN_VIEW = {
    "AlarmList": 1000,
    "ConfirmationPane": 1000,
    "DiagramView": 200,
    "MessageLine": 10,
    "TopBar": 10,
    "QMenuBar": 10,
    "GuidePane": 0.7,
    "CallList": 0.5,
}
"""The classes of the widgets to keep in view, each with the cost of covering one of its pixels.

They are named as in a style sheet, since they lie in the layers above. A pixel that the window
gives up of its own size costs 1.
"""
DECORATION = QMargins(2, 26, 2, 2)
"""A title bar and borders, whose true size is not known until the window is shown."""

_VITAL = min(KEPT_IN_VIEW[name] for name in ("AlarmList", "ConfirmationPane"))
_COMING_OR_GOING = (QEvent.Type.Show, QEvent.Type.Resize, QEvent.Type.Hide)


def present_beside(window: QWidget, size: QSize | None = None) -> None:
    """Shows a window above its parent's and clear of the diagram, the alarms and a confirmation.

    It gets `size`, or else the one that it first had, where there is room; never less than its
    minimum. Esc closes it. Once the user has moved it, it stays where it was put.
    """
    keeper = window.findChild(_Keeper, options=Qt.FindChildOption.FindDirectChildrenOnly)
    (keeper or _Keeper(window)).present(size)


def best_place(
    room: QRect, wanted: QSize, least: QSize, kept: Sequence[tuple[QRect, float]]
) -> QRect:
    """Finds the place in the room that costs least. Of equals it takes the lowest, then rightmost.

    `kept` has the areas to keep in view, each with the cost of covering a pixel.
    """

    def cost(place: QRect) -> tuple[float, int, int]:
        covered = sum(weight * area_of(place & area) for area, weight in kept)
        return covered - area_of(place), -place.bottom(), -place.right()

    areas = [area for area, _ in kept]
    across = [(each.x(), each.x() + each.width()) for each in (room, *areas)]
    down = [(each.y(), each.y() + each.height()) for each in (room, *areas)]
    rows = set(_spans(down, wanted.height(), least.height()))
    columns = set(_spans(across, wanted.width(), least.width()))
    return min((QRect(x, y, w, h) for x, w in columns for y, h in rows), key=cost)


def on_screen(widget: QWidget) -> QRect:
    return QRect(widget.mapToGlobal(QPoint()), widget.size())


def _spans(
    extents: Sequence[tuple[int, int]], wanted: int, least: int
) -> Iterator[tuple[int, int]]:
    """Gives the starts and lengths that touch an edge, within the first of the extents."""
    first, last = extents[0]
    edges = {min(max(edge, first), last) for extent in extents for edge in extent}
    for low in edges:
        for high in (edge for edge in edges if edge >= low):
            length = max(least, min(wanted, high - low))
            for start in (low, high - length):
                yield max(first, min(start, last - length)), length


def area_of(rect: QRect) -> int:
    return 0 if rect.isEmpty() else rect.width() * rect.height()


class _Keeper(QObject):
    """Places one window, and again when something that it must not cover appears or grows."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window, self._wanted = window, window.size()
        self._place: QRect | None = None
        """Where it was last put, with its decoration."""
        self._is_moved = self._has_dodged = False
        self._dodging = QTimer(self, singleShot=True, interval=0)
        self._dodging.timeout.connect(self._dodge)
        if not isinstance(window, QDialog):
            window.setWindowFlag(Qt.WindowType.Dialog)  # Such a window stays above its parent's.
        window.installEventFilter(self)

    def present(self, size: QSize | None) -> None:
        self._wanted, self._has_dodged = size or self._wanted, False
        self._put()
        present(self._window)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isValid(self._window):
            return False  # It is being destroyed, and hides on the way.
        if watched is not self._window:
            if event.type() in _COMING_OR_GOING and self._window.isVisible():
                self._dodging.start()
        elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return event.key() == Qt.Key.Key_Escape and self._window.close()
        return False

    def _dodge(self) -> None:
        """Gives way to the alarms or a confirmation, and comes back when they leave room."""
        frame = self._window.frameGeometry()
        vital = (area for area, weight in self._kept() if weight >= _VITAL)
        if self._window.isVisible() and (self._has_dodged or any(map(frame.intersects, vital))):
            self._has_dodged = True
            self._put()

    def _note_move(self) -> None:
        if self._place:
            way = self._window.pos() - self._place.topLeft()
            self._is_moved |= way.manhattanLength() > 2 * DECORATION.top()

    def _put(self) -> None:
        window, parent = self._window, self._window.parentWidget()
        self._note_move()
        if parent is None or self._is_moved:
            return
        window.ensurePolished()
        if layout := window.layout():
            layout.activate()
        main, room = parent.window(), parent.screen().availableGeometry()
        if main.width() > room.width() or main.height() > room.height():
            room = on_screen(main)
        wanted, least = (each.grownBy(DECORATION) for each in (self._wanted, window.minimumSize()))
        self._place = best_place(room, wanted, least, list(self._kept()))
        window.resize(self._place.size().shrunkBy(DECORATION))
        window.move(self._place.topLeft())

    def _kept(self) -> Iterator[tuple[QRect, float]]:
        """Gives what is to stay in view, the other side windows too, and watches what is vital."""
        main = self._window
        while owner := main.parentWidget():
            main = owner.window()
        for widget in main.findChildren(QWidget):
            weight = KEPT_IN_VIEW.get(widget.metaObject().className())
            if weight and not self._window.isAncestorOf(widget):
                if weight >= _VITAL:
                    widget.installEventFilter(self)
                if widget.isVisible():
                    yield on_screen(widget), weight
        for other in main.findChildren(_Keeper):
            if other is not self and other._window.isVisible():
                yield other._window.frameGeometry(), 2
