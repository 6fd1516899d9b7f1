"""The trains that come by themselves: by a timetable, or at regular intervals."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from random import Random

from msgspec import Struct

from jop.dispatching.tasks import NOTICE
from jop.engine.ports import Port, Source
from jop.protocol.actions import AddTrain, Stimulus
from jop.protocol.events import Step
from jop.protocol.inputs import Input, Start
from jop.protocol.states import States
from jop.protocol.terms import DAY, HOUR, MINUTE, Direction, Millis
from jop.station.model import Station
from jop.store import Record
from jop.timetable.schedule import MOST_LATE, Schedule, Service

FIRST_AFTER = 3_000
"""How soon after a start a train that is overdue comes."""

INTERVAL = (180_000, 330_000)
"""Between regular trains."""

CATCH_UP = 15 * MINUTE
"""What fell due this shortly before a restart, while the backend was down, comes late."""

LONGEST_LULL = HOUR + CATCH_UP
"""When the time of day goes back by no more, as summer time ends, no train comes twice."""


class Offers:
    """A schedule's services, handed out as their time comes."""

    def __init__(self, schedule: Schedule, since: Millis, until: Millis | None = None) -> None:
        self._schedule = schedule
        self._services = deque[Service]()
        self._known = since
        self._until = until

    def next_due(self) -> Millis | None:
        if self._services:
            return self._services[0].offered
        return None if self._known == self._until else self._known

    def take(self, now: Millis) -> Iterator[Service]:
        while (due := self.next_due()) is not None and due <= now:
            if self._services:
                yield self._services.popleft()
            else:
                self._known = due + HOUR if self._until is None else min(due + HOUR, self._until)
                self._services += self._schedule.services(due, self._known)


class _Overdue(Struct):
    """A service that has been put off to just after a start."""

    number: str
    day: int
    at: Millis


class _TimetableMemory(Struct):
    offered_before: Millis | None = None
    """Services before this time have been handed on. It counts from the midnight of the schedule's
    first day, not on the station's clock, which stands while the backend is down."""
    overdue: list[_Overdue] = []


class TimetabledTrains(Port):
    """Hands a timetable's trains on a few minutes ahead, also across restarts and summer time."""

    def __init__(
        self,
        schedule: Schedule,
        book: Callable[[Service], Iterable[Input]],
        until: Millis | None = None,
        *,
        opens: bool,
        whole: bool = False,
    ) -> None:
        """`book` takes a train on, and may be given one twice.

        With `opens`, the last train before the first start runs late, so as to come at once.
        With `whole`, no train is lost at either end: neither one that is booked here just after the
        start, and so has left the neighbour before it, nor one that runs late past `until`.
        """
        self.schedule = schedule
        """With the services that are overdue."""
        self._book, self._until, self._opens, self._whole = book, until, opens, whole
        self._workings = {working.number: working for working in schedule.timetable}
        self._memory = _TimetableMemory()
        self._offers = Offers(schedule, 0, 0)
        self.tables = {"traffic.timetable": Record(self._memory)}

    def resume(self, now: Millis, states: States) -> None:
        self._lay_out()
        deque(self._offers.take(now + NOTICE), maxlen=0)  # These have been handed on.

    def _lay_out(self) -> None:
        """Lays the schedule out again, without the trains that the timetable no longer has."""
        memory, schedule, workings = self._memory, self.schedule, self._workings
        memory.overdue = [each for each in memory.overdue if each.number in workings]
        overdue = (schedule.put_off(workings[e.number], e.day, e.at) for e in memory.overdue)
        self.schedule = replace(schedule, overdue=tuple(overdue))
        if memory.offered_before is not None:
            until = self._until and self._until + MOST_LATE * self._whole
            self._offers = Offers(self.schedule, memory.offered_before - schedule.start, until)

    def see(self, step: Step) -> None:
        if isinstance(step.input, Start):
            self._start(step.at, is_first=not step.input.memory)

    def follow_time_of_day(self, start: Millis, now: Millis) -> None:
        """Takes the schedule's new `start`, when the time of day has moved against the clock."""
        self.schedule = replace(self.schedule, start=start)
        self._start(now, is_first=False)

    def next_due(self) -> Millis | None:
        due = self._offers.next_due()
        return None if due is None else due - NOTICE

    def take(self, now: Millis) -> Iterator[Input]:
        for service in list(self._offers.take(now + NOTICE)):
            self._memory.offered_before = max(
                self._memory.offered_before or 0, self.schedule.start + now
            )
            if self._until is None or service.due < self._until:
                yield from self._book(service)

    def _start(self, now: Millis, *, is_first: bool) -> None:
        """Carries on from `now`, and puts off what has been missed to just after it."""
        memory, start = self._memory, self.schedule.start
        if memory.offered_before is not None:
            since = memory.offered_before - start
            since = now if since > now + LONGEST_LULL else since
            missed = self.schedule.regular_services(max(since, now - CATCH_UP), now)
            missed = missed or self._last_train(since, now)
        else:
            since, missed = now, self._first_trains(now) if is_first else []
        at = max(now + FIRST_AFTER, since)
        waiting = [(each.number, each.day) for each in memory.overdue if each.at > now]
        waiting += [(service.working.number, self.schedule.day_of(service)) for service in missed]
        memory.overdue = [_Overdue(number, day, at) for number, day in waiting]
        memory.offered_before = start + max(since, now)
        self._lay_out()

    def _first_trains(self, now: Millis) -> list[Service]:
        if self._opens:
            return self._last_train(now - DAY, now)
        earlier = self.schedule.regular_services(now - CATCH_UP, now) if self._whole else []
        return [service for service in earlier if service.booked >= now]

    def _last_train(self, since: Millis, now: Millis) -> list[Service]:
        """The last train that was due from `since` on, unless another is about to come."""
        services = self.schedule.regular_services(max(since, now - DAY), now + FIRST_AFTER + 1)
        trains = [service for service in services if not service.working.shunts]
        last = max(trains, key=lambda service: service.offered, default=None)
        return [last] if last and last.offered < now else []


class _RegularMemory(Struct):
    due: Millis | None = None
    count: int = 0


class RegularTrains(Source):
    """Short stopping trains from each line in turn. Those running in direction L are odd."""

    def __init__(self, station: Station, seed: int = 0) -> None:
        self._lines = [line for line in station.lines.values() if line.entry]
        self._seed = seed
        self._memory = _RegularMemory()
        self.tables = {"traffic.regular": Record(self._memory)}

    def resume(self, now: Millis, states: States) -> None:
        if self._memory.due is None:
            # Counting on from the clock keeps the numbers apart from those of an earlier run.
            self._memory.due, self._memory.count = now + FIRST_AFTER, now // INTERVAL[0]

    def next_due(self) -> Millis | None:
        return self._memory.due if self._lines else None

    def stimuli(self, now: Millis) -> list[Stimulus]:
        count = self._memory.count
        line, random = self._lines[count % len(self._lines)], Random(f"train/{self._seed}/{count}")
        number = 4700 + 2 * (count % 2000) + (line.outward is Direction.S)
        self._memory.due, self._memory.count = now + random.randint(*INTERVAL), count + 1
        return [AddTrain(str(number), line.id, length=random.choice((30, 45, 60)))]
