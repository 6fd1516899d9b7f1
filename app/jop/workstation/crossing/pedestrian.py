"""The pedestrian's view of a crossing, as a window. Its beat is heard only while it is open."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QWidget

from jop.protocol.actions import Stimulus
from jop.protocol.diagram import CrossingShape
from jop.protocol.field import MastButton, Transmitter
from jop.protocol.states import CrossingState
from jop.protocol.terms import CrossingSignal
from jop.workstation.crossing.narration import beat_of, details, headline
from jop.workstation.crossing.scene import Scene
from jop.workstation.sound.player import Player
from jop.workstation.widgets import button, column, fill, label, row


class PedestrianView(QWidget):
    stimulated = Signal(object)

    def __init__(
        self, crossing: CrossingShape, player: Player, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._crossing = crossing
        self._player = player
        self._state: CrossingState | None = None
        self._live = True
        self._open = False
        self.scene = Scene(crossing)
        self.headline = label()
        self.details = label(wrap=True)
        self.transmitter = self._button(
            self.tr("Blind user's transmitter"), Transmitter(crossing.id)
        )
        muting = self.tr("Mast {mast}: mute the neighbour")
        self.mast_buttons = {
            mast: self._button(muting.format(mast=mast), MastButton(crossing.id, mast))
            for mast in crossing.neighbour_masts
        }
        self._lay_out()
        self._refresh()

    def show_state(self, state: CrossingState) -> None:
        if state.id == self._crossing.id:
            self._state = state
            self._refresh()

    def set_live(self, live: bool) -> None:
        self._live = live
        self._refresh()

    def set_blink(self, on: bool) -> None:
        if on != self.scene.phase % 2:
            self.scene.phase += 1
        if self._open:
            self._refresh()

    def showEvent(self, _event: QShowEvent) -> None:
        self._open = True
        self._refresh()

    def hideEvent(self, _event: QHideEvent) -> None:
        self._open = False
        self._refresh()

    def _button(self, text: str, stimulus: Stimulus) -> QAbstractButton:
        widget = button(text)
        widget.clicked.connect(lambda: self.stimulated.emit(stimulus))
        return widget

    def _lay_out(self) -> None:
        title = self.tr("{crossing} – pedestrian's view").format(crossing=self._crossing.label)
        self.setWindowTitle(title)
        self.setAccessibleName(title)
        self.scene.setAccessibleName(self._crossing.label)
        self.headline.setStyleSheet("font-size: 20px; font-weight: bold")
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.details.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        buttons = row(self.transmitter, *self.mast_buttons.values())
        buttons.addStretch()
        layout = column(self.scene, self.headline, self.details, buttons, grow=0, gap=8)
        fill(self, layout, across=10, down=10)
        self.resize(self.sizeHint())

    def _refresh(self) -> None:
        state = self._state if self._live else None
        self._player.set_beat(beat_of(state) if self._open else CrossingSignal.NONE, self)
        self.scene.state = state
        self.scene.update()
        self.headline.setText(headline(state))
        self.details.setText(" ".join([*details(state), self._silence(state)]) if state else "")
        for widget in (self.transmitter, *self.mast_buttons.values()):
            widget.setEnabled(state is not None)

    def _silence(self, state: CrossingState) -> str:
        """Why a beat that is given is not heard here."""
        if beat_of(state) is CrossingSignal.NONE:
            return ""
        if self._player.available is False:
            return self.tr("This desk has no sound.")
        return self.tr("The desk's alarm silences the beat.") if self._player.alarm_on else ""
