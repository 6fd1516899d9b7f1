"""The preview window."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

from jop.protocol.diagram import Diagram
from jop.reading.findings import Severity
from jop.station.grid import Spot
from jop.workstation.application import run_until_ended
from jop.workstation.defaults import default
from jop.workstation.language import use_language
from jop.workstation.preview.draft import Draft
from jop.workstation.preview.grid_view import GridView
from jop.workstation.preview.listing import FindingList
from jop.workstation.preview.watch import FileWatch
from jop.workstation.settings import SettingsFile
from jop.workstation.widgets import column, fill, label, present, row, set_tone

FIRST_SIZE = 1280, 720
_ZOOM_STEP = 1.25


class PreviewWindow(QWidget):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.draft = Draft(path)
        self.grid, self.findings = GridView(), FindingList()
        self.verdict, self.tally = label(wrap=True), label(tone="dim")
        self.coordinates = label(tone="strong")
        self.coordinates.setAccessibleName(self.tr("Column and row under the cursor"))
        self.setWindowTitle(self.tr("{file} – JOP preview").format(file=path.name))
        self._lay_out()
        self.grid.cursor_moved.connect(self._show_coordinates)
        self.grid.clicked.connect(self._copy_place)
        self.findings.currentCellChanged.connect(self._point_at)
        QShortcut(QKeySequence("+"), self, lambda: self.grid.zoom_by(_ZOOM_STEP))
        QShortcut(QKeySequence("-"), self, lambda: self.grid.zoom_by(1 / _ZOOM_STEP))
        QShortcut(QKeySequence("0"), self, self.grid.fit)
        FileWatch(path, self).changed.connect(self.reload)
        self.reload()

    def reload(self) -> None:
        draft = self.draft
        draft.read()
        self.grid.show_draft(draft.diagram or Diagram(""), draft.remarks, outdated=draft.outdated)
        self.grid.point_at(None)
        self.findings.show_remarks(draft.remarks)
        verdict, tone = self._verdict()
        self.verdict.setText(verdict)
        set_tone(self.verdict, tone)
        tally = self.tr("Errors: {error}   Safety: {safety}   Warnings: {warning}")
        self.tally.setText(tally.format(**{kind.value: n for kind, n in draft.counts.items()}))

    def _lay_out(self) -> None:
        hint = self.tr("A click copies the place. Wheel, + and -: zoom. 0: whole station.")
        head, foot, splitter = QWidget(), QWidget(), QSplitter(Qt.Orientation.Vertical)
        fill(head, row(self.verdict, self.tally, grow=0, gap=16), 6, 4)
        fill(foot, row(self.coordinates, label(hint, "dim"), grow=0), 6, 3)
        splitter.addWidget(self.grid)
        splitter.addWidget(self.findings)
        splitter.setChildrenCollapsible(False)
        splitter.setSizes([3 * FIRST_SIZE[1], FIRST_SIZE[1]])
        fill(self, column(head, splitter, foot, grow=1))
        self.resize(*FIRST_SIZE)
        self.resize(self.size().boundedTo(self.screen().availableSize()))

    def _verdict(self) -> tuple[str, str]:
        draft = self.draft
        if draft.diagram is None:
            return self.tr("Nothing can be drawn yet. See the findings below."), "notice"
        if draft.outdated:
            return self.tr("OUTDATED: this is the last version that could be drawn."), "refused"
        if draft.counts[Severity.ERROR] or draft.counts[Severity.SAFETY]:
            return self.tr("{name} must not be started").format(name=draft.diagram.name), "notice"
        return self.tr("{name} may be started").format(name=draft.diagram.name), "done"

    def _point_at(self, index: int) -> None:
        remarks = self.draft.remarks
        self.grid.point_at(remarks[index].place if 0 <= index < len(remarks) else None)

    def _show_coordinates(self) -> None:
        element = self.grid.cursor_element()
        name = self.grid.diagram.label_of(element) if element else ""
        self.coordinates.setText(f'"{Spot(*self.grid.cursor_cell)}"  {name}'.strip())

    def _copy_place(self) -> None:
        QApplication.clipboard().setText(str(Spot(*self.grid.cursor_cell)))


def run_preview(path: Path, language: str | None) -> None:
    """Shows the file until the window is closed or the process is asked to end."""
    use_language(language or SettingsFile().values.language or default("language"))
    window = PreviewWindow(path)
    present(window)
    run_until_ended()
