"""Pause and speed of a simulated station."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.messages import MAX_SPEED, Clock, SetClock
from jop.workstation.widgets import button, fill, row, set_tone

SPEEDS = (1, 2, 5, 10, 30, MAX_SPEED)
FEW_SPEEDS = (1, 10, MAX_SPEED)


class PaceButtons(QWidget):
    """They show what the backend's clock does, not what was last clicked."""

    asked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._paused = False
        self.pause = button(self.tr("Pause"))
        self.pause.clicked.connect(self.toggle_pause)
        self._shown: tuple[bool, float] | None = None
        name = self.tr("Speed {speed}×")
        self.speeds = {speed: button(f"{speed}×", name.format(speed=speed)) for speed in SPEEDS}
        for speed, choice in self.speeds.items():
            choice.clicked.connect(partial(self.run_at, speed))
        fill(self, row(self.pause, *self.speeds.values(), gap=2))

    def set_compact(self, compact: bool) -> None:
        """The Simulation menu always has every speed."""
        for speed, choice in self.speeds.items():
            choice.setVisible(not compact or speed in FEW_SPEEDS)

    def toggle_pause(self) -> None:
        self.asked.emit(SetClock(paused=not self._paused))

    def run_at(self, speed: int) -> None:
        self.asked.emit(SetClock(speed, paused=False))

    def show_clock(self, clock: Clock) -> None:
        if (pace := (clock.paused, clock.speed)) == self._shown:
            return
        self._paused, self._shown = clock.paused, pace
        set_tone(self.pause, "urgent" if clock.paused else "")
        for speed, choice in self.speeds.items():
            set_tone(choice, "chosen" if speed == clock.speed else "")
