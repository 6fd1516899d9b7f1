"""Searches the plan for the paths that a route could take from a signal."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from jop.language import msg
from jop.protocol.terms import Position
from jop.station.model import Exit, Run

VARIANTS = 8
"""The most paths kept through any run. It keeps a ladder of crossovers from exploding."""

MAX_PIECES = 10_000
"""The most pieces of track in one path."""

MAX_STEPS = 1_000_000
"""The most pieces of track that may be tried and listed for the routes of one station."""


class TooManyPaths(Exception):
    """A limit has been passed; the message says which."""


class _Trail(NamedTuple):
    """A path as a linked list, so that those with a common start share it."""

    last: Exit
    before: "_Trail | None"
    pieces: int

    def exits(self) -> list[Exit]:
        found, trail = [self.last], self.before
        while trail:
            found.append(trail.last)
            trail = trail.before
        return found[::-1]


class _Bits(dict[object, int]):
    """Numbers things as they turn up, so that a set of them is one integer."""

    def of(self, thing: object) -> int:
        return 1 << self.setdefault(thing, len(self))


class PathFinder:
    """Finds paths, and keeps count of the work that they take."""

    def __init__(self) -> None:
        self._steps = 0

    def find(
        self,
        first: Run,
        ends: Callable[[Run], bool],
        onward: Callable[[Run], Sequence[Exit]],
        via: Sequence[str] = (),
    ) -> Iterator[list[Exit]]:
        """Paths from `first` to any run that `ends`, those with the fewest points at `-` first.

        No path uses a piece of track twice or coupled points in both positions. None comes back
        to a section that it has left, which the train would by then have released.
        Paths that differ in which of `via` they have passed do not count as variants of each other.
        """
        bits, order, visits = _Bits(), count(), Counter[tuple[Run, int]]()
        wanted = sum(map(bits.of, set(via)))
        start = bits.of(first.id // 2) | bits.of(first.section)
        queue = [(0, 0.0, next(order), start, _Trail(Exit(first), None, 1))]
        while queue:
            turns, length, _, used, trail = heappop(queue)
            run = trail.last.run
            visits[run, used & wanted] += 1
            if visits[run, used & wanted] > VARIANTS:
                continue
            self._count(1, trail)
            if ends(run) and used & wanted == wanted:
                self._count(trail.pieces, trail)
                yield trail.exits()
            for way in onward(run):
                takes, clashes = _claims(bits, run, way)
                if not used & clashes:
                    turn = way.setting is not None and way.setting.position is Position.MINUS
                    longer = _Trail(way, trail, trail.pieces + 1)
                    heappush(
                        queue,
                        (turns + turn, length + run.length, next(order), used | takes, longer),
                    )

    def _count(self, steps: int, trail: _Trail) -> None:
        self._steps += steps
        if trail.pieces > MAX_PIECES:
            raise TooManyPaths(
                msg(
                    "a route would run over more than {max_pieces} pieces of track",
                    max_pieces=MAX_PIECES,
                )
            )
        if self._steps > MAX_STEPS:
            raise TooManyPaths(
                msg(
                    "the routes would take over {max_steps} pieces of track in all",
                    max_steps=MAX_STEPS,
                )
            )


def _claims(bits: _Bits, run: Run, way: Exit) -> tuple[int, int]:
    """What going on from `run` by `way` uses, and what must not have been used before."""
    takes = bits.of(way.run.id // 2)
    if way.run.section != run.section:
        takes |= bits.of(way.run.section)
    if way.setting is None:
        return takes, takes
    points, position = way.setting
    return (
        takes | bits.of(points) | bits.of((points, position)),
        takes | bits.of((points, position.opposite)),
    )
