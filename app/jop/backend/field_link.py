"""The backend's link to a field in another process. Any doubt counts as losing the field."""

from collections.abc import Iterator, Sequence
from itertools import islice
from logging import INFO, WARNING
from secrets import randbits

import msgspec
import zmq

from jop.backend.field_session import (
    MAX_FIELD_MESSAGE,
    PATIENCE,
    FieldSession,
    PartedError,
    decode,
    stamp,
)
from jop.backend.log import log
from jop.link.dialler import Dialler, full_endpoint
from jop.link.keys import Credentials
from jop.protocol.field import FieldStatus, Indication, Output
from jop.protocol.field_messages import (
    FIELD_PROTOCOL,
    Attach,
    Detached,
    FromField,
    Outputs,
    Parting,
)
from jop.protocol.terms import Millis

_FRAMES_A_TURN = 100
_RETRY: Millis = 500
_ATTACHED = "attached"
_DECODER: msgspec.json.Decoder[FromField] = msgspec.json.Decoder(FromField)


class FieldLink:
    def __init__(self, endpoint: str, credentials: Credentials, station: str) -> None:
        """It logs each time that the link comes, goes, or fails for a new reason."""
        self._endpoint = full_endpoint(endpoint)
        self.dialler = Dialler(self._endpoint, credentials, MAX_FIELD_MESSAGE)
        self._station = station
        self._session: FieldSession | None = None
        self._attached = False
        self._standing = ""
        self._next_try = stamp()

    def due_in(self) -> float:
        if self._session and self._attached:
            return self._session.due_in()
        return max(0, self._next_try - stamp()) / 1000

    def first_report(self) -> list[Indication]:
        """Waits a moment for a field that is there to attach. Gives its report, or else nothing."""
        poller, deadline = zmq.Poller(), stamp() + PATIENCE
        for socket in self.dialler.sockets():
            poller.register(socket, zmq.POLLIN)
        while not (report := list(self.indications())) and not self._standing:
            if not poller.poll(max(0, deadline - stamp())):
                break
        return report

    def indications(self) -> Iterator[Indication]:
        """Gives what has come, and a FieldStatus at the field's loss and after its full report."""
        for trouble in self.dialler.events(lambda: self._attached):
            if trouble is None:
                self._next_try = stamp()
            else:
                yield from self._lose(trouble)
        try:
            for frame in islice(self.dialler.frames(), _FRAMES_A_TURN):
                yield from self._receive(decode([frame], _DECODER))
            if self._session:
                self._session.check()
        except PartedError as error:
            yield from self._lose(str(error))
        if not self._attached and stamp() >= self._next_try:
            self._attach()

    def send(self, outputs: Sequence[Output]) -> None:
        """Sends outputs, or a heartbeat. A batch that cannot be sent is a gap at the field."""
        if self._session and self._attached and (outputs or self._session.is_beat_due):
            batch = Outputs(*self._session.next_header(), tuple(outputs))
            self.dialler.send(msgspec.json.encode(batch))

    def close(self) -> None:
        self.dialler.close()

    def _receive(self, message: FromField) -> Iterator[Indication]:
        if isinstance(message, Detached):
            raise PartedError(message.why)
        if self._session is None or message.session != self._session.number:
            return
        if any(isinstance(each, FieldStatus) for each in message.indications):
            raise PartedError(Parting.BAD_MESSAGE, "field-status is the backend's own")
        self._session.accept(message, len(message.indications))
        yield from message.indications
        if not self._attached:
            self._attached = True
            self._note(_ATTACHED)
            yield FieldStatus(connected=True)

    def _lose(self, cause: str) -> Iterator[Indication]:
        self._session = None
        self._next_try = min(self._next_try, stamp() + _RETRY)
        self._note(cause)
        if self._attached:
            self._attached = False
            self._next_try = stamp() + _RETRY
            self.dialler.postpone_redial()
            yield FieldStatus(connected=False)

    def _attach(self) -> None:
        self._session, self._next_try = None, stamp() + PATIENCE
        if self.dialler.redial_if_due(self._standing):
            return
        session = FieldSession(randbits(48))
        attach = Attach(FIELD_PROTOCOL, self._station, session.number, stamp())
        if self.dialler.send(msgspec.json.encode(attach)):
            self._session = session

    def _note(self, standing: str) -> None:
        if standing != self._standing:
            self._standing = standing
            level = INFO if standing == _ATTACHED else WARNING
            log.log(level, "The field at %s: %s", self._endpoint, standing)
