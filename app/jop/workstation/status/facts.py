"""What STAV? says of each kind of element."""

from collections.abc import Iterator

from jop.protocol.states import (
    CrossingState,
    ElementState,
    LineState,
    PointsState,
    SectionState,
    SignalState,
    StationState,
    TrainState,
)
from jop.protocol.terms import Lie, Lock, Occupancy, Supply
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.status import words
from jop.workstation.status.crossing import crossing_facts
from jop.workstation.status.fact import Fact
from jop.workstation.wording import control_text, obstacles_text, remaining, target_text


def facts_of(feed: Feed, element: str) -> list[Fact]:
    """Without a live link nothing is known, so nothing stale is told."""
    state = feed.states.get(element)
    if not feed.live or not isinstance(state, ElementState):
        return [Fact("unknown", tr("State"), tr("not known"), notable=True)]
    return [fact for fact in (*_own(feed, state), *_common(feed, state)) if fact.text]


def _own(feed: Feed, state: ElementState) -> Iterator[Fact]:
    match state:
        case CrossingState():
            yield from crossing_facts(feed, state)
        case SectionState():
            yield from _section(feed, state)
        case PointsState():
            yield from _points(state)
        case SignalState():
            yield from _signal(feed, state)
        case LineState():
            yield from _line(state)
        case StationState():
            yield from _station(feed, state)


def _section(feed: Feed, state: SectionState) -> Iterator[Fact]:
    occupancy = words.occupancies()[state.occupancy]
    yield Fact("occupancy", tr("Occupancy"), occupancy, state.occupancy is not Occupancy.FREE)
    yield Fact("lock", tr("Lock"), words.locks()[state.lock])
    yield _flag("marked", tr("Marked for NUZ"), state.marked)
    trains = (train for train in feed.states.values() if isinstance(train, TrainState))
    numbers = (train.number for train in trains if train.section == state.id)
    yield Fact("train", tr("Train"), ", ".join(numbers))


def _points(state: PointsState) -> Iterator[Fact]:
    yield Fact("position", tr("Position"), words.lies()[state.position], state.position is Lie.LOST)
    yield Fact("locked", tr("Locked in a route"), words.answers()[state.locked])
    yield _flag("clamped", tr("Locked by ZAV"), state.clamped)


def _signal(feed: Feed, state: SignalState) -> Iterator[Fact]:
    yield Fact("aspect", tr("Aspect"), words.aspects()[state.aspect])
    if state.route is not Lock.NONE:
        route = [words.locks()[state.route], feed.label(state.end or "")]
        yield Fact("route", tr("Route"), " → ".join(filter(None, route)))
    yield _flag("locked", tr("Locked by ZAM"), state.locked)
    waiting = obstacles_text(feed, state.waiting)
    yield Fact("waiting", tr("Why it is at stop"), waiting, notable=True)


def _line(state: LineState) -> Iterator[Fact]:
    yield Fact("direction", tr("Line direction"), words.directions()[state.direction])
    yield Fact("locked", tr("Direction locked"), words.answers()[state.locked])
    yield _flag("asking", tr("We ask for the direction"), state.asking)
    yield _flag("asked", tr("The neighbour asks for it"), state.asked)


def _station(feed: Feed, state: StationState) -> Iterator[Fact]:
    yield Fact("control", tr("Control"), control_text(feed), not feed.in_control)
    working = tr("has failed") if state.failed else tr("in order")
    yield Fact("interlocking", tr("Interlocking"), working, state.failed)
    supply = words.supplies()[state.supply]
    yield Fact("supply", tr("Power supply"), supply, state.supply is not Supply.MAINS)
    yield _flag("queueing", tr("Routes go to the command stack"), state.queueing)
    queued = "\n".join(f"{order.name} {target_text(feed, order)}" for order in state.stack)
    yield Fact("stack", tr("Command stack"), queued)
    yield Fact("waiting", tr("The stack waits"), obstacles_text(feed, state.waiting), notable=True)
    yield Fact("source", tr("Source"), feed.source)


def _common(feed: Feed, state: ElementState) -> Iterator[Fact]:
    for timer in state.timers:
        yield Fact(f"timer-{timer.kind}", worded(timer.kind.text), remaining(feed, timer.end))
    yield Fact("note", tr("Note"), state.note, notable=True)
    yield Fact("possession", tr("Possession"), state.possession, notable=True)


def _flag(field: str, caption: str, raised: bool) -> Fact:
    return Fact(field, caption, words.answers()[True] if raised else "", notable=True)
