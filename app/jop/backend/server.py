"""Serves the desks. Each turn takes what has come, records its effects, and only then tells."""

import time
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from jop.backend import limits
from jop.backend.desks import Desk, Desks
from jop.backend.field_input import take_in
from jop.backend.gate import Gate, Letter
from jop.backend.limits import DEAR, BadMessageError, Tokens, read_message
from jop.backend.office import Office
from jop.backend.runner import Runner
from jop.backend.users import Roster, User
from jop.errors import InputError
from jop.journal.search import search
from jop.protocol.actions import Answer, refused
from jop.protocol.diagram import Diagram
from jop.protocol.messages import (
    PROTOCOL,
    Advance,
    Change,
    Deed,
    FromBackend,
    Goodbye,
    Heartbeat,
    Hello,
    Page,
    Ping,
    Reply,
    Request,
    SetClock,
    Snapshot,
    ToBackend,
    Trouble,
)
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.terms import Right, Role
from jop.protocol.training import Backstage, Training

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink

_LETTERS_A_TURN = 100
_TOO_FAST = f"more than {limits.RATE} messages a second"


class Server:
    def __init__(
        self,
        runner: Runner,
        diagram: Diagram,
        gate: Gate,
        roster: Roster,
        field: "FieldLink | None" = None,
    ) -> None:
        self._field = field
        self._runner = runner
        self._diagram = diagram
        self._gate = gate
        self._roster = roster
        self._office = Office(runner)
        self._desks = Desks(gate, roster, self._office.leave)
        self._tokens = Tokens()
        self._sequence = 0
        self._published_control = self._office.control
        self._published_pace = self._pace()
        self._clock_set = False
        self._waiting: deque[tuple[Desk, Request]] = deque()
        self._queries: deque[tuple[Desk, str, Query]] = deque()
        self._advancing: tuple[Desk, Reply] | None = None
        self._outbox: list[tuple[Desk, Callable[[], FromBackend]]] = []

    def due_in(self) -> float:
        """Seconds until the next turn is needed, if no message comes."""
        busy = self._advancing or self._waiting or self._queries
        if busy or self._office.control != self._published_control:
            return 0
        return min(part.due_in() for part in (self._runner, self._field) if part)

    def turn(self, *, beat: bool) -> None:
        self._keep_up()
        self._hear_field()
        for letter in self._gate.letters(_LETTERS_A_TURN):
            self._open(letter)
        asked = bool(self._waiting)
        while self._waiting and not self._advancing:
            self._answer(*self._waiting.popleft())
        if beat:
            self._desks.sweep()
            self._runner.checkpoint()
            quiet = (desk for desk in self._desks.all() if not desk.is_pinging)
            self._outbox += [(desk, partial(self._heartbeat, desk)) for desk in quiet]
        self._publish(review=beat or asked)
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
            self._runner.clock.reset(self._runner.engine.now)

    def _hear_field(self) -> None:
        for indication in self._field.indications() if self._field else ():
            take_in(self._runner.engine, indication)

    def _publish(self, *, review: bool) -> None:
        step = self._runner.commit()
        if self._field:
            self._field.send(step.outputs)
        control = self._office.control if self._office.control != self._published_control else None
        self._published_control = self._office.control
        review = review or self._clock_set or bool(step.states or step.gone)
        news = self._training_news() if review else (None, None)
        self._clock_set |= self._pace() != self._published_pace
        if step.states or step.gone or control or self._clock_set or any(news):
            self._sequence += 1
            self._clock_set, self._published_pace = False, self._pace()
            clock = self._runner.reading()
            change = Change(self._sequence, clock, step.states, step.gone, control, *news)
            self._desks.tell_all(change)
        outbox, self._outbox = self._outbox, []
        for desk, compose in outbox:
            if self._desks.serves(desk):
                self._desks.tell(desk.peer, compose())

    def _pace(self) -> tuple[float, bool]:
        return self._runner.clock.speed, self._runner.clock.paused

    def _training_news(self) -> tuple[Training | None, Backstage | None]:
        if (classroom := self._office.classroom) is None:
            return None, None
        classroom.review(self._office.control.holder)
        return classroom.take_news()

    def _post(self, desk: Desk, message: FromBackend) -> None:
        self._outbox.append((desk, lambda: message))

    def _open(self, letter: Letter) -> None:
        user = self._roster.user(letter.key)
        desk = self._desks.find(letter.peer, user)
        if user is None:
            self._desks.turn_away(letter.peer, Trouble.UNKNOWN_KEY)
            return
        try:
            self._receive(read_message(letter.frames), letter.peer, user, desk)
        except BadMessageError as error:
            obstacle = Obstacle(Why.BAD_MESSAGE, detail=str(error))
            self._desks.tell(letter.peer, Reply(error.request_id, refused(obstacle)))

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
            desk.echo = hello.ping
            on_duty = user.role is Role.DISPATCHER or user is self._roster.own
            claims = hello.claim and on_duty and Right.OPERATE in desk.rights
            self._office.arrive(desk.operator, claims=claims)
            self._outbox.append((desk, partial(self._snapshot, desk)))

    def _queue(self, desk: Desk, request: Request) -> None:
        body = request.body
        dear = isinstance(body, Query) or self._office.bar(body, desk.operator, desk.rights)
        self._charge(desk, DEAR if dear else 1, request.id)
        if not request.id:
            raise BadMessageError("a request needs an id")
        if len(self._waiting) + len(self._queries) >= limits.MAX_WAITING:
            raise BadMessageError(f"{limits.MAX_WAITING} requests are waiting", request.id)
        self._waiting.append((desk, request))

    def _charge(self, desk: Desk, cost: int, request_id: str = "") -> None:
        """Whoever drives a virtual clock is a script, and may go as fast as it can."""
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

    def _once(self, desk: Desk, request: Request, deed: Deed) -> Answer:
        receipt = f"{desk.user.name}\n{request.id}"
        if answer := self._runner.recorder.answer_to(receipt):
            return answer
        if why := self._office.bar(deed, desk.operator, desk.rights):
            return self._office.refuse(deed, desk.operator, Obstacle(why))
        if not self._tokens.is_fresh(request.token):
            return self._office.refuse(deed, desk.operator, Obstacle(Why.TOO_LATE))
        answer = self._office.carry_out(deed, desk.operator)
        self._runner.recorder.receipts[receipt] = answer
        return answer

    def _page(self, request_id: str, query: Query) -> Page | Reply:
        try:
            return search(self._runner.recorder.journal.reader, query, request_id)
        except InputError:
            obstacle = Obstacle(Why.BAD_MESSAGE, detail="that part of the journal is damaged")
            return Reply(request_id, refused(obstacle))

    def _heartbeat(self, desk: Desk) -> Heartbeat:
        return Heartbeat(self._sequence, self._runner.reading(), self._tokens.issue(), desk.echo)

    def _snapshot(self, desk: Desk) -> Snapshot:
        classroom = self._office.classroom
        return Snapshot(
            protocol=PROTOCOL,
            sequence=self._sequence,
            you=desk.operator,
            role=desk.user.role,
            simulated=self._runner.engine.simulated,
            clock=self._runner.reading(),
            control=self._published_control,
            diagram=self._diagram,
            states=tuple(self._runner.engine.states.values()),
            rights=desk.rights,
            token=self._tokens.issue(),
            echo=desk.echo,
            training=classroom.training if classroom else None,
            backstage=classroom.backstage if classroom and Right.SIMULATE in desk.rights else None,
        )
