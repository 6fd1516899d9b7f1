"""The legend: the symbols, the mouse and the keys, and the commands."""

from collections.abc import Iterable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMenu,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from jop.protocol.commands import COMMANDS
from jop.workstation import theme
from jop.workstation.diagram.camera import Scale
from jop.workstation.diagram.painter import paint_scene
from jop.workstation.diagram.scene import Scene
from jop.workstation.language import tr
from jop.workstation.legend.keys import inputs
from jop.workstation.legend.samples import SymbolSamples
from jop.workstation.widgets import column, fill, label
from jop.workstation.wording import help_text

_CELL = 12
_COLUMN = 330
"""The least width of an entry, in pixels."""


class Swatch(QWidget):
    """One sample, painted by the same code as the diagram."""

    def __init__(self, scene: Scene, caption: str) -> None:
        super().__init__()
        self._scene = scene
        self._lit = True
        self.setAccessibleName(caption)
        self.setFixedSize(*Scale(_CELL).size_of(scene.diagram.bounds))

    def set_blink(self, on: bool) -> None:
        self._lit = on
        if self._scene.blinking():
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        size = self.size() * ratio
        area = QRect(0, 0, size.width(), size.height())
        scale = Scale.centred(_CELL * ratio, (0, 0), area.width(), area.height())
        with QPainter(self) as painter:
            painter.scale(1 / ratio, 1 / ratio)
            paint_scene(painter, self._scene, scale, area, self._lit)


class SymbolLegend(QWidget):
    """The page of symbols, in as many columns as its width allows. It needs a scroll area."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(self.tr("Legend of symbols"))
        self._groups: dict[QGridLayout, list[QWidget]] = {}
        self._columns = 0
        layout = QVBoxLayout(self)
        for title, entries in SymbolSamples().groups().items():
            heading, grid = QLabel(title), QGridLayout()
            heading.setFont(theme.font(15, bold=True))
            grid.setVerticalSpacing(2)
            layout.addWidget(heading)
            layout.addLayout(grid)
            layout.addSpacing(8)
            self._groups[grid] = [_entry(*each) for each in entries.items()]
        layout.addStretch()
        self._arrange(1)

    def set_blink(self, on: bool) -> None:
        for swatch in self.findChildren(Swatch):
            swatch.set_blink(on)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange(max(1, self.width() // _COLUMN))

    def _arrange(self, columns: int) -> None:
        if columns == self._columns:
            return
        for grid, entries in self._groups.items():
            for n, entry in enumerate(entries):
                grid.removeWidget(entry)
                grid.addWidget(entry, *divmod(n, columns))
            for index in range(max(columns, self._columns)):
                grid.setColumnStretch(index, int(index < columns))
        self._columns = columns


def _entry(caption: str, scene: Scene) -> QWidget:
    entry, text = QWidget(), QLabel(caption)
    text.setTextFormat(Qt.TextFormat.PlainText)
    text.setWordWrap(True)
    text.setMinimumWidth(1)
    row = QHBoxLayout(entry)
    row.setContentsMargins(0, 0, 0, 0)
    row.addWidget(Swatch(scene, caption))
    row.addWidget(text, stretch=1)
    return entry


class Legend(QDialog):
    """The legend's window, with its three pages."""

    def __init__(self, parent: QWidget, menus: Iterable[QMenu]) -> None:
        super().__init__(parent)
        self.symbols = SymbolLegend()
        self.pages = QTabWidget()
        self._add(self.tr("Symbols"), self.symbols)
        self._add(self.tr("Mouse and keys"), _sheet(inputs(menus)))
        self._add(self.tr("Commands"), _sheet({"": _commands()}))
        fill(self, column(self.pages), 6, 6)
        self.setWindowTitle(self.tr("Legend"))
        self.pages.tabBar().setAccessibleName(self.windowTitle())
        self.setMinimumSize(480, 320)
        self.resize(1040, 640)

    def _add(self, title: str, page: QWidget) -> None:
        scroll = QScrollArea(widgetResizable=True)
        scroll.setAccessibleName(title)
        scroll.setWidget(page)
        self.pages.addTab(scroll, title)


def _commands() -> dict[str, str]:
    documented = tr("(documented)")
    return {
        name: f"{help_text(name)} {documented * command.documented}".strip()
        for name, command in COMMANDS.items()
    }


def _sheet(groups: dict[str, dict[str, str]]) -> QWidget:
    form = QFormLayout(horizontalSpacing=24, verticalSpacing=8)
    form.setLabelAlignment(Qt.AlignmentFlag.AlignLeft)
    for title, lines in groups.items():
        if title:
            form.addRow(label(title, "title"))
        for term, meaning in lines.items():
            form.addRow(label(term, "strong"), label(meaning, wrap=True))
    sheet = QWidget()
    fill(sheet, form, 14, 12)
    return sheet
