"""The rows that a search has found, newest first: older ones on request, newer as they come."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Query
from jop.protocol.terms import Millis
from jop.workstation.feed import Feed
from jop.workstation.record.asking import Asker
from jop.workstation.record.rows import Row, Wanted, headings, rows_of

PAGE_ROWS = 200
_ROOT = QModelIndex()


class Results(QAbstractTableModel):
    """The backend sifts only by time, since its words are not those that the user sees."""

    progressed = Signal()

    def __init__(self, feed: Feed, viewer: QWidget, *, documented: bool) -> None:
        super().__init__(viewer)
        self._feed, self._documented, self._headings = feed, documented, headings()
        self.rows: list[Row] = []
        self.asker = Asker(feed, self._next_query, self)
        self.asker.watch(viewer)
        self.asker.answered.connect(self._take)
        feed.loaded.connect(self._start_over)
        self.search(Wanted())

    @property
    def searching(self) -> bool:
        return self.has_older and len(self.rows) < self._room

    def search(
        self, wanted: Wanted, since: Millis | None = None, until: Millis | None = None
    ) -> None:
        self._wanted, self._since, self._until = wanted, since, until
        self._start_over()

    def show_older(self) -> None:
        self._room = len(self.rows) + PAGE_ROWS
        self.asker.start_over()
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
        self.asker.start_over()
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
            self.asker.hurry()
        self.progressed.emit()

    def _insert(self, at: int, rows: list[Row]) -> None:
        if rows:
            self.beginInsertRows(_ROOT, at, at + len(rows) - 1)
            self.rows[at:at] = rows
            self.endInsertRows()

    def _trim(self) -> None:
        """A view that is left open for days lets whole entries go at its far end."""
        most = self._room + 10 * PAGE_ROWS
        if len(self.rows) > most:
            self._oldest, self.has_older = self.rows[most - 1].entry, True
            kept = sum(row.entry >= self._oldest for row in self.rows)
            if kept < len(self.rows):
                self.beginRemoveRows(_ROOT, kept, len(self.rows) - 1)
                del self.rows[kept:]
                self.endRemoveRows()
