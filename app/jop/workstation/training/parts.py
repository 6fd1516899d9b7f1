"""Widgets that training's windows have in common."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QPushButton,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from jop.workstation.widgets import column, fill


def push(text: str, act: Callable[[], object]) -> QPushButton:
    """A button that leaves the keyboard where it is when it is clicked."""
    button = QPushButton(text, autoDefault=False)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(lambda: act())
    return button


def scrolled(name: str, *parts: QWidget) -> QScrollArea:
    page, area = QWidget(), QScrollArea(widgetResizable=True)
    fill(page, column(*parts, QWidget(), grow=len(parts), gap=6))
    area.setWidget(page)
    area.setAccessibleName(name)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return area


def picker(name: str, choices: Iterable[tuple[str, object]] = ()) -> QComboBox:
    """Each choice is its text and its data."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    offer(box, choices)
    return box


def offer(box: QComboBox, choices: Iterable[tuple[str, object]]) -> None:
    box.clear()
    for text, data in choices:
        box.addItem(text, data)


class Table(QTableWidget):
    """Rows of plain text. The selection follows its key, and never slips to another row."""

    def __init__(self, name: str, headings: Sequence[str], grow: int | None = -1) -> None:
        """`grow` is the column that takes the spare room."""
        super().__init__(0, len(headings))
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.keys: list[int | str] = []
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(list(headings))
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(21)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        if grow is not None:
            header.setSectionResizeMode(grow % len(headings), QHeaderView.ResizeMode.Stretch)

    @property
    def chosen(self) -> int | None:
        rows = self.selectionModel().selectedRows()
        return rows[0].row() if rows else None

    def show_rows(self, rows: Sequence[tuple[int | str, Sequence[str], QColor | None]]) -> None:
        """Each is its key, its cells and its colour."""
        key = None if self.chosen is None else self.keys[self.chosen]
        self.clearSelection()
        self.keys = [each for each, _, _ in rows]
        self.setRowCount(len(rows))
        for line, (_, cells, colour) in enumerate(rows):
            for place, text in enumerate(cells):
                self.setItem(line, place, item := QTableWidgetItem(text))
                if colour:
                    item.setForeground(colour)
        if key in self.keys:
            self.selectRow(self.keys.index(key))
