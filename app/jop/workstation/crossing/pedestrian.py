"""The pedestrian's view of a crossing, as a window. Its beat is heard only while it is open.

What is seen and heard is also written out, so that nobody has to rely on colour or sound.
"""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QHideEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QBoxLayout, QWidget

from jop.protocol.actions import Stimulus
from jop.protocol.diagram import CrossingShape
from jop.protocol.field import MastButton, Transmitter
from jop.protocol.states import CrossingState
from jop.protocol.terms import Barriers, CrossingSignal, Information
from jop.workstation.crossing.scenery import Scenery
from jop.workstation.language import tr
from jop.workstation.sound.player import Player
from jop.workstation.widgets import button, column, combo_box, fill, label, row
from jop.workstation.wording import part, transmitter_commands

LEAST_SIZE = QSize(640, 165)


class PedestrianView(QWidget):
    """The window: the scenery, its description in words, and a pedestrian's buttons."""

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
        self.scenery = Scenery(crossing)
        self.headline = label()
        self.details = label(wrap=True)
        self.transmitter = button(self.tr("Blind user's transmitter"))
        self.command = combo_box(self.tr("Transmitter's command"), transmitter_commands())
        self.transmitter.clicked.connect(self._transmit)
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
        if on != self.scenery.phase % 2:
            self.scenery.phase += 1
        if self._open:
            self._refresh()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        """Sets the words beside the picture where the window is low, as under the diagram."""
        is_low, way = self.width() > 2 * self.height(), QBoxLayout.Direction
        self._halves.setDirection(way.LeftToRight if is_low else way.TopToBottom)

    def showEvent(self, _event: QShowEvent) -> None:
        self._open = True
        self._refresh()

    def hideEvent(self, _event: QHideEvent) -> None:
        self._open = False
        self._refresh()

    def _transmit(self) -> None:
        self.stimulated.emit(Transmitter(self._crossing.id, self.command.currentData()))

    def _button(self, text: str, stimulus: Stimulus) -> QAbstractButton:
        widget = button(text)
        widget.clicked.connect(lambda: self.stimulated.emit(stimulus))
        return widget

    def _lay_out(self) -> None:
        title = self.tr("{crossing} – pedestrian's view").format(crossing=self._crossing.label)
        self.setWindowTitle(title)
        self.setAccessibleName(title)
        self.scenery.setAccessibleName(self._crossing.label)
        self.headline.setStyleSheet("font-size: 17px; font-weight: bold")
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        buttons = column(row(self.transmitter, self.command), *self.mast_buttons.values(), gap=3)
        words = column(self.headline, self.details, buttons, grow=1, gap=3)
        self._halves = column(self.scenery, words, grow=0, gap=8)
        fill(self, self._halves, across=6, down=6)
        self.resize(self.sizeHint())
        self.setMinimumSize(LEAST_SIZE)

    def _refresh(self) -> None:
        state = self._state if self._live else None
        self._player.set_beat(beat_of(state) if self._open else CrossingSignal.NONE, self)
        self.scenery.state = state
        self.scenery.update()
        self.headline.setText(headline(state))
        self.details.setText(" ".join([*details(state), self._silence(state)]) if state else "")
        for widget in (self.transmitter, self.command, *self.mast_buttons.values()):
            widget.setEnabled(state is not None)

    def _silence(self, state: CrossingState) -> str:
        """Why a beat that is given is not heard here."""
        if beat_of(state) is CrossingSignal.NONE:
            return ""
        if self._player.available is False:
            return self.tr("This desk has no sound.")
        return self.tr("The desk's alarm silences the beat.") if self._player.alarm_on else ""


def beat_of(state: CrossingState | None) -> CrossingSignal:
    """What can be heard, which is nothing while no source sounds or the state is not known."""
    return state.beat if state and state.sources else CrossingSignal.NONE


def headline(state: CrossingState | None) -> str:
    if state is None:
        return tr("No link: the state is not known")
    if state.signal is CrossingSignal.STUJ:
        return tr("Stůj: do not cross")
    if state.signal is CrossingSignal.VOLNO:
        return tr("Volno: you may cross")
    return tr("Positive signal: no train is near") if state.positive else tr("No signal is given")


def details(state: CrossingState) -> list[str]:
    beats = {
        CrossingSignal.STUJ: tr("Slow beat (Stůj) from {sources}."),
        CrossingSignal.VOLNO: tr("Fast beat (Volno) from {sources}."),
        CrossingSignal.NONE: tr("No beat."),
    }
    barriers = {
        Barriers.UP: tr("The barriers are up."),
        Barriers.MOVING: tr("The barriers are moving."),
        Barriers.DOWN: tr("The barriers are down."),
    }
    lines = [beats[beat_of(state)].format(sources=", ".join(state.sources))]
    if state.barriers:
        lines.append(barriers[state.barriers])
    if state.info is Information.AUDIBLE and "info" not in state.failed:
        lines.append(tr("Spoken: “A train is arriving.”"))
    if state.announcement:
        lines.append(tr("Spoken: “This crossing leads over a siding, under supervision.”"))
    if state.failed:
        lines.append(tr("Failed: {parts}.").format(parts=", ".join(map(part, state.failed))))
    return lines
