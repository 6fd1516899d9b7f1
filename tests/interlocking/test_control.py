"""Who has control, and what a desk's going takes with it."""

import pytest
from tests.interlocking.bench import STUJ, restarted
from tests.script.harness import Run, controlled

from jop.engine.engine import Engine
from jop.interlocking.interruptions import NO_DESK
from jop.protocol.actions import SIMULATION, Control, Operator, Order
from jop.protocol.events import Acted
from jop.protocol.field import FieldStatus, PanelButton
from jop.protocol.inputs import DeskCame, DeskLeft, Resumed, Submit
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING
from jop.protocol.terms import STATION
from jop.script.headless import SCRIPT

OTHER = Operator("relief", "two")
TAKE, GIVE_UP = Order("DP", STATION), Order("MP", STATION)
OPEN = PanelButton("VZPK2", "open", pressed=True)


def whys(answer):
    return [obstacle.why for obstacle in answer.obstacles]


def test_only_the_controlling_desk_works_the_station_but_any_may_write_a_note():
    engine = Run().engine
    for action in (Order("ZUZ", "VZPK2"), Order("ZZZ", "L"), GIVE_UP, OPEN):
        assert whys(engine.act(action, OTHER)) == [Why.NO_CONTROL]
    assert engine.act(Order("STIT", "1K", text="x"), OTHER).result == "done"
    assert engine.act(OPEN, SIMULATION).result == "done"


def test_control_is_taken_only_when_it_is_free_or_its_holder_has_gone():
    engine = Run().engine
    engine.step(DeskCame(OTHER, claims=True))
    assert whys(engine.act(TAKE, SCRIPT)) == [Why.NO_CHANGE]
    assert str(engine.act(TAKE, OTHER).obstacles[0]).startswith("script (script) controls")
    assert whys(engine.act(Order("DP", "L"), OTHER)) == [Why.UNKNOWN_COMMAND]
    assert engine.step(DeskLeft(OTHER)).control is None
    assert engine.step(DeskLeft(SCRIPT)).control == Control(SCRIPT, present=False)
    assert engine.step(DeskCame(OTHER, claims=True)).control is None
    assert engine.step(Submit(TAKE, OTHER)).control == Control(OTHER)
    assert engine.step(Submit(GIVE_UP, OTHER)).control == Control()


def test_an_operator_whose_desk_has_gone_may_claim_control_at_another():
    engine, moved = Run().engine, Operator(SCRIPT.name, "another")
    assert engine.step(DeskCame(moved, claims=True)).control is None
    engine.step(DeskLeft(SCRIPT))
    assert engine.step(DeskCame(moved, claims=True)).control == Control(moved)


@pytest.mark.parametrize(
    "ending",
    [DeskLeft(SCRIPT), DeskCame(SCRIPT), Submit(GIVE_UP, SCRIPT), Resumed(Control(SCRIPT), True)],
)
def test_nothing_that_a_desk_holds_outlasts_it(ending):
    run = Run()("UZ VZPK2; panel VZPK2 open; PN L")
    run.engine.step(ending)
    assert PENDING not in run.engine.states and not run["VZPK2"].panel.opened
    run(STUJ)


def test_a_restart_releases_the_button_and_leaves_control_with_nobody():
    engine = Engine(
        (run := Run()("panel VZPK2 open")).engine.station, memory=run.engine.take_memory()
    )
    assert engine.control == Control() and not engine.states["VZPK2"].panel.opened


def test_a_real_panel_does_not_depend_on_a_desk_but_on_the_link_to_the_field(bukovina):
    engine = controlled(Engine(bukovina, simulated=False), SCRIPT)
    for given in (FieldStatus(True), OPEN, DeskLeft(SCRIPT)):
        engine.step(given)
    assert engine.states["VZPK2"].panel.opened
    step = engine.step(FieldStatus(False))
    assert not engine.states["VZPK2"].panel.opened
    assert not any(isinstance(event, Acted) for event in step.events)


UNATTENDED = "UZ VZPK2; NOT> VZPK2; confirm; PN L 1K; confirm; PN DL; confirm; VC S 2aK; wait 5s"


@pytest.mark.parametrize(
    "leaving", [Submit(GIVE_UP, SCRIPT), DeskLeft(SCRIPT), Resumed(Control(), journal_works=True)]
)
def test_pn_and_emergency_opening_end_with_nobody_in_control(leaving):
    run = Run()(UNATTENDED)
    acted = [event for event in run.engine.step(leaving).events if isinstance(event, Acted)]
    ended = [(e.action.name, e.action.element) for e in acted if e.operator == NO_DESK]
    assert ended == [("STUJ", "DL"), ("STUJ", "L"), ("NOT<", "VZPK2")]
    assert [run[signal].aspect for signal in ("L", "DL", "S")] == ["stop", "stop", "proceed"]
    assert (run["VZPK2"].signal, run["V1"].lock) == ("stuj", "emergency")


def test_so_they_do_at_a_restart():
    restarted(Run()(UNATTENDED))(f"{STUJ}; expect L aspect stop")


@pytest.mark.parametrize(
    "given", [DeskCame(SCRIPT), DeskLeft(OTHER), Resumed(Control(SCRIPT), journal_works=True)]
)
def test_but_not_while_the_desk_in_control_stays(given):
    run = Run()(UNATTENDED)
    run.engine.step(given)
    run("expect L aspect calling-on; expect VZPK2 signal none")


def test_any_desk_may_stop_a_signal_and_close_a_crossing():
    run = Run()("VC L 1K; PN DL")
    for order in (Order("STUJ", "L"), Order("STUJ", "DL"), Order("UZ", "VZPK2")):
        assert run.engine.act(order, OTHER).result == "done"
    run(f"expect L aspect stop; expect pending command none; {STUJ}")
    assert run.engine.control == Control(SCRIPT)


def test_mp_says_what_has_ended_with_it():
    run = Run()("NOT> VZPK2; confirm; PN S 1K; confirm")
    answer = run.driver.act(GIVE_UP)
    ended = [(each.why, each.element) for each in answer.obstacles]
    assert ended == [(Why.CALLING_ON_ENDED, "S"), (Why.OPENING_ENDED, "VZPK2")]
    run("expect S aspect stop; DP")
    assert run.driver.act(GIVE_UP).obstacles == ()
