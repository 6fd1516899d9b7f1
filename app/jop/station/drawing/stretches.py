"""Joins a section's runs into the stretches that are drawn, and finds room in their lines."""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise, product

from msgspec.structs import replace

from jop.protocol.diagram import FRAME_HEIGHT, Box, Caption, Fork, Point, Stretch
from jop.station.drawing.sheet import Sheet, width_of
from jop.station.grid import corners_of
from jop.station.model import Plan, Run, Section

BERTH = 5.5
"""The cells that a train's number takes, with its direction."""
_SHIFTS = sorted((half / 2 for half in range(-12, 13)), key=abs)


def lay_stretches(plan: Plan) -> dict[str, list[Stretch]]:
    """The stretches of each section, by its id."""
    forks = {
        run: Fork(points.id, leg)
        for points in plan.points.values()
        if not points.derailer
        for blade in points.blades
        for leg, run in ((None, blade.toe), *blade.legs.items())
    }
    signals = {signal.at for signal in plan.signals.values()}

    def has_buffer(section: Section, last: Run) -> bool:
        return not (last.exits or section.spec.line or last.shape[-1] in signals)

    return {
        section.id: [
            Stretch(
                path=corners_of([runs[0].shape[0], *(s for run in runs for s in run.shape[1:])]),
                forks=(forks.get(runs[0]), forks.get(runs[-1].back)),
                buffers=(has_buffer(section, runs[0].back), has_buffer(section, runs[-1])),
            )
            for runs in _chains(section, forks)
        ]
        for section in plan.sections.values()
    }


def _chains(section: Section, forks: dict[Run, Fork]) -> Iterator[list[Run]]:
    left = set(section.runs)

    def onwards(run: Run) -> Iterator[Run]:
        while run.exits and run.back not in forks and (run := run.exits[0].run) in left:
            left.difference_update((run, run.back))
            yield run

    for run in section.runs:
        if run in left:
            left.difference_update((run, run.back))
            behind = [each.back for each in onwards(run.back)]
            yield [*reversed(behind), run, *onwards(run)]


def _levels(stretches: list[Stretch]) -> Iterator[Box]:
    """The level pieces of the stretches, which have no height."""
    pieces = (Box.spanning(*ends) for stretch in stretches for ends in pairwise(stretch.path))
    return (piece for piece in pieces if not piece.height)


def _widest(gaps: Iterable[Box], least: float) -> Box | None:
    return max((gap for gap in gaps if gap.width >= least), key=lambda gap: gap.width, default=None)


def set_number(text: str, stretches: list[Stretch], sheet: Sheet) -> Caption | None:
    """Sets a track's number into its line, leaving room for a train if both fit."""
    width = width_of(text) + 0.5
    lines = (each.grown(-0.5, 0.5) for each in _levels(stretches))
    gap = _widest(chain.from_iterable(map(sheet.uncovered_pieces, lines)), width)
    if not gap:
        return None
    x, y = gap.centre
    if BERTH <= gap.width - width < 2 * BERTH:
        x = gap.left + width / 2
    sheet.cover(Box.around((x, y), width))
    return Caption(text, (x, y))


def with_berths(stretches: list[Stretch], sheet: Sheet) -> list[Stretch]:
    """Gives a berth to each of a section's stretches whose line has room for a train's frame."""
    lines = ((line for line in _levels([each]) if line.width >= BERTH) for each in stretches)
    berths = [_widest(chain.from_iterable(map(sheet.frame_pieces, each)), BERTH) for each in lines]
    for berth in filter(None, berths):
        sheet.reserve(_frame(berth.centre))
    return [replace(each, berth=berth) for each, berth in zip(stretches, berths, strict=True)]


def spare_berth(stretches: list[Stretch], sheet: Sheet) -> Box:
    """The room for a train where the line has none. Only at worst does it cover anything."""
    berths = [stretch.berth for stretch in stretches if stretch.berth]
    if len(berths) == len(stretches):
        return berths[0]
    spot = middle(stretches)
    if place := next(_free_places(spot, sheet), None):
        sheet.reserve(_frame(place))
        return _frame(place)
    return next(iter(berths), _frame(spot))


def _free_places(spot: Point, sheet: Sheet) -> Iterator[Point]:
    """Places where a frame covers nothing, the best first.

    They are in the line nearby, beside it, farther along it, and at last in another frame's place.
    """

    middle_x = round(2 * spot[0] - BERTH) / 2 + BERTH / 2  # Its edges lie on half cells.

    def around(rows: Iterable[float], reach: float = 6) -> Iterator[Point]:
        offsets = product((shift for shift in _SHIFTS if abs(shift) <= reach), rows)
        return ((middle_x + shift, spot[1] + row) for shift, row in offsets)

    beside = (at for at in around((-1, 1, -1.5, 1.5)) if sheet.is_empty(Box.around(at, BERTH)))
    places = chain(around([0], 1), beside, around([0]))
    for place in places:
        if sheet.fits_frame(frame := _frame(place)) and sheet.is_unreserved(frame):
            yield place
    yield from (at for at in around((0, -1, 1, -1.5, 1.5)) if sheet.fits_frame(_frame(at)))


def _frame(centre: Point) -> Box:
    return Box.around(centre, BERTH, FRAME_HEIGHT)


def middle(stretches: list[Stretch]) -> Point:
    """The middle of a section's longest straight piece."""
    pieces = (Box.spanning(*ends) for stretch in stretches for ends in pairwise(stretch.path))
    return max(pieces, key=lambda piece: (not piece.height, piece.width + piece.height)).centre
