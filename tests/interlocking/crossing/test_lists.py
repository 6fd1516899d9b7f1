"""The lists of ZUZ, NUP, NOT> and VOP> name each train whose warning they may end (TS 3.6)."""

import pytest
from tests.interlocking.bench import PENDING, changed, named
from tests.script.harness import Run

from jop.protocol import states
from jop.protocol.obstacles import Why

ORDERS = ["ZUZ VZPK2", "NUP VZPK2 2 L", "NOT> VZPK2", "VOP> VZPK2 2"]


@pytest.mark.parametrize("order", ORDERS)
def test_the_approach_of_a_pn_that_has_gone_out_is_listed(order):
    run = Run()(f"VC L 2K; wait 4s; PN Lc2; confirm; occupy LK ATK; STUJ Lc2; {order}; {PENDING}")
    assert named(run) == {(Why.OCCUPIED, "LK")}


@pytest.mark.parametrize("order", ORDERS[:3])
@pytest.mark.parametrize("route", ["PN Lc2 2aK; abort", "PP Lc2 2aK; confirm"])
def test_an_emergency_route_over_the_crossing_is_listed(order, route):
    (listed,) = Run()(f"{route}; {order}; {PENDING}")[states.PENDING].conditions
    assert (listed.why, listed.element, listed.detail) == (Why.ROUTE_SET, "Lc2", "2aK")


def test_a_lit_pn_is_listed_with_all_from_which_a_train_could_run_past_it():
    run = Run()("VC L 2K; wait 4s; PN Lc2; confirm; occupy ATK 1K; NUP VZPK2 2 L")
    assert named(run) == {(Why.SIGNAL_CLEAR, "Lc2"), (Why.OCCUPIED, "ATK")}
    assert named(run("abort; NUP VZPK2 2 S")) == set()


def test_the_section_in_front_of_a_signal_that_nup_will_drop_is_listed():
    run = Run("lipova")("VC S 5K; wait 4s; occupy JTK; NUP VZPK3B 5")
    assert named(run) == {(Why.SIGNAL_CLEAR, "S"), (Why.OCCUPIED, "JTK")}


@pytest.mark.parametrize("order", ["ZUZ P4127", "NUP P4127 1", "NOT> P4127"])
def test_a_train_that_has_entered_its_route_is_listed_before_it_reaches_the_approach(order):
    run = Run("lipova")(f"VC L4 JTK; wait 4s; occupy V9; {order}; {PENDING}")
    assert named(run) == {(Why.OCCUPIED, "V9")}


def test_a_train_past_its_main_signal_is_listed_unless_facing_points_turn_it_aside():
    assert named(Run()("occupy SK; ZUZ VZPK2")) == set()
    assert named(Run()("S- 8; S- 9; wait 4s; occupy SK 1TK; ZUZ VZPK2")) == {(Why.OCCUPIED, "SK")}
    assert named(Run("lipova")("occupy V10; ZUZ P4127")) == {(Why.OCCUPIED, "V10")}


def test_undetected_track_in_an_approach_is_listed():
    run = Run(changed(sections={"2K": {"detected": False}}))("PN Lc2; abort; ZUZ VZPK2")
    assert named(run) == {(Why.UNDETECTED, "2K")}
