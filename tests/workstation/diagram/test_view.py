import random

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QWheelEvent
from PySide6.QtWidgets import QApplication
from tests.station.drawing.plans import yard
from tests.workstation.diagram.stage import Stage

from jop.loading import bundled_stations, load_station
from jop.protocol.diagram import ASPECT, MODES, Box
from jop.protocol.states import TrainState
from jop.protocol.terms import STATION, Aspect, CrossingSignal, Health, Lie, Lock, Occupancy
from jop.workstation import theme
from jop.workstation.diagram.marks import LINE
from jop.workstation.diagram.painter import fitting_font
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


def pixels_of(stage):
    image = stage.picture()
    return np.array(image.constBits().cast("I")).reshape(image.height(), -1) & 0xFFFFFF


def test_the_ring_and_the_marks_of_tracks_cover_nothing(qtbot):
    stage = Stage(qtbot, load_station(bundled_stations()["lipova"]))
    stage.view.resize(1050, 400)
    stage.view.update_states([TrainState(id="t", number="47", section="LK", direction="L", km=0)])
    rest, orange = pixels_of(stage), QColor(theme.POINTER).rgb() & 0xFFFFFF
    solid = [theme.REST, theme.NUMBER, theme.POINTS_NUMBER, theme.PLATFORM_NUMBER]
    kept = np.isin(rest, [QColor(colour).rgb() & 0xFFFFFF for colour in solid])
    for shape in stage.diagram.shapes.values():
        for caption in shape.captions:
            (left, top), (right, bottom) = map(stage.view.scale.pixel, caption.box.corners[::2])
            kept[top + 1 : bottom - 1, left:right] = True
    for element in stage.diagram.shapes:
        stage.view.set_pointer(element)
        stage.view.set_marked(frozenset({element}))
        now = pixels_of(stage)
        assert (now == orange).sum() > 40, element
        channels = [pixels[kept].view(np.uint8).astype(int) for pixels in (now, rest)]
        assert abs(channels[0] - channels[1]).max() < 24, element
    stage.view.set_pointer(None)
    stage.view.set_marked(frozenset())
    assert not (pixels_of(stage) == orange).any()


def test_a_marked_track_is_marked_from_end_to_end(stage):
    stage.view.set_marked(frozenset({"1K"}))
    for x in (38, 50, 68):
        assert {theme.POINTER, theme.REST} <= stage.within(Box.around((x, 10), 1, 1.2)).keys()
    assert theme.POINTER not in stage.within(Box(37, 5, 75, 7))


def test_a_ring_out_of_view_moves_nothing_and_is_shown_by_an_arrow(stage):
    view = stage.view
    view.zoom = 4
    before = view.scale
    view.set_pointer("L")
    view.set_marked(frozenset({"TK"}))
    _, columns = np.nonzero(pixels_of(stage) == QColor(theme.POINTER).rgb() & 0xFFFFFF)
    assert view.scale == before
    assert 0 < columns.max() < 3 * view.scale.cell
    view.point_at((10, 10))
    assert view.rect().contains(view.pos_of((10, 10)))


def test_the_words_by_the_office_are_clicked(qtbot, stage, clicks):
    view, words = stage.view, []
    view.office_clicked.connect(words.append)
    for word in MODES:
        qtbot.mouseClick(view, LEFT, pos=view.office_rect(word).center())
    qtbot.mouseClick(view, LEFT, pos=view.point_of(STATION))
    assert (words, clicks) == (["VZ", "PV", "EZ"], [(STATION, LEFT, PLAIN, False)])


def test_a_train_is_found_under_the_mouse(stage):
    view = stage.view
    view.update_states([TrainState(id="t", number="4701", section="1K", direction="L", km=0)])
    x, y = stage.diagram.shapes["1K"].berth.centre
    assert [view.train_at(view.pos_of((x + n, y))) for n in (0, 2, 4)] == ["4701", "4701", None]


@pytest.mark.parametrize("name", bundled_stations())
@pytest.mark.parametrize("size", [(1048, 362), (1366, 400), (1496, 590)])
def test_a_whole_station_fits_with_readable_type_and_firm_lines(qtbot, name, size):
    stage = Stage(qtbot, load_station(bundled_stations()[name]))
    stage.view.resize(*size)
    scale = stage.view.scale
    assert stage.view.rect().contains(scale.rect(stage.diagram.bounds))
    font = fitting_font(scale)
    assert font.pixelSize() >= 11
    assert QFontMetrics(font).capHeight() + 2 <= scale.row
    assert scale.weight(LINE) >= 2


def test_zooming_in_a_low_view_keeps_the_place_and_opens_the_rows(qtbot):
    stage = Stage(qtbot, load_station(bundled_stations()["lipova"]))
    view = stage.view
    view.resize(1366, 400)
    at, flat = view.point_of("S3"), view.scale.aspect
    qtbot.mouseClick(view, LEFT, pos=at)
    view.zoom_by(2)
    assert flat < view.scale.aspect == ASPECT
    assert (view.point_of("S3") - at).manhattanLength() <= 4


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
    fresh = afresh(stage).grab().toImage()
    assert_alike(stage.picture(), fresh)
    # Zooming paints the whole from batches, which have to follow the changes too.
    stage.view.zoom = 0.9
    stage.picture()
    stage.view.fit()
    assert_alike(stage.picture(), fresh)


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
