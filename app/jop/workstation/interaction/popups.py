"""The boxes that open over the diagram: an element's menu and a note's editor."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QListWidget, QListWidgetItem, QWidget

from jop.protocol.actions import MAX_NOTE
from jop.workstation import theme
from jop.workstation.interaction.modes import KEYS, Gesture
from jop.workstation.placing import area_of
from jop.workstation.widgets import column, fill, label, set_tone

STATUS = "STAV?"

CLEARANCE = 14
"""A popup's distance from the pointer, so that a second click does not land on an item."""
_ON_THE_POINTER = 1_000_000
_RULE_HEIGHT = 5


class MenuEntry(NamedTuple):
    """A line of a menu."""

    text: str
    help: str
    choose: Callable[[], None]
    documented: bool = False
    group: str = "windows"
    about: frozenset[str] = frozenset()
    """The sections that are marked while the cursor is on it."""


class Anchor(NamedTuple):
    """Where a popup is asked for, and what it is to leave in view, on its ground."""

    point: QPoint
    kept: Sequence[QRect] = ()

    def place(self, size: QSize, room: QSize) -> QRect:
        """Finds the place in the room that covers least of what is kept, and is near the point."""
        (x, y), width, height = (self.point.x(), self.point.y()), size.width(), size.height()
        pointer = QRect(x - CLEARANCE, y - CLEARANCE, 2 * CLEARANCE, 2 * CLEARANCE)
        kept = (pointer, *self.kept)
        lefts = [left for each in kept for left in (each.right() + 1, each.left() - width)]
        tops = [top for each in kept for top in (each.bottom() + 1, each.top() - height)]
        places = (
            QRect(QPoint(_within(left, room.width() - width), top), size)
            for top in (_within(top, room.height() - height) for top in (pointer.top(), *tops))
            for left in lefts
        )

        def cost(place: QRect) -> int:
            """The way grows dear faster than the cover, since STUJ must stay in reach."""
            across = max(place.left() - x, 0, x - place.right() - 1)
            down = max(place.top() - y, 0, y - place.bottom() - 1)
            covered = sum(area_of(place & each) for each in kept)
            return (
                covered + (across + down) ** 2 // 4 + _ON_THE_POINTER * place.contains(self.point)
            )

        return min(places, key=cost)


def _within(value: int, most: int) -> int:
    return max(0, min(value, most))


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

    def _show_beside(self, anchor: Anchor, body_height: int) -> None:
        texts = sum(part.heightForWidth(self.width() - 2) for part in (self.header, self.help))
        size = QSize(self.width(), min(body_height + texts + 2, self._ground.height()))
        self.setGeometry(anchor.place(size, self._ground.size()))
        self.show()
        self.raise_()


class ElementMenu(Popup):
    """An element's menu. Its items are fixed when it opens, so none moves under the pointer."""

    chosen = Signal(object)
    pointed = Signal(object)
    """The sections that the row under the cursor is about."""

    def __init__(self, ground: QWidget) -> None:
        self.items = _Items()
        super().__init__(ground, self.items, 280)
        self._entries: dict[int, MenuEntry] = {}
        """By row. The rows between them are rules."""
        self.setAccessibleName(self.tr("Element's menu"))
        self.items.setAccessibleName(self.tr("Commands"))
        self.items.itemEntered.connect(self._point_at)
        self.items.itemClicked.connect(self.choose)
        self.items.currentRowChanged.connect(self._spell_out)

    def open(self, header: str, entries: Sequence[MenuEntry], anchor: Anchor) -> None:
        """Lists the entries group by group, in the order in which the groups first appear."""
        self.items.clear()
        self._entries = {}
        self.header.setText(header)
        for group in dict.fromkeys(entry.group for entry in entries):
            if self._entries:
                self.items.add_rule()
            for entry in (each for each in entries if each.group == group):
                self._entries[self.items.count()] = entry
                self.items.add_entry(entry)
        self.help.setText("\n\n")
        self.help.setFixedHeight(self.help.sizeHint().height())
        rules = (self.items.count() - len(entries)) * _RULE_HEIGHT
        self._show_beside(anchor, self.items.sizeHintForRow(0) * len(entries) + rules + 4)
        self.items.setCurrentRow(0)

    def step(self, by: int) -> None:
        rows = list(self._entries)
        self.items.setCurrentRow(rows[(rows.index(self.items.currentRow()) + by) % len(rows)])

    def choose(self) -> None:
        self.chosen.emit(self._entries[self.items.currentRow()])

    def _point_at(self, item: QListWidgetItem) -> None:
        if self.items.row(item) in self._entries:
            self.items.setCurrentItem(item)

    def _spell_out(self, row: int) -> None:
        if entry := self._entries.get(row):
            set_tone(self.items, "red-line" if entry.documented else "")
            remark = self.tr("(documented)") if entry.documented else ""
            self.help.setText(f"{entry.help} {remark}".strip())
            self.pointed.emit(entry.about)


class _Items(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def add_entry(self, entry: MenuEntry) -> None:
        item = QListWidgetItem(entry.text, self)
        item.setForeground(QColor(theme.DOCUMENTED if entry.documented else theme.MENU_TEXT))

    def add_rule(self) -> None:
        item, rule = QListWidgetItem(self), QFrame(frameShape=QFrame.Shape.HLine)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setSizeHint(QSize(0, _RULE_HEIGHT))
        rule.setStyleSheet(f"color: {theme.MID_GREY}")
        self.setItemWidget(item, rule)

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

    def open(self, header: str, text: str, anchor: Anchor) -> None:
        self.header.setText(header)
        self.line.setText(text)
        self.line.selectAll()
        self._show_beside(anchor, self.line.sizeHint().height())
        self.line.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Saves on Enter and cancels on Esc. It swallows other keys, or the diagram would act."""
        gesture = None if event.isAutoRepeat() else KEYS.get(event.key())
        if gesture is Gesture.PICK:
            self.written.emit(self.line.text().strip())
        elif gesture is Gesture.CANCEL:
            self.cancelled.emit()
