"""Trains wreck, change ends, join, divide, and obey written orders."""

import pytest
from tests.script.harness import Run

from jop.protocol.incidents import Happened
from jop.protocol.terms import KMH

REFUSED = "; expect command result refused"


def train(run, number):
    return run.engine.field.world.trains[number]


def test_trains_that_meet_head_on_stop_and_the_incident_is_an_event():
    run = Run()("train 2 on 1K L passing; train 1 from Citice passing; wait 1s; order 2; wait 5m")
    run("expect simulation incident collision; expect ATK occupancy free")
    assert [each.incident.kind for each in run.events(Happened)].count("collision") == 1
    assert run["@train/1"].standing and run["@train/2"].standing


def test_a_wreck_can_only_be_removed():
    run = Run()("train 1 from Adamov length 200 passing; wait 90s; order 1; wait 45s")
    run("hold 1; wait 30s; expect V1 occupancy occupied; NS- 1; confirm; wait 1s")
    run("expect simulation incident derailment")
    place = run["@train/1"].km
    run(f"go 1{REFUSED}; order 1{REFUSED}; reverse 1{REFUSED}; wait 5m")
    assert run["@train/1"].km == place
    run("remove 1; expect V1 occupancy free")


def test_no_train_is_put_down_in_a_locked_route_or_before_a_moving_one():
    Run()(f"VC L 1K; train 2 on 1K S{REFUSED}; RC L; wait 4m; train 2 on 1K S")
    Run("dolany")(f"train 1 from Horky; wait 70s; train 2 on 1K L{REFUSED}")


@pytest.mark.parametrize("release", ["order 1", "V L5 1; confirm", "PN L5; confirm"])
def test_a_reversed_train_that_overhangs_its_signal_waits_for_leave(release):
    run = Run("lipova")("VC HS 5K; train 1 from Habrov length 180; wait 4m; reverse 1; wait 5m")
    run("expect 5K occupancy occupied; expect V7 occupancy free")
    run(f"{release}; wait 3m; expect 5K occupancy free; expect L5 passed-at-stop none")


def test_the_driver_changes_ends_when_the_signal_behind_clears():
    run = Run()("VC L 1K; train 1 from Adamov; wait 5m; VC S1 ATK; wait 3m")
    run("expect 1K occupancy free; expect simulation incident none")


def test_a_train_that_is_bound_the_other_way_does_not_take_the_signal_behind():
    Run()("VC L 1K; train 1 from Adamov to Citice; wait 5m; VC S1 ATK; wait 5m; expect 1K train 1")


def test_the_driver_changes_ends_at_buffers_and_a_later_reverse_does_not_undo_it():
    run = Run("lipova")("train 1 on 8K S; wait 2m")
    assert run["@train/1"].direction == "L"
    assert run("reverse 1; wait 1s")["@train/1"].direction == "L"


def test_a_rear_part_stays_where_it_was_left():
    run = Run()("train 1 on 1K L length 200; divide 1 P 80; VC L1 1TK; wait 5m")
    run("expect 1K train P; expect L1 passed-at-stop none; expect simulation incident none")
    assert run["@train/P"].length == 80 and "@train/1" not in run.engine.states
    run("VC L1 1TK; wait 5m; expect 1K occupancy free")


@pytest.mark.parametrize("join", ["join 1 2", "join 2 1"])
@pytest.mark.parametrize("facing", ["L", "S"])
def test_two_trains_join_whichever_way_they_face(join, facing):
    run = Run()("train 2 on 1K L length 100" + "; reverse 2; hold 2" * (facing == "S"))
    run(f"train 1 from Adamov length 50 passing; PN L 1K; confirm; wait 5m; {join}; wait 1s")
    run("expect simulation incident none; expect 1K occupancy occupied")
    assert [each.plan.length for each in run.engine.field.world.trains.values()] == [150]


def test_what_cannot_be_formed_is_refused_and_changes_nothing():
    run = Run()("train 1 on 1K L length 100; train 2 on 4K L")
    for wrong in ("join 1 2", "join 1 1", "divide 1 2 20", "divide 1 3 96", "train 2 of 1"):
        run(wrong + REFUSED)
    assert (run["@train/1"].length, run["@train/2"].length) == (100, 60)


def test_the_next_service_takes_the_vehicles_and_the_track_never_reads_free():
    run = Run()("VC L 1K; train 1 from Adamov length 120; wait 5m")
    run.steps.clear()
    run("train 2 of 1 to Adamov; expect 1K train 2")
    assert (run["@train/2"].length, run["@train/2"].direction) == (120, "S")
    assert not any(state.id == "1K" for step in run.steps for state in step.states)


def test_under_op_the_train_creeps_up_to_the_crossing_and_no_incident_comes_of_it():
    setting = "fail VZPK2 lamp A1; fail VZPK2 lamp A2; train 1 on 2K L; "
    moving = "VC Lc2 2aK; confirm"
    Run()(f"{setting}{moving}; wait 2m; expect simulation incident short-warning")
    run, speeds = Run()(f"{setting}OP VZPK2 1; confirm; {moving}"), []
    while run["@train/1"].section != "2aK":
        speeds.append(train(run("wait 0.2s"), "1").speed_at(run.engine.now))
    run("expect simulation incident none")
    assert speeds.count(pytest.approx(10 * KMH, abs=0.01)) > 5 and speeds[-1] > 10 * KMH
