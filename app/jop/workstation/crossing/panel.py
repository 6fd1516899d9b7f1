"""The emergency panel (deska nouzových obsluh), as a window."""

from itertools import product

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QLinearGradient, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QScrollArea, QWidget

from jop.protocol.diagram import Diagram
from jop.protocol.states import CrossingState, PanelState
from jop.workstation import theme
from jop.workstation.crossing import colours
from jop.workstation.crossing.fittings import plate
from jop.workstation.crossing.panel_set import ButtonName, PanelSet
from jop.workstation.crossing.pen import Pen
from jop.workstation.widgets import SCROLL_BARS, column, fill, label, row

SCREW_INSET = 17


class EmergencyPanel(QScrollArea):
    """It scrolls where the screen is too small for all its crossings."""

    stimulated = Signal(object)

    def __init__(self, diagram: Diagram, parent: QWidget | None = None) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setWindowFlag(Qt.WindowType.Window)
        self._face = _Face()
        self._states: dict[str, PanelState | None] = {}
        self._sets = {shape.id: PanelSet(shape) for shape in diagram.crossings if shape.panel}
        self._hint = label()
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._hint.setStyleSheet(f"color: {theme.BLACK}; background: none; font-size: 12px")
        title = self.tr("Emergency panel")
        self.setWindowTitle(f"{title} – {diagram.name}")
        self.setAccessibleName(title)
        heading = plate(f"{title.upper()}\n{diagram.name}", 15)
        layout = column(heading, row(*self._sets.values()), self._hint, gap=10)
        fill(self._face, layout, across=32, down=20)
        self.setWidget(self._face)
        # No button starts with the keyboard, so that a stray space works none.
        self.setFocus()
        for panel_set in self._sets.values():
            panel_set.stimulated.connect(self.stimulated)
        self.set_live(True)
        self.ensurePolished()
        self.setMaximumSize(self._face.sizeHint() + SCROLL_BARS)
        self.resize(self.maximumSize())

    def button(self, crossing: str, name: ButtonName) -> QAbstractButton:
        panel_set = self._sets[crossing]
        return panel_set.closing if name == "close" else panel_set.opening

    def lamp_lit(self, crossing: str) -> bool:
        return bool(self._sets[crossing].lamp.lit)

    def counter(self, crossing: str) -> int:
        return self._sets[crossing].counter.value or 0

    def show_state(self, state: CrossingState) -> None:
        if state.id in self._sets:
            self._states[state.id] = state.panel
            self._show(state.id)

    def set_live(self, live: bool) -> None:
        self._face.live = live
        self._hint.setText(self._hint_text())
        for crossing in self._sets:
            self._show(crossing)

    def set_blink(self, on: bool) -> None:
        """Nothing here blinks: the white lamp's light is steady (DNO)."""

    def _show(self, crossing: str) -> None:
        self._sets[crossing].show_state(self._states.get(crossing) if self._face.live else None)
        self._face.update()

    def _hint_text(self) -> str:
        if not self._sets:
            return self.tr("No crossing of this station\nhas an emergency panel.")
        if not self._face.live:
            return self.tr("No link to the station:\nthe buttons do nothing.")
        return self.tr("The black button stays in;\nthe red one works while held.")


class _Face(QWidget):
    """The enamelled plate, with its screws."""

    live = True

    def paintEvent(self, _event: QPaintEvent) -> None:
        enamel = QLinearGradient(0, 0, self.width() / 3, self.height())
        enamel.setColorAt(0, QColor(colours.ENAMEL_TOP))
        enamel.setColorAt(1, QColor(colours.ENAMEL_BOTTOM))
        across = (SCREW_INSET, self.width() - SCREW_INSET)
        down = (SCREW_INSET, self.height() - SCREW_INSET)
        with Pen(self) as pen:
            pen.box(QRectF(self.rect()), colours.DARK_STEEL if self.live else theme.NO_LINK)
            pen.box(QRectF(self.rect()).adjusted(4, 4, -4, -4), enamel, 6)
            for number, (x, y) in enumerate(product(across, down)):
                pen.disc(x, y, 7, colours.DARK_STEEL)
                pen.dome(x, y, 6, colours.STEEL)
                with pen.at(x, y, turn=25 + 50 * number):
                    pen.line([(-4.5, 0), (4.5, 0)], colours.BAKELITE, 1.5)
