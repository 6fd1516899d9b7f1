"""The boxes that open over the diagram: an element's menu, with its items, and a note's editor."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QListWidget, QListWidgetItem, QWidget

from jop.protocol.actions import MAX_NOTE, Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.states import ElementState, MenuItem
from jop.protocol.terms import STATION
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.interaction.modes import KEYS, Gesture
from jop.workstation.language import tr
from jop.workstation.widgets import column, fill, label, set_tone
from jop.workstation.wording import help_text, track_text

STATUS = "STAV?"

CLEARANCE = 14
"""A popup's distance from the pointer, so that a second click does not land on an item."""


class MenuEntry(NamedTuple):
    """A line of a menu."""

    text: str
    help: str
    choose: Callable[[], None]
    documented: bool = False


class Offer(NamedTuple):
    """A command that an element's menu offers, with its texts."""

    order: Order
    takes: Takes
    """What must still be asked of the operator."""
    text: str
    help: str


def offers(feed: Feed, element: str) -> Iterator[Offer]:
    if not feed.commandable:
        return
    if element == STATION:
        yield _control(feed)
    state = feed.states.get(element)
    for item in state.menu if isinstance(state, ElementState) else ():
        if item.name in COMMANDS:
            yield from _offers_of(element, item)


def item_text(order: Order) -> str:
    return f"{order.name} {track_text(order.track, order.direction)}".strip()


def without_route_text(command: str) -> str:
    return tr("{command} without a route").format(command=command)


def _offers_of(element: str, item: MenuItem) -> Iterator[Offer]:
    order = Order(item.name, element, track=item.track, direction=item.direction)
    takes, meaning = COMMANDS[item.name].takes, help_text(item.name)
    if takes is Takes.OPTIONAL_DESTINATION:
        routed = tr("{command}, over an emergency route").format(command=meaning)
        bare = tr("{command}, with no route locked").format(command=meaning)
        yield Offer(order, Takes.DESTINATION, item.name, routed)
        yield Offer(order, Takes.NOTHING, without_route_text(item.name), bare)
    else:
        yield Offer(order, takes, item_text(order), meaning)


def _control(feed: Feed) -> Offer:
    name = "MP" if feed.in_control else "DP"
    abandoned = name == "DP" and feed.control.holder and not feed.control.present
    meaning = tr("Take over from the desk that has gone") if abandoned else help_text(name)
    return Offer(Order(name, STATION), Takes.NOTHING, name, meaning)


class Popup(QFrame):
    """A box over the diagram, with a header, a body and a line of help.

    It is a child of the station's view and not a window, so that it grabs neither mouse nor keys.
    """

    cancelled = Signal()

    def __init__(self, ground: QWidget, body: QWidget, width: int) -> None:
        super().__init__(ground)
        self.setObjectName("popup")
        self._ground = ground
        self.header = label(tone="header", wrap=True)
        self.help = label(tone="help", wrap=True)
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        fill(self, column(self.header, body, self.help, grow=1), 1, 1)
        self.setFixedWidth(width)
        self.hide()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.cancelled.emit()

    def _show_beside(self, point: QPoint, body_height: int) -> None:
        texts = sum(part.heightForWidth(self.width() - 2) for part in (self.header, self.help))
        self.resize(self.width(), min(body_height + texts + 2, self._ground.height()))
        x = point.x() + CLEARANCE
        if x + self.width() > self._ground.width():
            x = point.x() - CLEARANCE - self.width()
        y = min(point.y() - CLEARANCE, self._ground.height() - self.height())
        self.move(max(0, x), max(0, y))
        self.show()
        self.raise_()


class ElementMenu(Popup):
    """An element's menu. Its items are fixed when it opens, so none moves under the pointer."""

    chosen = Signal(object)

    def __init__(self, ground: QWidget) -> None:
        self.items = _Items()
        super().__init__(ground, self.items, 280)
        self._entries: Sequence[MenuEntry] = ()
        self.setAccessibleName(self.tr("Element's menu"))
        self.items.setAccessibleName(self.tr("Commands"))
        self.items.itemEntered.connect(self.items.setCurrentItem)
        self.items.itemClicked.connect(self.choose)
        self.items.currentRowChanged.connect(self._spell_out)

    def open(self, header: str, entries: Sequence[MenuEntry], point: QPoint) -> None:
        self.items.clear()
        self._entries = entries
        self.header.setText(header)
        for entry in entries:
            item = QListWidgetItem(entry.text, self.items)
            item.setForeground(QColor(theme.DOCUMENTED if entry.documented else theme.MENU_TEXT))
        self.help.setText("\n\n")
        self.help.setFixedHeight(self.help.sizeHint().height())
        self._show_beside(point, self.items.sizeHintForRow(0) * len(entries) + 2)
        self.items.setCurrentRow(0)

    def step(self, by: int) -> None:
        self.items.setCurrentRow((self.items.currentRow() + by) % self.items.count())

    def choose(self) -> None:
        self.chosen.emit(self._entries[self.items.currentRow()])

    def _spell_out(self, row: int) -> None:
        if row >= 0:
            entry = self._entries[row]
            set_tone(self.items, "red-line" if entry.documented else "")
            remark = self.tr("(documented)") if entry.documented else ""
            self.help.setText(f"{entry.help} {remark}".strip())


class _Items(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Takes a left click, and leaves others to the popup, where a right click cancels."""
        if event.button() == Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        else:
            event.ignore()


class NoteEditor(Popup):
    """Asks for the text of a note or a possession."""

    written = Signal(str)

    def __init__(self, ground: QWidget) -> None:
        self.line = QLineEdit(maxLength=MAX_NOTE)
        super().__init__(ground, self.line, 460)
        self.line.setAccessibleName(self.tr("Text of the note or possession"))
        self.help.setText(self.tr("Enter saves, Esc cancels. Saving no text removes it."))

    def open(self, header: str, text: str, point: QPoint) -> None:
        self.header.setText(header)
        self.line.setText(text)
        self.line.selectAll()
        self._show_beside(point, self.line.sizeHint().height())
        self.line.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Saves on Enter and cancels on Esc. It swallows other keys, or the diagram would act."""
        gesture = None if event.isAutoRepeat() else KEYS.get(event.key())
        if gesture is Gesture.PICK:
            self.written.emit(self.line.text().strip())
        elif gesture is Gesture.CANCEL:
            self.cancelled.emit()
