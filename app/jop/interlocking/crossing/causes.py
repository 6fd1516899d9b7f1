"""The causes of Stůj, a function for each. Ending one never ends another."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.interlocking.crossing import movements
from jop.interlocking.crossing.movements import Movement
from jop.interlocking.site import Site
from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import STATION, Direction, Millis, RouteKind, millis
from jop.station.model import Crossing, Track

_OF_THE_TRACK = {
    CauseKind.TRAIN_ROUTE,
    CauseKind.SHUNTING_ROUTE,
    CauseKind.RUNAWAY,
    CauseKind.COVER_LOST,
    CauseKind.CALLING_ON,
    CauseKind.APPROACH,
}


class Causes:
    """Works out a crossing's causes from the field and from those that it had."""

    def __init__(self, site: Site, crossing: Crossing) -> None:
        self._site = site
        self._crossing = crossing
        self._known = site.crossings[crossing.id]
        self._held = {(c.kind, c.element, c.track, c.direction): c for c in self._known.causes}

    def all(self) -> tuple[Cause, ...]:
        found = [*self._closed_by_hand(), *self._requested(), *self._failure()]
        for track in self._crossing.tracks.values():
            if not track.exempt:
                found += self._of_track(track)
        return tuple(map(self._under_vop, found))

    def _of_track(self, track: Track) -> Iterator[Cause]:
        movement = movements.movement_on(self._site, self._crossing, track)
        if movement and movement.is_due and not self._is_held_off(movement):
            if movement.is_train:
                yield from self._train_route(movement)
                yield from self._shunting_up_to(movement)
            else:
                yield self._by_route(CauseKind.SHUNTING_ROUTE, movement.signal, movement)
        yield from self._approach_without_route(track)
        yield from self._calling_on(track)
        yield from self._runaway(track)
        yield from self._overstayed(track)
        yield from self._cover_lost(track)

    def _train_route(self, movement: Movement) -> Iterator[Cause]:
        """TS 3.3, LET 2: a locked train route with its approach occupied.

        LET 2, 8: it holds even if the approach reads free again, until the passage or the
        route's release. An emergency route is left to the calling-on aspect.
        """
        passing = movement.passing
        key = CauseKind.TRAIN_ROUTE, movement.signal, passing.track.name, passing.direction
        occupied = movements.occupied_approach(self._site, passing)
        if cause := self._held.get(key):
            starts = [row.start for row in passing.rows if row.spec.t_zvs]
            yield self._running(cause, hurried=any(s not in starts for s in occupied))
        elif occupied and not movement.locking.emergency:
            cause = self._cause(*key)
            yield replace(cause, postponed_until=self._postponement(movement, occupied))

    def _postponement(self, movement: Movement, occupied: list[str]) -> Millis | None:
        """TS annex B: t_zvs holds only for a train that enters the approach at its very start."""
        site = self._site
        times = [
            row.spec.t_zvs
            for row in movements.rows_in_force(site, movement.passing)
            if occupied == [row.start] and site.turns_occupied(occupied[0])
        ]
        wait = millis(min(times, default=0))
        return site.now + wait if wait else None

    def _running(self, cause: Cause, *, hurried: bool) -> Cause:
        """A postponement ends with its time, or at once when a nearer section is occupied."""
        if cause.postponed_until is None or not (
            hurried or self._site.reached(cause.postponed_until)
        ):
            return cause
        return replace(cause, postponed_until=None)

    def _shunting_up_to(self, movement: Movement) -> Iterator[Cause]:
        """LET 2: shunting up to a set train route, from a siding or from undetected track."""
        site, zone = self._site, movement.passing.zone
        leading = site.locking_up_to(movement.signal)
        if not leading or not leading.locked or movement.locking.emergency:
            return
        route = site.route_of(leading)
        start = site.front_of(route.signal)
        if route.kind is RouteKind.SHUNT and start and start in zone:
            track = site.station.sections[start].spec
            if track.siding or not track.detected:
                yield self._by_route(CauseKind.SHUNTING_ROUTE, route.signal, movement)

    def _is_held_off(self, movement: Movement) -> bool:
        """LET 4: where the table allows it, nothing starts while the signal is locked at stop."""
        track = movement.passing.track.name
        has_started = any(
            c.element == movement.signal and c.track == track for c in self._known.causes
        )
        is_locked = self._site.signals[movement.signal].locked
        return self._crossing.spec.locked_signal_holds_off and is_locked and not has_started

    def _approach_without_route(self, track: Track) -> Iterator[Cause]:
        """TS 3.10c: under crossing indicators, a train enters the approach from outside."""
        site = self._site
        for approach in self._crossing.approaches:
            *nearer, start = approach.sections
            if approach.spec.track != track.name or not nearer:
                continue
            key = CauseKind.APPROACH, start, track.name, approach.spec.direction
            if cause := self._held.get(key):
                if not self._has_run_out(cause):
                    yield self._running(cause, hurried=any(map(site.is_obstructed, nearer)))
            elif site.turns_occupied(start) and not site.is_occupied(nearer[-1]):
                wait = millis(approach.spec.t_zvs)
                yield replace(self._cause(*key), postponed_until=site.now + wait if wait else None)

    def _calling_on(self, track: Track) -> Iterator[Cause]:
        """TS 3.13, 3.15; `calling_on.follow` decides when it starts and ends."""
        giving = (c for c in self._known.calling_on.values() if c.stuj and c.track == track.name)
        for signal, direction in dict.fromkeys((c.signal, c.direction) for c in giving):
            yield self._cause(CauseKind.CALLING_ON, signal, track.name, direction)

    def _runaway(self, track: Track) -> Iterator[Cause]:
        """TS annex B, LET 10: a vehicle inside the covering signals, unless it is leaving."""
        site = self._site
        for section, leads_away in track.runaway.items():
            if not site.is_obstructed(section) or (leads_away and site.lies(*leads_away)):
                continue
            if movements.annulled_since(site, self._crossing, track, section) is None:
                yield self._cause(CauseKind.RUNAWAY, section, track.name)

    def _overstayed(self, track: Track) -> Iterator[Cause]:
        """LET 6: past the limit of annulment, a movement that was leaving may be coming back."""
        site, limit = self._site, self._crossing.spec.t_A
        annulment = self._known.annulments.get(track.name)
        if annulment and limit is not None and site.has_run(limit, annulment.since):
            for section in movements.leaving_sections(self._crossing, track, annulment.direction):
                if section not in track.runaway and site.is_obstructed(section):
                    yield self._cause(CauseKind.RUNAWAY, section, track.name)

    def _cover_lost(self, track: Track) -> Iterator[Cause]:
        """TS 3.16: a derailer or trap points that alone cover the crossing no longer do."""
        for setting in track.cover:
            if not self._site.lies(*setting):
                yield self._cause(CauseKind.COVER_LOST, setting.points, track.name)

    def _closed_by_hand(self) -> Iterator[Cause]:
        """TS 3.15: UZ, until ZUZ. DNO: the panel's Uzavření, until it is pulled out."""
        yield from (cause for cause in self._known.causes if cause.kind is CauseKind.UZ)
        if self._site.equipment[self._crossing.id].panel_closed:
            yield self._cause(CauseKind.PANEL)

    def _requested(self) -> Iterator[Cause]:
        """TS 3.4–3.6: by radio or by a button, until the passage, NUP or the end of its time."""
        for cause in self._known.causes:
            if cause.kind in (CauseKind.REQUEST, CauseKind.BUTTON) and not self._has_run_out(cause):
                yield cause

    def _failure(self) -> Iterator[Cause]:
        """TS 3.7: the interlocking has failed."""
        if self._site.whole[STATION].failed_since is not None:
            yield self._cause(CauseKind.FAILURE)

    def _has_run_out(self, cause: Cause) -> bool:
        limits = limit_times(self._site, self._crossing, cause)
        return limits is not None and self._site.reached(limits[1])

    def _under_vop(self, cause: Cause) -> Cause:
        """TS 3.6, LET 10: under VOP a track's sections and routes give no Stůj."""
        excluded = cause.kind in _OF_THE_TRACK and cause.track in self._known.excluded
        return cause if cause.excluded == excluded else replace(cause, excluded=excluded)

    def _by_route(self, kind: CauseKind, signal: str, movement: Movement) -> Cause:
        return self._cause(kind, signal, movement.passing.track.name, movement.passing.direction)

    def _cause(
        self,
        kind: CauseKind,
        element: str = "",
        track: str | None = None,
        direction: Direction | None = None,
    ) -> Cause:
        held = self._held.get((kind, element, track, direction))
        return held or Cause(kind, self._site.now, element, track, direction)


def limit_times(site: Site, crossing: Crossing, cause: Cause) -> tuple[Millis, Millis] | None:
    """When a cause stops holding its indicator at closed, and when it stops holding Stůj.

    TS 3.6: the two parts of the limit time apply where nobody is on duty to give NUP.
    TS 3.5: the platform button holds Stůj for the table's time; the aspect drops t_L sooner.
    """
    spec, spans = crossing.spec, []
    if cause.kind is CauseKind.BUTTON and spec.platform_button is not None:
        spans.append((spec.platform_button - spec.t_L, spec.platform_button))
    is_limited = cause.kind in (CauseKind.REQUEST, CauseKind.BUTTON, CauseKind.APPROACH)
    if is_limited and spec.limit and site.station.spec.working != "staffed":
        spans.append((spec.limit[0], sum(spec.limit)))
    if not spans:
        return None
    aspect, stuj = (cause.since + millis(min(times)) for times in zip(*spans, strict=True))
    return aspect, stuj
