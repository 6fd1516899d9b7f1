"""A desk's link to one backend. It never blocks, and it knows when its picture is stale."""

import os
import socket
from collections import deque

import msgspec

from jop.link.dialler import Dialler, full_endpoint, monotonic_ms
from jop.link.keys import Credentials, own_credentials
from jop.link.replica import Replica
from jop.protocol.messages import (
    HEARTBEAT_SECONDS,
    PROTOCOL,
    Change,
    Dismissed,
    FromBackend,
    Goodbye,
    Heartbeat,
    Hello,
    Ping,
    Request,
    RequestBody,
    Snapshot,
    ToBackend,
    Trouble,
)
from jop.protocol.terms import Millis, millis
from jop.protocol.vocabulary import VOCABULARY

__all__ = ["Connection", "Trouble"]

_PING_EVERY = millis(HEARTBEAT_SECONDS)
_PATIENCE: Millis = 1400
"""How long a ping may go unanswered. With the time between pings, it stays under 2 s."""
_REFUSALS = (Trouble.UNKNOWN_KEY, Trouble.WRONG_SERVER, Trouble.PROTOCOL_VERSION)

_DECODER: msgspec.json.Decoder[FromBackend] = msgspec.json.Decoder(FromBackend)


class Connection(Replica):
    """Keeps a replica of one station up to date, and sends requests to its backend.

    Call `poll` on any activity of the descriptors, after `send`, and when it is due.
    The picture is live only while pings come back in time. Heartbeats alone would not do:
    on a link that delays everything they arrive regularly, and are old.
    """

    def __init__(
        self, endpoint: str, credentials: Credentials | None = None, *, claim: bool = True
    ) -> None:
        """With `claim` off, the desk gets control only by DP."""
        super().__init__()
        self.endpoint = full_endpoint(endpoint)
        self.live = False
        self.trouble: Trouble | None = None
        self._dialler = Dialler(self.endpoint, credentials or own_credentials())
        self._desk = f"{socket.gethostname()[:40]}-{os.urandom(3).hex()}"
        self._claim = claim
        self._sequence = self._token = 0
        self._unanswered: deque[Millis] = deque()
        self._next_call = monotonic_ms() + _PATIENCE
        self._closed = False

    def descriptors(self) -> list[int]:
        return self._dialler.descriptors()

    def due_in(self) -> float:
        """Seconds until `poll` must be called again."""
        due = self._next_call
        if self._unanswered:
            due = min(due, self._unanswered[0] + _PATIENCE)
        return max(0, due - monotonic_ms()) / 1000

    def poll(self) -> list[FromBackend]:
        """Does what is due, and returns the messages that have come, already applied."""
        messages: list[FromBackend] = []
        while not self._closed:
            for frame in self._dialler.frames():
                if (message := self._decode(frame)) and self._accept(message):
                    messages.append(message)
            for trouble in self._dialler.events(lambda: self.live):
                if trouble is None:
                    self._next_call = monotonic_ms()
                else:
                    self._lose(trouble)
            self._keep_time()
            if not self._dialler.readable():
                break
        return messages

    def send(self, body: RequestBody, request_id: str | None = None) -> str | None:
        """Sends a request and returns its id, or None if it could not be sent.

        Giving an earlier id repeats that request.
        """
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
        if not self.live and monotonic_ms() - snapshot.echo >= _PATIENCE:
            return False
        self.load(snapshot)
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
        self._sequence = change.sequence
        self.apply(change)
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

    def _lose(self, trouble: Trouble) -> None:
        if self.live:
            self._next_call = monotonic_ms()
            self._dialler.postpone_redial()
        if trouble in _REFUSALS:
            self._next_call = min(self._next_call, self._dialler.hasten_redial())
        self.live, self.trouble = False, trouble
        self._unanswered.clear()

    def _keep_time(self) -> None:
        if self._unanswered and monotonic_ms() - self._unanswered[0] >= _PATIENCE:
            self._lose(Trouble.SILENT)
        if (now := monotonic_ms()) < self._next_call:
            return
        self._next_call = now + _PING_EVERY
        if self.live:
            self._unanswered.append(now)
            self._send(Ping(now))
        elif not self._dialler.redial_if_due(self.trouble):
            self._greet(now)

    def _greet(self, now: Millis) -> None:
        claim = self._claim if self.snapshot is None else self.in_control
        if not self._send(Hello(PROTOCOL, self._desk, claim, now, VOCABULARY)):
            self.trouble = self.trouble or Trouble.NOBODY_THERE
