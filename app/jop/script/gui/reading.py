"""Reads a script's values from the desk's texts and from the emergency panel.

A text counts once it has been found in the window's pixels. That something is absent counts once
the list that would hold it has been seen. Otherwise these functions raise WindowError.
"""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel

from jop.protocol.actions import Answer
from jop.protocol.commands import PAPERWORK, train_named
from jop.protocol.obstacles import Obstacle
from jop.protocol.states import AlarmKind
from jop.protocol.terms import AlarmStatus, Result
from jop.script.gui import screen
from jop.script.gui.mouse import scroll_to
from jop.script.gui.text import Text, read_item, read_label, require_text
from jop.script.runner import WindowError
from jop.wording.naming import worded_for
from jop.wording.values import road_signals
from jop.workstation import theme, wording
from jop.workstation.alarms import AlarmCells, AlarmList, calm_text, statuses
from jop.workstation.crossing.panel import DIGITS, Counter, PanelColumn
from jop.workstation.panes.bottom_bars import verdicts
from jop.workstation.panes.station_view import StationView

_T = TypeVar("_T")

UNKNOWN = "unknown"
PANE = "the confirmation pane"
_ALARMS = "the alarm list"
_CONDITIONS = "the list of unmet conditions"
_MESSAGE = "the message line"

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
    "box": wording.box_uses,
    "area": wording.occupancies,
    "key": wording.key_locks,
}


def switch(on: bool) -> str:
    return "on" if on else "off"


def read_answer(view: StationView) -> Answer | None:
    """Returns the result that the message line gives, if it gives one."""
    line = view.message
    result = None
    if line.verdict.text():
        result = _meaning(verdicts(), read_label(line.verdict, _MESSAGE))
    read_label(line.text, _MESSAGE, whole=result is Result.REFUSED)
    return None if result is None else Answer(result, line.obstacles)


def read_alarm(view: StationView, alarms: AlarmList, element: str, kind: AlarmKind) -> set[str]:
    """Returns the states in which the list has an alarm: several if elements share a label."""
    diagram = view.diagram.diagram
    label = diagram.label_of(element)
    before, _, after = worded_for(view.feed, element, kind.text).partition("{detail}")
    rows = {
        number: row
        for number, row in enumerate(alarms.rows())
        if row.element == label and row.text.startswith(before) and after in row.text
    }
    found = {_meaning(statuses(), row.status) or UNKNOWN for row in rows.values()}
    if not rows or sum(shape.label == label for shape in diagram.shapes.values()) > 1:
        require_alarm_list(alarms)
        return {*found, AlarmStatus.NONE}
    for number in rows:
        _require_alarm(alarms, number)
    return found


def require_alarm_list(alarms: AlarmList) -> None:
    """Checks the whole alarm list: each row or the word that it has none, and the room below."""
    table, body = alarms.table, alarms.table.viewport()
    screen.require_in_sight(body, body.rect(), _ALARMS)
    if not table.rowCount():
        calm = Text(calm_text(), table.font(), Qt.AlignmentFlag.AlignVCenter.value)
        require_text(body, table.calm_box, calm, _ALARMS)
    for number in range(table.rowCount()):
        _require_alarm(alarms, number)
    rest = body.rect()
    used = table.verticalHeader().length() or table.calm_box().height()
    rest.setTop(used - table.verticalHeader().offset())
    if not rest.isEmpty() and not screen.is_plain(screen.pixels_of(body, rest, _ALARMS)[0]):
        raise WindowError(f"{_ALARMS} shows something below its last alarm")


def _require_alarm(alarms: AlarmList, row: int) -> None:
    items = alarms.table.line(row)
    for name in ("element", "text", "status"):
        read_item(alarms.table, items[AlarmCells._fields.index(name)], _ALARMS)


def require_pending(view: StationView) -> None:
    """Checks that the confirmation pane shows the pending command with its list, or is shut."""
    pane, pending = view.pane, view.feed.pending
    if pending is None:
        read_label(view.message.text, _MESSAGE, whole=False)
        if pane.isVisible():
            raise WindowError(f"{PANE} is open, but no command is pending")
        return
    if read_label(pane.function, PANE).split(" ")[0] != pending.order.name:
        raise WindowError(f"{PANE} does not name the pending command, {pending.order.name}")
    if pending.order.name in PAPERWORK:
        train = train_named(pending.order)
        if train not in read_label(pane.title, PANE).split():
            raise WindowError(f"{PANE} does not name the order's train, {train}")
    read_label(pane.element, PANE)
    shown = read_label(pane.conditions, _CONDITIONS)
    lines = [_pattern(view, number, each) for number, each in enumerate(pending.conditions, 1)]
    if not re.fullmatch("".join(lines) + r"─[^\n]*─", shown, re.DOTALL):
        listed = "; ".join(map(str, pending.conditions)) or "none"
        raise WindowError(f"{_CONDITIONS} reads {shown!r}, but the station has: {listed}")


def _pattern(view: StationView, number: int, condition: Obstacle) -> str:
    """Returns a regular expression for a condition's line, in the desk's language."""
    label = view.feed.label(condition.element)
    parts = worded_for(view.feed, condition.element, condition.why.text).split("{detail}")
    sentence = ".*?".join(re.escape(part.format(element=label)) for part in parts)
    return rf" *{number}\. {sentence}( \([^\n]*\))?\n"


def read_lamp(column: PanelColumn) -> set[str]:
    """Returns whether the emergency panel's lamp is white or dark grey; nothing if neither."""
    lamp, what = column.lamp, "the emergency panel's lamp"
    screen.require_shown(lamp, what)
    scroll_to(lamp, lamp.rect, what)
    pixels, _ = screen.pixels_of(lamp, lamp.rect(), what)
    middle = QColor.fromRgb(int(pixels[pixels.shape[0] // 2, pixels.shape[1] // 2]))
    if screen.is_plain(pixels) or middle.saturation() > 60:
        return set()
    return {"on"} if middle.value() > 230 else {"off"} if 40 < middle.value() < 130 else set()


def require_count(counter: Counter, count: str) -> None:
    """Checks that the wheels of the emergency panel's counter show the count's last digits."""
    font = theme.font(19, bold=True)
    for place, digit in enumerate(count.zfill(DIGITS)[-DIGITS:]):
        wheel = partial(QRect, 9 + 20 * place, 7, 16, 24)
        require_text(counter, wheel, Text(digit, font), "the emergency panel's counter")


def read_status(view: StationView, field: str) -> str:
    """Returns a field from the open STAV? window, which leaves out a line with nothing to say."""
    status = view.status
    lines = status.lines()
    read_label(status.header, "STAV?", whole=False)
    for label in status.findChildren(QLabel):
        name = label.objectName()
        if not label.isHidden() and (name == field if field in lines else name in lines):
            read_label(label, "STAV?", whole=name == field)
    text = lines.get(field, "")
    if UNKNOWN in lines:
        return UNKNOWN
    if field in ("positive", "panel-lamp"):
        return switch(text == wording.lamps()[True])
    if field in ("announcement", "annulment", "reported", "off-duty", "dark"):
        return switch(bool(text))
    if not text:
        return "0" if field.endswith("-count") else "none"
    if field in ("signal", "beat") and (signal := _meaning(road_signals(), text)):
        return str(signal)
    if field in _WORDS:
        return str(_meaning(_WORDS[field](), text))
    return text.partition(", ")[0] if field == "train" else text.replace(", ", "+")


def _meaning(wording: Mapping[_T, str], text: str) -> _T | None:
    return next((value for value, word in wording.items() if word == text), None)
