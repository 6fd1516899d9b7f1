"""The fields that `expect` and `show` can name, and how each follows from the states."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from jop.language import msg
from jop.protocol import terms
from jop.protocol.calls import Phrase
from jop.protocol.incidents import Excuse, Incident, IncidentKind
from jop.protocol.papers import Papers, calls_in
from jop.protocol.states import AlarmKind, AlarmState, State, alarm_id, is_label
from jop.protocol.terms import STATION, AlarmStatus, ElementKind

ON_OFF = ("on", "off")


class Field(NamedTuple):
    """A property of an element that a script can check."""

    values: Iterable[str]
    """The values that it can have; empty where any word will do."""
    read: Callable[[Any, Mapping[str, State]], object]
    """Derives the value from the element's state and the station's states."""


def _plain(values: Iterable[str], attribute: str) -> Field:
    return Field(values, lambda state, states: getattr(state, attribute) or "none")


def _switch(is_on: Callable[[Any], object]) -> Field:
    return Field(ON_OFF, lambda state, states: "on" if is_on(state) else "off")


def _alarms(*kinds: AlarmKind) -> dict[str, Field]:
    def status(kind: AlarmKind) -> Field:
        def read(state: State, states: Mapping[str, State]) -> AlarmStatus:
            alarm = states.get(alarm_id(state.id, kind))
            return alarm.status if isinstance(alarm, AlarmState) else AlarmStatus.NONE

        return Field(AlarmStatus, read)

    return {kind: status(kind) for kind in kinds}


def _train_on(section: State, states: Mapping[str, State]) -> str:
    trains = filter(is_label, states.values())
    return next((train.number for train in trains if train.section == section.id), "none")


FIELDS: dict[ElementKind, dict[str, Field]] = {
    ElementKind.SIGNAL: {
        "aspect": _plain(terms.Aspect, "aspect"),
        **_alarms(AlarmKind.PASSED_AT_STOP, AlarmKind.INTRUSION, AlarmKind.SIGNAL_DARK),
        "dark": _switch(lambda state: state.dark),
    },
    ElementKind.SECTION: {
        "lock": _plain(terms.Lock, "lock"),
        "occupancy": _plain(terms.Occupancy, "occupancy"),
        "train": Field((), _train_on),
        "key": _plain((*terms.KeyLock, "none"), "key"),
        **_alarms(AlarmKind.KEY),
    },
    ElementKind.POINTS: {
        "position": _plain(terms.Lie, "position"),
        **_alarms(AlarmKind.POINTS_LOST),
    },
    ElementKind.LINE: {
        "direction": _plain(terms.Direction, "direction"),
        **_alarms(AlarmKind.BLOCK),
    },
    ElementKind.CROSSING: {
        "signal": _plain(terms.CrossingSignal, "signal"),
        "health": _plain(terms.Health, "health"),
        "info": _plain(terms.Information, "info"),
        "panel-lamp": _switch(lambda state: state.panel and state.panel.lamp),
        "panel-count": Field((), lambda state, states: state.panel.openings if state.panel else 0),
        "panel-nup-count": Field((), lambda state, _: (state.panel and state.panel.releases) or 0),
        "box": _plain((*terms.BoxUse, "none"), "box"),
        "area": _plain((*terms.Occupancy, "none"), "area"),
        "reported": _switch(lambda state: state.reported_to),
        "barriers": _plain((*terms.Barriers, "none"), "barriers"),
        "positive": _switch(lambda state: state.positive),
        "beat": _plain(terms.CrossingSignal, "beat"),
        "sources": Field((), lambda state, states: "+".join(state.sources) or "none"),
        "announcement": _switch(lambda state: state.announcement),
        "annulment": _switch(lambda state: state.annulled),
        **_alarms(AlarmKind.LONG_STUJ, AlarmKind.DEGRADED, AlarmKind.FAULT, AlarmKind.INFORMATION),
        **_alarms(AlarmKind.OBSTACLE),
    },
    ElementKind.STATION: {
        "off-duty": _switch(lambda state: state.off_duty),
        **_alarms(AlarmKind.INTERLOCKING, AlarmKind.MAINS),
    },
}

OWN_FIELDS: dict[str, dict[str, Iterable[str]]] = {
    "command": {"result": terms.Result},
    "desk": {"sound": ON_OFF},
}
"""The fields of the last command and of the desk, with their values."""


SIMULATION = "simulation"
"""It stands in an element's place, unless the station has an element of that name."""
SIMULATION_FIELDS: dict[str, Iterable[str]] = {
    "incident": (*IncidentKind, "none"),
    "excuse": (*Excuse, "none"),
    "unexcused": (*IncidentKind, "none"),
}


CALL = "call"
"""It stands in an element's place likewise."""
CALL_FIELDS: dict[str, Iterable[str]] = dict.fromkeys(("last", "open"), (*Phrase, "none"))


def read_call(field: str, papers: Papers) -> str:
    """Returns the phrase of the last call, or of the oldest that awaits an answer."""
    calls = calls_in(papers)
    found = calls[-1:] if field == "last" else [call for call in calls if call.answers]
    return found[0].phrase.value if found else "none"


def read_simulation(field: str, incidents: Iterable[Incident]) -> str:
    """Returns the kind or the excuse of the first incident, or the first unexcused one's kind."""
    first = next((it for it in incidents if field != "unexcused" or it.excuse is None), None)
    return str((first and (first.excuse if field == "excuse" else first.kind)) or "none")


def written_name(element: str) -> str:
    """Returns what a script calls an element: its id, or `interlocking` for the station."""
    return "interlocking" if element == STATION else element


def with_article(kind: ElementKind) -> str:
    return {
        ElementKind.SECTION: msg("a section"),
        ElementKind.POINTS: msg("points"),
        ElementKind.SIGNAL: msg("a signal"),
        ElementKind.CROSSING: msg("a crossing"),
        ElementKind.LINE: msg("a line"),
        ElementKind.STATION: msg("a station"),
    }[kind]


def read_field(kind: ElementKind, element: str, field: str, states: Mapping[str, State]) -> str:
    return str(FIELDS[kind][field].read(states[element], states))
