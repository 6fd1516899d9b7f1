"""A table of papers in time order, which words only the rows that are looked at."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from jop.protocol.papers import FaultEntry, LogNote, LogRow
from jop.protocol.terms import Millis
from jop.workstation import theme

ROW_HEIGHT = 19
FONT_PIXELS = 12
PADDING = 13

Listed = TypeVar("Listed", bound=LogRow | LogNote | FaultEntry)
_Index: TypeAlias = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_TOP = QModelIndex()
_OWN_KEYS = (Qt.Key.Key_Home, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Cell(NamedTuple):
    text: str
    ink: str = theme.LIGHT_GREY
    ground: str = ""
    tip: str = ""
    """Its tooltip, if that is not its text."""


class Column(NamedTuple):
    heading: str
    letters: int
    """The length of its usual text."""
    meaning: str = ""


class PaperModel(QAbstractTableModel, Generic[Listed]):
    """Keeps papers sorted by their time, and changes one row at a time."""

    def __init__(self, columns: Sequence[Column], word: Callable[[Listed], Sequence[Cell]]) -> None:
        """`word` gives a paper's cells."""
        super().__init__()
        self.columns, self._word = columns, word
        self.papers: dict[str, Listed] = {}
        self._order: list[tuple[Millis, str]] = []
        self._worded: dict[str, Sequence[Cell]] = {}

    def paper_at(self, line: int) -> Listed:
        return self.papers[self._order[line][1]]

    def line_of(self, key: str) -> int:
        return bisect_left(self._order, _place(self.papers[key]))

    def cells(self, line: int) -> Sequence[Cell]:
        paper = self.paper_at(line)
        if paper.id not in self._worded:
            self._worded[paper.id] = self._word(paper)
        return self._worded[paper.id]

    def put(self, paper: Listed) -> None:
        known = self.papers.get(paper.id)
        if known == paper:
            return
        if known and _place(known) == _place(paper):
            self.papers[paper.id] = paper
            self.reword([paper.id])
            return
        self.drop(paper.id)
        line = bisect_left(self._order, _place(paper))
        self.beginInsertRows(_TOP, line, line)
        self.papers[paper.id] = paper
        self._order.insert(line, _place(paper))
        self.endInsertRows()

    def drop(self, key: str) -> None:
        if key in self.papers:
            line = self.line_of(key)
            self.beginRemoveRows(_TOP, line, line)
            del self._order[line], self.papers[key]
            self._worded.pop(key, None)
            self.endRemoveRows()

    def reword(self, keys: Iterable[str]) -> None:
        """Has those rows worded anew, and painted if that changes them."""
        for key in keys:
            former = self._worded.pop(key, None)
            if former is not None and former != self.cells(line := self.line_of(key)):
                self.dataChanged.emit(self.index(line, 0), self.index(line, len(self.columns) - 1))

    def reword_all(self) -> None:
        self._worded.clear()
        if self._order:
            last = self.index(len(self._order) - 1, len(self.columns) - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def rowCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self._order)

    def columnCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        if role not in _ROLES or index.column() >= len(cells := self.cells(index.row())):
            return None
        return _ROLES[role](cells[index.column()])

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> object:
        if orientation is Qt.Orientation.Vertical or role not in (
            _Role.DisplayRole,
            _Role.ToolTipRole,
        ):
            return None
        column = self.columns[section]
        return column.heading if role == _Role.DisplayRole else column.meaning


_ROLES: dict[int, Callable[[Cell], object]] = {
    _Role.DisplayRole: lambda cell: cell.text,
    _Role.ForegroundRole: lambda cell: QColor(cell.ink),
    _Role.BackgroundRole: lambda cell: QColor(cell.ground) if cell.ground else None,
    # A tip is taken for HTML if it looks like it, so it is always given as such.
    _Role.ToolTipRole: lambda cell: (
        f"<p>{escape(tip)}</p>" if (tip := cell.tip or cell.text) else None
    ),
}


def _place(paper: LogRow | LogNote | FaultEntry) -> tuple[Millis, str]:
    return paper.found if isinstance(paper, FaultEntry) else paper.at, paper.id


class PaperTable(QTableView, Generic[Listed]):
    """Shows a `PaperModel`. The selection and the top row stay as rows come and go."""

    def __init__(self, name: str, rows: PaperModel[Listed]) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.rows = rows
        rows.setParent(self)
        self.setModel(rows)
        self.setAccessibleName(name)
        self.setFont(theme.font(FONT_PIXELS))
        self.setFrameShape(self.Shape.NoFrame)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        side, header = self.verticalHeader(), self.horizontalHeader()
        side.hide()
        side.setMinimumSectionSize(ROW_HEIGHT)
        side.setDefaultSectionSize(ROW_HEIGHT)
        header.setAccessibleName(name)
        header.setStyleSheet(f"font-size: {FONT_PIXELS}px")
        header.setFixedHeight(ROW_HEIGHT)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        header.setStretchLastSection(True)
        for place, column in enumerate(rows.columns):
            self.fit_column(place, column.letters)

    @property
    def chosen(self) -> Listed | None:
        lines = self.selectionModel().selectedRows()
        return self.rows.paper_at(lines[0].row()) if lines else None

    def width_of(self, letters: int) -> int:
        return self.fontMetrics().horizontalAdvance("0" * letters) + PADDING

    def fit_column(self, place: int, letters: int) -> None:
        letters = max(letters, len(self.rows.columns[place].heading))
        self.setColumnWidth(place, self.width_of(letters))

    def take(self, papers: Iterable[Listed], gone: Iterable[str]) -> None:
        """Puts in the papers that have changed, and takes out those that are gone."""
        rows, chosen, top = self.rows, self.chosen, self.rowAt(0)
        first = rows.paper_at(top).id if top >= 0 else ""
        for key in gone:
            rows.drop(key)
        for paper in papers:
            rows.put(paper)
        if chosen and chosen.id not in rows.papers:
            self.clearSelection()
        elif chosen and (self.chosen or chosen) is not rows.papers[chosen.id]:
            self.selectRow(rows.line_of(chosen.id))
        if first in rows.papers and rows.line_of(first) != self.rowAt(0):
            self.scroll_to_line(rows.line_of(first))

    def scroll_to_line(self, line: int) -> None:
        """Brings a row to the top, and leaves the columns where they are."""
        self.updateGeometries()
        self.scrollTo(
            self.rows.index(line, max(0, self.columnAt(0))), self.ScrollHint.PositionAtTop
        )

    def event(self, event: QEvent) -> bool:
        """Keeps the keys that page through the table from zooming the diagram."""
        is_offer = event.type() is QEvent.Type.ShortcutOverride
        if is_offer and isinstance(event, QKeyEvent) and event.key() in _OWN_KEYS:
            event.accept()
            return True
        return super().event(event)
