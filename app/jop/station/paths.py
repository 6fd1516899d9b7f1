"""Searches the plan for the paths that a route could take from a signal."""

from collections import Counter
from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from jop.protocol.terms import Position
from jop.station.model import Exit, Run

VARIANTS = 4
"""The most paths kept through any run. It keeps a ladder of crossovers from exploding."""


class _Trail(NamedTuple):
    """A path as a linked list, with bit sets for what it has used."""

    last: Exit
    before: "_Trail | None"
    used: int

    def exits(self) -> list[Exit]:
        found, trail = [self.last], self.before
        while trail:
            found.append(trail.last)
            trail = trail.before
        return found[::-1]


def find_paths(
    first: Run, ends: Callable[[Run], bool], allowed: Callable[[Exit], bool]
) -> Iterator[list[Exit]]:
    """Paths from `first` to any run that `ends`, those with the fewest points at `-` first.

    No path uses a piece of track twice, or coupled points in both positions.
    """
    bits: dict[object, int] = {}

    def bit(thing: object) -> int:
        return bits.setdefault(thing, 1 << len(bits))

    order, visits = count(), Counter[Run]()
    queue = [(0, 0.0, next(order), _Trail(Exit(first), None, bit(first.id // 2)))]
    while queue:
        turns, length, _, trail = heappop(queue)
        run = trail.last.run
        visits[run] += 1
        if visits[run] > VARIANTS:
            continue
        if ends(run):
            yield trail.exits()
            continue
        for way in filter(allowed, run.exits):
            takes = clashes = bit(way.run.id // 2)
            turn = False
            if way.setting:
                points, position = way.setting
                takes |= bit((points, position))
                clashes |= bit((points, position.opposite))
                turn = position is Position.MINUS
            if not trail.used & clashes:
                longer = _Trail(way, trail, trail.used | takes)
                heappush(queue, (turns + turn, length + run.length, next(order), longer))
