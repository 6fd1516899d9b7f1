"""EZ: the window in which the routes of the command stack are removed and put in order."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QListWidget, QWidget

from jop.protocol.actions import Order, StackEntry
from jop.protocol.commands import ADVANCE_QUEUED, REMOVE_QUEUED
from jop.protocol.states import StationState
from jop.protocol.terms import STATION
from jop.workstation.feed import Feed
from jop.workstation.placing import present_beside
from jop.workstation.refusals import refusal_text
from jop.workstation.widgets import column, fill, label, push_button, row, set_tone
from jop.workstation.wording import target_text

EDITOR = "EZ"
SIZE, LEAST_SIZE = QSize(640, 300), QSize(480, 130)


class StackEditor(QDialog):
    """Lists the stack as the station has it. It changes nothing itself, but emits orders."""

    ordered = Signal(object)

    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed = feed
        self._stack: Sequence[Order] = ()
        self._landing: tuple[list[Order], int] | None = None
        """The stack that the last move is to make, and the moved route's row in it."""
        self.routes, self.waiting = QListWidget(), label(wrap=True)
        self.routes.setAccessibleName(self.tr("Command stack"))
        self.earlier = push_button(self.tr("Earlier (Ctrl+↑)"), lambda: self._move(-1))
        self.later = push_button(self.tr("Later (Ctrl+↓)"), lambda: self._move(1))
        self.remove = push_button(self.tr("Remove (Del)"), self._remove)
        self.close_button = push_button(self.tr("Close (Esc)"), self.close)
        keys = {self.earlier: "Ctrl+Up", self.later: "Ctrl+Down", self.remove: "Del"}
        for each, key in keys.items():
            shortcut = QShortcut(QKeySequence(key), self, each.click)
            shortcut.setAutoRepeat(False)
        buttons = column(*keys, QWidget(), self.close_button, grow=len(keys), gap=3)
        fill(self, row(column(self.routes, self.waiting, grow=0, gap=3), buttons, grow=0), 6, 6)
        self.setMinimumSize(LEAST_SIZE)
        self.routes.itemSelectionChanged.connect(self._enable)
        feed.ticked.connect(self._follow)
        feed.link_or_control_changed.connect(self._follow)

    def open(self) -> None:
        title = self.tr("Command stack")
        self.setWindowTitle(f"{EDITOR} {title} – {self._feed.name}")
        self._refresh()
        self.routes.setCurrentRow(0)
        present_beside(self, SIZE)
        self.routes.setFocus(Qt.FocusReason.OtherFocusReason)

    @property
    def _chosen(self) -> int | None:
        return self.routes.currentRow() if self.routes.selectedItems() else None

    def _follow(self) -> None:
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        feed, state = self._feed, self._feed.states.get(STATION)
        if not feed.live or not isinstance(state, StationState):
            self._list(())
            self._tell(self.tr("The stack is not known."), "stale")
        elif not state.stack:
            self._list(())
            advice = self.tr("The stack is empty. After VZ, the routes that you choose go into it.")
            self._tell(self.tr("The stack is empty.") if state.queueing else advice, "dim")
        else:
            self._list(state.stack)
            waits = self.tr("The first route waits: {obstacles}")
            self._tell(waits.format(obstacles=refusal_text(feed, state.waiting)), "notable")
        self._enable()

    def _tell(self, text: str, tone: str) -> None:
        self.waiting.setText(text)
        set_tone(self.waiting, tone)

    def _list(self, stack: Sequence[Order]) -> None:
        """Lists the routes. The choice follows its route, and never slips onto another."""
        if stack == self._stack:
            return
        chosen = self._row_in(stack)
        self._stack, self._landing = stack, None
        self.routes.clear()
        for place, order in enumerate(stack, 1):
            self.routes.addItem(f"{place:2}. {order.name} {target_text(self._feed, order)}")
        if chosen is not None:
            self.routes.setCurrentRow(chosen)

    def _row_in(self, stack: Sequence[Order]) -> int | None:
        """The row that the chosen route has in the stack as it is now, if it is still there."""
        if (chosen := self._chosen) is None:
            return None
        if self._landing and self._landing[0] == list(stack):
            return self._landing[1]
        for old, new, length in SequenceMatcher(None, self._stack, stack).get_matching_blocks():
            if old <= chosen < old + length:
                return chosen - old + new
        return None

    def _enable(self) -> None:
        chosen = self._chosen if self._feed.commandable else None
        self.remove.setEnabled(chosen is not None)
        self.earlier.setEnabled(chosen is not None and chosen > 0)
        self.later.setEnabled(chosen is not None and chosen < len(self._stack) - 1)

    def _move(self, by: int) -> None:
        """Moves the chosen route. One goes later by the next one's going earlier."""
        if (chosen := self._chosen) is not None:
            moved = list(self._stack)
            moved.insert(chosen + by, moved.pop(chosen))
            self._landing = moved, chosen + by
            self._give(ADVANCE_QUEUED, max(chosen, chosen + by))

    def _remove(self) -> None:
        if (chosen := self._chosen) is not None:
            self.routes.clearSelection()
            self._give(REMOVE_QUEUED, chosen)

    def _give(self, command: str, index: int) -> None:
        entry = StackEntry.of(self._stack[index], index + 1, len(self._stack))
        self.ordered.emit(Order(command, STATION, entry=entry))
