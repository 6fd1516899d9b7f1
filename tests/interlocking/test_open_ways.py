"""What is kept off the way of a PN with no route, and what its list names."""

import pytest
from tests.interlocking.bench import DONE, PENDING, REFUSED, after, changed, named, restarted
from tests.script.harness import Run

from jop.protocol.obstacles import Why

PASSED = "occupy ATK; PN L; confirm; move ATK LK; expect L aspect stop"


@pytest.mark.parametrize(
    ("station", "signal", "route", "element"),
    [
        ("bukovina", "L", "VC S 1K", "1K"),
        ("bukovina", "L", "PP Se5 1K", "1K"),
        ("bukovina", "L", "PN S1 ATK", "LK"),
        ("bukovina", "L", "PC Se1 2K", "1"),
        ("bukovina", "L1", "VC S 2aK", "V9"),
        ("bukovina", "DL", "VC L 4K", "4/5"),
        ("lipova", "HS", "VC S 3K", "V13"),
        ("lipova", "L1", "VC HS 2K", "12/13"),
    ],
)
def test_a_route_against_the_way_is_refused_until_pn_is_out(station, signal, route, element):
    run = Run(station)(f"PN {signal}; {route}; {REFUSED}; confirm; {route}; {REFUSED}")
    assert (Why.CALLING_ON_WAY, element) in named(run)
    run(f"STUJ {signal}; {route}")


@pytest.mark.parametrize("command", ["VC L1 1TK", "VC DL 4K", "PC Se1 1K", "VC S 2aK", "S- 1"])
def test_what_keeps_off_the_way_or_runs_with_it_is_allowed(command):
    Run()(f"PN L; confirm; {command}; {DONE}")


def test_the_way_follows_the_points_and_forks_where_they_are_lost():
    run = Run()(f"PN L; confirm; S- 1; wait 5s; PC Sc2a 2K; {REFUSED}; PC Se5 1K; RC Se5; wait 5s")
    run(f"fail 1 detection; PC Sc2a 2K; {REFUSED}; PC Se5 1K; {REFUSED}")


def test_an_abort_or_the_time_ends_it_and_a_queued_route_waits():
    run = Run()(f"PN L; abort; VC S 1K; {DONE}; RC S; wait 5s; PN L; confirm; VZ; VC S 1K")
    run(after(90, "SK lock", "none", "train"))


def test_an_earlier_route_is_not_cleared_again_against_it():
    Run()(f"VC S 1K; STUJ S; PN L; confirm; DN S; {REFUSED}")


def test_behind_a_movement_it_lasts_until_the_last_section():
    run = Run()(f"{PASSED}; PC Se5 1K; {REFUSED}; move LK V1; PC Se5 1K; {REFUSED}")
    run(f"occupy 1K; PC Se5 1K; {DONE}")


def test_or_for_the_time_of_nuz_even_over_a_restart_and_another_pn():
    run = restarted(Run()(f"occupy 1K; {PASSED}"))("PN L; abort; VZ; PC Se5 1K")
    run(after(180, "V7 lock", "none", "shunt"))


def test_points_thrown_behind_the_movement_do_not_move_its_way():
    run = Run()(f"S- 1; wait 5s; {PASSED}; move LK V1 V4; S+ 1; wait 5s")
    run(f"PC Sc2a 2K; {REFUSED}; PC Se5 1K; {DONE}")


@pytest.mark.parametrize(("detected", "before"), [(False, "occupy ATK"), (True, "occupy ATK LK")])
def test_a_movement_counts_whose_passing_of_the_signal_was_not_seen(detected, before):
    run = Run(changed(sections={"LK": {"detected": detected}}))
    run(f"{before}; PN L; confirm; occupy V1; STUJ L; PC Se5 1K; {REFUSED}")


def test_a_simulated_train_is_kept_from_an_opposing_one():
    run = Run("lipova")("train 1 from Olšany; train 2 from Javorná; S- 1; wait 3m; PN L; confirm")
    run("VZ; VC S 4K; wait 40s; expect L aspect stop; expect S aspect stop; wait 5m")
    run("expect 4K train 1; expect JTK train 2; expect desk sound off")


def test_the_neighbour_cannot_take_the_line_from_under_it():
    run = Run()("ZTS Citice; train 1 on 1K L; PN L1; expect pending line-direction Citice unlisted")
    run("confirm; train 2 from Citice; wait 20s; hold 1; wait 10m; expect Citice direction L")
    run("go 1; wait 10m; expect 1TK train 2")


def test_the_line_is_given_up_once_the_way_is_empty_again():
    run = Run()("ZTS Citice; PN L1; confirm; occupy V7; clear V7; train 2 from Citice")
    run(after(180, "Citice direction", "L", "S"))


@pytest.mark.parametrize(
    ("before", "signal", "ends", "conditions"),
    [
        ("", "L", "1K", "points-unlocked 1"),
        ("ZAV> 1", "L", "1K", ""),
        ("occupy 1K V1; ZAV> 1", "L", "1K", "occupied 1K, occupied V1"),
        (
            "fail 1 detection; occupy 2K",
            "L",
            "1K 2K",
            "points-lost 1, points-unlocked 1, points-unlocked 4/5, occupied 2K",
        ),
        ("PC Se1 1K", "L", "1K", "section-locked V1, section-locked 1K, points-locked 1"),
        ("S- 1; wait 5s; ZAV> 1; ZTS Adamov", "S1", "ATK", "points-wrong 1"),
        ("ZAV> 1", "S1", "ATK", "line-direction Adamov"),
        ("ZAV> 1; neighbour Adamov worked", "S1", "ATK", "line-direction Adamov"),
        ("S- 9; wait 5s; ZAV> 9; occupy 6K", "S", "6K", "points-unlocked 8, occupied 6K"),
        ("ZAV> 1; PN S; confirm", "L", "1K", "calling-on-way 1K"),
    ],
)
def test_the_list_names_each_danger_on_the_way(before, signal, ends, conditions):
    lapses = (f"way-lapses {end}" for end in ends.split())
    whole = ", ".join(filter(None, (f"without-route {signal}", conditions, *lapses)))
    Run()(f"{before}; PN {signal}; expect pending conditions {whole}")(
        f"confirm; PPN {signal}; expect pending conditions {whole}"
    )


def test_the_list_follows_a_siding_past_its_derailer():
    run = Run("lipova")("S- 2; S- 4; S- 5; wait 5s; occupy 7aK; PN L")
    assert {(Why.POINTS_WRONG, "Vk1"), (Why.POINTS_UNLOCKED, "Vk1")} <= named(run)
    assert (Why.OCCUPIED, "7aK") in named(run)


def test_and_still_has_the_delay_of_a_crossing_before_the_points():
    run = Run("lipova")("train 1 from Javorná passing; PC Se5 HSK; wait 60s; PN S")
    run("expect pending signal-delay P4127; confirm; wait 30s")
    assert run.engine.judge.unexcused is None


def test_two_trains_that_meet_on_the_ways_of_two_pn_were_named():
    run = Run()("train 1 from Adamov passing; train 2 from Citice passing; PN L; confirm; wait 15s")
    run("PN S; confirm; wait 100s; expect simulation incident collision")
    assert run.engine.judge.unexcused is None


def test_a_route_locks_the_points_unless_it_is_being_released():
    run = Run()("VC L 1K; STUJ L; PN L; expect pending conditions none; abort")
    run("RC L; PN L; expect pending conditions points-unlocked 1")


def test_self_restoring_points_need_no_lock():
    run = Run(changed(points={"1": {"self_restoring": True}}))("ZTS Adamov; ZAV> 4/5; PN S2")
    assert (Why.POINTS_UNLOCKED, "1") not in named(run)


def test_pn_with_a_route_names_a_line_whose_direction_it_could_not_take():
    Run()("PN L1 1TK; expect pending conditions none")
    run = Run()(f"neighbour Citice worked; PN L1 1TK; {PENDING}")
    assert named(run) == {(Why.LINE_DIRECTION, "Citice")}
    farther = {"km": [9.642, 10.642], "path": "-5,15 1,15", "line": "Adamov"}
    run = Run(changed(sections={"ATK2": farther}))("occupy ATK2; PN S1 ATK")
    assert named(run) == {(Why.LINE_OCCUPIED, "Adamov"), (Why.LINE_DIRECTION, "Adamov")}


@pytest.mark.parametrize("end", ["wait 1s", "clear LK"])
def test_what_is_left_behind_on_the_way_keeps_it(end):
    run = Run("lipova")("PN L; confirm; occupy LK V1 V2 V3 B1; clear V1 V2 V3; occupy 1K; clear B1")
    run("wait 179s; PC S4 LK; expect command result refused")
    run(f"{end}; PC S4 LK; expect command result done")


def test_a_section_that_was_stuck_before_is_not_taken_for_a_second_movement():
    run = Run("lipova")("occupy LK; PN L; confirm; occupy V1; move V1 V2 V3 B1 1K; STUJ L")
    run("PC S4 LK; expect command result done")


def test_the_list_does_not_count_on_a_route_that_another_train_is_releasing():
    run = Run()("VC L 1K; occupy ATK; move ATK LK; PN L")
    run("expect pending points-unlocked 1; expect pending way-lapses 1K")
