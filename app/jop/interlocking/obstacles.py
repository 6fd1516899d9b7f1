"""The obstacles that several commands share: track that is not free or is locked, and notes."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Effect, Obstacle, Why


def not_free(site: Site, sections: Iterable[str]) -> Iterator[Obstacle]:
    """Names each section that is occupied or whose state is unknown."""
    for section in sections:
        if site.is_obstructed(section):
            yield Obstacle(Why.OCCUPIED if site.is_occupied(section) else Why.UNDETECTED, section)


def locked_by_others(
    site: Site, sections: Iterable[str], own: Locking | None
) -> Iterator[Obstacle]:
    """Names each section that a route other than `own` holds."""
    for section in sections:
        locking = site.locking_on(section)
        if locking and not (own and own.id == locking.id):
            yield Obstacle(Why.SECTION_LOCKED, section, site.route_of(locking).signal)


def remarks(site: Site, elements: Iterable[str]) -> Iterator[Obstacle]:
    """Gives a warning for each note and possession on the elements."""
    for element in elements:
        notes = site.notes[element]
        if notes.note:
            yield Obstacle(Why.NOTE, element, notes.note, Effect.WARNS)
        if notes.possession:
            yield Obstacle(Why.POSSESSION, element, notes.possession, Effect.WARNS)


def listed(obstacles: Iterable[Obstacle]) -> list[Obstacle]:
    """Turns obstacles into unmet conditions, which a confirmation overrides."""
    return [replace(obstacle, effect=Effect.CONFIRM) for obstacle in obstacles]


def with_effect(effect: Effect, obstacles: Iterable[Obstacle]) -> list[Obstacle]:
    return [obstacle for obstacle in obstacles if obstacle.effect is effect]
