import pytest
from pytest import approx
from tests.script.harness import Run
from tests.simulation.watching import sample, trains


def restarted(run):
    return Run(run.engine.station, memory=run.engine.take_memory())


@pytest.mark.parametrize("seconds", [55, 70, 85, 100])
def test_a_train_inside_its_route_runs_on_as_if_nothing_had_happened(run, seconds):
    again = restarted(run(f"VC L 2K; wait 5s; train 1 from Adamov; wait {seconds}s"))
    for _ in range(10):
        original, restored = (sample(each("wait 10s"), "1") for each in (run, again))
        assert restored == approx(original, abs=0.01)
    again("expect 2K train 1; expect V1 lock none")


def test_a_train_short_of_its_signal_finds_it_at_stop(run):
    again = restarted(run("VC L 1K; train 1 from Adamov; wait 10s"))
    again("wait 2m; expect ATK train 1; DN L; wait 3m; expect 1K train 1")


def test_points_faults_and_waiting_trains_are_restored(run):
    run("S- 1; fail VZPK2 lamp A1; occupy ATK; train 1 from Adamov; wait 1s")
    again = restarted(run)("expect 1 position moving; expect VZPK2 health degraded")
    again("wait 3s; expect 1 position -; clear ATK; expect ATK train 1")


def test_the_battery_goes_on_running_down(run):
    again = restarted(run("fail mains; wait 7h"))
    again("expect interlocking interlocking-failed none; wait 1h")
    again("expect interlocking interlocking-failed unacknowledged")


def running_at_the_signal(run):
    """A through train a second before it passes the clear entry signal."""
    probe = Run()(script := "VC L 1K; VC L1 1TK; train 1 from Adamov speed 100 passing")
    while probe["L"].aspect != "stop":
        probe("wait 1s")
    return run(f"{script}; wait {probe.engine.now - 1500}ms; expect L aspect proceed")


@pytest.mark.parametrize("restarts", [1, 2])
def test_a_train_that_cannot_stop_at_a_signal_that_the_restart_dropped_is_not_blamed(run, restarts):
    again = restarted(running_at_the_signal(run))
    if restarts == 2:
        again = Run(memory=again("wait 100ms").engine.snapshot().rows())
    again("expect L aspect stop; wait 3m; expect L passed-at-stop none; expect 1K train 1")
    again("DN L1; wait 5m; expect 1K occupancy free; expect 1TK occupancy free")


def test_it_is_blamed_once_the_signal_has_cleared_and_been_dropped_by_hand(run):
    again = restarted(running_at_the_signal(run))
    again("DN L; expect L aspect proceed; STUJ L; wait 1m; expect L passed-at-stop unacknowledged")


def test_a_train_that_has_stopped_at_a_dropped_signal_has_no_excuse_left(run):
    again = restarted(run("VC L 1K; train 1 from Adamov speed 40; wait 80s"))
    assert trains(again)["1"].authority
    again("wait 2m; expect ATK train 1")
    assert not trains(again)["1"].authority
