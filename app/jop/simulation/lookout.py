"""What a driver sees ahead, and the speeds that it calls for."""

from collections.abc import Iterator, Mapping, Sequence

from jop.protocol.field import Show
from jop.protocol.terms import KMH, Aspect, Millis, SignalType
from jop.simulation.motion import Target
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Signal, Station

STOP_SHORT = 5
"""Metres in front of a signal, a buffer stop or another vehicle."""


def permits(train: Train, shown: Show) -> bool:
    """Whether an aspect lets the train pass a signal that it obeys."""
    if shown.aspect is Aspect.SHUNT:
        return train.plan.shunts
    return shown.aspect not in (Aspect.STOP, Aspect.OPEN)


class Lookout:
    def __init__(
        self, station: Station, world: World, on_section: Mapping[str, Sequence[str]]
    ) -> None:
        """`on_section` has the numbers of the trains on each section, and is kept up to date."""
        self._station = station
        self._world = world
        self._on_section = on_section
        self.has_routes = station.spec.working in ("staffed", "unstaffed")

    def following(self, run: Run) -> Run | None:
        """The run that follows, as the points really lie. Self-restoring ones can be trailed."""
        for way, setting in run.exits:
            if setting is None or self._world.position(setting.points) is setting.position:
                return way
            if len(run.exits) == 1 and self._station.points[setting.points].self_restoring:
                return way
        return None

    def trailed(self, run: Run) -> Run | None:
        """The run beyond trailing points, over which a vehicle goes on however they lie."""
        if len(run.exits) != 1 or not (setting := run.exits[0].setting):
            return None
        return None if self._station.points[setting.points].derailer else run.exits[0].run

    def is_line(self, run: Run) -> bool:
        return self._station.sections[run.section].spec.line is not None

    def has_platform(self, run: Run) -> bool:
        return self._station.sections[run.section].platform and not self.is_line(run)

    def calls_at_platform(self, train: Train) -> bool:
        stops = train.plan.stops or not self.has_routes
        return stops and train.leaves_at is None and not train.shunting

    def allowed_past(self, train: Train, signal: Signal, shown: Show) -> float | None:
        """The speed at which the train may pass: 0 at stop, None if the aspect sets no limit."""
        if signal.spec.type is SignalType.SHUNT and not train.shunting:
            return None
        if shown.aspect in (Aspect.CLOSED, Aspect.CLOSED_FLASHING):
            return None
        return shown.speed * KMH if permits(train, shown) else 0

    def top_speed(self, train: Train) -> float:
        speeds = (self._station.speed_on(self._station.runs[run]) for run in train.runs)
        limits = (train.plan.speed * KMH, *(speed * KMH for speed in speeds))
        return min(*limits, train.limit) if train.limit else min(limits)

    def targets(self, train: Train, now: Millis, seen: set[str]) -> Iterator[Target]:
        """The speeds to be met ahead, out to the first stop or past braking distance.

        It adds the ids of what it looks at to `seen`.
        """
        if train.held or train.awaits or self.is_waiting(train):
            yield Target(train.speed**2 / (2 * train.plan.braking), 0)
        run: Run | None = self._station.runs[train.runs[-1]]
        start, has_order = -train.head, train.written_order
        horizon = start + self._station.runs[train.runs[-1]].length
        horizon += (train.plan.speed * KMH) ** 2 / (2 * train.plan.braking) + 100
        while run and start < horizon:
            seen.update((run.section, *(way.setting.points for way in run.exits if way.setting)))
            yield from self.vehicles_on(run, start, train, now)
            end, ahead = start + run.length, self.following(run)
            signal = self._station.signals.get(run.signal or "")
            short = Target(end - STOP_SHORT - (signal.spec.joint if signal else 0), 0)
            speed = signal and self.allowed_past(train, signal, self._world.shown(signal.id))
            seen.add(run.signal or run.section)
            if speed == 0 and has_order and train.has_order_for(run.signal or ""):
                speed, has_order = SHUNTING_SPEED * KMH, False
            if speed == 0 or self._ends_here(train, run, ahead):
                yield short
                return
            if speed:
                yield Target(end, speed)
            if ahead:
                yield Target(end, self._station.speed_on(ahead) * KMH)
            run, start = ahead, end

    def _ends_here(self, train: Train, run: Run, ahead: Run | None) -> bool:
        """Whether it stops at the run's end: buffers, wrong points, a platform, a shunt's limit."""
        if ahead is None:
            return bool(run.exits) or not self.is_line(run)
        if train.shunting and self.is_line(ahead):
            return True
        is_platform_end = self.has_platform(run) and ahead.section != run.section
        return is_platform_end and self.calls_at_platform(train)

    def is_waiting(self, train: Train) -> bool:
        """Whether it awaits its departure time or, at a station with no routes, another train."""
        if train.leaves_at is None or train.speed:
            return False
        others = self._world.trains.values()
        is_meeting = not self.has_routes and any(other.leaves_at is None for other in others)
        is_at_platform = self.has_platform(self._station.runs[train.runs[-1]])
        return train.time < train.leaves_at or (is_meeting and is_at_platform)

    def vehicles_on(self, run: Run, start: float, train: Train, now: Millis) -> Iterator[Target]:
        """The stops short of other trains on a run that begins `start` metres ahead of this."""
        for number in self._on_section.get(run.section, ()):
            if (other := self._world.trains[number]) is train:
                continue
            head, near = other.head_at(now), None
            if run.id in other.runs:
                between = other.runs[other.runs.index(run.id) : -1]
                near = head + sum(self._station.runs[n].length for n in between) - other.plan.length
            elif run.back.id in other.runs:
                near = run.length - head if other.runs[-1] == run.back.id else 0
            if near is not None and start + max(near, 0) > -STOP_SHORT:
                yield Target(start + max(near, 0) - STOP_SHORT, 0)
