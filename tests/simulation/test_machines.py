import pytest
from tests.script.harness import bundled

from jop.protocol.actions import Fault
from jop.protocol.field import BarriersDetected, Drive, PointsDetected, SupplyStatus, Throw
from jop.protocol.terms import STATION, Barriers, Position, Supply
from jop.simulation.field import Field


@pytest.fixture
def field():
    return Field(bundled("lipova"))


def heard_by(field, time):
    field.advance(time)
    return field.take_indications()


def test_points_take_time_and_are_not_detected_meanwhile(field):
    field.apply(Throw("1", Position.MINUS))
    assert heard_by(field, 3_999) == [PointsDetected("1", None)]
    assert heard_by(field, 4_000) == [PointsDetected("1", Position.MINUS)]
    assert field.next_due() is None


def test_points_with_failed_detection_still_move(field):
    field.stimulate(Fault("1", "detection", True))
    field.apply(Throw("1", Position.MINUS))
    assert set(heard_by(field, 10_000)) == {PointsDetected("1", None)}
    field.stimulate(Fault("1", "detection", False))
    assert field.take_indications() == [PointsDetected("1", Position.MINUS)]


def test_barriers_take_their_own_time_each_way(field):
    moving, down, up = (BarriersDetected("P4127", Barriers(at)) for at in ("moving", "down", "up"))
    field.apply(Drive("P4127", barriers_down=True))
    assert (heard_by(field, 7_999), heard_by(field, 8_000)) == ([moving], [down])
    field.apply(Drive("P4127"))
    assert (heard_by(field, 14_999), heard_by(field, 15_000)) == ([moving], [up])


def test_failed_barriers_stay_where_they_are_until_repaired(field):
    down = BarriersDetected("P4127", Barriers.DOWN)
    field.apply(Drive("P4127", barriers_down=True))
    field.stimulate(Fault("P4127", "barriers", True))
    assert down not in heard_by(field, 60_000)
    field.stimulate(Fault("P4127", "barriers", False))
    assert down in heard_by(field, 68_000)


def test_the_battery_lasts_eight_hours(field):
    field.stimulate(Fault(STATION, "mains", True))
    assert heard_by(field, 8 * 3_600_000 - 1) == [SupplyStatus(Supply.BATTERY)]
    assert heard_by(field, 8 * 3_600_000) == [SupplyStatus(Supply.FLAT)]
    assert field.next_due() is None
    field.stimulate(Fault(STATION, "mains", False))
    assert field.take_indications() == [SupplyStatus(Supply.MAINS)]


def test_a_part_that_the_station_lacks_cannot_fail(field):
    assert field.stimulate(Fault("VZPK3A", "barriers", True)).result == "refused"
    assert field.take_indications() == []
