"""A timetable laid onto the station's clock, with one seed's late running."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from functools import cached_property
from operator import attrgetter
from random import Random

from msgspec import Struct
from msgspec.structs import replace

from jop.protocol.actions import AddTrain
from jop.protocol.terms import DAY, KMH, MINUTE, Direction, Millis, millis
from jop.protocol.training import TrainPath
from jop.station.model import Station
from jop.timetable.model import Timetable, Working, legs_of
from jop.timetable.takeovers import takeovers

LATE_SHARE = 0.3
MEAN_LATE = 3 * MINUTE
MOST_LATE = 12 * MINUTE
HEAVY = 200
"""Metres from which a train starts and stops as freight does."""

MAKING_READY = 3 * MINUTE
"""How long before its departure a train that starts here is on its track."""

_STOPPING_LOSS = 15_000


class Service(Struct, frozen=True):
    """A working on one day."""

    working: Working
    midnight: Millis
    """The start of that day, on the station's clock."""
    due: Millis
    """When the neighbour should offer the train."""
    late: Millis

    @property
    def offered(self) -> Millis:
        return self.due + self.late

    @property
    def booked(self) -> Millis:
        """When it is to arrive here, or else to pass or leave."""
        arrival = self.working.arrival
        return self.departure if arrival is None else self.midnight + arrival

    @property
    def departure(self) -> Millis:
        return self.midnight + self.working.departure


@dataclass(frozen=True, eq=False)
class Schedule:
    """Says when each train is offered. It has no state, so a day can be taken up at any time."""

    station: Station
    timetable: Timetable
    seed: int = 0
    start: Millis = 0
    """The time of day at 0 on the station's clock. Restarts move it on, past 24 hours too."""
    overdue: tuple[Service, ...] = ()
    """Services that have been put off, and are offered besides the regular ones."""
    punctual: bool = False
    """Whether no late running is made up, as on a real railway."""

    def services(self, since: Millis, until: Millis) -> list[Service]:
        """The services that are offered from `since` and before `until`, in order."""
        overdue = (service for service in self.overdue if since <= service.offered < until)
        return sorted((*self._regular(since, until), *overdue), key=attrgetter("offered"))

    def regular_services(self, since: Millis, until: Millis) -> list[Service]:
        """As `services`, without those that have been put off."""
        return sorted(self._regular(since, until), key=attrgetter("offered"))

    def day_of(self, service: Service) -> int:
        """The day of a service, counting the one on which the station's clock began as 0."""
        return (service.midnight + self.start) // DAY

    def put_off(self, working: Working, day: int, at: Millis) -> Service:
        """That day's service of the working, as late as it takes to be offered `at` a time."""
        midnight = day * DAY - self.start
        due = midnight + _due_of(self.station, working)
        return Service(working, midnight, due, at - due)

    def plan(self, service: Service) -> AddTrain:
        working = service.working
        plan = AddTrain(working.number, working.origin, length=working.length, speed=working.speed)
        if working.shunts:
            legs = legs_of(self.station, working) or []
            return replace(plan, direction=legs[0][0].runs[0].direction, shunts=True)
        if working.length >= HEAVY:
            plan = replace(plan, acceleration=0.25, braking=0.4)
        if working.starts:
            outward = self.station.lines[working.destination].outward
            plan = replace(plan, origin=working.halts[0], direction=outward)
        departure = max(service.departure, 0) if working.stops else 0
        return replace(
            plan, stops=working.stops, departure=departure, destination=working.destination or None
        )

    def paths(self, since: Millis, until: Millis) -> list[TrainPath]:
        trains = (service for service in self.services(since, until) if not service.working.shunts)
        return [planned_path(self.station, service) for service in trains]

    def _regular(self, since: Millis, until: Millis) -> Iterator[Service]:
        for day in range((since + self.start) // DAY - 1, (until + self.start) // DAY + 2):
            midnight = day * DAY - self.start
            for working, due in self._due:
                if since - MOST_LATE <= midnight + due < until:
                    service = Service(working, midnight, midnight + due, self._late(working, day))
                    if since <= service.offered < until:
                        yield service

    def _late(self, working: Working, day: int) -> Millis:
        random = Random(f"late/{self.seed}/{day}/{working.number}")
        if self.punctual or working.shunts or working.starts or random.random() >= LATE_SHARE:
            return 0
        return min(round(random.expovariate(1000 / MEAN_LATE)) * 1000, MOST_LATE)

    @cached_property
    def feeders(self) -> dict[str, Working]:
        """For each train that starts here, the one whose vehicles it takes over."""
        return takeovers(self.timetable)

    @cached_property
    def onward(self) -> dict[str, str]:
        """For each of those feeders, the destination of the train that it forms."""
        takers = (working for working in self.timetable if working.number in self.feeders)
        return {self.feeders[working.number].number: working.destination for working in takers}

    @cached_property
    def _due(self) -> list[tuple[Working, Millis]]:
        return [(each, _due_of(self.station, each)) for each in self.timetable]


def schedule_start(first_origin: datetime, origin: datetime) -> Millis:
    """A schedule's `start`, from the date of 0 on the station's clock: at first, and now.

    It counts on from the first day, so that a restart gives each train the same lateness.
    """
    midnight = datetime.combine(first_origin.date(), time.min)
    return (origin.replace(tzinfo=None) - midnight) // timedelta(milliseconds=1)


def planned_path(station: Station, service: Service) -> TrainPath:
    working = service.working
    km = _halt_km(station, working)
    points = [(service.departure, km)]
    if not working.starts:
        there = service.due + running_time(station, working, working.origin)
        points[:0] = (service.due, _far_km(station, working.origin)), (there, km)
    if not working.ends:
        there = service.departure + running_time(station, working, working.destination)
        points.append((there, _far_km(station, working.destination)))
    places = working.origin, working.halts[0], working.destination
    return TrainPath(
        working.number, working.kind, *places, tuple(dict.fromkeys(points)), service.late
    )


def improvised_path(station: Station, plan: AddTrain, at: Millis) -> Iterator[TrainPath]:
    """A path for a train that no timetable has, if it runs from line to line past a platform."""
    ends = (station.lines.get(line or "") for line in (plan.origin, plan.destination))
    track = next((section.id for section in station.sections.values() if section.platform), None)
    if track and plan.destination and all(line and line.entry for line in ends):
        places = plan.origin, (track,), plan.destination
        arrival = 0 if plan.stops else None
        working = Working(plan.number, "", *places, arrival, 0, plan.length, plan.speed)
        there = at + running_time(station, working, plan.origin)
        departure = max(there + plan.dwell, plan.departure) if plan.stops else there
        path = planned_path(station, Service(replace(working, departure=departure), 0, at, 0))
        yield replace(path, track="")


def running_time(station: Station, working: Working, line: str) -> Millis:
    """An estimate of the time between the far end of a line and the train's track."""
    way = station.lines[line].sections[0], working.halts[0]
    speeds = [min(working.speed, station.sections[section].speed) for section in way]
    metres = abs(_far_km(station, line) - _halt_km(station, working)) * 1000
    seconds = round(metres / (sum(speeds) / len(speeds) * KMH))
    return millis(seconds) + _STOPPING_LOSS * working.stops


def _due_of(station: Station, working: Working) -> Millis:
    if working.shunts:
        return working.departure
    if working.starts:
        return working.departure - MAKING_READY
    at = working.departure if working.arrival is None else working.arrival
    return at - running_time(station, working, working.origin)


def _far_km(station: Station, line: str) -> float:
    entry = station.lines[line].entry
    assert entry is not None
    return entry.km[0]


def _halt_km(station: Station, working: Working) -> float:
    if working.starts:
        faces_right = station.lines[working.destination].outward is Direction.L
    else:
        faces_right = station.lines[working.origin].outward is Direction.S
    return station.sections[working.halts[0]].spec.km[faces_right]
