"""Places and paths on the diagram's grid. Whole numbers are the centres of cells."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from jop.language import msg

MAX_COORDINATE = 100_000


class Spot(NamedTuple):
    x: float
    y: float

    def __str__(self) -> str:
        return f"{self.x:.7g},{self.y:.7g}"


def parse_spot(text: str) -> Spot:
    """Reads `"column,row"`. Raises ValueError with a cause that a user can act on."""
    try:
        x, y = (float(part) for part in text.split(","))
    except ValueError:
        raise ValueError(
            msg('"{text}" is not a place; write "column,row", such as "12,4"', text=text)
        ) from None
    if not all(abs(n) <= MAX_COORDINATE and (n * 2).is_integer() for n in (x, y)):
        raise ValueError(
            msg(
                '"{text}" is off the grid: use whole or half cells to {max_coordinate}',
                text=text,
                max_coordinate=MAX_COORDINATE,
            )
        )
    return Spot(x, y)


def parse_path(text: str) -> list[Spot]:
    tight = ",".join(part.strip() for part in text.split(","))
    corners = [parse_spot(word) for word in tight.split()]
    if len(corners) < 2:
        raise ValueError(
            msg('"{text}" is not a path; give two places or more, such as "1,4 9,4"', text=text)
        )
    return corners


def heading(start: Spot, end: Spot) -> tuple[int, int]:
    return (end.x > start.x) - (end.x < start.x), (end.y > start.y) - (end.y < start.y)


def crookedness(toe: tuple[int, int], leg: tuple[int, int]) -> tuple[bool, int]:
    """A key that sorts a turnout's legs: the straight one first, or of a wye the upper."""
    return leg != (-toe[0], -toe[1]), leg[1]


def half_steps(corners: list[Spot]) -> Iterator[Spot]:
    """Every half cell along a path, both ends included."""
    yield corners[0]
    for start, end in pairwise(corners):
        across, down = abs(end.x - start.x), abs(end.y - start.y)
        if across and down and across != down:
            raise ValueError(
                msg(
                    "the track from {start} to {end} is not level, upright or diagonal",
                    start=start,
                    end=end,
                )
            )
        dx, dy = heading(start, end)
        for step in range(1, int(2 * max(across, down)) + 1):
            yield Spot(start.x + dx * step / 2, start.y + dy * step / 2)


def corners_of(steps: list[Spot]) -> tuple[Spot, ...]:
    """The same path with only its ends and its bends."""
    bends = (
        spot
        for before, spot, after in zip(steps, steps[1:], steps[2:], strict=False)
        if heading(before, spot) != heading(spot, after)
    )
    return steps[0], *bends, steps[-1]
