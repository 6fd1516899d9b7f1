"""The desks that are being served, and all that is sent to them."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf

import msgspec
from msgspec.structs import replace

from jop.backend.limits import SILENCE_SECONDS, Allowance
from jop.backend.rights import RIGHTS
from jop.backend.router import Router
from jop.backend.users import Roster, User
from jop.protocol.actions import Operator
from jop.protocol.messages import (
    HEARTBEAT_SECONDS,
    PROTOCOL,
    Change,
    Dismissed,
    FromBackend,
    Trouble,
)
from jop.protocol.terms import Right
from jop.protocol.vocabulary import in_vocabulary


@dataclass(eq=False)
class Desk:
    peer: bytes
    user: User
    operator: Operator
    allowance: Allowance
    echo: int = 0
    vocabulary: int = 1
    heard: float = field(default_factory=time.monotonic)
    pinged: float = -inf

    @property
    def is_pinging(self) -> bool:
        """Whether it has pinged lately. Each ping gets a heartbeat, so it needs no other."""
        return time.monotonic() - self.pinged < 1.2 * HEARTBEAT_SECONDS

    @property
    def rights(self) -> tuple[Right, ...]:
        return RIGHTS[self.user.role]


class Desks:
    """The desks by routing id. One that falls silent or stops reading is dismissed."""

    def __init__(
        self, router: Router, roster: Roster, on_leave: Callable[[Operator], None]
    ) -> None:
        self._router = router
        self._roster = roster
        self._on_leave = on_leave
        self._served: dict[bytes, Desk] = {}
        self._spent: dict[bytes, Allowance] = {}
        """The allowances of desks that have just left, so that greeting again refills none."""

    def __len__(self) -> int:
        return len(self._served)

    def all(self) -> list[Desk]:
        return list(self._served.values())

    def serves(self, desk: Desk) -> bool:
        return self._served.get(desk.peer) is desk

    def find(self, peer: bytes, user: User | None) -> Desk | None:
        """The desk behind a message, provided that the message's key is still that desk's."""
        desk = self._served.get(peer)
        if desk and desk.user != user:
            self.forget(desk)
            return None
        if desk:
            desk.heard = time.monotonic()
        return desk

    def admit(self, peer: bytes, user: User, name: str) -> Desk:
        operator = Operator(user.name, name or peer.hex()[:64])
        for former in self.all():
            if former.operator == operator:
                self.dismiss(former, Trouble.SILENT)
        self._served[peer] = Desk(peer, user, operator, self._spent.pop(peer, Allowance()))
        return self._served[peer]

    def forget(self, desk: Desk) -> None:
        if self.serves(desk):
            del self._served[desk.peer]
            self._spent[desk.peer] = desk.allowance
            self._on_leave(desk.operator)

    def dismiss(self, desk: Desk, trouble: Trouble) -> None:
        self.turn_away(desk.peer, trouble)
        self.forget(desk)

    def turn_away(self, peer: bytes, trouble: Trouble) -> None:
        self.tell(peer, Dismissed(trouble, PROTOCOL))

    def sweep(self) -> None:
        self._spent = {peer: left for peer, left in self._spent.items() if not left.is_full}
        for desk in self.all():
            if self._roster.user(desk.user.key) is None:
                self.dismiss(desk, Trouble.UNKNOWN_KEY)
            elif time.monotonic() - desk.heard > SILENCE_SECONDS:
                self.dismiss(desk, Trouble.SILENT)

    def tell(self, peer: bytes, message: FromBackend) -> None:
        vocabulary = desk.vocabulary if (desk := self._served.get(peer)) else 1
        self._send(peer, msgspec.json.encode(in_vocabulary(message, vocabulary)))

    def tell_all(self, change: Change) -> None:
        """Sends a change to each desk, without its backstage for those who may not simulate."""
        frames: dict[tuple[bool, int], bytes] = {}
        for desk in self.all():
            may_simulate = Right.SIMULATE in desk.rights
            if (audience := (may_simulate, desk.vocabulary)) not in frames:
                told = change if may_simulate else replace(change, backstage=None)
                frames[audience] = msgspec.json.encode(in_vocabulary(told, desk.vocabulary))
            self._send(desk.peer, frames[audience])

    def _send(self, peer: bytes, frame: bytes) -> None:
        if not self._router.send(peer, frame) and (desk := self._served.get(peer)):
            self.forget(desk)
