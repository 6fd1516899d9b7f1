"""People who use the crossings. The sighted wait while Stůj is given, the blind until Volno."""

from collections import deque
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from jop.protocol.actions import Stimulus
from jop.protocol.events import Step
from jop.protocol.field import Transmitter
from jop.protocol.states import CrossingState
from jop.protocol.terms import HOUR, MINUTE, CrossingKind, CrossingSignal, Millis
from jop.protocol.training import Waiting
from jop.station.model import Station
from jop.training.picture import States, state_of

PER_HOUR = (1, 1, 1, 1, 4, 14, 30, 36, 20, 12, 10, 10, 14, 20, 32, 34, 28, 22, 16, 10, 8, 5, 4, 2)
"""People at one VZPK, by the hour of the day."""
BLIND_SHARE = 0.04
PRESS_AGAIN = 100_000
"""Before the last command's 120 s run out (TS 3.8)."""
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
    """Each hour's people follow from the seed alone."""

    def __init__(self, station: Station, seed: int, start: Millis, since: Millis = 0) -> None:
        """`start` is the time of day at 0 on the station's clock."""
        crossings = station.crossings.values()
        self.crossings = [each.id for each in crossings if each.spec.kind == CrossingKind.VZPK]
        self._seed = seed
        self._start = start
        self._hour = (since + start) // HOUR
        self._people = deque(person for person in self._of_hour() if person.at >= since)

    def next_due(self) -> Millis:
        return self._people[0].at if self._people else (self._hour + 1) * HOUR - self._start

    def take(self, now: Millis) -> Iterator[Person]:
        while self.next_due() <= now:
            if self._people:
                yield self._people.popleft()
            else:
                self._hour += 1
                self._people += self._of_hour()

    def _of_hour(self) -> list[Person]:
        random, begins = (
            Random(f"people/{self._seed}/{self._hour}"),
            self._hour * HOUR - self._start,
        )
        return sorted(
            Person(begins + random.randrange(3600) * 1000, crossing, random.random() < BLIND_SHARE)
            for crossing in self.crossings
            for _ in range(PER_HOUR[self._hour % 24])
        )


class BlindUsers:
    """A source: each presses the transmitter on arriving, and again until Volno is heard."""

    def __init__(self, arrivals: Arrivals, states: States) -> None:
        self._arrivals = arrivals
        self._states = states
        self._waiting: list[Person] = []
        self._listen_at = 0

    def next_due(self) -> Millis:
        due = self._arrivals.next_due()
        return min(due, self._listen_at) if self._waiting else due

    def take(self, now: Millis) -> list[Stimulus]:
        self._waiting = [person for person in self._waiting if self._still_waits(person, now)]
        self._waiting += (person for person in self._arrivals.take(now) if person.blind)
        self._listen_at = now + _LISTEN
        pressing = (each for each in self._waiting if (now - each.at) % PRESS_AGAIN < _LISTEN)
        return [Transmitter(person.crossing) for person in pressing]

    def _still_waits(self, person: Person, now: Millis) -> bool:
        signal = state_of(self._states, person.crossing, CrossingState).signal
        return not _may_cross(person, signal) and now - person.at < PATIENCE


class WaitingCount:
    """Counts from the steps how long the same arrivals have waited."""

    def __init__(self, arrivals: Arrivals) -> None:
        self._arrivals = arrivals
        self._signals = dict.fromkeys(arrivals.crossings, CrossingSignal.NONE)
        self._waiting: list[Person] = []
        kinds = ((crossing, blind) for crossing in arrivals.crossings for blind in (False, True))
        self._counts = {kind: Waiting(*kind) for kind in kinds}

    def feed(self, step: Step) -> None:
        for state in step.states:
            if isinstance(state, CrossingState) and state.id in self._signals:
                self._admit(step.at)
                self._signals[state.id] = state.signal
                self._let_cross(step.at)

    def counts(self, now: Millis) -> tuple[Waiting, ...]:
        """With the time so far of those who are waiting still."""
        self._admit(now)
        counts = dict(self._counts)
        for person in self._waiting:
            count = _with(counts[person[1:]], person, now)
            counts[person[1:]] = replace(count, now=count.now + (not _gave_up(person, now)))
        return tuple(counts.values())

    def _admit(self, now: Millis) -> None:
        for person in self._arrivals.take(now):
            self._waiting.append(person)
            self._let_cross(person.at)

    def _let_cross(self, now: Millis) -> None:
        people, self._waiting = self._waiting, []
        for person in people:
            if _may_cross(person, self._signals[person.crossing]) or _gave_up(person, now):
                self._counts[person[1:]] = _with(self._counts[person[1:]], person, now)
            else:
                self._waiting.append(person)


def _may_cross(person: Person, signal: CrossingSignal) -> bool:
    return signal is CrossingSignal.VOLNO if person.blind else signal is not CrossingSignal.STUJ


def _gave_up(person: Person, now: Millis) -> bool:
    return now - person.at >= _patience(person)


def _patience(person: Person) -> Millis:
    return PATIENCE if person.blind else LONG_WAY_ROUND


def _with(count: Waiting, person: Person, now: Millis) -> Waiting:
    time = min(now - person.at, _patience(person))
    return replace(
        count,
        people=count.people + 1,
        waited=count.waited + (time > 0),
        total=count.total + time,
        longest=max(count.longest, time),
    )
