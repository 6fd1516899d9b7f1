"""Orders that no menu offers, as a desk of somebody else's making may send them."""

import pytest
from tests.script.harness import Run

from jop.protocol.actions import Order
from jop.protocol.obstacles import Why


@pytest.mark.parametrize("mode", ["", "VZ"])
@pytest.mark.parametrize(
    ("order", "why"),
    [
        (Order("VC", "X", end="1K"), Why.UNKNOWN_ELEMENT),
        (Order("XYZ", "L"), Why.UNKNOWN_COMMAND),
        (Order("UZ", "L"), Why.UNKNOWN_COMMAND),
        (Order("VC", "Se1", end="1K"), Why.NOT_EQUIPPED),
        (Order("VOP>", "VZPK2", track="9"), Why.UNKNOWN_TRACK),
        (Order("NUP", "VZPK2"), Why.UNKNOWN_TRACK),
        (Order("NUP", "VZPK2", track="2"), Why.NEEDS_DIRECTION),
        (Order("PN", "L", end="6K"), Why.NO_SUCH_ROUTE),
        (Order("PP", "Se1"), Why.NO_SUCH_ROUTE),
        (Order("NUZ", "V9", more=("L",)), Why.UNKNOWN_ELEMENT),
        (Order("NUZ", "V9", more=("2K",)), Why.SECTION_NOT_LOCKED),
    ],
)
def test_it_is_refused_with_the_reason_and_changes_nothing(mode, order, why):
    run = Run()(f"VC S 1K; {mode}")
    before = len(run.steps)
    answer = run.driver.act(order)
    assert (answer.result, [each.why for each in answer.obstacles]) == ("refused", [why])
    assert not any(step.states or step.outputs for step in run.steps[before:])


def test_a_track_in_an_order_for_the_whole_crossing_does_not_narrow_it():
    run = Run()("VC Lc2 2aK; expect Lc2 aspect proceed")
    answer = run.driver.act(Order("NOT>", "VZPK2", track="4"))
    assert (answer.result, answer.obstacles[0].element) == ("refused", "Lc2")
