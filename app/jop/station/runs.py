"""Cuts the sections' paths into runs wherever they meet or something stands on them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice, pairwise
from statistics import fmean
from typing import NamedTuple

from jop.language import msg
from jop.reading.findings import Finding
from jop.station.format import StationSpec
from jop.station.grid import Spot, corners_of
from jop.station.grid_text import half_steps, parse_path
from jop.station.model import Run

MAX_CELLS = 500_000
"""The most cells of track in one station."""


class _Piece(NamedTuple):
    section: str
    spots: list[Spot]


def listed(value: str | list[str]) -> list[str]:
    return [value] if isinstance(value, str) else value


def lay_runs(spec: StationSpec, cuts: set[Spot], findings: list[Finding]) -> list[Run]:
    """Makes two runs of each piece of track, one each way. A run's id is its index in the list."""
    paths = list(_paths(spec, findings))
    findings.extend(_overlaps(paths))
    visits = Counter(spot for path in paths for spot in path.spots)
    cuts = cuts | {spot for spot, count in visits.items() if count > 1}
    cuts.update(spot for path in paths for spot in _turns(path))
    pieces = [piece for path in paths for piece in _cut(path, cuts)]
    km = _kilometres(spec, pieces)
    runs: list[Run] = []
    for section, spots in pieces:
        shape, ends = corners_of(spots), (km[section, spots[0]], km[section, spots[-1]])
        there = Run(len(runs), section, shape, ends)
        back = Run(len(runs) + 1, section, shape[::-1], ends[::-1])
        there.back, back.back = back, there
        runs += there, back
    return runs


def _paths(spec: StationSpec, findings: list[Finding]) -> Iterator[_Piece]:
    room = 2 * MAX_CELLS
    for name, section in spec.sections.items():
        key = ("sections", name, "path")
        for text in listed(section.path) or [""]:
            try:
                spots = list(islice(half_steps(parse_path(text)), room + 1))
            except ValueError as error:
                findings.append(Finding(key, str(error)))
                continue
            room -= len(spots)
            if room < 0:
                findings.append(
                    Finding(
                        key,
                        msg("the station has over {max_cells} cells of track", max_cells=MAX_CELLS),
                    )
                )
                return
            if len(spots) < 2:
                findings.append(
                    Finding(key, msg('the path "{text}" ends where it starts', text=text))
                )
            else:
                yield _Piece(name, spots)


def _overlaps(paths: list[_Piece]) -> Iterator[Finding]:
    """Finds track that lies on other track, or crosses it where no diamond can be."""
    owners: dict[tuple[float, float], tuple[str, Spot]] = {}
    for section, spots in paths:
        for one, other in pairwise(spots):  # Half steps clash if they have the same middle.
            middle = one.x + other.x, one.y + other.y
            if middle not in owners:
                owners[middle] = section, one
                continue
            owner, start = owners[middle]
            if start in (one, other):
                how, fix = msg("lies on top of"), msg("shorten one path")
            else:
                how, fix = msg("crosses, between half cells,"), msg("move one path by half a cell")
            cause = msg(
                "at {spot} the track of {section} {how} that of {owner}",
                spot=one,
                section=section,
                how=how,
                owner=owner,
            )
            yield Finding(("sections", section, "path"), cause, fix, spot=one)
            break


def _turns(path: _Piece) -> Iterator[Spot]:
    """The places where a path turns back. It is cut there, so that a run has one direction."""
    moves = [(one, other.x > one.x) for one, other in pairwise(path.spots) if one.x != other.x]
    return (spot for (_, before), (spot, after) in pairwise(moves) if before != after)


def _cut(path: _Piece, cuts: set[Spot]) -> Iterator[_Piece]:
    last = len(path.spots) - 1
    marks = [n for n, spot in enumerate(path.spots) if n in (0, last) or spot in cuts]
    for start, end in pairwise(marks):
        yield _Piece(path.section, path.spots[start : end + 1])


def _kilometres(spec: StationSpec, pieces: list[_Piece]) -> dict[tuple[str, Spot], float]:
    """The km of every end of a piece.

    The file gives it for a section's outermost ends. A place between them takes the figure of a
    neighbour that ends there, and is otherwise interpolated by column, alike for all that meet.
    """
    ends: dict[str, set[Spot]] = defaultdict(set)
    for section, spots in pieces:
        ends[section].update((spots[0], spots[-1]))
    estimates: dict[Spot, dict[str, float]] = defaultdict(dict)
    given: set[tuple[str, Spot]] = set()
    for section, places in ends.items():
        (low, high), first, last = spec.sections[section].km, min(places), max(places)
        for spot in places:
            width = last.x - first.x
            share = (spot.x - first.x) / width if width else float(spot == last)
            estimates[spot][section] = low + share * (high - low)
            if share in (0, 1):
                given.add((section, spot))

    def settle(section: str, spot: Spot) -> float:
        if (section, spot) in given:
            return estimates[spot][section]
        low, high = sorted(spec.sections[section].km)
        known = [km for s, km in estimates[spot].items() if (s, spot) in given]
        if fitting := [km for km in known if low <= round(km, 6) <= high]:
            return fmean(fitting)
        lows, highs = zip(*(sorted(spec.sections[s].km) for s in estimates[spot]), strict=True)
        if known or max(lows) > min(highs):
            return estimates[spot][section]
        return min(max(fmean(estimates[spot].values()), *lows), *highs)

    return {(s, spot): round(settle(s, spot), 6) for s in ends for spot in ends[s]}
