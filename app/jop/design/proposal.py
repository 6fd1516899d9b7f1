"""Proposes the crossing tables from the plan, so that only their inputs need be typed."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from fractions import Fraction
from math import ceil

from msgspec.structs import replace

from jop.design import formulas
from jop.design.information import StujStart, early_enough
from jop.design.surroundings import Guards, runaway_sections, unrouted, volno_sections
from jop.design.tightening import tightened
from jop.design.ways import Way, Ways
from jop.protocol.terms import Direction, RouteKind
from jop.station.build import build_station
from jop.station.format import (
    ApproachSpec,
    CrossingSpec,
    RouteRowSpec,
    RunawaySpec,
    ShorterDelay,
    StationSpec,
    VolnoSpec,
)
from jop.station.model import SHUNTING_SPEED, Crossing, Passing, Station, Track

_WORTH_A_DELAY = 5
"""Seconds that a shorter signal delay must save to be proposed."""


def propose(spec: StationSpec, only: Collection[str] | None = None) -> StationSpec:
    """The station with a fresh table for each crossing, or for those named. Raises PlanError."""
    chosen = [name for name in spec.crossings if only is None or name in only]
    blank = {name: _without_table(spec.crossings[name]) for name in chosen}
    ways = Ways(build_station(replace(spec, crossings=spec.crossings | blank)))
    tables = {name: _Proposer(ways, ways.station.crossings[name]).table() for name in chosen}
    return replace(spec, crossings=spec.crossings | tightened(ways.station, tables))


def has_no_table(crossing: CrossingSpec) -> bool:
    return crossing == _without_table(crossing)


def _without_table(crossing: CrossingSpec) -> CrossingSpec:
    tracks = {name: replace(track, runaway=[]) for name, track in crossing.tracks.items()}
    return replace(crossing, t_L=0, tracks=tracks, routes=[], approaches=[], volno=[])


class _Proposer:
    def __init__(self, ways: Ways, crossing: Crossing) -> None:
        self.ways, self.station, self.crossing = ways, ways.station, crossing
        self.spec = crossing.spec
        self.warning: Fraction = formulas.warning_time(self.spec.inputs)

    def table(self) -> CrossingSpec:
        spec = replace(
            self.spec,
            approved=False,
            t_L=ceil(self.warning * 100) / 100,
            transmitter=self._transmitter(),
            routes=list(self._routes()),
            approaches=list(self._approaches()),
            tracks={
                name: replace(self.spec.tracks[name], runaway=list(self._runaway(track)))
                for name, track in self.crossing.tracks.items()
            },
        )
        sections = volno_sections(self.station, replace(self.crossing, spec=spec))
        return replace(
            spec,
            volno=[self._volno(section, guards) for section, guards in sections.items()],
        )

    def _transmitter(self) -> float:
        """The file's time, unless the crossing is so long that TS3 2.14 asks for another."""
        inputs, time = self.spec.inputs, self.spec.transmitter
        least, most = formulas.transmitter_times(inputs)
        is_unfit = formulas.is_long(inputs) and not least <= time <= most
        return formulas.transmitter_time(inputs) if is_unfit else time

    def _runaway(self, track: Track) -> Iterator[RunawaySpec]:
        if not track.exempt:
            for section, guards in runaway_sections(self.station, self.crossing, track).items():
                yield RunawaySpec(section=section, unless=_diversion(self.station, section, guards))

    def _volno(self, section: str, guards: Guards) -> VolnoSpec:
        if guards.too_near or guards.signals:
            return VolnoSpec(section=section, unless_at_stop=next(iter(guards.signals), None))
        passings = self.crossing.passings.values()
        leaving = {p.route.signal for p in passings if section in p.beyond}
        coming = {p.route.signal for p in passings if section in p.before}
        return VolnoSpec(
            section=section,
            unless_route_from=sorted(leaving - coming),
            unless_diverted_by=_diversion(self.station, section, guards),
        )

    def _routes(self) -> Iterator[RouteRowSpec]:
        """Proposes each signal's rows: one for all its destinations where their figures agree."""
        groups: dict[tuple[RouteKind, str], dict[str, list[Passing]]] = defaultdict(dict)
        for passing in self.crossing.passings.values():
            if not passing.track.exempt:
                route = passing.route
                groups[route.kind, route.signal].setdefault(route.end, []).append(passing)
        at_sight = []
        for (kind, signal), by_end in groups.items():
            at_sight.append(self._row_at_sight(kind, signal, by_end))
            if kind is RouteKind.TRAIN:
                rows = {end: list(self._train_rows(passings)) for end, passings in by_end.items()}
                first = next(iter(rows.values()))
                if all(each == first for each in rows.values()):
                    yield from first
                else:
                    yield from (replace(row, end=end) for end in rows for row in rows[end])
        yield from sorted(at_sight, key=lambda row: row.kind != "shunt")

    def _row_at_sight(
        self, kind: RouteKind, signal: str, by_end: dict[str, list[Passing]]
    ) -> RouteRowSpec:
        passings = [passing for each in by_end.values() for passing in each]
        shunts = (p.route.speed for p in passings if kind is RouteKind.SHUNT)
        speed = max((SHUNTING_SPEED, *shunts))
        run = formulas.running_time(formulas.exact(min(p.distance for p in passings)), speed)
        return RouteRowSpec(
            kind="shunt" if kind is RouteKind.SHUNT else "calling-on",
            signal=signal,
            speed=speed,
            L_p=formulas.needed_approach(self.warning, speed),
            t_ns=formulas.signal_delay(self.warning, run),
        )

    def _train_rows(self, passings: list[Passing]) -> Iterator[RouteRowSpec]:
        """Proposes a row for each preceding route, or one if the approach does not reach them."""
        plain = self._train_row(passings, None)
        signals = dict.fromkeys(route.signal for route in self.ways.preceding(passings[0]))
        front = self.station.signals[plain.signal].front
        way = self.ways.of_train(passings[0])[0]
        reach = way.km_at(self.spec.km, way.borders.get(front.section, 0) if front else 0)
        if signals and abs((plain.approach_km or 0) - self.spec.km) > abs(reach - self.spec.km):
            yield from (self._train_row(passings, signal) for signal in signals)
        else:
            yield plain

    def _train_row(self, passings: list[Passing], after: str | None) -> RouteRowSpec:
        route = passings[0].route
        speed = max(passing.route.speed for passing in passings)
        ways = [(way, p.distance) for p in passings for way in self.ways.of_train(p, after)]
        length = max(way.shortest_approach(speed, self.warning) for way, _ in ways)
        front = self.station.signals[route.signal].front
        free = [front.section] if front else []
        delay = max(way.delay_from(distance, speed, self.warning) for way, distance in ways)
        shorter = max(
            w.delay_from(w.first_outside(free, at), speed, self.warning) for w, at in ways
        )
        t_zvs = max(0, min(way.spare_time(length, speed, self.warning) for way, _ in ways))
        informs = self.spec.information and route.line is None
        return RouteRowSpec(
            kind="train",
            signal=route.signal,
            after=after,
            speed=speed,
            approach_km=ways[0][0].km_at(self.spec.km, length),
            L_p=formulas.needed_approach(self.warning, speed),
            t_zvs=t_zvs,
            t_ns=delay,
            shorter=[ShorterDelay(t_ns=shorter, free=free)] * (delay - shorter >= _WORTH_A_DELAY),
            information_from=self._information_from(ways[0][0], StujStart(length, t_zvs, speed))
            if informs
            else None,
        )

    def _information_from(self, way: Way, stuj: StujStart) -> str:
        """Proposes the section that gives the walking time, or with none the first one outside."""
        if seconds := self.spec.inputs.walking_time:
            return early_enough(way, stuj, seconds) or way.section_at(way.length)
        return way.section_at(stuj.metres)

    def _approaches(self) -> Iterator[ApproachSpec]:
        for track in self.crossing.tracks.values():
            for direction in () if track.exempt else Direction:
                indicators = unrouted(self.station, self.crossing, track, direction)
                if indicators is not None:
                    yield self._approach(track, direction, indicators)

    def _approach(self, track: Track, direction: Direction, indicators: list[str]) -> ApproachSpec:
        """Proposes an approach. One from a platform waits for the driver's request, if it can."""
        way = self.ways.without_route(track, direction)
        speed = way.segments[0].speed
        places = {name: at for name in indicators if (at := way.distance_of(name)) is not None}
        can_ask = self.spec.radio or self.spec.platform_button is not None
        automatic = not (places and can_ask and direction in track.departures)
        seen_from = max(places.values(), default=0) + 1
        length = max(way.shortest_approach(speed, self.warning), way.border_beyond(seen_from))
        spare = 0 if places else max(0, way.spare_time(length, speed, self.warning))
        return ApproachSpec(
            track=track.name,
            direction=direction,
            speed=speed,
            approach_km=way.km_at(self.spec.km, length) if automatic else None,
            L_p=formulas.needed_approach(self.warning, speed),
            t_zvs=spare,
            t_ns=max(
                (way.delay_from(at, speed, self.warning) for at in places.values()), default=0
            ),
            indicators=list(places),
        )


def _diversion(station: Station, section: str, guards: Guards) -> str | None:
    """The section's own points that lead away from the crossing, or else the next ones."""
    own = [each for each in guards.diverting if section in station.points[each.points].sections]
    return next(map(str, own or reversed(guards.diverting)), None)
