"""Finds what lies near a place without looking at everything."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import product
from typing import Generic, TypeVar

from jop.protocol.diagram import Box

_T = TypeVar("_T", bound=Hashable)
_SQUARE = 8
"""The side of a bucket, in cells."""
_MANY = 256


def _squares(box: Box) -> tuple[range, range]:
    left, top, right, bottom = (int(edge // _SQUARE) for edge in box)
    return range(left, right + 1), range(top, bottom + 1)


class Index(Generic[_T]):
    def __init__(self) -> None:
        self._buckets: dict[tuple[int, int], set[_T]] = defaultdict(set)
        self._huge: set[_T] = set()

    def add(self, item: _T, box: Box) -> None:
        columns, rows = _squares(box)
        if len(columns) * len(rows) > _MANY:
            self._huge.add(item)
            return
        for square in product(columns, rows):
            self._buckets[square].add(item)

    def near(self, box: Box) -> set[_T]:
        """Everything that was added in the box, and perhaps more."""
        columns, rows = _squares(box)
        if len(columns) * len(rows) > len(self._buckets):
            return self._huge.union(*self._buckets.values())
        return self._huge.union(*(self._buckets.get(s, ()) for s in product(columns, rows)))
