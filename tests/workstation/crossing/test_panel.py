"""The emergency panel, worked with real mouse and key events."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QLabel

from jop.loading import find_station, load_station
from jop.protocol.diagram import Diagram
from jop.protocol.field import PanelButton
from jop.protocol.states import CrossingState, PanelState
from jop.protocol.terms import CrossingSignal, Health
from jop.station.drawing import draw
from jop.workstation import theme
from jop.workstation.crossing.panel import Counter, EmergencyPanel, Lamp, PanelColumn
from jop.workstation.language import use_language

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)

NAME = "VZPK3A"
LEFT = Qt.MouseButton.LeftButton
HELD, LET_GO = PanelButton(NAME, "open", True), PanelButton(NAME, "open", False)


def report(panel, **fields):
    signal, state = CrossingSignal.NONE, PanelState(**fields)
    panel.show_state(CrossingState(id=NAME, signal=signal, health=Health.OK, panel=state))


def column_of(panel):
    return panel.button(NAME, "open").parent()


def lamp_colour(panel):
    lamp = column_of(panel).findChild(Lamp)
    return lamp.grab().toImage().pixelColor(lamp.rect().center()).name()


@pytest.fixture
def panel(qtbot, diagram):
    use_language("cs")
    panel = EmergencyPanel(diagram)
    use_language("en")
    qtbot.addWidget(panel)
    report(panel)
    with qtbot.waitActive(panel):
        panel.show()
    return panel


@pytest.fixture
def sent(panel):
    sent = []
    panel.stimulated.connect(sent.append)
    return sent


def test_a_column_is_laid_out_as_the_note_asks(panel):
    column = column_of(panel)
    parts = sorted((part for part in column.children() if part.isWidgetType()), key=lambda p: p.y())
    assert [part.text() if isinstance(part, QLabel) else part for part in parts] == [
        NAME,
        *(column.findChild(Lamp), "VZPK uzavřeno"),
        *(panel.button(NAME, "close"), "Uzavření"),
        *(panel.button(NAME, "open"), "Nouzové otevření"),
        *(column.findChild(Counter), "Počet otevření"),
    ]


def test_each_crossing_with_a_panel_has_a_column(qtbot, panel, diagram):
    assert len(panel.findChildren(PanelColumn)) == sum(shape.panel for shape in diagram.crossings)
    bare = EmergencyPanel(Diagram("Bare"))
    qtbot.addWidget(bare)
    assert any("No crossing" in label.text() for label in bare.findChildren(QLabel))


def test_the_lamp_and_the_counter_show_what_is_reported(panel):
    counter = column_of(panel).findChild(Counter)
    before = counter.grab().toImage()
    assert (panel.lamp_lit(NAME), panel.counter(NAME)) == (False, 0)
    assert lamp_colour(panel) != theme.WHITE
    report(panel, lamp=True, openings=12)
    assert (panel.lamp_lit(NAME), panel.counter(NAME)) == (True, 12)
    assert lamp_colour(panel) == theme.WHITE
    assert counter.grab().toImage() != before


def test_uzavreni_latches_only_when_the_equipment_says_so(qtbot, panel, sent):
    button = panel.button(NAME, "close")
    qtbot.mouseClick(button, LEFT)
    assert not button.isChecked()
    report(panel, closed=True)
    assert button.isChecked()
    qtbot.mouseClick(button, LEFT)
    assert sent == [PanelButton(NAME, "close", True), PanelButton(NAME, "close", False)]


@pytest.mark.qt_log_ignore("MouseRelease.* not accepted", extend=True)
@pytest.mark.parametrize("ending", ["release", "slip off", "close"])
def test_the_opening_lasts_while_the_mouse_holds_it(qtbot, panel, sent, ending):
    button = panel.button(NAME, "open")
    qtbot.mousePress(button, LEFT)
    report(panel, opened=True, openings=1)
    assert sent == [HELD]
    if ending == "slip off":
        qtbot.mouseMove(button, QPoint(-20, -20))
    elif ending == "close":
        panel.close()
    else:
        qtbot.mouseRelease(button, LEFT)
    heard = list(sent)
    qtbot.mouseRelease(button, LEFT, pos=QPoint(-20, -20))
    assert heard == sent == [HELD, LET_GO]


@pytest.mark.parametrize("ending", ["release", "leave", "close"])
def test_the_opening_lasts_while_the_space_bar_holds_it(qtbot, panel, sent, ending):
    button = panel.button(NAME, "open")
    button.setFocus()
    qtbot.keyPress(button, Qt.Key.Key_Space)
    assert sent == [HELD]
    if ending == "leave":
        button.clearFocus()
    elif ending == "close":
        panel.close()
    else:
        qtbot.keyRelease(button, Qt.Key.Key_Space)
    assert sent == [HELD, LET_GO]


def test_a_stray_space_works_no_button(qtbot, panel, sent):
    qtbot.keyClick(panel.focusWidget(), Qt.Key.Key_Space)
    assert sent == []


def test_without_a_link_it_is_magenta_and_dead(qtbot, panel, sent):
    report(panel, lamp=True)
    panel.set_live(False)
    qtbot.mouseClick(panel.button(NAME, "close"), LEFT)
    assert (lamp_colour(panel), panel.lamp_lit(NAME), sent) == (theme.NO_LINK, False, [])


def test_an_opening_cut_off_by_the_link_is_let_go_when_it_returns(qtbot, panel, sent):
    qtbot.mousePress(panel.button(NAME, "open"), LEFT)
    panel.set_live(False)
    qtbot.mouseRelease(panel.button(NAME, "open"), LEFT)
    assert sent == [HELD]
    panel.set_live(True)
    report(panel)
    assert sent == [HELD, LET_GO]


def test_a_release_beside_the_button_lets_it_go(qtbot, panel, sent):
    button = panel.button(NAME, "open")
    qtbot.mousePress(button, LEFT)
    qtbot.mouseRelease(button, LEFT, pos=QPoint(-20, -20))
    assert sent == [HELD, LET_GO]


def test_four_crossings_show_at_once_in_the_room_under_the_diagram(quiet_desks, qtbot):
    panel = EmergencyPanel(draw(load_station(find_station("lipova"))))
    qtbot.addWidget(panel)
    panel.resize(1360, 150)
    with qtbot.waitExposed(panel):
        panel.show()
    assert (len(panel.findChildren(PanelColumn)), panel.height()) == (4, 150)
    qtbot.waitUntil(lambda: panel.rect().contains(panel.widget().geometry()))
