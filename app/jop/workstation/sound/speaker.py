"""The process that plays. Each line of its input names all the sounds that are to loop from then.

It mends nothing: it ends on any trouble, QtMultimedia's missing libraries included, and when its
input ends, as it does however the desk dies.
"""

import os
import sys
from threading import Thread
from typing import NoReturn

from PySide6.QtCore import QCoreApplication, QObject, QUrl, Signal
from PySide6.QtMultimedia import QAudioDevice, QMediaDevices, QSoundEffect

from jop.workstation.sound.probe import Probe
from jop.workstation.sound.sounds import READY, Sound

DUMMY_OUTPUT = b"auto_null"
"""What PulseAudio and PipeWire offer in place of a device when the machine has none."""


def end() -> NoReturn:
    # Qt's own shutdown can abort or hang on a sound server that has gone.
    os._exit(0)


class Speaker(QObject):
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
