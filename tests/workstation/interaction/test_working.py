"""Routes, menus and notes, by mouse and by keyboard."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from tests.workstation.looking import CTRL, SHIFT, menu_items, shows_colour

from jop.loading import bundled_stations, load_station
from jop.protocol.actions import Occupy, Order
from jop.protocol.terms import Result
from jop.station.drawing import draw
from jop.workstation import theme
from jop.workstation.interaction.modes import Idle, Selecting, section_before

Key, Button = Qt.Key, Qt.MouseButton


def walk_to(gui, element):
    """Brings the cursor onto an element with the arrow keys."""
    diagram = gui.view.diagram
    for _ in range(300):
        if diagram.cursor_element() == element:
            return
        way = diagram.point_of(element) - diagram.cursor_point()
        if abs(way.x()) * 1.5 > abs(way.y()):
            gui.input.press(Key.Key_Right if way.x() > 0 else Key.Key_Left)
        else:
            gui.input.press(Key.Key_Down if way.y() > 0 else Key.Key_Up)
    raise AssertionError(f"the arrows do not lead to {element}")


def test_the_hints_lead_to_a_route_without_a_middle_button(gui):
    hint = gui.view.hint
    assert "click a signal" in hint.text()
    gui.input.click("L")
    assert hint.text().startswith("VC L: now click the track")
    gui.input.click("1K")
    assert gui.read("L", "aspect") == "proceed"
    gui.input.click("L4", held=SHIFT)
    assert hint.text().startswith("PC L4")
    gui.input.click("L4", Button.RightButton)
    assert "Shift+click a shunting route" in hint.text()
    gui.input.click("Se2")
    gui.input.click("4K")
    assert gui.read("Se2", "aspect") == "shunt"


def test_a_route_and_a_menu_command_by_keyboard_alone(gui):
    for element in ("L", "1K"):
        walk_to(gui, element)
        gui.input.press(Key.Key_Return)
    assert gui.read("L", "aspect") == "proceed"

    walk_to(gui, "L")
    gui.input.press(Key.Key_F2)
    for _ in range(list(menu_items(gui.view)).index("STUJ")):
        gui.input.press(Key.Key_Down)
    assert gui.view.controller.menu.help.text() == "Put the signal to stop"
    gui.input.press(Key.Key_Return)
    assert gui.read("L", "aspect") == "stop"


def test_a_middle_double_click_opens_the_menu_and_leaves_no_selection(gui):
    diagram = gui.view.diagram
    gui.input.click("L4", Button.MiddleButton)
    assert gui.view.controller.mode == Selecting("PC", "L4")
    QTest.mouseDClick(diagram, Button.MiddleButton, pos=diagram.point_of("L4"))
    assert {"PN", "PN without a route", "STAV?"} <= menu_items(gui.view).keys()
    assert gui.view.controller.menu.isVisible()
    gui.input.press(Key.Key_Escape)
    assert gui.view.controller.mode == Idle()


def test_menus_are_headed_by_a_vzpks_name_and_a_road_crossings_km(drive):
    gui = drive("lipova", "cs")
    menu = gui.view.controller.menu
    gui.input.click("VZPK3A")
    items = menu_items(gui.view)
    assert menu.header.text() == "VZPK3A"
    assert shows_colour(menu.header, theme.MENU_HEADER)
    assert gui.view.rect().contains(menu.geometry())
    assert items["ZUZ"].foreground().color() == QColor(theme.DOCUMENTED)
    assert items["UZ"].foreground().color() == QColor(theme.MENU_TEXT)
    assert "VOP> kolej 3" in items
    for _ in items:
        assert "přejezd" not in menu.help.text().lower()
        gui.input.press(Key.Key_Down)

    gui.input.click("P4127", held=CTRL)
    assert menu.header.text() == "P4127 km 25,670"


def test_a_via_point_chooses_the_path(drive):
    gui = drive("lipova")
    assert gui.act(Order("VC", "S", "1K", via=("V13",))).result is Result.DONE
    gui.wait(10_000)
    assert gui.read("V13", "lock") == "train"


@pytest.mark.parametrize("name", bundled_stations())
def test_the_picture_tells_which_section_ends_at_each_signal(name):
    station = load_station(bundled_stations()[name])
    diagram = draw(station)
    for signal in (each for each in station.signals.values() if not each.is_indicator):
        expected = signal.front.section if signal.front else None
        assert section_before(diagram, diagram.signal(signal.id)) == expected, signal.id


def test_a_route_may_end_on_the_signal_at_its_far_end_or_on_the_lines_arrow(gui):
    gui.input.click("L")
    gui.input.click("L1")
    assert gui.read("1K", "lock") == "train"
    gui.input.click("L1")
    gui.input.click("S")
    assert "cannot end at S" in gui.view.message.text.text()
    gui.input.click("7")
    assert "cannot end at 7" in gui.view.message.text.text()
    gui.input.click("Citice")
    assert gui.read("L1", "aspect") == "proceed"


def test_a_refusal_names_each_obstacle_in_words(drive):
    gui = drive(lang="cs")
    gui.act(Occupy("LK", True))
    gui.act(Occupy("1K", True))
    gui.act(Order("VC", "L", "1K"))
    assert gui.view.message.verdict.text() == "ODMÍTNUTO"
    assert "Úseky LK, 1K jsou obsazeny" in gui.view.message.text.text()


def test_a_note_is_typed_stays_text_warns_and_is_removed(gui):
    note = "<b>Pozor</b> {na} výhybkáře"
    gui.act(Order("STIT", "1K", text=note))
    assert gui.act(Order("VC", "L", "1K")).result is Result.DONE
    assert f"Note on 1K: {note}" in gui.view.message.text.text()
    assert gui.view.message.text.textFormat() == Qt.TextFormat.PlainText
    gui.act(Order("STIT", "1K"))
    assert gui.read("1K", "note") == "none"
