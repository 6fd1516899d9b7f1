"""The window with searchable tables of one station's journal and of its documented commands."""

from datetime import timedelta

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QTableView, QTabWidget, QWidget

from jop.dates import MILLISECOND
from jop.journal.typed_times import read_moment
from jop.protocol.actions import Answer
from jop.protocol.terms import Millis
from jop.wording.events import conditions_text
from jop.workstation.debrief.journal_model import JournalCells, JournalModel, RowFilter
from jop.workstation.feed import Feed
from jop.workstation.widgets import button, close_on_escape, column, fill, label, row, set_tone

FIRST_SIZE = 1320, 640

ROW_HEIGHT = 20
TYPING_MS = 250
LOOK_BACK = timedelta(hours=20)
_WIDTHS = {"number": 44, "time": 166, "kind": 118, "element": 156, "text": 340, "result": 110}
_WIDTHS |= {"operator": 130, "desk": 96}


class JournalWindow(QTabWidget):
    """The window, with one tab for the journal and one for its documented commands."""

    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent, documentMode=True)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setWindowTitle(self.tr("Journal – {name}").format(name=feed.name))
        self.everything = JournalSearch(feed, documented=False)
        self.documented = JournalSearch(feed, documented=True)
        self.addTab(self.everything, self.tr("Journal"))
        self.addTab(self.documented, self.tr("Documented commands"))
        self.tabBar().setDrawBase(False)
        self.tabBar().setAccessibleName(self.windowTitle())
        self.resize(*FIRST_SIZE)
        close_on_escape(self)


class WrappingTable(QTableView):
    """A table whose rows grow to hold their texts. Only those in view are measured."""

    def __init__(self, model: JournalModel) -> None:
        super().__init__(showGrid=False)
        self.setModel(model)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(ROW_HEIGHT)
        self._fitting = QTimer(self, singleShot=True, interval=0)
        self._fitting.timeout.connect(self._fit_rows)
        bar, header = self.verticalScrollBar(), self.horizontalHeader()
        for changed in (
            model.rowsInserted,
            bar.valueChanged,
            bar.rangeChanged,
            header.sectionResized,
        ):
            changed.connect(lambda *_: self._fitting.start())

    def _fit_rows(self) -> None:
        for line in range(max(0, self.rowAt(0)), self.model().rowCount()):
            if self.rowViewportPosition(line) > self.viewport().height():
                break
            needed = self.sizeHintForRow(line)
            self.setRowHeight(line, needed if needed > 1.5 * ROW_HEIGHT else ROW_HEIGHT)


class JournalSearch(QWidget):
    """A table of the journal, with the fields that search it."""

    def __init__(self, feed: Feed, *, documented: bool) -> None:
        super().__init__()
        self._feed = feed
        self.results = JournalModel(feed, self, documented=documented)
        self._typing = QTimer(self, singleShot=True, interval=TYPING_MS)
        self.text = self._field(self.tr("Search for text"), 0)
        self.element = self._field(self.tr("Element"), 130)
        self.operator = self._field(self.tr("Operator"), 130)
        self.since = self._field(self.tr("From (7:05)"), 180)
        self.until = self._field(self.tr("Before (8:00)"), 180)
        self.table = self._table(hidden="kind" if documented else "desk")
        self.detail, self.status = label(wrap=True), label(tone="dim")
        self.detail.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.older = button(self.tr("Show older"))
        fields = row(self.text, self.element, self.operator, self.since, self.until, grow=0)
        foot = row(self.status, self.older, grow=0)
        fill(self, column(fields, self.table, self.detail, foot, grow=1, gap=6), 6, 6)
        self.setFocusProxy(self.text)
        self._typing.timeout.connect(self._search)
        self.older.clicked.connect(self.results.show_older)
        self.results.progressed.connect(self._show_progress)
        self.results.modelReset.connect(self.detail.clear)
        self.results.fetcher.refused.connect(self._show_refusal)
        self.table.selectionModel().currentRowChanged.connect(self._show_detail)
        feed.link_or_control_changed.connect(self._show_progress)
        self._bad_time = False
        self._show_progress()

    def _field(self, name: str, width: int) -> QLineEdit:
        field = QLineEdit(placeholderText=name, maxLength=200, clearButtonEnabled=True)
        field.setAccessibleName(name)
        if width:
            field.setFixedWidth(width)
        field.textChanged.connect(lambda: self._typing.start())
        return field

    def _table(self, hidden: str) -> QTableView:
        table = WrappingTable(self.results)
        table.setTabKeyNavigation(False)
        table.setAccessibleName(self.tr("Entries of the journal"))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.verticalHeader().hide()
        table.horizontalHeader().setAccessibleName(table.accessibleName())
        table.horizontalHeader().setStretchLastSection(True)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for name, width in _WIDTHS.items():
            table.setColumnWidth(JournalCells._fields.index(name), width)
        table.hideColumn(JournalCells._fields.index(hidden))
        return table

    def _search(self) -> None:
        since, until = self._time(self.since), self._time(self.until)
        typed = (self.since, since), (self.until, until)
        self._bad_time = any(field.text().strip() and time is None for field, time in typed)
        if self._bad_time:
            self._show_progress()
            return
        wanted = RowFilter(self.text.text(), self.element.text(), self.operator.text())
        self.results.search(wanted, since, None if until is None else max(0, until - 1))

    def _time(self, field: QLineEdit) -> Millis | None:
        """The time typed in a field.

        With no date, it is on the day that is replayed, or else near the present.
        """
        clock = self._feed.clock
        now = self._feed.date_of(clock.now)
        earliest = now.replace(hour=0, minute=0) if self._feed.recorded else now - LOOK_BACK
        moment = read_moment(field.text(), earliest)
        return None if moment is None else max(0, (moment - clock.origin) // MILLISECOND)

    def _show_progress(self) -> None:
        results = self.results
        is_numbered = any(each.cells.number for each in results.rows)
        self.table.setColumnHidden(JournalCells._fields.index("number"), not is_numbered)
        if self._bad_time:
            self._say(self.tr("Write a time as 7:05 or as 1.3.2025 7:05"), "notable")
        elif not self._feed.live:
            self._say(self.tr("No link: newer entries may be missing"), "lost")
        elif results.searching:
            self._say(self.tr("Searching…"), "notable")
        else:
            text = (
                self.tr("Rows: {count}, and there are older ones")
                if results.has_older
                else self.tr("Rows: {count}")
            )
            self._say(text.format(count=len(results.rows)), "dim")
        self.older.setEnabled(results.has_older and not results.searching)

    def _show_refusal(self, answer: Answer) -> None:
        self._say(conditions_text(self._feed, answer.obstacles), "refused")

    def _say(self, text: str, tone: str) -> None:
        self.status.setText(text)
        set_tone(self.status, tone)

    def _show_detail(self, index: QModelIndex) -> None:
        """Shows the selected row in full under the table, with its hidden columns."""
        if index.isValid():
            *cells, conditions = self.results.rows[index.row()].cells
            self.detail.setText(f"{' · '.join(filter(None, cells))}\n{conditions}".strip())
