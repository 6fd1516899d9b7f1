"""Passenger information leads Stůj by the walking time (TS 4.1)."""

import pytest
from tests.interlocking.bench import after, changed
from tests.script.harness import Run

from jop.protocol.obstacles import Why
from jop.protocol.states import Timer, TimerKind

STUJ, DARK = "expect VZPK2 signal stuj", "expect VZPK2 signal none"


@pytest.fixture
def run():
    return Run(changed(crossings={"VZPK2": {"inputs": {"walking_time": 40}}}))


def test_a_waiting_trains_signal_waits_for_the_walking_time(run):
    run("S- 8; S- 9; wait 4s; occupy 1TK; VC S 4K; wait 4s; expect VZPK2 info visual")
    (timer,) = run["S"].timers
    assert timer == Timer(TimerKind.WALKING, timer.start, timer.start + 40_000)
    assert [(each.why, each.until) for each in run["S"].waiting] == [(Why.WALKING_TIME, timer.end)]
    run(after((timer.end - run.engine.now) / 1000, "S aspect", "stop", "proceed"))


def test_stuj_and_then_the_signal_delay_follow_the_walking_time(run):
    run(f"occupy 2K; VC Lc2 2aK; expect VZPK2 info visual; {DARK}")
    run("transmitter VZPK2; " + after(40, "VZPK2 signal", "volno", "stuj"))
    run(after(28, "Lc2 aspect", "stop", "proceed"))


@pytest.mark.parametrize("routes", ["VC Lc2 2aK; VC L 2K", "VC L 2K; VC Lc2 2aK"])
def test_the_entry_signal_waits_for_a_crossing_on_the_next_route(run, routes):
    run(f"S- 1; wait 4s; occupy ATK; {routes}; expect VZPK2 info visual")
    expected = "stop" if routes.startswith("VC Lc2") else "proceed"
    run(f"wait 39s; expect L aspect {expected}; {DARK}; wait 1s; expect L aspect proceed")
    run("expect Lc2 aspect proceed")


def test_a_train_under_clear_signals_is_not_held_up(run):
    run("VC L 2K; VC Lc2 2aK; wait 4s; occupy ATK; STUJ Lc2; DN Lc2; expect Lc2 aspect proceed")
    run("occupy LK; " + after(13, "VZPK2 signal", "none", "stuj"))


def test_a_vehicle_past_the_signal_gets_stuj_at_once(run):
    run(f"occupy 2K; VC Lc2 2aK; {DARK}; occupy B2I; clear B2I; {STUJ}")


def test_pn_does_not_wait(run):
    run(f"occupy 2K; VC Lc2 2aK; {DARK}; PN Lc2 2aK; {STUJ}")


def test_nothing_waits_for_information_that_has_failed(run):
    run(f"fail VZPK2 info; occupy 2K; VC Lc2 2aK; confirm; {STUJ}")
    run(after(28, "Lc2 aspect", "stop", "proceed"))
