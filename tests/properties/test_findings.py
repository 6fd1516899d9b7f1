"""Corners that are easily got wrong, each told as the shortest script that shows it."""

from tests.script.harness import Run

from jop.protocol.field import Detected, FieldStatus, Throw
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING
from jop.protocol.terms import Occupancy


def unmet(run):
    return {(each.why, each.element) for each in run[PENDING].conditions}


def test_calling_on_lists_the_delay_though_trailing_points_beyond_the_crossing_lie_wrong():
    run = Run()("train 1 on 4K L; PN L4")
    assert {(Why.SIGNAL_DELAY, "VZPK2"), (Why.POINTS_WRONG, "9")} <= unmet(run)


def test_the_scheduler_does_not_remember_routes_that_have_ended():
    run, sizes = Run(), []
    for _ in range(2):
        run("VC L 1K; RC L; wait 6s;" * 5)
        tables = run.engine._interlocking._site.tables.values()
        sizes.append(sum(len(jobs) for table in tables for jobs in table._readers.values()))
    assert sizes[0] == sizes[1]


def test_a_route_from_the_stack_makes_no_break_in_stuj():
    run = Run()("PC Lc2 2aK; VZ; PC Lc2 2aK; wait 1m; RC Lc2; wait 4m; expect Lc2 aspect shunt")
    run("expect VZPK2 long-stuj none; wait 1ms; expect VZPK2 long-stuj unacknowledged")


def test_a_release_stops_if_a_vehicle_is_inside_the_route_when_the_field_is_back():
    run = Run()("VC S 1K; occupy 1TK; RC S")
    inside = Detected("V9", Occupancy.OCCUPIED)
    others = [each for each in run.engine.field.report() if each != Detected("V9", Occupancy.FREE)]
    for indication in (FieldStatus(False), FieldStatus(True), inside, *others):
        run.engine.step(indication)
    run("wait 10m; expect V7 lock train; RC S; expect command result refused")


def test_an_emergency_route_does_not_drive_lost_points_that_another_route_holds():
    run = Run("lipova")("VC HS 3K; fail 14/15 detection; PP L1 SK; expect V15 lock emergency")
    assert [each for step in run.steps for each in step.outputs if isinstance(each, Throw)] == []
