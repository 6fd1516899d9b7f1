"""The calling-on aspect and emergency routes, and what they do to a crossing (TS 3.13–3.17)."""

import pytest
from tests.interlocking.bench import (
    DARK,
    NEITHER,
    PENDING,
    REFUSED,
    STUJ,
    VOLNO,
    ZUZ,
    after,
    changed,
    named,
)
from tests.script.harness import Run

from jop.protocol import states
from jop.protocol.obstacles import Why

TOWARDS = "S- 8; S- 9; wait 4s"


def test_pn_locks_its_route_at_once_and_lights_when_confirmed():
    run = Run()("PN L 2K; expect V4 lock emergency; expect 1 position moving; expect L aspect stop")
    run("confirm; expect L aspect calling-on")


def test_pn_with_no_route_locks_nothing_and_pp_lights_nothing():
    run = Run()("PN L; confirm; expect L aspect calling-on; expect LK lock none")
    run("PP Se5 2aK; confirm; expect Se5 aspect stop; expect V9 lock emergency")


def test_pn_goes_out_90_s_after_it_was_lit_or_extended():
    goes_out = after(90, "L aspect", "calling-on", "stop")
    run = Run()(f"PN L; wait 20s; confirm; {goes_out}; PPN L; {REFUSED}")
    run(f"PN L; confirm; wait 80s; PPN L; {PENDING}; confirm; {goes_out}")


def test_a_late_confirmation_of_ppn_does_not_light_pn_again():
    Run()(f"PN L; confirm; wait 80s; PPN L; wait 11s; confirm; {REFUSED}; expect L aspect stop")


def test_pn_goes_out_only_as_the_section_behind_turns_occupied():
    run = Run()("occupy LK; PN L 1K; confirm; occupy V1; clear LK; expect L aspect calling-on")
    run("occupy LK; expect L aspect stop")


@pytest.mark.parametrize("order", ["PN S 1K", "PP Se5 1K"])
def test_occupied_sections_and_lost_points_are_listed(order):
    run = Run()(f"occupy V7; fail 7 detection; {order}; {PENDING}")
    assert named(run) == {(Why.OCCUPIED, "V7"), (Why.POINTS_LOST, "7")}


def test_an_emergency_route_leaves_occupied_points_to_ns():
    run = Run()("occupy V1; PN L 2K; abort; wait 5s; expect 1 position +")
    run("NS- 1; confirm; wait 4s; expect 1 position -")


@pytest.mark.parametrize("end", ["abort", "wait 121s", "confirm; STUJ L"])
def test_emergency_locks_go_only_by_rnz(end):
    run = Run()(f"PN L 1K; {end}; RC L; {REFUSED}; NUZ V1; {REFUSED}; DN L; {REFUSED}")
    run("occupy LK; move LK V1 1K; wait 1h; expect LK lock emergency; expect 1K lock emergency")
    run("RNZ L; confirm; expect LK lock none; expect 1K lock none")


def test_rnz_is_refused_while_pn_is_lit():
    Run()(f"PN L 1K; confirm; RNZ L; {REFUSED}; wait 90s; RNZ L; {PENDING}")


def test_a_dropped_train_route_becomes_the_emergency_route():
    run = Run()(f"VC L 1K; PN L 1K; {REFUSED}; occupy 1K; PN L 1K; confirm")
    run("expect L aspect calling-on; expect V1 lock emergency")


@pytest.mark.parametrize(
    ("order", "near", "far"),
    [
        ("PN Lc2 2aK", "V4", "LK"),
        ("PN Lc2", "2K", "2aK"),
        ("PN Sc2a 2K", "2aK", "V7"),
        ("PN L4 1TK", "DLK", "DTK"),
        ("PN S 4K", "SK", "1TK"),
    ],
)
def test_pn_gives_stuj_if_its_approach_is_or_becomes_occupied(order, near, far):
    Run()(f"occupy {near}; {order}; {STUJ}")
    Run()(f"occupy {far}; {order}; confirm; {NEITHER}; occupy {near}; {STUJ}; clear {near}; {STUJ}")


def test_the_approach_of_pn_grows_with_the_speed_of_a_route_that_leads_up_to_it():
    Run()(f"VC L 2K; wait 4s; occupy LK; PN Lc2 2aK; confirm; {STUJ}")
    Run()(f"PN L 2K; confirm; wait 4s; occupy LK; PN Lc2 2aK; confirm; {NEITHER}")


def test_a_passage_onto_occupied_track_counts_though_the_train_was_not_seen_coming():
    Run()(f"occupy 2aK; PN Lc2 2aK; confirm; occupy B2I; clear B2I; {DARK}")


def test_stuj_stays_when_the_points_turn_away_after_it_has_started():
    Run()(f"{TOWARDS}; occupy SK; PN S 1K; wait 4s; confirm; {STUJ}; {ZUZ}; {DARK}")


def test_pn_does_nothing_while_the_points_are_detected_leading_elsewhere():
    run = Run()(f"S- 8; wait 4s; occupy SK; PN S; confirm; {VOLNO}")
    run(f"fail 9 detection; {STUJ}")
    Run()(f"occupy SK; PN S 1K; confirm; STUJ S; {VOLNO}")


def test_a_train_that_comes_after_pn_still_gets_stuj_while_volno_is_barred():
    Run()(f"PN Lc2; confirm; STUJ Lc2; wait 599s; occupy 2K; {STUJ}")
    Run()(f"PN Lc2; confirm; STUJ Lc2; wait 600s; occupy 2K; {DARK}")
    Run()(f"PN Lc2 2aK; confirm; wait 1h; occupy 2K; {STUJ}")
    Run()(f"PN Lc2 2aK; confirm; STUJ Lc2; RNZ Lc2; confirm; occupy 2K; {DARK}")


def test_after_the_passage_another_vehicle_starts_nothing():
    Run()(f"occupy 2K; PN Lc2 2aK; confirm; move 2K B2I 2aK; {NEITHER}; occupy 2K; {DARK}")


def test_the_stuj_of_pn_ends_with_a_passage_and_all_before_the_crossing_free():
    run = Run()("occupy 1TK; PN S 4K; wait 4s; confirm; occupy SK; move SK V9 V8 B4I 4K")
    run(f"{STUJ}; clear 1TK; {DARK}")


def test_the_stuj_of_pn_lasts_while_pn_is_lit():
    run = Run()(f"occupy 2K B2I; PN Lc2 2aK; confirm; clear 2K; move B2I 2aK; {STUJ}")
    run(f"{ZUZ}; {STUJ}; STUJ Lc2; {DARK}")


@pytest.mark.parametrize("order", ["ZUZ VZPK2", "NUP VZPK2 2 L"])
def test_with_no_passage_the_stuj_of_pn_ends_by_zuz_or_nup(order):
    run = Run()(f"occupy 2K; PN Lc2 2aK; confirm; wait 90s; RNZ Lc2; confirm; {STUJ}")
    run(f"NUP VZPK2 2 S; confirm; {STUJ}; {order}; confirm; {VOLNO}")


def test_nup_puts_pn_out_and_ends_its_stuj_in_one():
    Run()(f"occupy 2K; PN Lc2; confirm; NUP VZPK2 2 L; confirm; expect Lc2 aspect stop; {VOLNO}")


def test_after_pn_with_a_route_only_rnz_brings_volno_back():
    run = Run()(f"PN Lc2 2aK; confirm; wait 1h; {ZUZ}; NUP VZPK2 2 L; confirm; {NEITHER}")
    run(f"RNZ Lc2; confirm; {VOLNO}")


def test_after_pn_with_no_route_volno_waits_ten_minutes():
    run = Run()(f"PN L4; confirm; wait 90s; {ZUZ}; NUP VZPK2 2 L; confirm; wait 9m; {NEITHER}")
    run(after(60, "VZPK2 signal", "none", "volno"))


def test_nup_ends_the_ten_minutes():
    Run()(f"PN L4; confirm; STUJ L4; {NEITHER}; NUP VZPK2 4; confirm; {VOLNO}")


def test_the_ten_minutes_count_from_pn_going_out():
    Run()(f"{TOWARDS}; PN S; confirm; S+ 9; wait 90s; wait 599s; {NEITHER}")


def test_an_aborted_pn_bars_volno_like_one_that_was_lit():
    Run()(f"PN Lc2; abort; wait 599s; {NEITHER}; wait 1s; {VOLNO}")


def test_the_signal_delay_is_listed_until_it_ends_and_may_be_overridden():
    run = Run()("occupy 2K; PN Lc2 2aK; wait 27999ms")
    (delay,) = run[states.PENDING].conditions
    assert (delay.why, delay.until) == (Why.SIGNAL_DELAY, 28_000)
    assert run("wait 1ms")[states.PENDING].conditions == ()
    Run()("occupy 2K; PN Lc2 2aK; confirm; expect Lc2 aspect calling-on")


def test_an_emergency_route_up_to_a_clear_signal_lists_the_delay():
    run = Run()("VC Sc2a 2K; occupy SK; PP Se5 2aK")
    assert (Why.SIGNAL_DELAY, "VZPK2") in named(run)


def test_pp_gives_stuj_at_once_until_its_passage_or_release():
    Run()(f"PP Se5 4K; {STUJ}; confirm; {ZUZ}; {STUJ}; RNZ Se5; confirm; {DARK}")
    Run()(f"occupy 2K; PP Lc2 2aK; confirm; move 2K B2I 2aK; {DARK}")


def test_after_pp_volno_needs_both_the_release_and_zuz():
    shunt = "occupy 2K; PP Lc2 2aK; confirm; move 2K B2I 2aK"
    Run()(f"{shunt}; {ZUZ}; {NEITHER}; RNZ Lc2; confirm; {VOLNO}")
    run = Run()(f"{ZUZ}; {shunt}; RNZ Lc2; confirm; NUP VZPK2 2 L; confirm; wait 1h; {NEITHER}")
    run(f"{ZUZ}; {VOLNO}")


def test_pp_bars_volno_from_any_covering_signal_and_from_no_other():
    run = Run()(f"PP Se1 1K; confirm; {VOLNO}; PP Se5 2aK; confirm; expect VZPK2 signal none")
    run(f"ZUZ VZPK2; confirm; {VOLNO}")


def test_pn_over_a_route_that_is_set_does_not_list_the_lack_of_one():
    assert (Why.WITHOUT_ROUTE, "L") in named(Run()(f"PN L; {PENDING}"))
    assert named(Run()(f"VC L 1K; STUJ L; PN L; {PENDING}")) == set()


def test_pn_leaves_no_bar_where_its_points_were_only_on_their_way_from_the_crossing():
    run = Run()(f"{TOWARDS}; PN S 1K; {NEITHER}; wait 4s; {VOLNO}")
    run(f"confirm; STUJ S; RNZ S; confirm; {VOLNO}")


def test_pn_over_an_exempt_track_gives_no_stuj():
    station = changed(crossings={"VZPK2": {"tracks": {"2": {"exempt": True}}}})
    Run(station)(f"occupy 2K; PN Lc2; confirm; expect Lc2 aspect calling-on; {DARK}")
