"""Lays the crossings and the rows of their tables onto the plan."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import pairwise

from msgspec.structs import replace

from jop.language import msg
from jop.protocol.terms import KMH, Direction, Position, RouteKind
from jop.reading.findings import Finding
from jop.station.errors import PlanError
from jop.station.format import ApproachSpec, CrossingSpec, RouteRowSpec, TrackSpec
from jop.station.model import (
    SHUNTING_SPEED,
    Approach,
    Crossing,
    Passing,
    Plan,
    Route,
    Row,
    Run,
    Track,
    facing_points,
)
from jop.station.names import parse_setting
from jop.station.overlaps import overlaps
from jop.station.unrouted import unrouted_ways

SLACK = 0.01
"""Metres by which rounding may make a sum of lengths differ from a difference of km."""
_FARTHEST = 5000
"""Metres from a crossing beyond which no approach is followed."""


def derive_crossings(plan: Plan, routes: dict[str, Route]) -> dict[str, Crossing]:
    """The crossings by id. Raises PlanError for a km or a row that does not fit the plan."""
    layer = _Layer(plan, routes)
    crossings = {name: layer.lay(name, spec) for name, spec in plan.spec.crossings.items()}
    if layer.findings:
        raise PlanError(layer.findings)
    return crossings


def approach_length(crossing: CrossingSpec, approach_km: float) -> float:
    """L_ps: metres from the start of an approach to the crossing's axis."""
    return round(abs(approach_km - crossing.km) * 1000, 3)


def longest_approach(crossing: CrossingSpec) -> float:
    """L_z: the length of the longest approach in metres, unless the inputs give it."""
    if crossing.inputs.L_z is not None:
        return crossing.inputs.L_z
    starts = (row.approach_km for row in (*crossing.routes, *crossing.approaches))
    return max((approach_length(crossing, km) for km in starts if km is not None), default=0)


class _Layer:
    def __init__(self, plan: Plan, routes: dict[str, Route]) -> None:
        self.plan = plan
        self.findings: list[Finding] = []
        self.overlaps = overlaps(plan)
        self.through: dict[str, list[Route]] = defaultdict(list)
        self.train_routes: dict[tuple[str, str | None], Route] = {}
        for route in routes.values():
            for section in route.sections:
                self.through[section].append(route)
            if route.kind is RouteKind.TRAIN:
                self.train_routes.setdefault((route.signal, route.next_signal), route)

    def lay(self, name: str, spec: CrossingSpec) -> Crossing:
        tracks = {key: self._track(name, spec, key, each) for key, each in spec.tracks.items()}
        approaches = tuple(_approach(spec, tracks[each.track], each) for each in spec.approaches)
        tracks = {
            key: replace(
                track, leaving={way: _leaving(track, way, approaches) for way in Direction}
            )
            for key, track in tracks.items()
        }
        passings = {
            route.id: passing
            for track in tracks.values()
            for route in self.through[track.section]
            if (passing := self._passing(name, spec, track, route))
        }
        if all(track.axis for track in tracks.values()):
            self.findings.extend(_idle_rows(name, spec, passings))
        return Crossing(
            id=name,
            spec=spec,
            column=_column(tracks) if spec.column is None else spec.column,
            tracks=tracks,
            passings=passings,
            unrouted={each.route.id: each for each in self._unrouted(name, spec, tracks)},
            approaches=approaches,
            diverted={
                row.section: parse_setting(row.unless_diverted_by)
                for row in spec.volno
                if row.unless_diverted_by
            },
        )

    def _unrouted(
        self, name: str, spec: CrossingSpec, tracks: dict[str, Track]
    ) -> Iterator[Passing]:
        """Lays the ways that only PN takes. No row of the table serves them."""
        for track in tracks.values():
            for way, facing in unrouted_ways(self.plan, track, self.through[track.section]):
                if passing := self._passing(name, replace(spec, routes=[]), track, way):
                    yield replace(passing, facing=facing)

    def _track(self, crossing: str, table: CrossingSpec, name: str, spec: TrackSpec) -> Track:
        section = self.plan.sections[spec.section]
        axis = {
            run: round(abs(table.km - run.km[0]) * 1000, 6)
            for run in section.runs
            if min(run.km) <= table.km < max(run.km)
        }
        if not axis:
            low, high = section.spec.km
            cause = msg(
                "km {km} is not inside section {section} (km {low} to {high})",
                km=table.km,
                section=section.id,
                low=low,
                high=high,
            )
            key = ("crossings", crossing, "tracks", name)
            self.findings.append(Finding(key, cause, msg("correct the km or the section")))
        beside = {way: _next_sections(axis, way) for way in Direction}
        sections = self.plan.sections
        runaway = {r.section: parse_setting(r.unless) if r.unless else None for r in spec.runaway}
        return Track(
            name=name,
            section=section.id,
            axis=axis,
            next_sections=beside,
            leaving={},
            departures=tuple(
                way
                for way in Direction
                if section.platform or any(sections[s].platform for s in beside[way.opposite])
            ),
            runaway={**runaway, section.id: None},
            cover=tuple(map(parse_setting, spec.cover)),
            exempt=spec.exempt,
        )

    def _passing(self, name: str, spec: CrossingSpec, track: Track, route: Route) -> Passing | None:
        at = next((n for n, run in enumerate(route.runs) if run in track.axis), None)
        if at is None:
            return None
        runs, over = route.runs[: at + 1], route.runs[at]
        offset, split = track.axis[over], route.sections.index(track.section) + 1
        fitting = [
            row
            for index, each in enumerate(spec.routes)
            if each.signal == route.signal and each.end in (None, route.end)
            if (row := self._row(spec, index, each, runs, offset))
        ]
        rows = tuple(row for row in fitting if row.spec.kind == route.kind)
        calling_on = next((row for row in fitting if row.spec.kind == "calling-on"), None)
        before, zone = route.sections[:split], _zone(spec, route, rows, over, offset)
        has_start = any(row.start for row in rows)
        front = self.plan.signals[route.signal].front
        watched = (front.section, *before) if front else before
        if calling_on and calling_on.start in watched:
            reach = SHUNTING_SPEED * KMH * spec.t_L
            reach = max(reach, calling_on.way[calling_on.start] + 2 * SLACK)
            watched = tuple(s for s in watched if s in _within(calling_on.way, reach))
        overlap = self.overlaps.get(over)
        return Passing(
            crossing=name,
            route=route,
            track=track,
            direction=over.direction,
            distance=sum(run.length for run in runs[:-1]) + offset,
            before=before,
            beyond=route.sections[split:],
            rear=overlap.rear if overlap and overlap.spans(spec, offset) else None,
            settings=tuple(
                way.setting
                for run, following in pairwise(runs)
                for way in run.exits
                if way.run is following and way.setting
            ),
            facing=tuple(facing_points(runs)),
            rows=rows,
            zone=zone,
            own_approach=tuple(s for s in before if s in zone or not has_start),
            calling_on=calling_on,
            least_calling_on_approach=watched,
        )

    def _row(
        self, table: CrossingSpec, index: int, spec: RouteRowSpec, runs: Sequence[Run], at: float
    ) -> Row | None:
        if spec.after:
            preceding = self.train_routes.get((spec.after, spec.signal))
            if preceding is None:
                return None
            runs = (*preceding.runs, *runs)
        way = _way_out(runs, at)
        if spec.approach_km is None:
            return Row(spec, index, way, None)
        return Row(spec, index, way, _within(way, approach_length(table, spec.approach_km))[-1])


def trace_back(runs: Sequence[Run], offset: float) -> Iterator[tuple[Run, float, float]]:
    """Follows the track back from a crossing along `runs`, then as the points normally lie.

    Each run comes with the metres from the crossing's axis to its near and its far end.
    """
    trail, seen = list(runs), set(runs)
    current, near, far = trail.pop(), 0.0, offset
    while True:
        yield current, round(near, 3), round(far, 3)
        if trail:
            current = trail.pop()
        else:
            exits = current.back.exits
            normal = [e for e in exits if e.setting and e.setting.position is Position.PLUS]
            if not exits or far > _FARTHEST or (current := (normal or exits)[0].run.back) in seen:
                return
            seen.add(current)
        near, far = far, far + current.length


def _way_out(runs: Sequence[Run], offset: float) -> dict[str, float]:
    way: dict[str, float] = {}
    for run, near, _ in trace_back(runs, offset):
        way.setdefault(run.section, near)
    return way


def _within(way: dict[str, float], length: float) -> tuple[str, ...]:
    return tuple(s for s, near in way.items() if near == 0 or near < length - SLACK)


def _zone(
    spec: CrossingSpec, route: Route, rows: tuple[Row, ...], over: Run, offset: float
) -> frozenset[str]:
    """The sections on every track towards the crossing, out to the table's start.

    On a track that no row covers, the longest approach of the others holds.
    """
    starts = [row.spec.approach_km for row in rows if row.spec.approach_km is not None]
    reach = max((approach_length(spec, km) for km in starts), default=route.speed * spec.t_L / 3.6)
    own = {s for row in rows if row.start for s in _within(row.way, row.way[row.start] + 1)}
    outside = {section for row in rows if row.start for section in row.way} - own
    zone, seen = {over.section}, {over.back}
    queue = [(offset, over.back.id, over.back)]
    while queue:
        distance, _, run = heappop(queue)
        for following, _ in run.exits if distance < reach - SLACK else ():
            if following not in seen and following.section not in outside:
                seen.add(following)
                zone.add(following.section)
                heappush(queue, (distance + following.length, following.id, following))
    return frozenset(zone | own)


def _approach(table: CrossingSpec, track: Track, spec: ApproachSpec) -> Approach:
    over = next((run for run in track.axis if run.direction is spec.direction), None)
    if over is None or spec.approach_km is None:
        return Approach(spec, (track.section,))
    way = _way_out([over], track.axis[over])
    return Approach(spec, _within(way, approach_length(table, spec.approach_km)))


def _leaving(track: Track, way: Direction, approaches: Sequence[Approach]) -> tuple[str, ...]:
    """The opposite approaches that a track runs into, and its runaway sections on the way there."""
    opposite = {s for a in approaches if a.spec.direction is way.opposite for s in a.sections[1:]}
    found: dict[str, None] = {}
    trail: list[tuple[Run, ...]] = [(run,) for run in track.axis if run.direction is way]
    while trail and opposite:
        path = trail.pop()
        if path[-1].section in opposite:
            found.update(dict.fromkeys(r.section for r in path if r.section != track.section))
        for following, _ in path[-1].exits:
            is_near = following.section in opposite or following.section in track.runaway
            if is_near and following not in path:
                trail.append((*path, following))
    return tuple(found)


def _next_sections(axis: dict[Run, float], direction: Direction) -> frozenset[str]:
    found: set[str] = set()
    trail = [run for run in axis if run.direction is direction]
    seen = set(trail)
    while trail:
        run = trail.pop()
        for following, _ in run.exits:
            if following.section != run.section:
                found.add(following.section)
            elif following not in seen:
                seen.add(following)
                trail.append(following)
    return frozenset(found)


def _column(tracks: dict[str, Track]) -> float:
    for track in tracks.values():
        for run, offset in track.axis.items():
            start, end = run.shape[0].x, run.shape[-1].x
            return round(start + (end - start) * offset / run.length)
    return 0


def _idle_rows(name: str, spec: CrossingSpec, passings: dict[str, Passing]) -> Iterator[Finding]:
    used = {row.index for p in passings.values() for row in (*p.rows, p.calling_on) if row}
    for index, row in enumerate(spec.routes):
        if index not in used:
            after = msg(" after one from {after}", after=row.after) if row.after else ""
            cause = msg(
                "no {kind} route from {signal}{after} leads over {name} as given",
                kind=row.kind,
                signal=row.signal,
                after=after,
                name=name,
            )
            fix = msg(
                "check `from` and `to`, and that `tracks` lists each track under the crossing"
            )
            yield Finding(("crossings", name, "routes", index), cause, fix)
