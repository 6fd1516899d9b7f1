"""The speed on the diverging leg of points."""

import pytest
from pytest import approx
from tests.script.harness import Run
from tests.simulation.watching import trace
from tests.station.edits import edited, findings_in

from jop.loading import load_station

POINTS = 'at = "17,15"'


def bukovina(folder, keys):
    return Run(load_station(edited(folder, "bukovina", (POINTS, f"{POINTS}, {keys}"))))


@pytest.mark.parametrize("plus", ["straight", "diverging"])
def test_a_train_keeps_to_it_from_its_head_to_its_tail(tmp_path, plus):
    run = bukovina(tmp_path, f'speed = 25, plus = "{plus}"')
    leg = run.engine.station.points["1"].blades[0].diverging
    run("VC L 2K; VC Lc2 2aK; wait 1m; train 1 from Adamov length 100 passing")
    samples = trace(run, "1", 200)
    first, last = leg.km[0], leg.km[1] + 0.100
    on_it = [each.speed for each in samples if first <= each.km <= last]
    assert on_it and on_it == approx([25] * len(on_it), abs=0.1)
    assert max(each.speed for each in samples if each.km > last) > 35


def test_it_holds_for_a_train_that_trails_the_points(tmp_path):
    run = bukovina(tmp_path, "speed = 15")
    leg = run.engine.station.points["1"].blades[0].diverging
    run("VC S 2aK; VC Sc2a 2K; VC S2 ATK; wait 1m; train 1 from Citice length 20 passing")
    samples = trace(run, "1", 400)
    on_it = [each.speed for each in samples if leg.km[0] - 0.020 <= each.km <= leg.km[1]]
    assert on_it and on_it == approx([15] * len(on_it), abs=0.1)


def test_the_straight_leg_is_not_slowed(tmp_path):
    run = bukovina(tmp_path, "speed = 25")
    run("VC L 1K; VC L1 1TK; wait 5s; train 1 from Adamov passing")
    assert {round(each.speed) for each in trace(run, "1", 300)} == {80}


def test_points_with_no_speed_are_warned_of_above_60(tmp_path):
    faster = 'number = "2", speed = 60', 'number = "2", speed = 70'

    def warnings(*changes):
        found = findings_in(edited(tmp_path, "bukovina", *changes))
        return [(text, line) for text, line in found if "diverging leg" in text]

    assert warnings() == []
    ((text, line),) = warnings(faster)
    assert "warning: the route from L to 2K takes the diverging leg of points 1 at 70 km/h" in text
    assert POINTS in line
    assert warnings(faster, (POINTS, f"{POINTS}, speed = 80")) == []
