"""Reads an hJOP panel (.opnl) into plain values."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from jop.errors import InputError
from jop.importers.hjop import symbols
from jop.importers.hjop.ini import Group, read_groups
from jop.importers.hjop.symbols import Symbol
from jop.protocol.terms import Direction
from jop.station.grid import Spot

MAX_OBJECTS = 5_000
"""Of each kind."""
MAX_AREAS = 100

CONTROLS = {"R": "uncouplers", "Z": "locks", "PSt": "local control posts"}
"""The objects that a station has no counterpart of."""

_GRID = range(-999, 1000)


class Item(Struct, frozen=True, kw_only=True):
    name: str
    """That of its group in the file, such as `U3`."""
    block: int
    """Negative where it has none."""


class Piece(Item, frozen=True, kw_only=True):
    """A section or a part of one; or loose symbols."""

    cells: list[tuple[Spot, Symbol | None]]
    number: str = ""
    ends_routes: bool = False


class Switch(Item, frozen=True, kw_only=True):
    """Points or a derailer."""

    at: Spot
    symbol: Symbol
    piece: Piece | None
    plus_diverges: bool


class Mast(Item, frozen=True, kw_only=True):
    at: Spot
    direction: Direction
    main: bool
    area: int


class Road(Item, frozen=True, kw_only=True):
    cells: list[Spot]
    on_track: dict[Spot, Piece | None]


class Text(Item, frozen=True, kw_only=True):
    at: Spot
    text: str


class Area(NamedTuple):
    """A control area: one station of those on the panel."""

    name: str
    odd_westwards: bool
    office: Spot | None
    """The middle of its symbol."""


class Panel(Struct, frozen=True):
    version: str
    areas: list[Area]
    pieces: list[Piece]
    loose: list[Piece]
    switches: list[Switch]
    masts: list[Mast]
    roads: list[Road]
    texts: list[Text]
    labels: list[Text]
    arrows: list[Spot]
    controls: dict[str, list[Spot]]


def read_panel(path: Path) -> Panel:
    """Raises InputError."""
    return _Reader(path).read()


class _Reader:
    def __init__(self, path: Path) -> None:
        self.groups = read_groups(path)
        for name in "GP":
            if name.lower() not in self.groups:
                raise InputError.at(path, None, f"has no [{name}] group; is this an hJOP panel?")
        self.version = self.groups["g"].text("ver").replace(",", ".")
        if self.version not in symbols.BY_VERSION:
            known = ", ".join(symbols.BY_VERSION)
            raise self.groups["g"].error("ver", f'"{self.version[:20]}" is not one of {known}')
        self.symbols = symbols.BY_VERSION[self.version]
        self.pieces = [self._piece(group) for group in self._all("U")]

    def read(self) -> Panel:
        areas = self.groups["or"].values.values() if "or" in self.groups else ()
        if len(areas) > MAX_AREAS:
            raise self.groups["or"].error("areas", f"are more than {MAX_AREAS}")
        indexed = dict(enumerate(self.pieces))
        by_block = {piece.block: piece for piece in self.pieces if piece.block >= 0}
        crossed = by_block if self.version < "1.3" else indexed
        points = [(g, symbols.POINTS[g.number("S", among=range(4))]) for g in self._all("V")]
        derailers = [(group, symbols.DERAILER) for group in self._all("Vyk")]
        return Panel(
            version=self.version,
            areas=[_area(text) for _, text in areas],
            pieces=self.pieces,
            loose=[self._loose(group) for group in self._all("P")],
            switches=[_switch(group, symbol, indexed) for group, symbol in points + derailers],
            masts=[_mast(group) for group in self._all("N")],
            roads=[_road(group, crossed) for group in self._all("PRJ")],
            texts=[_text(group) for group in self._all("T")],
            labels=[_text(group) for group in self._all("TP")],
            arrows=[_at(group) for group in self._all("Uv")],
            controls={what: list(map(_at, self._all(key))) for key, what in CONTROLS.items()},
        )

    def _all(self, prefix: str) -> Iterator[Group]:
        counts = self.groups["p"]
        count = counts.number(prefix, 0, range(MAX_OBJECTS + 1))
        for name in (f"{prefix}{n}" for n in range(count)):
            if name.lower() not in self.groups:
                raise counts.error(prefix, f"is {count}, but [{name}] is missing")
            self.groups[name.lower()].name = name
            yield self.groups[name.lower()]

    def _piece(self, group: Group) -> Piece:
        cells = group.records("S", 3, 3, 2)
        return Piece(
            name=group.name,
            block=_block(group),
            cells=[(Spot(x, y), self.symbols.get(code)) for x, y, code in cells],
            number=group.text("N"),
            ends_routes=bool(_spots(group, "C")),
        )

    def _loose(self, group: Group) -> Piece:
        symbol = self.symbols.get(group.number("S"))
        cells = [(spot, symbol) for spot in _spots(group, "P")]
        return Piece(name=group.name, block=_block(group), cells=cells)


def _block(group: Group) -> int:
    return group.number("B", -1)


def _at(group: Group) -> Spot:
    return Spot(group.number("X", among=_GRID), group.number("Y", among=_GRID))


def _spots(group: Group, key: str) -> list[Spot]:
    return [Spot(*record) for record in group.records(key, 3, 3)]


def _area(text: str) -> Area:
    name, _, _, odd, _, _, _, _, x, y, *_ = (part.strip() for part in (text + ";" * 9).split(";"))
    placed = all(n.isdecimal() and len(n) <= 3 for n in (x, y))
    return Area(name, odd == "1", Spot(int(x) + 2, int(y) + 1) if placed else None)


def _switch(group: Group, symbol: Symbol, pieces: dict[int, Piece]) -> Switch:
    return Switch(
        name=group.name,
        block=_block(group),
        at=_at(group),
        symbol=symbol,
        piece=pieces.get(group.number("O", -1)),
        plus_diverges=group.number("P", 0, range(2)) == 1,
    )


def _mast(group: Group) -> Mast:
    code = group.number("S")
    if code not in (0, 1, 4, 5):
        raise group.error("S", f"{code} is not a signal's symbol (0, 1, 4 or 5)")
    return Mast(
        name=group.name,
        block=_block(group),
        at=_at(group),
        direction=Direction.S if code % 2 else Direction.L,
        main=code < 4,
        area=group.number("OR", 0),
    )


def _road(group: Group, pieces: dict[int, Piece]) -> Road:
    on_track = {Spot(x, y): pieces.get(piece) for x, y, piece in group.records("BP", 3, 3, 3)}
    return Road(name=group.name, block=_block(group), cells=_spots(group, "SP"), on_track=on_track)


def _text(group: Group) -> Text:
    return Text(name=group.name, block=_block(group), at=_at(group), text=group.text("T"))
