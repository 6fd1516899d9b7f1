"""Ties a panel's labels to its objects, which the file does by nearness alone."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from jop.station.grid import Spot
from jop.station.hjop.cells import Grid
from jop.station.hjop.panel import Mast, Panel, Text
from jop.station.hjop.symbols import Shape

_REACH = 3
_LONGEST = 8
_CHAIN = 6
"""The most labels that give way one to another so that one more object gets its own."""

_MAIN = re.compile(r"\d?[A-Z]{0,2}[LS][co]?\d*[a-zA-Z]?")
_SHUNTING = re.compile(r"Se ?\w*")
_POINTS = re.compile(r"\d+\w{0,3}|(?!Se|.?Vk)[A-Za-z]{1,2}\d+[a-z]?")
_DERAILER = re.compile(r"\w*V[kK] ?\w*")
_CROSSING = re.compile(r"[A-Z]\d*")


class _Target(NamedTuple):
    id: str
    usual: re.Pattern[str]
    track: str = ""
    """The number of the track that a main signal ends, which its name tends to repeat."""


def match_labels(panel: Panel, grid: Grid) -> dict[str, Text]:
    """By id. Before version 1.2 there are only free texts, so those that look the part count."""
    targets: dict[Spot, list[_Target]] = defaultdict(list)
    for spot, target in _targets(panel, grid):
        targets[spot].append(target)
    texts = {t.name: t for t in (*panel.labels, *panel.texts) if 0 < len(t.text) <= _LONGEST}
    pairs = sorted(
        (cost, name, target)
        for name, text in texts.items()
        for cost, target in _candidates(text, name.startswith("TP"), targets)
    )
    return {target: texts[name] for target, name in _assign([pair[1:] for pair in pairs]).items()}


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
        distance = max(-across, across - last, 0) + 1.2 * abs(down)
        for target in targets.get(Spot(text.at.x + across, text.at.y + down), ()):
            if not target.usual.fullmatch(text.text):
                if is_label and distance < 2.5:
                    yield distance + 10, target.id
            elif is_label or (text.block < 0 and distance < 2.5):
                agrees = target.usual is _MAIN and text.text.lstrip("LSc") == target.track
                doubtful = target.usual is not _MAIN and _MAIN.fullmatch(text.text) is not None
                yield distance - agrees + 2 * doubtful + 3 * (not is_label), target.id


def _assign(pairs: list[tuple[str, str]]) -> dict[str, str]:
    """The label of each object, from pairs of label and object with the likeliest first."""
    choices: dict[str, list[str]] = defaultdict(list)
    holder: dict[str, str] = {}
    placed: set[str] = set()

    def place(label: str, tried: set[str], depth: int) -> bool:
        for target in choices[label][:3] if depth else ():
            if target not in tried:
                tried.add(target)
                if target not in holder or place(holder[target], tried, depth - 1):
                    holder[target] = label
                    return True
        return False

    for label, target in pairs:
        choices[label].append(target)
        if label not in placed and target not in holder:
            holder[target] = label
            placed.add(label)
    for label in choices:
        if label not in placed:
            place(label, set(), _CHAIN)
    return holder
