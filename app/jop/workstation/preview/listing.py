"""The list of a file's findings."""

from collections.abc import Sequence

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from jop.reading.findings import Severity, printable
from jop.station.grid import Spot
from jop.workstation.preview.draft import Remark
from jop.workstation.preview.grid_view import COLOURS

_SEVERITY, _CAUSE, _FIX = 1, 3, 4
_LONGEST = 400


class FindingList(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        place = self.tr("Line"), self.tr("Severity"), self.tr("Place")
        headings = (*place, self.tr("Cause"), self.tr("Fix"))
        self.setAccessibleName(self.tr("Findings"))
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        # Qt leaves a style sheet's padding out of a row's height, and then cuts off the last word.
        self.setStyleSheet("QTableWidget::item { padding: 0; }")
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        for wide in (_CAUSE, _FIX):
            self.horizontalHeader().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().sectionResized.connect(self.scheduleDelayedItemsLayout)

    def show_remarks(self, remarks: Sequence[Remark]) -> None:
        self.setRowCount(0)
        self.setRowCount(len(remarks))
        for row, remark in enumerate(remarks):
            items = [QTableWidgetItem(printable(cell[:_LONGEST])) for cell in self._cells(remark)]
            items[_SEVERITY].setForeground(QColor(COLOURS[remark.finding.severity]))
            for column, item in enumerate(items):
                self.setItem(row, column, item)

    def _cells(self, remark: Remark) -> tuple[str, ...]:
        line, finding, place = remark
        severities = {
            Severity.ERROR: self.tr("error"),
            Severity.SAFETY: self.tr("safety"),
            Severity.WARNING: self.tr("warning"),
        }
        cause = f"{finding.cause} [{finding.clause}]" if finding.clause else finding.cause
        where = str(Spot(*(round(2 * n) / 2 for n in place))) if place else ""
        return str(line or ""), severities[finding.severity], where, cause, finding.fix
