"""The bars below the diagram: running timers, the command stack, the last message and the hint."""

from collections import defaultdict
from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QLabel, QProgressBar, QScrollArea, QSizePolicy, QWidget

from jop.protocol.actions import Answer
from jop.protocol.obstacles import Obstacle
from jop.protocol.states import ElementState, State, StationState, Timer
from jop.protocol.terms import STATION, Millis, Result
from jop.wording.naming import worded_for
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.refusals import refusal_text
from jop.workstation.widgets import fill, label, row, set_tone
from jop.workstation.wording import duration_text, target_text, time_of_day

MAX_BARS = 4
BAR_HEIGHT, WIDEST_BAR, NARROWEST_BAR = 20, 380, 250
STEPS = 200
ALERT_KEPT = 2000

HINT_SIZE = 12
GAP, MARGIN = 2, 8


class TimeBar(QProgressBar):
    """A bar that empties as a time runs out."""

    def __init__(self) -> None:
        super().__init__(maximum=STEPS)
        self._text = ""
        self.setFixedHeight(BAR_HEIGHT)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def text(self) -> str:
        """The bar's text. It overrides `format`, which would read `%v` in a name as a field."""
        return self._text

    def show_time(self, caption: str, start: Millis, end: Millis, now: Millis) -> None:
        text = f"{caption} {duration_text(end - now)}"
        if text != self._text:
            self._text = text
            self.setAccessibleName(caption)
            self.setValue(max(0, min(STEPS, STEPS * (end - now) // max(1, end - start))))
            self.update()


class TimerBars(QFrame):
    """A bar for each running timer, the soonest first. Elements with the same timer share one."""

    toggled = Signal()

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed
        self.is_used = False
        self._running: dict[str, tuple[Timer, ...]] = {}
        self.bars = [TimeBar() for _ in range(MAX_BARS)]
        self._more = label(tone="dim")
        layout = row(*self.bars, self._more, grow=MAX_BARS)
        for bar in self.bars:
            bar.hide()
            bar.setMaximumWidth(WIDEST_BAR)
            layout.setStretchFactor(bar, 1000)
        fill(self, layout, 8, 2)
        self.setObjectName("ground")
        self.setAccessibleName(self.tr("Running timers"))
        feed.loaded.connect(self._reload)
        feed.changed.connect(self._follow)
        feed.ticked.connect(self._refresh)
        feed.link_or_control_changed.connect(self._refresh)
        self._reload()

    def _reload(self) -> None:
        self._running.clear()
        self._follow(self._feed.states.values())
        self._refresh()

    def _follow(self, states: Iterable[State], _gone: Iterable[str] = ()) -> None:
        for state in states:
            if isinstance(state, ElementState) and state.timers:
                self._running[state.id] = state.timers
            else:
                self._running.pop(state.id, None)

    def _refresh(self) -> None:
        feed = self._feed
        sharing: dict[Timer, list[str]] = defaultdict(list)
        for element, own in self._running.items() if feed.live else ():
            for timer in own:
                sharing[timer].append(element)
        timers = sorted(sharing, key=lambda timer: timer.end)
        if self.is_used != bool(timers):
            self.is_used = bool(timers)
            self.toggled.emit()
        elif not timers:
            return
        for bar, timer in zip(self.bars, timers, strict=False):
            names = [feed.label(element) for element in sharing[timer]]
            named = ", ".join(names) if len(names) < 3 else f"{names[0]} +{len(names) - 1}"
            caption = f"{named} · {worded_for(feed, sharing[timer][0], timer.kind.text)}"
            bar.show_time(caption, timer.start, timer.end, feed.clock.now)
        shown = min(len(timers), MAX_BARS, max(1, self.width() // NARROWEST_BAR))
        for index, bar in enumerate(self.bars):
            bar.setVisible(index < shown)
        self._more.setText(f"+{len(timers) - shown}" if len(timers) > shown else "")


class StackStrip(QFrame):
    """The command stack, in sight for as long as it is in use."""

    toggled = Signal()

    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed = feed
        self.setObjectName("edge")
        self.setAccessibleName(self.tr("Command stack"))
        self.mode, self.routes = label(), label(tone="strong")
        self.routes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        fill(self, row(self.mode, self.routes, grow=1), 4, 2)
        for signal in (feed.changed, feed.link_or_control_changed):
            signal.connect(self._refresh)
        self.hide()
        self._refresh()

    def _refresh(self) -> None:
        state = self._feed.states.get(STATION)
        is_used = isinstance(state, StationState) and bool(state.queueing or state.stack)
        if is_used == self.isHidden():
            self.setVisible(is_used)
            self.toggled.emit()
        if not (is_used and isinstance(state, StationState)):
            return
        mode = self.tr("VZ – into the stack") if state.queueing else self.tr("Stack")
        self.mode.setText(f"{mode} ({len(state.stack)})")
        set_tone(self.mode, "pending" if self._feed.live else "lost")
        room = max(0, self.width() - self.mode.sizeHint().width() - 2 * MARGIN)
        metrics, text = self.routes.fontMetrics(), self._routes_text(state)
        self.routes.setText(metrics.elidedText(text, Qt.TextElideMode.ElideRight, room))

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._refresh()

    def _routes_text(self, state: StationState) -> str:
        routes = [f"{order.name} {target_text(self._feed, order)}" for order in state.stack]
        if routes and state.waiting:
            routes[0] += f" ({refusal_text(self._feed, state.waiting)})"
        return "  ·  ".join(routes) or self.tr("PV sets routes directly again")


def verdicts() -> dict[Result, str]:
    return {
        Result.DONE: tr("DONE"),
        Result.PENDING: tr("TO CONFIRM"),
        Result.REFUSED: tr("REFUSED"),
    }


class MessageLine(QWidget):
    """The line that tells what became of the last command."""

    written = Signal()

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed
        self.obstacles: tuple[Obstacle, ...] = ()
        """The obstacles that the text spells out."""
        self.verdict, self.text = label(), label(wrap=True)
        self.verdict.setFixedHeight(22)
        self.verdict.hide()
        area = QScrollArea(widgetResizable=True)
        area.setWidget(self.text)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setMinimumHeight(1)
        self.text.setAccessibleName(self.tr("Last message"))
        fill(self, row(self.verdict, area, grow=1, gap=MARGIN), MARGIN, 0)
        self._alert: tuple[Millis, str] = 0, ""
        """The last alert, and until when an answer must not take its place."""

    def report(self, what: str, answer: Answer) -> None:
        """Shows an answer with its obstacles, but leaves a pending command's to its pane."""
        obstacles = () if answer.result is Result.PENDING else answer.obstacles
        words = refusal_text(self._feed, obstacles)
        text, (until, alert) = f"{what}: {words}" if words else what, self._alert
        if until - ALERT_KEPT <= self._feed.clock.now < until and alert:
            self.remark(f"{text} · {alert}", "refused")
        else:
            self.remark(text, "notable" if words else "")
        self.obstacles = obstacles
        self.verdict.setText(verdicts()[answer.result])
        set_tone(self.verdict, answer.result.value)
        self.verdict.show()
        self.written.emit()

    def height_for(self, width: int) -> int:
        """The height at which the text needs no scrolling."""
        verdict = 0 if self.verdict.isHidden() else self.verdict.sizeHint().width() + MARGIN
        return self.text.heightForWidth(width - verdict - 2 * MARGIN)

    def alert(self, text: str) -> None:
        """Shows grave news, which stays beside the answer to a command that has caused it."""
        self._alert = self._feed.clock.now + ALERT_KEPT, text
        self.remark(text, "refused")

    def remark(self, text: str, tone: str = "notable") -> None:
        stamp = time_of_day(self._feed, self._feed.clock.now) if self._feed.snapshot else ""
        self.obstacles = ()
        self.verdict.clear()
        self.verdict.hide()
        self.text.setText(f"{stamp}  {text}".strip())
        set_tone(self.text, tone)
        self.written.emit()


class HintLine(QLabel):
    """The line that says what the mouse and the keys do now."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setAccessibleName(self.tr("Hint"))
        self.setFont(theme.font(HINT_SIZE))


class BottomBars(QWidget):
    """Holds the bars in a fixed height, so that no text moves the diagram.

    The stack shares the timers' row. A long message has the hint's room until the operator goes on,
    and in a low view any message does, since there the two have one row.
    """

    def __init__(
        self, timers: TimerBars, stack: StackStrip, message: MessageLine, hint: HintLine
    ) -> None:
        super().__init__(autoFillBackground=True)
        self._timers, self._stack, self._message, self._hint = timers, stack, message, hint
        self._is_news = self._is_low = False
        for part in (timers, stack, message, hint):
            is_hidden = part is stack and stack.isHidden()
            part.setParent(self)
            part.setHidden(is_hidden)
        self._top = BAR_HEIGHT + 2 * GAP
        self._lines = 2 * message.fontMetrics().lineSpacing() + GAP
        self.set_low(False)
        message.written.connect(self._make_room)
        stack.toggled.connect(self._arrange)
        timers.toggled.connect(self._arrange)

    def set_low(self, is_low: bool) -> None:
        self._is_low = is_low
        hint = 0 if is_low else 2 * self._hint.fontMetrics().lineSpacing() + GAP
        self.setFixedHeight(self._top + self._lines + hint)

    def bring_hint_back(self) -> None:
        self._is_news = False
        self._arrange()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def _make_room(self) -> None:
        self._is_news = bool(self._message.text.text())
        self._arrange()

    def _arrange(self) -> None:
        width, top, rest = self.width(), self._top, self.height() - self._top
        left = width if self._stack.isHidden() else width // 2 if self._timers.is_used else 0
        self._timers.setGeometry(0, 0, left, top)
        self._stack.setGeometry(left, 0, width - left, top)
        spreads = self._is_news and (self._is_low or self._message.height_for(width) > self._lines)
        share = rest if spreads else 0 if self._is_low else self._lines
        self._message.setGeometry(0, top, width, share)
        self._hint.setGeometry(0, top + share, width, rest - share)
        self._hint.setHidden(spreads)
