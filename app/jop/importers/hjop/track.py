"""Lays the track of the grid's cells, with its points, derailers and signals.

A curve is drawn straight from the middle of one edge to the middle of the other, which makes a
diagonal of a staircase. Points stand at the edge of their toe, so that their leg is a part of it.
On a panel a signal has a cell to itself; in a station it stands at a border between sections.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from jop.importers.hjop.cells import Grid, towards
from jop.importers.hjop.panel import Mast, Shape, Switch, Symbol
from jop.language import msg
from jop.protocol.terms import Direction, SignalType
from jop.station.format import DerailerSpec, PointsSpec, SignalSpec
from jop.station.grid import Spot, corners_of, crookedness, heading
from jop.station.grid_text import half_steps

_FARTHEST = 12
"""The half steps by which a signal inside a section may be moved to its end."""

Places = dict[tuple[Spot, Direction], Mast]


class Network:
    """Track as half steps between places, each step in a section."""

    def __init__(self) -> None:
        self.steps: dict[Spot, dict[Spot, str]] = defaultdict(dict)
        """From each place, the next places and the section on the way to each."""

    def lay(self, section: str, *corners: Spot) -> None:
        """Lays track, or gives track that is there to another section."""
        for one, other in pairwise(half_steps(list(corners))):
            self.steps[one][other] = self.steps[other][one] = section

    def lift(self, one: Spot, other: Spot) -> None:
        del self.steps[one][other], self.steps[other][one]

    def is_inside_section(self, spot: Spot) -> bool:
        """Whether it is on plain track with the same section on both sides."""
        sections = list(self.steps[spot].values())
        return len(sections) == 2 and sections[0] == sections[1]

    def paths(self) -> dict[str, list[tuple[Spot, ...]]]:
        """Each section's track as a few long paths, by their corners."""
        parts: dict[str, dict[Spot, list[Spot]]] = defaultdict(lambda: defaultdict(list))
        for spot in sorted(self.steps):
            for other, section in self.steps[spot].items():
                parts[section][spot].append(other)
        return {section: sorted(_trace(part)) for section, part in parts.items()}


def _trace(left: dict[Spot, list[Spot]]) -> Iterator[tuple[Spot, ...]]:
    """Makes paths of the steps in `left`, which it empties: from the ends, straight over forks."""
    forks = {spot for spot, others in left.items() if len(others) > 2}
    for start in sorted(left, key=lambda spot: (len(left[spot]) != 1, spot not in forks)):
        while left[start]:
            path = [start]
            while following := _following(path, left[path[-1]], path[-1] in forks):
                left[path[-1]].remove(following)
                left[following].remove(path[-1])
                path.append(following)
            yield corners_of(path if path[0] <= path[-1] else path[::-1])


def _following(path: list[Spot], choices: list[Spot], at_fork: bool) -> Spot | None:
    if at_fork and len(path) > 1:
        choices = [spot for spot in choices if heading(path[-1], spot) == heading(*path[-2:])]
    return choices[0] if choices else None


def lay_cells(grid: Grid) -> Network:
    """Lays the track of the cells, except through signals and on diverging legs."""
    network = Network()
    for spot, (symbol, section, _) in grid.cells.items():
        if section:
            for corners in _strokes(spot, symbol):
                network.lay(section, *corners)
    return network


def _strokes(spot: Spot, symbol: Symbol) -> list[tuple[Spot, Spot]]:
    first, *others = (towards(spot, edge) for edge in symbol.edges)
    if symbol.shape is Shape.DIAMOND:
        return [(first, other) for other in others]
    return [(first, others[0] if others else spot)]


def find_derailers(grid: Grid) -> dict[str, DerailerSpec]:
    return {
        grid.ids[cell.owner.name]: DerailerSpec(at=str(spot))
        for spot, cell in grid.cells.items()
        if cell.symbol.shape is Shape.DERAILER
    }


def lay_points(grid: Grid, network: Network) -> dict[str, PointsSpec]:
    """Adds the diverging legs. The signals' cells must have been laid."""
    switches = [
        (cell.owner, cell.section)
        for cell in grid.cells.values()
        if isinstance(cell.owner, Switch) and cell.symbol.shape is Shape.POINTS and cell.section
    ]
    blades = {}
    for switch, section in switches:
        toe, diverging = switch.symbol.edges[0], switch.symbol.edges[2]
        blade = towards(switch.at, toe) if _room_at_toe(grid, switch) else switch.at
        network.lay(section, blade, towards(switch.at, diverging))
        blades[switch.name] = blade
    for switch, section in switches:
        blade, leg = blades[switch.name], towards(switch.at, switch.symbol.edges[2])
        if blade != switch.at and not _take_toe(grid, network, switch, section):
            network.lift(blade, leg)
            network.lay(section, switch.at, leg)
            blades[switch.name] = switch.at
    return {grid.ids[s.name]: _spec(network, s, blades[s.name]) for s, _ in switches}


def _room_at_toe(grid: Grid, switch: Switch) -> bool:
    """Whether points can stand at their toe's edge: not at a track's end, nor as in a slip."""
    toe = switch.symbol.edges[0]
    other = grid.beyond(switch.at, toe)
    if other and other.symbol.shape is Shape.POINTS:
        return other.symbol.edges[0] == toe
    return other is not None


def _take_toe(grid: Grid, network: Network, switch: Switch, section: str) -> bool:
    """Gives the half step before the toe to the points' own section, if its own can spare it."""
    blade = towards(switch.at, switch.symbol.edges[0])
    before = _before_toe(network, switch, blade)
    if network.steps[blade][before] == section:
        return True
    cell = grid.cells.get(before)
    if (cell and cell.symbol.shape is not Shape.TRACK) or not network.is_inside_section(before):
        return False
    network.lay(section, blade, before)
    return True


def _before_toe(network: Network, switch: Switch, blade: Spot) -> Spot:
    side = -1 if switch.symbol.edges[0] == "W" else 1
    return next(spot for spot in network.steps[blade] if heading(blade, spot)[0] == side)


def _spec(network: Network, switch: Switch, blade: Spot) -> PointsSpec:
    """Describes the points. In a diagonal ladder the panel's straight leg may be the bent one."""
    toe = heading(blade, _before_toe(network, switch, blade))
    level, slanted = (heading(blade, towards(switch.at, e)) for e in switch.symbol.edges[1:])
    swapped = crookedness(toe, slanted) < crookedness(toe, level)
    is_plain = toe[0] * slanted[0] + toe[1] * slanted[1] < 0
    return PointsSpec(
        at=str(blade),
        plus="diverging" if switch.plus_diverges != swapped else "straight",
        toe=None if is_plain else "left" if toe[0] < 0 else "right",
    )


def lay_signals(grid: Grid, network: Network) -> Places:
    """Lays the track through the signals' cells. Signals side by side share one border."""
    places: Places = {}
    for row in _rows(grid):
        first, last = row[0].at, row[-1].at
        middle = Spot((first.x + last.x) / 2, first.y)
        for spot, edge in ((first, "W"), (last, "E")):
            if (cell := grid.beyond(spot, edge)) and cell.section:
                network.lay(cell.section, middle, towards(spot, edge))
        for mast in sorted(row, key=lambda mast: not mast.main):
            if not network.steps[middle]:
                grid.notes.leave_out(
                    msg("signal {name}, which is not on a track", name=grid.ids[mast.name])
                )
            elif places.setdefault((middle, mast.direction), mast) is not mast:
                grid.notes.leave_out(
                    msg("signal {name}, right beside one like it", name=grid.ids[mast.name])
                )
    return places


def _rows(grid: Grid) -> Iterator[list[Mast]]:
    masts = {spot: cell.owner for spot, cell in grid.cells.items() if isinstance(cell.owner, Mast)}
    for spot in masts:
        if towards(spot, "W", 1) not in masts:
            row = [masts[spot]]
            while mast := masts.get(towards(row[-1].at, "E", 1)):
                row.append(mast)
            yield row


def settle_signals(grid: Grid, network: Network, places: Places) -> dict[str, SignalSpec]:
    """Puts signals at borders: one inside a section moves to a near end, or else divides it."""
    signals = {}
    for (spot, direction), mast in list(places.items()):
        name, ahead = grid.ids[mast.name], "E" if direction is Direction.L else "W"
        if network.is_inside_section(spot):
            ends = (_end(grid, network, places, spot, e) for e in sorted("WE", key=ahead.__ne__))
            if end := next((e for e in ends if e and (e, direction) not in places), None):
                grid.notes.assume(
                    msg("moved from {spot} to the end of its section", spot=spot), "signals", name
                )
                places[end, direction] = places.pop((spot, direction))
                spot = end
            else:
                part = f"{network.steps[spot][towards(spot, ahead)]}/{name}"[-60:]
                _divide(network, places, spot, ahead, part)
                grid.notes.assume(msg("divided off by signal {name}", name=name), "sections", part)
        kind = SignalType.MAIN if mast.main else SignalType.SHUNT
        signals[name] = SignalSpec(at=str(spot), direction=direction, type=kind)
    return signals


def _has_signal(places: Places, spot: Spot) -> bool:
    return any((spot, direction) in places for direction in Direction)


def _end(grid: Grid, network: Network, places: Places, spot: Spot, edge: str) -> Spot | None:
    """Where the section ends on that side, if only plain level track leads there."""
    for _ in range(_FARTHEST):
        spot = towards(spot, edge)
        cell = grid.cells.get(spot)
        if cell and cell.symbol.shape in (Shape.POINTS, Shape.DERAILER):
            break
        if any(other.y != spot.y for other in network.steps[spot]):
            break
        if not network.is_inside_section(spot):
            return spot
        if _has_signal(places, spot):
            break
    return None


def _divide(network: Network, places: Places, signal: Spot, ahead: str, part: str) -> None:
    """Makes a new section of all that lies behind the signal, as far as the next ones."""
    first = towards(signal, ahead)
    section, pending = network.steps[signal][first], [(signal, first)]
    while pending:
        start, end = pending.pop()
        if network.steps[start][end] == section and end != signal:
            network.lay(part, start, end)
            if not _has_signal(places, end):
                pending += ((end, other) for other in network.steps[end])
