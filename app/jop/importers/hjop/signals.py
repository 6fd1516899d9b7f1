"""Puts the signals at borders between sections. On a panel each has a cell to itself."""

from collections.abc import Iterator

from jop.importers.hjop.cells import Grid, towards
from jop.importers.hjop.network import Network
from jop.importers.hjop.panel import Mast
from jop.importers.hjop.symbols import Shape
from jop.protocol.terms import Direction, SignalType
from jop.station.format import SignalSpec
from jop.station.grid import Spot

_FARTHEST = 12
"""The half steps by which a signal inside a section may be moved to its end."""

Places = dict[tuple[Spot, Direction], Mast]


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
                grid.notes.leave_out(f"signal {grid.ids[mast.name]}, which is not on a track")
            elif places.setdefault((middle, mast.direction), mast) is not mast:
                grid.notes.leave_out(f"signal {grid.ids[mast.name]}, right beside one like it")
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
    """A signal inside a section moves to its end if that is near, or else divides it."""
    signals = {}
    for (spot, direction), mast in list(places.items()):
        name, ahead = grid.ids[mast.name], "E" if direction is Direction.L else "W"
        if network.is_inside_section(spot):
            ends = (_end(grid, network, places, spot, e) for e in sorted("WE", key=ahead.__ne__))
            if end := next((e for e in ends if e and (e, direction) not in places), None):
                grid.notes.assume(f"moved from {spot} to the end of its section", "signals", name)
                places[end, direction] = places.pop((spot, direction))
                spot = end
            else:
                part = f"{network.steps[spot][towards(spot, ahead)]}/{name}"[-60:]
                _divide(network, places, spot, ahead, part)
                grid.notes.assume(f"divided off by signal {name}", "sections", part)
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
