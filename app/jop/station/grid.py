"""Places and paths on the diagram's grid. Whole numbers are the centres of cells."""

from typing import NamedTuple

MAX_COORDINATE = 100_000


class Spot(NamedTuple):
    x: float
    y: float

    def __str__(self) -> str:
        return f"{self.x:.7g},{self.y:.7g}"


def heading(start: Spot, end: Spot) -> tuple[int, int]:
    return (end.x > start.x) - (end.x < start.x), (end.y > start.y) - (end.y < start.y)


def crookedness(toe: tuple[int, int], leg: tuple[int, int]) -> tuple[bool, int]:
    """A key that sorts a turnout's legs: the straight one first, or of a wye the upper."""
    return leg != (-toe[0], -toe[1]), leg[1]


def corners_of(steps: list[Spot]) -> tuple[Spot, ...]:
    """The same path with only its ends and its bends."""
    bends = (
        spot
        for before, spot, after in zip(steps, steps[1:], steps[2:], strict=False)
        if heading(before, spot) != heading(spot, after)
    )
    return steps[0], *bends, steps[-1]
