from functools import partial

import pytest
from PySide6.QtCore import Qt

from jop.cli.script_command import save_script
from jop.link.launch import BackendProcess
from jop.protocol.actions import Order
from jop.protocol.messages import Advance
from jop.protocol.terms import STATION
from jop.workstation.debrief.extension import TIMELINE, DebriefExtension


@pytest.fixture
def desk(open_desk, qtbot):
    with BackendProcess("bukovina", virtual=True, traffic=False) as backend:
        opened = open_desk(backend.endpoint(), save_script=partial(save_script, backend.data))
        qtbot.waitUntil(lambda: opened.feeds[0].in_control, timeout=20_000)
        yield opened


def do(qtbot, feed, *bodies):
    for body in bodies:
        feed.send(body, lambda answer: None)
        qtbot.waitUntil(lambda: not feed.busy, timeout=20_000)


def test_the_past_opens_apart_from_the_live_diagram(desk, qtbot, tmp_path):
    (feed,), record = desk.feeds, desk.window.findChild(DebriefExtension)
    crossing = feed.diagram.crossings[0].id
    record.dock.set_open(True)
    record.open_journal(0)
    results = record.journals[feed].everything.results
    qtbot.waitUntil(lambda: not results.searching, timeout=20_000)
    do(qtbot, feed, Advance(10_000), Order("UZ", crossing), Advance(60_000))
    live = record.timelines.widget(0)
    qtbot.waitUntil(lambda: "Closed by UZ" in live.timeline.describe(40_000, 0.5), timeout=20_000)
    qtbot.waitUntil(lambda: any(r.cells.text[:3] == "UZ " for r in results.rows), timeout=20_000)
    live.charts.picked.emit(5_000)
    past = record.replays[feed].replay.view
    assert (past.feed.states[crossing].signal, past.top.notice.text()) == ("none", "REPLAY")
    assert feed.states[crossing].signal == "stuj"
    record.replays[feed].saving.save_to(str(tmp_path / "live.jop"))
    assert f"UZ {crossing}" in (tmp_path / "live.jop").read_text("utf-8")


def test_the_stack_is_in_sight_while_it_is_in_use(desk, qtbot):
    view = desk.window.current
    assert not view.stack.isVisible()
    do(qtbot, view.feed, Order("VC", "L", end="1K"), Order("VZ", STATION))
    assert view.stack.isVisible()
    do(qtbot, view.feed, Order("VC", "S", end="1K"), Order("PV", STATION))
    assert view.stack.mode.text() == "Stack (1)"
    assert view.stack.routes.text().startswith("VC S → 1K (")
    do(qtbot, view.feed, Order("ZZ", STATION))
    assert not view.stack.isVisible()


def test_a_queued_route_and_the_words_of_the_modes_say_what_they_do(desk, qtbot):
    view = desk.window.current
    for word, use in (("VZ", "to the command stack"), ("PV", "directly"), ("EZ", "edit")):
        qtbot.mouseMove(view.diagram, view.diagram.office_rect(word).center())
        qtbot.waitUntil(lambda use=use: use in view.hint.text())
    do(qtbot, view.feed, Order("VC", "L", end="1K"), Order("VZ", STATION))
    view.give(Order("VC", "S", end="1K"))
    qtbot.waitUntil(lambda: "Put in the command stack: VC S → 1K" in view.message.text.text())


def test_a_low_timeline_is_whole_and_its_button_closes_it(desk, qtbot):
    record = desk.window.findChild(DebriefExtension)
    record.dock.set_open(True)
    live = record.timelines.widget(0)
    live.setFixedHeight(TIMELINE.least)
    qtbot.waitUntil(lambda: live.timeline.height() == TIMELINE.least)
    assert live.charts.caption.isHidden()
    assert live.rect().contains(live.close_button.geometry())
    assert live.close_button.geometry().right() < live.timeline.left.width()
    qtbot.mouseClick(live.close_button, Qt.MouseButton.LeftButton)
    assert not record.dock.is_open


def test_the_journal_wraps_its_rows_and_escape_closes_it_and_the_replay(desk, qtbot):
    (feed,), record = desk.feeds, desk.window.findChild(DebriefExtension)
    do(qtbot, feed, Order("VYL", "1K", text="long work " * 9), Order("VYL", "1K"))
    record.open_journal(0)
    search = record.journals[feed].everything
    qtbot.waitUntil(lambda: not search.results.searching, timeout=20_000)
    texts = [row.cells.text for row in search.results.rows]
    ended = texts.index("VYL 1K: end of the possession")
    qtbot.waitUntil(lambda: search.table.rowHeight(ended + 1) > search.table.rowHeight(ended))
    assert search.table.isColumnHidden(0)
    record.replay(feed, 0)
    for window in (record.replays[feed], record.journals[feed]):
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Escape)
        assert not window.isVisible()
