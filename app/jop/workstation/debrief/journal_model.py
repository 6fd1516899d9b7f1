"""The journal's entries as the rows of a table, and the model that searches for them."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from jop.dates import local
from jop.journal.telling import Kind, Teller, Told, is_called
from jop.language import msg
from jop.protocol.events import Acted, Documented, Outcome
from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Entry, Query
from jop.protocol.terms import Millis, Result
from jop.text import fold
from jop.workstation import theme
from jop.workstation.debrief.fetching import PageFetcher
from jop.workstation.feed import Feed
from jop.workstation.language import tr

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
    element: str
    """The id of what it is about."""


class RowFilter(NamedTuple):
    """Tells whether a row matches the search fields, whatever the letter case and accents."""

    text: str = ""
    element: str = ""
    operator: str = ""

    def __call__(self, row: JournalRow) -> bool:
        cells = row.cells
        everything = fold(" ".join((*cells, row.element)))
        return (
            all(word in everything for word in fold(self.text).split())
            and is_called(self.element, row.element, cells.element)
            and fold(self.operator.strip()) in fold(cells.operator)
        )


def headings() -> JournalCells:
    first = tr("No."), tr("Time"), tr("Kind"), tr("Element"), tr("What happened"), tr("Result")
    return JournalCells(*first, tr("Operator"), tr("Desk"), tr("Conditions and causes"))


def rows_of(teller: Teller, entry: Entry, *, documented: bool) -> Iterator[JournalRow]:
    """An entry's rows. With `documented`, just one for each documented command's outcome."""
    for told in teller.tell(entry):
        data, number = told.line.data, told.line.number
        is_outcome = isinstance(data, Documented) and data.outcome is not Outcome.ASKED
        if is_outcome if documented else not told.minor:
            cells = JournalCells(
                number="" if number is None else str(number),
                time=f"{local(entry.time):%d.%m.%Y %H:%M:%S}",
                kind=msg(told.kind),
                element=told.name,
                text=told.text,
                result=told.result,
                operator=told.operator,
                desk=told.desk,
                conditions=told.conditions,
            )
            colour = theme.LIGHT_GREY if documented else _colour(told)
            yield JournalRow(entry.number, cells, colour, told.element)


def _colour(told: Told) -> str:
    if isinstance(data := told.line.data, Acted) and data.answer.result is Result.REFUSED:
        return theme.ORANGE
    return {
        Kind.COMMAND: theme.WHITE,
        Kind.DOCUMENTED: DOCUMENTED,
        Kind.INCIDENT: DOCUMENTED,
        Kind.MESSAGE: theme.YELLOW,
        Kind.ALARM: theme.YELLOW,
        Kind.CALL: theme.GREEN,
        Kind.MOVEMENT: theme.WHITE,
        Kind.VZPK: theme.LIGHT_GREY,
        Kind.ROAD_CROSSING: theme.LIGHT_GREY,
        Kind.NOTICE: theme.TURQUOISE,
    }.get(told.kind, theme.DIM)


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
        self._teller: Teller | None = None
        self.endResetModel()
        self.fetcher.start_over()
        self.progressed.emit()

    def _next_query(self) -> Query:
        return Query(
            since=self._since,
            until=self._until,
            documented=self._documented,
            states=not self._documented,
            newest_first=self.searching,
            cursor=self._oldest if self.searching else self._newest,
            limit=MAX_PAGE,
        )

    def _take(self, query: Query, page: Page) -> None:
        entries = page.entries[::-1] if query.newest_first else page.entries
        self._newest = max(self._newest, entries[-1].number if entries else 0)
        # The teller of the first page has come to the newest entry, and goes on from there.
        goes_on = None if query.newest_first else self._teller
        teller = goes_on or Teller(self._feed, page.states)
        self._teller = self._teller or teller
        told = (row for e in entries for row in rows_of(teller, e, documented=self._documented))
        rows = [row for row in told if self._wanted(row)][::-1]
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
