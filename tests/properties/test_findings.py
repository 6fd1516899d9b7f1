"""Faults that the state machines have found, each told as the shortest script that shows it."""

from tests.script.harness import Run

from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING


def unmet(run):
    return {(each.why, each.element) for each in run[PENDING].conditions}


def test_calling_on_lists_the_delay_though_trailing_points_beyond_the_crossing_lie_wrong():
    run = Run()("train 1 on 4K L; PN L4")
    assert {(Why.SIGNAL_DELAY, "VZPK2"), (Why.POINTS_WRONG, "9")} <= unmet(run)


def test_calling_on_gives_stuj_in_time_for_a_train_on_the_route_leading_up_to_it():
    run = Run()("VC L 4K; wait 5s; PN L4 1TK; confirm; expect VZPK2 signal none")
    run("occupy LK; expect VZPK2 signal stuj; move LK V1 V4 V5 4K B4I; expect VZPK2 signal stuj")
    run("move B4I V8; expect VZPK2 signal none")


def test_a_route_from_the_stack_makes_no_break_in_stuj():
    run = Run()("PC Lc2 2aK; VZ; PC Lc2 2aK; wait 1m; RC Lc2; wait 4m; expect Lc2 aspect shunt")
    run("expect VZPK2 long-stuj none; wait 1ms; expect VZPK2 long-stuj unacknowledged")
