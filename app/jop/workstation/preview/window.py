"""The preview window: the diagram on squared paper with a ring at each finding, and their list."""

from collections.abc import Sequence
from itertools import count
from math import ceil, floor
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QLine, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QKeySequence, QPainter, QPaintEvent, QPen, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QSplitter,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from jop.language import msg
from jop.protocol.diagram import Box, Diagram
from jop.reading.findings import Severity, printable
from jop.station.grid import Spot
from jop.workstation import theme
from jop.workstation.application import run_until_ended
from jop.workstation.diagram.camera import nearest
from jop.workstation.diagram.scene import rest_states
from jop.workstation.diagram.view import DiagramView
from jop.workstation.language import choose_language, use_language
from jop.workstation.preview.draft import Draft, FileWatch, PlacedFinding
from jop.workstation.widgets import column, fill, label, present, row, set_tone

COLOURS = {Severity.ERROR: theme.RED, Severity.SAFETY: theme.ORANGE, Severity.WARNING: theme.YELLOW}

_MARGIN = 3, 2
_FARTHEST = 30, 15
"""Cells beyond the diagram that are shown for a finding's sake; a mistyped place can be far off."""
_GRID = QColor(255, 255, 255, 26)
_VEIL = QColor(0, 0, 0, 120)
_FIGURES = 11
_RING = 8
_COLUMN_GAP, _ROW_GAP = 44, 20
"""The least pixels between a ruler's figures."""

_SEVERITY, _CAUSE, _FIX = 1, 3, 4
_LONGEST_CELL = 400

FIRST_SIZE = 1280, 720
_ZOOM_STEP = 1.25


class GridView(DiagramView):
    """The diagram on squared paper, with rulers and a ring at each finding."""

    def __init__(self) -> None:
        super().__init__()
        self._findings: Sequence[PlacedFinding] = ()
        self._outdated = False
        self.set_live(True)
        self.set_control("ours")

    def show_draft(
        self, diagram: Diagram, findings: Sequence[PlacedFinding], *, outdated: bool
    ) -> None:
        """Shows a new version of the diagram, keeping the zoom and the part that is in view."""
        self._findings, self._outdated = findings, outdated
        reach = diagram.bounds.grown(*_FARTHEST)
        places = (nearest(reach, placed.place) for placed in findings if placed.place)
        bounds = Box.spanning(*diagram.bounds.corners, *places).grown(*_MARGIN)
        self.set_diagram(replace(diagram, bounds=bounds), stay=True)
        self.set_states(rest_states(diagram))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            if self._outdated:
                painter.fillRect(self.rect(), _VEIL)
            self._paint_rulers(painter)
            self._paint_rings(painter)

    def _paint_rings(self, painter: QPainter) -> None:
        """Paints each finding's ring and line number, with the gravest on top."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(theme.font(_FIGURES, bold=True))
        for line, finding, place in reversed(self._findings):
            if place:
                centre, colour = self.pos_of(place), QColor(COLOURS[finding.severity])
                painter.setPen(QPen(colour, 2))
                painter.drawEllipse(centre, _RING, _RING)
                text = f" {line or '?'} "
                tag = QRect(centre + QPoint(_RING, -2 * _RING), painter.fontMetrics().size(0, text))
                painter.fillRect(tag, colour)
                painter.setPen(QColor(theme.BLACK))
                painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _paint_rulers(self, painter: QPainter) -> None:
        width, height, ratio = self.width(), self.height(), self.devicePixelRatioF()
        seen = self.scale.box(QRect(self.rect().topLeft(), self._device_size))
        cell = self.scale.cell / ratio
        across = _ticks(seen.left, seen.right, _COLUMN_GAP / cell)
        down = _ticks(seen.top, seen.bottom, _ROW_GAP / (cell * self.scale.aspect))
        columns = {n: self.pos_of((n, seen.top)).x() for n in across}
        rows = {n: self.pos_of((seen.left, n)).y() for n in down}
        painter.setPen(_GRID)
        painter.drawLines([QLine(x, 0, x, height) for x in columns.values()])
        painter.drawLines([QLine(0, y, width, y) for y in rows.values()])
        painter.setPen(QColor(theme.MINOR_NAME))
        painter.setFont(theme.font(_FIGURES))
        for n, x in columns.items():
            if x > _COLUMN_GAP / 2:
                box = QRect(x - _COLUMN_GAP // 2, 0, _COLUMN_GAP, _ROW_GAP)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(n))
        for n, y in rows.items():
            if y > _ROW_GAP:
                box = QRect(3, y - _ROW_GAP // 2, _COLUMN_GAP, _ROW_GAP)
                painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, str(n))


def _ticks(first: float, last: float, least_step: float) -> range:
    """The round numbers from `first` to `last`, at least `least_step` apart."""
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(step for step in steps if step >= least_step)
    return range(ceil(first / step) * step, floor(last) + 1, step)


class FindingList(QTableWidget):
    """The table of a file's findings."""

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

    def show_findings(self, findings: Sequence[PlacedFinding]) -> None:
        self.setRowCount(0)
        self.setRowCount(len(findings))
        for line, placed in enumerate(findings):
            items = [
                QTableWidgetItem(printable(cell[:_LONGEST_CELL])) for cell in self._cells(placed)
            ]
            items[_SEVERITY].setForeground(QColor(COLOURS[placed.finding.severity]))
            for index, item in enumerate(items):
                self.setItem(line, index, item)

    def _cells(self, placed: PlacedFinding) -> tuple[str, ...]:
        line, finding, place = placed
        cause = f"{finding.cause} [{msg(finding.clause)}]" if finding.clause else finding.cause
        where = str(Spot(*(round(2 * n) / 2 for n in place))) if place else ""
        return str(line or ""), msg(finding.severity), where, cause, finding.fix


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
        self.grid.show_draft(draft.diagram or Diagram(""), draft.findings, outdated=draft.outdated)
        self.grid.point_at(None)
        self.findings.show_findings(draft.findings)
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
        findings = self.draft.findings
        self.grid.point_at(findings[index].place if 0 <= index < len(findings) else None)

    def _show_coordinates(self) -> None:
        element = self.grid.cursor_element()
        name = self.grid.diagram.label_of(element) if element else ""
        self.coordinates.setText(f'"{Spot(*self.grid.cursor_cell)}"  {name}'.strip())

    def _copy_place(self) -> None:
        QApplication.clipboard().setText(str(Spot(*self.grid.cursor_cell)))


def run_preview(path: Path, language: str | None) -> None:
    """Shows the file until the window is closed or the process is asked to end."""
    use_language(choose_language(language))
    window = PreviewWindow(path)
    present(window)
    run_until_ended()
