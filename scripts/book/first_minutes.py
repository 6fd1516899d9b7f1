"""Plays "Your first ten minutes" step by step, and holds the desk to what that page says.

It reads the screen as the page tells its reader to, and so works at any time of day.
"""

from collections.abc import Callable, Iterator

from PySide6.QtCore import Qt

from jop.protocol.actions import Order
from jop.protocol.papers import OVER, Duty, LogRow, Task
from jop.protocol.shifts import Shift
from jop.protocol.states import AlarmState, CauseKind, CrossingState, SectionState
from jop.protocol.terms import HOUR, MINUTE, CrossingSignal, Lock, Millis
from jop.workstation.dispatching.call_list import CallList
from jop.workstation.dispatching.train_menu import is_setter_on
from jop.workstation.panes.confirmation import SEQUENCE
from jop.workstation.startup import default

from .frames import Shot
from .studio import Studio, require, shift

PICTURES = (
    *("first-desk", "first-call", "first-task", "first-route", "first-train"),
    *("first-menu", "first-closed", "first-alarm", "first-confirmation"),
)
START = 5 * HOUR + 45 * MINUTE
VZPK = "VZPK3A"
_ROUTES = Duty.ENTRY, Duty.DEPARTURE, Duty.SHUNT


def first_minutes(language: str, start: Millis = START) -> Iterator[Shot]:
    with Studio(language, shift(default("station"), Shift(start, opening=True))) as studio:
        calls, view, log = (
            studio.find(CallList),
            studio.view,
            studio.window.workspace.docks["train log"],
        )
        require(calls.waiting, "a call waits from the start")
        yield "first-desk", studio.picture
        yield "first-call", lambda: studio.picture(calls.form_button, *calls.waiting.values())
        answer_calls(studio)

        task = next_route(studio)
        yield "first-task", lambda: studio.picture(log).crop((0, 0, 880, 104))
        set_route(studio, task)
        yield "first-route", lambda: studio.picture(view.diagram, view.bars)

        studio.press("Ctrl+U")
        require(is_setter_on(studio.feed), "Ctrl+U hands the routes over")
        studio.input.push(view.top.speed_buttons.speeds[10])
        run_until(
            studio, lambda: _is_any_crossing_closed(studio), 4, 45 * MINUTE, or_gone=task.train
        )
        yield "first-train", lambda: studio.picture(view.diagram, view.bars)
        run_until(studio, lambda: False, 30, 45 * MINUTE, or_gone=task.train)

        studio.input.push(view.top.speed_buttons.speeds[1])
        studio.input.click(VZPK)
        yield "first-menu", lambda: studio.picture(VZPK, view.controller.menu, margin=60)
        studio.input.press(Qt.Key.Key_Escape)
        studio.give(Order("UZ", VZPK))
        studio.wait(1)
        require(_has_uz(studio) and _gives_stuj(studio, VZPK), "UZ gives Stůj at once")
        studio.wait(40)
        yield "first-closed", lambda: studio.picture(VZPK, margin=70)

        studio.input.push(view.top.speed_buttons.speeds[60])
        run_until(studio, lambda: bool(_alarms(studio)), 15, 5 * MINUTE)
        require(studio.desk.player.alarm_on, "the alarm sounds")
        yield "first-alarm", lambda: studio.picture(studio.window.alarms)
        studio.press("F5")
        require(_alarms(studio) and not studio.desk.player.alarm_on, "it is silent, and stays")

        studio.give(Order("ZUZ", VZPK))
        require(studio.feed.confirming, "ZUZ asks for a confirmation")
        studio.input.type(SEQUENCE)
        yield "first-confirmation", lambda: studio.picture(view.pane)
        studio.input.press(Qt.Key.Key_Return)
        require(not _has_uz(studio), "the closure ends")
        run_until(studio, lambda: not _alarms(studio), 15, 20 * MINUTE)


def answer_calls(studio: Studio) -> None:
    calls = studio.find(CallList)
    for _ in range(10):
        if not any(card.buttons for card in calls.waiting.values()):
            return
        studio.press("F3")
    require(False, "F3 deals with each call")


def next_route(studio: Studio) -> Task:
    """Skips until the log has a route to be set now."""
    for _ in range(10):
        tasks = (row.task for row in _rows(studio) if row.task and row.task.duty in _ROUTES)
        if due := [t for t in tasks if t.at <= studio.feed.clock.now and not t.waits_for]:
            return due[0]
        studio.press("F10")
        answer_calls(studio)
    return require(None, "F10 leads to a route")


def set_route(studio: Studio, task: Task) -> None:
    """Clicks the two things that the task names."""
    studio.input.click(task.element)
    studio.input.click(task.detail)
    studio.wait(12)
    end = studio.feed.states[task.detail]
    require(isinstance(end, SectionState) and end.lock in (Lock.TRAIN, Lock.SHUNT), "it is locked")


def run_until(
    studio: Studio, reached: Callable[[], bool], stride: int, most: Millis, *, or_gone: str = ""
) -> None:
    """Lets time pass in strides of seconds, answering the calls. `or_gone` is a train's number."""
    end = studio.feed.clock.now + most
    while not (reached() or any(r.number == or_gone and r.stage in OVER for r in _rows(studio))):
        require(studio.feed.clock.now < end, f"it comes within {most // MINUTE} min")
        studio.wait(stride)
        answer_calls(studio)


def _rows(studio: Studio) -> list[LogRow]:
    rows = (paper for paper in studio.feed.papers.values() if isinstance(paper, LogRow))
    return sorted(rows, key=lambda row: row.at)


def _alarms(studio: Studio) -> list[AlarmState]:
    return [each for each in studio.feed.states.values() if isinstance(each, AlarmState)]


def _gives_stuj(studio: Studio, crossing: str) -> bool:
    state = studio.feed.states[crossing]
    return isinstance(state, CrossingState) and state.signal is CrossingSignal.STUJ


def _is_any_crossing_closed(studio: Studio) -> bool:
    """Whether one gives Stůj, with its approach time run."""
    states = (each for each in studio.feed.states.values() if isinstance(each, CrossingState))
    return any(_gives_stuj(studio, each.id) and each.warning_time_run for each in states)


def _has_uz(studio: Studio) -> bool:
    state = studio.feed.states[VZPK]
    return isinstance(state, CrossingState) and any(c.kind is CauseKind.UZ for c in state.causes)
