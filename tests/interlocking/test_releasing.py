"""Releasing a route: behind a movement, by RC and by NUZ."""

import pytest
from tests.interlocking.bench import PENDING, REFUSED, after, changed
from tests.script.harness import Run


def locked(run):
    return " ".join(s for s in ("LK", "V1", "V4", "2K") if run[s].lock != "none")


def test_sections_go_one_by_one_and_the_destination_with_the_last():
    run = Run()("VC L 2K; wait 4s; occupy LK V1 V4 2K")
    assert locked(run) == "LK V1 V4 2K"
    assert [locked(run(f"clear {s}")) for s in ("LK", "V1", "V4")] == ["V1 V4 2K", "V4 2K", ""]


def test_points_come_free_with_their_section():
    Run()(f"VC L 2K; wait 4s; occupy LK; move LK V1 V4; S+ 1; S- 4/5; {REFUSED}")


@pytest.mark.parametrize(
    "movement",
    [
        "occupy LK; clear LK",
        "occupy LK; clear LK; occupy V1",
        "occupy V1; move V1 V4 2K",
        "occupy LK V1; clear V1; clear LK",
        "occupy 2K; move 2K V4 V1 LK ATK",
    ],
)
def test_any_other_order_leaves_the_lock(movement):
    assert locked(Run()(f"VC L 2K; wait 4s; {movement}; wait 1h")) == "LK V1 V4 2K"


@pytest.mark.parametrize(
    ("before", "signal", "section", "lock", "seconds"),
    [
        ("VC L 1K", "L", "V1", "train", 5),
        ("PC Se1 1K", "Se1", "V1", "shunt", 5),
        ("occupy ATK; clear ATK; VC L 1K", "L", "V1", "train", 5),
        ("occupy 2K; VC Lc2 2aK; wait 10s", "Lc2", "B2I", "train", 5),
        ("VC L 1K; VC L1 1TK", "L1", "V7", "train", 5),
        ("VC L 1K; VC L1 1TK; STUJ L; occupy ATK", "L1", "V7", "train", 5),
        ("VC L 1K; VC L1 1TK; STUJ L1; occupy ATK", "L1", "V7", "train", 5),
        ("VC L 1K; VC L1 1TK; occupy ATK", "L1", "V7", "train", 180),
        ("occupy ATK; VC L1 1TK; VC L 1K; STUJ L", "L1", "V7", "train", 180),
        ("VC S 1K; VC S1 ATK; occupy 1TK", "S1", "V1", "train", 180),
        ("occupy ATK; VC L 1K", "L", "V1", "train", 180),
        ("VC L 1K; occupy ATK; clear ATK", "L", "V1", "train", 180),
        ("VC L 1K; occupy ATK; STUJ L; wait 1h", "L", "V1", "train", 180),
        ("VC L 1K; VC L1 1TK; occupy LK", "L1", "V7", "train", 180),
        ("occupy LK; PC Se1 1K", "Se1", "V1", "shunt", 60),
    ],
)
def test_rc_waits_for_a_movement_that_may_have_seen_the_signal(
    before, signal, section, lock, seconds
):
    run = Run()(f"{before}; RC {signal}; expect {signal} aspect stop")
    run(after(seconds, f"{section} lock", lock, "none"))


def test_a_train_that_comes_up_during_rc_gets_the_long_time():
    Run()(f"VC L 1K; RC L; wait 4s; occupy ATK; {after(176, 'V1 lock', 'train', 'none')}")


def test_entering_the_route_stops_a_running_release():
    run = Run()("VC L 1K; occupy ATK; RC L; wait 179s; move ATK LK; wait 1h")
    run(f"expect V1 lock train; RC L; {REFUSED}; move LK V1 1K; expect 1K lock none")


def test_dn_takes_rc_back():
    Run()("VC L 1K; RC L; DN L; wait 1h; expect L aspect proceed; expect V1 lock train")


def test_nuz_releases_the_marked_sections_180_s_after_its_confirmation():
    run = Run()(f"VC L 2K; wait 4s; NUZ> V4; NUZ V1; {PENDING}; expect L aspect proceed; wait 1m")
    run(f"confirm; expect L aspect stop; DN L; {REFUSED}")
    assert locked(run(after(180, "V1 lock", "train", "none"))) == "LK 2K"


def test_an_aborted_nuz_releases_nothing():
    run = Run()("VC L 2K; wait 4s; NUZ V1 V4; abort; wait 1h; expect L aspect proceed")
    assert locked(run) == "LK V1 V4 2K"


def test_the_times_are_settings_of_the_station():
    times = {"throw": 2, "cancel_free": 1, "cancel_train": 9, "cancel_shunt": 7, "nuz": 8}
    run = Run(changed(times=times | {"calling_on": 3, "confirmation": 6}))
    run(f"VC L 2K; {after(2, 'L aspect', 'stop', 'proceed')}")
    run(f"RC L; {after(1, 'V1 lock', 'train', 'none')}")
    run(f"occupy ATK; VC L 2K; RC L; {after(9, 'V1 lock', 'train', 'none')}")
    run(f"occupy LK; PC Se1 2K; RC Se1; {after(7, 'V1 lock', 'shunt', 'none')}")
    run(f"VC S 1K; NUZ V9; confirm; {after(8, 'V9 lock', 'train', 'none')}")
    run(f"PN DL; confirm; {after(3, 'DL aspect', 'calling-on', 'stop')}")
    run(f"ZUZ VZPK2; wait 6001ms; confirm; {REFUSED}")


def test_an_undetected_destination_goes_when_the_section_before_it_is_freed():
    run = Run(changed(sections={"6K": {"detected": False}}))
    run("PC Se5 6K; wait 4s; expect Se5 aspect shunt; occupy V9; move V9 V8; expect 6K lock shunt")
    run("clear V8; expect 6K lock none")


def test_undetected_track_in_front_of_a_signal_counts_as_occupied_for_rc():
    run = Run(changed(sections={"6K": {"detected": False}}))
    run(f"PC Se4 SK; wait 4s; RC Se4; {after(60, 'V8 lock', 'shunt', 'none')}")


def test_a_second_rc_does_not_start_the_time_again():
    Run()(f"VC L 1K; RC L; wait 3s; RC L; {after(2, 'V1 lock', 'train', 'none')}")


def test_a_route_of_one_section_goes_once_the_movement_has_left_the_track_in_front():
    run = Run(changed(signals={"Se9": {"at": "30,11", "direction": "L", "type": "shunt"}}))
    run("occupy V4; PC Se9 2K; expect Se9 aspect shunt; occupy 2K; expect 2K lock shunt")
    run("clear V4; expect 2K lock none; expect Se9 aspect stop")


@pytest.mark.parametrize("end", ["move V4 2K", "NUZ V4 2K; confirm; wait 180s"])
def test_the_rest_of_an_earlier_route_goes_without_touching_the_next_from_its_signal(end):
    run = Run()("VC L 2K; wait 4s; occupy LK; move LK V1 V4; VC L 1K; wait 4s")
    run(f"expect L aspect proceed; {end}; expect 2K lock none; expect L aspect proceed")
    assert run["L"].end == "1K"
