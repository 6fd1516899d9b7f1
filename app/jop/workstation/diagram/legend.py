"""The legend of symbols, painted by the same code as the diagram."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from jop.workstation import theme
from jop.workstation.diagram.catalogue import Catalogue
from jop.workstation.diagram.painter import paint_scene
from jop.workstation.diagram.scale import Scale
from jop.workstation.diagram.scene import Scene

_CELL = 12
_COLUMN = 330
"""The least width of an entry, in pixels."""


class Swatch(QWidget):
    """One sample."""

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
    """It takes as many columns as its width allows, and is meant for a scroll area."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(self.tr("Legend of symbols"))
        self._groups: dict[QGridLayout, list[QWidget]] = {}
        self._columns = 0
        layout = QVBoxLayout(self)
        for title, entries in Catalogue().groups().items():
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
            for column in range(max(columns, self._columns)):
                grid.setColumnStretch(column, int(column < columns))
        self._columns = columns


def _entry(caption: str, scene: Scene) -> QWidget:
    entry, label = QWidget(), QLabel(caption)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setMinimumWidth(1)
    row = QHBoxLayout(entry)
    row.setContentsMargins(0, 0, 0, 0)
    row.addWidget(Swatch(scene, caption))
    row.addWidget(label, stretch=1)
    return entry
