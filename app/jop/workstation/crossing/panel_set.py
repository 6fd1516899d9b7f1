"""One crossing's column on the emergency panel (DNO)."""

from typing import Literal

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from jop.protocol.diagram import CrossingShape
from jop.protocol.field import PanelButton
from jop.protocol.states import PanelState
from jop.protocol.terms import CrossingKind
from jop.workstation import theme
from jop.workstation.crossing import colours
from jop.workstation.crossing.fittings import Counter, Lamp, PushButton, plate

ButtonName = Literal["close", "open"]


class PanelSet(QWidget):
    """Top to bottom: name, white lamp, Uzavření, Nouzové otevření; each is captioned below."""

    stimulated = Signal(object)

    def __init__(self, crossing: CrossingShape) -> None:
        super().__init__()
        self._crossing = crossing
        self._known = False
        self._release_owed = False
        self.lamp = Lamp()
        self.counter = Counter()
        self.closing = PushButton(colours.BAKELITE)
        self.opening = PushButton(theme.DARK_RED, guarded=True)
        self.closing.clicked.connect(self._latch)
        self.opening.pressed.connect(self._hold)
        self.opening.released.connect(self._let_go)
        self._lay_out()

    def show_state(self, state: PanelState | None) -> None:
        """None when it is not known; the buttons are then dead."""
        self._known = state is not None
        self.setEnabled(self._known)
        self.lamp.lit = state.lamp if state else None
        self.counter.value = state.openings if state else None
        self.counter.setAccessibleDescription(str(state.openings) if state else "")
        self.lamp.setAccessibleDescription(self.tr("lit") if self.lamp.lit else self.tr("not lit"))
        self.update()
        if state:
            self.closing.setChecked(state.closed)
            self.opening.setChecked(state.opened)
            if self._release_owed:
                self._let_go()

    def _lay_out(self) -> None:
        vzpk = self._crossing.kind is CrossingKind.VZPK
        captions = {
            self.lamp: self.tr("VZPK closed") if vzpk else self.tr("Crossing closed"),
            self.closing: self.tr("Uzavření\n(close)"),
            self.opening: self.tr("Nouzové otevření\n(emergency opening)"),
            self.counter: self.tr("Openings"),
        }
        layout = QVBoxLayout(self)
        layout.setSpacing(4)
        layout.addWidget(plate(self._crossing.label, 20))
        for fitting, caption in captions.items():
            fitting.setAccessibleName(" ".join([self._crossing.label, *caption.split()]))
            layout.addSpacing(10)
            layout.addWidget(fitting, alignment=Qt.AlignmentFlag.AlignHCenter)
            layout.addWidget(plate(caption))

    def _latch(self) -> None:
        self._send("close", not self.closing.isChecked())

    def _hold(self) -> None:
        self._send("open", True)

    def _let_go(self) -> None:
        """A release that a lost link would swallow waits for it, or Stůj would stay suspended."""
        self._release_owed = not self._known
        if self._known:
            self._send("open", False)

    def _send(self, button: ButtonName, pressed: bool) -> None:
        self.stimulated.emit(PanelButton(self._crossing.id, button, pressed))
