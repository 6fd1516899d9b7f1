"""Works out which sections are the open line, of which a panel says nothing."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from jop.importers.hjop.cells import Grid
from jop.importers.hjop.panel import Mast, Panel
from jop.importers.hjop.symbols import Shape
from jop.station.grid import Spot, half_steps
from jop.station.model import Plan, Run, Signal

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
        """A line leads to a main signal. It joins two areas, or else most signs speak for it."""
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
        """Sidings that branch off the line are no part of it."""
        links = {name: self._neighbours(name) & sections for name in sections}
        pending = list(sections)
        while pending:
            name = pending.pop()
            if name in links and name not in kept and len(links[name]) < 2:
                for other in links.pop(name):
                    links[other].discard(name)
                    pending.append(other)
        return set(links)
