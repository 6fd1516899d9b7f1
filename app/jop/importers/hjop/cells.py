"""Fills the panel's grid, gives every object its id and every cell of track its section."""

from collections import Counter, defaultdict
from typing import NamedTuple

from jop.importers.hjop import symbols
from jop.importers.hjop.notes import Notes, in_brief
from jop.importers.hjop.panel import Item, Mast, Panel, Piece, Switch
from jop.importers.hjop.symbols import Shape, Symbol
from jop.station.grid import Spot

_COMPASS = {"W": (-1, 0), "E": (1, 0), "N": (0, -1), "S": (0, 1)}
_OPPOSITE = dict(zip("WENS", "EWSN", strict=True))


class Cell(NamedTuple):
    symbol: Symbol
    section: str | None
    owner: Item


def towards(spot: Spot, edge: str, cells: float = 0.5) -> Spot:
    """By default the middle of that edge of the cell."""
    dx, dy = _COMPASS[edge]
    return Spot(spot.x + dx * cells, spot.y + dy * cells)


class Grid:
    def __init__(self, panel: Panel, notes: Notes) -> None:
        self.notes = notes
        self.ids = _ids(panel, notes)
        self.cells: dict[Spot, Cell] = {}
        self.platforms: set[Spot] = set()
        self._fill(panel)
        self._drop_lone_halves()
        self._drop_bare_buffers()
        self._adopt_orphans()
        self._warn_of_blind_ends()

    def beyond(self, spot: Spot, edge: str) -> Cell | None:
        """The cell in which track goes on across an edge."""
        cell = self.cells.get(towards(spot, edge, 1))
        return cell if cell and _OPPOSITE[edge] in cell.symbol.edges else None

    def section_of(self, piece: Piece | None) -> str | None:
        return self.ids[piece.name] if piece else None

    def undetected(self) -> set[str]:
        """The sections that are mostly drawn so; an uncoupler's cell never is."""
        votes = Counter[str]()
        for symbol, section, _ in self.cells.values():
            if section and symbol.shape in (Shape.TRACK, Shape.DIAMOND):
                votes[section] += 1 if symbol.detected else -1
        return {section for section, balance in votes.items() if balance < 0}

    def _fill(self, panel: Panel) -> None:
        self._fill_symbols(panel)
        for road in panel.roads:
            for spot, piece in road.on_track.items():
                self.cells.setdefault(spot, Cell(symbols.LEVEL, self.section_of(piece), road))
        for switch in panel.switches:
            self._own(switch, Cell(switch.symbol, self.section_of(switch.piece), switch))
        for mast in panel.masts:
            self._own(mast, Cell(symbols.SIGNAL, None, mast))

    def _fill_symbols(self, panel: Panel) -> None:
        skipped: dict[str, list[Spot]] = defaultdict(list)
        for piece in (*panel.pieces, *panel.loose):
            section = self.ids.get(piece.name)
            for spot, symbol in piece.cells:
                if symbol and symbol.shape is Shape.PLATFORM:
                    self.platforms.add(spot)
                elif not symbol or not (section or symbol.shape is Shape.BUFFER):
                    skipped["indicators, decoration and unknown symbols at"].append(spot)
                elif self.cells.setdefault(spot, Cell(symbol, section, piece))[0] != symbol:
                    skipped["the second of two symbols in one cell at"].append(spot)
        for what, spots in skipped.items():
            self.notes.leave_out_all(what, spots)

    def _own(self, item: Switch | Mast, cell: Cell) -> None:
        there = self.cells.get(item.at)
        if there and isinstance(there.owner, Switch | Mast):
            self.notes.leave_out(f"[{item.name}], which shares a cell with [{there.owner.name}]")
        else:
            self.cells[item.at] = cell

    def _drop_lone_halves(self) -> None:
        def is_lone(spot: Spot, symbol: Symbol) -> bool:
            other = self.beyond(spot, symbol.edges[0])
            shared = (Shape.DIAMOND, _OPPOSITE[symbol.edges[0]])
            return not other or (other.symbol.shape, other.symbol.edges[0]) != shared

        lone = [
            spot
            for spot, (symbol, _, _) in self.cells.items()
            if symbol.shape is Shape.DIAMOND and is_lone(spot, symbol)
        ]
        self.notes.leave_out_all("half a diamond at", lone)
        for spot in lone:
            del self.cells[spot]

    def _drop_bare_buffers(self) -> None:
        """A buffer stop with no block is no track by itself, nor right behind a signal."""
        for spot, (symbol, _, owner) in list(self.cells.items()):
            if symbol.shape is Shape.BUFFER and (owner.block < 0 or owner.name not in self.ids):
                other = self.beyond(spot, symbol.edges)
                if other is None or other.symbol is symbols.SIGNAL:
                    del self.cells[spot]
                else:
                    self.cells[spot] = Cell(symbol, None, owner)

    def _adopt_orphans(self) -> None:
        """Track that names no section joins that of a neighbour, or else forms its own."""
        for spot, (symbol, section, owner) in self.cells.items():
            if section is None and symbol is not symbols.SIGNAL:
                others = (self.beyond(spot, edge) for edge in symbol.edges)
                section = next((c.section for c in others if c and c.section), f"{owner.name}K")
                self.cells[spot] = Cell(symbol, section, owner)
                if symbol.shape is not Shape.BUFFER:
                    self.notes.assume(f"[{owner.name}] lies in it", "sections", section)

    def _warn_of_blind_ends(self) -> None:
        blind = in_brief(
            spot
            for spot, cell in self.cells.items()
            for edge in cell.symbol.edges
            if towards(spot, edge, 1) in self.cells and not self.beyond(spot, edge)
        )
        if blind:
            self.notes.warn(f"track ends against a cell that does not continue it, at {blind}")


def _ids(panel: Panel, notes: Notes) -> dict[str, str]:
    """By object. Its block number if it has one to itself; pieces of a section share theirs."""
    ids, used, nameless = {}, set[int](), []
    for item in (*panel.pieces, *panel.switches, *panel.masts, *panel.roads):
        has_own = item.block >= 0 and (isinstance(item, Piece) or item.block not in used)
        ids[item.name] = str(item.block) if has_own else item.name
        used.add(item.block)
        if not has_own and not (isinstance(item, Piece) and len(item.cells) < 2):
            nameless.append(item.name)
    if nameless:
        notes.assume(f"the ids of objects with no block number of their own: {in_brief(nameless)}")
    return ids
