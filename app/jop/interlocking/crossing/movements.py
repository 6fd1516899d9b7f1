"""Follows movements over a crossing: their routes, passages and annulment."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from jop.interlocking.crossing.cause_table import RULES
from jop.interlocking.memory import Annulment, Locking
from jop.interlocking.site import Site
from jop.protocol.states import Cause
from jop.protocol.terms import Direction, Millis, RouteKind
from jop.station.model import Crossing, Passing, Route, Row, Track


class Movement(NamedTuple):
    """A route that is set over a crossing."""

    locking: Locking
    passing: Passing

    @property
    def signal(self) -> str:
        return self.passing.route.signal

    @property
    def is_train(self) -> bool:
        return self.passing.route.kind is RouteKind.TRAIN

    @property
    def is_due(self) -> bool:
        """Whether the route is locked, and its passage is yet to come."""
        return self.locking.locked and self.passing.crossing not in self.locking.passed

    @property
    def is_in_doubt(self) -> bool:
        """Whether there has been a passage, but none that counts."""
        return self.is_due and self.passing.crossing in self.locking.doubted


def guarded_passings(site: Site, route: Route) -> list[Passing]:
    """Lists a route's crossings, less those that the shunting crew guards by itself (TS 2.4)."""
    return [passing for passing in site.station.passings[route.id] if not passing.track.exempt]


def movement_on(site: Site, crossing: Crossing, track: Track) -> Movement | None:
    locking = site.locking_on(track.section)
    passing = crossing.passings.get(locking.route) if locking else None
    return Movement(locking, passing) if locking and passing else None


def movements(site: Site, crossing: Crossing) -> Iterator[Movement]:
    for track in crossing.tracks.values():
        if movement := movement_on(site, crossing, track):
            yield movement


def rows_in_force(site: Site, passing: Passing) -> list[Row]:
    """Lists the table's rows whose preceding route, if any, is locked as a train route."""
    leading = site.locking_up_to(passing.route.signal)
    preceded_by = None
    if leading and leading.locked and not leading.emergency:
        route = site.route_of(leading)
        preceded_by = route.signal if route.kind is RouteKind.TRAIN else None
    return [row for row in passing.rows if row.spec.after in (None, preceded_by)]


def annulled_since(site: Site, crossing: Crossing, section: str) -> Millis | None:
    """Finds when a movement that is now leaving through the section made its passage.

    TS 3.11: it is excused for each track that shares the section, whichever it has left. LET 6: a
    section is excused only once, so a movement that turns back is not. Nor is one that stays for
    longer than the limit of annulment, where the table has one.
    """
    locking = site.locking_on(section)
    passing = crossing.passings.get(locking.route) if locking else None
    if locking and passing and section in passing.beyond and section not in locking.vacated:
        since = locking.passed.get(crossing.id)
    elif locking and passing and _is_past_overlap(site, Movement(locking, passing), section):
        since = locking.passed[crossing.id]
    else:
        times = (
            annulment.since
            for track, annulment in site.crossings[crossing.id].annulments.items()
            if section in crossing.tracks[track].leaving[annulment.direction]
            if not annulment.broken
        )
        since = max(times, default=None)
    limit = crossing.spec.t_A
    return None if limit is not None and site.has_run(limit, since) else since


def _is_past_overlap(site: Site, movement: Movement, section: str) -> bool:
    """Whether a movement is still in the crossing's own section, but clear of the crossing."""
    locking, passing = movement
    if passing.crossing not in locking.overlapped or section != passing.track.section:
        return False
    return section not in locking.vacated and not site.is_obstructed(passing.rear or section)


def watch_passages(site: Site, name: str) -> None:
    """Recognises a passage, which ends its movement's causes of Stůj (TS 3.11).

    The crossing's section is occupied, and then freed with the next one occupied.
    """
    crossing = site.station.crossings[name]
    for track in crossing.tracks.values():
        entries = dict(earlier := site.crossings[name].entries)
        if site.is_occupied(track.section):
            entries.setdefault(track.name, _possible_directions(site, track))
            _watch_overlap(site, crossing, track, entries[track.name])
        elif (possible := entries.pop(track.name, None)) is not None:
            direction = _direction_of_passage(site, crossing, track, possible)
            if direction and site.turns_free(track.section) and not site.failed:
                _pass(site, crossing, track, direction)
        if entries != earlier:
            site.crossings.change(name, entries=entries)
        _end_annulment(site, crossing, track)


def _watch_overlap(
    site: Site, crossing: Crossing, track: Track, possible: tuple[Direction, ...]
) -> None:
    """Takes a route's passage as soon as the rear one of two overlapping sections is freed.

    TS 3.12, LET 14: the crossing lies in both. Ours: that is for an ordinary route, which has been
    entered from that side and has nothing else before the crossing.
    """
    movement = movement_on(site, crossing, track)
    if not (movement and movement.passing.rear and site.turns_free(movement.passing.rear)):
        return
    locking, passing = movement
    is_its_own = locking.entered and not locking.emergency and passing.direction in possible
    if movement.is_due and is_its_own and not (site.failed or _has_rest_behind(site, movement)):
        _pass(site, crossing, track, passing.direction)
        site.lockings.change(locking.id, overlapped=(*locking.overlapped, crossing.id))


def _occupied_sides(site: Site, track: Track) -> list[Direction]:
    return [way for way in Direction if any(map(site.is_occupied, track.next_sections[way]))]


def _possible_directions(site: Site, track: Track) -> tuple[Direction, ...]:
    """Lists the directions in which a vehicle that has just come can make a passage.

    One that comes from one side makes no passage by going back there.
    """
    sides = _occupied_sides(site, track)
    return (sides[0].opposite,) if len(sides) == 1 else tuple(Direction)


def _direction_of_passage(
    site: Site, crossing: Crossing, track: Track, possible: tuple[Direction, ...]
) -> Direction | None:
    """Finds the direction in which a vehicle is taken to have gone over the crossing, if any.

    Vehicles on both sides leave it in doubt, unless a route settles the direction.
    """
    if movement := movement_on(site, crossing, track):
        direction, beyond = movement.passing.direction, movement.passing.beyond
        following = next(filter(site.is_detected, beyond), None)
        has_gone_on = site.is_occupied(following) if following else bool(beyond)
        may_join_vehicles = movement.locking.emergency or not movement.is_train
        if has_gone_on and (direction in possible or may_join_vehicles):
            return direction
    found = [way for way in _occupied_sides(site, track) if way in possible]
    return found[0] if len(found) == 1 else None


def _pass(site: Site, crossing: Crossing, track: Track, direction: Direction) -> None:
    """Records a passage for the route, requests and PN on that track and in that direction.

    A train that is still in an approach with no route keeps its cause, even one that it asked for.
    """
    known, movement = site.crossings[crossing.id], movement_on(site, crossing, track)
    if movement and movement.passing.direction is direction:
        _pass_on_route(site, movement)
    ours = {(track.name, direction), (track.name, None)}
    ended = [
        c for c in known.causes if RULES[c.kind].ended_by_passage and (c.track, c.direction) in ours
    ]
    followed = (cause for cause in ended if is_approached(site, crossing, cause))
    renewed = [replace(c, since=site.now, indicator_dropped=False) for c in followed]
    site.crossings.change(
        crossing.id,
        causes=(*(cause for cause in known.causes if cause not in ended), *renewed),
        calling_on={
            key: replace(each, passed=True) if (each.track, each.direction) in ours else each
            for key, each in known.calling_on.items()
        },
        annulments={**known.annulments, track.name: Annulment(direction, site.now)},
    )


def _pass_on_route(site: Site, movement: Movement) -> None:
    """Records a route's passage, which is in doubt if its train may still be on the way.

    TS 3.11, 3.15: it counts only if what the route still holds before the crossing is free. Ours:
    nor does it count for an ordinary route that nothing has entered.
    """
    locking, passing = movement
    if _has_rest_behind(site, movement) or not (locking.entered or locking.emergency):
        site.lockings.change(locking.id, doubted={**locking.doubted, passing.crossing: site.now})
    else:
        site.lockings.change(locking.id, passed={**locking.passed, passing.crossing: site.now})


def _has_rest_behind(site: Site, movement: Movement) -> bool:
    """Whether a section that the route still holds before the crossing's own is not free."""
    locking, passing = movement
    return any(site.is_obstructed(s) for s in passing.before[:-1] if s in locking.held)


def accept_passage(site: Site, movement: Movement) -> None:
    """Lets a route's passage that was in doubt count, on the operator's word."""
    locking, name = movement.locking, movement.passing.crossing
    if movement.is_in_doubt:
        site.lockings.change(locking.id, passed={**locking.passed, name: locking.doubted[name]})


def is_approached(site: Site, crossing: Crossing, cause: Cause) -> bool:
    """Whether a train may be in the approach with no route that a cause is for."""
    return any(
        site.is_obstructed(section)
        for each in crossing.approaches
        if (each.spec.track, each.spec.direction) == (cause.track, cause.direction)
        for section in each.sections
    )


def _end_annulment(site: Site, crossing: Crossing, track: Track) -> None:
    """Ends an annulment once the movement has left, and breaks it if that may be coming back.

    LET 6: the signs are track behind it that is not free again, and track ahead that it has freed.
    """
    annulments = dict(site.crossings[crossing.id].annulments)
    if annulment := annulments.pop(track.name, None):
        sections = track.leaving[annulment.direction]
        if any(map(site.is_obstructed, sections)):
            broken = (
                annulment.broken
                or any(map(site.is_obstructed, (track.section, *annulment.vacated)))
                or any(_backs_into(site, section, annulment.direction) for section in sections)
            )
            vacated = dict.fromkeys((*annulment.vacated, *filter(site.turns_free, sections)))
            annulments[track.name] = replace(annulment, vacated=tuple(vacated), broken=broken)
        site.crossings.change(crossing.id, annulments=annulments)


def _backs_into(site: Site, section: str, direction: Direction) -> bool:
    """Whether a vehicle in the section has just freed the next one in its direction of travel."""
    return site.is_occupied(section) and any(
        site.turns_free(way.run.section)
        for run in site.station.sections[section].runs
        if run.direction is direction
        for way in run.exits
        if site.may_lie(way.setting)
    )


def annulled_directions(site: Site, crossing: Crossing, track: Track) -> set[Direction]:
    """Gives the directions of the movements whose leaving is annulled on a track now."""
    annulment = site.crossings[crossing.id].annulments.get(track.name)
    leaving = (
        dict.fromkeys(track.leaving[annulment.direction], annulment.direction) if annulment else {}
    )
    for section in track.runaway:
        locking = site.locking_on(section)
        if locking and (passing := crossing.passings.get(locking.route)):
            leaving[section] = passing.direction
    return {
        direction
        for section, direction in leaving.items()
        if site.is_occupied(section) and annulled_since(site, crossing, section) is not None
    }
