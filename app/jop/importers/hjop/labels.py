"""Ties a panel's labels to its objects, which the file does by nearness alone."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from jop.importers.hjop.cells import Grid
from jop.importers.hjop.panel import Mast, Panel, Text
from jop.importers.hjop.symbols import Shape
from jop.station.grid import Spot

_REACH = 3
_CLOSE = 4
_LONGEST = 8
_HOPELESS = 14
"""The cost at which a label had better name nothing."""
_CHOICES = 4
_LEAST_BID = 0.05

_MAIN = re.compile(r"\d?[A-Z]{0,2}[LS][co]?\d*[a-zA-Z]?")
_SHUNTING = re.compile(r"Se ?\w*")
_POINTS = re.compile(r"\d+\w{0,3}|(?!Se|.?Vk)[A-Za-z]{1,2}\d+[a-z]?")
_DERAILER = re.compile(r"\w*V[kK] ?\w*")
_CROSSING = re.compile(r"[A-Z]\d*")
_ENDING = re.compile(r"\w{1,2}")


class _Target(NamedTuple):
    id: str
    usual: re.Pattern[str]
    track: str = ""
    """The number of the track that a main signal ends, which its name tends to repeat."""


def match_labels(panel: Panel, grid: Grid) -> dict[str, list[Text]]:
    """The lines of each label, by id. Free texts count if they look the part, as before 1.2."""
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
    """The label of each object, at the lowest cost in all, found by auction.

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
