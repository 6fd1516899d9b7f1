"""Detects trains on the metres by which a section reaches into the next one (TS 3.12, LET 14)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import inf
from typing import NamedTuple

from jop.simulation.world import Train, World
from jop.station.model import Station
from jop.station.overlaps import overlaps


class _Zone(NamedTuple):
    """Where `section` detects trains on a run of another one, in metres along that run."""

    section: str
    start: float
    end: float


class Overlaps:
    def __init__(
        self, station: Station, world: World, on_section: Mapping[str, Sequence[str]]
    ) -> None:
        """`on_section` has the numbers of the trains on each section, and is kept up to date."""
        self._runs = station.runs
        self._world = world
        self._on_section = on_section
        self._zones: dict[int, list[_Zone]] = defaultdict(list)
        self._reached: dict[str, list[str]] = defaultdict(list)
        """For each section, those into which it reaches."""
        for run, (_, rear, length) in overlaps(station).items():
            self._zones[run.id].append(_Zone(rear, 0, length))
            self._zones[run.back.id].append(_Zone(rear, run.length - length, run.length))
            self._reached[rear].append(run.section)

    def has_train(self, section: str) -> bool:
        """Whether a train is where the section reaches into another."""
        if section not in self._reached:
            return False
        numbers = (n for other in self._reached[section] for n in self._on_section.get(other, ()))
        return any(
            zone.section == section and zone.start <= 0 < zone.end
            for train in filter(None, map(self._world.trains.get, numbers))
            for zone in self._ahead(train)
        )

    def sections_near(self, train: Train) -> list[str]:
        """The sections that reach into the runs on which a train stands."""
        return [zone.section for zone in self._ahead(train)] if self._zones else []

    def to_next_border(self, train: Train) -> float:
        """Metres until the train's head enters an overlap, or its tail leaves one."""
        if not self._zones:
            return inf
        borders = (metres for zone in self._ahead(train) for metres in (zone.start, zone.end))
        return min((metres for metres in borders if metres > 0), default=inf)

    def _ahead(self, train: Train) -> Iterator[_Zone]:
        """Gives the zones on a train's runs, as its head's way to each and its tail's way out."""
        offset = self._runs[train.runs[-1]].length - train.head
        for run in reversed(train.runs):
            offset -= self._runs[run].length
            for section, start, end in self._zones.get(run, ()):
                yield _Zone(section, offset + start, offset + end + train.plan.length)
