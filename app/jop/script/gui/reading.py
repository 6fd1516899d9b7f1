"""Reads a script's values off the window: the picture, the alarm list, STAV? and the messages."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from jop.protocol.actions import Answer
from jop.protocol.states import AlarmKind
from jop.protocol.terms import AlarmStatus
from jop.workstation import wording
from jop.workstation.alarms import AlarmList, statuses
from jop.workstation.language import worded
from jop.workstation.panes.bottom_bars import MessageLine, verdicts

_T = TypeVar("_T")

UNKNOWN = "unknown"

_WORDS: dict[str, Callable[[], Mapping[Any, str]]] = {
    "aspect": wording.aspects,
    "lock": wording.locks,
    "occupancy": wording.occupancies,
    "position": wording.lies,
    "direction": wording.directions,
    "signal": wording.crossing_signals,
    "beat": wording.crossing_signals,
    "health": wording.healths,
    "info": wording.informations,
    "barriers": wording.barriers,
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
        return switch(text == wording.lamps()[True])
    if field in ("announcement", "annulment"):
        return switch(bool(text))
    if not text:
        return "0" if field == "panel-count" else "none"
    if field in _WORDS:
        return str(_meaning(_WORDS[field](), text))
    return text.partition(", ")[0] if field == "train" else text.replace(", ", "+")


def _meaning(wording: Mapping[_T, str], text: str) -> _T | None:
    return next((value for value, word in wording.items() if word == text), None)
