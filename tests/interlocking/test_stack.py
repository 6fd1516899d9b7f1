"""The command stack."""

from tests.interlocking.bench import FAULT, REFUSED, named
from tests.script.harness import Run

from jop.interlocking.stack import MAX_QUEUED
from jop.protocol.obstacles import Why
from jop.protocol.terms import STATION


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
