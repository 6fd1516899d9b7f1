"""Tells a journal as a dispatcher would, in the user's language: for its window and its printout.

`lines.py` has the same entries in the fixed English words that programs read.
"""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from jop.dates import MILLISECOND
from jop.journal.lines import Line, lines_of
from jop.journal.reader import JournalReader
from jop.language import msg, template, worded
from jop.protocol.actions import SIMULATION, Stimulus
from jop.protocol.calls import Call, Say
from jop.protocol.events import Acted, Documented, Indicated, Reported
from jop.protocol.field import BarriersDetected, Indication, PointsDetected, TrainSeen
from jop.protocol.incidents import Happened
from jop.protocol.record import Entry, Notice, apply_step
from jop.protocol.states import (
    AlarmKind,
    AlarmState,
    CauseKind,
    CrossingState,
    NumberState,
    PointsState,
    State,
    TrainState,
    alarm_id,
)
from jop.protocol.terms import AlarmStatus, Health, Lie, Result
from jop.text import fold
from jop.wording import events, states
from jop.wording.naming import is_road_crossing, name_with_kind
from jop.wording.orders import incident_text, position_text
from jop.wording.source import DiagramSource, Source
from jop.wording.trains import movement_text, whereabouts_text


class Kind(StrEnum):
    COMMAND = template("command")
    DOCUMENTED = template("documented")
    SIMULATION = template("simulation")
    INDICATION = template("indication")
    MESSAGE = template("message")
    CALL = template("call")
    INCIDENT = template("incident")
    MOVEMENT = template("running")
    NUMBER = template("train number")
    VZPK = template("VZPK")
    ROAD_CROSSING = template("road crossing")
    ALARM = template("alarm")
    NOTICE = template("notice")
    STATE = template("state")


class Told(NamedTuple):
    """One thing that has happened, in words."""

    line: Line
    kind: Kind
    text: str
    result: str = ""
    conditions: str = ""
    minor: bool = False
    """Whether it is a detail, or is told by another line too."""
    element: str = ""
    """The id of what it is about."""
    name: str = ""
    """What that element is called, such as `Derailer Vk3`."""
    operator: str = ""
    desk: str = ""


def is_called(wanted: str, element: str, name: str) -> bool:
    """Whether a user means that element: by its id, or by its name with or without its kind."""
    names = element, name, name.partition(" ")[2], name.partition(" km ")[0]
    return not wanted.strip() or fold(wanted.strip()) in map(fold, names)


class Teller:
    """Takes entries in order. It keeps the states, since an arrival or a throw is their change."""

    def __init__(self, source: Source, opening: Iterable[State] = ()) -> None:
        """`opening` has the states before the first entry."""
        self._source = source
        self._states = {state.id: state for state in opening}
        self._before: dict[str, State | None] = {}

    def tell(self, entry: Entry) -> list[Told]:
        changed = (*(state.id for state in entry.step.states), *entry.step.gone)
        self._before = {each: self._states.get(each) for each in changed}
        apply_step(self._states, entry.step)
        lines = [self._named(told) for line in lines_of(entry) for told in self._told(line)]
        indicated = {(each.element, each.text) for each in lines if each.kind is Kind.INDICATION}
        # What the simulation does by itself need not be told beside the field's report of it.
        return [
            each._replace(minor=True)
            if each.line.operator == SIMULATION and (each.element, each.text) in indicated
            else each
            for each in lines
        ]

    def _named(self, told: Told) -> Told:
        element = told.element or told.line.element
        name = "" if element.startswith("@") else name_with_kind(self._source, element)
        operator, desk = events.operator_text(told.line.operator)
        return told._replace(element=element, name=name, operator=operator, desk=desk)

    def _told(self, line: Line) -> Iterator[Told]:
        source = self._source
        match line.data:
            case Acted(action, _, answer):
                yield Told(
                    line,
                    Kind.SIMULATION if isinstance(action, Stimulus) else Kind.COMMAND,
                    events.action_text(source, action),
                    events.result_text(answer.result),
                    events.conditions_text(source, answer.obstacles),
                    # The call itself follows.
                    minor=isinstance(action, Say) and answer.result is Result.DONE,
                )
            case Documented(_, order, _, conditions, outcome):
                text, result = events.order_text(source, order), events.outcome_text(outcome)
                shown = events.conditions_text(source, conditions)
                yield Told(line, Kind.DOCUMENTED, text, result, shown)
            case Indicated(indication):
                yield from self._indicated(line, indication)
            case Reported() as message:
                yield Told(line, Kind.MESSAGE, events.message_text(message))
            case Call() as call:
                text, caller = events.call_text(source, call), events.caller_text(source, call)
                void = msg("wrong train, place or time") if call.mistaken else ""
                yield Told(line, Kind.CALL, text, caller, void)
            case Happened(incident):
                excuse = worded(incident.excuse.text) if incident.excuse else ""
                yield Told(line, Kind.INCIDENT, incident_text(source, incident), "", excuse)
            case Notice() as notice:
                conditions = notice.pending.conditions if notice.pending else ()
                shown = events.conditions_text(source, conditions)
                yield Told(line, Kind.NOTICE, events.notice_text(notice), "", shown)
            case None:
                yield from self._gone(line)
            case state:
                yield self._state(line, state)

    def _indicated(self, line: Line, indication: Indication) -> Iterator[Told]:
        if isinstance(indication, PointsDetected):
            yield self._points(line, indication)
        elif not isinstance(indication, TrainSeen):  # Its state tells of a train.
            text = events.action_text(self._source, indication)
            yield Told(line, Kind.INDICATION, text, minor=isinstance(indication, BarriersDetected))

    def _points(self, line: Line, report: PointsDetected) -> Told:
        """Points that are thrown are undetected for a while too, which is no loss of detection."""
        now = self._states.get(report.points)
        if report.position is None:
            if isinstance(now, PointsState) and now.position is Lie.MOVING:
                return Told(line, Kind.INDICATION, msg("Being thrown"), minor=True)
            return Told(line, Kind.INDICATION, msg("Detection lost"))
        before, position = self._before.get(report.points), position_text(report.position)
        if isinstance(before, PointsState) and before.position is Lie.MOVING:
            return Told(line, Kind.INDICATION, msg("Thrown to {position}", position=position))
        return Told(line, Kind.INDICATION, msg("Detected at {position}", position=position))

    def _state(self, line: Line, state: State) -> Told:
        source, before = self._source, self._before.get(state.id)
        match state:
            case CrossingState():
                return self._crossing(line, state, before)
            case AlarmState():
                text = states.alarm_text(state, source)
                return Told(line, Kind.ALARM, text, states.alarm_status_text(state.status))
            case TrainState() | NumberState():
                last = before if isinstance(before, TrainState | NumberState) else None
                if text := movement_text(source, last, state):
                    return Told(line, Kind.MOVEMENT, text, element=state.section)
                is_reported = isinstance(state, TrainState)
                kind, text = Kind.STATE if is_reported else Kind.NUMBER, whereabouts_text(state)
                return Told(line, kind, text, minor=is_reported, element=state.section)
        return Told(line, Kind.STATE, states.state_text(source, state), minor=True)

    def _crossing(self, line: Line, state: CrossingState, before: State | None) -> Told:
        """It is minor if no more has changed than the sections that a movement occupies."""
        source, last = self._source, before if isinstance(before, CrossingState) else None
        was_sound = last is not None and last.health is Health.OK
        return Told(
            line,
            Kind.ROAD_CROSSING if is_road_crossing(source, state.id) else Kind.VZPK,
            states.crossing_text(source, state, was_sound=was_sound),
            conditions=states.causes_text(source, state),
            minor=last is not None and self._gist(last) == self._gist(state),
        )

    def _gist(self, state: CrossingState) -> object:
        causes = {(c.kind, c.element) for c in state.causes if c.kind is not CauseKind.RUNAWAY}
        return states.crossing_text(self._source, state), causes

    def _gone(self, line: Line) -> Iterator[Told]:
        """Tells the end of an alarm, whose line holds just its kind, and of a train."""
        if line.kind == "alarm":
            kind = AlarmKind(line.text)
            alarm = self._before.get(alarm_id(line.element, kind))
            if isinstance(alarm, AlarmState):
                text = states.alarm_text(alarm, self._source)
            else:
                text = worded(kind.text, detail="…")
            yield Told(line, Kind.ALARM, text, states.alarm_status_text(AlarmStatus.NONE))
        elif isinstance(last := self._before.get(line.element), TrainState | NumberState):
            text = msg("{number}: no longer reported", number=last.number)
            yield Told(line, Kind.STATE, text, minor=True, element=last.section)


def told_journal(reader: JournalReader) -> Iterator[tuple[Entry, Told]]:
    """Tells a whole journal, each entry with the names of the station file that it was made on."""
    diagrams = {period.number: period.diagram for period in reader.periods()}
    source = DiagramSource(reader.diagram, reader.origin)
    teller = Teller(source, reader.states_after(reader.head().base.number).values())
    for entry in reader.entries():
        source.diagram = diagrams.get(entry.number, source.diagram)
        source.origin = entry.time - entry.step.at * MILLISECOND
        yield from ((entry, told) for told in teller.tell(entry))
