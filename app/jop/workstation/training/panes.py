"""Training's panes in the main window: the guide to an exercise, and the timetable."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Conduct
from jop.protocol.terms import Millis
from jop.protocol.training import Attempt, Booking, Training, Waiting
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.wording import mode_text, people_text, verdict_text, worth_naming
from jop.workstation.widgets import (
    TextTable,
    column,
    fill,
    label,
    push_button,
    row,
    scroll_area,
    set_tone,
)
from jop.workstation.window import MainWindow
from jop.workstation.wording import duration_text, remaining, time_of_day

GUIDE_WIDTH = 310
FRESH = 20_000
"""How long a new message stands out."""

MINUTE = 60_000
FOUR_ROWS = 110
TIMETABLE_WIDTH = 880


class GuidePane(QWidget):
    """The pane beside the diagram in an exercise: time, hint, messages, goals and briefing."""

    result_asked = Signal()

    def __init__(self, view: StationView, language: str) -> None:
        super().__init__()
        self._view, self._feed, self._language = view, view.feed, language
        self.title, self.mode = label(tone="title", wrap=True), label(tone="dim", wrap=True)
        self.time, self.hint = label(tone="strong", wrap=True), label(tone="notice", wrap=True)
        self.latest, self.earlier = label(wrap=True), label(tone="dim", wrap=True)
        self.goals, self.briefing = label(wrap=True), label(wrap=True)
        self.begin = push_button(self.tr("Begin"), lambda: view.send(Conduct("begin")))
        self.finish = push_button(self.tr("Finish"), lambda: view.send(Conduct("finish")))
        self.result = push_button(self.tr("Result…"), self.result_asked.emit)
        self.hint.setAccessibleName(self.tr("Hint"))
        self.latest.setAccessibleName(self.tr("Latest message"))
        goals, briefing = (label(t, "strong") for t in (self.tr("Goals"), self.tr("Briefing")))
        texts = self.latest, self.earlier, goals, self.goals, briefing, self.briefing
        body = scroll_area(self.tr("Messages, goals and briefing"), *texts)
        clock = row(self.time, self.begin, self.finish, self.result, grow=0)
        fill(self, column(self.title, self.mode, clock, self.hint, body, grow=4, gap=6), 8, 6)
        self.setMinimumWidth(240)
        self._feed.training_changed.connect(self._show)
        self._feed.ticked.connect(self._show_time)
        self._show()

    def sizeHint(self) -> QSize:
        return QSize(GUIDE_WIDTH, 300)

    def _show(self) -> None:
        attempt, language = self._feed.attempt, self._language
        hint = attempt.hint if attempt else None
        self._view.diagram.set_pointer(hint.element if hint else None)
        if attempt is None:
            return
        self.title.setText(attempt.card.title.of(language))
        self.mode.setText(" · ".join(filter(None, [mode_text(exam=attempt.exam), attempt.trainee])))
        self.briefing.setText(attempt.card.briefing.of(language))
        self.hint.setText(hint.text.of(language) if hint else "")
        self.hint.setVisible(hint is not None)
        goals = zip(attempt.card.goals, attempt.goals, strict=False)
        self.goals.setText(
            "\n".join(f"{'○' if at is None else '✓'} {goal.of(language)}" for goal, at in goals)
        )
        self.begin.setVisible(not attempt.begun and not attempt.result)
        self.finish.setVisible(attempt.begun and not attempt.result)
        self.result.setVisible(attempt.result is not None)
        self._show_messages(attempt)
        self._show_time()

    def _show_messages(self, attempt: Attempt) -> None:
        lines = [
            f"{time_of_day(self._feed, each.at)}  {each.text.of(self._language)}"
            for each in reversed(attempt.messages)
        ]
        newest = sum(each.at == attempt.messages[-1].at for each in attempt.messages)
        for widget, part in ((self.latest, lines[:newest]), (self.earlier, lines[newest:])):
            widget.setText("\n".join(part))
            widget.setVisible(bool(part))

    def _show_time(self) -> None:
        feed = self._feed
        if (attempt := feed.attempt) is None:
            return
        left = remaining(feed, attempt.card.duration)
        if attempt.result:
            left = verdict_text(attempt.result)
        elif not attempt.begun:
            left = self.tr("Read the briefing, then begin")
        elif feed.clock.paused:
            left = self.tr("Paused, {time}").format(time=left)
        self.time.setText(left)
        is_fresh = bool(attempt.messages) and feed.clock.now - attempt.messages[-1].at < FRESH
        set_tone(self.latest, "pending" if is_fresh else "notable")


class TimetablePane(QWidget):
    """The next trains of the station in view, and how long its pedestrians have waited."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window = window
        self._shown: tuple[Training | None, bool, set[str]] | None = None
        train = self.tr("Train"), self.tr("From"), self.tr("To"), self.tr("Track")
        times = self.tr("Arrival"), self.tr("Departure"), self.tr("Delay")
        self.table = TextTable(self.tr("Timetable"), (*train, *times, self.tr("Where")))
        counts = self.tr("Came"), self.tr("Waited"), self.tr("Longest"), self.tr("Now")
        self.people = TextTable(self.tr("Pedestrians"), (self.tr("Pedestrians"), *counts), None)
        self.people.setSizeAdjustPolicy(TextTable.SizeAdjustPolicy.AdjustToContents)
        for table in (self.table, self.people):
            table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            table.setSelectionMode(TextTable.SelectionMode.NoSelection)
        self.setMinimumHeight(FOUR_ROWS)
        fill(self, row(self.table, self.people, grow=0))
        for feed in window.views:
            feed.ticked.connect(self._show)
            feed.link_or_control_changed.connect(self._show)

    def sizeHint(self) -> QSize:
        return QSize(TIMETABLE_WIDTH, FOUR_ROWS)

    def showEvent(self, _event: QShowEvent) -> None:
        self._show()

    def _show(self) -> None:
        feed = self._window.current.feed
        if not self.isVisible():
            return
        former, self._shown = self._shown, (feed.training, feed.live, set(feed.trains))
        if former == self._shown:
            return
        training = feed.training or Training()
        self.table.show_rows(
            [(t.number, self._cells(feed, t), _colour(feed, t)) for t in training.trains]
        )
        counts = enumerate(worth_naming(training.pedestrians))
        self.people.show_rows([(n, _waiting(feed, count), None) for n, count in counts])

    def _cells(self, feed: Feed, train: Booking) -> tuple[str, ...]:
        late = self.tr("+{minutes} min").format(minutes=train.late // MINUTE)
        return (
            f"{train.kind} {train.number}".strip(),
            feed.label(train.origin),
            feed.label(train.destination),
            train.track,
            _time(feed, train.arrival),
            _time(feed, train.departure),
            late if train.late else "",
            self._where(feed, train),
        )

    def _where(self, feed: Feed, train: Booking) -> str:
        if train.number in feed.trains:
            return self.tr("on the diagram")
        return self.tr("waiting at the neighbour") if train.offered else ""


def _waiting(feed: Feed, count: Waiting) -> tuple[str, ...]:
    figures = count.people, count.waited, duration_text(count.longest), count.now
    return people_text(feed, count), *map(str, figures)


def _time(feed: Feed, time: Millis | None) -> str:
    return "–" if time is None else f"{feed.date_of(time):%H:%M}"


def _colour(feed: Feed, train: Booking) -> QColor | None:
    if not feed.live:
        return QColor(theme.NO_LINK)
    return QColor(theme.YELLOW if train.late else theme.WHITE) if train.offered else None
