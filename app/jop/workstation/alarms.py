"""The alarms of a desk's stations: which there are, their words, and the list on the screen."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from jop.protocol.actions import Acknowledge
from jop.protocol.states import AlarmState, State
from jop.protocol.terms import AlarmStatus
from jop.wording.naming import worded_for
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.widgets import button, column, fill, label, row, set_tone

UNSEEN = (AlarmStatus.UNACKNOWLEDGED, AlarmStatus.RETURNED)

MARGINS = 6, 2
ROW_HEIGHT = 22
WIDE_COLUMNS = ("text", "advice")


@dataclass(frozen=True)
class Alarm:
    """One row of the list: an alarm that a backend reports, or the desk's own for a lost link."""

    feed: Feed
    raised: datetime
    status: AlarmStatus
    state: AlarmState | None = None
    """None for a lost link."""

    @property
    def stale(self) -> bool:
        """Whether its backend has been lost.

        A stale alarm is listed, but is silent and cannot be acknowledged.
        """
        return self.state is not None and not self.feed.live

    @property
    def unseen(self) -> bool:
        return self.status in UNSEEN and not self.stale


class AlarmBoard(QObject):
    """Gathers the alarms of a desk's stations, and raises one for each link that is lost."""

    changed = Signal()
    answered = Signal(object, object)
    """A feed, and its answer to an acknowledgement."""

    def __init__(self, feeds: Sequence[Feed]) -> None:
        super().__init__()
        self._reported: dict[Feed, dict[str, AlarmState]] = {feed: {} for feed in feeds}
        self.stations = len(feeds)
        self._links: dict[Feed, Alarm] = {}
        for feed in feeds:
            feed.loaded.connect(partial(self._reload, feed))
            feed.changed.connect(partial(self._follow, feed))
            feed.link_or_control_changed.connect(partial(self._follow_link, feed))
            self._reload(feed)

    @property
    def alarms(self) -> list[Alarm]:
        """The alarms in the list's order: the unseen first, and then the newest first."""
        reported = [
            Alarm(feed, feed.date_of(state.raised), state.status, state)
            for feed, states in self._reported.items()
            for state in states.values()
        ]
        every = [*self._links.values(), *reported]
        return sorted(every, key=lambda each: (each.unseen, each.raised.timestamp()), reverse=True)

    @property
    def sounding(self) -> bool:
        return any(alarm.unseen and not alarm.feed.recorded for alarm in self.alarms)

    def acknowledge(self) -> None:
        """Acknowledges the alarms now listed.

        It names them, so that one raised a moment later stays unseen.
        """
        for feed, states in self._reported.items():
            unseen = tuple(each.occurrence for each in states.values() if each.status in UNSEEN)
            if unseen and feed.commandable:
                feed.send(Acknowledge(unseen), partial(self.answered.emit, feed))
        self._links = {
            feed: replace(alarm, status=AlarmStatus.ACKNOWLEDGED)
            for feed, alarm in self._links.items()
            if not feed.live
        }
        self.changed.emit()

    def _reload(self, feed: Feed) -> None:
        self._follow(feed, feed.states.values(), list(self._reported[feed]))

    def _follow(self, feed: Feed, states: Iterable[State], gone: Iterable[str]) -> None:
        reported = self._reported[feed]
        ended = [reported.pop(each) for each in gone if each in reported]
        raised = {state.id: state for state in states if isinstance(state, AlarmState)}
        reported.update(raised)
        if ended or raised:
            self.changed.emit()

    def _follow_link(self, feed: Feed) -> None:
        alarm = self._links.get(feed)
        if feed.trouble and (alarm is None or alarm.status is AlarmStatus.RETURNED):
            raised = feed.date_of(feed.clock.now) if feed.snapshot else datetime.now()
            self._links[feed] = Alarm(feed, raised, AlarmStatus.UNACKNOWLEDGED)
        elif feed.live and alarm and alarm.status is AlarmStatus.ACKNOWLEDGED:
            del self._links[feed]
        elif feed.live and alarm:
            self._links[feed] = replace(alarm, status=AlarmStatus.RETURNED)
        self.changed.emit()


class AlarmCells(NamedTuple):
    """The texts of one row, by column."""

    time: str
    station: str
    element: str
    text: str
    status: str
    advice: str


def headings() -> AlarmCells:
    return AlarmCells(
        tr("Time"), tr("Station"), tr("Element"), tr("Alarm"), tr("State"), tr("What to do")
    )


def calm_text() -> str:
    return tr("No alarms")


def statuses() -> dict[AlarmStatus, str]:
    return {
        AlarmStatus.UNACKNOWLEDGED: tr("NEW"),
        AlarmStatus.ACKNOWLEDGED: tr("seen, lasts"),
        AlarmStatus.RETURNED: tr("OVER, unseen"),
    }


def cells_of(alarm: Alarm) -> AlarmCells:
    feed, state = alarm.feed, alarm.state
    if state is None:
        element, text = "–", tr("No link to the interlocking")
        advice = tr("Check the picture: it may have changed meanwhile.")
        if feed.trouble:
            text, advice = f"{text}. {worded(feed.trouble.text)}", worded(feed.trouble.advice)
    else:
        element = feed.label(state.element)
        advice = worded_for(feed, state.element, state.kind.advice)
        text = worded_for(feed, state.element, state.kind.text).format(detail=state.detail)
        if state.count > 1:
            text = f"{text} ({state.count}×)"
    status = tr("not known") if alarm.stale else statuses().get(alarm.status, "")
    return AlarmCells(f"{alarm.raised:%H:%M:%S}", feed.title, element, text, status, advice)


class AlarmList(QWidget):
    """The table of alarms, with its buttons and the warning that there is no sound."""

    status_asked = Signal(object, str)
    """A feed, and the element whose STAV? is wanted."""

    def __init__(self, board: AlarmBoard) -> None:
        super().__init__()
        self._board = board
        self._alarms: list[Alarm] = []
        self._lit = True
        self.table = _AlarmTable()
        self.table.setAccessibleName(self.tr("Alarm list"))
        self.table.cellActivated.connect(self._ask_status)
        self.acknowledge_button = button(self.tr("Acknowledge (F5)"))
        self.acknowledge_button.clicked.connect(board.acknowledge)
        self.status_button = button("STAV?", self.tr("State of the alarm's element"))
        self.status_button.clicked.connect(lambda: self._ask_status(self.table.currentRow()))
        self.no_sound = label(self.tr("NO SOUND"), "refused")
        self.no_sound.setToolTip(self.tr("Alarms cannot be heard, so watch this list."))
        self.no_sound.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.no_sound.hide()
        self.acknowledge_button.setFixedWidth(160)
        side = row(self.no_sound, self.acknowledge_button, self.status_button, gap=3)
        fill(self, row(self.table, column(side, QWidget(), grow=1), grow=0, gap=6), *MARGINS)
        self.table.setColumnHidden(AlarmCells._fields.index("station"), board.stations == 1)
        self.table.verticalHeader().sectionResized.connect(self.updateGeometry)
        board.changed.connect(self._refresh)
        self._refresh()

    def sizeHint(self) -> QSize:
        return QSize(0, self.table.verticalHeader().length() + 2 * MARGINS[1])

    def rows(self) -> list[AlarmCells]:
        """The texts on show."""
        return [
            AlarmCells(*(item.text() for item in self.table.line(index)))
            for index in range(self.table.rowCount())
        ]

    def show_sound(self, available: bool | None) -> None:
        self.no_sound.setVisible(available is False)

    def set_blink(self, on: bool) -> None:
        self._lit = on
        for index, alarm in enumerate(self._alarms):
            if alarm.unseen:
                self._colour(index, alarm)

    def _refresh(self) -> None:
        self._alarms = self._board.alarms
        self.table.setRowCount(len(self._alarms))
        for index, alarm in enumerate(self._alarms):
            for place, text in enumerate(cells_of(alarm)):
                self.table.setItem(index, place, QTableWidgetItem(text))
            self._colour(index, alarm)
        self.table.resizeRowsToContents()
        self.updateGeometry()
        unseen = any(alarm.unseen for alarm in self._alarms)
        if unseen:
            self.table.scrollToTop()
        set_tone(self.acknowledge_button, "urgent" if unseen else "")
        self.status_button.setEnabled(any(alarm.state for alarm in self._alarms))

    def _colour(self, index: int, alarm: Alarm) -> None:
        """Colours a row, so that its text is readable in both halves of a blink."""
        ink, ground = theme.NO_LINK if alarm.stale else theme.YELLOW, theme.BLACK
        if alarm.unseen:
            over = alarm.status is AlarmStatus.RETURNED
            ink = theme.WHITE
            ground = (theme.DARK_GREEN if over else theme.DARK_RED) if self._lit else theme.BLACK
        for item in self.table.line(index):
            item.setForeground(QColor(ink))
            item.setBackground(QColor(ground))

    def _ask_status(self, index: int) -> None:
        """Asks for the STAV? of that row's element or, if it has none, of the next row's."""
        for alarm in self._alarms[max(0, index) :] + self._alarms:
            if alarm.state:
                self.status_asked.emit(alarm.feed, alarm.state.element)
                return


class _AlarmTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, len(AlarmCells._fields))
        self.setShowGrid(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setTabKeyNavigation(False)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setMinimumHeight(ROW_HEIGHT)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(ROW_HEIGHT + 4)
        self.setHorizontalHeaderLabels(headings())
        header, resize = self.horizontalHeader(), QHeaderView.ResizeMode
        header.hide()  # The cells explain themselves, and the room is worth a train in the log.
        header.setSectionResizeMode(resize.ResizeToContents)
        for name in WIDE_COLUMNS:
            header.setSectionResizeMode(AlarmCells._fields.index(name), resize.Stretch)
        header.sectionResized.connect(self.resizeRowsToContents)

    def calm_box(self) -> QRect:
        """Where an empty list says so."""
        return QRect(4, 0, self.viewport().width() - 4, ROW_HEIGHT + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme.DIM))
                painter.drawText(self.calm_box(), Qt.AlignmentFlag.AlignVCenter, calm_text())

    def line(self, index: int) -> list[QTableWidgetItem]:
        return [item for place in range(self.columnCount()) if (item := self.item(index, place))]
