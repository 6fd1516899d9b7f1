"""Works out what a panel's texts name: points, signals and crossings, stations and lines.

The file does not tie a label to its object, so they are matched by nearness and by their form.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from math import ceil, floor
from typing import NamedTuple

from jop.importers.hjop.cells import Grid
from jop.importers.hjop.notes import Notes
from jop.importers.hjop.panel import Mast, Panel, Shape, Text
from jop.importers.hjop.track_use import OpenLine
from jop.language import msg
from jop.station.format import TextSpec
from jop.station.grid import Spot
from jop.station.names import RESERVED
from jop.text import fold

_REACH = 3
_CLOSE = 4
_LONGEST = 8
_HOPELESS = 14
"""The cost of a match above which the label is left unmatched."""
_CHOICES = 4
_LEAST_BID = 0.05

_MAIN = re.compile(r"\d?[A-Z]{0,2}[LS][co]?\d*[a-zA-Z]?")
_SHUNTING = re.compile(r"Se ?\w*")
_POINTS = re.compile(r"\d+\w{0,3}|(?!Se|.?Vk)[A-Za-z]{1,2}\d+[a-z]?")
_DERAILER = re.compile(r"\w*V[kK] ?\w*")
_CROSSING = re.compile(r"[A-Z]\d*")
_ENDING = re.compile(r"\w{1,2}")

_LONGEST_NAME = 50


class _Target(NamedTuple):
    id: str
    usual: re.Pattern[str]
    track: str = ""
    """The number of the track that a main signal ends, which its name tends to repeat."""


def match_labels(panel: Panel, grid: Grid) -> dict[str, list[Text]]:
    """The lines of each object's label, by the object's id.

    A free text counts if it has a label's usual form, since files before version 1.2 use those.
    """
    targets: dict[Spot, list[_Target]] = defaultdict(list)
    for spot, target in _targets(panel, grid):
        targets[spot].append(target)
    texts = {t.name: t for t in (*panel.labels, *panel.texts) if 0 < len(t.text) <= _LONGEST}
    choices = {
        name: sorted(_candidates(text, name.startswith("TP"), targets))[:_CHOICES]
        for name, text in texts.items()
    }
    found = {target: [texts[name]] for target, name in _assign(choices).items()}
    used = {first.name for (first,) in found.values()}
    spare = {t.at: t for t in panel.labels if t.name not in used and _ENDING.fullmatch(t.text)}
    for lines in found.values():
        x, y = lines[0].at
        below = (Spot(x + n, y + 1) for n in range(len(lines[0].text)))
        if second := next((spot for spot in below if spot in spare), None):
            lines.append(spare.pop(second))
    return found


def _targets(panel: Panel, grid: Grid) -> Iterator[tuple[Spot, _Target]]:
    numbers = {grid.section_of(piece): piece.number for piece in panel.pieces if piece.number}
    for spot, (symbol, _, owner) in grid.cells.items():
        if isinstance(owner, Mast):
            sides = (grid.beyond(spot, edge) for edge in "WE")
            track = max(numbers.get(cell.section, "") if cell else "" for cell in sides)
            yield spot, _Target(grid.ids[owner.name], _MAIN if owner.main else _SHUNTING, track)
        elif symbol.shape in (Shape.POINTS, Shape.DERAILER):
            usual = _POINTS if symbol.shape is Shape.POINTS else _DERAILER
            yield spot, _Target(grid.ids[owner.name], usual)
    for road in panel.roads:
        yield from ((spot, _Target(grid.ids[road.name], _CROSSING)) for spot in road.cells)


def _candidates(
    text: Text, is_label: bool, targets: dict[Spot, list[_Target]]
) -> Iterator[tuple[float, str]]:
    """The objects that a text may name, each with a cost that is lowest for the likeliest."""
    last = len(text.text) - 1
    for across, down in product(range(-_REACH, last + _REACH + 1), range(-_REACH, _REACH + 1)):
        distance = max(-across, across - last, 0) + 2 * abs(down)
        for target in targets.get(Spot(text.at.x + across, text.at.y + down), ()):
            if not target.usual.fullmatch(text.text):
                if is_label and distance <= _CLOSE:
                    yield distance + 10, target.id
            elif is_label or (text.block < 0 and distance <= _CLOSE):
                agrees = target.usual is _MAIN and text.text.lstrip("LSc") == target.track
                doubtful = target.usual is not _MAIN and _MAIN.fullmatch(text.text) is not None
                yield distance - agrees + 2 * doubtful + 3 * (not is_label), target.id


def _assign(choices: dict[str, list[tuple[float, str]]]) -> dict[str, str]:
    """The label of each object, at close to the lowest total cost, found by auction.

    The nearest is not enough: a label between two tracks is often nearer to the wrong one.
    """
    holder: dict[str, str] = {}
    prices: dict[str, float] = defaultdict(float)
    bidders = list(choices)
    while bidders:
        label = bidders.pop()
        offers = sorted((cost + prices[target], target) for cost, target in choices[label])
        if offers and offers[0][0] < _HOPELESS:
            best, target = offers[0]
            second = min([_HOPELESS, *(cost for cost, other in offers if other != target)])
            prices[target] += second - best + _LEAST_BID
            if target in holder:
                bidders.append(holder[target])
            holder[target] = label
    return holder


def _across(text: Text, spot: Spot) -> float:
    """The columns between a place and the nearest letter."""
    last = text.at.x + len(text.text) - 1
    return max(text.at.x - spot.x, spot.x - last, 0)


class Captions:
    """Takes names for stations and lines from the panel's texts, and keeps the rest as texts."""

    def __init__(self, panel: Panel, labels: Iterable[Text], notes: Notes) -> None:
        self._panel, self._notes = panel, notes
        self._used = {text.name for text in labels}
        self._free: dict[float, list[Text]] = defaultdict(list)
        """The texts that may be the name of a place, by row."""
        for text in panel.texts:
            is_name = any(map(str.isalpha, text.text)) and "smer" not in fold(text.text).split()
            if is_name and text.name not in self._used and text.block < 0:
                self._free[text.at.y].append(text)
        self.areas = [self._area_name(area.name, area.office) for area in panel.areas]

    def _area_name(self, name: str, office: Spot | None) -> str:
        """The area's name from the text by its office, which has the accents, or else `name`."""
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
        """Makes an id for each line. Lines that lead to the same neighbour are numbered."""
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
        """The texts not used as names, less live indicators and labels of what was left out."""
        panel = self._panel
        indicators = {spot for piece in panel.loose if piece.block >= 0 for spot, _ in piece.cells}
        kept = [text for text in panel.texts if text.block < 0]
        kept += [label for label in panel.labels if _is_place_name(label, indicators)]
        kept = [text for text in kept if text.text and text.name not in self._used]
        shown = self._used | {text.name for text in kept}
        others = (t for t in (*panel.texts, *panel.labels) if t.text and t.name not in shown)
        what = msg("live texts, and labels that name nothing imported:")
        self._notes.leave_out_all(what, (f'"{text.text}"' for text in others))
        return [TextSpec(at=str(text.at), text=text.text) for text in kept]


def _is_place_name(label: Text, indicators: set[Spot]) -> bool:
    x, y = label.at
    around = (Spot(x + n, y + down) for n in range(len(label.text)) for down in (-1, 1))
    words = (word for word in label.text.split() if len(word) > 3 and word.isalpha())
    return any(word[1:].islower() for word in words) and indicators.isdisjoint(around)
