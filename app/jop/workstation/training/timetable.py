"""The next trains of the station in view, and how its pedestrians are faring."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QWidget

from jop.protocol.terms import Millis
from jop.protocol.training import Booking, Training, Waiting
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.training.parts import Table
from jop.workstation.training.words import people_text, worth_naming
from jop.workstation.widgets import fill, row
from jop.workstation.window import MainWindow
from jop.workstation.wording import span

MINUTE = 60_000
FOUR_ROWS = 110
WIDTH = 880


class TimetablePane(QWidget):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window = window
        self._shown: tuple[Training | None, bool, set[str]] | None = None
        train = self.tr("Train"), self.tr("From"), self.tr("To"), self.tr("Track")
        times = self.tr("Arrival"), self.tr("Departure"), self.tr("Delay")
        self.table = Table(self.tr("Timetable"), (*train, *times, self.tr("Where")))
        counts = self.tr("Came"), self.tr("Waited"), self.tr("Longest"), self.tr("Now")
        self.people = Table(self.tr("Pedestrians"), (self.tr("Pedestrians"), *counts), None)
        self.people.setSizeAdjustPolicy(Table.SizeAdjustPolicy.AdjustToContents)
        for table in (self.table, self.people):
            table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            table.setSelectionMode(Table.SelectionMode.NoSelection)
        self.setMinimumHeight(FOUR_ROWS)
        fill(self, row(self.table, self.people, grow=0))
        for feed in window.views:
            feed.ticked.connect(self._show)
            feed.standing_changed.connect(self._show)

    def sizeHint(self) -> QSize:
        return QSize(WIDTH, FOUR_ROWS)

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
    figures = count.people, count.waited, span(count.longest), count.now
    return people_text(feed, count), *map(str, figures)


def _time(feed: Feed, time: Millis | None) -> str:
    return "–" if time is None else f"{feed.date_of(time):%H:%M}"


def _colour(feed: Feed, train: Booking) -> QColor | None:
    if not feed.live:
        return QColor(theme.NO_LINK)
    return QColor(theme.YELLOW if train.late else theme.WHITE) if train.offered else None
