"""Changing ends: when a driver does it unasked, and which signal the train then waits for."""

from collections.abc import Iterator

from jop.protocol.terms import KMH, Millis, SignalType
from jop.simulation.lookout import Lookout, permits
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Station

CHANGING_ENDS = 60_000
"""How long a driver takes to the other end."""


class Turning:
    def __init__(self, station: Station, world: World, lookout: Lookout) -> None:
        self._station = station
        self._world = world
        self._lookout = lookout
        self._with_points = {name for each in station.points.values() for name in each.sections}

    def reverse(self, train: Train) -> None:
        """Turns a train round. From its new front it needs a signal again, of either kind.

        One that now overhangs a signal, with no other ahead on its track, waits for that.
        """
        runs = [self._station.runs[run] for run in train.runs]
        tail = train.head + sum(run.length for run in runs[:-1]) - train.plan.length
        runs = [run.back for run in reversed(runs)]
        train.runs, train.head = [run.id for run in runs], runs[-1].length - max(tail, 0)
        train.shunting = self._lookout.has_routes and not self._lookout.is_line(runs[-1])
        train.limit = SHUNTING_SPEED * KMH if train.shunting else None
        train.turns_at = None
        train.awaits = "" if self._ahead(runs[-1]) else self._overhung(runs)

    def next_signal(self, train: Train) -> str:
        """Finds the signal at the end of the track on which a train stands, if there is one."""
        return self._ahead(self._station.runs[train.runs[-1]])

    def may_go(self, train: Train, now: Millis, seen: set[str]) -> bool:
        """Whether the signal that a train awaits lets it go, with no other vehicle before it."""
        seen.add(train.awaits)
        is_let = permits(train, self._world.shown(train.awaits))
        return (is_let or train.has_order_for(train.awaits)) and self._is_first(train, now)

    def is_time(self, train: Train, now: Millis, seen: set[str]) -> bool:
        """Whether a standing train's driver has come to the other end, having had cause to go."""
        if not self._has_cause(train, now, seen):
            train.turns_at = None
        elif train.turns_at is None:
            train.turns_at = now + CHANGING_ENDS
        return train.turns_at is not None and train.turns_at <= now

    def _has_cause(self, train: Train, now: Millis, seen: set[str]) -> bool:
        """Whether it is at a dead end, or the signal behind has cleared and may be meant for it."""
        runs = [self._station.runs[run] for run in train.runs]
        head, turned = runs[-1], [run.back for run in reversed(runs)]
        if self._lookout.is_line(head):
            return False
        if not head.exits and not train.plan.shunts and self._is_at_buffers(train, head):
            return True
        bound = self._station.lines.get(train.plan.destination or "")
        is_bound_ahead = bound is not None and bound.outward is head.direction
        behind = "" if is_bound_ahead else self._ahead(turned[-1]) or self._overhung(turned)
        if not behind:
            return False
        seen.add(behind)
        is_ordered = train.written_order and train.order_for == behind
        if not (is_ordered or permits(train, self._world.shown(behind))):
            return False
        ahead = self.next_signal(train)
        if ahead and permits(train, self._world.shown(ahead)):
            return False
        other_end = Train(train.plan, train.runs, train.head, now)
        self.reverse(other_end)
        return self._is_first(other_end, now, train)

    def _is_at_buffers(self, train: Train, head: Run) -> bool:
        """Whether it has come as far as it can, and is not yet to set off on that last run."""
        return train.leaves_at is not None or head.length - train.head < 10

    def _is_first(self, train: Train, now: Millis, itself: Train | None = None) -> bool:
        """Whether no other vehicle stands between a train and the end of its track."""
        start = -train.head
        for run in self._along_track(self._station.runs[train.runs[-1]]):
            if any(self._lookout.vehicles_on(run, start, itself or train, now)):
                return False
            start += run.length
        return True

    def _ahead(self, run: Run) -> str:
        if run.section in self._with_points:
            return ""
        return next(filter(None, map(self._signal_of, self._along_track(run))), "")

    def _overhung(self, runs: list[Run]) -> str:
        return next(filter(None, map(self._signal_of, reversed(runs[:-1]))), "")

    def _signal_of(self, run: Run) -> str:
        """Gives the signal at a run's end, unless it only tells of a crossing."""
        signal = self._station.signals.get(run.signal or "")
        kinds = (SignalType.ENTRY, SignalType.MAIN, SignalType.SHUNT)
        return signal.id if signal and signal.spec.type in kinds else ""

    def _along_track(self, first: Run) -> Iterator[Run]:
        """Lists the runs from this one to its section's end, or to a signal before that."""
        run: Run | None = first
        seen = set[Run]()
        while run and run.section == first.section and run not in seen:
            seen.add(run)
            yield run
            run = None if self._signal_of(run) else self._lookout.following(run)
