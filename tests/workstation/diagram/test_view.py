import random

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication
from tests.station.drawing.plans import yard
from tests.workstation.diagram.stage import Stage

from jop.loading import bundled_stations, load_station
from jop.protocol.terms import STATION, Aspect, CrossingSignal, Health, Lie, Lock, Occupancy
from jop.workstation import theme
from jop.workstation.diagram.view import DiagramView

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


@pytest.fixture
def clicks(stage):
    seen = []
    stage.view.clicked.connect(lambda *click: seen.append(click))
    return seen


def afresh(stage):
    view = DiagramView()
    view.resize(stage.view.size())
    view.set_diagram(stage.diagram)
    view.set_states(stage.states)
    return view


def assert_alike(one, other):
    """But for the smoothing of slanted edges, which Qt rounds differently at a clip."""
    pairs = zip(one.constBits().cast("Q"), other.constBits().cast("Q"), strict=True)
    odd = [(a.to_bytes(8), b.to_bytes(8)) for a, b in pairs if a != b]
    assert max((abs(x - y) for a, b in odd for x, y in zip(a, b, strict=True)), default=0) < 24


@pytest.mark.parametrize("name", [*bundled_stations(), "yard"])
@pytest.mark.parametrize(("width", "zoom"), [(1366, 1), (1366, 4), (240, 0.5)])
def test_every_element_can_be_clicked(qtbot, name, width, zoom):
    stage = Stage(qtbot, yard() if name == "yard" else load_station(bundled_stations()[name]))
    stage.view.resize(width, width // 2)
    for element in stage.diagram.shapes:
        stage.view.zoom = zoom
        point = stage.view.point_of(element)
        assert stage.view.rect().contains(point)
        assert stage.view.element_at(point) == element


def test_near_misses_and_labels_count(stage):
    expected = {
        (41, 10.6): "1K",
        (10.7, 10): "L",
        stage.diagram.signal("S1").captions[0].at: "S1",
        stage.diagram.office.box.centre: STATION,
        (50, 16): None,
    }
    assert {at: stage.view.element_at(stage.view.pos_of(at)) for at in expected} == expected


def test_clicks(qtbot, stage, clicks):
    view, shift = stage.view, Qt.KeyboardModifier.ShiftModifier
    qtbot.mouseClick(view, LEFT, shift, view.point_of("L"))
    qtbot.mouseClick(view, Qt.MouseButton.RightButton, pos=view.pos_of((50, 16)))
    assert clicks == [("L", LEFT, shift, False), ("", Qt.MouseButton.RightButton, PLAIN, False)]
    qtbot.mouseDClick(view, Qt.MouseButton.MiddleButton, pos=view.point_of("1"))
    assert clicks[-1] == ("1", Qt.MouseButton.MiddleButton, PLAIN, True)


def test_dragging_pans_and_is_no_click(qtbot, stage, clicks):
    view = stage.view
    view.zoom = 3
    stage.picture()
    start, shift, before = QPoint(600, 300), QPoint(-90, 40), view.pos_of((0, 0))
    qtbot.mousePress(view, LEFT, pos=start)
    qtbot.mouseMove(view, start + shift)
    qtbot.mouseRelease(view, LEFT, pos=start + shift)
    assert (view.pos_of((0, 0)) - before, clicks) == (shift, [])
    panned = stage.picture()
    view.set_live(False)
    view.set_live(True)
    assert_alike(panned, stage.picture())


def test_the_wheel_zooms_about_the_mouse_and_fit_undoes_it(stage):
    view = stage.view
    at, corner = QPointF(view.point_of("S1")), view.pos_of((0, 0))
    no_button, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    turn = QWheelEvent(at, at, QPoint(), QPoint(0, 600), no_button, PLAIN, phase, False)
    QApplication.sendEvent(view, turn)
    assert view.zoom > 2
    assert view.element_at(at.toPoint()) == "S1"
    view.fit()
    assert (view.zoom, view.pos_of((0, 0))) == (1, corner)


def test_the_cursor_walks_the_cells_and_stays_in_view(qtbot, stage):
    view, hovered = stage.view, []
    qtbot.mouseClick(view, LEFT, pos=view.pos_of((18, 10)))
    view.hovered.connect(hovered.append)
    for _ in range(5):
        view.move_cursor(1, 0)
    assert [each for each in hovered if each != "V"] == ["Se1", "Se2", "1"]
    assert view.cursor_element() == "1"
    assert stage.at(23.6, 10.3) == theme.CURSOR
    view.zoom = 4
    view.move_cursor(1000, 1000)
    assert view.rect().contains(view.cursor_point())


def test_the_guides_pointer_rings_an_element(stage):
    stage.view.set_pointer("L")
    assert stage.at(11.6, 10) == theme.POINTER
    stage.view.set_pointer(None)
    assert stage.at(11.6, 10) == theme.REST


def test_painting_changes_gives_the_picture_that_painting_everything_does(stage):
    choices = {
        "occupancy": Occupancy,
        "lock": Lock,
        "position": Lie,
        "aspect": Aspect,
        "signal": CrossingSignal,
        "health": Health,
        "note": ["", "x"],
    }
    dice = random.Random(1)
    for _ in range(80):
        state = dice.choice(list(stage.states.values()))
        fields = {k: dice.choice(list(each)) for k, each in choices.items() if hasattr(state, k)}
        stage.change(state.id, **fields)
        stage.at(0, 0)
    assert_alike(stage.picture(), afresh(stage).grab().toImage())


class PaintSpy(QObject):
    def __init__(self, widget):
        super().__init__(widget)
        self.areas = []
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.areas.append(event.rect())
        return False


def test_only_what_changes_is_painted(qtbot, stage):
    view = stage.view
    with qtbot.waitExposed(view):
        view.show()
    QApplication.processEvents()
    spy = PaintSpy(view)
    view.set_blink(False)
    view.set_states(stage.states)
    QApplication.processEvents()
    assert spy.areas == []
    stage.change("L", aspect=Aspect.PROCEED)
    qtbot.waitUntil(lambda: bool(spy.areas))
    assert spy.areas[0].contains(view.pos_of((10, 10)))
    assert spy.areas[0].width() < 50
