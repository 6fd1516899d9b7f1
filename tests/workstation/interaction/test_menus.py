"""Grouped menus, the stack's editor, side windows and announcements, on a real backend."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from tests.workstation.looking import CTRL, menu_items

from jop.protocol.actions import Fault, Occupy, Order
from jop.protocol.terms import STATION
from jop.script.batch import run_file
from jop.workstation.crossing.extension import CrossingWindows
from jop.workstation.placing import on_screen

Key = Qt.Key

SCRIPT = """station bukovina
occupy 1K 4K
VZ
VC L 1K
VC DL 4K
EZ+ 2 VC DL 4K
EZ- 1 VC L 1K
expect command result refused
EZ- 2 VC L 1K
clear 1K 4K
expect DL aspect proceed
expect L aspect stop
VYL 6K tamping
VYL 6K
expect command result done
"""


def test_a_script_edits_the_stack_and_ends_a_possession_in_the_window(quiet_desks, tmp_path):
    (script := tmp_path / "stack.jop").write_text(SCRIPT, "utf-8")
    verdict = run_file(script, gui=True, lang="cs")
    assert (verdict.error or None, verdict.failures) == (None, [])


def click_by_the_office(gui, word):
    diagram = gui.view.diagram
    QTest.mouseClick(diagram, Qt.MouseButton.LeftButton, pos=diagram.office_rect(word).center())
    gui.settle()


def test_the_editors_choice_follows_its_route_and_never_slips_onto_another(gui):
    for section in ("1K", "4K", "2aK"):
        gui.act(Occupy(section, True))
    click_by_the_office(gui, "VZ")
    for signal, end in (("L", "1K"), ("DL", "4K"), ("Lc2", "2aK")):
        gui.act(Order("VC", signal, end))
    click_by_the_office(gui, "EZ")
    editor = gui.view.controller.stack_editor
    QTest.qWaitForWindowActive(editor)

    def press(key, held=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(editor.windowHandle(), key, held)
        gui.settle()
        return [order.element for order in gui.view.feed.states[STATION].stack]

    assert editor.waiting.text() == "The first route waits: Section 1K is occupied"
    assert press(Key.Key_Down, CTRL) == ["DL", "L", "Lc2"]
    assert press(Key.Key_Down, CTRL) == ["DL", "Lc2", "L"]
    assert press(Key.Key_Up, CTRL) == ["DL", "L", "Lc2"]
    gui.act(Occupy("4K", False))
    assert editor.routes.selectedItems()[0].text() == " 1. VC L → 1K"
    gui.act(Occupy("1K", False))
    assert press(Key.Key_Delete) == ["Lc2"]
    press(Key.Key_Down)
    assert press(Key.Key_Delete) == []
    press(Key.Key_Escape)
    assert not editor.isVisible()


def test_a_crossings_menu_and_windows_leave_its_tracks_in_view(drive):
    gui = drive("lipova")
    view, menu, marked = gui.view, gui.view.controller.menu, {}
    menu.pointed.connect(lambda about: marked.update({menu.items.currentItem().text(): about}))
    gui.input.click("VZPK3A")
    for _ in menu_items(view):
        gui.input.press(Key.Key_Down)
    assert set(marked) == set(menu_items(view))
    assert "3K" in marked["VOP> track 3"] and not marked["UZ"]
    tracks = [text.partition(" ")[2][:7] for text in menu_items(view) if "track" in text]
    assert tracks == sorted(tracks, key=tracks.index)
    corner = view.diagram.mapTo(view, QPoint())
    for element in {"VZPK3A"}.union(*marked.values()):
        assert not menu.geometry().intersects(view.diagram.rect_of(element).translated(corner))
    gui.input.press(Key.Key_Escape)

    crossing = view.findChild(CrossingWindows)
    for text, opened in (
        ("STAV?", lambda: view.status),
        ("Emergency panel…", lambda: crossing.panel),
        ("Pedestrian's view…", lambda: crossing.pedestrians["VZPK3A"]),
    ):
        gui.input.choose("VZPK3A", text)
        window = opened()
        assert window.windowHandle().transientParent() is gui.desk.window.windowHandle()
        for kept in (view.diagram, gui.desk.window.alarms):
            assert not window.frameGeometry().intersects(on_screen(kept)), text
        QTest.keyClick(window.windowHandle(), Key.Key_Escape)
        assert not window.isVisible()

    gui.input.choose("VZPK3A", "STAV?")
    place = view.status.geometry()
    gui.act(Order("PN", "L", "1K"))
    gui.settle()
    assert not view.status.frameGeometry().intersects(on_screen(view.pane))
    gui.abort()
    gui.settle()
    assert view.status.geometry() == place

    view.status.move(place.topLeft() - QPoint(200, 100))
    moved = view.status.pos()
    view.status.close()
    gui.input.choose("L", "STAV?")
    assert view.status.pos() == moved


def test_nuz_from_the_stations_menu_and_the_question_before_a_possession_ends(gui):
    gui.act(Order("VC", "L", "1K"))
    assert not gui.input.choose(STATION, "NUZ")
    for section in ("V1", "1K"):
        gui.input.choose(section, "NUZ>")
    gui.input.choose(STATION, "NUZ")
    order = gui.view.feed.pending.order
    assert (order.name, {order.element, *order.more}) == ("NUZ", {"V1", "1K"})
    gui.abort()

    gui.act(Order("VYL", "6K", text="tamping"))
    gui.input.choose("6K", "VYL")
    for key in (Key.Key_Delete, Key.Key_Return):
        gui.input.press(key)
    assert gui.view.controller.menu.header.text() == "Track 6: end the possession?"
    gui.input.press(Key.Key_Return)
    assert gui.view.feed.states["6K"].possession == "tamping"


def test_what_raises_no_alarm_is_announced_by_a_chime_and_a_message(gui, monkeypatch):
    chimes, message = [], gui.view.message.text
    monkeypatch.setattr(gui.desk.player, "chime", lambda: chimes.append(True))

    def heard():
        count = len(chimes)
        chimes.clear()
        return count > 0

    gui.act(Fault("4K", "detection", True))
    assert heard() and "Track 4: detection has failed" in message.text()
    gui.act(Occupy("V9", True))
    assert heard() and "Section V9: occupied, with no movement near" in message.text()
    gui.act(Occupy("V7", True))
    assert not heard()
    gui.act(Order("PN", "L", "1K"))
    gui.confirm()
    assert heard()
    gui.wait(16_000)
    assert heard()
    gui.wait(60_000)
    assert heard() and "PN at L is about to run out" in message.text()
    gui.wait(15_000)
    assert heard() and "PN at L has run out" in message.text()
    assert gui.read("desk", "sound") == "off"
