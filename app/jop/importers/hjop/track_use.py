"""Works out what the track is used for, which a panel does not say.

It finds the open lines, the sidings, and the sections on which shunting routes end.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field

from jop.importers.hjop.cells import Grid
from jop.importers.hjop.panel import Mast, Panel, Shape
from jop.protocol.terms import RouteKind, SignalType
from jop.station.format import RouteSpec
from jop.station.grid import Spot
from jop.station.grid_text import half_steps
from jop.station.model import Plan, Route, Run, Section, Signal, Station

_ARROW_ROWS = 4
"""How far from its track the arrow of a line's direction stands."""


@dataclass
class OpenLine:
    sections: set[str]
    entries: list[Signal]
    """The signals that lead from it into a station."""
    areas: list[int]
    """The control areas of those signals."""
    end: Spot | None
    """Where it leaves the panel."""


@dataclass(eq=False)
class _Zone:
    """Sections with no signal between them."""

    sections: set[str]
    exits: list[Signal] = field(default_factory=list)
    """The signals that face a movement leaving it."""


def find_lines(panel: Panel, grid: Grid, plan: Plan) -> list[OpenLine]:
    return _Survey(panel, grid, plan).lines()


def _groups(names: Iterable[str], joined: Callable[[str], Iterable[str]]) -> Iterator[set[str]]:
    seen: set[str] = set()
    for name in names:
        if name not in seen:
            group, pending = {name}, [name]
            while pending:
                new = set(joined(pending.pop())) - group
                group |= new
                pending += new
            seen |= group
            yield group


class _Survey:
    """Divides the plan into zones, and judges which of them are open line."""

    def __init__(self, panel: Panel, grid: Grid, plan: Plan) -> None:
        self.plan = plan
        self.masts: dict[str, Mast] = {grid.ids[mast.name]: mast for mast in panel.masts}
        self.marked = {grid.section_of(piece) for piece in panel.pieces if piece.ends_routes}
        self.buffers = {spot for spot, c in grid.cells.items() if c.symbol.shape is Shape.BUFFER}
        self.by_arrow = {
            Spot(x + across, y + down)
            for x, y in panel.arrows
            for across in range(-1, 3)
            for down in range(-_ARROW_ROWS, _ARROW_ROWS + 1)
        }
        self.switched = {section for points in plan.points.values() for section in points.sections}
        self.zones = [_Zone(group) for group in _groups(plan.sections, self._unsignalled)]
        self.zone_of = {section: zone for zone in self.zones for section in zone.sections}
        for signal in plan.signals.values():
            if signal.front:
                self.zone_of[signal.front.section].exits.append(signal)

    def lines(self) -> list[OpenLine]:
        zones = {zone for zone in self.zones if self._is_line(zone)}
        self._add_blocks(zones)
        members = {section for zone in zones for section in zone.sections}
        groups = _groups(
            (name for name in self.plan.sections if name in members),
            lambda name: (s for s in self._neighbours(name) if s in members),
        )
        return [self._line(group) for group in groups]

    def _runs(self, sections: Iterable[str]) -> Iterator[Run]:
        return (run for name in sorted(sections) for run in self.plan.sections[name].runs)

    def _neighbours(self, section: str) -> set[str]:
        return {way.run.section for run in self._runs([section]) for way in run.exits} - {section}

    def _unsignalled(self, section: str) -> Iterator[str]:
        for run in self._runs([section]):
            yield from (on.section for on, _ in run.exits if not (run.signal or on.back.signal))

    def _open_ends(self, sections: Iterable[str]) -> list[Run]:
        ends = (run for run in self._runs(sections) if not run.exits and not run.signal)
        return [run for run in ends if run.shape[-1] not in self.buffers]

    def _is_numbered(self, zone: _Zone) -> bool:
        return any(self.plan.sections[name].spec.number for name in zone.sections)

    def _is_line(self, zone: _Zone) -> bool:
        """Whether the zone leads to main signals of two areas, or of one and looks like a line."""
        areas = {self.masts[signal.id].area for signal in zone.exits if signal.is_main}
        if len(areas) != 1:
            return bool(areas)
        spots = (spot for run in self._runs(zone.sections) for spot in half_steps(list(run.shape)))
        signs = (
            not self._is_numbered(zone),
            bool(self._open_ends(zone.sections)),
            not self.by_arrow.isdisjoint(spots),
            all(signal.is_main for signal in zone.exits),
        )
        return sum(signs) > 2

    def _add_blocks(self, lines: set[_Zone]) -> None:
        """Adds the plain track between block signals."""
        pending = list(lines)
        while pending:
            for name in (n for own in pending.pop().sections for n in self._neighbours(own)):
                zone = self.zone_of[name]
                if zone not in lines and self._is_block(zone):
                    lines.add(zone)
                    pending.append(zone)

    def _is_block(self, zone: _Zone) -> bool:
        return (
            bool(zone.exits)
            and all(signal.is_main for signal in zone.exits)
            and not self._is_numbered(zone)
            and zone.sections.isdisjoint(self.switched)
            and zone.sections.isdisjoint(self.marked)
        )

    def _line(self, sections: set[str]) -> OpenLine:
        zones = dict.fromkeys(self.zone_of[name] for name in sorted(sections))
        signals = [signal for zone in zones for signal in zone.exits if signal.is_main]
        entries = [s for s in signals if s.behind and s.behind.section not in sections]
        ends = self._open_ends(sections) if len(entries) < 2 else []
        x, y = signals[0].at
        end = max(ends, key=lambda r: abs(r.shape[-1].x - x) + abs(r.shape[-1].y - y), default=None)
        kept = {run.section for run in (end, *(signal.front for signal in signals)) if run}
        return OpenLine(
            sections=self._without_stubs(sections, kept) if end or len(entries) > 1 else sections,
            entries=entries,
            areas=[self.masts[signal.id].area for signal in entries],
            end=end.shape[-1] if end else None,
        )

    def _without_stubs(self, sections: set[str], kept: set[str]) -> set[str]:
        """The line's sections without the sidings that branch off it."""
        links = {name: self._neighbours(name) & sections for name in sections}
        pending = list(sections)
        while pending:
            name = pending.pop()
            if name in links and name not in kept and len(links[name]) < 2:
                for other in links.pop(name):
                    links[other].discard(name)
                    pending.append(other)
        return set(links)


def sort_tracks(station: Station, marked: Collection[str]) -> tuple[set[str], list[RouteSpec]]:
    """The sidings, and the train routes to forbid because they lead into a stub.

    `station` has no sidings yet, so that it has every train route that the track allows.
    `marked` are the sections on which the panel lets a route end.
    """
    fronts = [(s.front.section, s.is_main) for s in station.signals.values() if s.front]
    running = {section for section, is_main in fronts if is_main}
    guarded = {section for section, is_main in fronts if not is_main}

    def doubts(route: Route) -> int:
        """Counts against a route its numbered tracks with no main signal, and an unfit end."""
        end = station.sections[route.end]
        is_terminus = (
            end.id in marked and end.spec.detected and (end.platform or end.id not in guarded)
        )
        ahead = station.signals.get(route.next_signal or "")
        ends_well = route.line or (ahead and ahead.is_main) or end.id in running or is_terminus
        passed = (station.sections[name] for name in route.sections[:-1] if name not in running)
        bad_end = 0 if ends_well else 1 if end.id in marked else 100
        return sum(bool(section.spec.number) for section in passed) + bad_end

    routes = [route for route in station.routes.values() if route.kind is RouteKind.TRAIN]
    # However doubtful, some route must lead to each main signal and some route on from it.
    best = [min(rivals, key=doubts) for rivals in _by_main_signal(station, routes)]
    wanted = [route for route in routes if not doubts(route)] + best
    used = running | {section for route in wanted for section in route.sections}
    sidings = {s.id for s in station.sections.values() if s.id not in used and not s.spec.line}
    return sidings, _stubs(routes, wanted, sidings)


def _by_main_signal(station: Station, routes: list[Route]) -> list[list[Route]]:
    """The routes from each main signal, and those to each."""
    groups: dict[tuple[str, str], list[Route]] = defaultdict(list)
    for route in routes:
        groups["from", route.signal].append(route)
        if route.next_signal and station.signals[route.next_signal].is_main:
            groups["to", route.next_signal].append(route)
    return list(groups.values())


def _stubs(routes: list[Route], wanted: list[Route], sidings: set[str]) -> list[RouteSpec]:
    """Forbids the unwanted routes to a dead end that no siding rules out already."""
    ends = {(route.signal, route.end) for route in wanted}
    stubs = dict.fromkeys(
        (route.signal, route.end)
        for route in routes
        if (route.signal, route.end) not in ends and sidings.isdisjoint(route.sections)
        if not route.runs[-1].exits
    )
    return [RouteSpec(kind=RouteKind.TRAIN, signal=s, end=e, forbid=True) for s, e in stubs]


def route_ends(plan: Plan, marked: Collection[str]) -> set[str]:
    """The marked sections that a shunting route would otherwise run through.

    On a section that is nothing but points, the mark chooses between variants and ends no route.
    """
    switched = {name for p in plan.points.values() if not p.derailer for name in p.sections}
    return {
        section.id
        for section in plan.sections.values()
        if section.id in marked and not section.spec.line and _is_open(plan, section)
        if section.id not in switched or section.spec.number or any(r.signal for r in section.runs)
    }


def _is_open(plan: Plan, section: Section) -> bool:
    """Whether there is a way out with no signal or station limit to stop a movement."""
    for run in section.runs:
        for following, _ in () if run.signal else run.exits:
            back = plan.signals.get(following.back.signal or "")
            if following.section != section.id and not (
                back and back.spec.type is SignalType.ENTRY
            ):
                return True
    return False
