"""Runs an engine by the clock, and lets nothing out before the journal has had it."""

import time

from msgspec.structs import replace

from jop.backend.clock import StationClock
from jop.backend.coach import Coach
from jop.backend.engine import Engine
from jop.backend.recorder import Recorder
from jop.journal.writer import Journal
from jop.protocol.actions import Action, Answer, Confirm, Operator
from jop.protocol.events import Acted, Step
from jop.protocol.messages import HEARTBEAT_SECONDS, Clock
from jop.protocol.record import Notice, NoticeKind, net_step
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import Millis

_SLICE_SECONDS = 0.05
_SHARE_FOR_RETRIES = 0.1
_LEASE_SECONDS = 2 * HEARTBEAT_SECONDS


class Runner:
    def __init__(
        self, engine: Engine, journal: Journal, coach: Coach | None = None, *, virtual: bool = False
    ) -> None:
        self.engine = engine
        self.coach = coach
        self.clock = StationClock(engine.now, virtual=virtual)
        self.recorder = Recorder(journal)
        self._unpublished: list[Step] = []
        self._recording = True
        self._next_try = 0.0
        self._collect()
        start = min((step.at for step in self._unpublished), default=engine.now)
        self.recorder.items.insert(0, Notice(start, NoticeKind.STARTED))

    def reading(self) -> Clock:
        paused = self.clock.paused or self.clock.virtual
        return Clock(self.engine.now, self.recorder.journal.origin, self.clock.speed, paused)

    def due_in(self) -> float:
        return self.clock.seconds_until(self.engine.next_due())

    def catch_up(self) -> bool:
        """Brings the engine to the present, or as far as a short slice of time allows."""
        present, deadline = self.clock.now(), time.monotonic() + _SLICE_SECONDS
        while (due := self.engine.next_due()) is not None and due < present:
            self.engine.advance(max(due, self.engine.now))
            if time.monotonic() > deadline:
                return False
        self.engine.advance(present)
        return True

    def act(self, action: Action, operator: Operator) -> Answer:
        if isinstance(action, Confirm):
            self._write_ahead(action, operator)
        answer = self.engine.act(action, operator)
        self._collect()  # An exercise's events may be waiting for it.
        return answer

    def note(self, kind: NoticeKind, operator: Operator | None = None, detail: str = "") -> None:
        self._collect()
        self.recorder.items.append(Notice(self.engine.now, kind, operator, detail))

    def note_answer(self, action: Action, operator: Operator, answer: Answer) -> None:
        """Records an action that has not reached the engine."""
        self._collect()
        self.recorder.items.append(Step(self.engine.now, (Acted(action, operator, answer),)))

    def set_pace(self, operator: Operator | None, speed: float | None, paused: bool | None) -> None:
        self.clock.set_pace(self.engine.now, speed, paused)
        self.note(NoticeKind.CLOCK, operator, f"{self.clock.speed * (not self.clock.paused):g}")

    def rewind(self, to: Millis, operator: Operator) -> None:
        """Carries on from an earlier moment. The journal keeps what is taken back, too."""
        assert self.coach is not None
        self._collect()
        self.coach.rewind(to)
        history = self.coach.history
        engine = history.run.engine
        gone = tuple(self.engine.states.keys() - engine.states.keys())
        self.recorder.memory = dict.fromkeys(self.recorder.journal.memory, b"") | history.memory
        self.engine = engine
        self.clock.reset(engine.now)
        self.note(NoticeKind.REWOUND, operator)
        self._add([Step(engine.now, states=tuple(engine.states.values()), gone=gone)])
        engine.set_recording(self._recording)

    def commit(self) -> Step:
        """Records what has happened since the last call, and gives its net effect."""
        self._collect()
        outrun = self.engine.now > self.recorder.journal.clock
        if self.recorder.works and (self.recorder.has_news or outrun):
            self.save()
        steps, self._unpublished = self._unpublished, []
        outputs = tuple(output for step in steps for output in step.outputs)
        return replace(net_step(steps, self.engine.now), outputs=outputs)

    def checkpoint(self) -> None:
        """The regular save. Failing with a long backlog is dear, so that is tried less often."""
        if (start := time.monotonic()) >= self._next_try:
            self.save()
            if not self.recorder.works:
                self._next_try = start + (time.monotonic() - start) / _SHARE_FOR_RETRIES

    def save(self) -> None:
        """Writes, or tries again. The clock is saved ahead, so a restart never sets it back."""
        self._write(self.engine.now + self.clock.span(_LEASE_SECONDS))
        if self._recording != self.recorder.works:
            self._recording = self.recorder.works
            self.engine.set_recording(self._recording)
            self.save()

    def finish(self) -> None:
        self.note(NoticeKind.STOPPED)
        self._write(self.engine.now)

    def _write_ahead(self, confirm: Confirm, operator: Operator) -> None:
        """TS 3.6: a documented command is on record before it acts, or it does not act."""
        pending = self.engine.states.get(PENDING)
        if not isinstance(pending, PendingState):
            return
        self._collect()
        notice = Notice(
            self.engine.now, NoticeKind.CONFIRMING, operator, str(confirm.number), pending
        )
        self.recorder.items.append(notice)
        self.save()

    def _write(self, clock: Millis) -> None:
        self._collect()
        changed = self.engine.take_memory()
        if self.coach:
            self.coach.history.remember(changed)
        self.recorder.memory |= changed
        self.recorder.write(clock)

    def _collect(self) -> None:
        steps = self.engine.take_steps()
        if self.coach:
            self.coach.history.feed(steps)
        self._add(steps)

    def _add(self, steps: list[Step]) -> None:
        self.recorder.items += steps
        self._unpublished += steps
