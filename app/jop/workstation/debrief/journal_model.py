"""The journal's entries as the rows of a table, and the model that searches for them."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from jop.dates import local
from jop.journal.lines import Line, lines_of
from jop.protocol.actions import Stimulus
from jop.protocol.calls import Call
from jop.protocol.diagram import CrossingShape
from jop.protocol.events import Acted, Documented, Indicated, Outcome, Reported
from jop.protocol.incidents import Happened
from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Entry, Notice, Query
from jop.protocol.states import AlarmKind, AlarmState, CrossingState, NumberState
from jop.protocol.terms import AlarmStatus, CrossingKind, Millis, Result
from jop.text import fold
from jop.workstation import theme
from jop.workstation.debrief import wording
from jop.workstation.debrief.fetching import PageFetcher
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.wording import incident_text

DOCUMENTED = "#ff7070"

PAGE_ROWS = 200
_ROOT = QModelIndex()


class JournalCells(NamedTuple):
    """The texts of one row, by column."""

    number: str
    time: str
    kind: str
    element: str
    text: str
    result: str
    operator: str
    desk: str
    conditions: str


class JournalRow(NamedTuple):
    """A row of the table, with the number of the entry that it comes from."""

    entry: int
    cells: JournalCells
    colour: str


class RowFilter(NamedTuple):
    """Tells whether a row matches the search fields, whatever the letter case and accents."""

    text: str = ""
    element: str = ""
    operator: str = ""

    def __call__(self, cells: JournalCells) -> bool:
        everything = fold(" ".join(cells))
        return (
            all(word in everything for word in fold(self.text).split())
            and fold(self.element.strip()) in ("", fold(cells.element))
            and fold(self.operator.strip()) in fold(cells.operator)
        )


def headings() -> JournalCells:
    first = tr("No."), tr("Time"), tr("Kind"), tr("Element"), tr("What happened"), tr("Result")
    return JournalCells(*first, tr("Operator"), tr("Desk"), tr("Conditions and causes"))


def rows_of(feed: Feed, entry: Entry, *, documented: bool) -> Iterator[JournalRow]:
    """An entry's rows. With `documented`, just one for each documented command's outcome."""
    for line in lines_of(entry):
        is_outcome = isinstance(line.data, Documented) and line.data.outcome is not Outcome.ASKED
        number = line.data if isinstance(line.data, NumberState) else None
        if is_outcome if documented else number or not line.minor:
            described, operator = _describe(feed, line), line.operator
            cells = JournalCells(
                number="" if line.number is None else str(line.number),
                time=f"{local(entry.time):%d.%m.%Y %H:%M:%S}",
                kind=described.kind,
                element=feed.label(number.section if number else line.element),
                text=described.text,
                result=described.result,
                operator=operator.name if operator else "",
                desk=operator.desk if operator else "",
                conditions=described.conditions,
            )
            yield JournalRow(
                entry.number, cells, theme.LIGHT_GREY if documented else described.colour
            )


class _Description(NamedTuple):
    kind: str
    colour: str
    text: str
    result: str = ""
    conditions: str = ""


def _describe(feed: Feed, line: Line) -> _Description:
    match line.data:
        case Acted() as acted:
            return _acted(feed, acted)
        case Documented(_, order, _, conditions, outcome):
            text, result = wording.order_text(feed, order), wording.outcome_text(outcome)
            shown = wording.conditions_text(feed, conditions)
            return _Description(tr("documented"), DOCUMENTED, text, result, shown)
        case Indicated(indication):
            return _Description(tr("indication"), theme.DIM, wording.action_text(feed, indication))
        case Reported() as message:
            return _Description(tr("message"), theme.YELLOW, wording.message_text(message))
        case Call() as call:
            text, caller = wording.call_text(feed, call), wording.caller_text(feed, call)
            void = tr("wrong train, place or time") if call.mistaken else ""
            return _Description(tr("call"), theme.GREEN, text, caller, void)
        case Happened(incident):
            text, excuse = incident_text(feed, incident), wording.excuse_text(incident)
            return _Description(tr("incident"), DOCUMENTED, text, conditions=excuse)
        case NumberState() as number:
            return _Description(tr("train number"), theme.DIM, wording.number_text(number))
        case CrossingState() as state:
            text, causes = wording.crossing_text(state), wording.causes_text(feed, state)
            shape = feed.shape(state.id)
            is_road = isinstance(shape, CrossingShape) and shape.kind is CrossingKind.ROAD
            return _Description(
                tr("road crossing") if is_road else "VZPK",
                theme.LIGHT_GREY,
                text,
                conditions=causes,
            )
        case AlarmState() as alarm:
            status = wording.alarm_status_text(alarm.status)
            return _Description(tr("alarm"), theme.YELLOW, wording.alarm_text(alarm), status)
        case Notice() as notice:
            shown = wording.conditions_text(
                feed, notice.pending.conditions if notice.pending else ()
            )
            return _Description(
                tr("notice"), theme.TURQUOISE, wording.notice_text(notice), conditions=shown
            )
    # What remains is the end of an alarm, whose line holds just the alarm's kind.
    text = worded(AlarmKind(line.text).text).format(detail="…")
    return _Description(
        tr("alarm"), theme.YELLOW, text, wording.alarm_status_text(AlarmStatus.NONE)
    )


def _acted(feed: Feed, acted: Acted) -> _Description:
    answer, is_command = acted.answer, not isinstance(acted.action, Stimulus)
    kind, colour = (tr("command"), theme.WHITE) if is_command else (tr("simulation"), theme.DIM)
    colour = theme.ORANGE if answer.result is Result.REFUSED else colour
    text, result = wording.action_text(feed, acted.action), wording.result_text(answer.result)
    return _Description(kind, colour, text, result, wording.conditions_text(feed, answer.obstacles))


class JournalModel(QAbstractTableModel):
    """The rows that a search has found, newest first: older on request, newer as they come.

    Text is matched here and not by the backend, whose words are not those that the user sees.
    """

    progressed = Signal()

    def __init__(self, feed: Feed, viewer: QWidget, *, documented: bool) -> None:
        super().__init__(viewer)
        self._feed, self._documented, self._headings = feed, documented, headings()
        self.rows: list[JournalRow] = []
        self.fetcher = PageFetcher(feed, self._next_query, self)
        self.fetcher.watch(viewer)
        self.fetcher.answered.connect(self._take)
        feed.loaded.connect(self._start_over)
        self.search(RowFilter())

    @property
    def searching(self) -> bool:
        return self.has_older and len(self.rows) < self._room

    def search(
        self, wanted: RowFilter, since: Millis | None = None, until: Millis | None = None
    ) -> None:
        self._wanted, self._since, self._until = wanted, since, until
        self._start_over()

    def show_older(self) -> None:
        self._room = len(self.rows) + PAGE_ROWS
        self.fetcher.start_over()
        self.progressed.emit()

    def rowCount(self, parent: QModelIndex | QPersistentModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, _parent: QModelIndex | QPersistentModelIndex = _ROOT) -> int:
        return len(self._headings)

    def data(self, index: QModelIndex | QPersistentModelIndex, role: int = 0) -> object:
        row = self.rows[index.row()]
        if role == Qt.ItemDataRole.ForegroundRole:
            return QColor(row.colour)
        return row.cells[index.column()] if role == Qt.ItemDataRole.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        is_heading = orientation is Qt.Orientation.Horizontal
        return (
            self._headings[section] if is_heading and role == Qt.ItemDataRole.DisplayRole else None
        )

    def _start_over(self) -> None:
        self.beginResetModel()
        self.rows, self._room, self.has_older = [], PAGE_ROWS, True
        self._oldest: int | None = None
        self._newest = 0
        self.endResetModel()
        self.fetcher.start_over()
        self.progressed.emit()

    def _next_query(self) -> Query:
        return Query(
            since=self._since,
            until=self._until,
            documented=self._documented,
            newest_first=self.searching,
            cursor=self._oldest if self.searching else self._newest,
            limit=MAX_PAGE,
        )

    def _take(self, query: Query, page: Page) -> None:
        entries = page.entries if query.newest_first else page.entries[::-1]
        self._newest = max(self._newest, entries[0].number if entries else 0)
        rows = [
            row
            for entry in entries
            for row in [*rows_of(self._feed, entry, documented=self._documented)][::-1]
            if self._wanted(row.cells)
        ]
        if query.newest_first:
            self._oldest, self.has_older = page.cursor, page.cursor is not None
            self._insert(len(self.rows), rows)
        else:
            self._newest = page.cursor or self._newest
            self._insert(0, rows)
            self._trim()
        if self.searching or (not query.newest_first and page.cursor is not None):
            self.fetcher.hurry()
        self.progressed.emit()

    def _insert(self, at: int, rows: list[JournalRow]) -> None:
        if rows:
            self.beginInsertRows(_ROOT, at, at + len(rows) - 1)
            self.rows[at:at] = rows
            self.endInsertRows()

    def _trim(self) -> None:
        """Drops the oldest entries' rows, so that a view left open for days stays bounded."""
        most = self._room + 10 * PAGE_ROWS
        if len(self.rows) > most:
            self._oldest, self.has_older = self.rows[most - 1].entry, True
            kept = sum(row.entry >= self._oldest for row in self.rows)
            if kept < len(self.rows):
                self.beginRemoveRows(_ROOT, kept, len(self.rows) - 1)
                del self.rows[kept:]
                self.endRemoveRows()
