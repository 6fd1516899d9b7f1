"""The trains that come by themselves: by a timetable, or at regular intervals."""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from random import Random

from msgspec import Struct

from jop.engine.ports import Source
from jop.protocol.actions import AddTrain, RemoveTrain, ReverseTrain, Stimulus
from jop.protocol.events import Step
from jop.protocol.inputs import Start
from jop.protocol.states import States, TrainState, train_of
from jop.protocol.terms import DAY, HOUR, MINUTE, Direction, Millis
from jop.station.model import Station
from jop.store import Record
from jop.timetable.model import Working, legs_of
from jop.timetable.schedule import Call, Schedule

FIRST_AFTER = 3_000
"""How soon after a start a train that is overdue comes."""

INTERVAL = (180_000, 330_000)
"""Between regular trains."""

CHANGING_ENDS = 15_000
"""How often the crews look whether they have arrived."""

CATCH_UP = 15 * MINUTE
"""What fell due this shortly before a restart, while the backend was down, comes late."""

LONGEST_LULL = HOUR + CATCH_UP
"""When the time of day goes back by no more, as summer time ends, no train comes twice."""


class Offers:
    """A schedule's calls, handed out as their time comes."""

    def __init__(self, schedule: Schedule, since: Millis, until: Millis | None = None) -> None:
        self._schedule = schedule
        self._calls = deque[Call]()
        self._known = since
        self._until = until

    def next_due(self) -> Millis | None:
        if self._calls:
            return self._calls[0].offered
        return None if self._known == self._until else self._known

    def take(self, now: Millis) -> Iterator[Call]:
        while (due := self.next_due()) is not None and due <= now:
            if self._calls:
                yield self._calls.popleft()
            else:
                self._known = due + HOUR if self._until is None else min(due + HOUR, self._until)
                self._calls += self._schedule.calls(due, self._known)


class _Overdue(Struct):
    """A call that has been put off to just after a start."""

    number: str
    day: int
    at: Millis


class _Turning(Struct):
    """A shunting move, or a train that turns back, which its crew has yet to reverse or end."""

    forget_at: Millis
    halts_done: int = 0


class _TimetableMemory(Struct):
    offered_before: Millis | None = None
    """Calls before this time have been dealt with. It counts from the midnight of the schedule's
    first day, not on the station's clock, which stands while the backend is down."""
    overdue: list[_Overdue] = []
    turning: dict[str, _Turning] = {}
    look_at: Millis = 0


class TimetabledTrains(Source):
    """Offers a timetable's trains, and is the crew of those that change direction."""

    def __init__(self, schedule: Schedule, until: Millis | None = None, *, opens: bool) -> None:
        """With `opens`, the last train before the first start runs late, so as to come at once."""
        self.schedule = schedule
        """With the calls that are overdue."""
        self._until, self._opens = until, opens
        self._workings = {working.number: working for working in schedule.timetable}
        self._memory = _TimetableMemory()
        self._offers = Offers(schedule, 0, 0)
        self.tables = {"traffic.timetable": Record(self._memory)}

    def resume(self, now: Millis, states: States) -> None:
        """Lays the schedule out again, without the trains that the timetable no longer has."""
        super().resume(now, states)
        memory, schedule, workings = self._memory, self.schedule, self._workings
        memory.overdue = [each for each in memory.overdue if each.number in workings]
        memory.turning = {n: each for n, each in memory.turning.items() if n in workings}
        overdue = (schedule.put_off(workings[e.number], e.day, e.at) for e in memory.overdue)
        self.schedule = replace(schedule, overdue=tuple(overdue))
        if memory.offered_before is not None:
            self._offers = Offers(
                self.schedule, memory.offered_before - schedule.start, self._until
            )

    def see(self, step: Step) -> None:
        if isinstance(step.input, Start):
            self._start(step.at, is_first=not step.input.memory)

    def follow_time_of_day(self, start: Millis, now: Millis) -> None:
        """Takes the schedule's new `start`, when the time of day has moved against the clock."""
        self.schedule = replace(self.schedule, start=start)
        self._start(now, is_first=False)

    def next_due(self) -> Millis | None:
        due, look_at = self._offers.next_due(), self._memory.look_at
        return look_at if self._memory.turning and (due is None or look_at < due) else due

    def stimuli(self, now: Millis) -> list[Stimulus]:
        memory, calls = self._memory, list(self._offers.take(now))
        if not calls and not (memory.turning and memory.look_at <= now):
            return []
        stimuli = [*self._turn(now), *map(self.schedule.plan, calls)]
        memory.look_at = now + CHANGING_ENDS
        for call in calls:
            memory.offered_before = self.schedule.start + now + 1
            # A train of that number that is still here keeps its progress; the new one is refused.
            if not train_of(self.states, call.working.number):
                self._watch(call.working, now)
        return stimuli

    def _start(self, now: Millis, *, is_first: bool) -> None:
        """Carries on from `now`, and puts off what has been missed to just after it."""
        memory, start = self._memory, self.schedule.start
        if memory.offered_before is not None:
            since = memory.offered_before - start
            since = now if since > now + LONGEST_LULL else since
            missed = self.schedule.regular_calls(max(since, now - CATCH_UP), now)
            missed = missed or self._last_train(since, now)
        else:
            since, missed = (
                now,
                self._last_train(now - DAY, now) if is_first and self._opens else [],
            )
            self._adopt_trains(now)
        at = max(now + FIRST_AFTER, since)
        waiting = [(each.number, each.day) for each in memory.overdue if each.at > now]
        waiting += [(call.working.number, self.schedule.day_of(call)) for call in missed]
        memory.overdue = [_Overdue(number, day, at) for number, day in waiting]
        memory.offered_before = start + max(since, now)
        self.resume(now, self.states)

    def _last_train(self, since: Millis, now: Millis) -> list[Call]:
        """The last train that was due from `since` on, unless another is about to come."""
        calls = self.schedule.regular_calls(max(since, now - DAY), now + FIRST_AFTER + 1)
        trains = [call for call in calls if not call.working.shunts]
        last = max(trains, key=lambda call: call.offered, default=None)
        return [last] if last and last.offered < now else []

    def _adopt_trains(self, now: Millis) -> None:
        """Takes over the timetable's trains that a run with no such port has left here."""
        for working in self.schedule.timetable:
            if train := train_of(self.states, working.number):
                self._watch(working, now, _halts_behind(self.schedule.station, working, train))
                self._memory.look_at = now

    def _watch(self, working: Working, now: Millis, halts_done: int = 0) -> None:
        if working.shunts or working.turns_back:
            self._memory.turning[working.number] = _Turning(now + DAY // 2, halts_done)

    def _turn(self, now: Millis) -> Iterator[Stimulus]:
        turning = self._memory.turning
        for number, progress in list(turning.items()):
            working, train = self._workings[number], train_of(self.states, number)
            if train is None and (working.shunts or now > progress.forget_at):
                del turning[number]
            elif train and train.standing and self._has_arrived(working, progress, train):
                is_last = working.shunts and progress.halts_done >= len(working.halts)
                yield RemoveTrain(number) if is_last else ReverseTrain(number)
                progress.halts_done += 1
                if is_last or working.turns_back:
                    del turning[number]

    def _has_arrived(self, working: Working, progress: _Turning, train: TrainState) -> bool:
        """Whether a shunting move is at its next halt, or a train at any platform, inbound."""
        if working.shunts:
            ahead = (*working.halts[progress.halts_done :], working.destination)
            return train.section == ahead[0]
        station = self.schedule.station
        is_inbound = train.direction is not station.lines[working.origin].outward
        return is_inbound and station.sections[train.section].platform


def _halts_behind(station: Station, working: Working, train: TrainState) -> int:
    """How often a shunting move has changed direction, as told by where it is and how it faces."""
    starts = (working.origin, *working.halts)
    for count, (start, leg) in enumerate(
        zip(starts, legs_of(station, working) or (), strict=False)
    ):
        way = (start, *(section for route in leg for section in route.sections))
        if train.section in way and train.direction is leg[0].runs[0].direction:
            return count
    return 0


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
