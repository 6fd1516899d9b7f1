"""Joins the command table to its handlers: what is offered, and what stands in an order's way."""

from collections.abc import Iterator

from jop.interlocking import emergency, lines, points, releasing, routes, sections, signals, stack
from jop.interlocking.crossing import commands as crossing_commands
from jop.interlocking.handler import Handler
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Direction
from jop.station.addressing import is_two_way, misaddressed
from jop.station.model import Station

_MODULES = (
    routes,
    signals,
    releasing,
    emergency,
    points,
    crossing_commands,
    lines,
    sections,
    stack,
)
HANDLERS: dict[str, Handler] = {
    name: handler for module in _MODULES for name, handler in module.HANDLERS.items()
}


def possible_orders(station: Station, element: str) -> Iterator[Order]:
    """Every item that an element's menu can have, in the order of the command table."""
    for name, command in COMMANDS.items():
        if name not in HANDLERS or station.kinds[element] not in command.kinds:
            continue
        if command.takes not in (Takes.TRACK, Takes.TRACK_AND_DIRECTION):
            yield Order(name, element)
            continue
        for track in station.crossings[element].tracks.values():
            directed = command.takes is Takes.TRACK_AND_DIRECTION and is_two_way(track)
            for direction in Direction if directed else (None,):
                yield Order(name, element, track=track.name, direction=direction)


def withheld(site: Site, order: Order) -> Why | None:
    if site.failed and order.name != "STUJ":
        return Why.INTERLOCKING_FAILED
    return HANDLERS[order.name].withheld(site, order)


def not_offered(site: Site, order: Order) -> Obstacle | None:
    """Why no menu has this order now."""
    kind = site.station.kinds.get(order.element)
    if kind is None:
        return Obstacle(Why.UNKNOWN_ELEMENT, order.element)
    if order.name not in HANDLERS or kind not in COMMANDS[order.name].kinds:
        return Obstacle(Why.UNKNOWN_COMMAND, order.element, order.name)
    takes = COMMANDS[order.name].takes
    if takes in (Takes.TRACK, Takes.TRACK_AND_DIRECTION):
        crossing, directed = site.station.crossings[order.element], takes is not Takes.TRACK
        if wrong := misaddressed(crossing, order.track, order.direction, directed=directed):
            return wrong
    why = withheld(site, order)
    return Obstacle(why, order.element) if why else None


def obstacles(site: Site, order: Order) -> tuple[Obstacle, ...]:
    """Everything that blocks the order, needs confirming or is worth a warning, each once."""
    if reason := not_offered(site, order):
        return (reason,)
    return tuple(dict.fromkeys(HANDLERS[order.name].obstacles(site, order)))
