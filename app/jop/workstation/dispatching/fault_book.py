"""The fault book (Záznamník poruch): what has failed, and when it was reported and repaired."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.calls import Phrase, Say
from jop.protocol.papers import FaultEntry, Paper
from jop.workstation import theme
from jop.workstation.dispatching.table import Cell, Column, PaperModel, PaperTable
from jop.workstation.dispatching.wording import fault_cells, fault_headings
from jop.workstation.feed import Feed
from jop.workstation.widgets import button, column, fill, row

_LETTERS = 12, 20, 12, 5, 20


class FaultBook(QWidget):
    """One station's fault book, with the button that calls the maintainer."""

    call_asked = Signal(object)
    """The Say that reports a fault."""
    changed = Signal()

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed
        columns = list(map(Column, fault_headings(), _LETTERS))
        self.table = PaperTable(self.tr("Fault book"), PaperModel(columns, self._word))
        self.report_button = button(self.tr("Report to the maintainer"))
        self.report_button.clicked.connect(self._report)
        self.table.activated.connect(self._report)
        self.table.selectionModel().selectionChanged.connect(self._enable)
        self.setFocusProxy(self.table)
        side = column(self.report_button, QWidget(), grow=1)
        side.setContentsMargins(0, 2, 4, 0)
        fill(self, row(self.table, side, grow=0))
        feed.loaded.connect(self._reload)
        feed.papers_changed.connect(self._follow)
        feed.link_or_control_changed.connect(self._reword)
        self._reload()

    @property
    def lasting(self) -> list[FaultEntry]:
        return [entry for entry in self.table.rows.papers.values() if entry.repaired is None]

    @property
    def _to_report(self) -> FaultEntry | None:
        """The chosen entry if its fault lasts; with none chosen, the first unreported one."""
        if chosen := self.table.chosen:
            return chosen if chosen.repaired is None else None
        return next((entry for entry in self.lasting if entry.reported is None), None)

    def _report(self) -> None:
        if entry := self._to_report:
            self.call_asked.emit(Say(Phrase.FAULT, entry.element))

    def _reload(self) -> None:
        papers = self._feed.papers
        self._follow(papers.values(), self.table.rows.papers.keys() - papers.keys())
        self._reword()

    def _follow(self, papers: Iterable[Paper], gone: Iterable[str]) -> None:
        entries = [paper for paper in papers if isinstance(paper, FaultEntry)]
        gone = [key for key in gone if key in self.table.rows.papers]
        if entries or gone:
            bar = self.table.verticalScrollBar()
            was_at_end = bar.value() == bar.maximum()
            self.table.take(entries, gone)
            if was_at_end:
                self.table.scrollToBottom()
            self._enable()
            self.changed.emit()

    def _reword(self) -> None:
        self.table.rows.reword_all()
        self._enable()

    def _enable(self) -> None:
        self.report_button.setEnabled(self._feed.commandable and self._to_report is not None)

    def _word(self, entry: FaultEntry) -> list[Cell]:
        feed, lasts = self._feed, entry.repaired is None
        is_owed = lasts and entry.reported is None
        texts = fault_cells(feed, entry)
        ink = theme.YELLOW if is_owed else theme.WHITE if lasts else theme.MID_GREY
        return [Cell(text, ink if feed.live else theme.NO_LINK) for text in texts]
