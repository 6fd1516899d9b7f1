"""Plays the desk's sounds, through a child process that it keeps running.

Once Qt has lost the sound server it stays silent, and only a fresh process finds the server again.
So the sounds come from a child process, which ends on any trouble and is then started anew.
"""

import os

from PySide6.QtCore import QObject, QProcess, QTimer, Signal

from jop.paths import console_python
from jop.protocol.terms import CrossingSignal
from jop.workstation.sound.sounds import READY, Sound

FIRST_START_MS = 1500
"""The delay before the child process starts, unless a sound is wanted sooner.

It leaves the processor to the first picture.
"""
CHIME_MS = 1200
"""How long the chime is played: more than its notes last, and less than its period."""
PATIENCE_MS = 15_000
RETRY_MS = 1000
LONGEST_RETRY_WHILE_WANTED_MS = 3000
LONGEST_RETRY_MS = 120_000
"""The longest wait between starts, which an idle desk with no device should seldom pay for."""


class Player(QObject):
    """Decides what is to be heard, and keeps the child process running that plays it.

    `available` is None until the first try has ended, and False with JOP_SOUND=off.
    """

    availability_changed = Signal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._enabled = os.environ.get("JOP_SOUND", "").lower() != "off"
        self.available: bool | None = None if self._enabled else False
        self.alarm_on = False
        self._prompt_on = False
        self._beats: dict[object, CrossingSignal] = {}
        self._told: frozenset[Sound] = frozenset()
        self._retry_ms = RETRY_MS
        self._chiming = QTimer(self, singleShot=True, interval=CHIME_MS)
        self._chiming.timeout.connect(self._update)
        self._speaker = QProcess(self)
        self._speaker.setStandardErrorFile(QProcess.nullDevice())
        self._speaker.started.connect(self._tell)
        self._speaker.readyReadStandardOutput.connect(self._listen)
        self._speaker.stateChanged.connect(self._follow)
        self._next_start = QTimer(self, singleShot=True)
        self._next_start.timeout.connect(self._start)
        self._patience = QTimer(self, singleShot=True, interval=PATIENCE_MS)
        self._patience.timeout.connect(self._speaker.kill)
        if self._enabled:
            self._next_start.start(FIRST_START_MS)

    def set_alarm(self, on: bool) -> None:
        self.alarm_on = on
        self._update()

    def set_prompt(self, on: bool) -> None:
        self._prompt_on = on
        self._update()

    def chime(self) -> None:
        """Sounds the chime once. It is no alarm, and is left out while one sounds."""
        if not (self.alarm_on or self._chiming.isActive()):
            self._chiming.start()
            self._update()

    def set_beat(self, signal: CrossingSignal, source: object = None) -> None:
        """Sets the beat of one source, such as a window. Where several differ, Stůj is heard."""
        if signal is CrossingSignal.NONE:
            self._beats.pop(source, None)
        else:
            self._beats[source] = signal
        self._update()

    @property
    def sounds(self) -> frozenset[Sound]:
        """What is to be heard now. The alarm sounds alone, so that nothing can mask it."""
        if self.alarm_on:
            return frozenset({Sound.ALARM})
        stuj = CrossingSignal.STUJ in self._beats.values()
        wanted = {
            Sound.PROMPT: self._prompt_on,
            Sound.CHIME: self._chiming.isActive(),
            Sound.STUJ: stuj,
            Sound.VOLNO: bool(self._beats) and not stuj,
        }
        return frozenset(sound for sound, on in wanted.items() if on)

    def close(self) -> None:
        self._enabled = False
        self._next_start.stop()
        self._chiming.stop()
        self._speaker.kill()
        self._speaker.waitForFinished()

    def _update(self) -> None:
        sounds = self.sounds
        if sounds == self._told:
            return
        self._told = sounds
        if self._speaker.state() is QProcess.ProcessState.Running:
            self._tell()
        elif sounds and self._next_start.isActive():
            self._next_start.start(0)

    def _start(self) -> None:
        self._patience.start()
        self._speaker.start(console_python(), ["-P", "-m", "jop.workstation.sound.speaker"])

    def _tell(self) -> None:
        self._speaker.write(f"{' '.join(self._told)}\n".encode())

    def _listen(self) -> None:
        while self._speaker.canReadLine():
            if bytes(self._speaker.readLine().data()).strip() == READY.encode():
                self._patience.stop()
                self._retry_ms = RETRY_MS
                self._set_available(True)

    def _follow(self, state: QProcess.ProcessState) -> None:
        if state is not QProcess.ProcessState.NotRunning:
            return
        self._patience.stop()
        if self._enabled:
            longest = LONGEST_RETRY_WHILE_WANTED_MS if self._told else LONGEST_RETRY_MS
            self._next_start.start(min(self._retry_ms, longest))
            self._retry_ms = min(4 * self._retry_ms, LONGEST_RETRY_MS)
            self._set_available(False)

    def _set_available(self, available: bool) -> None:
        if available is not self.available:
            self.available = available
            self.availability_changed.emit(available)
