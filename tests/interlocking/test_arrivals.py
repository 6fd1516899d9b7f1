"""No signal clears towards a movement that is still running in from the track's other end."""

import pytest
from tests.interlocking.bench import DONE, after, changed, named, reads, restarted
from tests.script.harness import Run

from jop.interlocking.scheduler import Phase, Scheduler
from jop.protocol.obstacles import Why
from jop.protocol.states import TimerKind

ARRIVED = "VC L 1K; wait 5s; occupy LK; move LK V1 1K"
STOPPING_ON_1K = 82.8
CLEARS = after(STOPPING_ON_1K, "Se5 aspect", "stop", "shunt")


@pytest.mark.parametrize(
    ("station", "arrival", "opposing", "seconds"),
    [
        ("bukovina", ARRIVED, "Se5 1K", STOPPING_ON_1K),
        ("bukovina", "VC S 1K; occupy SK; move SK V9 V7 1K", "Se1 1K", STOPPING_ON_1K),
        ("bukovina", "PC Se1 1K; occupy LK; move LK V1 1K", "Se5 1K", STOPPING_ON_1K),
        ("bukovina", "occupy 1K LK; PC Se1 1K; move LK V1 1K", "Se5 1K", STOPPING_ON_1K),
        ("bukovina", "PN L; confirm; occupy LK; move LK V1 1K", "Se5 1K", STOPPING_ON_1K),
        (
            "bukovina",
            "PN L 1K; confirm; occupy LK; move LK V1 1K; RNZ L; confirm",
            "Se5 1K",
            STOPPING_ON_1K,
        ),
        ("lipova", "VC L 4K; wait 5s; occupy LK; move LK V1 4K", "Se6 4K", 75.6),
    ],
)
def test_the_opposing_signal_waits_for_the_length_at_20_km_h(station, arrival, opposing, seconds):
    signal = opposing.split()[0]
    Run(station)(f"{arrival}; PC {opposing}; {DONE}")(
        after(seconds, f"{signal} aspect", "stop", "shunt")
    )


def test_the_time_counts_from_the_head_and_is_shown():
    run = Run()("VC L 1K; occupy LK; move LK V1; occupy 1K; wait 20s; clear V1; PC Se5 1K")
    (why,), (timer,) = run["Se5"].waiting, run["Se5"].timers
    assert (why.why, why.element, why.until) == (Why.STILL_MOVING, "1K", 82_800)
    assert (timer.kind, timer.start, timer.end) == (TimerKind.STOPPING, 0, 82_800)


@pytest.mark.parametrize(
    "before",
    [
        f"{ARRIVED}; PC Se5 1K; clear 1K",
        f"{ARRIVED}; clear 1K; occupy 1K; PC Se5 1K",
        "occupy 1K; PC Se5 1K",
        "VC L 1K; occupy 1K; RC L; wait 5s; PC Se5 1K",
        "VC S 1K; occupy SK; move SK V9 V7 1K; PC Se5 1K",
    ],
)
def test_nothing_waits_unless_a_movement_is_coming_from_the_other_end(before):
    Run()(f"{before}; expect Se5 aspect shunt")


def test_undetected_track_gets_the_time_too():
    run = Run(changed(sections={"1K": {"detected": False}}))
    run(f"VC L 1K; occupy LK; move LK V1; clear V1; PC Se5 1K; {CLEARS}")


def test_neither_a_restart_nor_lost_detection_changes_the_time():
    run = restarted(Run()(f"{ARRIVED}; wait 10s"))
    reads(run, "1K", "unknown")("wait 10s")
    reads(run, "1K", "occupied")("PC Se5 1K")
    run(after(STOPPING_ON_1K - 20, "Se5 aspect", "stop", "shunt"))


def test_an_emergency_shunting_route_lists_the_movement():
    run = Run()(f"{ARRIVED}; PP Se5 1K")
    assert named(run) == {(Why.OCCUPIED, "1K"), (Why.STILL_MOVING, "1K")}
    run("wait 83s; expect pending conditions none")


@pytest.mark.parametrize(
    "first", ["train 1 from Adamov; VC L 1K", "train 1 on LK L shunting; PC Se1 1K"]
)
def test_a_simulated_train_stands_before_the_opposing_one_starts(first):
    run = Run()(f"{first}; train 2 on SK S shunting; VZ; PC Se5 1K")
    while run["Se5"].aspect == "stop":
        assert run.engine.now < 300_000
        run("wait 1s")
    assert (run["@train/1"].section, run["@train/1"].standing) == ("1K", True)


def test_a_track_that_two_movements_may_have_entered_is_held_from_both_ends():
    run = Run(changed(sections={"B2I": {"detected": False}}))
    run("train 1 on 2K L length 20 acceleration 2; train 2 on SK S length 20 shunting")
    run("PC Se5 2aK; wait 10s; hold 2; PN Lc2; confirm; wait 8s; expect 2aK train 1")
    assert run.engine.memory()["sections"]["2aK"].arrival.direction is None


def test_rules_that_never_settle_are_an_error():
    scheduler = Scheduler()
    scheduler.wake((Phase.ROUTE, "a"))
    with pytest.raises(RuntimeError, match="do not settle"):
        scheduler.settle(scheduler.wake)
