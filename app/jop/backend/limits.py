"""The limits on what a desk may send, and the reading of a message within them."""

import re
import secrets
import time
from itertools import accumulate

import msgspec

from jop.protocol.messages import PROTOCOL, Hello, Label, ToBackend
from jop.protocol.terms import millis

MAX_MESSAGE = 8 * 1024
MAX_FRAME = 64 * 1024
"""The size beyond which ZeroMQ itself hangs up, with no answer."""
MAX_DEPTH = 8
MAX_DESKS = 256
MAX_WAITING = 1000
"""Requests of all desks that wait while the clock is being advanced."""
RATE = 1000
BURST = 2000
DEAR = 50
"""What a hello, a query or a forbidden request counts as; any other message counts as one."""
TOKEN_SECONDS = 2.0
SILENCE_SECONDS = 5.0

_STRING = re.compile(rb'"(?:[^"\\]|\\.)*+"?', re.DOTALL)
_BRACKET = re.compile(rb"[\[\]{}]")
_DECODER: msgspec.json.Decoder[ToBackend] = msgspec.json.Decoder(ToBackend)


class BadMessageError(Exception):
    def __init__(self, cause: str, request_id: str = "") -> None:
        super().__init__(cause[:200])
        self.request_id = request_id


class _Outline(msgspec.Struct):
    """What can still be told of a message that is not understood."""

    id: Label = ""
    type: str = ""
    protocol: int | None = None


def only_frame(frames: list[bytes], size: int) -> bytes:
    """The message, provided that it is within the limits of size and nesting."""
    if len(frames) != 1:
        raise BadMessageError("a message is one frame")
    (frame,) = frames
    if len(frame) > size:
        raise BadMessageError(f"longer than {size} bytes")
    if _depth(frame) > MAX_DEPTH:
        raise BadMessageError(f"nested deeper than {MAX_DEPTH}")
    return frame


def read_message(frames: list[bytes]) -> ToBackend:
    frame = only_frame(frames, MAX_MESSAGE)
    try:
        return _DECODER.decode(frame)
    except (msgspec.DecodeError, ValueError) as error:
        outline = _outline(frame)
        if outline.type == "hello" and outline.protocol not in (None, PROTOCOL):
            return Hello(outline.protocol or 0)
        raise BadMessageError(str(error), outline.id) from None


def _depth(frame: bytes) -> int:
    brackets = _BRACKET.findall(_STRING.sub(b"", frame))
    return max(accumulate(1 if bracket in b"[{" else -1 for bracket in brackets), default=0)


def _outline(frame: bytes) -> _Outline:
    try:
        return msgspec.json.decode(frame, type=_Outline)
    except (msgspec.DecodeError, ValueError):
        return _Outline()


class Allowance:
    """A token bucket: BURST messages at once, and RATE a second after that."""

    def __init__(self) -> None:
        self._left = float(BURST)
        self._filled = time.monotonic()

    @property
    def is_full(self) -> bool:
        return self._left + (time.monotonic() - self._filled) * RATE >= BURST

    def spend(self, cost: int) -> bool:
        now = time.monotonic()
        self._left = min(BURST, self._left + (now - self._filled) * RATE)
        self._filled = now
        if self._left < cost:
            return False
        self._left -= cost
        return True


class Tokens:
    """Issues the tokens by which a request proves its age. Those of an earlier run are stale."""

    def __init__(self) -> None:
        self._offset = 2**40 + secrets.randbits(50)

    def issue(self) -> int:
        return self._offset + millis(time.monotonic())

    def is_fresh(self, token: int) -> bool:
        return 0 <= self.issue() - token <= millis(TOKEN_SECONDS)
