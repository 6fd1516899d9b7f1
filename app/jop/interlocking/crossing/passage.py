"""Recognises a movement's passage over a crossing, which ends its causes of Stůj (TS 3.11)."""

from msgspec.structs import replace

from jop.interlocking.crossing.movements import leaving_sections, movement_on
from jop.interlocking.memory import Annulment
from jop.interlocking.site import Site
from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import Direction
from jop.station.model import Crossing, Track

_ENDED_BY_PASSAGE = {CauseKind.REQUEST, CauseKind.BUTTON, CauseKind.APPROACH}


def watch(site: Site, name: str) -> None:
    """A passage: the crossing's section is occupied, then freed with the next one occupied."""
    crossing = site.station.crossings[name]
    for track in crossing.tracks.values():
        entries = dict(site.crossings[name].entries)
        if site.is_occupied(track.section):
            entries.setdefault(track.name, _possible_directions(site, track))
        elif (possible := entries.pop(track.name, None)) is not None:
            direction = _direction_of_passage(site, crossing, track, possible)
            if direction and site.turns_free(track.section) and not site.failed:
                _pass(site, crossing, track, direction)
        site.crossings.change(name, entries=entries)
        _end_annulment(site, crossing, track)


def _occupied_sides(site: Site, track: Track) -> list[Direction]:
    return [way for way in Direction if any(map(site.is_occupied, track.next_sections[way]))]


def _possible_directions(site: Site, track: Track) -> tuple[Direction, ...]:
    """A vehicle that comes from one side makes no passage by going back there."""
    sides = _occupied_sides(site, track)
    return (sides[0].opposite,) if len(sides) == 1 else tuple(Direction)


def _direction_of_passage(
    site: Site, crossing: Crossing, track: Track, possible: tuple[Direction, ...]
) -> Direction | None:
    """Vehicles on both sides leave it in doubt, unless a route settles the direction."""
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
    """It counts only for what is on that track and in that direction."""
    known, movement = site.crossings[crossing.id], movement_on(site, crossing, track)
    if movement and movement.passing.direction is direction:
        passed = {**movement.locking.passed, crossing.id: site.now}
        site.lockings.change(movement.locking.id, passed=passed)
    ours = {(track.name, direction), (track.name, None)}
    ended = [
        c for c in known.causes if c.kind in _ENDED_BY_PASSAGE and (c.track, c.direction) in ours
    ]
    renewed = [replace(c, since=site.now) for c in ended if _is_followed(site, crossing, c)]
    site.crossings.change(
        crossing.id,
        causes=(*(cause for cause in known.causes if cause not in ended), *renewed),
        calling_on={
            key: replace(each, passed=True) if (each.track, each.direction) in ours else each
            for key, each in known.calling_on.items()
        },
        annulments={**known.annulments, track.name: Annulment(direction, site.now)},
    )


def _is_followed(site: Site, crossing: Crossing, cause: Cause) -> bool:
    """A second train has entered the approach behind the one that started Stůj."""
    return cause.kind is CauseKind.APPROACH and any(
        site.is_obstructed(section)
        for each in crossing.approaches
        if (each.spec.track, each.spec.direction) == (cause.track, cause.direction)
        for section in each.sections
    )


def _end_annulment(site: Site, crossing: Crossing, track: Track) -> None:
    annulments = dict(site.crossings[crossing.id].annulments)
    if annulment := annulments.pop(track.name, None):
        sections = leaving_sections(crossing, track, annulment.direction)
        if site.is_obstructed(track.section) or not any(map(site.is_occupied, sections)):
            site.crossings.change(crossing.id, annulments=annulments)
