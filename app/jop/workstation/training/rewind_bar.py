"""The instructor's clock: pause and speed, and a slider with marks for choosing a rewind."""

from bisect import bisect_left, bisect_right
from html import escape

from PySide6.QtCore import QPointF, QRectF, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QSlider

from jop.journal.history import History
from jop.protocol.messages import Rewind, SetClock
from jop.protocol.terms import Millis
from jop.workstation import theme
from jop.workstation.debrief.fetching import RecentHistory
from jop.workstation.feed import Feed
from jop.workstation.panes.top_bar import SpeedButtons
from jop.workstation.training.instructor_pages import InstructorPage, Send
from jop.workstation.training.marks import Mark, MarkKind, Marks
from jop.workstation.widgets import button, column, fill, label, push_button, row, set_tone
from jop.workstation.wording import time_of_day

HEIGHT, MARGIN, MARK_HEIGHT, HANDLE = 34, 8, 11, 6
SNAP_PIXELS = 5


def _second_before(mark: Mark) -> int:
    """The last whole second to which a rewind undoes the mark."""
    return max(mark.at - 1, 0) // 1000


class MarkedSlider(QSlider):
    """A slider of seconds with commands above its groove and alarms below it.

    The mouse snaps to just before a mark, and Ctrl with an arrow steps from one to the next.
    """

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(0, 0)
        self.setSingleStep(5)
        self.setPageStep(60)
        self._marks: dict[int, list[Mark]] = {}
        self._seconds: list[int] = []
        self.setFixedHeight(HEIGHT)

    def set_marks(self, marks: list[Mark]) -> None:
        self._marks = {}
        for mark in marks:
            self._marks.setdefault(_second_before(mark), []).append(mark)
        self._seconds = sorted(self._marks)
        self.update()

    @property
    def marks_ahead(self) -> list[Mark]:
        """Those that come within the second after the handle."""
        return self._marks.get(self.value(), [])

    def step_back(self) -> None:
        index = bisect_left(self._seconds, self.value())
        self.setValue(self._seconds[index - 1] if index else self.minimum())

    def step_on(self) -> None:
        later = self._seconds[bisect_right(self._seconds, self.value()) :]
        self.setValue(later[0] if later else self.maximum())

    def x_of(self, second: int) -> float:
        share = (second - self.minimum()) / max(1, self.maximum() - self.minimum())
        return MARGIN + share * (self.width() - 2 * MARGIN)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps = {int(Qt.Key.Key_Left): self.step_back, int(Qt.Key.Key_Right): self.step_on}
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier and event.key() in steps:
            steps[event.key()]()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(True)
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        share = (x - MARGIN) / max(1, self.width() - 2 * MARGIN)
        nearest = min(self._seconds, key=lambda each: abs(self.x_of(each) - x), default=None)
        if nearest is not None and share < 1 and abs(self.x_of(nearest) - x) <= SNAP_PIXELS:
            self.setValue(nearest)
        else:
            self.setValue(self.minimum() + round(share * (self.maximum() - self.minimum())))

    def mouseReleaseEvent(self, _event: QMouseEvent) -> None:
        self.setSliderDown(False)

    def paintEvent(self, _event: QPaintEvent) -> None:
        middle, handle = HEIGHT / 2, self.x_of(self.value()) if self.maximum() else MARGIN
        colours = {MarkKind.DOCUMENTED: theme.RED, MarkKind.REFUSED: theme.ORANGE}
        with QPainter(self) as painter:
            painter.fillRect(QRectF(MARGIN, middle - 2, self.width() - 2 * MARGIN, 4), theme.RULE)
            painter.fillRect(QRectF(MARGIN, middle - 2, handle - MARGIN, 4), theme.BLUE)
            for second in self._seconds[bisect_left(self._seconds, self.minimum()) :]:
                for kind in sorted({mark.kind for mark in self._marks[second]}):
                    is_alarm = kind is MarkKind.ALARM
                    top = middle + 4 if is_alarm else middle - 4 - MARK_HEIGHT
                    colour = theme.YELLOW if is_alarm else colours.get(kind, theme.LIGHT_GREY)
                    painter.fillRect(QRectF(self.x_of(second) - 1, top, 2, MARK_HEIGHT), colour)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(QColor(theme.WHITE if self.hasFocus() else theme.GREY))
            painter.drawEllipse(QPointF(handle, middle), HANDLE, HANDLE)


class ClockBar(InstructorPage):
    """Pause, speed and rewinding. The slider keeps up with the present until it is moved."""

    previewed = Signal(object)
    """The moment that the slider stands at; None for the present."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.speed_buttons, self.now = SpeedButtons(), label(tone="clock")
        self.slider, self.caption = MarkedSlider(), label()
        self.slider.setAccessibleName(self.tr("The moment to rewind to"))
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.back = button(" ◀ ", self.tr("To before the previous command or alarm"))
        self.on = button(" ▶ ", self.tr("To before the next command or alarm"))
        self.present = push_button(self.tr("Present"), self.show_present)
        self.rewind = push_button(self.tr("Rewind"), self._rewind)
        rows = (
            row(self.speed_buttons, self.now, self.caption, grow=2, gap=14),
            row(self.back, self.on, self.slider, self.present, self.rewind, grow=2, gap=4),
        )
        fill(self, column(*rows, gap=2))
        self._recent, self._marks = RecentHistory(feed, self), Marks(feed)
        self._previewed: Millis | None = None
        self._recent.fetcher.watch(self)
        self._recent.grown.connect(self._show_marks)
        self.back.clicked.connect(self.slider.step_back)
        self.on.clicked.connect(self.slider.step_on)
        self.speed_buttons.asked.connect(self._set_pace)
        self.slider.valueChanged.connect(self._show_moment)
        feed.ticked.connect(self._show)
        self._show()

    @property
    def history(self) -> History:
        return self._recent.history

    def show_present(self) -> None:
        self.slider.setValue(self.slider.maximum())

    def _show(self) -> None:
        clock, slider = self._feed.clock, self.slider
        self.speed_buttons.show_clock(clock)
        self.now.setText(time_of_day(self._feed, clock.now))
        if not slider.isSliderDown():
            follows = slider.value() == slider.maximum()
            with QSignalBlocker(slider):
                slider.setRange(self._backstage.earliest // 1000, -(-clock.now // 1000))
                if follows:
                    self.show_present()
        self._show_moment()

    def _show_marks(self) -> None:
        if self._marks.follow(self.history):
            self.slider.set_marks([m for m in self._marks.all if m.kind is not MarkKind.RESPONSE])
            self._show_moment()
        if self._previewed is not None:
            self.previewed.emit(self._previewed)

    def _show_moment(self) -> None:
        slider = self.slider
        moment = slider.value() * 1000 if slider.value() < slider.maximum() else None
        time = time_of_day(self._feed, self._feed.clock.now if moment is None else moment)
        self.rewind.setText(self.tr("Rewind to {time}").format(time=time))
        for each in (self.rewind, self.present, self.on):
            each.setEnabled(moment is not None)
        texts = [mark.text for mark in slider.marks_ahead] if moment is not None else []
        ahead = texts[0] if texts else ""
        if len(texts) > 1:
            ahead = self.tr("{what} (and {count} more)").format(what=ahead, count=len(texts) - 1)
        self.caption.setToolTip("".join(f"<div>{escape(text)}</div>" for text in texts))
        advice = self.tr("Marks: commands above, alarms below")
        self.caption.setText(self.tr("Just before: {what}").format(what=ahead) if ahead else advice)
        set_tone(self.caption, "strong" if ahead else "dim")
        if moment != self._previewed:
            self._previewed = moment
            self.previewed.emit(moment)

    def _set_pace(self, pace: SetClock) -> None:
        self._send(self.tr("Clock"), pace)

    def _rewind(self) -> None:
        self._send(self.rewind.text(), Rewind(self.slider.value() * 1000))
