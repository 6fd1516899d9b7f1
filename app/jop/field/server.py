"""Lets one backend at a time work the field, and makes the field safe whenever none does."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import msgspec

from jop.backend.field_session import FieldSession, PartedError, decode
from jop.backend.rights import RIGHTS
from jop.backend.router import Incoming, Router
from jop.backend.users import Roster
from jop.field.realtime import RealTimeField
from jop.protocol.field import Indication
from jop.protocol.field_messages import (
    FIELD_PROTOCOL,
    Attach,
    Detached,
    Indications,
    Outputs,
    Parting,
    ToField,
)
from jop.protocol.terms import Right

_MESSAGES_A_TURN = 100


class _Outline(msgspec.Struct):
    """What an attach holds in every version."""

    protocol: int = FIELD_PROTOCOL


_OUTLINE = msgspec.json.Decoder(_Outline)
_DECODER: msgspec.json.Decoder[ToField] = msgspec.json.Decoder(ToField)


class _Backend(NamedTuple):
    peer: bytes
    session: FieldSession


class FieldServer:
    def __init__(self, field: RealTimeField, router: Router, roster: Roster) -> None:
        self._field = field
        self._router = router
        self._roster = roster
        self._backend: _Backend | None = None

    def due_in(self) -> float:
        return min(
            self._field.due_in(), self._backend.session.due_in() if self._backend else math.inf
        )

    def turn(self, *, beat: bool) -> None:
        for incoming in self._router.receive(_MESSAGES_A_TURN):
            try:
                self._read(incoming)
            except PartedError as error:
                self._part(incoming.peer, error.why)
        indications = self._field.catch_up()
        if backend := self._backend:
            try:
                backend.session.check()
            except PartedError as error:
                self._part(backend.peer, error.why)
            else:
                if indications or backend.session.is_beat_due:
                    self._tell(backend, indications)

    def _read(self, incoming: Incoming) -> None:
        # A dispatcher's key must not be a way round the interlocking.
        user = self._roster.user(incoming.key)
        if user is None or Right.SIMULATE not in RIGHTS[user.role]:
            raise PartedError(Parting.NO_RIGHT)
        if decode(incoming.frames, _OUTLINE).protocol != FIELD_PROTOCOL:
            raise PartedError(Parting.PROTOCOL_VERSION)
        message, backend = decode(incoming.frames, _DECODER), self._backend
        if backend and backend.peer != incoming.peer:
            raise PartedError(Parting.TAKEN)
        if isinstance(message, Attach):
            self._attach(incoming.peer, message)
        elif backend and message.session == backend.session.number:
            self._obey(backend.session, message)

    def _attach(self, peer: bytes, attach: Attach) -> None:
        if attach.station != self._field.station.name:
            raise PartedError(Parting.WRONG_STATION)
        self._lose_backend()
        self._backend = _Backend(peer, FieldSession(attach.session, attach.sent))
        self._tell(self._backend, self._field.report())

    def _obey(self, session: FieldSession, batch: Outputs) -> None:
        if not all(map(self._field.has, batch.outputs)):
            raise PartedError(Parting.WRONG_STATION)
        session.accept(batch, len(batch.outputs))
        self._field.apply(batch.outputs)

    def _tell(self, backend: _Backend, indications: Sequence[Indication]) -> None:
        batch = Indications(*backend.session.next_header(), tuple(indications))
        if not self._router.send(backend.peer, msgspec.json.encode(batch)):
            self._lose_backend()

    def _part(self, peer: bytes, why: Parting) -> None:
        self._router.send(peer, msgspec.json.encode(Detached(why, FIELD_PROTOCOL)))
        if self._backend and self._backend.peer == peer:
            self._lose_backend()

    def _lose_backend(self) -> None:
        if self._backend:
            self._backend = None
            self._field.fall_safe()
