"""Setting routes, and supervising their signals."""

import pytest
from tests.interlocking.bench import DONE, REFUSED, after, changed, named
from tests.script.harness import Run, bundled

from jop.protocol.obstacles import Why


def test_with_its_points_in_place_a_route_takes_no_time():
    Run()("VC L 1K; expect L aspect proceed; expect LK lock train; expect 1K lock train")


def test_a_route_is_reserved_at_once_and_throws_all_its_points_together():
    run = Run()("VC L 4K; expect 1 position moving; expect 4/5 position moving")
    run(f"VC DL 4K; {REFUSED}; {after(4, 'L aspect', 'stop', 'proceed')}; expect 4/5 position -")


def test_flank_points_are_thrown_locked_and_supervised():
    flank = {"kind": "train", "from": "L", "to": "1K", "flank": ["4/5-"]}
    run = Run(changed(routes=[flank]))(f"VC L 1K; {after(4, 'L aspect', 'stop', 'proceed')}")
    run(f"S+ 4/5; {REFUSED}; fail 4/5 detection; expect L aspect stop")


def test_a_route_past_a_siding_puts_its_derailer_on_the_rail():
    station = bundled("lipova")
    route, derailer = next(
        (route, need.points)
        for route in station.routes.values()
        for need in route.needs
        if route.kind == "train" and need.flank and need.points in station.spec.derailers
    )
    run = Run(station)(f"S- {derailer}; wait 5s; VC {route.signal} {route.end}; wait 5s")
    run(f"expect {derailer} position +; S- {derailer}; {REFUSED}")


def test_a_refusal_names_every_obstacle():
    run = Run()(f"VC DL 4K; occupy LK; ZAV> 1; VC L 4K; {REFUSED}")
    assert named(run) == {
        (Why.OCCUPIED, "LK"),
        (Why.POINTS_CLAMPED, "1"),
        (Why.POINTS_LOCKED, "4/5"),
        (Why.SECTION_LOCKED, "V5"),
        (Why.SECTION_LOCKED, "4K"),
    }


@pytest.mark.parametrize(
    ("before", "order"),
    [
        ("VC L 1K", "VC S 1K"),
        ("VC L 1K", "VC L 1K"),
        ("VC L 1K", "PC Se5 1K"),
        ("VC L 1K", "PN S 1K"),
        ("VC L 1K", "PP Se5 1K"),
        ("VC S 2aK", "VC Lc2 2aK"),
        ("occupy 4K", "VC S 4K"),
        ("occupy V8", "PC Se5 4K"),
        ("occupy V4; S- 1; wait 4s; S+ 1; wait 4s; S- 9", "VC L 4K"),
        ("S- 4/5; wait 4s; occupy V5", "VC L 2K"),
        ("fail 8 detection", "VC S 4K"),
        ("ZAV> 8", "VC L4 1TK"),
        ("occupy 1TK", "VC L4 1TK"),
        ("occupy 2K", "VC L 2aK"),
        ("VC L 1K; occupy LK", "RC L"),
        ("VC L 1K; occupy 1K", "DN L"),
        ("VC L 1K", "NUZ V1 V4"),
        ("VC Lc2 2aK", "NOT> VZPK2"),
        ("VC Lc2 2aK", "VOP> VZPK2 2"),
        ("ZUZ VZPK2", "PN L 2K"),
        ("fail interlocking", "UZ VZPK2"),
    ],
)
def test_a_refusal_changes_nothing(before, order):
    run = Run()(before)
    run.engine.take_memory()
    run(f"{order}; {REFUSED}")
    step = run.steps[-1]
    assert (step.states, step.gone, step.outputs, run.engine.take_memory()) == ((), (), (), {})


def test_routes_that_do_not_conflict_stand_together():
    run = Run()("VC L 1K; VC L1 1TK; VC DL 4K; VC Lc2 2aK")
    assert {run[signal].aspect for signal in ("L", "L1", "DL", "Lc2")} == {"proceed"}


def test_only_a_shunting_route_may_end_on_occupied_track():
    Run()(f"occupy 1K; VC L 1K; {REFUSED}; PC Se1 1K; expect Se1 aspect shunt")


@pytest.mark.parametrize(("joint", "result"), [(2, "done"), (2.5, "refused")])
def test_a_section_that_begins_before_the_signal_must_be_free_for_a_route_up_to_it(joint, result):
    run = Run(changed(signals={"L4": {"joint": joint}}))
    run(f"occupy B4I; VC DL 4K; expect command result {result}")


def test_a_section_that_begins_before_the_signal_is_supervised():
    run = Run(changed(signals={"L4": {"joint": 8}}))
    run("VC DL 4K; expect DL aspect proceed; occupy B4I; expect DL aspect stop")


@pytest.mark.parametrize(
    ("loss", "mend"),
    [
        ("occupy V1", "clear V1"),
        ("occupy 1K", "clear 1K"),
        ("occupy LK", "clear LK"),
        ("fail 1 detection", "repair 1 detection"),
        ("ZAM> L", "ZAM< L"),
        ("STUJ L", "STUJ L"),
    ],
)
def test_a_dropped_signal_clears_again_only_by_dn(loss, mend):
    run = Run()(f"VC L 1K; {loss}; expect L aspect stop; {mend}; wait 10m; expect L aspect stop")
    run(f"DN L; {DONE}; expect L aspect proceed")


def test_a_vehicle_in_front_of_the_signal_or_beside_the_route_drops_nothing():
    Run()("VC L 1K; occupy ATK V4 V7; fail 8 detection; expect L aspect proceed")


def test_dn_needs_the_whole_route():
    run = Run()(f"DN L; {REFUSED}; VC L 1K; occupy LK; move LK V1; clear V1")
    run(f"DN L; {REFUSED}; expect L aspect stop")


@pytest.mark.parametrize("freed", ["LK", "V1"])
def test_a_shunting_signal_stays_clear_until_the_movement_is_past(freed):
    run = Run()("occupy LK; PC Se1 1K; occupy V1; expect Se1 aspect shunt")
    run(f"occupy 1K; expect Se1 aspect shunt; clear {freed}; expect Se1 aspect stop")


def test_a_shunting_signal_minds_only_its_own_route_before_the_movement():
    run = Run()("occupy SK; PC Se5 1K; clear SK; occupy 1K; expect Se5 aspect shunt")
    run("occupy V7; expect Se5 aspect stop")


def test_stuj_is_always_accepted():
    run = Run()(f"STUJ L; {DONE}; ZUZ VZPK2; STUJ Se1; {DONE}; abort")
    run(f"fail interlocking; STUJ L; {DONE}")


def test_stuj_stops_a_signal_that_has_yet_to_clear():
    Run()("VC L 2K; STUJ L; wait 1m; expect L aspect stop; expect V4 lock train")


def test_a_departure_takes_the_line_direction_and_an_entry_does_not_need_it():
    run = Run()("expect Adamov direction L; VC S1 ATK; expect Adamov direction S")
    run("expect S1 aspect proceed; RC S1; wait 5s; neighbour Adamov worked")
    run("VC L 1K; expect L aspect proceed; expect Adamov direction S")


def test_a_worked_neighbour_does_not_give_the_direction_by_itself():
    run = Run()(f"neighbour Adamov worked; VC S1 ATK; {REFUSED}")
    assert named(run) == {(Why.LINE_DIRECTION, "Adamov")}
    run("neighbour Adamov unworked; VC S1 ATK; expect S1 aspect proceed")


def test_the_direction_of_an_occupied_line_stays():
    Run()(f"occupy ATK; ZTS Adamov; {REFUSED}; VC S1 ATK; {REFUSED}; expect Adamov direction L")


def test_no_route_is_set_from_a_signal_that_shows_pn():
    run = Run()(f"PN L; confirm; VC L 1K; {REFUSED}")
    assert named(run) == {(Why.CALLING_ON, "L")}


def test_a_note_warns_whoever_sets_the_route_but_not_again_at_dn():
    run = Run()(f"STIT 1K work; VC L 1K; {DONE}")
    assert named(run) == {(Why.NOTE, "1K")}
    assert named(run(f"STUJ L; DN L; {DONE}; expect L aspect proceed")) == set()
