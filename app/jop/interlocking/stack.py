"""The command stack: routes that are set in their order, each as soon as it can be."""

from collections.abc import Iterator

from jop.interlocking import routes
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Queued
from jop.interlocking.site import Site
from jop.protocol.actions import DONE, STACK_DESK, Answer, Operator, Order, refused
from jop.protocol.events import Acted
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import STATION, Result

MAX_QUEUED = 12


def is_queueing(site: Site) -> bool:
    return site.stack[STATION].queueing


def push(site: Site, order: Order, operator: Operator) -> Answer:
    """Queues a route, unless the stack is full or the station has no such route."""
    queued = site.stack[STATION].queued
    if len(queued) >= MAX_QUEUED:
        return refused(Obstacle(Why.STACK_FULL))
    if impossible := [each for each in _obstacles(site, order) if each.why is Why.NO_SUCH_ROUTE]:
        return refused(*impossible)
    site.stack.change(STATION, queued=(*queued, Queued(order, operator)))
    return DONE


def waiting_for(site: Site) -> tuple[Obstacle, ...]:
    """Lists what keeps the first queued route from being set.

    The stack confirms nothing, so a route that needs a confirmation waits too.
    """
    queued = site.stack[STATION].queued
    if queued and site.failed:
        return (Obstacle(Why.INTERLOCKING_FAILED),)
    obstacles = _obstacles(site, queued[0].order) if queued else ()
    return tuple(obstacle for obstacle in obstacles if obstacle.effect is not Effect.WARNS)


def run(site: Site, station: str) -> None:
    """Sets the first queued route if it can be set."""
    queued = site.stack[station].queued
    if queued and not waiting_for(site):
        order, warnings = queued[0].order, _obstacles(site, queued[0].order)
        site.stack.change(station, queued=queued[1:])
        routes.HANDLERS[order.name].carry_out(site, order)
        operator = Operator(queued[0].operator.name, STACK_DESK)
        site.events.append(Acted(order, operator, Answer(Result.DONE, warnings)))


def _obstacles(site: Site, order: Order) -> tuple[Obstacle, ...]:
    return tuple(dict.fromkeys(routes.HANDLERS[order.name].obstacles(site, order)))


def _queueing_is(queueing: bool) -> Handler:
    return Handler(
        lambda site, order: site.stack.change(STATION, queueing=queueing),
        withheld=lambda site, order: unless(
            site.stack[STATION].queueing != queueing, Why.NO_CHANGE
        ),
    )


def _index(order: Order) -> int:
    assert order.entry is not None
    return order.entry.place - 1


def _moved_on(site: Site, order: Order) -> list[Obstacle]:
    """Blocks an edit unless its route is where the operator saw it: it could hit another."""
    stack = [each.order for each in site.stack[STATION].queued]
    return [] if order.entry and order.entry.is_in(stack) else [Obstacle(Why.STACK_CHANGED)]


def _advancing_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    if moved_on := _moved_on(site, order):
        yield from moved_on
    elif _index(order) == 0:
        yield Obstacle(Why.NO_CHANGE, STATION)


def _remove(site: Site, order: Order) -> None:
    queued = list(site.stack[STATION].queued)
    del queued[_index(order)]
    site.stack.change(STATION, queued=tuple(queued))


def _advance(site: Site, order: Order) -> None:
    queued = list(site.stack[STATION].queued)
    queued.insert(_index(order) - 1, queued.pop(_index(order)))
    site.stack.change(STATION, queued=tuple(queued))


HANDLERS = {
    "EZ-": Handler(_remove, _moved_on),
    "EZ+": Handler(_advance, _advancing_obstacles),
    "VZ": _queueing_is(True),
    "PV": _queueing_is(False),
    "ZZ": Handler(
        lambda site, order: site.stack.change(STATION, queued=site.stack[STATION].queued[:-1]),
        withheld=lambda site, order: unless(site.stack[STATION].queued, Why.STACK_EMPTY),
    ),
}
