"""Working single points, locking elements, and notes on them."""

import pytest
from tests.interlocking.bench import DONE, PENDING, REFUSED, after, named
from tests.script.harness import Run

from jop.protocol.obstacles import Why


def test_free_points_take_their_time_to_throw():
    run = Run()(f"S- 8; {after(4, '8 position', 'moving', '-')}")
    run(f"S+ 8; {after(4, '8 position', 'moving', '+')}")


@pytest.mark.parametrize("before", ["occupy V4", "occupy V5", "VC DL 4K", "ZAV> 4/5"])
def test_occupied_or_locked_points_stay(before):
    Run()(f"{before}; S- 4/5; {REFUSED}; wait 4s; expect 4/5 position +")


def test_ns_throws_occupied_points_once_confirmed():
    run = Run()(f"occupy V1; NS- 1; {PENDING}; wait 9s; expect 1 position +")
    run("confirm; wait 4s; expect 1 position -")


@pytest.mark.parametrize("lock", ["VC L 1K", "ZAV> 1", "PP Se1 1K; confirm"])
def test_ns_never_throws_against_a_lock(lock):
    Run()(f"{lock}; occupy V1; NS- 1; {REFUSED}")


def test_points_locked_by_zav_serve_routes_as_they_lie():
    run = Run()(f"ZAV> 1; VC L 2K; {REFUSED}; VC L 1K; expect L aspect proceed; RC L; wait 5s")
    run(f"S- 1; {REFUSED}; ZAV< 1; confirm; S- 1; {DONE}")


def test_a_locked_signal_stays_at_stop_until_it_is_unlocked():
    run = Run()(f"ZAM> L; PN L; {REFUSED}; VC L 1K; wait 1m; expect L aspect stop")
    run("ZAM< L; expect L aspect proceed")


def test_notes_and_possessions_warn_the_routes_that_use_their_element():
    run = Run()(f"STIT 1 stiff; VYL 1K tamping; STIT 2K wagons; VC L 1K; {DONE}")
    assert named(run) == {(Why.NOTE, "1"), (Why.POSSESSION, "1K")}
    assert named(run("RC L; wait 5s; STIT 1; VYL 1K; VC L 1K")) == set()


def test_points_that_do_not_arrive_are_lost_and_keep_the_signal_at_stop():
    run = Run()("VC L 2K; fail 1 detection; wait 10s; expect 1 position lost")
    run("expect 1 points-lost unacknowledged; repair 1 detection; wait 5s; expect L aspect stop")


@pytest.mark.parametrize("order", ["S- 1", "PN L 1K"])
def test_lost_points_stay_lost_until_they_are_detected(order):
    run = Run()(f"fail 1 detection; ack; {order}; wait 5s")
    run("expect 1 position lost; expect 1 points-lost acknowledged")
