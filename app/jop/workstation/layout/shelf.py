"""Docks, and the shelves whose height they share. Nothing on a shelf can change its size."""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import column, fill, label

GAP = 2


class Area(Enum):
    BELOW = auto()
    BESIDE = auto()


class Claim(NamedTuple):
    """Where a dock lies, and what it asks of its shelf."""

    area: Area
    rank: int
    """Its place from the top."""
    least: int
    """The height below which it cannot be read."""
    most: float = 0
    """The share of the shelf up to which it grows with its content; with 1, beyond it too."""
    weight: int = 0
    """Its part of the room that is left over."""
    gives_way: bool = False
    """Whether it goes out of sight when the others leave it less than `least`."""
    keeps_shelf: bool = True
    """Whether its shelf stays in the window for it, even while it is closed."""


class Dock(QWidget):
    """A pane's place on a shelf. It is shown by its shelf, or by a window of its own."""

    changed = Signal()
    """It has been opened, closed or asked for."""

    def __init__(
        self,
        name: str,
        title: str,
        body: QWidget,
        claim: Claim,
        content: Callable[[int], int] | None = None,
    ) -> None:
        """`content` gives the height that a width calls for; by default the body's own hint."""
        super().__init__()
        self.name, self.title, self.claim = name, title, claim
        self.height_for = content or (lambda width: height_for(body, width))
        self.is_open = True
        self.setAccessibleName(title)
        fill(self, column(body))

    def set_open(self, is_open: bool) -> None:
        """Opens or closes it. Of those that give way, the one opened last does so last."""
        self.is_open = is_open
        self.changed.emit()


class StationPage(QWidget):
    """One station's pane, or while that is hidden the words that say what comes here."""

    changed = Signal()

    def __init__(self, pane: QWidget, idle_text: str) -> None:
        super().__init__()
        self.pane, self._idle = pane, label(idle_text, "dim", wrap=True)
        self._idle.setAlignment(Qt.AlignmentFlag.AlignCenter)
        is_hidden = pane.isHidden() and pane.testAttribute(
            Qt.WidgetAttribute.WA_WState_ExplicitShowHide
        )
        fill(self, column(pane, self._idle))
        pane.setHidden(is_hidden)
        self._idle.setVisible(is_hidden)
        pane.installEventFilter(self)

    def eventFilter(self, _pane: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent):
            self._idle.setVisible(self.pane.isHidden())
            self.changed.emit()
        return False


class StationDock(Dock):
    """A dock with a pane for each station. It is open while the current station's is shown."""

    def __init__(self, name: str, title: str, idle_text: str, claim: Claim) -> None:
        body = QWidget()
        super().__init__(name, title, body, claim, self._height_of_pane)
        self._stack, self._idle_text = QStackedLayout(body), idle_text
        self._stack.addWidget(StationPage(_hidden(), idle_text))
        self.pages: dict[StationView, StationPage] = {}
        self._current: StationView | None = None
        self.is_open = False

    def put(self, view: StationView, pane: QWidget) -> None:
        self.pages[view] = page = StationPage(pane, self._idle_text)
        page.changed.connect(self._follow)
        self.take_back(view)

    def lend(self, view: StationView) -> StationPage:
        """Gives up a station's page, for a window of that station's own."""
        self._stack.removeWidget(self.pages[view])
        self._follow()
        return self.pages[view]

    def take_back(self, view: StationView) -> None:
        self._stack.addWidget(self.pages[view])
        self._follow()

    def turn_to(self, view: StationView) -> None:
        self._current = view
        self._follow()

    def _follow(self) -> None:
        page = self.pages.get(self._current) if self._current else None
        index = max(0, self._stack.indexOf(page)) if page else 0
        self._stack.setCurrentIndex(index)
        self.set_open(bool(page and index and not page.pane.isHidden()))

    def _height_of_pane(self, width: int) -> int:
        page = self._stack.currentWidget()
        return height_for(page.pane, width) if isinstance(page, StationPage) else 0


class Shelf(QWidget):
    """Docks above one another. It has no layout, so no content can push at its edges."""

    def __init__(self) -> None:
        super().__init__()
        self.docks: list[Dock] = []
        """In the order in which their claims are met."""

    def put(self, dock: Dock) -> None:
        """Adds a dock, or puts one that is here ahead of the others that give way."""
        others = [each for each in self.docks if each is not dock]
        steady = sum(not each.claim.gives_way for each in others)
        if dock.claim.gives_way or dock not in self.docks:
            self.docks = [*others[:steady], dock, *others[steady:]]
        if dock.parentWidget() is not self:
            dock.setParent(self)

    def remove(self, dock: Dock) -> None:
        self.docks.remove(dock)

    def arrange(self) -> None:
        opened = [dock for dock in self.docks if dock.is_open]
        asked = [(d.claim, d.height_for(self.width()) if d.claim.most else 0) for d in opened]
        heights = dict(zip(opened, share(self.height(), asked), strict=True))
        top = max(0, self.height() + GAP - sum(each + GAP for each in heights.values() if each))
        for dock in sorted(self.docks, key=lambda dock: dock.claim.rank):
            if height := heights.get(dock, 0):
                dock.setGeometry(0, top, self.width(), height)
                top += height + GAP
            dock.setVisible(height > 0)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.arrange()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.arrange()
        return super().event(event)


def share(room: int, asked: Sequence[tuple[Claim, int]]) -> list[int]:
    """Divides a height between claims, each with the height of its content. 0 is out of sight.

    Those that never give way get their least, and then what their content needs, in their order.
    The others follow while they fit, and what is left goes by weight, or else to more content.
    """
    heights = [0 if claim.gives_way else claim.least for claim, _ in asked]
    left = room + GAP - sum(height + GAP for height in heights if height)
    for index, (claim, content) in enumerate(asked):
        if not claim.gives_way:
            more = max(0, min(min(content, round(claim.most * room)) - claim.least, left))
            heights[index] += more
            left -= more
        elif claim.least + GAP <= left:
            heights[index] = claim.least
            left -= claim.least + GAP
    shown = [index for index, height in enumerate(heights) if height]
    takers = {index: asked[index][0].weight for index in shown if asked[index][0].weight}
    for index in () if takers else shown:
        claim, content = asked[index]
        more = left if claim.most == 1 else max(0, min(content - heights[index], left))
        heights[index] += more
        left -= more
    while takers:
        whole = sum(takers.values())
        index, weight = takers.popitem()
        heights[index] += (more := left * weight // whole)
        left -= more
    return heights


def height_for(widget: QWidget, width: int) -> int:
    """The height at which a widget of that width shows all that it holds."""
    if widget.hasHeightForWidth():
        return widget.heightForWidth(width)
    return widget.sizeHint().height()


def _hidden() -> QWidget:
    widget = QWidget()
    widget.hide()
    return widget
