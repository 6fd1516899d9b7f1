"""The menus of the train log: what can be done about one train, and the route setter's switch."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtWidgets import QMenu

from jop.protocol.actions import SwitchSetter
from jop.protocol.calls import Phrase, Say
from jop.protocol.papers import OVER, SETTER, LogRow, SetterState, Stage
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded

_NOT_COME = (Stage.PLANNED, Stage.ANNOUNCED, Stage.HELD)


def is_setter_on(feed: Feed) -> bool:
    state = feed.papers.get(SETTER)
    return isinstance(state, SetterState) and state.on


def switch_text(switch: SwitchSetter) -> str:
    if switch.train:
        text = (
            tr("Set routes for {train} automatically") if switch.on else tr("Work {train} by hand")
        )
        return text.format(train=switch.train)
    return tr("Set all routes automatically") if switch.on else tr("Work all trains by hand")


def add_switches(menu: QMenu, train: str, act: Callable[[SwitchSetter], object]) -> None:
    """Adds both positions, since either also takes back what was set for single trains."""
    for switch in (SwitchSetter(True, train), SwitchSetter(False, train)):
        _add(menu, switch_text(switch), partial(act, switch))


def add_calls(menu: QMenu, feed: Feed, row: LogRow, act: Callable[[Say], object]) -> None:
    """Adds the calls about a train. In an exam none is ruled out, and no neighbour is named."""
    for say, is_apt in _calls(feed, row):
        caption = worded(say.phrase.text)
        text = f"{caption} → {feed.label(say.line)}" if say.line else caption
        if feed.in_exam:
            text, is_apt = f"{caption}…", True
        _add(menu, text, partial(act, say), enabled=is_apt)


def _calls(feed: Feed, row: LogRow) -> Iterator[tuple[Say, bool]]:
    lines = {line.id for line in feed.diagram.lines} if feed.diagram else set()
    origin, goal = (name if name in lines else "" for name in (row.origin, row.destination))
    is_to_leave = bool(goal) and row.stage not in (*OVER, Stage.LEAVING, Stage.PLANNED)
    is_to_come = bool(origin) and row.stage in _NOT_COME
    yield Say(Phrase.EXPECTED, row.number, goal), is_to_leave
    yield Say(Phrase.OFFER, row.number, goal), is_to_leave
    yield Say(Phrase.WAIT, row.number, origin), is_to_come and row.stage is not Stage.PLANNED
    yield Say(Phrase.SEND, row.number, origin), is_to_come and row.stage is not Stage.PLANNED
    yield Say(Phrase.CLEARANCE, row.number, origin), bool(origin) and not is_to_come


def _add(menu: QMenu, text: str, act: Callable[[], object], *, enabled: bool = True) -> None:
    action = menu.addAction(text.replace("&", "&&"))
    action.setEnabled(enabled)
    action.triggered.connect(lambda: act())
