"""Runs an engine by the clock, and has the journal record its steps before they are published."""

import time

from msgspec.structs import replace

from jop.backend.calendar import Calendar, origin_for, spell_step
from jop.backend.clock import StationClock
from jop.backend.log import log
from jop.backend.recorder import Recorder
from jop.dates import MILLISECOND, local
from jop.engine.engine import Engine
from jop.journal.search import search
from jop.journal.writer import Appender
from jop.protocol.actions import DONE, Action, Answer, Confirm, Operator, refused
from jop.protocol.events import Acted, Step
from jop.protocol.inputs import JournalStatus
from jop.protocol.messages import (
    HEARTBEAT_SECONDS,
    Advance,
    Change,
    Clock,
    Page,
    Reply,
    RunControl,
    SetClock,
    Snapshot,
)
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Notice, NoticeKind, Query, net_step
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import Millis

_SLICE_SECONDS = 0.05
_SHARE_FOR_RETRIES = 0.1
_LEASE_SECONDS = 2 * HEARTBEAT_SECONDS


class Runner:
    """Serves a station as it is. A subclass may take more requests, and tell the desks more."""

    def __init__(self, engine: Engine, journal: Appender, *, virtual: bool = False) -> None:
        # A desk may have been shown a time up to the journal's, which is saved a little ahead.
        engine.advance(journal.clock)
        if journal.opening and journal.opening.has_gap:
            engine.step(JournalStatus(works=True, has_gap=True))
        self.engine = engine
        self.clock = StationClock(engine.now, virtual=virtual)
        self.calendar = Calendar(follows_computer=not virtual)
        self.recorder = Recorder(journal)
        self.journal_works = True
        """What the engine has last been told."""
        self._unpublished: list[Step] = []
        self._papers = engine.papers()
        """As the desks have them."""
        self._next_try = 0.0
        self.collect()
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

    def carry_out(self, body: Action | RunControl, operator: Operator) -> Answer:
        """Does what a request asks, which the operator has the right to."""
        match body:
            case SetClock(speed, paused):
                self.set_pace(operator, speed, paused)
                return DONE
            case Advance(by):
                self.clock.jump(by)
                return DONE
            case Confirm():
                self._write_ahead(body, operator)
        if isinstance(body, Action):
            return self.engine.act(body, operator)
        return refused(Obstacle(Why.NOT_SIMULATED))

    def refuse(self, body: Action | RunControl, operator: Operator, why: Why) -> Answer:
        """Refuses a request before it reaches the engine, and records that if it is an action."""
        answer = refused(Obstacle(why))
        if isinstance(body, Action):
            self.collect()
            self.recorder.add(Step(self.engine.now, (Acted(body, operator, answer),)))
        return answer

    def page(self, query: Query, request_id: str) -> Page | Reply:
        """Answers a query. Raises InputError if that part of the journal is damaged."""
        if query.model:
            return Reply(request_id, refused(Obstacle(Why.NO_RIGHT)))
        return search(self.recorder.journal.reader, query, request_id)

    def review(self) -> None:
        """Called in each turn before the commit, for a subclass to act on how things stand."""

    def time_of_day_moved(self, by: Millis) -> None:
        """Called when the time of day has jumped against the station's clock."""

    def supplement_snapshot(self, snapshot: Snapshot) -> Snapshot:
        """Adds the papers, and what a subclass has to tell a new desk."""
        return replace(snapshot, papers=tuple(self._papers.values()))

    def supplement_change(self, change: Change) -> Change:
        """Adds the papers' news and a subclass's, or gives the same object back with none."""
        known, papers = self._papers, self.engine.papers()
        if papers is known:
            return change
        self._papers = papers
        new = (
            each
            for key, each in papers.items()
            if (old := known.get(key)) is not each and old != each
        )
        changed, gone = tuple(new), tuple(key for key in known if key not in papers)
        return replace(change, papers=changed, papers_gone=gone) if changed or gone else change

    def note(self, kind: NoticeKind, operator: Operator | None = None, detail: str = "") -> None:
        self.collect()
        self.recorder.items.append(Notice(self.engine.now, kind, operator, detail))

    def set_pace(self, operator: Operator | None, speed: float | None, paused: bool | None) -> None:
        self.clock.set_pace(self.engine.now, speed, paused)
        self.note(NoticeKind.CLOCK, operator, f"{self.clock.speed * (not self.clock.paused):g}")

    def collect(self) -> None:
        """Takes the engine's steps, to be recorded and published."""
        for step in self.engine.take_steps():
            self.add(step)

    def add(self, step: Step) -> None:
        self.recorder.add(step)
        self._unpublished.append(step)

    def commit(self) -> Step:
        """Records what has happened since the last call, and gives its net effect."""
        self.collect()
        self._keep_date()
        outrun = self.engine.now > self.recorder.journal.clock
        if self.recorder.works and (self.recorder.has_news or outrun):
            self.save()
        steps, self._unpublished = self._unpublished, []
        outputs = tuple(output for step in steps for output in step.outputs)
        return replace(net_step(steps, self.engine.now), outputs=outputs)

    def checkpoint(self) -> None:
        """Saves at a heartbeat. Failing with a long backlog is dear, so it is tried less often."""
        if (start := time.monotonic()) >= self._next_try:
            self.save()
            self.recorder.tend(self.engine.now)
            if not self.recorder.works:
                self._next_try = start + (time.monotonic() - start) / _SHARE_FOR_RETRIES

    def save(self) -> None:
        """Writes the journal, and tells the engine if that has begun or ceased to fail.

        The clock is saved a little ahead, so that a restart does not set it back.
        """
        self._write(self.engine.now + self.clock.span(_LEASE_SECONDS))
        if self.journal_works != self.recorder.works:
            self.journal_works = self.recorder.works
            self.engine.step(JournalStatus(self.journal_works))
            self.save()

    def finish(self) -> None:
        """Records the stop. Raises InputError if entries are lost."""
        self.note(NoticeKind.STOPPED)
        self._write(self.engine.now)
        self.recorder.require_all_written()

    def _keep_date(self) -> None:
        """Lets the date follow the computer's clock when that is set, and summer time."""
        journal, now, step = self.recorder.journal, self.engine.now, self.calendar.take_step()
        before = journal.origin + now * MILLISECOND
        after = local(before + step)
        if not step and after.utcoffset() == before.utcoffset():
            return
        if self.recorder.works:
            self.save()  # What has happened so far keeps its date.
        journal.origin = origin_for(after, now)
        if step:
            self.note(NoticeKind.DATE_STEPPED, detail=spell_step(step))
            log.warning("%s", NoticeKind.DATE_STEPPED.text.format(detail=spell_step(step)))
        self.time_of_day_moved(
            (after.replace(tzinfo=None) - before.replace(tzinfo=None)) // MILLISECOND
        )

    def _write_ahead(self, confirm: Confirm, operator: Operator) -> None:
        """Records a confirmation before it acts. If that fails, it does not act (TS 3.6)."""
        pending = self.engine.states.get(PENDING)
        if not isinstance(pending, PendingState):
            return
        self.collect()
        notice = Notice(
            self.engine.now, NoticeKind.CONFIRMING, operator, str(confirm.number), pending
        )
        self.recorder.items.append(notice)
        self.save()

    def _write(self, clock: Millis) -> None:
        self.collect()
        self.recorder.memory |= self.engine.take_memory()
        self.recorder.write(clock)
