"""Locks stay while a movement may need them, and go when it has turned back."""

import pytest
from tests.interlocking.bench import DONE, REFUSED, after, changed, named, reads, restarted
from tests.script.harness import Run

from jop.protocol.field import Detected, FieldStatus
from jop.protocol.obstacles import Why
from jop.protocol.terms import Occupancy
from jop.simulation.field import Field

APPROACHED = "VC L 1K; occupy ATK; STUJ L"
TURNED_BACK = "occupy 1K; PC S1 LK; wait 30s; move 1K B1 V3 V2 V1"


def freed_after(seconds, section="V1"):
    return after(seconds, f"{section} lock", "emergency", "none")


@pytest.mark.parametrize(
    "taken_over",
    [
        f"{APPROACHED}; PN L 1K; confirm; STUJ L",
        f"{APPROACHED}; PN L 1K; abort",
        f"{APPROACHED}; RC L; PN L 1K; abort",
        "VC L 1K; occupy LK; PN L 1K; abort",
    ],
)
def test_rnz_waits_for_the_time_of_nuz_from_the_take_over(taken_over):
    run = Run()(f"{taken_over}; wait 30s; RNZ L")
    assert (Why.RELEASE_WAITS, "L") in named(run)
    restarted(run("confirm"))(freed_after(150))


def test_so_it_does_after_pp():
    run = Run("lipova")("occupy LK; PC Se1 4K; wait 5s; STUJ Se1; PP Se1 4K; abort")
    run(f"RNZ Se1; confirm; {freed_after(180)}")


def test_another_pn_stops_the_waiting_rnz_and_keeps_its_time():
    run = Run()(f"{APPROACHED}; PN L 1K; abort; RNZ L; confirm; wait 1m; PN L 1K; abort")
    restarted(run)(f"RNZ L; confirm; {freed_after(120)}")
    run("wait 1h; expect V1 lock emergency; RNZ L; confirm; expect V1 lock none")


@pytest.mark.parametrize(
    "before", ["occupy ATK", "VC L 1K; STUJ L", "occupy ATK; ZAM> L; VC L 1K; STUJ L; ZAM< L"]
)
def test_otherwise_rnz_acts_at_once(before):
    Run()(f"{before}; PN L 1K; confirm; STUJ L; RNZ L; confirm; expect V1 lock none")


@pytest.mark.parametrize(
    ("before", "command", "conditions"),
    [
        ("VC L 1K; occupy LK", "NUZ 1K", "occupied LK"),
        (APPROACHED, "NUZ V1", "occupied ATK"),
        ("occupy ATK; ZAM> L; VC L 1K", "NUZ V1", "none"),
        ("VC L 1K; VC L1 1TK; STUJ L1; occupy ATK LK", "NUZ V9", "occupied ATK, occupied LK"),
        ("occupy ATK 1K; PN L 1K; abort", "RNZ L", "occupied 1K"),
        ("occupy ATK; PN L 1K; confirm; STUJ L", "RNZ L", "occupied ATK"),
        ("occupy LK; PP Se1 1K; confirm; PP Se1 1K; abort", "RNZ Se1", "occupied LK"),
        (f"{APPROACHED}; PN L 1K; abort", "RNZ L", "occupied ATK, release-waits L"),
    ],
)
def test_an_emergency_release_names_where_a_train_may_be(before, command, conditions):
    Run()(f"{before}; {command}; expect pending conditions {conditions}")


def test_and_undetected_track_in_front_of_the_signal():
    run = Run(changed(sections={"6K": {"detected": False}}))("PC Se4 SK; wait 5s; NUZ V9")
    assert (Why.UNDETECTED, "6K") in named(run)


@pytest.mark.parametrize("section", ["V1", "V4", "2K"])
def test_rc_stops_at_any_section_says_why_and_can_be_given_again(section):
    run = Run()(f"VC L 2K; wait 5s; RC L; wait 4s; occupy {section}; clear {section}; wait 1h")
    run("expect V1 lock train")
    assert [(each.why, each.element) for each in run["L"].waiting] == [
        (Why.CANCEL_STOPPED, section)
    ]
    assert run(f"RC L; {DONE}")["L"].waiting == ()
    run(after(5, "V1 lock", "train", "none"))


def test_rc_can_be_given_again_with_the_long_time_once_the_first_section_is_free():
    run = Run()(f"VC L 2K; wait 5s; RC L; occupy LK; RC L; {REFUSED}; clear LK; wait 1h")
    assert [(each.why, each.element) for each in run["L"].waiting] == [(Why.CANCEL_STOPPED, "LK")]
    restarted(run(f"RC L; {DONE}"))(after(180, "V1 lock", "train", "none"))


@pytest.mark.parametrize(
    ("sections", "script"),
    [
        ({}, "occupy LK; clear LK"),
        ({}, "RC L; occupy LK V1; clear V1 LK"),
        ({"V1": {"detected": False}}, "RC L; occupy LK; clear LK"),
    ],
)
def test_but_not_where_a_movement_may_have_vanished_in_the_route(sections, script):
    Run(changed(sections=sections))(f"VC L 2K; wait 5s; {script}; RC L; {REFUSED}")


def test_rc_stops_for_what_has_come_while_the_field_was_lost():
    run = Run()("VC L 1K; RC L")
    for indication in (FieldStatus(False), FieldStatus(True), Detected("1K", Occupancy.OCCUPIED)):
        run.engine.step(indication)
    for indication in Field(run.engine.station).report():
        run.engine.step(indication)
    run("wait 1h; expect V1 lock train")


def test_a_through_train_that_cannot_stop_finds_its_route_still_locked():
    run = Run()("VC S 1K; VC S1 ATK; train 1 from Citice passing length 380 braking 0.4")
    run(f"wait 30s; RC S1; wait 10s; S- 1; {REFUSED}")


@pytest.mark.parametrize(
    ("first", "second", "movement", "kept"),
    [
        ("occupy 2aK; PC Sc2a 2K", "PC Lc2 2aK", "occupy B2I 2K; clear B2I", "B2I"),
        ("occupy 1K; PC S1 LK", "PC Se1 1K", "occupy V1 LK; clear V1", "V1"),
    ],
)
def test_the_movement_before_releases_no_queued_route(first, second, movement, kept):
    Run()(f"{first}; VZ; {second}; wait 30s; {movement}; wait 1m; expect {kept} lock shunt")(
        f"expect {second.split()[1]} aspect shunt"
    )


def test_nor_does_it_drop_the_signal_of_a_queued_route_of_one_section():
    run = Run("lipova")("occupy LK; PC Se1 V1; VZ; PC Se1 V1; move LK V1")
    run("expect V1 lock shunt; expect Se1 aspect shunt")


def test_occupancy_that_never_entered_a_route_releases_none_of_it():
    run = Run()("VC L 2K; wait 5s; NUZ LK; confirm; wait 3m; occupy V1; move V1 V4")
    run("expect V1 lock train")


@pytest.mark.parametrize("back", ["PC Se2 3K", "PP Se2 3K; confirm"])
def test_turning_back_releases_the_rest_once_the_movement_has_left(back):
    run = restarted(Run("lipova")(TURNED_BACK))(f"{back}; wait 40s; occupy V2")
    run("expect LK lock shunt; clear V1; expect V1 lock none; expect LK lock none")


@pytest.mark.parametrize(
    "then",
    [
        "clear V1",
        "move V1 V2",
        "PC Se2 3K; wait 40s; clear V1",
    ],
)
def test_the_rest_stays_while_it_is_in_doubt_where_the_movement_is(then):
    Run("lipova")(f"{TURNED_BACK}; {then}; expect LK lock shunt")


def test_or_what_is_on_the_rest():
    run = reads(Run("lipova")(f"{TURNED_BACK}; PC Se2 3K; wait 40s"), "LK", "unknown")
    assert run("move V1 V2")["LK"].lock == "shunt"


def test_a_train_route_is_not_released_by_turning_back():
    run = Run("lipova")("occupy 1K; VC S1 OTK; wait 40s; move 1K B1 V3 V2 V1")
    run("PC Se2 3K; wait 40s; move V1 V2; expect LK lock train")


def test_a_simulated_shunting_movement_turns_back():
    run = Run("lipova")("train 1 on 1K S length 20 speed 15 shunting; PC S1 LK")
    while run["V2"].lock != "none":
        assert run.engine.now < 300_000
        run("wait 1s")
    run("hold 1; wait 20s; reverse 1; go 1; expect LK lock shunt; PC Se2 2K; wait 4m")
    run("expect 2K train 1; expect V1 lock none; expect LK lock none")
