"""Reads a script's values off the window: the picture, the alarm list, STAV? and the messages."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from jop.protocol.actions import Answer
from jop.protocol.states import AlarmKind
from jop.protocol.terms import AlarmStatus
from jop.workstation.alarms.cells import statuses
from jop.workstation.alarms.listing import AlarmList
from jop.workstation.language import worded
from jop.workstation.panes.message import MessageLine, verdicts
from jop.workstation.status import words

_T = TypeVar("_T")

UNKNOWN = "unknown"

_WORDS: dict[str, Callable[[], Mapping[Any, str]]] = {
    "aspect": words.aspects,
    "lock": words.locks,
    "occupancy": words.occupancies,
    "position": words.lies,
    "direction": words.directions,
    "signal": words.crossing_signals,
    "beat": words.crossing_signals,
    "health": words.healths,
    "info": words.informations,
    "barriers": words.barriers,
}


def switch(on: bool) -> str:
    return "on" if on else "off"


def read_answer(line: MessageLine) -> Answer | None:
    result = _meaning(verdicts(), line.verdict.text())
    return None if result is None else Answer(result, line.obstacles)


def read_alarm(alarms: AlarmList, label: str, kind: AlarmKind) -> str:
    before, _, after = worded(kind.text).partition("{detail}")
    for row in alarms.rows():
        if row.element == label and row.text.startswith(before) and after in row.text:
            return _meaning(statuses(), row.status) or UNKNOWN
    return AlarmStatus.NONE


def read_status(lines: Mapping[str, str], field: str) -> str:
    """From STAV?, which leaves out a line that has nothing to say."""
    text = lines.get(field, "")
    if UNKNOWN in lines:
        return UNKNOWN
    if field in ("positive", "panel-lamp"):
        return switch(text == words.lamps()[True])
    if field in ("announcement", "annulment"):
        return switch(bool(text))
    if not text:
        return "0" if field == "panel-count" else "none"
    if field in _WORDS:
        return str(_meaning(_WORDS[field](), text))
    return text.partition(", ")[0] if field == "train" else text.replace(", ", "+")


def _meaning(wording: Mapping[_T, str], text: str) -> _T | None:
    return next((value for value, word in wording.items() if word == text), None)
