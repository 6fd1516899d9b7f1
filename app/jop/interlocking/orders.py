"""Takes an operator's order, and sees a documented one through its confirmation (TS 3.6)."""

from collections.abc import Iterable

from jop.interlocking import commands, stack
from jop.interlocking.commands import HANDLERS
from jop.interlocking.scheduler import Phase
from jop.interlocking.site import Site
from jop.protocol.actions import DONE, Abort, Answer, Confirm, Operator, Order, refused
from jop.protocol.commands import COMMANDS
from jop.protocol.events import Documented, Outcome
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import Result, millis


def give(site: Site, order: Order, operator: Operator) -> Answer:
    """A refusal changes nothing."""
    if stack.takes(site, order) and not commands.not_offered(site, order):
        return stack.push(site, order, operator)
    obstacles = commands.obstacles(site, order)
    if blocking := _with_effect(Effect.BLOCKS, obstacles):
        return refused(*blocking)
    if COMMANDS[order.name].documented or _with_effect(Effect.CONFIRM, obstacles):
        return _ask(site, order, operator)
    HANDLERS[order.name].carry_out(site, order)
    return Answer(Result.DONE, obstacles)


def _ask(site: Site, order: Order, operator: Operator) -> Answer:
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
    conditions = commands.obstacles(site, pending.order)
    if pending.revision == 0 or conditions != pending.conditions:
        site.pending.change(key, conditions=conditions, revision=pending.revision + 1)
        if pending.revision == 0:
            _record(site, site.pending[key], Outcome.ASKED)
    elif site.reached(pending.expires + 1):
        withdraw(site, pending, Outcome.EXPIRED)
    elif site.failed or _was_put_out(site, pending.order):
        withdraw(site, pending, Outcome.ABORTED)


def _was_put_out(site: Site, order: Order) -> bool:
    """STUJ is always accepted, and so it ends a calling-on aspect that is not yet lit, too."""
    return order.name == "PN" and not site.signals[order.element].calling_on


def confirm(site: Site, answer: Confirm, operator: Operator) -> Answer:
    """Only a confirmation of that very list, from the desk that asked, takes effect."""
    pending = _pending_at(site, operator, answer.number)
    if pending is None:
        return refused(Obstacle(Why.NOTHING_PENDING))
    if answer.revision != pending.revision:
        return refused(Obstacle(Why.LIST_CHANGED))
    blocking = _with_effect(Effect.BLOCKS, pending.conditions)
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


def _with_effect(effect: Effect, obstacles: Iterable[Obstacle]) -> list[Obstacle]:
    return [obstacle for obstacle in obstacles if obstacle.effect is effect]
