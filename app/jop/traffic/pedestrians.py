"""People who use the crossings. The sighted wait while Stůj is given, the blind until Volno."""

from bisect import bisect_left
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from jop.engine.ports import Port, Source
from jop.protocol.actions import Stimulus
from jop.protocol.events import Step
from jop.protocol.field import Transmitter
from jop.protocol.states import CrossingState, States, state_of
from jop.protocol.terms import HOUR, MINUTE, CrossingKind, CrossingSignal, Millis
from jop.protocol.training import Waiting
from jop.station.model import Station
from jop.store import Record

PER_HOUR = (1, 1, 1, 1, 4, 14, 30, 36, 20, 12, 10, 10, 14, 20, 32, 34, 28, 22, 16, 10, 8, 5, 4, 2)
"""People at one VZPK, by the hour of the day."""
BLIND_SHARE = 0.04
PRESS_AGAIN = 100_000
"""A blind user presses again before the last command's 120 s run out (TS 3.8)."""
PATIENCE = 15 * MINUTE
"""After this long, a blind user asks somebody for help."""
LONG_WAY_ROUND = HOUR
"""After this long, anybody has found another way, so that no queue grows for ever."""

_LISTEN = 1000


class Person(NamedTuple):
    at: Millis
    crossing: str
    blind: bool


class Arrivals:
    """Says who comes to each VZPK, and when. An hour's people follow from the seed alone."""

    def __init__(self, station: Station, seed: int, start: Millis) -> None:
        """`start` is the time of day at 0 on the station's clock."""
        crossings = station.crossings.values()
        self.crossings = [each.id for each in crossings if each.spec.kind == CrossingKind.VZPK]
        self._seed = seed
        self._start = start
        self._last_hour: tuple[int, list[Person]] | None = None

    def between(self, since: Millis, until: Millis) -> Iterator[Person]:
        """Those who come from `since` and before `until`, in order."""
        for hour in range(self._hour_at(since), self._hour_at(until - 1) + 1):
            people = self._of_hour(hour)
            yield from people[bisect_left(people, (since,)) : bisect_left(people, (until,))]

    def next_blind(self, since: Millis) -> Millis:
        """When the next blind user comes from `since` on, or failing that the hour ends."""
        end = (self._hour_at(since) + 1) * HOUR - self._start
        return next((person.at for person in self.between(since, end) if person.blind), end)

    def still_there(self, people: list[Person]) -> list[Person]:
        """Those whose crossing a changed station file still has."""
        return [person for person in people if person.crossing in self.crossings]

    def _hour_at(self, time: Millis) -> int:
        return (time + self._start) // HOUR

    def _of_hour(self, hour: int) -> list[Person]:
        if self._last_hour is None or self._last_hour[0] != hour:
            random, begins = Random(f"people/{self._seed}/{hour}"), hour * HOUR - self._start
            people = (
                Person(begins + random.randrange(3600) * 1000, name, random.random() < BLIND_SHARE)
                for name in self.crossings
                for _ in range(PER_HOUR[hour % 24])
            )
            self._last_hour = hour, sorted(people)
        return self._last_hour[1]


class _BlindMemory(Struct):
    since: Millis | None = None
    """Those who come from this time on are still to come."""
    waiting: list[Person] = []


class BlindUsers(Source):
    """Each presses the transmitter on arriving, and again until Volno is heard."""

    def __init__(self, arrivals: Arrivals) -> None:
        self._arrivals = arrivals
        self._memory = _BlindMemory()
        self.tables = {"traffic.blind": Record(self._memory)}
        self._due: Millis = 0

    def resume(self, now: Millis, states: States) -> None:
        super().resume(now, states)
        if self._memory.since is None:
            self._memory.since = now
        self._memory.waiting = self._arrivals.still_there(self._memory.waiting)
        self._plan(self._memory.since)
        # A restart moves the time of day, and with it people's arrivals, against the clock.
        self._due = max(self._due, now)

    def next_due(self) -> Millis:
        return self._due

    def stimuli(self, now: Millis) -> list[Stimulus]:
        memory = self._memory
        coming = self._arrivals.between(now, now + 1)
        memory.waiting = [person for person in memory.waiting if self._still_waits(person, now)]
        memory.waiting += (person for person in coming if person.blind)
        memory.since = now + 1
        self._plan(memory.since)
        pressing = (each for each in memory.waiting if (now - each.at) % PRESS_AGAIN < _LISTEN)
        return [Transmitter(person.crossing) for person in pressing]

    def _plan(self, since: Millis) -> None:
        self._due = self._arrivals.next_blind(since)
        if self._memory.waiting:
            self._due = min(self._due, since - 1 + _LISTEN)

    def _still_waits(self, person: Person, now: Millis) -> bool:
        signal = state_of(self.states, person.crossing, CrossingState).signal
        return not _may_cross(person, signal) and now - person.at < PATIENCE


class _CountMemory(Struct):
    counts: list[Waiting]
    """Of those who have crossed or given up."""
    signals: dict[str, CrossingSignal]
    since: Millis | None = None
    """Those who come from this time on have not been counted."""
    waiting: list[Person] = []


class WaitingCount(Port):
    """Counts from the steps how long people have waited, up to `until`."""

    def __init__(self, arrivals: Arrivals, until: Millis | None = None) -> None:
        self._arrivals = arrivals
        self._until = until
        self._memory = _CountMemory([], {})
        self._take_up_crossings()
        self.tables = {"traffic.waiting": Record(self._memory)}

    def resume(self, now: Millis, states: States) -> None:
        self._take_up_crossings()

    def _take_up_crossings(self) -> None:
        """Counts for the crossings that the station has now, whatever was saved."""
        memory, names = self._memory, self._arrivals.crossings
        known = {(each.crossing, each.blind): each for each in memory.counts}
        kinds = ((name, blind) for name in names for blind in (False, True))
        memory.counts = [known.get(kind) or Waiting(*kind) for kind in kinds]
        memory.signals = {name: memory.signals.get(name, CrossingSignal.NONE) for name in names}
        memory.waiting = self._arrivals.still_there(memory.waiting)

    def see(self, step: Step) -> None:
        memory = self._memory
        if memory.since is None:
            memory.since = step.at
        for state in step.states if self._until is None or step.at <= self._until else ():
            if isinstance(state, CrossingState) and state.id in memory.signals:
                self._admit(step.at)
                memory.signals[state.id] = state.signal
                self._let_cross(step.at)

    def counts(self, now: Millis) -> tuple[Waiting, ...]:
        """The counts so far, with the time of those who are waiting still."""
        now = now if self._until is None else min(now, self._until)
        self._admit(now)
        counts = list(self._memory.counts)
        for person in self._memory.waiting:
            _count(counts, person, now, still_waits=not _gave_up(person, now))
        return tuple(counts)

    def _admit(self, now: Millis) -> None:
        memory = self._memory
        if memory.since is not None and memory.since <= now:
            for person in self._arrivals.between(memory.since, now + 1):
                memory.waiting.append(person)
                self._let_cross(person.at)
            memory.since = now + 1

    def _let_cross(self, now: Millis) -> None:
        memory = self._memory
        people, memory.waiting = memory.waiting, []
        for person in people:
            if _may_cross(person, memory.signals[person.crossing]) or _gave_up(person, now):
                _count(memory.counts, person, now, still_waits=False)
            else:
                memory.waiting.append(person)


def _may_cross(person: Person, signal: CrossingSignal) -> bool:
    return signal is CrossingSignal.VOLNO if person.blind else signal is not CrossingSignal.STUJ


def _gave_up(person: Person, now: Millis) -> bool:
    return now - person.at >= _patience(person)


def _patience(person: Person) -> Millis:
    return PATIENCE if person.blind else LONG_WAY_ROUND


def _count(counts: list[Waiting], person: Person, now: Millis, *, still_waits: bool) -> None:
    """Adds the person's wait up to now to the count for their crossing and kind."""
    time = min(now - person.at, _patience(person))
    for index, count in enumerate(counts):
        if (count.crossing, count.blind) == (person.crossing, person.blind):
            counts[index] = replace(
                count,
                people=count.people + 1,
                waited=count.waited + (time > 0),
                total=count.total + time,
                longest=max(count.longest, time),
                now=count.now + still_waits,
            )
