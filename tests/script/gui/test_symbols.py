"""Reading the diagram's symbols from the window's pixels."""

from random import Random

import pytest
from tests.script.gui.stage import Stage
from tests.script.harness import bundled
from tests.station.drawing.plans import yard

from jop.protocol.diagram import CrossingShape, LineShape, PointsShape, SectionShape, SignalShape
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
from jop.script.fields import FIELDS, read_field
from jop.script.runner import WindowError
from jop.workstation import theme
from jop.workstation.diagram import painter, scene
from jop.workstation.diagram.batches import batches_of
from jop.workstation.diagram.marks import Form


@pytest.fixture
def stage_of(qtbot):
    def make(*args):
        stage = Stage(*args)
        qtbot.addWidget(stage.view)
        return stage

    return make


@pytest.fixture
def stage(stage_of):
    return stage_of(yard())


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
        assert stage.read(element, field) == {value.value}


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
    assert stage.read(element, field) == (value and {value})


def test_a_trains_number(stage):
    train = TrainState(id="t", number="4701", section="1K", direction=Direction.L, km=3.5)
    stage.put(train)
    assert stage.read("1K", "train") == {"4701"}


def test_a_magenta_picture_gives_no_value(stage):
    stage.view.diagram.set_live(False)
    for element, field in [
        ("L", "aspect"),
        ("1K", "occupancy"),
        ("VZPK1", "signal"),
        ("1", "position"),
        ("Far", "direction"),
    ]:
        with pytest.raises(WindowError, match="magenta"):
            stage.read(element, field)


@pytest.mark.parametrize("seed", range(4))
def test_random_states_are_read_rightly_at_any_size(stage_of, seed):
    random = Random(seed)
    size = random.randint(900, 1700), random.randint(400, 800)
    stage = stage_of(bundled("lipova") if seed % 2 else yard(), size)
    stage.shuffle(random)
    told = 0
    for element in stage.diagram.shapes:
        for field in FIELDS[kind := stage.diagram.kind_of(element)]:
            if (values := stage.read(element, field)) is not None:
                assert read_field(kind, element, field, stage.feed.states) in values, (
                    element,
                    field,
                )
                told += len(values) == 1
    assert told > len(stage.diagram.shapes)


def test_a_small_picture_is_zoomed_and_dragged_by_the_mouse(stage_of):
    stage = stage_of(bundled("lipova"), (900, 330))
    diagram, clicks = stage.view.diagram, []
    diagram.clicked.connect(lambda element, *_: clicks.append(element))
    assert stage.read("L", "aspect") == {"stop"}
    assert diagram.zoom > 1 and not diagram.rect().contains(
        diagram.pos_of(stage.user.place_of("S"))
    )
    stage.user.click("S")
    assert clicks == ["S"]


@pytest.mark.parametrize(
    ("kind", "element", "field"),
    [
        (SignalShape, "L", "aspect"),
        (SignalShape, "Se2", "aspect"),
        (SectionShape, "1K", "lock"),
        (SectionShape, "1K", "train"),
        (SectionShape, "5K", "occupancy"),
        (PointsShape, "1", "position"),
        (PointsShape, "Vk1", "position"),
        (LineShape, "Far", "direction"),
        (CrossingShape, "VZPK1", "signal"),
        (CrossingShape, "VZPK1", "health"),
        (CrossingShape, "P1", "positive"),
    ],
)
def test_a_kind_of_symbol_that_is_not_painted(stage_of, monkeypatch, kind, element, field):
    monkeypatch.setitem(scene._STEPS, kind, (scene._STEPS[kind][0], lambda shape, look: iter(())))
    with pytest.raises(WindowError, match=element):
        stage_of(yard()).read(element, field)


def test_a_wrong_colour_in_the_theme_does_not_agree_with_itself(stage, monkeypatch):
    monkeypatch.setattr(theme, "OCCUPIED", theme.ORANGE)
    monkeypatch.setattr(theme, "TRAIN", theme.BLUE)
    stage.change("1K", occupancy=Occupancy.OCCUPIED)
    stage.change("L", aspect=Aspect.PROCEED)
    for element, field in [("1K", "occupancy"), ("L", "aspect")]:
        with pytest.raises(WindowError, match=f"no symbol that gives {element} {field}"):
            stage.read(element, field)


@pytest.mark.parametrize("painted", ["4707", "", "470"])
def test_a_trains_number_must_be_spelt_out(stage, monkeypatch, painted):
    write = painter._PAINTERS[Form.TEXT]

    def misspell(pen, batch, *rest):
        marks = [mark._replace(text=mark.text.replace("4701", painted)) for mark in batch.marks]
        write(pen, *batches_of(marks), *rest)

    monkeypatch.setitem(painter._PAINTERS, Form.TEXT, misspell)
    stage.put(TrainState(id="t", number="4701", section="1K", direction=Direction.L, km=3.5))
    with pytest.raises(WindowError, match="1K train"):
        stage.read("1K", "train")


def test_a_train_that_is_still_painted_is_not_read_as_none(stage, monkeypatch):
    stage.put(TrainState(id="t", number="4701", section="1K", direction=Direction.L, km=3.5))
    assert stage.read("1K", "train") == {"4701"}
    monkeypatch.setattr(painter.Canvas, "damage", lambda *_: None)
    stage.put(gone=["t"])
    with pytest.raises(WindowError, match="1K train"):
        stage.read("1K", "train")
