"""A simulated dispatcher. It sees what a desk sees, and gives the orders that a desk can give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from jop.protocol.actions import Order
from jop.protocol.states import (
    LineState,
    PointsState,
    SectionState,
    SignalState,
    StationState,
    TrainState,
    state_of,
    train_of,
)
from jop.protocol.terms import (
    STATION,
    Aspect,
    Lie,
    Lock,
    Millis,
    Occupancy,
    Result,
    RouteKind,
)
from jop.script.headless import HeadlessDriver
from jop.script.responses import acknowledging
from jop.station.model import Route
from jop.timetable.model import Leg, Working, legs_of, room_on
from jop.timetable.schedule import Call, Schedule
from jop.traffic.trains import Offers

GLANCE = 5_000
"""How often it looks at the picture while it has trains."""
IDLE_GLANCE = 20_000
AHEAD = 35_000
"""A departure route is set this long before its time, which covers the signal delay."""


@dataclass
class _Job:
    call: Call
    legs: list[Leg] = field(default_factory=list)
    """What is still to be set; empty until a track has been chosen."""
    claimed: set[str] = field(default_factory=set)
    given: list[Route] = field(default_factory=list)
    """Routes that are set, and whose signal the train has yet to pass."""
    halt: Route | None = None
    """The last route of the leg that was set last."""
    seen: bool = False


class Autopilot:
    def __init__(self, driver: HeadlessDriver, schedule: Schedule, until: Millis) -> None:
        """Takes on the trains that are offered from now and before `until`."""
        self._driver = driver
        self._engine = driver.engine
        self._station = schedule.station
        self._states = driver.engine.states
        self._offers = Offers(schedule, driver.engine.now, until)
        self._jobs: list[_Job] = []

    @property
    def unfinished(self) -> list[str]:
        return [job.call.working.number for job in self._jobs]

    def work(self, until: Millis) -> None:
        """Works the station up to that time, or until the last train has gone."""
        engine = self._engine
        while engine.now < until and (self._jobs or self._offers.next_due() is not None):
            self._driver.wait(min(GLANCE if self._jobs else IDLE_GLANCE, until - engine.now))
            self._jobs += map(_Job, self._offers.take(engine.now))
            self._acknowledge()
            if not state_of(self._states, STATION, StationState).failed:
                self._give_lines()
                self._jobs = [job for job in self._jobs if self._attend(job)]
                self._release_leftovers()

    def _acknowledge(self) -> None:
        if acknowledging(self._states).occurrences:
            self._driver.acknowledge()

    def _give_lines(self) -> None:
        for name in self._station.lines:
            line = state_of(self._states, name, LineState)
            if line.asked and not line.locked:
                self._order(Order("UTS", name))

    def _attend(self, job: _Job) -> bool:
        """Does what the train needs next. False once it has gone."""
        train = train_of(self._states, job.call.working.number)
        if train is None:
            return not (job.seen or job.call.working.shunts)
        job.seen = True
        if not job.claimed:
            self._choose_track(job)
        self._follow(job, train)
        if job.legs and self._is_ready(job, train) and all(map(self._can_set, job.legs[0])):
            self._set_leg(job)
        return True

    def _choose_track(self, job: _Job) -> None:
        """Claims the train's booked track or, if another has that, a free platform."""
        taken = {section for other in self._jobs for section in other.claimed}
        for legs in self._ways(job.call.working):
            tracks = {route.end for leg in legs for route in leg if not route.line}
            if not tracks & taken and all(map(self._can_set, legs[0])):
                job.legs, job.claimed = legs, tracks
                return

    def _ways(self, working: Working) -> Iterator[list[Leg]]:
        others = (
            section.id
            for section in self._station.sections.values()
            if section.spec.number and not working.shunts
            if section.platform and room_on(self._station, section.id) >= working.length
        )
        if self._station.routes:
            for track in (None, *others):
                if legs := legs_of(self._station, working, track):
                    yield legs

    def _is_ready(self, job: _Job, train: TrainState) -> bool:
        working = job.call.working
        if job.halt is None or not (working.stops or working.shunts):
            return True
        is_there = train.section == job.halt.end
        is_facing = train.direction is job.legs[0][0].runs[0].direction
        has_stopped = train.standing or working.shunts or working.turns_back
        is_time = self._engine.now >= job.call.departure - AHEAD
        return is_there and is_facing and has_stopped and is_time

    def _can_set(self, route: Route) -> bool:
        line = self._station.lines[route.line].sections if route.line else ()
        for name in (*route.sections, *route.fouls, *route.also_free, *line):
            section = state_of(self._states, name, SectionState)
            if section.occupancy is not Occupancy.FREE or section.lock is not Lock.NONE:
                return False
        for name, position, *_ in route.needs:
            points = state_of(self._states, name, PointsState)
            is_held = points.locked or not all(
                map(self._is_free, self._station.points[name].sections)
            )
            if points.position is Lie.LOST or (points.position.value != position and is_held):
                return False
        return True

    def _set_leg(self, job: _Job) -> None:
        leg = job.legs[0]
        if (line := leg[-1].line) and not self._has_direction(line):
            return
        for index, route in enumerate(leg):
            name = "VC" if route.kind is RouteKind.TRAIN else "PC"
            if not self._order(Order(name, route.signal, route.end)):
                job.legs[0] = leg[index:]
                return
            job.given.append(route)
        job.halt = job.legs.pop(0)[-1]

    def _has_direction(self, name: str) -> bool:
        outward = self._station.lines[name].outward
        line = state_of(self._states, name, LineState)
        if line.direction is not outward and not line.asking:
            self._order(Order("ZTS", name))
        return state_of(self._states, name, LineState).direction is outward

    def _follow(self, job: _Job, train: TrainState) -> None:
        """Clears again a signal that a fault has dropped in front of the train."""
        for index, route in enumerate(job.given):
            if train.section in route.sections and train.direction is route.runs[0].direction:
                del job.given[: index + 1]
                break
        for route in job.given if train.standing else ():
            signal = state_of(self._states, route.signal, SignalState)
            if signal.aspect is Aspect.STOP and not signal.timers and self._is_usable(route):
                if signal.end is None:
                    name = "VC" if route.kind is RouteKind.TRAIN else "PC"
                    self._order(Order(name, route.signal, route.end))
                elif not self._order(Order("DN", route.signal)):
                    self._release(route.sections)

    def _is_usable(self, route: Route) -> bool:
        points = (state_of(self._states, need.points, PointsState) for need in route.needs)
        is_detected = all(each.position in (Lie.PLUS, Lie.MINUS) for each in points)
        return is_detected and all(map(self._is_free, route.sections))

    def _release_leftovers(self) -> None:
        """Releases the locks that a fault has left behind a train, once nothing moves."""
        trains = [train_of(self._states, number) for number in self.unfinished]
        if trains and all(train is None or train.standing for train in trains):
            wanted = {s for job in self._jobs for route in job.given for s in route.sections}
            self._release([s for s in self._station.sections if s not in wanted])

    def _release(self, sections: Sequence[str]) -> None:
        states, free = (state_of(self._states, each, SectionState) for each in sections), Lock.NONE
        locked = [each.id for each in states if each.lock is not free and not each.marked]
        if locked and all(map(self._is_free, locked)):
            self._order(Order("NUZ", locked[0], more=tuple(locked[1:])))

    def _is_free(self, section: str) -> bool:
        return state_of(self._states, section, SectionState).occupancy is Occupancy.FREE

    def _order(self, order: Order) -> bool:
        answer = self._driver.act(order)
        if answer.result is Result.PENDING:
            answer = self._driver.confirm()
        return answer.result is Result.DONE
