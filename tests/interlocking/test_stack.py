"""The command stack."""

import pytest
from tests.interlocking.bench import DONE, FAULT, REFUSED, named
from tests.script.harness import Run

from jop.interlocking.stack import MAX_QUEUED
from jop.protocol.actions import Order, StackEntry
from jop.protocol.events import Acted
from jop.protocol.obstacles import Why
from jop.protocol.terms import STATION
from jop.script.spelling import spell


def test_routes_are_set_in_their_order_as_soon_as_they_can_be():
    run = Run()("occupy 1K; VZ; VC L 1K; VC DL 4K; expect DL aspect stop; expect V1 lock none")
    assert [each.why for each in run[STATION].waiting] == [Why.OCCUPIED]
    run("clear 1K; expect L aspect proceed; expect DL aspect proceed")


def test_pv_sets_directly_and_zz_removes_the_last():
    run = Run()("occupy 1K; VZ; VC L 1K; VC Lc2 2aK; ZZ; PV; VC DL 4K; expect DL aspect proceed")
    run(f"clear 1K; expect L aspect proceed; expect Lc2 aspect stop; ZZ; {REFUSED}")


def test_the_stack_never_confirms_anything():
    run = Run()(f"{FAULT}; VZ; VC Lc2 2aK; wait 1m; expect B2I lock none; confirm; {REFUSED}")
    run("repair VZPK2 lamp A1; expect Lc2 aspect proceed")


def test_the_stack_takes_only_routes_that_exist_and_only_so_many():
    run = Run()(f"occupy 1K; VZ; VC L 2aK; {REFUSED}; {'VC L 1K;' * MAX_QUEUED} VC L 1K; {REFUSED}")
    assert named(run) == {(Why.STACK_FULL, "")}


def test_a_restart_empties_the_stack():
    memory = Run()("occupy 1K; VZ; VC L 1K").engine.take_memory()
    Run(memory=memory)("clear 1K; expect V1 lock none")


def test_a_queued_route_waits_through_an_interlocking_failure():
    Run()("occupy 1K; VZ; VC L 1K; fail interlocking; clear 1K; expect V1 lock none")


THREE = "occupy 1K 4K 2aK; VZ; VC L 1K; VC DL 4K; VC Lc2 2aK"


def signals(run):
    return [order.element for order in run[STATION].stack]


def test_any_route_is_removed_or_moved_up_and_one_that_comes_first_is_set():
    run = Run()(f"{THREE}; EZ+ 3 VC Lc2 2aK; {DONE}")
    assert signals(run) == ["L", "Lc2", "DL"]
    assert signals(run(f"EZ- 2 of 3 VC Lc2 2aK; {DONE}")) == ["L", "DL"]
    run("clear 4K; expect DL aspect stop; EZ+ 2 VC DL 4K; expect DL aspect proceed")
    assert signals(run) == ["L"]


@pytest.mark.parametrize("command", ["EZ-", "EZ+"])
@pytest.mark.parametrize("entry", ["2 VC DL 4K", "3 VC Lc2 2aK", "2 of 3 VC Lc2 2aK"])
def test_an_edit_of_a_stack_that_has_moved_on_is_refused(command, entry):
    run = Run()(f"{THREE}; clear 1K; {command} {entry}; {REFUSED}")
    assert (named(run), signals(run)) == ({(Why.STACK_CHANGED, "")}, ["DL", "Lc2"])


def test_an_edit_must_name_a_route_that_can_move():
    run = Run()(f"{THREE}; EZ+ 1 VC L 1K; {REFUSED}")
    for entry in (None, StackEntry(0, "VC", "Lc2", "2aK"), StackEntry(1, "VC", "L", "1K", ("V1",))):
        assert run.driver.act(Order("EZ-", STATION, entry=entry)).result == "refused"
    assert signals(run) == ["L", "DL", "Lc2"]


def test_an_edit_is_spelled_as_it_is_read():
    line = "EZ- 2 of 3 VC L 1K via V1"
    assert spell(Run()(f"{line}; {REFUSED}").events(Acted)[-1].action) == line
