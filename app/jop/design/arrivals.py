"""Tries a crossing's rows against every way by which a movement can come up to their signal.

The calculation follows one way for each preceding route. This search follows all that can be set,
back through chains of train, calling-on and shunting routes, and applies the rows as the
interlocking does. Only the fastest way to each place matters, so it does not list the chains.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from jop.design.formulas import ROUNDING, owed_warning, seconds_for
from jop.protocol.terms import RouteKind
from jop.station.model import SHUNTING_SPEED, Crossing, Passing, Route, Row, Run, Station


class Lack(Enum):
    APPROACH = auto()
    """The movement is in a section that does not start Stůj."""
    POSTPONEMENT = auto()
    DELAY = auto()


class Shortfall(NamedTuple):
    """A movement that would get less than t_L of Stůj, and the row that lets it."""

    lack: Lack
    passing: Passing
    row: Row
    seconds: float
    section: str
    """Where the movement comes from; the neighbour's name, if that is beyond the line's end."""
    metres: float
    """From the crossing to that section."""
    after: str | None
    """The signal of the train route that leads up, if one does."""


class _Entry(NamedTuple):
    """A border at which a movement leaves `outer` for `inner`, measured back from the signal."""

    outer: str
    inner: str | None
    """None at the signal itself."""
    seconds: float
    metres: float
    is_announced: bool = False
    """Whether locking its route gives Stůj by itself, as for shunting from a siding (LET 2)."""


class Arrivals:
    """Finds the shortfalls in one station."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self._leading: dict[str | None, list[Route]] = defaultdict(list)
        for route in station.routes.values():
            self._leading[route.next_signal].append(route)

    def shortfalls(self, crossing: Crossing) -> Iterator[Shortfall]:
        warning = float(owed_warning(crossing.spec))
        found: dict[tuple[str, str | None, int, float], list[_Entry]] = {}
        for passing in crossing.passings.values():
            if passing.track.exempt or not passing.rows:
                continue
            route = passing.route
            horizon = warning + max(row.spec.t_zvs for row in passing.rows)
            trains = (r.signal for r in self._leading[route.signal] if r.kind is RouteKind.TRAIN)
            for after in (*dict.fromkeys(trains), None):
                search = route.signal, after, route.speed, horizon
                if search not in found:
                    found[search] = self._entries(*search)
                yield from _Trial(self._station, passing, after, warning).run(found[search])

    def _entries(self, signal: str, after: str | None, speed: int, horizon: float) -> list[_Entry]:
        """The borders within `horizon` seconds of a signal, each by its fastest way.

        With `after`, a train route from that signal leads up. Without, any movement at sight does,
        which LET 2 takes at the onward `speed` on the track in front of the signal.
        """
        entries: list[_Entry] = []
        order, reached = count(), set[str]()
        queue: list[tuple[float, int, float, str, str | None, bool]]
        queue = [(0, next(order), 0, signal, None, False)]
        while queue:
            seconds, _, metres, name, inner, announced = heappop(queue)
            front = self._station.signals[name].front
            if name in reached or front is None:
                continue
            reached.add(name)
            at_signal = _Entry(front.section, inner, seconds, metres, announced)
            entries.append(at_signal)
            if not self._leading[name]:
                entries += self._unsignalled(front, at_signal, horizon)
            for route in self._leading[name]:
                is_first, is_train = name == signal, route.kind is RouteKind.TRAIN
                if is_first and after and not (is_train and route.signal == after):
                    continue
                least = 0 if is_first and is_train and not after else route.speed
                at = at_signal
                for run in reversed(route.runs):
                    if run.section != at.outer:
                        entries.append(at := at._replace(outer=run.section, inner=at.outer))
                    allowed = max(least, _at_sight(self._station, run))
                    if is_first and not after and run.section == front.section:
                        allowed = max(allowed, speed)
                    at = _farther(at, run, allowed)
                    if at.seconds >= horizon:
                        break
                else:
                    warns = self._starts_unseen(route, is_first=is_first)
                    heappush(
                        queue, (at.seconds, next(order), at.metres, route.signal, at.outer, warns)
                    )
        return entries

    def _starts_unseen(self, route: Route, *, is_first: bool) -> bool:
        """Whether the route gives Stůj by itself, if it starts within the approach.

        A train route does from undetected track. LET 2: shunting that leads straight up to the
        train route does from there and from a siding.
        """
        front = self._station.signals[route.signal].front
        track = self._station.sections[front.section].spec if front else None
        if track is None or route.kind is RouteKind.TRAIN:
            return track is not None and not track.detected
        return is_first and (track.siding or not track.detected)

    def _unsignalled(self, front: Run, start: _Entry, horizon: float) -> Iterator[_Entry]:
        """The borders in front of a signal that no route leads up to, such as those of the line."""
        sections, seen = self._station.sections, set[Run]()
        for_trains = self._station.signals[front.signal or ""].is_main
        queue = [(start.seconds, front.id, front, start)]
        while queue:
            *_, run, at = heappop(queue)
            if run in seen:
                continue
            seen.add(run)
            is_fast = for_trains or sections[run.section].spec.line
            speed = sections[run.section].speed if is_fast else _at_sight(self._station, run)
            at = _farther(at, run, speed)
            if not run.back.exits and (line := sections[run.section].spec.line):
                yield at._replace(outer=line, inner=run.section)
            for way in run.back.exits if at.seconds < horizon else ():
                outer, beyond = way.run.back, at
                if sections[outer.section].spec.siding:
                    continue
                if outer.section != run.section:
                    yield (beyond := at._replace(outer=outer.section, inner=run.section))
                heappush(queue, (at.seconds, outer.id, outer, beyond))


def _at_sight(station: Station, run: Run) -> int:
    return min(SHUNTING_SPEED, station.sections[run.section].speed)


def _farther(at: _Entry, run: Run, speed: int) -> _Entry:
    return at._replace(
        seconds=at.seconds + seconds_for(run.length, speed), metres=at.metres + run.length
    )


class _Trial:
    """Applies the rows that are in force for one route, after one kind of leading route."""

    def __init__(
        self, station: Station, passing: Passing, after: str | None, warning: float
    ) -> None:
        self._station, self._passing, self._after, self._warning = station, passing, after, warning
        self._in_force = [row for row in passing.rows if row.spec.after in (None, after)]
        self._rows = self._in_force or passing.rows
        self._own = seconds_for(passing.distance, passing.route.speed)

    def run(self, entries: Sequence[_Entry]) -> Iterator[Shortfall]:
        passing = self._passing
        yield from self._delays(entries, self._rows, self._own)
        if passing.route.kind is RouteKind.TRAIN:
            rows = [passing.calling_on] if passing.calling_on else self._rows
            yield from self._delays(entries, rows, self._own_at_sight())
            # Undetected track in front of the signal counts as occupied, so Stůj comes at once.
            if entries and self._station.sections[entries[0].outer].spec.detected:
                yield from self._approach(entries)

    def _own_at_sight(self) -> float:
        seconds, left = 0.0, self._passing.distance
        for run in self._passing.route.runs:
            seconds += seconds_for(max(0, min(run.length, left)), _at_sight(self._station, run))
            left -= run.length
        return seconds

    def _delays(
        self, entries: Sequence[_Entry], rows: Sequence[Row], own: float
    ) -> Iterator[Shortfall]:
        """LET 9: wherever the movement is when the route is set, the delay makes up t_L."""
        for entry in entries:
            delay, n = max((self._delay(row, entry.outer), n) for n, row in enumerate(rows))
            yield from self._short(Lack.DELAY, rows[n], entry, delay + own + entry.seconds)

    def _delay(self, row: Row, occupied: str) -> float:
        sections = self._station.sections
        shorter = (
            each.t_ns
            for each in row.spec.shorter
            if occupied not in each.free and all(sections[s].spec.detected for s in each.free)
        )
        return min((row.spec.t_ns, *shorter))

    def _approach(self, entries: Sequence[_Entry]) -> Iterator[Shortfall]:
        """TS 3.3: from wherever a train is first seen, it takes t_L and the postponement."""
        zone = self._passing.zone
        for entry in entries:
            if self._watches(entry.outer) or (entry.is_announced and self._is_announced(entries)):
                continue
            run = self._own + entry.seconds
            yield from self._short(Lack.APPROACH, self._rows[0], entry, run)
            starting = [row for row in self._in_force if row.start == entry.inner]
            if starting and entry.inner in zone and run > self._warning - ROUNDING:
                row = min(starting, key=lambda each: each.spec.t_zvs)
                yield from self._short(Lack.POSTPONEMENT, row, entry, run - row.spec.t_zvs)

    def _is_announced(self, entries: Sequence[_Entry]) -> bool:
        return any(e.is_announced and e.outer in self._passing.zone for e in entries)

    def _watches(self, section: str) -> bool:
        return section in self._passing.zone and self._station.sections[section].spec.detected

    def _short(self, lack: Lack, row: Row, entry: _Entry, given: float) -> Iterator[Shortfall]:
        if (seconds := self._warning - given) > ROUNDING:
            metres = self._passing.distance + entry.metres
            yield Shortfall(lack, self._passing, row, seconds, entry.outer, metres, self._after)
