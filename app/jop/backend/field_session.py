"""One session of the field protocol, which is the same at the backend's end and the field's."""

import time
from typing import TypeVar

import msgspec

from jop.backend.limits import Allowance, BadMessageError, only_frame
from jop.protocol.field_messages import Batch, Parting
from jop.protocol.terms import Millis, millis

T = TypeVar("T")

MAX_FIELD_MESSAGE = 4 * 1024 * 1024
BEAT: Millis = 250
PATIENCE: Millis = 1500
"""How old the other side's echo may be. It leaves time to tell the desks within 2 s."""


class PartedError(Exception):
    def __init__(self, why: Parting, detail: str = "") -> None:
        super().__init__(f"{why}: {detail}" if detail else why)
        self.why = why


def stamp() -> Millis:
    return millis(time.monotonic())


def decode(frames: list[bytes], decoder: msgspec.json.Decoder[T]) -> T:
    try:
        return decoder.decode(only_frame(frames, MAX_FIELD_MESSAGE))
    except (BadMessageError, msgspec.DecodeError, ValueError) as error:
        raise PartedError(Parting.BAD_MESSAGE, str(error)[:200]) from None


class FieldSession:
    """Numbers and checks the batches. It ends when echoes are late, as on a link that delays."""

    def __init__(self, number: int, heard: Millis = 0) -> None:
        self.number = number
        self.received = 0
        self._sequence = 0
        self._heard = heard
        self._echoed = self._spoke = stamp()
        self._allowance = Allowance()

    @property
    def is_beat_due(self) -> bool:
        return stamp() - self._spoke >= BEAT

    def due_in(self) -> float:
        return max(0, min(self._spoke + BEAT, self._echoed + PATIENCE) - stamp()) / 1000

    def next_header(self) -> tuple[int, int, Millis, Millis]:
        """The fields of the next batch to send."""
        self._sequence, self._spoke = self._sequence + 1, stamp()
        return self.number, self._sequence, self._spoke, self._heard

    def accept(self, batch: Batch, items: int) -> None:
        """Notes a batch that has come. Raises PartedError unless it may be acted on."""
        if batch.sequence != self.received + 1:
            raise PartedError(Parting.GAP)
        if batch.echo > stamp():
            raise PartedError(Parting.BAD_MESSAGE, "the echo is of nothing that was sent")
        # The first batch is as long as the station is large.
        if self.received and not self._allowance.spend(max(1, items)):
            raise PartedError(Parting.TOO_FAST)
        self.received, self._heard, self._echoed = batch.sequence, batch.sent, batch.echo
        self.check()

    def check(self) -> None:
        if stamp() - self._echoed >= PATIENCE:
            raise PartedError(Parting.SILENT)
