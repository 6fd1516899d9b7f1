"""Play, pause and speed of a replay."""

from datetime import datetime

from PySide6.QtCore import QElapsedTimer, QTimer, Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.messages import Clock, SetClock
from jop.workstation.panes.pace import PaceButtons
from jop.workstation.widgets import button, fill, row

FRAME_MS = 100


class Transport(QWidget):
    passed = Signal(object)
    """So much of the station's time has been played."""

    def __init__(self) -> None:
        super().__init__()
        self._speed = 1.0
        self._watch = QElapsedTimer()
        self._timer = QTimer(self, interval=FRAME_MS)
        self._timer.timeout.connect(self._tick)
        self.play = button(self.tr("Play"))
        self.play.setMinimumWidth(100)
        self.play.clicked.connect(self.toggle)
        self.pace = PaceButtons()
        self.pace.pause.hide()
        self.pace.asked.connect(self._set_speed)
        fill(self, row(self.play, self.pace))
        self.set_playing(False)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def toggle(self) -> None:
        self.set_playing(not self.playing)

    def set_playing(self, playing: bool) -> None:
        if playing:
            self._watch.start()
            self._timer.start()
        else:
            self._timer.stop()
        self.play.setText(self.tr("Pause") if playing else self.tr("Play"))
        self.pace.show_clock(Clock(0, datetime.min, self._speed))

    def _set_speed(self, asked: SetClock) -> None:
        self._speed = asked.speed or self._speed
        self.set_playing(True)

    def _tick(self) -> None:
        self.passed.emit(round(self._watch.restart() * self._speed))
