"""Written orders, train numbers, dark signals and incidents, on a real backend."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from tests.workstation.looking import shows_colour

from jop.protocol.actions import AddTrain, HoldTrain, Order, RemoveTrain
from jop.protocol.terms import MINUTE, Direction
from jop.script.batch import run_file
from jop.workstation import theme
from jop.workstation.status import facts_of

SCRIPT = """station bukovina
train 4701 on 2K L
fail Lc2 lamp
fail Citice block
expect Lc2 dark on
expect L dark off
expect Lc2 aspect stop
expect Lc2 signal-dark unacknowledged
expect Citice block-failed unacknowledged
OP VZPK2 4701
confirm
V Lc2 4701 Jeďte <b> opatrně
confirm
CV> 1K 88001
expect 1K train 88001
CV< 2K
expect 2K train none
"""


def fact(gui, element, field):
    return next((it.text for it in facts_of(gui.view.feed, element) if it.field == field), None)


def test_a_script_works_the_forms_and_reads_the_screen(quiet_desks, tmp_path):
    (script := tmp_path / "forms.jop").write_text(SCRIPT, "utf-8")
    verdict = run_file(script, gui=True, lang="cs")
    assert (verdict.error or None, verdict.failures) == (None, [])


def test_a_form_proposes_the_train_in_front_and_is_confirmed_as_a_numbered_order(drive):
    gui = drive(lang="cs")
    form, pane = gui.view.controller.form, gui.view.pane
    gui.act(AddTrain("11", "1K", Direction.L))
    gui.act(AddTrain("22", "2K", Direction.L, length=85))
    gui.input.choose("L1", "V")
    assert [form.number.itemText(n) for n in range(form.number.count())] == ["11", "22"]
    assert form.number.currentText() == "11"
    gui.input.press(Qt.Key.Key_Escape)
    gui.input.choose("S", "V")
    assert not form.number.currentText() and not form.submit.isEnabled()
    gui.input.press(Qt.Key.Key_Escape)
    gui.input.choose("Lc2", "V")
    assert form.number.currentText() == "22"
    gui.input.press(Qt.Key.Key_Tab)
    gui.input.type("Pomalu")
    gui.input.press(Qt.Key.Key_Return)
    assert pane.title.text() == "Rozkaz V č. 1 pro vlak 22"
    assert pane.other_text.text() == "Další text: Pomalu" and " 1. " in pane.conditions.text()
    gui.abort()

    gui.act(Order("CV>", "1K", text="<b>"))
    for section, tip in (("2K", "Vlak 22, 85 m"), ("1K", "Vlak &lt;b&gt;<")):
        place = gui.view.diagram.mapTo(gui.desk.window, gui.view.diagram.point_of(section))
        QTest.mouseMove(gui.desk.window.windowHandle(), place)
        assert tip in gui.view.diagram.toolTip()
    assert fact(gui, "2K", "length") == "85 m"


def test_a_route_warns_of_a_long_train_and_an_accident_is_marked_while_its_train_is_there(gui):
    diagram, message = gui.view.diagram, gui.view.message.text

    def marked():
        return [each for each in diagram.diagram.shapes if diagram.look_of(each).incident]

    gui.act(AddTrain("1", "Adamov", length=900))
    gui.act(HoldTrain("1", True))
    gui.wait(1000)
    gui.act(Order("VC", "L", "2K"))
    assert "Train 1 is longer than track 2" in message.text()
    gui.act(RemoveTrain("1"))
    gui.act(Order("RC", "L"))
    gui.wait(4 * MINUTE)

    gui.act(Order("S+", "1"))
    gui.wait(MINUTE)
    gui.act(AddTrain("2", "1K", Direction.S, length=200, stops=False))
    gui.act(Order("V", "S1", text="2"))
    gui.confirm()
    while gui.view.feed.trains["2"].section != "LK":
        assert gui.view.feed.clock.now < 10 * MINUTE
        gui.wait(2000)
    gui.act(Order("NS-", "1"))
    gui.confirm()
    gui.wait(10 * MINUTE)
    (points,) = marked()
    assert "INCIDENT: Train 2 has derailed at 1" in message.text()
    assert "has derailed" in fact(gui, points, "incident")
    assert shows_colour(diagram, theme.YELLOW)
    gui.act(RemoveTrain("2"))
    assert marked() == []
    gui.act(AddTrain("2", "1K", Direction.S))
    assert marked() == []

    gui.act(AddTrain("3", "2K", Direction.L))
    gui.act(Order("PN", "Lc2", "2aK"))
    gui.confirm()
    gui.wait(MINUTE)
    assert marked() == ["VZPK2"]
    gui.wait(5 * MINUTE)
    assert marked() == []
