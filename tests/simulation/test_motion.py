from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from jop.simulation.motion import EMERGENCY_BRAKING, Target, fastest, next_phase, time_to_cover


@pytest.mark.parametrize(
    ("distance", "speed", "acceleration", "seconds"),
    [(100, 20, 0, 5), (100, 0, 2, 10), (75, 20, -2, 5), (101, 20, -2, inf), (1, 0, 0, inf)],
)
def test_time_to_cover(distance, speed, acceleration, seconds):
    assert time_to_cover(distance, speed, acceleration) == seconds


def test_fastest_is_set_by_the_most_pressing_target():
    assert fastest([Target(400, 0), Target(69, 10)], braking=0.5, top=30) == 13


def test_a_train_accelerates_to_its_top_speed_and_holds_it():
    assert next_phase(0, 20, [], power=0.5, braking=1) == (0.5, 40)
    assert next_phase(20, 20, [], power=0.5, braking=1) == (0, inf)


def test_braking_begins_at_the_last_moment():
    assert next_phase(20, 20, [Target(1000, 0)], power=0.5, braking=1) == (0, 40)
    assert next_phase(20, 20, [Target(200, 0)], power=0.5, braking=1) == (-1, 20)


def test_no_brake_is_stronger_than_the_emergency_brake():
    rate, _ = next_phase(20, 20, [Target(10, 0)], power=0.5, braking=1)
    assert rate == -EMERGENCY_BRAKING


@settings(derandomize=True, deadline=None)
@given(st.floats(2, 3000), st.floats(1.4, 55), st.floats(0.05, 2), st.floats(0.1, 2))
def test_any_train_reaches_its_stop_in_a_few_phases(distance, top, power, braking):
    speed = 0
    for _ in range(8):
        rate, seconds = next_phase(speed, top, [Target(distance, 0)], power, braking)
        if seconds == inf:
            break
        distance -= (speed + rate * seconds / 2) * seconds
        speed = round(speed + rate * seconds, 9)
        assert speed <= top + 0.01
    assert (speed, distance) == (0, approx(0, abs=0.01))
