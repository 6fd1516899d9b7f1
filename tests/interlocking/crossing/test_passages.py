"""Passages in doubt, annulment with no route, and delays after a fault (TS 2.24, 3.11, 3.15)."""

import pytest
from tests.interlocking.bench import DARK, FAULT, STUJ, ZUZ, after
from tests.script.harness import Run

from jop.protocol.states import PENDING, TimerKind

DIVIDED = "VC S 4K; wait 4s; occupy SK V9 V8; clear SK; move V8 B4I 4K"
REPAIR = "repair VZPK2 lamp A1"


def test_a_passage_with_a_section_left_occupied_before_the_crossing_awaits_nup():
    run = Run()(f"{DIVIDED}; {STUJ}; clear V9; {ZUZ}; NUP VZPK2 2 S; confirm; {STUJ}")
    assert run["VZPK2"].doubted == ("4",)
    assert run(f"NUP VZPK2 4; confirm; {DARK}")["VZPK2"].doubted == ()


def test_nup_ends_the_stuj_of_a_stuck_section_only_after_a_passage():
    run = Run("lipova")("VC L 2K; wait 4s; occupy LK V1; NUP VZPK1 2; confirm; wait 10s")
    run("expect VZPK1 signal stuj; move V1 V2 V3 B2 2K; wait 10s; expect VZPK1 signal stuj")
    run("NUP VZPK1 2; confirm; wait 10s; expect VZPK1 signal none; expect LK occupancy occupied")


def test_the_real_passage_counts_after_a_false_one():
    run = Run()(f"VC S 4K; wait 4s; occupy SK V9; occupy B4I 4K; clear B4I 4K; {STUJ}")
    run(f"clear SK; move V9 V8 B4I 4K; {DARK}")


def test_a_passage_does_not_count_for_a_route_that_nothing_has_entered():
    run = Run("lipova")("VC L 1K; occupy B1 1K; clear B1 1K; wait 20s; expect VZPK1 signal stuj")
    run("occupy LK; move LK V1 V2 V3 B1 1K; wait 10s; expect VZPK1 signal none")


def test_a_following_train_on_released_sections_casts_no_doubt():
    Run()(f"VC S 4K; wait 4s; occupy SK; move SK V9 V8; occupy SK; move V8 B4I 4K; {DARK}")


def test_a_vehicle_left_behind_keeps_the_stuj_of_shunting():
    run = Run("lipova")("PC Se7 3K; wait 4s; occupy V15 V13; move V13 V7 B3B 3K; clear V15")
    run("expect VZPK3B signal stuj; NUP VZPK3B 3; confirm; expect VZPK3B signal none")


@pytest.mark.parametrize("track", ["1", "2"])
def test_a_train_that_leaves_either_track_is_annulled_for_both_but_only_once(track):
    run = Run("dolany")(f"occupy {track}K; request VZPK {track}; move {track}K B{track} V1")
    run("expect VZPK signal none; expect VZPK annulment on; move V1 HK; expect VZPK signal none")
    run("occupy V1; expect VZPK signal stuj")


def test_a_section_that_sticks_behind_a_leaving_train_is_not_annulled_for_the_next():
    run = Run("dolany")("occupy 1K; move 1K B1 V1; occupy HK; expect VZPK signal none")
    run("clear HK; expect VZPK signal stuj; occupy HK; expect VZPK signal stuj")


@pytest.mark.parametrize(
    ("fault", "repair"),
    [
        (FAULT, REPAIR),
        ("fail VZPK2 sound B1; fail VZPK2 sound B2", "repair VZPK2 sound B2"),
        ("fail interlocking", "repair interlocking"),
    ],
)
def test_a_signals_delay_starts_again_at_the_end_of_a_fault(fault, repair):
    run = Run()(f"PC Sc2a 2K; wait 40s; {fault}; wait 10s")
    assert not run["VZPK2"].warning_time_run
    run(f"{repair}; DN Sc2a")
    (timer,) = run["Sc2a"].timers
    assert (timer.kind, timer.start, timer.end) == (TimerKind.SIGNAL_DELAY, 50_000, 78_000)
    assert (run["VZPK2"].since, run["VZPK2"].repaired_at) == (0, 50_000)
    assert not run(after(28, "Sc2a aspect", "stop", "shunt"))["VZPK2"].warning_time_run
    assert run("wait 860ms")["VZPK2"].warning_time_run


def test_the_degraded_state_and_a_fault_before_stuj_take_nothing_from_the_delay():
    run = Run()(f"{FAULT}; wait 5s; {REPAIR}; wait 5s; PC Lc2 2aK; wait 8s; fail VZPK2 lamp B1")
    run(after(20, "Lc2 aspect", "stop", "shunt"))


def test_the_delays_of_pn_and_of_a_signal_that_leads_up_count_from_the_repair():
    run = Run()(f"occupy 2K; {FAULT}; PN Lc2; wait 40s; {REPAIR}")
    assert [each.until for each in run[PENDING].conditions if each.until] == [68_000]
    run = Run()(f"S- 7; wait 4s; UZ VZPK2; {FAULT}; wait 1m; {REPAIR}; VC Sc2a 2K; occupy SK")
    run(f"PC Se5 2aK; {after(10, 'Se5 aspect', 'stop', 'shunt')}")


def test_the_barriers_fault_restarts_a_road_crossings_delay():
    run = Run("lipova")("UZ P4127; fail P4127 barriers; wait 1m; repair P4127 barriers; wait 20s")
    run("expect P4127 health ok; occupy JTK; VC S 1K; expect S aspect stop")
    run("wait 27s; expect S aspect proceed")
