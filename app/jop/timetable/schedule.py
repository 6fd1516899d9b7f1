"""A timetable laid onto the station's clock, with one seed's late running."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from random import Random

from msgspec import Struct
from msgspec.structs import replace

from jop.protocol.actions import AddTrain
from jop.protocol.terms import DAY, KMH, MINUTE, Direction, Millis, millis
from jop.protocol.training import TrainPath
from jop.station.model import Station
from jop.timetable.model import FIRST_AFTER, Timetable, Working, legs_of

LATE_SHARE = 0.3
MEAN_LATE = 3 * MINUTE
MOST_LATE = 12 * MINUTE
HEAVY = 200
"""Metres from which a train starts and stops as freight does."""

_STOPPING_LOSS = 15_000


class Call(Struct, frozen=True):
    """A working on one day."""

    working: Working
    midnight: Millis
    """Of that day, on the station's clock."""
    due: Millis
    """When the neighbour should offer the train."""
    late: Millis

    @property
    def offered(self) -> Millis:
        return self.due + self.late

    @property
    def departure(self) -> Millis:
        return self.midnight + self.working.departure


@dataclass(frozen=True, eq=False)
class Schedule:
    """Every answer follows from these values, so a day can be taken up at any time."""

    station: Station
    timetable: Timetable
    seed: int = 0
    start: Millis = 0
    """The time of day at 0 on the station's clock."""
    opens: Millis | None = None
    """When somebody sits down to watch: the last train before that runs late, to come at once."""

    def calls(self, since: Millis, until: Millis) -> list[Call]:
        """Those offered from `since` and before `until`, in order."""
        calls = list(self._regular(since, until))
        if self._opener and since <= self._opener.offered < until:
            calls.append(self._opener)
        return sorted(calls, key=lambda call: call.offered)

    def plan(self, call: Call) -> AddTrain:
        working = call.working
        plan = AddTrain(working.number, working.origin, length=working.length, speed=working.speed)
        if working.shunts:
            legs = legs_of(self.station, working) or []
            return replace(plan, direction=legs[0][0].runs[0].direction, shunts=True)
        if working.length >= HEAVY:
            plan = replace(plan, acceleration=0.25, braking=0.4)
        departure = max(call.departure, 0) if working.stops else 0
        return replace(
            plan, stops=working.stops, departure=departure, destination=working.destination
        )

    def paths(self, since: Millis, until: Millis) -> list[TrainPath]:
        trains = (call for call in self.calls(since, until) if not call.working.shunts)
        return [planned_path(self.station, call) for call in trains]

    def _regular(self, since: Millis, until: Millis) -> Iterator[Call]:
        for day in range((since + self.start) // DAY - 1, (until + self.start) // DAY + 2):
            midnight = day * DAY - self.start
            for working, due in self._due:
                if since - MOST_LATE <= midnight + due < until:
                    call = Call(working, midnight, midnight + due, self._late(working, day))
                    if since <= call.offered < until:
                        yield call

    def _late(self, working: Working, day: int) -> Millis:
        random = Random(f"late/{self.seed}/{day}/{working.number}")
        if working.shunts or random.random() >= LATE_SHARE:
            return 0
        return min(round(random.expovariate(1000 / MEAN_LATE)) * 1000, MOST_LATE)

    @cached_property
    def _due(self) -> list[tuple[Working, Millis]]:
        return [(each, _due_of(self.station, each)) for each in self.timetable]

    @cached_property
    def _opener(self) -> Call | None:
        if self.opens is None:
            return None
        at = self.opens + FIRST_AFTER
        trains = (call for call in self._regular(at - DAY, at + 1) if not call.working.shunts)
        last = max(trains, key=lambda call: call.offered, default=None)
        return replace(last, late=at - last.due) if last and last.offered < self.opens else None


def planned_path(station: Station, call: Call) -> TrainPath:
    working = call.working
    km = _halt_km(station, working)
    points = (
        (call.due, _far_km(station, working.origin)),
        (call.due + running_time(station, working, working.origin), km),
        (call.departure, km),
        (
            call.departure + running_time(station, working, working.destination),
            _far_km(station, working.destination),
        ),
    )
    places = working.origin, working.halts[0], working.destination
    return TrainPath(working.number, working.kind, *places, tuple(dict.fromkeys(points)), call.late)


def improvised_path(station: Station, plan: AddTrain, at: Millis) -> Iterator[TrainPath]:
    """For a train that no timetable has, if it runs from line to line by way of a platform."""
    ends = (station.lines.get(line or "") for line in (plan.origin, plan.destination))
    track = next((section.id for section in station.sections.values() if section.platform), None)
    if track and plan.destination and all(line and line.entry for line in ends):
        places = plan.origin, (track,), plan.destination
        arrival = 0 if plan.stops else None
        working = Working(plan.number, "", *places, arrival, 0, plan.length, plan.speed)
        there = at + running_time(station, working, plan.origin)
        departure = max(there + plan.dwell, plan.departure) if plan.stops else there
        path = planned_path(station, Call(replace(working, departure=departure), 0, at, 0))
        yield replace(path, track="")


def running_time(station: Station, working: Working, line: str) -> Millis:
    """Between the far end of a line and the train's track; an estimate, as timetables make it."""
    way = station.lines[line].sections[0], working.halts[0]
    speeds = [min(working.speed, station.sections[section].speed) for section in way]
    metres = abs(_far_km(station, line) - _halt_km(station, working)) * 1000
    seconds = round(metres / (sum(speeds) / len(speeds) * KMH))
    return millis(seconds) + _STOPPING_LOSS * working.stops


def _due_of(station: Station, working: Working) -> Millis:
    if working.shunts:
        return working.departure
    at = working.departure if working.arrival is None else working.arrival
    return at - running_time(station, working, working.origin)


def _far_km(station: Station, line: str) -> float:
    entry = station.lines[line].entry
    assert entry is not None
    return entry.km[0]


def _halt_km(station: Station, working: Working) -> float:
    comes_from_left = station.lines[working.origin].outward is Direction.S
    return station.sections[working.halts[0]].spec.km[comes_from_left]
