"""What track sections have to say against a command, and the notes on elements."""

from collections.abc import Iterable, Iterator

from jop.interlocking.handler import Handler
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Effect, Obstacle, Why


def not_free(site: Site, sections: Iterable[str]) -> Iterator[Obstacle]:
    for section in sections:
        if site.is_obstructed(section):
            yield Obstacle(Why.OCCUPIED if site.is_occupied(section) else Why.UNDETECTED, section)


def locked_by_others(
    site: Site, sections: Iterable[str], own: Locking | None
) -> Iterator[Obstacle]:
    for section in sections:
        locking = site.locking_on(section)
        if locking and not (own and own.id == locking.id):
            yield Obstacle(Why.SECTION_LOCKED, section, site.route_of(locking).signal)


def remarks(site: Site, elements: Iterable[str]) -> Iterator[Obstacle]:
    """Notes and possessions warn whoever uses their element."""
    for element in elements:
        notes = site.notes[element]
        if notes.note:
            yield Obstacle(Why.NOTE, element, notes.note, Effect.WARNS)
        if notes.possession:
            yield Obstacle(Why.POSSESSION, element, notes.possession, Effect.WARNS)


HANDLERS = {
    "STIT": Handler(lambda site, o: site.notes.change(o.element, note=o.text.strip())),
    "VYL": Handler(lambda site, o: site.notes.change(o.element, possession=o.text.strip())),
}
