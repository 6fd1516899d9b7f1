"""Entries as lines in fixed English words, for JSON, CSV and the backend's search."""

import re
from collections.abc import Iterable, Iterator

import msgspec
from msgspec import Struct

from jop.phrasebook import usable_phrasebook
from jop.protocol.actions import Action, Answer, Operator, Order, Stimulus
from jop.protocol.calls import Call
from jop.protocol.events import Acted, Documented, Event, Indicated, Outcome, Reported, Step
from jop.protocol.field import TrainSeen
from jop.protocol.incidents import Happened
from jop.protocol.record import Entry, Notice, NoticeKind
from jop.protocol.states import AlarmKind, AlarmState, CrossingState, State, alarm_id
from jop.protocol.terms import STATION, AlarmStatus, BoxUse, Occupancy, Result
from jop.text import fold

_ELEMENT_FIELDS = ("element", "crossing", "section", "points", "line", "origin", "id")
_UNTOLD_FIELDS = {"type", "menu", "timers", *_ELEMENT_FIELDS}


class Line(Struct, frozen=True):
    kind: str
    """command, documented, simulation, indication, message, call, incident, crossing, alarm,
    state or notice."""
    element: str
    text: str
    data: Event | State | Notice | None
    operator: Operator | None = None
    result: str = ""
    number: int | None = None
    """Of the documented command."""
    conditions: str = ""
    minor: bool = False
    """Left out unless all is asked for."""


class Sieve(Struct, frozen=True):
    """Lets through the lines that meet each given condition, in any letter case and accents."""

    element: str = ""
    operator: str = ""
    text: str = ""
    documented: bool = False
    minor: bool = False

    def lines(self, entry: Entry) -> list[Line]:
        return [line for line in lines_of(entry) if self.passes(line)]

    def passes(self, line: Line) -> bool:
        name = line.operator.name if line.operator else ""
        return (
            (self.minor or not line.minor)
            and (not self.documented or line.number is not None)
            and (not self.element or fold(self.element) in map(fold, _elements(line)))
            and (not self.operator or fold(self.operator) == fold(name))
            and (not self.text or fold(self.text) in fold(_all_words(line, name)))
        )


def lines_of(entry: Entry) -> Iterator[Line]:
    if entry.notice:
        yield _notice(entry.notice)
    yield from map(_event, entry.step.events)
    for state in entry.step.states:
        yield _state(state)
    for gone in entry.step.gone:
        yield _gone(gone)


def _elements(line: Line) -> list[str]:
    """The line's element. An accepted loss is about any that it names."""
    is_loss = isinstance(line.data, Notice) and line.data.kind is NoticeKind.LOSS_ACCEPTED
    return re.split(r"[\s,:]+", line.text) if is_loss else [line.element]


def commands_done(step: Step) -> Iterator[str]:
    """Words the commands that a step has carried out."""
    for event in step.events:
        if isinstance(event, Documented) and event.outcome is Outcome.CONFIRMED:
            yield _order(event.order)
        elif isinstance(event, Acted) and isinstance(event.action, Order):
            yield from [_order(event.action)] * (event.answer.result is Result.DONE)


def _all_words(line: Line, operator: str) -> str:
    return " ".join((line.kind, line.element, line.text, line.result, line.conditions, operator))


def _notice(notice: Notice) -> Line:
    text = "Simulation paused" if notice.is_pause else notice.kind.text.format(detail=notice.detail)
    if not (pending := notice.pending):
        return Line("notice", STATION, text, notice, notice.operator)
    shown = _listed(pending.conditions)
    return Line(
        "notice", pending.order.element, text, notice, notice.operator, "", pending.number, shown
    )


def _event(event: Event) -> Line:
    match event:
        case Acted(action, operator, answer):
            return _action(event, action, operator, answer)
        case Documented(number, order, operator, conditions, outcome):
            text, shown = _order(order), _listed(conditions)
            return Line("documented", order.element, text, event, operator, outcome, number, shown)
        case Indicated(indication):
            minor = isinstance(indication, TrainSeen)
            return Line("indication", _element(indication), _told(indication), event, minor=minor)
        case Reported(to, crossing, failed):
            text = f"to {to}: passenger information {'has failed' if failed else 'works again'}"
            return Line("message", crossing, text, event)
        case Call():
            text = usable_phrasebook().words(event, "en")
            return Line("call", event.element or event.line, text, event, result=event.party)
        case Happened(incident):
            excuse = incident.excuse or ""
            return Line("incident", incident.element, str(incident), event, result=excuse)


def _action(event: Acted, action: Action, operator: Operator, answer: Answer) -> Line:
    kind = "simulation" if isinstance(action, Stimulus) else "command"
    text = _order(action) if isinstance(action, Order) else _told(action)
    obstacles = _listed(answer.obstacles)
    return Line(kind, _element(action), text, event, operator, answer.result, None, obstacles)


def _state(state: State) -> Line:
    if isinstance(state, AlarmState):
        text = f"{state.kind}: {state.kind.text.format(detail=state.detail)}"
        return Line("alarm", state.element, text, state, result=state.status)
    if isinstance(state, CrossingState):
        causes = _listed(cause.kind.text.format(element=cause.element) for cause in state.causes)
        return Line("crossing", state.id, _crossing(state), state, conditions=causes)
    return Line("state", state.id, _told(state), state, minor=True)


def _crossing(state: CrossingState) -> str:
    """Words a crossing's state, with what TS 3.20 asks to be recorded."""
    words = [state.signal, state.health, f"info {state.info}"]
    words += ["opened"] * state.opened
    words += [f"VOP {track}" for track in state.excluded]
    words += [f"failed {part}" for part in state.failed]
    words += [f"barriers {state.barriers}"] * (state.barriers is not None)
    words += [f"box {state.box}"] * (state.box not in (None, BoxUse.IDLE))
    words += [f"area {state.area}"] * (state.area not in (None, Occupancy.FREE))
    return ", ".join(words)


def _gone(state_id: str) -> Line:
    for kind in AlarmKind:
        before, after = alarm_id("\n", kind).split("\n")
        if state_id.startswith(before) and state_id.endswith(after):
            element = state_id.removeprefix(before).removesuffix(after)
            return Line("alarm", element, kind, None, result=AlarmStatus.NONE)
    return Line("state", state_id, "gone", None, minor=True)


def _order(order: Order) -> str:
    if entry := order.entry:
        return f"{order.name} {entry.place} {_order(entry.route)}"
    via = ("via", *order.via) if order.via else ()
    words = (order.name, order.element, order.end, *via, order.track, order.direction, *order.more)
    return " ".join(word for word in (*words, order.text) if word)


def _element(value: Struct) -> str:
    names = (getattr(value, field, None) for field in _ELEMENT_FIELDS)
    return next(filter(None, names), "")


def _told(value: Struct) -> str:
    """Words a value as its tag and each field that is not at its default."""
    fields = msgspec.to_builtins(value)
    told = (
        f"{name}={item if isinstance(item, str) else msgspec.json.encode(item).decode()}"
        for name, item in fields.items()
        if name not in _UNTOLD_FIELDS
    )
    return " ".join((fields["type"], *told))


def _listed(things: Iterable[object]) -> str:
    return "; ".join(map(str, things))
