"""Joins a section's runs into the stretches that are drawn, and finds room in their lines."""

from collections.abc import Iterator
from itertools import pairwise

from msgspec.structs import replace

from jop.protocol.diagram import Box, Caption, Fork, Point, Stretch
from jop.station.drawing.sheet import Sheet, beside, width_of
from jop.station.grid import corners_of
from jop.station.model import Plan, Run, Section

BERTH = 5
"""The cells that a train's number takes, with its direction."""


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


def _gaps(stretch: Stretch, sheet: Sheet) -> Iterator[Box]:
    """The level pieces of a stretch on which nothing stands."""
    for (start, row), (end, other_row) in pairwise(stretch.path):
        if row == other_row:
            line = Box.spanning((start, row), (end, row)).grown(-0.5, 0.5)
            yield from sheet.uncovered_pieces(line)


def _widest_gap(stretches: list[Stretch], sheet: Sheet, least: float) -> Box | None:
    gaps = (gap for stretch in stretches for gap in _gaps(stretch, sheet) if gap.width >= least)
    return max(gaps, key=lambda gap: gap.width, default=None)


def set_number(text: str, stretches: list[Stretch], sheet: Sheet) -> Caption | None:
    """Sets a track's number into its line, leaving room for a train if both fit."""
    width = width_of(text) + 0.5
    gap = _widest_gap(stretches, sheet, width)
    if not gap:
        return None
    x, y = gap.centre
    if BERTH + 0.5 <= gap.width - width < 2 * (BERTH + 0.5):
        x = gap.left + width / 2
    sheet.cover(Box.around((x, y), width))
    return Caption(text, (x, y))


def with_berth(stretch: Stretch, sheet: Sheet) -> Stretch:
    return replace(stretch, berth=_widest_gap([stretch], sheet, BERTH))


def spare_berth(stretches: list[Stretch], sheet: Sheet) -> Box:
    """The room for a train where the line has none: beside it, or at worst on top of it."""
    berths = [stretch.berth for stretch in stretches if stretch.berth]
    if len(berths) == len(stretches):
        return berths[0]
    spot = middle(stretches)
    room = sheet.claim(beside(spot, BERTH, -1), BERTH)
    return room or next(iter(berths), Box.around(spot, BERTH))


def middle(stretches: list[Stretch]) -> Point:
    """The middle of a section's longest straight piece."""
    pieces = (Box.spanning(*ends) for stretch in stretches for ends in pairwise(stretch.path))
    return max(pieces, key=lambda piece: (not piece.height, piece.width + piece.height)).centre
