"""Small widgets and layout helpers that keep the desk's windows alike.

A widget's `tone` names its look in the style sheet, `theme.SHEET`.
"""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QObject, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QShortcut
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFileDialog,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

FRAME = QSize(16, 40)
"""Room for a title bar and borders, whose size is not known until the window is shown."""
SCROLL_BARS = QSize(16, 16)

BLINK_MS = 500


def label(text: str = "", tone: str = "", *, wrap: bool = False) -> QLabel:
    """A label whose text stays text, even if it looks like HTML."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("tone", tone)
    return widget


def button(text: str, name: str = "") -> QToolButton:
    """A button that leaves the keyboard with the diagram when it is clicked."""
    widget = QToolButton()
    widget.setText(text)
    widget.setAccessibleName(name or text)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return widget


def close_on_escape(window: QWidget) -> None:
    QShortcut(Qt.Key.Key_Escape, window).activated.connect(window.close)


def set_tone(widget: QWidget, tone: str) -> None:
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        # Qt looks at properties only when a style sheet is set, and an empty one does not count.
        widget.setStyleSheet(widget.styleSheet() or "/**/")


def present(window: QWidget) -> None:
    # Laid out first, so that the window opens at its final size.
    window.ensurePolished()
    if layout := window.layout():
        layout.activate()
    if window.isHidden():
        shrink_to_screen(window)
    window.show()
    window.activateWindow()


def shrink_to_screen(window: QWidget) -> None:
    size = window.size().boundedTo(window.screen().availableSize() - FRAME)
    if size != window.size():
        window.resize(size)


def row(*parts: QWidget | QLayout, grow: int | None = None, gap: int = 8) -> QBoxLayout:
    """The parts side by side; the one at index `grow` takes the spare room."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, grow, gap)


def column(*parts: QWidget | QLayout, grow: int | None = None, gap: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, parts, grow, gap)


def fill(widget: QWidget, layout: QLayout, across: int = 0, down: int = 0) -> None:
    layout.setContentsMargins(across, down, across, down)
    widget.setLayout(layout)


def _box(
    direction: QBoxLayout.Direction,
    parts: tuple[QWidget | QLayout, ...],
    grow: int | None,
    gap: int,
) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setSpacing(gap)
    for index, part in enumerate(parts):
        if isinstance(part, QWidget):
            box.addWidget(part, int(index == grow))
        else:
            box.addLayout(part, int(index == grow))
    return box


def push_button(text: str, act: Callable[[], object]) -> QPushButton:
    """A button that leaves the keyboard where it is when it is clicked."""
    button = QPushButton(text, autoDefault=False)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(lambda: act())
    return button


def scroll_area(name: str, *parts: QWidget) -> QScrollArea:
    page, area = QWidget(), QScrollArea(widgetResizable=True)
    fill(page, column(*parts, QWidget(), grow=len(parts), gap=6))
    area.setWidget(page)
    area.setAccessibleName(name)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return area


def combo_box(name: str, choices: Iterable[tuple[str, object]] = ()) -> QComboBox:
    """A drop-down list. Each choice is its text and its data."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    set_choices(box, choices)
    return box


def line_edit(name: str, placeholder: str = "") -> QLineEdit:
    field = QLineEdit(placeholderText=placeholder)
    field.setAccessibleName(name)
    return field


def set_choices(box: QComboBox, choices: Iterable[tuple[str, object]]) -> None:
    box.clear()
    for text, data in choices:
        box.addItem(text, data)


class TextTable(QTableWidget):
    """A table of plain text. The selection follows its row's key when the rows change."""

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
        """Replaces the rows. Each is its key, its cells and its colour."""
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


class Blinker(QTimer):
    """The timer that gives a window's parts one phase to blink in."""

    blinked = Signal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=BLINK_MS)
        self._lit = True
        self.timeout.connect(self._turn)

    def _turn(self) -> None:
        self._lit = not self._lit
        self.blinked.emit(self._lit)


def ask_where_to_save(
    parent: QWidget, title: str, kind: str, name: str, save: Callable[[str], object]
) -> None:
    """Opens a file dialog, and calls `save` with the chosen path.

    It does not block, so the link stays up. The ending of `name` is the default one.
    """
    dialog = QFileDialog(parent, title, filter=kind)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(name.rpartition(".")[2])
    dialog.selectFile(name)
    dialog.fileSelected.connect(save)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
