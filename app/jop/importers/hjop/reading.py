"""Reads an hJOP panel (.opnl): first its INI groups, then the objects that they describe."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from jop.errors import InputError
from jop.importers.hjop.panel import (
    DERAILER,
    POINTS,
    Area,
    Mast,
    Panel,
    Piece,
    Road,
    Shape,
    Switch,
    Symbol,
    Text,
)
from jop.language import msg, template
from jop.protocol.terms import Direction
from jop.station.grid import Spot
from jop.text import read_text

MAX_BYTES = 1024 * 1024
MAX_OBJECTS = 5_000
"""The most objects of one kind."""
MAX_AREAS = 100

CONTROLS = {
    "R": template("uncouplers"),
    "Z": template("locks"),
    "PSt": template("local control posts"),
}
"""The objects that a station has no counterpart of."""

_GRID = range(-999, 1000)
_INTEGER = re.compile(r"[-+]?[0-9]{1,10}")


_TRACKS = ("WE", "NS", "ES", "WN", "WS", "EN")
_DIAMONDS = ("SWE", "NWE", "WNS", "ENS")


def _series(first: int, shape: Shape, *edges: str, detected: bool = True) -> dict[int, Symbol]:
    return {first + n: Symbol(shape, each, detected) for n, each in enumerate(edges)}


_OLD = {
    **_series(12, Shape.TRACK, *_TRACKS),
    **_series(18, Shape.TRACK, *_TRACKS, detected=False),
    **_series(30, Shape.BUFFER, "E", "W"),
    **_series(32, Shape.PLATFORM, "", "", ""),
    **_series(58, Shape.DIAMOND, *_DIAMONDS[:2]),
}
_NEW = {
    **_series(24, Shape.TRACK, *_TRACKS),
    **_series(30, Shape.DIAMOND, *_DIAMONDS),
    **_series(34, Shape.TRACK, *_TRACKS, detected=False),
    **_series(40, Shape.DIAMOND, *_DIAMONDS, detected=False),
    **_series(44, Shape.BUFFER, "E", "W"),
    **_series(59, Shape.PLATFORM, "", "", ""),
}

BY_VERSION = {"1.1": _OLD, "1.2": _OLD, "1.3": _OLD, "2.0": _NEW}
"""What the symbol codes mean in each version of the format. Version 2.0 renumbered them."""


@dataclass
class Group:
    """The values under one `[name]`, each with its line. Keys match in any letter case."""

    path: Path
    name: str
    line: int
    values: dict[str, tuple[int, str]] = field(default_factory=dict)

    def error(self, key: str, cause: str) -> InputError:
        line, _ = self.values.get(key.lower(), (self.line, ""))
        return InputError.at(self.path, line, f"[{self.name}] {key}: {cause}")

    def text(self, key: str) -> str:
        return self.values.get(key.lower(), (0, ""))[1]

    def number(self, key: str, default: int | None = None, among: range | None = None) -> int:
        text = self.text(key)
        if not text and default is not None:
            return default
        if not _INTEGER.fullmatch(text):
            raise self.error(
                key,
                msg('"{text}" is not a whole number', text=text[:20])
                if text
                else msg("is missing"),
            )
        if among and int(text) not in among:
            raise self.error(
                key,
                msg(
                    "{text} is not from {least} to {most}",
                    text=text,
                    least=among[0],
                    most=among[-1],
                ),
            )
        return int(text)

    def records(self, key: str, *widths: int) -> list[tuple[int, ...]]:
        """Reads a value as records of fixed-width numbers, with nothing between them."""
        text, size = self.text(key), sum(widths)
        record = re.compile("".join(f"([0-9]{{{n}}}|[0]*-[0-9]+)" for n in widths))
        found = [record.fullmatch(text, n, n + size) for n in range(0, len(text), size)]
        if len(text) % size or not all(found):
            raise self.error(key, msg("is not a list of records of {size} digits each", size=size))
        return [tuple(map(_signed, match.groups())) for match in found if match]


def _signed(digits: str) -> int:
    """Reads a number that hJOP has padded with zeros, perhaps on both sides of its sign."""
    return int(digits[max(digits.find("-"), 0) :])


def read_groups(path: Path) -> dict[str, Group]:
    """The groups by name in lower case. Of a repeated group or key the first counts, as in hJOP."""
    groups: dict[str, Group] = {}
    group = None
    for number, raw in enumerate(read_text(path, MAX_BYTES).split("\n"), 1):
        line = "".join(filter(str.isprintable, " ".join(raw.split())))
        key, equals, value = (part.strip() for part in line.partition("="))
        if line.startswith("[") and line.endswith("]"):
            group = Group(path, line[1:-1].strip(), number)
            groups.setdefault(group.name.lower(), group)
        elif not line or line.startswith((";", "#")):
            continue
        elif group and equals:
            group.values.setdefault(key.lower(), (number, value))
        else:
            cause = msg("is neither a [group] nor a key=value in one; is this an hJOP panel?")
            raise InputError.at(path, number, f'"{line[:30]}" {cause}')
    return groups


def read_panel(path: Path) -> Panel:
    """Reads a panel of version 1.1 to 2.0. Raises InputError."""
    return _Reader(path).read()


class _Reader:
    def __init__(self, path: Path) -> None:
        self.groups = read_groups(path)
        for name in "GP":
            if name.lower() not in self.groups:
                raise InputError.at(
                    path, None, msg("has no [{name}] group; is this an hJOP panel?", name=name)
                )
        self.version = self.groups["g"].text("ver").replace(",", ".")
        if self.version not in BY_VERSION:
            known = ", ".join(BY_VERSION)
            raise self.groups["g"].error(
                "ver",
                msg('"{version}" is not one of {known}', version=self.version[:20], known=known),
            )
        self.symbols = BY_VERSION[self.version]
        self.pieces = [self._piece(group) for group in self._all("U")]

    def read(self) -> Panel:
        areas = self.groups["or"].values.values() if "or" in self.groups else ()
        if len(areas) > MAX_AREAS:
            raise self.groups["or"].error(
                "areas", msg("are more than {max_areas}", max_areas=MAX_AREAS)
            )
        indexed = dict(enumerate(self.pieces))
        by_block = {piece.block: piece for piece in self.pieces if piece.block >= 0}
        crossed = by_block if self.version < "1.3" else indexed
        points = [(g, POINTS[g.number("S", among=range(4))]) for g in self._all("V")]
        derailers = [(group, DERAILER) for group in self._all("Vyk")]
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
                raise counts.error(
                    prefix, msg("is {count}, but [{name}] is missing", count=count, name=name)
                )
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
        raise group.error("S", msg("{code} is not a signal's symbol (0, 1, 4 or 5)", code=code))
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
