"""Takes an operator's orders: says which are offered, and refuses or carries out each.

A documented command is seen through its confirmation first (TS 3.6).
"""

from collections.abc import Iterator

from jop.interlocking import (
    duty,
    emergency,
    lines,
    locks,
    numbers,
    points,
    routes,
    signals,
    stack,
    written_orders,
)
from jop.interlocking.crossing import commands as crossing_commands
from jop.interlocking.handler import Handler
from jop.interlocking.obstacles import with_effect
from jop.interlocking.scheduler import Phase
from jop.interlocking.site import Site
from jop.protocol.actions import DONE, Abort, Answer, Confirm, Operator, Order, refused
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.events import Documented, Outcome
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import Direction, Result, millis
from jop.station.addressing import is_two_way, misaddressed
from jop.station.model import Station

_MODULES = (
    routes,
    signals,
    locks,
    emergency,
    points,
    crossing_commands,
    lines,
    stack,
    duty,
    written_orders,
    numbers,
)
HANDLERS: dict[str, Handler] = {
    **{name: handler for module in _MODULES for name, handler in module.HANDLERS.items()},
    "STIT": Handler(lambda site, o: site.notes.change(o.element, note=o.text.strip())),
    "VYL": Handler(lambda site, o: site.notes.change(o.element, possession=o.text.strip())),
}


def possible_orders(station: Station, element: str) -> Iterator[Order]:
    """Lists the items that an element's menu can have, in the order of the command table."""
    for name, command in COMMANDS.items():
        if name not in HANDLERS or station.kinds[element] not in command.kinds:
            continue
        if command.takes is Takes.STACK_ENTRY:
            continue
        if command.takes not in (Takes.TRACK, Takes.TRACK_AND_DIRECTION):
            yield Order(name, element)
            continue
        for track in station.crossings[element].tracks.values():
            directed = command.takes is Takes.TRACK_AND_DIRECTION and is_two_way(track)
            for direction in Direction if directed else (None,):
                yield Order(name, element, track=track.name, direction=direction)


def withheld(site: Site, order: Order) -> Why | None:
    """Says why one of an element's possible orders is not in its menu now."""
    handler = HANDLERS[order.name]
    if site.failed and not handler.survives_failure:
        return Why.INTERLOCKING_FAILED
    return handler.withheld(site, order)


def _not_offered(site: Site, order: Order) -> Obstacle | None:
    """Says why no menu has this order now. Its element and command need not exist."""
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


def _obstacles(site: Site, order: Order) -> tuple[Obstacle, ...]:
    """Lists what blocks the order, needs confirming or deserves a warning, each once."""
    if reason := _not_offered(site, order):
        return (reason,)
    return tuple(dict.fromkeys(HANDLERS[order.name].obstacles(site, order)))


def give(site: Site, order: Order, operator: Operator) -> Answer:
    """Refuses an order, queues it, asks for its confirmation or carries it out.

    A refusal changes nothing.
    """
    if reason := _not_offered(site, order):
        return refused(reason)
    if HANDLERS[order.name].can_queue and stack.is_queueing(site):
        return stack.push(site, order, operator)
    obstacles = _obstacles(site, order)
    if blocking := with_effect(Effect.BLOCKS, obstacles):
        return refused(*blocking)
    if COMMANDS[order.name].documented or with_effect(Effect.CONFIRM, obstacles):
        return _ask(site, order, operator)
    HANDLERS[order.name].carry_out(site, order)
    return Answer(Result.DONE, obstacles)


def _ask(site: Site, order: Order, operator: Operator) -> Answer:
    """Opens a documented command, if no other is open and it can be recorded."""
    if other := site.pending.get(PENDING):
        return refused(Obstacle(Why.ANOTHER_PENDING, other.order.element, other.order.name))
    if not site.recording:
        return refused(Obstacle(Why.NO_RECORD))
    HANDLERS[order.name].prepare(site, order)
    pending = PendingState(
        id=PENDING,
        number=site.next_number("documented"),
        revision=0,
        order=order,
        operator=operator,
        conditions=(),
        asked=site.now,
        expires=site.now + millis(site.times.confirmation),
    )
    site.pending.put(PENDING, pending)
    return Answer(Result.PENDING)


def keep_live(site: Site, key: str) -> None:
    """Keeps the list of unmet conditions up to date, until the time for confirming is over."""
    site.scheduler.wake((Phase.SHOW, key))
    pending = site.pending.get(key)
    if pending is None:
        return
    conditions = _obstacles(site, pending.order)
    if pending.revision == 0 or conditions != pending.conditions:
        site.pending.change(key, conditions=conditions, revision=pending.revision + 1)
        if pending.revision == 0:
            _record(site, site.pending[key], Outcome.ASKED)
    elif site.reached(pending.expires + 1):
        withdraw(site, pending, Outcome.EXPIRED)
    elif _has_lapsed(site, pending.order):
        withdraw(site, pending, Outcome.ABORTED)


def _has_lapsed(site: Site, order: Order) -> bool:
    handler = HANDLERS[order.name]
    return (site.failed and not handler.survives_failure) or handler.has_lapsed(site, order)


def confirm(site: Site, answer: Confirm, operator: Operator) -> Answer:
    """Carries out the pending command, if the desk that gave it confirms the list as it stands."""
    pending = _pending_at(site, operator, answer.number)
    if pending is None:
        return refused(Obstacle(Why.NOTHING_PENDING))
    if answer.revision != pending.revision:
        return refused(Obstacle(Why.LIST_CHANGED))
    blocking = with_effect(Effect.BLOCKS, pending.conditions)
    if blocking or not site.recording:
        withdraw(site, pending, Outcome.REFUSED)
        return refused(*blocking or [Obstacle(Why.NO_RECORD)])
    _record(site, pending, Outcome.CONFIRMED)
    site.pending.put(PENDING, None)
    HANDLERS[pending.order.name].carry_out(site, pending.order)
    return DONE


def abort(site: Site, answer: Abort, operator: Operator) -> Answer:
    pending = _pending_at(site, operator, answer.number)
    if pending is None:
        return refused(Obstacle(Why.NOTHING_PENDING))
    withdraw(site, pending, Outcome.ABORTED)
    return DONE


def withdraw(site: Site, pending: PendingState, outcome: Outcome) -> None:
    """Ends the pending command without carrying it out, and records why."""
    _record(site, pending, outcome)
    site.pending.put(PENDING, None)
    HANDLERS[pending.order.name].withdraw(site, pending.order)


def _pending_at(site: Site, operator: Operator, number: int) -> PendingState | None:
    pending = site.pending.get(PENDING)
    is_theirs = pending and pending.operator == operator and pending.number == number
    return pending if is_theirs else None


def _record(site: Site, pending: PendingState, outcome: Outcome) -> None:
    event = Documented(pending.number, pending.order, pending.operator, pending.conditions, outcome)
    site.events.append(event)
