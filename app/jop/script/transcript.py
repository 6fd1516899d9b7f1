"""Turns a stretch of a run into a script that reproduces it."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from msgspec.structs import replace

from jop.errors import InputError
from jop.protocol.actions import (
    STACK_DESK,
    Abort,
    Acknowledge,
    AddTrain,
    Confirm,
    DeskWork,
    Order,
    Stimulus,
)
from jop.protocol.commands import GIVE_UP_CONTROL, TAKE_CONTROL
from jop.protocol.events import Acted, Documented, Event, Indicated, Outcome, Step
from jop.protocol.field import FieldStatus
from jop.protocol.inputs import Start
from jop.protocol.obstacles import Why
from jop.protocol.record import apply_step
from jop.protocol.states import AlarmKind, AlarmState, NumberState, State, TrainState
from jop.protocol.terms import STATION, AlarmStatus, Direction, Millis, Result
from jop.reading.words import Unreadable, Words, quoted
from jop.script.fields import FIELDS, read_field
from jop.script.grammar import Grammar
from jop.script.spelling import spell, spell_time
from jop.station.model import Station

_WITHOUT_EFFECT = {
    *(Why.NO_RIGHT, Why.NO_CONTROL, Why.TOO_LATE, Why.NOT_SIMULATED),
    *(Why.NOTHING_PENDING, Why.LIST_CHANGED, Why.ANOTHER_PENDING, Why.NO_RECORD),
}
"""Refusals that depend on the desk, its link or the journal. A script has one desk, in control."""
_ALARM_FIELDS = frozenset(AlarmKind)


def transcribe(
    station: Station,
    name: str,
    steps: Iterable[Step],
    since: Millis = 0,
    until: Millis | None = None,
) -> str:
    """A script for the run whose `steps` are given from its beginning, at the station `name`.

    Whatever changes from `since` on is checked with `expect`. Raises InputError for a run that
    no script can repeat.
    """
    transcript = _Transcript(station)
    lines = [f"station {quoted(name)}", ""]
    has_begun = since <= 0
    for at, together in groupby(steps, lambda step: step.at):
        if until is not None and at > until:
            break
        if not has_begun and at >= since:
            has_begun = True
            lines += *transcript.wait(since - 1), "", "# The stretch begins here."
            lines += transcript.expectations()
        said = [line for step in together for line in transcript.statements(step)]
        said += transcript.expectations() if has_begun else ()
        if said:
            lines += *transcript.wait(at), *said
    if until is not None:
        lines += *transcript.wait(until), *transcript.expectations()
    return "\n".join(lines) + "\n"


class _Transcript:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._grammar = Grammar(station)
        self._now = 0
        self._states: dict[str, State] = {}
        self._values: dict[tuple[str, str], str] = {}
        self._changed: set[str] = set()
        self._alarms_agree = True

    def wait(self, until: Millis) -> list[str]:
        time, self._now = until - self._now, max(until, self._now)
        return [f"wait {spell_time(time)}"] if time > 0 else []

    def statements(self, step: Step) -> list[str]:
        self._require_repeatable(step)
        lines: list[str] = []
        for event in step.events:
            if isinstance(event, Acted) and event.operator.desk != STACK_DESK:
                lines += self._acted(event)
            elif _is_abandoned(step, event):
                lines.append("abort")
        is_first, keys = not self._states, (*step.gone, *(state.id for state in step.states))
        touched = [*step.states, *(self._states[key] for key in keys if key in self._states)]
        self._changed.update(map(_subject, touched))
        apply_step(self._states, step)
        if is_first:
            self.expectations()
        return lines

    def expectations(self) -> list[str]:
        """An `expect` for each value that differs from the one last expected."""
        lines, kinds = [], self._station.kinds
        for element in sorted(self._changed & kinds.keys()):
            name = "interlocking" if element == STATION else quoted(element)
            for fact in FIELDS[kinds[element]]:
                value = read_field(kinds[element], element, fact, self._states)
                is_sure = self._alarms_agree or fact not in _ALARM_FIELDS
                if is_sure and value != self._values.get((element, fact)):
                    self._values[element, fact] = value
                    lines.append(f"expect {name} {fact} {quoted(value)}")
        self._changed.clear()
        return lines

    def _require_repeatable(self, step: Step) -> None:
        """Raises InputError unless the run is of one fresh, simulated station, as a script's is."""
        if not step.states and not step.events:
            return
        is_whole = self._is_start(step)
        if is_whole if self._states else not (is_whole and step.at == 0):
            what = "the backend was restarted" if self._states else "its beginning is missing"
            raise InputError(f"No script can repeat this run past {spell_time(step.at)}: {what}")
        for event in step.events:
            if isinstance(event, Indicated) and isinstance(event.indication, FieldStatus):
                raise InputError("No script can repeat this run: its field was not simulated")

    def _is_start(self, step: Step) -> bool:
        """Whether the backend started with it. A journal of version 1 shows that by its states."""
        if step.input is not None:
            return isinstance(step.input, Start)
        return not step.events and self._station.kinds.keys() <= {each.id for each in step.states}

    def _acted(self, acted: Acted) -> Iterator[str]:
        is_refused = acted.answer.result is Result.REFUSED
        if is_refused and any(each.why in _WITHOUT_EFFECT for each in acted.answer.obstacles):
            return
        match acted.action:
            case Acknowledge(occurrences):
                yield from self._acknowledgement(set(occurrences))
                return
            case Order(name) if name in (TAKE_CONTROL, GIVE_UP_CONTROL):
                return
            case work if isinstance(work, DeskWork):
                # What came of it is in the script as it happened, and must not come twice.
                yield f"# {spell(work)}"
                return
            case Confirm():
                yield "confirm"
            case Abort():
                yield "abort"
            case action:
                if not (line := self._readable(action)):
                    return
                yield line
        if is_refused:
            yield "expect command result refused"

    def _acknowledgement(self, occurrences: set[int]) -> Iterator[str]:
        alarms = (state for state in self._states.values() if isinstance(state, AlarmState))
        unseen = {each.occurrence for each in alarms if each.status is not AlarmStatus.ACKNOWLEDGED}
        if unseen <= occurrences:
            yield "ack"
        elif unseen & occurrences:
            self._alarms_agree = False
            yield "ack  # Only some were acknowledged, so alarms are not checked from here on."

    def _readable(self, action: Order | Stimulus) -> str | None:
        """The action's statement. None if it names what the station lacks, and so was refused."""
        if isinstance(action, AddTrain) and not action.vehicles:
            is_placed = action.origin in self._station.sections
            action = replace(
                action, direction=action.direction or Direction.L if is_placed else None
            )
        try:
            self._grammar.read(Words(line := spell(action)))
        except Unreadable:
            return None
        return line


def _is_abandoned(step: Step, event: Event) -> bool:
    """Whether the event is a pending command's end because its desk went, or gave up control."""
    is_aborted = isinstance(event, Documented) and event.outcome is Outcome.ABORTED
    return is_aborted and (event is step.events[0] or step.control is not None)


def _subject(state: State) -> str:
    """The element among whose fields a state shows."""
    if isinstance(state, AlarmState):
        return state.element
    return state.section if isinstance(state, TrainState | NumberState) else state.id
