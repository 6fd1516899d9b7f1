"""The child process that plays. Each line of its input names the sounds to loop from then on.

It ends on trouble, QtMultimedia's missing libraries included, and the player starts it again. It
also ends when its input closes, so that it does not outlive the desk.
"""

import os
import sys
from threading import Thread
from typing import NoReturn

from PySide6.QtCore import QCoreApplication, QObject, QTimer, QUrl, Signal
from PySide6.QtMultimedia import QAudioDevice, QAudioFormat, QAudioSink, QMediaDevices, QSoundEffect

from jop.workstation.sound.sounds import READY, Sound

DUMMY_OUTPUT = b"auto_null"
"""What PulseAudio and PipeWire offer in place of a device when the machine has none."""

REST_MS = 4000
LOOK_MS = 50
LOOKS = 80
"""How often a probe looks before it fails: for 4 s, as a device can take 2 s to wake."""
SILENCE_US = 2000


def end() -> NoReturn:
    # Qt's own shutdown can abort or hang on a sound server that has gone.
    os._exit(0)


class Speaker(QObject):
    """Loops the sounds that are asked for on one device, and ends the process on trouble."""

    asked = Signal(str)

    def __init__(self, device: QAudioDevice) -> None:
        super().__init__()
        self._device = device
        self._announced = False
        self._effects = {sound: self._load(sound) for sound in Sound}
        self._probe = Probe(device, self)
        self._probe.passed.connect(self._review)
        self._probe.failed.connect(end)
        self.asked.connect(self._play)

    def read_input(self) -> None:
        for line in sys.stdin:
            self.asked.emit(line)
        end()

    def _load(self, sound: Sound) -> QSoundEffect:
        effect = QSoundEffect(self._device, self)
        effect.setLoopCount(QSoundEffect.Loop.Infinite.value)
        effect.setSource(QUrl.fromLocalFile(sound.file))
        return effect

    def _play(self, line: str) -> None:
        for sound, effect in self._effects.items():
            if sound not in line.split():
                effect.stop()
            elif not effect.isPlaying():
                effect.play()
        self._probe.start()

    def _review(self) -> None:
        statuses = {effect.status() for effect in self._effects.values()}
        moved = QMediaDevices.defaultAudioOutput().id() != self._device.id()
        if moved or QSoundEffect.Status.Error in statuses:
            end()
        if statuses == {QSoundEffect.Status.Ready} and not self._announced:
            self._announced = True
            print(READY, flush=True)


class Probe(QObject):
    """Tells whether a device still takes sound.

    When the sound server dies, Qt goes on listing the device and reporting that it plays. The
    only sign is that samples are no longer taken, so a moment of silence is offered every few
    seconds.
    """

    passed = Signal()
    failed = Signal()

    def __init__(self, device: QAudioDevice, parent: QObject) -> None:
        super().__init__(parent)
        form = device.preferredFormat()
        form.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        self._silence = bytes(form.bytesForDuration(SILENCE_US))
        self._sink = QAudioSink(device, form, self)
        self._stream = self._sink.start()
        self._taken = 0
        self._looks_left = LOOKS
        self._looking = QTimer(self, interval=LOOK_MS)
        self._looking.timeout.connect(self._look)
        self._resting = QTimer(self, singleShot=True, interval=REST_MS)
        self._resting.timeout.connect(self.start)
        self.start()

    def start(self) -> None:
        if self._looking.isActive():
            return
        self._taken = self._sink.processedUSecs()
        self._looks_left = LOOKS
        self._sink.resume()
        self._looking.start()
        if self._stream:
            self._stream.write(self._silence)

    def _look(self) -> None:
        self._looks_left -= 1
        if self._sink.processedUSecs() > self._taken:
            # A running stream costs over 1% of a core, even with nothing to play.
            self._sink.suspend()
            self._looking.stop()
            self._resting.start()
            self.passed.emit()
        elif not self._looks_left:
            self.failed.emit()


def main() -> None:
    application = QCoreApplication(["jop"])
    device = QMediaDevices.defaultAudioOutput()
    if device.isNull() or device.id().data() == DUMMY_OUTPUT:
        end()
    speaker = Speaker(device)
    Thread(target=speaker.read_input, daemon=True).start()
    application.exec()


if __name__ == "__main__":
    main()
