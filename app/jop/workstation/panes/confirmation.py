"""The pane in which a documented command is confirmed (TS 3.6)."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QFormLayout, QFrame, QScrollArea, QWidget

from jop.protocol.actions import Abort, Confirm
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.states import PendingState
from jop.workstation.feed import Feed
from jop.workstation.interaction.modes import KEYS, Gesture
from jop.workstation.panes.bottom_bars import TimeBar
from jop.workstation.widgets import button, column, fill, label, row
from jop.workstation.wording import free_text, help_text, obstacle_text, target_text

SEQUENCE = "asdf"
MAX_TYPED = 8


class ConfirmationPane(QFrame):
    """Shows the pending command with its unmet conditions, and takes `asdf` to confirm it.

    It gets its keys from the station's view, so that the diagram stays workable meanwhile.
    """

    answered = Signal(object, object)
    """The Confirm or Abort, and the order that it is about."""
    remarked = Signal(str)
    keyboard_wanted = Signal()
    """The keys should go to the station's view: the pane has opened, or closes with the focus."""
    key_pressed = Signal(object)

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self.setObjectName("confirmation")
        self._feed = feed
        self._shown: PendingState | None = None
        self._ours = False
        self.setAccessibleName(self.tr("Confirmation of a documented command"))
        self.title, self.prompt = label(tone="documented"), label(wrap=True)
        self.station, self.function, self.element = (label(tone="strong", wrap=True) for _ in "123")
        self.conditions = label(tone="notable", wrap=True)
        self.conditions.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.typed = label(tone="typed")
        self.typed.setFixedWidth(110)
        self.typed.setAccessibleName(self.tr("Typed so far"))
        self.time = TimeBar()
        self.abort_button = button(self.tr("Abort (Esc)"))
        self.abort_button.clicked.connect(self.abort)
        self.other_text = label(tone="strong", wrap=True)
        self._list = _List(self.conditions)
        self._lay_out()
        feed.ticked.connect(self._refresh)
        feed.link_or_control_changed.connect(self._refresh)
        self.hide()
        self._refresh()

    def take_key(self, event: QKeyEvent) -> bool:
        """Acts on a key, and says whether it did. Enter is the diagram's until text is typed."""
        if not self._ours:
            return False
        typed, letter = self.typed.text(), event.text()
        if KEYS.get(event.key()) is Gesture.PICK and typed:
            self._submit(typed)
        elif event.key() == Qt.Key.Key_Backspace:
            self.typed.setText(typed[:-1])
        elif letter.isalnum():
            self.typed.setText((typed + letter.lower())[:MAX_TYPED])
        else:
            return False
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.key_pressed.emit(event)

    def abort(self) -> None:
        if self._ours and self._shown:
            self.answered.emit(Abort(self._shown.number), self._shown.order)

    def _submit(self, typed: str) -> None:
        self.typed.clear()
        if typed != SEQUENCE:
            self.remarked.emit(self.tr("Not confirmed: type exactly asdf, then press Enter."))
        elif shown := self._shown:
            self.answered.emit(Confirm(shown.number, shown.revision), shown.order)

    def _lay_out(self) -> None:
        form = QFormLayout(horizontalSpacing=12, verticalSpacing=3)
        form.addRow(label(self.tr("Station"), "dim"), self.station)
        form.addRow(label(self.tr("Function"), "dim"), self.function)
        form.addRow(label(self.tr("Element"), "dim"), self.element)
        entry = row(self.prompt, self.typed, self.abort_button, grow=0)
        left = column(self.title, form, QWidget(), entry, grow=2, gap=3)
        caption = label(self.tr("Unmet conditions"), "dim")
        self._list.setAccessibleName(caption.text())
        heading = row(caption, self.time, grow=1, gap=24)
        right = column(self.other_text, heading, self._list, grow=2, gap=3)
        halves = row(left, right, gap=24)
        halves.setStretch(0, 5)
        halves.setStretch(1, 6)
        fill(self, halves, 10, 4)

    def _refresh(self) -> None:
        before, ours_before, pending = self._shown, self._ours, self._feed.pending
        self._shown, self._ours = pending, self._feed.confirming
        if _version(before) != _version(pending):
            if self.typed.text() and before and pending:
                self.remarked.emit(self.tr("The list has changed. Read it, and type asdf again."))
            self.typed.clear()
        if pending:
            self._show(pending)
        elif before and ours_before:
            lapsed = self.tr("{command} no longer awaits confirmation.")
            self.remarked.emit(lapsed.format(command=before.order.name))
        has_focus = self._list.hasFocus() or self.abort_button.hasFocus()
        if (has_focus and not pending) or (self._ours and not ours_before):
            self.keyboard_wanted.emit()
        self.setVisible(pending is not None)

    def _show(self, pending: PendingState) -> None:
        feed, order = self._feed, pending.order
        title, function = self._heading(order.name)
        self.title.setText(title.format(number=pending.number, train=train_named(order)))
        self.station.setText(feed.name)
        self.function.setText(f"{order.name} – {function}")
        other = free_text(order) if order.name == ORDER_V else ""
        self.other_text.setText(self.tr("Other text: {text}").format(text=other))
        self.other_text.setVisible(bool(other))
        self.element.setText(target_text(feed, order))
        self._show_conditions([obstacle_text(feed, each) for each in pending.conditions])
        self.time.show_time(self.tr("Time left"), pending.asked, pending.expires, feed.clock.now)
        elsewhere = self.tr("Awaits confirmation by {name}").format(name=pending.operator.name)
        self.prompt.setVisible(not feed.recorded)
        self.prompt.setText(self.tr("To confirm, type asdf and Enter") if self._ours else elsewhere)
        self.typed.setVisible(self._ours)
        self.abort_button.setVisible(self._ours)

    def _heading(self, command: str) -> tuple[str, str]:
        """The title, and what the command does. A written order reads as the driver's form."""
        if command == ORDER_V:
            title = self.tr("Order V no. {number} for train {train}")
            return title, self.tr("Pass this signal at stop")
        if command == ORDER_OP:
            title = self.tr("Order Op no. {number} for train {train}")
            return title, self.tr("Approach the crossing with special caution")
        return self.tr("DOCUMENTED COMMAND No. {number}"), help_text(command)

    def _show_conditions(self, texts: list[str]) -> None:
        lines = [f"{number:2}. {text}" for number, text in enumerate(texts, 1)]
        end = self.tr("end of the list") if lines else self.tr("none; end of the list")
        self.conditions.setText("\n".join([*lines, f"─── {end} ───"]))
        self._list.updateGeometry()


class _List(QScrollArea):
    """The list of conditions: as high as its text where there is room, or else scrolling."""

    def __init__(self, text: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._text = text
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setWidget(text)

    def sizeHint(self) -> QSize:
        return QSize(0, self._text.heightForWidth(self.width() - 2) + 4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.updateGeometry()


def _version(pending: PendingState | None) -> tuple[int, int] | None:
    return (pending.number, pending.revision) if pending else None
