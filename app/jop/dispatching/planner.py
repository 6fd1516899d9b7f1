"""Finds each train's course over the routes that are set, and chooses the leg to set next."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.picture import Picture
from jop.dispatching.train_log import TrainLog
from jop.dispatching.ways import Journey, Leg, Mover, Ways, after, held_by, stuck
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import HOUR, MINUTE, Aspect, Direction
from jop.station.model import Route, Run, Setting
from jop.timetable.model import Leg as Routes
from jop.timetable.model import legs_of

_LASTING = (Why.POSSESSION, Why.POINTS_LOST, Why.POINTS_CLAMPED, Why.KEY_NOT_LOCKED)
_MEETING = 3 * MINUTE
"""Two trains whose stays are no farther apart than this need a track each."""


class Course(NamedTuple):
    """What lies ahead of a train."""

    mover: Mover
    sections: tuple[str, ...] = ()
    """From its head's to that in front of its next signal."""
    signal: str = ""
    routes: tuple[Route, ...] = ()
    """Those that are set for it, and that it has yet to enter."""
    calls_ahead: bool = False
    """Whether it has yet to stop on the track at which they end."""


class Choice(NamedTuple):
    leg: Leg
    waits_for: Obstacle | None


class Planner:
    def __init__(self, picture: Picture, log: TrainLog) -> None:
        self._picture = picture
        self._station = picture.station
        self._log = log
        self._ways = Ways(picture.station)
        self._shunts: dict[tuple[str, ...], list[Routes]] = {}

    def courses(self) -> dict[str, Course]:
        """The course of each train that needs room, by its entry's id."""
        return {e.id: self.course(e) for e in self._log.live.values() if e.is_under_way}

    def course(self, entry: Entry, short_of: Route | None = None) -> Course:
        """What lies ahead of a train, or would if the route `short_of` were not set."""
        if not entry.section:
            return Course(self._coming(entry))
        if entry.shunts and entry.ended:
            return Course(Mover(frozenset({entry.section}), (), is_end=True), (entry.section,))
        if entry.shunts and entry.booked:
            return self._of_shunt(entry, entry.section)
        if self._log.is_leaving(entry):
            return Course(Mover(frozenset(), (), is_end=True), (entry.section,))
        direction = entry.direction or Direction.L
        is_at_rest = entry.has_called and entry.is_standing
        legs = self._legs(entry, entry.section, direction, has_called=True) if is_at_rest else ()
        direction = legs[0].routes[0].runs[0].direction if legs else direction
        return self._of_train(entry, direction, short_of)

    def given_up(
        self, entry: Entry, courses: dict[str, Course], failed: Collection[str]
    ) -> Route | None:
        """Finds a train's first route that is being cancelled, or has dropped and leads astray."""
        for route in courses[entry.id].routes:
            if self._picture.is_being_cancelled(route):
                return route
            if self._picture.signal(route.signal).dropped:
                short = courses | {entry.id: self.course(entry, short_of=route)}
                if self._strays(entry, route, short, failed):
                    return route
        return None

    def as_if_here(self, entry: Entry) -> Entry:
        """A copy of a train that is to come from a neighbour, with its head on the line."""
        line = self._station.lines.get(entry.origin)
        if entry.section or entry.shunts or line is None or line.entry is None:
            return entry
        return replace(entry, section=line.entry.section, direction=line.entry.direction)

    def points_against(self, entry: Entry) -> Setting | None:
        """Finds the points that a standing train cannot pass, if they are what keeps it."""
        picture, direction = self._picture, entry.direction
        section = self._station.sections[entry.section]
        if direction is None or not entry.is_standing or entry.stalled or not self._station.routes:
            return None
        faced = (run.signal for run in section.runs if run.direction is direction)
        if section.id in picture.locked or any(
            self._station.signals[s].is_main or entry.shunts for s in faced if s
        ):
            return None
        return picture.points_against(entry.section, direction)

    def admits(self, entry: Entry, courses: Collection[Course]) -> bool:
        """Whether a train that is to come has a track to come to, and would lock nobody in."""
        mover, others = self._coming(entry), [course.mover for course in courses]
        held = held_by(others)
        if not mover.holds.isdisjoint(held):
            return False
        is_from_line = entry.origin in self._station.lines
        if is_from_line and mover.legs and not any(e.needs.isdisjoint(held) for e in mover.legs):
            return False
        return not mover.legs or stuck([*others, mover]) <= stuck(others)

    def way_of(self, entry: Entry) -> Iterator[Route]:
        """The routes that a train has yet to be given, if it gets the legs that it prefers."""
        legs = self.course(entry).mover.legs
        while legs:
            leg = self._by_preference(entry, legs)[0]
            yield from leg.routes
            legs = leg.then.legs if leg.then else ()

    def foresee(self, entry: Entry, mover: Mover, failed: Collection[str]) -> Choice | None:
        """Chooses the leg that a train will get later, when only what lasts is still in its way.

        If every leg is barred, the choice waits for what bars the best.
        """
        barred = None
        for leg in self._in_order(entry, mover.legs, failed):
            if (bar := self._bar(leg, failed)) is None:
                return Choice(leg, None)
            barred = barred or Choice(leg, bar)
        return barred

    def keeps_from_booked(
        self, entry: Entry, mover: Mover, failed: Collection[str]
    ) -> Obstacle | None:
        """Names what stands between a train and its booked track; None if no leg leads there."""
        if (leg := next((leg for leg in mover.legs if is_booked(entry, leg)), None)) is None:
            return None
        taken = (each for each in self._against(leg) if each.why is Why.OCCUPIED)
        on_track = (each for each in taken if each.element in self._picture.tracks)
        return self._bar(leg, failed) or next(on_track, Obstacle(Why.NO_WAY, entry.number))

    def choose(
        self, entry: Entry, courses: dict[str, Course], failed: Collection[str]
    ) -> Choice | None:
        """Chooses a train's next leg: the booked one, unless that is taken, failed or a trap.

        It waits for a track that a known train is about to leave, but not for unknown vehicles.
        """
        mover = courses[entry.id].mover
        legs = self._in_order(entry, mover.legs, failed)
        others = [course.mover for key, course in courses.items() if key != entry.id]
        held, before = held_by(others), stuck([*others, mover]) if others else 0
        strange = self._picture.tracks.difference(entry.section for entry in self._log.here())
        for leg in legs:
            found = list(self._against(leg))
            is_barred = any(_is_lasting(each, failed) for each in found)
            is_barred |= any(each.why is Why.OCCUPIED and each.element in strange for each in found)
            if is_barred or not leg.needs.isdisjoint(held):
                continue
            if not others or stuck(others + after(leg)) <= before:
                return Choice(leg, next(iter(found), None))
        if (later := self.foresee(entry, mover, failed)) is None or later.waits_for:
            return later
        return Choice(later.leg, next(self._against(later.leg), Obstacle(Why.NO_WAY, entry.number)))

    def _strays(
        self, entry: Entry, route: Route, courses: dict[str, Course], failed: Collection[str]
    ) -> bool:
        """Whether a route misses the train's line, or its booked track while that is to be had."""
        legs, way = courses[entry.id].mover.legs, (route.signal, route.end)
        by_it = [leg for leg in legs if (leg.routes[0].signal, leg.routes[0].end) == way]
        if not by_it:
            return bool(legs and entry.destination)
        if entry.track or entry.diverted_by or any(is_booked(entry, leg) for leg in by_it):
            return False
        choice = self.choose(entry, courses, failed)
        if choice is None or not is_booked(entry, choice.leg):
            return False
        # A lock in the way may be the stray route's own.
        return choice.waits_for is None or choice.waits_for.why is Why.STILL_LOCKED

    def _bar(self, leg: Leg, failed: Collection[str]) -> Obstacle | None:
        """Finds what lastingly bars a leg, and a possession before all else."""
        found = (each for each in self._against(leg) if _is_lasting(each, failed))
        return min(found, key=lambda each: each.why is not Why.POSSESSION, default=None)

    def _against(self, leg: Leg) -> Iterator[Obstacle]:
        return (obstacle for route in leg.routes for obstacle in self._picture.against(route))

    def _in_order(self, entry: Entry, legs: tuple[Leg, ...], failed: Collection[str]) -> list[Leg]:
        """Sorts legs by preference.

        The stand-in for a barred track goes by the timetable, so that it can be told beforehand.
        """
        ranked = self._by_preference(entry, legs)
        if len(ranked) < 3 or not entry.booked or self._bar(ranked[0], failed) is None:
            return ranked
        since, until = entry.at - _MEETING, (entry.booked_departure or entry.at) + _MEETING
        wanted = Counter[str]()
        for other in self._log.schedule().services(max(since - HOUR, 0), until + HOUR):
            overlap = min(until, other.departure + MINUTE) - max(since, other.booked)
            wanted.update(dict.fromkeys(other.working.halts, max(overlap, 0)))
        return self._by_preference(entry, legs, wanted)

    def _by_preference(
        self, entry: Entry, legs: tuple[Leg, ...], wanted: Counter[str] | None = None
    ) -> list[Leg]:
        """Puts the booked track first, and last the most `wanted`: by default, by coming trains."""
        if len(legs) < 2:
            return list(legs)
        if wanted is None:
            others = (e for e in self._log.live.values() if e.id != entry.id and e.arrived is None)
            wanted = Counter({halt for other in others for halt in other.halts})

        def rank(leg: Leg) -> tuple[bool, int, int]:
            demand = max(wanted[route.end] for route in leg.routes)
            return not is_booked(entry, leg), demand, _fewest_routes(leg)

        return sorted(legs, key=rank)

    def _coming(self, entry: Entry) -> Mover:
        """Places a train that is not here yet where it will first be."""
        if entry.shunts:
            return Mover(frozenset({entry.origin}), self._ways.chain(self._shunt_legs(entry)))
        if line := self._station.lines.get(entry.origin):
            first, ahead = line.entry, self._picture.runs_ahead
            runs = ahead(first.section, first.direction, shunts=False) if first else []
            legs = self._legs(entry, runs[-1].section, runs[-1].direction) if runs else ()
            return Mover(frozenset(line.sections), legs)
        if not (entry.halts and entry.destination):
            return Mover(frozenset(), (), is_end=True)
        outward = self._station.lines[entry.destination].outward
        legs = self._legs(entry, entry.halts[0], outward, has_called=True)
        return Mover(frozenset(entry.halts), legs)

    def _of_train(self, entry: Entry, direction: Direction, short_of: Route | None) -> Course:
        picture, has_called = self._picture, entry.has_called
        runs = picture.runs_ahead(entry.section, direction, shunts=entry.shunts)
        if not runs:
            return Course(Mover(frozenset({entry.section}), ()), (entry.section,))
        sections, last = tuple(dict.fromkeys(run.section for run in runs)), runs[-1]
        routes: list[Route] = []
        while not entry.ended and (route := self._set_for(entry, last)) and route not in routes:
            if route is short_of:
                break
            has_called |= self._calls_on(entry, last.section)
            routes.append(route)
            last = route.runs[-1]
        signal, line = runs[-1].signal or "", self._station.lines.get(picture.line_of(last.section))
        if line and last.direction is line.outward and not entry.shunts:
            return Course(Mover(frozenset(), (), is_end=True), sections, signal, tuple(routes))
        calls = not has_called and self._calls_on(entry, last.section)
        has_called |= calls
        holds = picture.sections_behind(last, entry.length)
        for name in [name for name in map(picture.line_of, holds) if name]:
            holds.update(self._station.lines[name].sections)
        legs = self._legs(entry, last.section, last.direction, has_called=has_called)
        is_end = (entry.ended or (entry.ends and has_called)) and not legs
        mover = Mover(frozenset(holds), legs, is_end)
        return Course(mover, sections, signal, tuple(routes), calls)

    def _calls_on(self, entry: Entry, section: str) -> bool:
        is_fit = self._station.sections[section].platform or not self._needs_platform(entry)
        return entry.stops and section in self._picture.tracks and is_fit

    def _needs_platform(self, entry: Entry) -> bool:
        sections = self._station.sections
        return entry.stops and all(sections[halt].platform for halt in entry.halts)

    def _legs(
        self, entry: Entry, section: str, direction: Direction, *, has_called: bool = False
    ) -> tuple[Leg, ...]:
        """Gives a train's legs. One with no better way may overhang, or miss its platform."""
        ends, destination = entry.ends and not entry.onward, entry.onward or entry.destination
        is_vehicles = not (destination or entry.origin in self._station.lines)
        if entry.shunts or is_vehicles or (has_called and ends):
            return ()
        platform = self._needs_platform(entry)
        journey = Journey(destination, entry.length, entry.stops, platform, ends, has_called)
        loose = journey._replace(is_strict=False, needs_platform=False)
        turning = loose._replace(stops=True, has_called=has_called or entry.has_called)
        for each in (journey, loose, turning):
            if legs := self._ways.legs_from(section, direction, each):
                return legs
        return ()

    def _set_for(self, entry: Entry, front: Run) -> Route | None:
        """Finds the route from the signal at a run's end, unless the train before has used it."""
        picture = self._picture
        if not front.signal or (route := picture.route_from(front.signal)) is None:
            return None
        if picture.signal(front.signal).aspect is not Aspect.STOP:
            return route
        is_filled = not (picture.is_free(route.sections[0]) or picture.is_free(route.end))
        others = (other for other in self._log.here() if other is not entry)
        inside = (
            o for o in others if o.section in route.sections and o.direction is front.direction
        )
        return None if any(inside) or (is_filled and len(route.sections) > 1) else route

    def _of_shunt(self, entry: Entry, section: str) -> Course:
        """Follows a booked shunting move along its legs. One that has left them has no way on."""
        legs = self._shunt_legs(entry)[entry.turns :]
        if not legs:
            return Course(Mover(frozenset({section}), ()), (section,))
        ahead = list(legs[0])
        while any(section in route.sections for route in ahead):
            ahead.pop(0)
        front = self._station.signals[legs[0][0].signal].front
        if len(ahead) == len(legs[0]) and not (front and front.section == section):
            return Course(Mover(frozenset({section}), ()), (section,))
        signal, routes = ahead[0].signal if ahead else "", []
        while ahead and self._picture.route_from(ahead[0].signal) is ahead[0]:
            routes.append(ahead.pop(0))
        rest = (routes[-1].end if routes else section) if ahead else legs[0][-1].end
        chain = self._ways.chain([ahead, *legs[1:]] if ahead else legs[1:])
        mover = Mover(frozenset({rest}), chain, is_end=not chain)
        return Course(mover, (section,), signal, tuple(routes), calls_ahead=not ahead)

    def _shunt_legs(self, entry: Entry) -> list[Routes]:
        if not entry.booked:
            return []
        key = entry.origin, *entry.halts, entry.destination
        if key not in self._shunts:
            self._shunts[key] = legs_of(self._station, entry.working) or []
        return self._shunts[key]


def is_booked(entry: Entry, leg: Leg) -> bool:
    """Whether a leg leads to the train's booked track, at once or by later ones."""
    return any(_leads_over(leg, halt) for halt in entry.halts)


def _is_lasting(obstacle: Obstacle, failed: Collection[str]) -> bool:
    return obstacle.why in _LASTING or obstacle.element in failed


def _leads_over(leg: Leg, track: str) -> bool:
    onward = leg.then.legs if leg.then else ()
    return any(r.end == track for r in leg.routes) or any(_leads_over(e, track) for e in onward)


def _fewest_routes(leg: Leg) -> int:
    onward = leg.then.legs if leg.then else ()
    return len(leg.routes) + min(map(_fewest_routes, onward), default=0)
