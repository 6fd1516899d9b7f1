import pytest
from tests.station.plans import station_of

from jop.protocol.terms import Direction, Position
from jop.station import runs
from jop.station.errors import PlanError
from jop.station.grid import Spot
from jop.station.grid_text import parse_spot

FORK = {"A": "0,2 4,2", "V": ["4,2 10,2", "6,2 8,0 10,0"], "B": "10,2 14,2", "C": "10,0 14,0"}


def ends_of_legs(station):
    (blade,) = station.points["1"].blades
    return {str(position): str(leg.shape[-1]) for position, leg in blade.legs.items()}


def test_the_straight_leg_is_plus_unless_the_file_says_otherwise():
    assert ends_of_legs(station_of(FORK, {}, {"1": "6,2"})) == {"+": "10,2", "-": "10,0"}
    turned = station_of(FORK, {}, {"1": {"at": "6,2", "plus": "diverging"}})
    assert ends_of_legs(turned) == {"+": "10,0", "-": "10,2"}


def test_points_join_the_toe_to_each_leg_and_never_leg_to_leg():
    (blade,) = station_of(FORK, {}, {"1": "6,2"}).points["1"].blades
    assert [way.run for way in blade.toe.back.exits] == list(blade.legs.values())
    assert [way.run for way in blade.legs[Position.MINUS].back.exits] == [blade.toe]


def test_the_upper_leg_of_a_wye_is_plus():
    station = station_of({"V": ["0,2 4,2 6,4", "4,2 6,0"]}, {}, {"1": "4,2"})
    assert ends_of_legs(station) == {"+": "6,0", "-": "6,4"}


def test_a_leg_at_a_right_angle_needs_the_side_of_the_toe():
    sections = {"V": ["0,0 8,0", "4,0 4,3"]}
    with pytest.raises(PlanError, match="which way points 1 face"):
        station_of(sections, {}, {"1": "4,0"})
    station = station_of(sections, {}, {"1": {"at": "4,0", "toe": "right"}})
    assert ends_of_legs(station) == {"+": "0,0", "-": "4,3"}


def test_a_loop_has_its_length_and_a_direction_on_each_side():
    loop = station_of({"O": "0,0 20,0 20,4 0,4"}).sections["O"].runs[::2]
    assert [(run.length, run.direction) for run in loop] == [(200, Direction.L), (200, Direction.S)]


def test_sections_that_meet_between_their_ends_agree_on_the_km():
    upper = (["0,0 10,0", "4,0 5,1"], {"km": [1.0, 2.0]})
    lower = (["0,2 10,2", "5,1 6,2"], {"km": [1.0, 1.2]})
    station = station_of({"U": upper, "W": lower}, {}, {"1": "4,0", "2": "6,2"})
    assert {run.km[0] for run in station.runs if run.shape[0] == (5, 1)} == {1.2}


def test_a_line_is_entered_at_its_open_end(bukovina):
    line = bukovina.lines["Citice"]
    assert (line.outward, line.entry.direction) == (Direction.L, Direction.S)


def test_a_far_half_cell_is_written_in_full():
    assert parse_spot(str(Spot(99_999.5, 0))) == (99_999.5, 0)


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        (({"A": "0,0 5,2"},), "not level, upright or diagonal"),
        (({"A": "0,0"},), "is not a path"),
        (({"A": "0,0 0,0"},), "ends where it starts"),
        (({"A": "0,0 1.2,0"},), "off the grid"),
        (({"A": "0,0 5,0", "B": "8,0 4,0"},), "B lies on top of that of A"),
        (({"A": "0,0 2,2", "B": "0,1.5 1.5,0"},), "crosses, between half cells"),
        ((FORK,), "3 tracks meet at 6,2"),
        (({"A": "0,0 5,0"}, {}, {"1": "2,0"}), "not where a track divides"),
        ((FORK, {}, {"1": "6,2", "2": "6,2"}), "already has points"),
        ((FORK, {}, {"1": {"at": "6,2", "plus": ["straight"] * 2}}), "2 values of `plus`"),
        (({"A": "0,0 5,0"}, {"L": "2,0 L"}), "is inside section A"),
        (({"A": "0,0 5,0"}, {"L": "2,1 L"}), "is not on a track"),
        (({"A": "0,0 5,0"}, {"L": "5,0 L", "M": "5,0 L"}), "stands where L does"),
    ],
)
def test_a_faulty_plan_is_refused_with_its_cause(tables, cause):
    with pytest.raises(PlanError, match=cause):
        station_of(*tables)


def test_too_much_track_is_refused(monkeypatch):
    monkeypatch.setattr(runs, "MAX_CELLS", 100)
    with pytest.raises(PlanError, match="over 100 cells of track"):
        station_of({"A": "0,0 100000,0"})
