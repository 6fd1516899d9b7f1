"""Reads the states as a dispatcher reads the diagram: what lies ahead, and what is free."""

from collections.abc import Iterator
from typing import cast

from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import (
    CrossingState,
    LineState,
    PointsState,
    SectionState,
    SignalState,
    State,
    States,
    StationState,
    TimerKind,
)
from jop.protocol.terms import (
    STATION,
    Direction,
    Health,
    KeyLock,
    Lie,
    Lock,
    Occupancy,
    RouteKind,
    Value,
)
from jop.station.model import Route, Run, Setting, Station
from jop.store import Table


def is_out_of_order(crossing: State | None, track: str | None = None) -> bool:
    """Whether a crossing is in fault, opened in emergency, or has that track or any under VOP."""
    if not isinstance(crossing, CrossingState):
        return False
    is_excluded = track in crossing.excluded if track else bool(crossing.excluded)
    return crossing.health is Health.FAULT or crossing.opened or is_excluded


class _Lay(Value, frozen=True):
    lie: Lie


class _Unused(Value, frozen=True):
    sections: tuple[str, ...]


class Picture:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.states: States = {}
        self.locked: set[str] = set()
        """The sections that are locked, if it is shown each change."""
        self.lay = Table(_Lay)
        """For points that are lost, how they lay before."""
        self._lies: dict[str, Lie] = {}
        self.unused = Table(_Unused)
        """By signal, the routes that have dropped with nothing in them, and so yield to RC."""
        self._dropped: set[str] = set()
        ends = (r.end for r in station.routes.values() if r.kind is RouteKind.TRAIN and not r.line)
        named = (s.id for s in station.sections.values() if s.spec.number or s.platform)
        self.tracks = {name for name in (*ends, *named) if not self.line_of(name)}
        """The sections on which a train counts as being in the station."""
        self._ends = {
            (section.id, direction): [
                run for run in section.runs if run.direction is direction and _leaves(run)
            ]
            for section in station.sections.values()
            for direction in Direction
        }

    def resume(self, states: States) -> None:
        self.states, self.locked, self._lies = states, set(), {}
        self._dropped = {s.id for s in states.values() if isinstance(s, SignalState) and s.dropped}
        for state in states.values():
            self.see(state)

    def see(self, state: State) -> None:
        if isinstance(state, SectionState):
            (self.locked.discard if state.lock is Lock.NONE else self.locked.add)(state.id)
            for signal in list(self.unused) if state.occupancy is not Occupancy.FREE else ():
                if state.id in self.unused[signal].sections:
                    self.unused.put(signal, None)
        elif isinstance(state, SignalState):
            self._see_signal(state)
        elif isinstance(state, PointsState):
            was, self._lies[state.id] = self._lies.get(state.id), state.position
            if state.position is not Lie.LOST and state.id in self.lay:
                self.lay.put(state.id, None)
            elif state.position is Lie.LOST and was in (Lie.PLUS, Lie.MINUS):
                self.lay.put(state.id, _Lay(was))

    def section(self, name: str) -> SectionState:
        return cast("SectionState", self.states[name])

    def signal(self, name: str) -> SignalState:
        return cast("SignalState", self.states[name])

    def line(self, name: str) -> LineState:
        return cast("LineState", self.states[name])

    def crossing(self, name: str) -> CrossingState:
        return cast("CrossingState", self.states[name])

    @property
    def whole(self) -> StationState:
        return cast("StationState", self.states[STATION])

    def line_of(self, section: str) -> str:
        return self.station.sections[section].spec.line or ""

    def is_free(self, section: str) -> bool:
        """Whether it is detected free. Track with no detection is taken to be."""
        is_detected = self.station.sections[section].spec.detected
        return self.section(section).occupancy is Occupancy.FREE or not is_detected

    def is_line_clear(self, line: str) -> bool:
        """Whether a line is free, and no departure is set onto it."""
        sections = self.station.lines[line].sections
        return not self.line(line).locked and all(map(self.is_free, sections))

    def runs_ahead(self, section: str, direction: Direction, *, shunts: bool) -> list[Run]:
        """Follows the track from a section's end to the next signal that binds, or to its end.

        It is empty where moving or unknown points leave that in doubt.
        """
        ends = self._ends[section, direction]
        if len(ends) > 1:
            ends = [end for end in ends if self._leads_through(end)]
        runs = ends[:1]
        while runs and not self._binds(runs[-1], shunts=shunts) and runs[-1].exits:
            if (following := self._following(runs[-1])) is None or following in runs:
                return []
            runs.append(following)
        return runs

    def points_against(self, section: str, direction: Direction) -> Setting | None:
        """Finds the points next ahead that a train could only run through, and how they must lie.

        Of a section's branches, the train is on the one from which no way leads on.
        """
        for run in self.station.sections[section].runs:
            if run.direction is direction and len(run.exits) == 1 and not self._following(run):
                setting = run.exits[0].setting
                if setting and self._lie(setting.points) in (Lie.PLUS, Lie.MINUS):
                    return setting
        return None

    def sections_behind(self, run: Run, length: float) -> set[str]:
        """The sections under a train of that length whose head is at the run's end."""
        found, back = {run.section}, run.back
        left = length - run.length
        while left > 0 and (following := self._following(back)):
            found.add((back := following).section)
            left -= back.length
        return found

    def route_from(self, signal: str) -> Route | None:
        """Finds the route that is set from a signal, if all of it is still locked."""
        state = self.signal(signal)
        for route in self.station.routes_from[signal] if state.end else ():
            if route.end == state.end and state.route in (Lock(route.kind), Lock.EMERGENCY):
                is_locked = all(self.section(s).lock is not Lock.NONE for s in route.sections)
                needs = (Setting(need.points, need.position) for need in route.needs)
                if is_locked and all(map(self._may_lie, needs)):
                    return route
        return None

    def is_being_cancelled(self, route: Route) -> bool:
        """Whether RC is running for a route, or NUZ has been given for a part of it."""
        is_timed = any(each.kind is TimerKind.CANCEL for each in self.signal(route.signal).timers)
        return is_timed or any(self.section(name).marked for name in route.sections)

    def against(self, route: Route) -> Iterator[Obstacle]:
        """Names what keeps a route from being set now, or should keep a dispatcher from it."""
        line = self.station.lines[route.line].sections if route.line else ()
        front = self.station.signals[route.signal].front
        beyond = line if front is None or front.section not in line else ()
        for name in (*route.sections, *route.fouls, *route.also_free, *beyond):
            section = self.section(name)
            if section.possession:
                yield Obstacle(Why.POSSESSION, name, section.possession)
            if not self.is_free(name):
                yield Obstacle(Why.OCCUPIED, name)
            elif section.lock is not Lock.NONE:
                yield Obstacle(Why.STILL_LOCKED, name)
            elif section.key not in (None, KeyLock.LOCKED):
                crossing = self.station.sections[name].spec.mechanical_crossing or ""
                yield Obstacle(Why.KEY_NOT_LOCKED, name, crossing)
        yield from self._against_points(route)
        if self.signal(route.signal).locked:
            yield Obstacle(Why.SIGNAL_LOCKED, route.signal)

    def _see_signal(self, state: SignalState) -> None:
        if not state.dropped:
            self._dropped.discard(state.id)
            if state.id in self.unused:
                self.unused.put(state.id, None)
        elif state.id not in self._dropped:
            self._dropped.add(state.id)
            route = None if self.whole.failed else self.route_from(state.id)
            if route and all(self.section(s).occupancy is Occupancy.FREE for s in route.sections):
                self.unused.put(state.id, _Unused(route.sections))

    def _against_points(self, route: Route) -> Iterator[Obstacle]:
        for name, position, *_ in route.needs:
            points = cast("PointsState", self.states[name])
            if points.possession:
                yield Obstacle(Why.POSSESSION, name, points.possession)
            if points.position is Lie.LOST:
                yield Obstacle(Why.POINTS_LOST, name)
            elif points.position.value == position:
                continue
            elif points.clamped:
                yield Obstacle(Why.POINTS_CLAMPED, name)
            elif points.locked or not all(map(self.is_free, self.station.points[name].sections)):
                yield Obstacle(Why.STILL_LOCKED, name)

    def _binds(self, run: Run, *, shunts: bool) -> bool:
        signal = self.station.signals.get(run.signal or "")
        return signal is not None and (shunts or signal.is_main or signal.is_indicator)

    def _leads_through(self, end: Run) -> bool:
        """Whether the points lie so that a train in the section comes out by this run."""
        back = end.back
        while not _leaves(back):
            if (following := self._following(back)) is None:
                return False
            back = following
        return not back.exits or self._following(back) is not None

    def _following(self, run: Run) -> Run | None:
        for way, setting in run.exits:
            if setting is None or self._lie(setting.points).value == setting.position:
                return way
            if len(run.exits) == 1 and self.station.points[setting.points].self_restoring:
                return way
        return None

    def _may_lie(self, setting: Setting) -> bool:
        return self._lie(setting.points).value != setting.position.opposite

    def _lie(self, points: str) -> Lie:
        lie = cast("PointsState", self.states[points]).position
        return before.lie if lie is Lie.LOST and (before := self.lay.get(points)) else lie


def _leaves(run: Run) -> bool:
    """Whether the run is the last of its section."""
    return not run.exits or any(way.run.section != run.section for way in run.exits)
