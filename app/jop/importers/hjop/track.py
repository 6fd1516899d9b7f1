"""Lays the track of the grid's cells, with its points and derailers.

A curve is drawn straight from the middle of one edge to the middle of the other, which makes a
diagonal of a staircase. Points stand at the edge of their toe, so that their leg is a part of it.
"""

from jop.importers.hjop.cells import Grid, towards
from jop.importers.hjop.network import Network
from jop.importers.hjop.panel import Switch
from jop.importers.hjop.symbols import Shape, Symbol
from jop.station.format import DerailerSpec, PointsSpec
from jop.station.grid import Spot, crookedness, heading


def lay_cells(grid: Grid) -> Network:
    """All but the signals' cells and the diverging legs."""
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


def derailers(grid: Grid) -> dict[str, DerailerSpec]:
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
    """Not at the end of the track, nor toe to toe as in a slip."""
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
    """The leg that is straight on the panel may be the bent one in a diagonal ladder."""
    toe = heading(blade, _before_toe(network, switch, blade))
    level, slanted = (heading(blade, towards(switch.at, e)) for e in switch.symbol.edges[1:])
    swapped = crookedness(toe, slanted) < crookedness(toe, level)
    is_plain = toe[0] * slanted[0] + toe[1] * slanted[1] < 0
    return PointsSpec(
        at=str(blade),
        plus="diverging" if switch.plus_diverges != swapped else "straight",
        toe=None if is_plain else "left" if toe[0] < 0 else "right",
    )
