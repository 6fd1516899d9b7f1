"""Timers, pace, the liveness mark, and a view that is fed from a record."""

from msgspec.structs import replace
from tests.workstation.looking import CTRL, PATIENCE, menu_items

from jop.protocol.actions import Confirm, Occupy, Order
from jop.protocol.messages import Change
from jop.protocol.states import PENDING
from jop.protocol.terms import Occupancy
from jop.script.gui.input import WindowInput
from jop.script.gui.symbols import read_symbol
from jop.workstation.feed import Feed


def test_a_running_timer_is_a_bar_that_empties(gui):
    bar = gui.view.timers.bars[0]
    gui.act(Order("VC", "L", "1K"))
    gui.act(Order("RC", "L"))
    gui.wait(3000)
    assert bar.isVisible()
    assert bar.text() == "L · Route release 0:02"
    assert bar.value() / bar.maximum() == 0.4
    gui.wait(3000)
    assert not bar.isVisible()


def test_the_top_bar_says_simulation_sets_the_pace_and_lives(gui, qtbot):
    top = gui.view.top
    assert top.notice.isVisible()
    assert top.notice.text() == "SIMULATION"
    gui.input.push(top.speed_buttons.speeds[60])
    qtbot.waitUntil(
        lambda: top.speed_buttons.speeds[60].property("tone") == "chosen", timeout=PATIENCE
    )
    gui.input.push(top.speed_buttons.pause)
    qtbot.waitUntil(lambda: top.speed_buttons.pause.property("tone") == "urgent", timeout=PATIENCE)
    mark = top.mark.grab().toImage()
    qtbot.waitUntil(lambda: top.mark.grab().toImage() != mark, timeout=PATIENCE)


def test_a_record_is_shown_as_a_replay_and_takes_no_commands(gui, open_desk):
    snapshot, record = gui.view.feed.snapshot, Feed("a journal")
    record.load(snapshot)
    view = open_desk(record).window.current
    occupied = replace(record.states["1K"], occupancy=Occupancy.OCCUPIED)
    record.apply(Change(1, snapshot.clock, (occupied,)))
    assert view.top.notice.text() == "REPLAY"
    user = WindowInput(view, gui.settle)
    assert read_symbol(user, "1K", "occupancy") == {"occupied"}
    user.click("L", held=CTRL)
    assert list(menu_items(view)) == ["STAV?"]


def test_sections_that_are_released_together_share_a_bar(gui):
    gui.act(Order("VC", "L", "1K"))
    gui.act(Order("NUZ", "LK", more=("V1", "1K")))
    pending = gui.view.feed.states[PENDING]
    gui.act(Confirm(pending.number, pending.revision))
    gui.wait(1000)
    [text] = [bar.text() for bar in gui.view.timers.bars if bar.isVisible()]
    assert text.endswith(" +2 · Emergency release 2:59")


def test_the_way_kept_after_pn_has_a_bar(gui):
    gui.act(Order("PN", "L"))
    pending = gui.view.feed.states[PENDING]
    gui.act(Confirm(pending.number, pending.revision))
    gui.act(Occupy("LK", True))
    gui.wait(1000)
    assert gui.view.timers.bars[0].text() == "L · Way kept after PN 2:59"


def test_an_rc_that_stops_says_so_and_stav_says_what_to_do(gui):
    for action in (Order("VC", "L", "1K"), Order("RC", "L"), Occupy("V1", True)):
        gui.act(action)
    assert "L: RC has stopped, because section V1" in gui.view.message.text.text()
    gui.view.show_status("L")
    assert "RC cancels the route" in gui.view.status.lines()["advice"]
