import pytest
from tests.workstation.diagram.stage import Stage

from jop.protocol.states import TrainState
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Health,
    Lie,
    Lock,
    Occupancy,
)
from jop.script.gui.picture import read_picture


@pytest.fixture
def stage(qtbot):
    return Stage(qtbot)


@pytest.mark.parametrize(
    ("element", "field", "values"),
    [
        ("L", "aspect", [Aspect.PROCEED, Aspect.SHUNT, Aspect.CALLING_ON, Aspect.STOP]),
        ("X", "aspect", [Aspect.CLOSED, Aspect.CLOSED_FLASHING, Aspect.OPEN]),
        ("1K", "lock", Lock),
        ("1K", "occupancy", Occupancy),
        ("1", "position", Lie),
        ("Vk1", "position", Lie),
        ("Far", "direction", Direction),
        ("VZPK1", "signal", CrossingSignal),
        ("VZPK1", "health", Health),
        ("P1", "barriers", Barriers),
    ],
)
def test_every_value_is_read_back(stage, element, field, values):
    for value in values:
        stage.change(element, **{field: value})
        assert read_picture(stage.view, element, field) == value.value


@pytest.mark.parametrize(
    ("element", "state", "field", "value"),
    [
        ("L", {"locked": True}, "aspect", "stop"),
        ("P1", {"positive": True}, "positive", "on"),
        ("P1", {}, "positive", "off"),
        ("P1", {"annulled": ("LK",)}, "annulment", "on"),
        ("VZPK1", {}, "barriers", "none"),
        ("VZPK1", {"opened": True, "health": Health.DEGRADED}, "health", "degraded"),
        ("1K", {}, "train", "none"),
        ("1K", {"occupancy": Occupancy.OCCUPIED, "lock": Lock.TRAIN}, "lock", None),
        ("VZPK1", {}, "info", None),
    ],
)
def test_readings(stage, element, state, field, value):
    stage.change(element, **state)
    assert read_picture(stage.view, element, field) == value


def test_a_trains_number(stage):
    train = TrainState(id="t", number="4701", section="1K", direction=Direction.L, km=3.5)
    stage.view.update_states([train], [])
    assert read_picture(stage.view, "1K", "train") == "4701"


def test_a_magenta_picture_tells_nothing(stage):
    stage.view.set_live(False)
    assert read_picture(stage.view, "L", "aspect") is None
    assert read_picture(stage.view, "1", "position") is None
