"""Lets one backend at a time work the yard, and makes the yard safe whenever none does."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import msgspec

from jop.backend.gate import Gate, Letter
from jop.backend.session import PartedError, Session, decode
from jop.backend.users import RIGHTS, Roster
from jop.field.yard import Yard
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

_LETTERS_A_TURN = 100


class _Outline(msgspec.Struct):
    """What an attach holds in every version."""

    protocol: int = FIELD_PROTOCOL


_OUTLINE = msgspec.json.Decoder(_Outline)
_DECODER: msgspec.json.Decoder[ToField] = msgspec.json.Decoder(ToField)


class _Master(NamedTuple):
    peer: bytes
    session: Session


class FieldServer:
    def __init__(self, yard: Yard, gate: Gate, roster: Roster) -> None:
        self._yard = yard
        self._gate = gate
        self._roster = roster
        self._master: _Master | None = None

    def due_in(self) -> float:
        return min(self._yard.due_in(), self._master.session.due_in() if self._master else math.inf)

    def turn(self, *, beat: bool) -> None:
        for letter in self._gate.letters(_LETTERS_A_TURN):
            try:
                self._open(letter)
            except PartedError as error:
                self._part(letter.peer, error.why)
        indications = self._yard.catch_up()
        if master := self._master:
            try:
                master.session.check()
            except PartedError as error:
                self._part(master.peer, error.why)
            else:
                if indications or master.session.is_beat_due:
                    self._tell(master, indications)

    def _open(self, letter: Letter) -> None:
        # A dispatcher's key must not be a way round the interlocking.
        user = self._roster.user(letter.key)
        if user is None or Right.SIMULATE not in RIGHTS[user.role]:
            raise PartedError(Parting.NO_RIGHT)
        if decode(letter.frames, _OUTLINE).protocol != FIELD_PROTOCOL:
            raise PartedError(Parting.PROTOCOL_VERSION)
        message, master = decode(letter.frames, _DECODER), self._master
        if master and master.peer != letter.peer:
            raise PartedError(Parting.TAKEN)
        if isinstance(message, Attach):
            self._attach(letter.peer, message)
        elif master and message.session == master.session.number:
            self._obey(master.session, message)

    def _attach(self, peer: bytes, attach: Attach) -> None:
        if attach.station != self._yard.station.name:
            raise PartedError(Parting.WRONG_STATION)
        self._lose_master()
        self._master = _Master(peer, Session(attach.session, attach.sent))
        self._tell(self._master, self._yard.report())

    def _obey(self, session: Session, batch: Outputs) -> None:
        if not all(map(self._yard.has, batch.outputs)):
            raise PartedError(Parting.WRONG_STATION)
        session.accept(batch, len(batch.outputs))
        self._yard.apply(batch.outputs)

    def _tell(self, master: _Master, indications: Sequence[Indication]) -> None:
        batch = Indications(*master.session.next_header(), tuple(indications))
        if not self._gate.send(master.peer, msgspec.json.encode(batch)):
            self._lose_master()

    def _part(self, peer: bytes, why: Parting) -> None:
        self._gate.send(peer, msgspec.json.encode(Detached(why, FIELD_PROTOCOL)))
        if self._master and self._master.peer == peer:
            self._lose_master()

    def _lose_master(self) -> None:
        if self._master:
            self._master = None
            self._yard.fall_safe()
