"""Platforms, texts and the names of the stations and lines."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from math import ceil, floor

from jop.importers.hjop.cells import Grid, towards
from jop.importers.hjop.lines import OpenLine
from jop.importers.hjop.notes import Notes
from jop.importers.hjop.panel import Panel, Text
from jop.station.format import PlatformSpec, TextSpec
from jop.station.grid import Spot
from jop.station.names import RESERVED
from jop.text import fold

_LONGEST_NAME = 50


def platforms(grid: Grid, tracks: set[str]) -> dict[str, PlatformSpec]:
    """One for each rectangle of platform cells. The panel does not number them."""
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


def _across(text: Text, spot: Spot) -> float:
    """The columns between a place and the nearest letter."""
    last = text.at.x + len(text.text) - 1
    return max(text.at.x - spot.x, spot.x - last, 0)


class Captions:
    """The panel's texts. Those that become names are drawn as such, and not a second time."""

    def __init__(self, panel: Panel, labels: Iterable[Text], notes: Notes) -> None:
        self._panel, self._notes = panel, notes
        self._used = {text.name for text in labels}
        self._free: dict[float, list[Text]] = defaultdict(list)
        """By row, those that may be the name of a place."""
        for text in panel.texts:
            is_name = any(map(str.isalpha, text.text)) and "smer" not in fold(text.text).split()
            if is_name and text.name not in self._used and text.block < 0:
                self._free[text.at.y].append(text)
        self.areas = [self._area_name(area.name, area.office) for area in panel.areas]

    def _area_name(self, name: str, office: Spot | None) -> str:
        """As written by the office, where it has its accents."""
        text = self._nearest(office, 1, 2) if office else None
        if text is None:
            return name
        self._free[text.at.y].remove(text)
        if len(self._panel.areas) == 1:
            self._used.add(text.name)
        return text.text

    def _nearest(self, spot: Spot, columns: int, rows: int) -> Text | None:
        near = (text for text in self._around(spot.y, rows) if _across(text, spot) <= columns)
        return min(near, key=lambda t: _across(t, spot) + 2 * abs(t.at.y - spot.y), default=None)

    def _around(self, row: float, rows: int) -> Iterator[Text]:
        for y in range(ceil(row - rows), floor(row + rows) + 1):
            yield from self._free.get(y, ())

    def line_names(self, lines: list[OpenLine], taken: set[str]) -> list[str]:
        """Ids for the lines. Those with one neighbour are numbered."""
        names = [self._line_name(line) for line in lines]
        total, numbers, ids = Counter(names), defaultdict[str, int](int), []
        taken = {*taken, *RESERVED}
        for name in names:
            unique = name if total[name] == 1 else ""
            while not unique or unique in taken:
                numbers[name] += 1
                unique = f"{name} {numbers[name]}"
            taken.add(unique)
            ids.append(unique)
        return ids

    def _line_name(self, line: OpenLine) -> str:
        areas = (self.areas[n] for n in dict.fromkeys(line.areas) if 0 <= n < len(self.areas))
        name = "–".join(areas) if len(set(line.areas)) > 1 else ""
        if line.end and (nearest := self._nearest(line.end, 10, 7)):
            x, y = nearest.at
            stack = [text for text in self._around(y, 1) if text.at.x == x]
            self._used.update(text.name for text in stack)
            name = " ".join(text.text for text in stack)
        usable = "".join(letter for letter in name if letter not in '@#"')
        return usable[:_LONGEST_NAME].strip(" -") or "Trať"

    def texts(self) -> list[TextSpec]:
        """What is left, less live indicators and the labels of things that were left out."""
        panel = self._panel
        indicators = {spot for piece in panel.loose if piece.block >= 0 for spot, _ in piece.cells}
        kept = [text for text in panel.texts if text.block < 0]
        kept += [label for label in panel.labels if _is_place_name(label, indicators)]
        kept = [text for text in kept if text.text and text.name not in self._used]
        shown = self._used | {text.name for text in kept}
        others = (t for t in (*panel.texts, *panel.labels) if t.text and t.name not in shown)
        what = "live texts, and labels that name nothing imported:"
        self._notes.leave_out_all(what, (f'"{text.text}"' for text in others))
        return [TextSpec(at=str(text.at), text=text.text) for text in kept]


def _is_place_name(label: Text, indicators: set[Spot]) -> bool:
    x, y = label.at
    around = (Spot(x + n, y + down) for n in range(len(label.text)) for down in (-1, 1))
    words = (word for word in label.text.split() if len(word) > 3 and word.isalpha())
    return any(word[1:].islower() for word in words) and indicators.isdisjoint(around)
