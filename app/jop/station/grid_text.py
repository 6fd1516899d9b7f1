"""Reads the places and paths that a station file writes, and says what is wrong with them."""

from collections.abc import Iterator
from itertools import pairwise

from jop.language import msg
from jop.station.grid import MAX_COORDINATE, Spot, heading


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
