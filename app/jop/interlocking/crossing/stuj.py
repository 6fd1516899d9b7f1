"""Decides whether a crossing gives Stůj, and raises the alarm for a long one.

Stůj is a set of causes, each found by a method of `_Causes`, so that ending one leaves the rest.
`cause_table.py` says what each kind obeys.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.interlocking.alarms import set_alarm
from jop.interlocking.crossing import (
    calling_on,
    equipment,
    local_box,
    movements,
    pedestrians,
    volno,
    walking,
)
from jop.interlocking.crossing.approaches import occupied_approach
from jop.interlocking.crossing.cause_table import RULES, is_in_force, limit_times
from jop.interlocking.crossing.movements import Movement
from jop.interlocking.site import Site
from jop.protocol.states import AlarmKind, Cause, CauseKind
from jop.protocol.terms import (
    STATION,
    Barriers,
    Direction,
    Millis,
    RouteKind,
    Supply,
    millis,
)
from jop.station.model import Crossing, Track


def control(site: Site, name: str) -> None:
    """Works out the crossing's causes afresh, and starts or ends Stůj by them."""
    crossing = site.station.crossings[name]
    calling_on.follow(site, crossing)
    volno.note_diverted(site, crossing)
    pedestrians.follow_arrivals(site, crossing)
    causes, known = _Causes(site, crossing).all(), site.crossings[name]
    has_power = site.whole[STATION].supply is not Supply.FLAT
    closed = has_power and any(map(is_in_force, causes)) and not _is_suspended(site, crossing)
    # TS3 4.2: Stůj goes on until the barriers are fully up.
    given = closed or (has_power and site.equipment[name].barriers is not Barriers.UP)
    site.crossings.change(
        name,
        causes=causes,
        closed_since=_since(site, known.closed_since, closed),
        given_since=_since(site, known.given_since, given),
    )
    equipment.note_fault(site, crossing)
    minutes = f"{crossing.spec.long_stuj / 60:.3g}"
    set_alarm(site, name, AlarmKind.LONG_STUJ, _has_lasted_too_long(site, crossing), minutes)


def is_opened(site: Site, crossing: Crossing) -> bool:
    """Whether an emergency opening stands, so that no signal may clear (TS 3.19, DNO).

    NOT is the interlocking's own command, and so counts for nothing while that has failed.
    """
    if site.equipment[crossing.id].is_held_open:
        return True
    if site.failed:
        return _opens_by_itself(site, crossing)
    return site.crossings[crossing.id].opened


def _is_suspended(site: Site, crossing: Crossing) -> bool:
    """Whether an emergency opening suspends Stůj, whatever its causes.

    DNO 5, 6: the panel's Uzavření gives Stůj under any opening but the panel's own. So does the
    local control box.
    """
    buttons = site.equipment[crossing.id]
    return buttons.is_held_open or (not buttons.is_held_closed and is_opened(site, crossing))


def _opens_by_itself(site: Site, crossing: Crossing) -> bool:
    """Whether the interlocking failed t_ks ago, and the panel does not hold Stůj (TS 3.7)."""
    t_ks, since = crossing.spec.t_ks, site.whole[STATION].failed_since
    is_kept_closed = site.equipment[crossing.id].is_held_closed
    return t_ks is not None and site.has_run(t_ks, since) and not is_kept_closed


def _has_lasted_too_long(site: Site, crossing: Crossing) -> bool:
    """Whether Stůj has lasted unbroken for more than its time, as a rule 5 minutes (TS 3.18)."""
    since = site.crossings[crossing.id].given_since
    return since is not None and site.reached(since + millis(crossing.spec.long_stuj) + 1)


def _since(site: Site, since: Millis | None, holds: bool) -> Millis | None:
    if not holds:
        return None
    return site.now if since is None else since


class _Causes:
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
        """Gives the cause of a locked train route with its approach occupied (TS 3.3, LET 2).

        LET 2, 8: it holds even if the approach reads free again, until the passage or the
        route's release. An emergency route is left to the calling-on aspect.
        """
        passing = movement.passing
        key = CauseKind.TRAIN_ROUTE, movement.signal, passing.track.name, passing.direction
        occupied = occupied_approach(self._site, passing)
        if cause := self._held.get(key):
            starts = [row.start for row in passing.rows if row.spec.t_zvs]
            yield self._running(cause, hurried=any(s not in starts for s in occupied))
        elif occupied and not (
            movement.locking.emergency or walking.holds_stuj_off(self._site, movement)
        ):
            cause = self._cause(*key)
            yield replace(cause, postponed_until=self._postponement(movement, occupied))

    def _postponement(self, movement: Movement, occupied: list[str]) -> Millis | None:
        """Works out until when t_zvs postpones a new cause, if it does.

        TS annex B: t_zvs holds only for a train that enters the approach at its very start.
        """
        site = self._site
        times = [
            row.spec.t_zvs
            for row in movements.rows_in_force(site, movement.passing)
            if occupied == [row.start] and site.turns_occupied(occupied[0])
        ]
        wait = millis(min(times, default=0))
        return site.now + wait if wait else None

    def _running(self, cause: Cause, *, hurried: bool) -> Cause:
        """Ends a cause's postponement with its time, or at once if a nearer section is occupied."""
        if cause.postponed_until is None or not (
            hurried or self._site.reached(cause.postponed_until)
        ):
            return cause
        return replace(cause, postponed_until=None)

    def _shunting_up_to(self, movement: Movement) -> Iterator[Cause]:
        """Gives the cause of shunting up to a set train route (LET 2).

        It is for shunting that starts on a siding or on undetected track in the approach.
        """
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
        """Whether the table lets ZAM on the route's signal keep Stůj from starting (LET 4).

        It holds nothing off for a movement that may be past the signal already.
        """
        track = movement.passing.track.name
        has_started = any(
            c.element == movement.signal and c.track == track for c in self._known.causes
        )
        site = self._site
        if has_started or not self._crossing.spec.locked_signal_holds_off:
            return False
        is_past = movement.locking.entered or any(
            map(site.may_hold_vehicle, movement.passing.before)
        )
        return site.signals[movement.signal].locked and not is_past

    def _approach_without_route(self, track: Track) -> Iterator[Cause]:
        """Gives the cause of a train that enters an approach that needs no route (TS 3.10c)."""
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
        """Gives a cause for each PN whose record calls for Stůj (TS 3.13, 3.15)."""
        giving = (c for c in self._known.calling_on.values() if c.stuj and c.track == track.name)
        for signal, direction in dict.fromkeys((c.signal, c.direction) for c in giving):
            yield self._cause(CauseKind.CALLING_ON, signal, track.name, direction)

    def _runaway(self, track: Track) -> Iterator[Cause]:
        """Gives a cause for a vehicle inside the covering signals, unless it is leaving.

        TS annex B, LET 10: the table names those sections, and the points that lead away.
        """
        site = self._site
        for section, leads_away in track.runaway.items():
            if not site.is_obstructed(section) or (leads_away and site.lies(*leads_away)):
                continue
            if movements.annulled_since(site, self._crossing, section) is None:
                yield self._cause(CauseKind.RUNAWAY, section, track.name)

    def _overstayed(self, track: Track) -> Iterator[Cause]:
        """Gives a cause for a leaving movement that has turned back, or is still there after t_A.

        LET 6: past the limit of annulment, it may be coming back.
        """
        site, limit = self._site, self._crossing.spec.t_A
        annulment = self._known.annulments.get(track.name)
        if annulment and (
            annulment.broken or (limit is not None and site.has_run(limit, annulment.since))
        ):
            for section in track.leaving[annulment.direction]:
                if section not in track.runaway and site.is_obstructed(section):
                    yield self._cause(CauseKind.RUNAWAY, section, track.name)

    def _cover_lost(self, track: Track) -> Iterator[Cause]:
        """Gives a cause for a sole derailer or trap points that are out of position (TS 3.16)."""
        for setting in track.cover:
            if not self._site.lies(*setting):
                yield self._cause(CauseKind.COVER_LOST, setting.points, track.name)

    def _closed_by_hand(self) -> Iterator[Cause]:
        """Keeps UZ until ZUZ (TS 3.15), and gives the causes of the panel (DNO) and the box."""
        yield from (cause for cause in self._known.causes if RULES[cause.kind].ended_by_zuz)
        if self._site.equipment[self._crossing.id].panel_closed:
            yield self._cause(CauseKind.PANEL)
        yield from map(self._cause, local_box.causes(self._site, self._crossing))

    def _requested(self) -> Iterator[Cause]:
        """Keeps the requests by radio or by a button whose time has not run out (TS 3.4–3.6)."""
        for cause in self._known.causes:
            if RULES[cause.kind].is_request and not self._has_run_out(cause):
                yield cause

    def _failure(self) -> Iterator[Cause]:
        """Gives a cause while the interlocking has failed (TS 3.7)."""
        if self._site.whole[STATION].failed_since is not None:
            yield self._cause(CauseKind.FAILURE)

    def _has_run_out(self, cause: Cause) -> bool:
        limits = limit_times(self._site, self._crossing, cause)
        return limits is not None and self._site.reached(limits.stuj)

    def _under_vop(self, cause: Cause) -> Cause:
        """Marks whether VOP keeps a cause from giving Stůj (TS 3.6, LET 10)."""
        excluded = RULES[cause.kind].yields_to_vop and cause.track in self._known.excluded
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
        """Gives the cause that the crossing had already, or a new one that starts now."""
        held = self._held.get((kind, element, track, direction))
        return held or Cause(kind, self._site.now, element, track, direction)
