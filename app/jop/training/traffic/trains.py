"""Plays a timetable: offers its trains, and is the crew of those that change direction."""

from collections import deque
from collections.abc import Iterator

from jop.protocol.actions import RemoveTrain, ReverseTrain, Stimulus
from jop.protocol.states import TrainState
from jop.protocol.terms import DAY, HOUR, Millis
from jop.timetable.model import Working
from jop.timetable.schedule import Call, Schedule
from jop.training.picture import States, train_of

CHANGING_ENDS = 15_000
"""How often the crews look whether they have arrived."""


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


class TimetabledTrains:
    """A source. `states` is the engine's own, which it only reads."""

    def __init__(
        self, schedule: Schedule, states: States, since: Millis = 0, until: Millis | None = None
    ) -> None:
        self._schedule = schedule
        self._states = states
        self._offers = Offers(schedule, since, until)
        self._turning: dict[str, tuple[Working, int, Millis]] = {}
        """Each with the halts that it has behind it, and the time at which to forget it."""
        self._look_at = since
        for working in schedule.timetable:
            if train_of(states, working.number):
                self._watch(working, since)

    def next_due(self) -> Millis | None:
        due = self._offers.next_due()
        if self._turning and (due is None or self._look_at < due):
            return self._look_at
        return due

    def take(self, now: Millis) -> list[Stimulus]:
        stimuli = list(self._turn(now))
        self._look_at = now + CHANGING_ENDS
        for call in self._offers.take(now):
            stimuli.append(self._schedule.plan(call))
            self._watch(call.working, now)
        return stimuli

    def _watch(self, working: Working, now: Millis) -> None:
        if working.shunts or working.turns_back:
            self._turning[working.number] = working, 0, now + DAY // 2

    def _turn(self, now: Millis) -> Iterator[Stimulus]:
        for number, (working, done, forget_at) in list(self._turning.items()):
            train = train_of(self._states, number)
            if train is None and (working.shunts or now > forget_at):
                del self._turning[number]
            elif train and train.standing and self._has_arrived(working, done, train):
                is_last = working.shunts and done == len(working.halts)
                yield RemoveTrain(number) if is_last else ReverseTrain(number)
                self._turning[number] = working, done + 1, forget_at
                if is_last or working.turns_back:
                    del self._turning[number]

    def _has_arrived(self, working: Working, done: int, train: TrainState) -> bool:
        """A train turns back from any platform that the dispatcher has given it."""
        if working.shunts:
            return train.section == (*working.halts, working.destination)[done]
        station = self._schedule.station
        is_inbound = train.direction is not station.lines[working.origin].outward
        return is_inbound and station.sections[train.section].platform
