"""The simulated people whom the dispatcher works with, as one port."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.port import Dispatching
from jop.engine.ports import Port
from jop.protocol.actions import SIMULATION, AddTrain, Fault, Stimulus
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.commands import ORDER_OP, ORDER_V
from jop.protocol.events import Acted, Documented, Event, Indicated, Outcome, Step
from jop.protocol.incidents import Happened
from jop.protocol.inputs import Input, Submit
from jop.protocol.papers import Stage
from jop.protocol.states import (
    TRAIN_PREFIX,
    CrossingState,
    LineState,
    SignalState,
    States,
    train_of,
)
from jop.protocol.terms import HOUR, Aspect, Millis, Result
from jop.store import Record, Table
from jop.timetable.schedule import Service
from jop.traffic.crews import Crews
from jop.traffic.drivers import Drivers
from jop.traffic.maintainer import Maintainer
from jop.traffic.sending import GAP, Sending

LOOK_AGAIN = 15_000
"""How often somebody who is kept waiting looks whether the way is clear."""
PATIENCE = GAP + LOOK_AGAIN
"""For how long after the last change on the diagram that goes on."""
CANCELLED_AFTER = 6 * HOUR
"""A train that could not be sent for so long does not run, so that a backlog has its limit."""
MOST_TRIED = 3
"""Of the trains that wait at one place, how many are looked at each time."""


class _PeopleMemory(Struct):
    looked: Millis = -1
    changed: Millis = 0


class _Due(NamedTuple):
    revision: int
    """Of the log, for which it holds."""
    at: Millis | None
    """When somebody next has something to do."""
    is_kept: bool
    """Whether something could not be done, and is to be tried again."""


class People(Port):
    """It must come after the `Dispatching` port, whose log they read."""

    def __init__(self, dispatching: Dispatching, seed: int, *, prudent: bool) -> None:
        self._dispatching, self._log = dispatching, dispatching.log
        self._prudent = prudent
        self._sending = Sending(dispatching, prudent=prudent)
        self._crews = Crews(dispatching, prudent=prudent)
        self._drivers = Drivers(dispatching)
        self._maintainer = Maintainer(dispatching.book, seed)
        self._memory = _PeopleMemory()
        self._plans = Table(AddTrain)
        """Of the trains that have yet to be sent, by their entries' ids."""
        self.tables = {
            "traffic.plans": self._plans,
            "traffic.people": Record(self._memory),
            "traffic.sending": Record(self._sending.memory),
            "traffic.drivers": Record(self._drivers.memory),
            "traffic.maintainer": Record(self._maintainer.memory),
        }
        self._replies: list[Call] = []
        """To the present input. The engine takes them before it takes another."""
        self._now = 0
        self._due: _Due | None = None
        self._was_refused = False

    def resume(self, now: Millis, states: States) -> None:
        self.states, self._now, self._due = states, now, None

    def book(self, service: Service) -> Iterator[Input]:
        """Takes on one of the timetable's trains, a few minutes before its time."""
        for key in [key for key in self._plans if key not in self._log.live]:
            self._plans.put(key, None)
        if entry := self._log.book(service):
            self._plans.put(entry.id, self._log.schedule().plan(service))
            if entry.origin in self._dispatching.station.lines:
                yield from self._sending.announce(entry)

    def see(self, step: Step) -> None:
        self._now = now = step.at
        for event in step.events:
            if not isinstance(event, Indicated):
                self._replies += self._react(event, now)
                self._memory.changed, self._due = now, None
        for state in step.states:
            if not isinstance(state, CrossingState):
                self._memory.changed = now
            if isinstance(state, LineState):
                self._sending.see_line(state, now)
            elif isinstance(state, SignalState) and state.aspect is Aspect.PROCEED:
                self._replies += self._drivers.see_clear(state.id)
        for key in step.gone:
            if key.startswith(TRAIN_PREFIX):
                self._replies += self._sending.see_gone(key.removeprefix(TRAIN_PREFIX))

    def next_due(self) -> Millis | None:
        if self._replies:
            return self._now
        if self._due is None or self._due.revision != self._log.revision:
            self._due = self._look_ahead()
        _, due, is_kept = self._due
        memory = self._memory
        if is_kept and memory.looked < memory.changed + PATIENCE:
            again = memory.looked + LOOK_AGAIN
            due = again if due is None else min(due, again)
        return due if due is None else max(due, self._now)

    def take(self, now: Millis) -> Iterator[Input]:
        self._now = now
        if not self._replies:
            self._memory.looked = now
            parts = (self._maintainer, self._sending, self._crews, self._drivers)
            yield from _inputs(chain(*(part.work(now) for part in parts)))
            yield from self._send_those_due(now)
            self._due = None
        while self._replies:
            yield self._replies.pop(0)

    def _look_ahead(self) -> _Due:
        parts = (self._sending, self._crews, self._maintainer, self._drivers)
        times = [at for part in parts for at in part.due_times()]
        for entry in self._waiting():
            times += [(entry.due or 0) + CANCELLED_AFTER] + [entry.due or 0] * (not entry.waits)
        ahead = [at for at in times if at > self._memory.looked]
        return _Due(self._log.revision, min(ahead, default=None), len(ahead) < len(times))

    def _waiting(self) -> list[Entry]:
        live = self._log.live
        return [live[key] for key in self._plans if key in live and not live[key].is_under_way]

    def _send_those_due(self, now: Millis) -> Iterator[Input]:
        for entry in self._waiting():
            if (entry.due or 0) + CANCELLED_AFTER <= now:
                self._log.close(entry, Stage.REMOVED, now)
                self._plans.put(entry.id, None)
                self._dispatching.phone.moved(entry.number)
        due = [entry for entry in self._waiting() if (entry.due or 0) <= now and not entry.waits]
        places: list[str] = []
        for entry in sorted(due, key=lambda entry: (entry.due, entry.id)):
            places.append(place := entry.origin or entry.id)
            is_twice = self._prudent and train_of(self.states, entry.number)
            is_own = is_twice and (known := self._log.find(entry.number)) and known.ended
            if (is_own or not is_twice) and (
                places.count(place) <= MOST_TRIED or not self._prudent
            ):
                yield from self._send(entry, self._plans[entry.id], now)

    def _send(self, entry: Entry, plan: AddTrain, now: Millis) -> Iterator[Input]:
        if entry.origin in self._dispatching.station.lines:
            deeds: Iterable[Stimulus | Call] = filter(None, [self._sending.send(entry, plan, now)])
        else:
            deeds = self._crews.form(entry, plan, now)
        for deed in deeds:
            if isinstance(deed, AddTrain):
                self._log.edit(entry).sent = True
            yield from _inputs([deed])
            if isinstance(deed, AddTrain) and self._was_refused:
                self._log.edit(entry).sent = False
                if not self._prudent:
                    self._log.close(entry, Stage.REMOVED, now)
        if entry.sent or entry.closed:
            self._plans.put(entry.id, None)

    def _react(self, event: Event, now: Millis) -> Iterable[Call]:
        match event:
            case Call(outgoing=True, mistaken=True):
                again = replace(event, phrase=Phrase.SAY_AGAIN, outgoing=False, mistaken=False)
                return [replace(again, name=event.line)]
            case Call(outgoing=True, party=Party.NEIGHBOUR):
                return self._sending.answer(event, now)
            case Call(outgoing=True, party=Party.MAINTAINER):
                return [self._maintainer.answer(event, now)]
            case Call(outgoing=True, party=Party.INFRASTRUCTURE):
                return [replace(event, phrase=Phrase.UNDERSTOOD, outgoing=False, name="")]
            case Acted(AddTrain(), _, answer):
                self._was_refused = answer.result is Result.REFUSED
            case Acted(Fault() as fault, _, answer) if answer.result is Result.DONE:
                return self._sending.see_fault(fault, now)
            case Documented(order=order, outcome=Outcome.CONFIRMED):
                return self._drivers.read_back(event) if order.name in (ORDER_V, ORDER_OP) else ()
            case Happened(incident):
                return self._drivers.see_incident(incident)
        return ()


def _inputs(deeds: Iterable[Stimulus | Call]) -> Iterator[Input]:
    return (deed if isinstance(deed, Call) else Submit(deed, SIMULATION) for deed in deeds)
