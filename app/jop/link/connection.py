"""A desk's link to one backend. It never blocks, and it knows when its picture is stale."""

import os
import socket
import time
from collections import deque

import msgspec

from jop.link.dialler import Dialler, full_endpoint
from jop.link.keys import Credentials, own_credentials
from jop.protocol.events import Step
from jop.protocol.messages import (
    HEARTBEAT_SECONDS,
    PROTOCOL,
    Body,
    Change,
    Clock,
    Control,
    Dismissed,
    FromBackend,
    Goodbye,
    Heartbeat,
    Hello,
    Ping,
    Request,
    Snapshot,
    ToBackend,
    Trouble,
)
from jop.protocol.record import apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis, millis
from jop.protocol.training import Backstage, Training

__all__ = ["Connection", "Trouble"]

_PING_EVERY = millis(HEARTBEAT_SECONDS)
_PATIENCE: Millis = 1400
"""How long a ping may go unanswered. With the time between pings, it stays under 2 s."""
_REDIAL_AFTER_REFUSAL: Millis = 500
_REDIAL_AFTER_SILENCE: Millis = 5000
_REFUSALS = (Trouble.UNKNOWN_KEY, Trouble.WRONG_SERVER, Trouble.PROTOCOL_VERSION)

_DECODER: msgspec.json.Decoder[FromBackend] = msgspec.json.Decoder(FromBackend)


class Connection:
    """Call `poll` on any activity of the descriptors, after `send`, and when it is due.

    The picture is live only while pings come back in time. Heartbeats alone would not do:
    on a link that delays everything they arrive regularly, and are old.
    """

    def __init__(
        self, endpoint: str, credentials: Credentials | None = None, *, claim: bool = True
    ) -> None:
        """With `claim` off, the desk gets control only by DP."""
        self.endpoint = full_endpoint(endpoint)
        self.live = False
        self.trouble: Trouble | None = None
        self.snapshot: Snapshot | None = None
        self.states: dict[str, State] = {}
        self.clock: Clock | None = None
        self.control = Control()
        self.training: Training | None = None
        self.backstage: Backstage | None = None
        self._dialler = Dialler(self.endpoint, credentials or own_credentials())
        self._desk = f"{socket.gethostname()[:40]}-{os.urandom(3).hex()}"
        self._claim = claim
        self._sequence = self._token = 0
        self._unanswered: deque[Millis] = deque()
        self._next_call = _now() + _PATIENCE
        self._next_redial = _now() + _REDIAL_AFTER_SILENCE
        self._closed = False

    @property
    def in_control(self) -> bool:
        return self.snapshot is not None and self.control.holder == self.snapshot.you

    def descriptors(self) -> list[int]:
        return self._dialler.descriptors()

    def due_in(self) -> float:
        """Seconds until `poll` must be called again."""
        due = self._next_call
        if self._unanswered:
            due = min(due, self._unanswered[0] + _PATIENCE)
        return max(0, due - _now()) / 1000

    def poll(self) -> list[FromBackend]:
        """The messages that have come and been applied to the attributes."""
        messages: list[FromBackend] = []
        while not self._closed:
            for frame in self._dialler.frames():
                if (message := self._decode(frame)) and self._accept(message):
                    messages.append(message)
            for event in self._dialler.events():
                self._on_event(event)
            self._keep_time()
            if not self._dialler.readable():
                break
        return messages

    def send(self, body: Body, request_id: str | None = None) -> str | None:
        """The request's id, or None if it was not sent. An earlier id repeats that request."""
        request = Request(request_id or os.urandom(12).hex(), body, self._token)
        return request.id if self.live and self._send(request) else None

    def close(self) -> None:
        if self.live:
            self._send(Goodbye())
        self.live, self._closed = False, True
        self._dialler.close()

    def _send(self, message: ToBackend) -> bool:
        return self._dialler.send(msgspec.json.encode(message))

    def _decode(self, frame: bytes) -> FromBackend | None:
        try:
            return _DECODER.decode(frame)
        except (ValueError, msgspec.DecodeError, RecursionError):
            self._lose(Trouble.PROTOCOL_VERSION)
            return None

    def _accept(self, message: FromBackend) -> bool:
        match message:
            case Snapshot():
                return self._on_snapshot(message)
            case Change():
                return self._on_change(message)
            case Heartbeat():
                return self._on_heartbeat(message)
            case Dismissed():
                self._lose(message.trouble)
                return False
        return True

    def _on_snapshot(self, snapshot: Snapshot) -> bool:
        if snapshot.protocol != PROTOCOL:
            self._lose(Trouble.PROTOCOL_VERSION)
            return False
        if not self.live and _now() - snapshot.echo >= _PATIENCE:
            return False
        self.snapshot, self.clock, self.control = snapshot, snapshot.clock, snapshot.control
        self.states = {state.id: state for state in snapshot.states}
        self.training, self.backstage = snapshot.training, snapshot.backstage
        self._sequence, self._token = snapshot.sequence, snapshot.token
        if not self.live:
            # The picture is as old as the hello, so a ping that goes out late gets no more time.
            self._next_call = snapshot.echo + _PING_EVERY
            self._unanswered.append(self._next_call)
        self._note_echo(snapshot.echo)
        self.live, self.trouble = True, None
        return True

    def _on_change(self, change: Change) -> bool:
        if not self._in_step(change.sequence - 1):
            return False
        self._sequence, self.clock = change.sequence, change.clock
        self.control = change.control or self.control
        self.training = change.training or self.training
        self.backstage = change.backstage or self.backstage
        apply_step(self.states, Step(change.clock.now, states=change.states, gone=change.gone))
        return True

    def _on_heartbeat(self, heartbeat: Heartbeat) -> bool:
        if not self._in_step(heartbeat.sequence):
            return False
        self.clock, self._token = heartbeat.clock, heartbeat.token
        self._note_echo(heartbeat.echo)
        return True

    def _note_echo(self, echo: Millis) -> None:
        while self._unanswered and self._unanswered[0] <= echo:
            self._unanswered.popleft()

    def _in_step(self, sequence: int) -> bool:
        if self.live and sequence != self._sequence:
            self._lose(Trouble.SILENT)
        return self.live

    def _on_event(self, trouble: Trouble | None) -> None:
        if trouble is None:
            self._next_call = _now()
            self._next_redial = _now() + _REDIAL_AFTER_SILENCE
        # The hang-up that follows a refusal must not hide its reason.
        elif trouble is not Trouble.SILENT or self.live:
            self._lose(trouble)

    def _lose(self, trouble: Trouble) -> None:
        if self.live:
            self._next_call = _now()
            self._next_redial = _now() + _REDIAL_AFTER_SILENCE
        if trouble in _REFUSALS:
            self._next_redial = min(self._next_redial, _now() + _REDIAL_AFTER_REFUSAL)
            self._next_call = min(self._next_call, self._next_redial)
        self.live, self.trouble = False, trouble
        self._unanswered.clear()

    def _keep_time(self) -> None:
        if self._unanswered and _now() - self._unanswered[0] >= _PATIENCE:
            self._lose(Trouble.SILENT)
        if (now := _now()) < self._next_call:
            return
        self._next_call = now + _PING_EVERY
        if self.live:
            self._unanswered.append(now)
            self._send(Ping(now))
        elif now >= self._next_redial:
            self._next_redial = now + _REDIAL_AFTER_SILENCE
            self._dialler.redial(next_server=self.trouble is Trouble.WRONG_SERVER)
        else:
            self._greet(now)

    def _greet(self, now: Millis) -> None:
        claim = self._claim if self.snapshot is None else self.in_control
        if not self._send(Hello(PROTOCOL, self._desk, claim, now)):
            self.trouble = self.trouble or Trouble.NOBODY_THERE


def _now() -> Millis:
    return millis(time.monotonic())
