"""Serves the desks: takes their messages, has the runner act on them, and tells the outcome.

Theory of operation
-------------------

One thread does the work, in turns. `Loop` sleeps until a message comes, the engine has something
due, or a heartbeat is owed, and then calls `turn`, which goes through these stages:

1. Catch up. The engine is advanced to the clock, for a short slice of real time at most.
2. Listen. A separate field's indications go to the engine. Then a bounded number of the desks'
   messages are read; a request among them joins a queue.
3. Answer. Each request is looked up among the receipts, so that a repeat acts once; checked for
   its right and its age; and carried out. Its reply is held back in the outbox.
4. Commit. The steps of the turn, the rows of state that they changed and the receipts go to the
   journal in one transaction.
5. Publish. The field gets its outputs, the desks one `Change` with the net effect of the turn,
   and then the outbox is sent. So a reply follows its changes, and both follow the commit. If the
   commit fails they are published all the same, with an alarm: a full disk must not stop the
   station. The recorder holds the entries and tries again.
6. Read. One page of the journal is sent to a desk that has asked for it.

Snapshots and heartbeats are composed only as they are sent, so their sequence number is that of
the last change, and a desk notices a gap. An `Advance` may take many turns. Its reply, and the
requests behind it, wait until the engine has arrived, while heartbeats go on.

The server decides who may ask. What comes of it, and who has control, is the engine's business:
a desk that comes or goes is an input like any other.
"""

import time
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace

from jop.backend import limits
from jop.backend.desks import Desk, Desks
from jop.backend.limits import DEAR, BadMessageError, Tokens, read_message
from jop.backend.rights import forbids
from jop.backend.router import Incoming, Router
from jop.backend.runner import Runner
from jop.backend.users import Roster, User
from jop.errors import InputError
from jop.protocol.actions import Action, Answer, Operator, refused
from jop.protocol.diagram import Diagram
from jop.protocol.inputs import DeskCame, DeskLeft
from jop.protocol.messages import (
    PROTOCOL,
    Advance,
    Change,
    FromBackend,
    Goodbye,
    Heartbeat,
    Hello,
    Page,
    Ping,
    Reply,
    Request,
    RunControl,
    SetClock,
    Snapshot,
    ToBackend,
    Trouble,
)
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.terms import Right, Role

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink

_MESSAGES_A_TURN = 100
_TOO_FAST = f"more than {limits.RATE} messages a second"


class Server:
    def __init__(
        self,
        runner: Runner,
        diagram: Diagram,
        router: Router,
        roster: Roster,
        field: "FieldLink | None" = None,
    ) -> None:
        self._field = field
        self._runner = runner
        self._engine = runner.engine
        self._diagram = diagram
        self._router = router
        self._roster = roster
        self._desks = Desks(router, roster, self._leave)
        self._tokens = Tokens()
        self._sequence = 0
        self._published_control = self._engine.control
        self._published_pace = self._pace()
        self._clock_set = False
        self._waiting: deque[tuple[Desk, Request]] = deque()
        self._queries: deque[tuple[Desk, str, Query]] = deque()
        self._advancing: tuple[Desk, Reply] | None = None
        self._outbox: list[tuple[Desk, Callable[[], FromBackend]]] = []

    def due_in(self) -> float:
        """Seconds until the next turn is needed, if no message comes."""
        busy = self._advancing or self._waiting or self._queries
        if busy or self._engine.control != self._published_control:
            return 0
        return min(part.due_in() for part in (self._runner, self._field) if part)

    def turn(self, *, beat: bool) -> None:
        self._keep_up()
        self._hear_field()
        for incoming in self._router.receive(_MESSAGES_A_TURN):
            self._read(incoming)
        asked = bool(self._waiting)
        while self._waiting and not self._advancing:
            self._answer(*self._waiting.popleft())
        if beat:
            self._roster.refresh()
            self._desks.sweep()
            self._runner.checkpoint()
            quiet = (desk for desk in self._desks.all() if not desk.is_pinging)
            self._outbox += [(desk, partial(self._heartbeat, desk)) for desk in quiet]
        self._publish(look_for_news=beat or asked)
        # One a turn, and last, so that readers of the journal do not hold up the station's work.
        if self._queries:
            desk, request_id, query = self._queries.popleft()
            if self._desks.serves(desk):
                self._desks.tell(desk.peer, self._page(request_id, query))

    def _keep_up(self) -> None:
        if self._runner.catch_up():
            if self._advancing:
                self._post(*self._advancing)
                self._advancing, self._clock_set = None, True
        elif not self._advancing and self._runner.clock.speed > 1:
            # A simulation too heavy for its speed runs slower, instead of falling behind.
            self._runner.clock.reset(self._engine.now)

    def _hear_field(self) -> None:
        for indication in self._field.indications() if self._field else ():
            self._engine.step(indication)

    def _publish(self, *, look_for_news: bool) -> None:
        runner = self._runner
        runner.review()
        step = runner.commit()
        if self._field:
            self._field.send(step.outputs)
        control = self._engine.control if self._engine.control != self._published_control else None
        self._published_control = self._engine.control
        self._clock_set |= self._pace() != self._published_pace
        is_news = bool(step.states or step.gone or control or self._clock_set)
        bare = Change(self._sequence + 1, runner.reading(), step.states, step.gone, control)
        change = runner.supplement_change(bare) if is_news or look_for_news else bare
        if is_news or change is not bare:
            self._sequence = change.sequence
            self._clock_set, self._published_pace = False, self._pace()
            self._desks.tell_all(change)
        outbox, self._outbox = self._outbox, []
        for desk, compose in outbox:
            if self._desks.serves(desk):
                self._desks.tell(desk.peer, compose())

    def _pace(self) -> tuple[float, bool]:
        return self._runner.clock.speed, self._runner.clock.paused

    def _leave(self, operator: Operator) -> None:
        self._engine.step(DeskLeft(operator))

    def _post(self, desk: Desk, message: FromBackend) -> None:
        self._outbox.append((desk, lambda: message))

    def _read(self, incoming: Incoming) -> None:
        user = self._roster.user(incoming.key)
        desk = self._desks.find(incoming.peer, user)
        if user is None:
            self._desks.turn_away(incoming.peer, Trouble.UNKNOWN_KEY)
            return
        try:
            self._receive(read_message(incoming.frames), incoming.peer, user, desk)
        except BadMessageError as error:
            obstacle = Obstacle(Why.BAD_MESSAGE, detail=str(error))
            self._desks.tell(incoming.peer, Reply(error.request_id, refused(obstacle)))

    def _receive(self, message: ToBackend, peer: bytes, user: User, desk: Desk | None) -> None:
        if isinstance(message, Hello):
            self._greet(message, peer, user, desk)
        elif desk is None:
            self._desks.turn_away(peer, Trouble.SILENT)
        elif isinstance(message, Goodbye):
            self._desks.forget(desk)
        elif isinstance(message, Ping):
            self._charge(desk, 1)
            desk.echo, desk.pinged = message.ping, time.monotonic()
            self._outbox.append((desk, partial(self._heartbeat, desk)))
        else:
            self._queue(desk, message)

    def _greet(self, hello: Hello, peer: bytes, user: User, desk: Desk | None) -> None:
        if hello.protocol != PROTOCOL:
            self._desks.turn_away(peer, Trouble.PROTOCOL_VERSION)
        elif desk is None and len(self._desks) >= limits.MAX_DESKS:
            self._desks.turn_away(peer, Trouble.FULL)
        else:
            desk = desk or self._desks.admit(peer, user, hello.desk)
            self._charge(desk, DEAR)
            desk.echo, desk.vocabulary = hello.ping, hello.vocabulary
            on_duty = user.role is Role.DISPATCHER or user is self._roster.own
            claims = hello.claim and on_duty and Right.OPERATE in desk.rights
            self._engine.step(DeskCame(desk.operator, claims))
            self._outbox.append((desk, partial(self._snapshot, desk)))

    def _queue(self, desk: Desk, request: Request) -> None:
        body = request.body
        dear = isinstance(body, Query) or forbids(self._engine, body, desk.operator, desk.rights)
        self._charge(desk, DEAR if dear else 1, request.id)
        if not request.id:
            raise BadMessageError("a request needs an id")
        if len(self._waiting) + len(self._queries) >= limits.MAX_WAITING:
            raise BadMessageError(f"{limits.MAX_WAITING} requests are waiting", request.id)
        self._waiting.append((desk, request))

    def _charge(self, desk: Desk, cost: int, request_id: str = "") -> None:
        """Counts a message against the desk's rate, unless it is a script on a virtual clock."""
        exempt = self._runner.clock.virtual and Right.SIMULATE in desk.rights
        if not exempt and not desk.allowance.spend(cost):
            raise BadMessageError(_TOO_FAST, request_id)

    def _answer(self, desk: Desk, request: Request) -> None:
        if not self._desks.serves(desk) or self._roster.user(desk.user.key) != desk.user:
            return
        if isinstance(body := request.body, Query):
            self._queries.append((desk, request.id, body))
            return
        reply = Reply(request.id, self._once(desk, request, body))
        self._clock_set |= isinstance(body, SetClock)
        if isinstance(body, Advance):
            self._advancing = desk, reply
            self._keep_up()
        else:
            self._post(desk, reply)

    def _once(self, desk: Desk, request: Request, body: Action | RunControl) -> Answer:
        """Carries a request out, unless it has been before, is forbidden, or is too old."""
        receipt = f"{desk.user.name}\n{request.id}"
        if answer := self._runner.recorder.answer_to(receipt):
            return answer
        if why := forbids(self._engine, body, desk.operator, desk.rights):
            return self._runner.refuse(body, desk.operator, why)
        if not self._tokens.is_fresh(request.token):
            return self._runner.refuse(body, desk.operator, Why.TOO_LATE)
        answer = self._runner.carry_out(body, desk.operator)
        self._runner.recorder.receipts[receipt] = answer
        return answer

    def _page(self, request_id: str, query: Query) -> Page | Reply:
        try:
            return self._runner.page(query, request_id)
        except InputError:
            obstacle = Obstacle(Why.BAD_MESSAGE, detail="that part of the journal is damaged")
            return Reply(request_id, refused(obstacle))

    def _heartbeat(self, desk: Desk) -> Heartbeat:
        return Heartbeat(self._sequence, self._runner.reading(), self._tokens.issue(), desk.echo)

    def _snapshot(self, desk: Desk) -> Snapshot:
        snapshot = Snapshot(
            protocol=PROTOCOL,
            sequence=self._sequence,
            you=desk.operator,
            role=desk.user.role,
            simulated=self._engine.simulated,
            clock=self._runner.reading(),
            control=self._published_control,
            diagram=self._diagram,
            states=tuple(self._engine.states.values()),
            rights=desk.rights,
            token=self._tokens.issue(),
            echo=desk.echo,
        )
        snapshot = self._runner.supplement_snapshot(snapshot)
        return snapshot if Right.SIMULATE in desk.rights else replace(snapshot, backstage=None)
