"""Where trains are: over which crossings and points, and whether two of them touch or meet."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, takewhile
from math import inf
from typing import NamedTuple

from jop.protocol.terms import Millis, SignalType
from jop.simulation.lookout import Lookout
from jop.simulation.world import Train
from jop.station.grid import Spot
from jop.station.model import Run, Setting, Station

FOULING = 15
"""Metres from points or a diamond within which vehicles on two of its tracks touch."""


class Axis(NamedTuple):
    """Where a crossing lies across a run."""

    crossing: str
    offset: float
    exempt: bool
    detected: bool


class Ground:
    def __init__(self, station: Station, lookout: Lookout) -> None:
        self._station = station
        self._lookout = lookout
        self.axes = find_axes(station)
        self.leading_to_crossing = _leading_to(station.runs[run] for run in self.axes)
        """The runs from which some way goes over a crossing."""
        self.nearby = {name: {name} for name in station.sections}
        """For each section, those on which a vehicle could touch one on it."""
        for sections in station.diamonds.values():
            for name in sections:
                self.nearby[name].update(sections)

    def head_run(self, train: Train) -> Run:
        return self._station.runs[train.runs[-1]]

    def sections_under(self, train: Train) -> set[str]:
        return {self._station.runs[run].section for run in train.runs}

    def binds(self, run: Run, *, shunting: bool) -> bool:
        """Whether the run ends at a signal that a train, or a shunting movement, obeys."""
        signal = self._station.signals.get(run.signal or "")
        return signal is not None and (shunting or signal.spec.type is not SignalType.SHUNT)

    def way_of(self, train: Train) -> Iterator[Run]:
        """Lists the runs from a train's head to its next signal, as the points lie."""
        return self.way_from(self.head_run(train), shunting=train.shunting)

    def way_from(self, run: Run | None, *, shunting: bool) -> Iterator[Run]:
        """Lists the runs up to the next signal that binds. Shunting stays off the line."""
        seen: set[Run] = set()
        while run and run not in seen:
            seen.add(run)
            yield run
            if self.binds(run, shunting=shunting):
                return
            run = self._lookout.following(run)
            if run and shunting and self._lookout.is_line(run):
                return

    def crossings_under(self, train: Train, now: Millis) -> list[Axis]:
        if not any(run in self.axes for run in train.runs):
            return []
        return [
            axis
            for run, low, high in self._stretches(train, now)
            for axis in self.axes.get(run.id, ())
            if low <= axis.offset <= high
        ]

    def is_beside_points(self, train: Train) -> bool:
        """Whether its head is on a section of points, on the branch to which they do not lead."""
        runs = self.way_from(self.head_run(train).back, shunting=False)
        *_, last = takewhile(lambda run: run.section == self.head_run(train).section, runs)
        return self._lookout.following(last) is None and self._lookout.trailed(last) is not None

    def stands_on(self, train: Train, points: str) -> bool:
        runs = (self._station.runs[run] for run in train.runs)
        settings = (setting_between(*pair) for pair in pairwise(runs))
        return any(setting and setting.points == points for setting in settings)

    def touch(self, one: Train, other: Train, now: Millis) -> str | None:
        """Finds the section on which two trains touch, end to end or in the flank."""
        for run, low, high in self._stretches(one, now):
            for its, near, far in self._stretches(other, now):
                if its is run.back:
                    its, near, far = run, run.length - far, run.length - near
                if its is run and low <= far and near <= high:
                    return run.section
        for spot, arm in self._arms_fouled(one, now):
            for its_spot, its_arm in self._arms_fouled(other, now):
                if spot == its_spot and not _is_one_track(arm, its_arm):
                    return arm.section
        return None

    def gap_to_front(self, one: Train, other: Train, now: Millis) -> float:
        """Measures from a train's head to the front of another that faces it.

        It is infinite unless that stands on its way, with no signal of its own between.
        """
        gap, facing = -one.head_at(now) - other.head_at(now), self.head_run(other).back
        for run in self.way_of(one):
            gap += run.length
            if run is facing and gap >= 0:
                return gap
        return inf

    def _stretches(self, train: Train, now: Millis) -> Iterator[tuple[Run, float, float]]:
        """Lists the runs under a train from its head back, and from where to where on each."""
        left = train.plan.length
        for index, number in enumerate(reversed(train.runs)):
            run = self._station.runs[number]
            high = run.length if index else train.head_at(now)
            yield run, high - left, high
            left -= high

    def _arms_fouled(self, train: Train, now: Millis) -> Iterator[tuple[Spot, Run]]:
        """Lists the joints of track near which a train stands, each with its run away from it."""
        for run, low, high in self._stretches(train, now):
            if low < FOULING:
                yield run.shape[0], run
            if high > run.length - FOULING:
                yield run.shape[-1], run.back


def setting_between(run: Run, following: Run) -> Setting | None:
    """Finds how points must lie for one run to lead into the next, if there are any."""
    return next((way.setting for way in run.exits if way.run is following), None)


def _is_one_track(arm: Run, other: Run) -> bool:
    """Whether two runs from one spot are the same, or continue each other."""
    return arm is other or any(way.run is other for way in arm.back.exits)


def _leading_to(goals: Iterable[Run]) -> set[Run]:
    found = set(trail := list(goals))
    while trail:
        before = {way.run.back for way in trail.pop().back.exits} - found
        found |= before
        trail += before
    return found


def find_axes(station: Station) -> dict[int, list[Axis]]:
    """Finds, by run, the crossings over the track: also where a table has left a track out."""
    found: dict[int, list[Axis]] = defaultdict(list)
    for name, crossing in station.crossings.items():
        listed = {run: track.exempt for track in crossing.tracks.values() for run in track.axis}
        rows = [spot.y for run in listed for spot in run.shape]
        top, bottom, km = min(rows), max(rows), crossing.spec.km
        for run in station.runs:
            if min(run.km) <= km < max(run.km) and (
                run in listed or all(top < spot.y < bottom for spot in run.shape)
            ):
                offset = abs(km - run.km[0]) * 1000
                detected = station.sections[run.section].spec.detected
                found[run.id].append(Axis(name, offset, listed.get(run, False), detected))
    return dict(found)
