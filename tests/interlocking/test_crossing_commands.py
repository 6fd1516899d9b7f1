"""Requests, NUP, VOP, emergency opening and the emergency panel (TS 3.4–3.6, 3.19; DNO)."""

import pytest
from tests.interlocking.bench import (
    DARK,
    DONE,
    FAULT,
    NEITHER,
    PENDING,
    REFUSED,
    STUJ,
    VOLNO,
    ZUZ,
    after,
    changed,
)
from tests.script.harness import Run


def test_zuz_and_nup_are_always_offered():
    offered = {(item.name, item.track, item.direction) for item in Run()["VZPK2"].menu}
    always = {("ZUZ", None, None), ("NUP", "2", "L"), ("NUP", "2", "S"), ("NUP", "4", None)}
    assert {item for item in offered if item[0] in ("ZUZ", "NUP")} == always


def test_uz_ends_only_by_zuz():
    run = Run()("UZ VZPK2; UZ VZPK2; occupy 2K; move 2K B2I 2aK; NUP VZPK2 2 L; confirm")
    run(f"panel VZPK2 close; panel VZPK2 release; wait 1h; {STUJ}; {ZUZ}; {DARK}")


def test_a_request_ends_by_a_passage_on_its_track_and_in_its_direction():
    run = Run()(f"request VZPK2 2 L; wait 1h; {ZUZ}; occupy 4K; move 4K B4I V8; {STUJ}")
    run(f"occupy 2aK; move 2aK B2I 2K; {STUJ}; move 2K B2I 2aK; {DARK}")


def test_a_vehicle_that_goes_back_where_it_came_from_makes_no_passage():
    Run()(f"request VZPK2 2 L; occupy 2aK; move 2aK B2I 2aK; {STUJ}")


def test_the_departure_button_works_like_the_drivers_request():
    Run()(f"VO VZPK2 4; {REFUSED}")
    run = Run(changed(crossings={"VZPK2": {"departure_button": True}}))
    run(f"VO VZPK2 4; {STUJ}; NUP VZPK2 4; confirm; {DARK}")
    run(f"VO VZPK2 4; occupy 4K; move 4K B4I V8; {DARK}")


@pytest.mark.parametrize("other", ["4", "2 S"])
def test_nup_acts_on_its_track_and_direction_alone(other):
    run = Run()(f"VC Lc2 2aK; request VZPK2 2 L; NUP VZPK2 {other}; confirm")
    run(f"{STUJ}; expect Lc2 aspect proceed; NUP VZPK2 2 L; confirm")
    run(f"{DARK}; expect Lc2 aspect stop; expect B2I lock train")


def test_nup_with_no_direction_covers_both():
    run = Run()("VC S 4K; wait 4s; NUP VZPK2 4; confirm; expect S aspect stop")
    run(f"DN S; occupy SK; clear SK; wait 21s; {STUJ}; NUP VZPK2 4; confirm; {DARK}")


def test_nup_leaves_the_stuj_of_an_occupied_approach_or_of_shunting():
    run = Run()("VC Lc2 2aK; occupy 2K; NUP VZPK2 2 L; confirm; expect Lc2 aspect stop")
    run(f"{STUJ}; clear 2K; {STUJ}; NUP VZPK2 2 L; confirm; {DARK}; occupy 2K; {STUJ}")
    Run()(f"PC Lc2 2aK; NUP VZPK2 2 L; confirm; wait 28s; expect Lc2 aspect stop; {STUJ}")


def test_vop_takes_out_one_tracks_sections_and_routes():
    run = Run()(f"S- 8; wait 4s; occupy B4I V8; VOP> VZPK2 4; confirm; {NEITHER}")
    run(f"UZ VZPK2; {STUJ}; {ZUZ}; request VZPK2 4; {STUJ}; NUP VZPK2 4; confirm; {DARK}")
    run(f"clear B4I V8; {VOLNO}; PC Se5 4K; confirm; wait 4s; {NEITHER}")
    run(f"VOP< VZPK2 4; confirm; {STUJ}")


def test_vop_is_refused_while_a_route_over_its_track_is_locked():
    run = Run()(f"VC Lc2 2aK; STUJ Lc2; VOP> VZPK2 2; {REFUSED}; VOP> VZPK2 4; {PENDING}; abort")
    run(f"RC Lc2; wait 5s; VOP> VZPK2 2; {PENDING}")


def test_not_suspends_every_cause_and_gives_no_volno_in_its_place():
    run = Run()(f"NOT> VZPK2; confirm; {VOLNO}; UZ VZPK2; request VZPK2 4; {NEITHER}")
    run(f"wait 1h; expect VZPK2 long-stuj none; NOT< VZPK2; {DONE}; {STUJ}")


@pytest.mark.parametrize("clear", ["VC Lc2 2aK", "PC Lc2 2aK; wait 28s", "PN Lc2; confirm"])
def test_not_is_refused_while_a_signal_over_the_crossing_is_clear(clear):
    Run()(f"{clear}; NOT> VZPK2; {REFUSED}; STUJ Lc2; VC L 2K; wait 4s; NOT> VZPK2; {PENDING}")


@pytest.mark.parametrize("opening", ["NOT> VZPK2; confirm", "panel VZPK2 open"])
def test_no_signal_clears_under_emergency_opening(opening):
    run = Run()(f"{opening}; PN L4; {REFUSED}; VC Lc2 2aK; {FAULT}; VC S 4K; confirm; wait 1m")
    run("expect Lc2 aspect stop; expect S aspect stop")


def test_the_panels_opening_drops_the_signals_and_is_counted():
    run = Run()("VC Lc2 2aK; occupy 2K; PN L4; confirm; VC L 1K; panel VZPK2 open")
    run(f"{NEITHER}; expect Lc2 aspect stop; expect L4 aspect stop; expect L aspect proceed")
    run(f"panel VZPK2 let-go; {STUJ}; wait 1m; expect Lc2 aspect stop; expect VZPK2 panel-count 1")
    run(f"fail interlocking; panel VZPK2 open; {DARK}; expect VZPK2 panel-count 2")
    run(f"panel VZPK2 let-go; {STUJ}")


def test_the_panels_lamp_shows_stuj_with_no_fault():
    run = Run()(f"{VOLNO}; expect VZPK2 panel-lamp off; UZ VZPK2; expect VZPK2 panel-lamp on")
    run("fail VZPK2 lamp A1; expect VZPK2 panel-lamp on; panel VZPK2 open")
    run(f"expect VZPK2 panel-lamp off; panel VZPK2 let-go; {FAULT}; expect VZPK2 panel-lamp off")


def test_type_a_takes_no_request_and_type_k_needs_none():
    type_a = changed(crossings={"VZPK2": {"type": "ALI", "radio": False}})
    Run(type_a)(f"request VZPK2 4; {REFUSED}; button VZPK2 4; {REFUSED}; {DARK}")
    Run()(f"occupy 2K; VC Lc2 2aK; {STUJ}")


def test_the_limit_time_applies_only_with_nobody_on_duty():
    limit = {"VZPK2": {"limit": [60, 90]}}
    Run(changed(crossings=limit))(f"request VZPK2 4; wait 1h; {STUJ}")
    run = Run(changed(working="unstaffed", crossings=limit))
    run(f"request VZPK2 4; {after(150, 'VZPK2 signal', 'stuj', 'none')}")


def test_nup_leaves_a_signal_that_has_since_been_cleared_for_another_track():
    run = Run()("VC S 4K; wait 4s; occupy SK; move SK V9 V8; VC S 1K; wait 4s")
    run("expect S aspect proceed; NUP VZPK2 4; confirm; expect S aspect proceed")


def test_the_panels_closing_gives_stuj_under_not_but_clears_no_signal():
    run = Run()(f"NOT> VZPK2; confirm; PC Lc2 2aK; {DARK}; panel VZPK2 close; {STUJ}; wait 1m")
    run(f"expect Lc2 aspect stop; expect VZPK2 panel-lamp on; PN L4; {REFUSED}")
    run(f"panel VZPK2 open; {DARK}; panel VZPK2 let-go; {STUJ}; panel VZPK2 release; {DARK}")
