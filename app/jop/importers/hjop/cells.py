"""Fills a grid with the panel's cells, and gives objects their ids and track its sections."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from jop.importers.hjop.notes import Notes, in_brief
from jop.importers.hjop.panel import LEVEL, SIGNAL, Item, Mast, Panel, Piece, Shape, Switch, Symbol
from jop.language import msg
from jop.station.format import PlatformSpec
from jop.station.grid import Spot

_COMPASS = {"W": (-1, 0), "E": (1, 0), "N": (0, -1), "S": (0, 1)}
_OPPOSITE = dict(zip("WENS", "EWSN", strict=True))


class Cell(NamedTuple):
    symbol: Symbol
    section: str | None
    owner: Item


def towards(spot: Spot, edge: str, cells: float = 0.5) -> Spot:
    """The place so many cells in the direction of an edge; by default the middle of that edge."""
    dx, dy = _COMPASS[edge]
    return Spot(spot.x + dx * cells, spot.y + dy * cells)


class Grid:
    """The panel's cells of track and platform, less what cannot be imported."""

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
        """The sections most of whose cells are drawn as undetected. An uncoupler's is not."""
        votes = Counter[str]()
        for symbol, section, _ in self.cells.values():
            if section and symbol.shape in (Shape.TRACK, Shape.DIAMOND):
                votes[section] += 1 if symbol.detected else -1
        return {section for section, balance in votes.items() if balance < 0}

    def _fill(self, panel: Panel) -> None:
        self._fill_symbols(panel)
        for road in panel.roads:
            for spot, piece in road.on_track.items():
                self.cells.setdefault(spot, Cell(LEVEL, self.section_of(piece), road))
        for switch in panel.switches:
            self._own(switch, Cell(switch.symbol, self.section_of(switch.piece), switch))
        for mast in panel.masts:
            self._own(mast, Cell(SIGNAL, None, mast))

    def _fill_symbols(self, panel: Panel) -> None:
        skipped: dict[str, list[Spot]] = defaultdict(list)
        for piece in (*panel.pieces, *panel.loose):
            section = self.ids.get(piece.name)
            for spot, symbol in piece.cells:
                if symbol and symbol.shape is Shape.PLATFORM:
                    self.platforms.add(spot)
                elif not symbol or not (section or symbol.shape is Shape.BUFFER):
                    skipped[msg("indicators, decoration and unknown symbols at")].append(spot)
                elif self.cells.setdefault(spot, Cell(symbol, section, piece))[0] != symbol:
                    skipped[msg("the second of two symbols in one cell at")].append(spot)
        for what, spots in skipped.items():
            self.notes.leave_out_all(what, spots)

    def _own(self, item: Switch | Mast, cell: Cell) -> None:
        there = self.cells.get(item.at)
        if there and isinstance(there.owner, Switch | Mast):
            self.notes.leave_out(
                msg(
                    "[{item}], which shares a cell with [{owner}]",
                    item=item.name,
                    owner=there.owner.name,
                )
            )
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
        self.notes.leave_out_all(msg("half a diamond at"), lone)
        for spot in lone:
            del self.cells[spot]

    def _drop_bare_buffers(self) -> None:
        """Drops buffer stops with no block that stand alone or right behind a signal."""
        for spot, (symbol, _, owner) in list(self.cells.items()):
            if symbol.shape is Shape.BUFFER and (owner.block < 0 or owner.name not in self.ids):
                other = self.beyond(spot, symbol.edges)
                if other is None or other.symbol is SIGNAL:
                    del self.cells[spot]
                else:
                    self.cells[spot] = Cell(symbol, None, owner)

    def _adopt_orphans(self) -> None:
        """Puts track that names no section into a neighbour's, or else into one of its own."""
        for spot, (symbol, section, owner) in self.cells.items():
            if section is None and symbol is not SIGNAL:
                others = (self.beyond(spot, edge) for edge in symbol.edges)
                section = next((c.section for c in others if c and c.section), f"{owner.name}K")
                self.cells[spot] = Cell(symbol, section, owner)
                if symbol.shape is not Shape.BUFFER:
                    self.notes.assume(
                        msg("[{owner}] lies in it", owner=owner.name), "sections", section
                    )

    def _warn_of_blind_ends(self) -> None:
        blind = in_brief(
            spot
            for spot, cell in self.cells.items()
            for edge in cell.symbol.edges
            if towards(spot, edge, 1) in self.cells and not self.beyond(spot, edge)
        )
        if blind:
            self.notes.warn(
                msg("track ends against a cell that does not continue it, at {blind}", blind=blind)
            )


def _ids(panel: Panel, notes: Notes) -> dict[str, str]:
    """The id of each object: its block number if it has one to itself, or else its group's name.

    The pieces of a section share their block number.
    """
    ids, used, nameless = {}, set[int](), []
    for item in (*panel.pieces, *panel.switches, *panel.masts, *panel.roads):
        has_own = item.block >= 0 and (isinstance(item, Piece) or item.block not in used)
        ids[item.name] = str(item.block) if has_own else item.name
        used.add(item.block)
        if not has_own and not (isinstance(item, Piece) and len(item.cells) < 2):
            nameless.append(item.name)
    if nameless:
        notes.assume(
            msg(
                "the ids of objects with no block number of their own: {names}",
                names=in_brief(nameless),
            )
        )
    return ids


def find_platforms(grid: Grid, tracks: set[str]) -> dict[str, PlatformSpec]:
    """Makes a platform of each rectangle of platform cells, and numbers them from 1."""
    found: dict[str, PlatformSpec] = {}
    for first, last in _rectangles(grid.platforms - grid.cells.keys()):
        columns = range(int(first.x), int(last.x) + 1)
        edges = (grid.cells.get(Spot(x, y)) for y in (first.y - 1, last.y + 1) for x in columns)
        beside = dict.fromkeys(cell.section for cell in edges if cell and cell.section in tracks)
        spec = PlatformSpec(area=f"{first} {last}", sections=list(map(str, beside)), label="")
        found[str(len(found) + 1)] = spec
    return found


def _rectangles(cells: set[Spot]) -> Iterator[tuple[Spot, Spot]]:
    strips: dict[Spot, float] = {}
    for spot in sorted(cells):
        if towards(spot, "W", 1) not in cells:
            last = spot
            while towards(last, "E", 1) in cells:
                last = towards(last, "E", 1)
            strips[spot] = last.x
    for first, right in strips.items():
        if strips.get(towards(first, "N", 1)) != right:
            bottom = first
            while strips.get(towards(bottom, "S", 1)) == right:
                bottom = towards(bottom, "S", 1)
            yield first, Spot(right, bottom.y)
