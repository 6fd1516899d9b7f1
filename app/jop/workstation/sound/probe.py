"""Tells whether a device still takes sound.

When the sound server dies, Qt goes on listing the device and reporting that it plays. The only
sign is that samples are no longer taken, so a moment of silence is offered every few seconds.
"""

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtMultimedia import QAudioDevice, QAudioFormat, QAudioSink

REST_MS = 4000
LOOK_MS = 50
LOOKS = 80
"""Four seconds in all, since a sleeping device can take two to wake."""
SILENCE_US = 2000


class Probe(QObject):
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
