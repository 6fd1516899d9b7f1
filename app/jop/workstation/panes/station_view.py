"""One station, whole: it shows what its feed says, and sends it what the operator does."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Abort, Answer, Confirm, Order
from jop.protocol.diagram import Diagram
from jop.protocol.messages import RequestBody
from jop.protocol.states import State, StationState
from jop.protocol.terms import STATION, Result
from jop.wording.orders import removal_text
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import Feed
from jop.workstation.interaction.controller import Controller
from jop.workstation.interaction.modes import ARROWS, KEYS, Gesture, Idle, InMenu, hint, of_click
from jop.workstation.interaction.notices import Notices
from jop.workstation.panes.bottom_bars import (
    BottomBars,
    HintLine,
    MessageLine,
    StackStrip,
    TimerBars,
)
from jop.workstation.panes.confirmation import ConfirmationPane
from jop.workstation.panes.top_bar import TopBar
from jop.workstation.widgets import column, fill, label, set_tone
from jop.workstation.wording import target_text

if TYPE_CHECKING:
    from jop.workstation.status import StatusWindow

LOW = 380
"""The height below which the diagram needs the room of the hint's own row."""
QUEUED = ("VC", "PC")
"""The commands that go to the stack after VZ."""
STRIDE = 5
"""The cells that the cursor moves with Shift."""


class StationView(QWidget):
    """The diagram between its bars, joined to one feed.

    Its confirmation `pane` lies under the bars until a window gives it a place elsewhere.
    """

    def __init__(self, feed: Feed, zooms: dict[str, float]) -> None:
        """`zooms` holds the zoom to start with, by the station's name."""
        super().__init__()
        self.feed = feed
        self._zooms = zooms
        self._drawn: Diagram | None = None
        self._status: StatusWindow | None = None
        self.top, self.diagram, self.timers = TopBar(feed), DiagramView(), TimerBars(feed)
        self.pane, self.message, self.hint = ConfirmationPane(feed), MessageLine(feed), HintLine()
        self.controller = Controller(feed, self.diagram, self)
        self.placeholder = label()
        set_tone(self.placeholder, "placeholder")
        fill(self.diagram, column(self.placeholder))
        self.setFocusProxy(self.diagram)
        self.stack = StackStrip(feed, self)
        self.bars = bars = BottomBars(self.timers, self.stack, self.message, self.hint)
        self.controller.mode_changed.connect(bars.bring_hint_back)
        feed.link_or_control_changed.connect(bars.bring_hint_back)
        fill(self, column(self.top, self.diagram, bars, self.pane, grow=1))
        self._connect()
        self._load()
        self._show_link()

    @property
    def status(self) -> "StatusWindow":
        from jop.workstation.status import StatusWindow

        self._status = self._status or StatusWindow(self.feed, self)
        return self._status

    def show_status(self, element: str) -> None:
        self.status.open_on(element)

    def give(self, order: Order) -> None:
        """Sends an order, and reports its answer on the message line."""
        station = self.feed.states.get(STATION)
        is_queued = order.name in QUEUED and isinstance(station, StationState) and station.queueing

        def report(answer: Answer) -> None:
            what = self._describe(order)
            if is_queued and answer.result is Result.DONE:
                what = self.tr("Put in the command stack: {order}").format(order=what)
            self.message.report(what, answer)

        self.feed.send(order, report)

    def send(self, body: RequestBody) -> None:
        """Sends a request whose success shows by itself; a refusal goes to the message line."""
        self.feed.send(body, self.report_refusal)

    def report_refusal(self, answer: Answer) -> None:
        if answer.result is Result.REFUSED:
            self.message.report(self.feed.name, answer)

    def set_blink(self, on: bool) -> None:
        self.diagram.set_blink(on)
        if self.feed.commandable:
            self.top.mark.turn()

    def remember_zoom(self) -> None:
        if self._drawn:
            self._zooms[self._drawn.name] = self.diagram.zoom

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.bars.set_low(self.height() < LOW)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Passes a key to the cursor, the menu, the confirmation pane or the controller.

        A held key repeats only if it is an arrow, so it can neither give nor confirm a command.
        """
        in_menu = isinstance(self.controller.mode, InMenu)
        if event.key() in ARROWS:
            self._move(event, in_menu)
        elif event.isAutoRepeat() or (not in_menu and self.pane.take_key(event)):
            return
        elif gesture := KEYS.get(event.key()):
            self._on_key(gesture, in_menu)
        else:
            super().keyPressEvent(event)

    def _connect(self) -> None:
        self.feed.loaded.connect(self._load)
        self.feed.changed.connect(self._update)
        self.feed.link_or_control_changed.connect(self._show_link)
        self.feed.unanswered.connect(self._on_unanswered)
        Notices(self.feed, self.diagram).happened.connect(self.message.alert)
        self.diagram.clicked.connect(self._on_click)
        self.diagram.hovered.connect(self._show_hint)
        self.controller.mode_changed.connect(self._show_hint)
        self.controller.ordered.connect(self.give)
        self.controller.status_asked.connect(self.show_status)
        self.controller.remarked.connect(self.message.remark)
        self.pane.remarked.connect(self.message.remark)
        self.pane.keyboard_wanted.connect(self._take_keyboard)
        self.pane.key_pressed.connect(self.keyPressEvent)
        self.pane.answered.connect(self._answer_pending)
        self.top.speed_buttons.asked.connect(self.send)

    def _take_keyboard(self) -> None:
        if self.isVisible() and not self.isAncestorOf(self.window().focusWidget() or self.top):
            self.diagram.setFocus()

    def _load(self) -> None:
        diagram = self.feed.diagram
        if diagram and diagram != self._drawn:
            self._drawn = diagram
            self.controller.cancel()
            self.diagram.set_diagram(diagram)
            self.diagram.zoom = self._zooms.get(diagram.name, 1)
        self.placeholder.setVisible(diagram is None)
        self.diagram.set_states(self.feed.states)

    def _update(self, states: tuple[State, ...], gone: tuple[str, ...]) -> None:
        self.diagram.update_states(states, gone)
        self._show_hint()

    def _show_link(self) -> None:
        feed = self.feed
        self.setAccessibleName(feed.name)
        self.placeholder.setText(self.tr("No picture from {source}").format(source=feed.source))
        self.diagram.set_live(feed.live)
        ours = feed.in_control or feed.recorded
        self.diagram.set_control("ours" if ours else "other" if feed.control.holder else "nobody")
        if not feed.live:
            self.controller.cancel()
        self._show_hint()

    def _show_hint(self) -> None:
        under_cursor = self._cursor_element(), self.diagram.cursor_word
        self.hint.setText(hint(self.feed, self.controller.mode, *under_cursor))
        set_tone(self.hint, "hint" if self.feed.live else "lost")

    def _cursor_element(self) -> str:
        return self.diagram.cursor_element() or ""

    def _on_click(
        self, element: str, button: Qt.MouseButton, modifiers: Qt.KeyboardModifier, double: bool
    ) -> None:
        if gesture := of_click(button, modifiers, double):
            self.controller.handle(gesture, element)

    def _move(self, event: QKeyEvent, in_menu: bool) -> None:
        across, down = ARROWS[event.key()]
        if in_menu:
            self.controller.menu.step(down)
            return
        stride = STRIDE if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
        self.diagram.move_cursor(across * stride, down * stride)
        self._show_hint()

    def _on_key(self, gesture: Gesture, in_menu: bool) -> None:
        if gesture is Gesture.PICK and in_menu:
            self.controller.menu.choose()
        elif gesture is Gesture.CANCEL and isinstance(self.controller.mode, Idle):
            self.pane.abort()
        else:
            self.controller.handle(gesture, self._cursor_element())

    def _answer_pending(self, answer: Confirm | Abort, order: Order) -> None:
        confirmed = isinstance(answer, Confirm)
        what = self.tr("Confirmation of {order}") if confirmed else self.tr("Abort of {order}")
        report = partial(self.message.report, what.format(order=self._describe(order)))
        self.feed.send(answer, report)

    def _on_unanswered(self) -> None:
        self.message.remark(
            self.tr("The link broke before the answer came. Check the picture when it is back.")
        )

    def _describe(self, order: Order) -> str:
        text = f"{order.name} {target_text(self.feed, order)}"
        return ": ".join(filter(None, [text, removal_text(order)]))
