"""Only `asdf` and Enter, typed against the list on show, confirm a documented command."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from jop.protocol.actions import Occupy, Order
from jop.protocol.terms import Result
from jop.workstation.sound.sounds import Sound

Key = Qt.Key


@pytest.fixture
def asked(gui):
    gui.act(Order("UZ", "VZPK2"))
    assert gui.act(Order("ZUZ", "VZPK2")).result is Result.PENDING
    return gui


def hold(gui, key, text=""):
    event = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, text, True)
    QApplication.sendEvent(gui.view.diagram, event)
    gui.settle()


def test_nothing_but_the_sequence_confirms(asked):
    pane, user = asked.view.pane, asked.input
    assert (pane.station.text(), pane.element.text()) == ("Bukovina", "VZPK2")
    assert pane.function.text().startswith("ZUZ")
    assert "end of the list" in pane.conditions.text().splitlines()[-1]
    assert asked.desk.player.sounds == {Sound.PROMPT}

    for wrong in ("asd", "asdff", "ašdf"):
        user.type(wrong)
        user.press(Key.Key_Return)
        assert "Not confirmed" in asked.view.message.text.text()
    for letter in "asdf":
        hold(asked, ord(letter.upper()), letter)
    assert pane.typed.text() == ""
    user.type("ASDř")
    user.press(Key.Key_Backspace)
    user.type("f")
    hold(asked, Key.Key_Return)
    assert pane.isVisible()
    assert asked.read("VZPK2", "signal") == "stuj"

    user.press(Key.Key_Enter)
    assert not pane.isVisible()
    assert asked.read("VZPK2", "signal") == "none"
    assert not asked.desk.player.sounds


def test_the_diagram_works_meanwhile_and_escape_undoes_one_thing_at_a_time(asked):
    asked.act(Order("VC", "L", "1K"))
    assert asked.act(Order("STUJ", "L")).result is Result.DONE
    asked.input.click("S")
    asked.input.press(Key.Key_Escape)
    assert asked.view.pane.isVisible()
    asked.input.press(Key.Key_Escape)
    assert not asked.view.pane.isVisible()
    assert asked.read("VZPK2", "signal") == "stuj"


def test_the_list_is_live_and_a_change_clears_what_was_typed(gui):
    pane = gui.view.pane
    gui.act(Occupy("2K", True))
    gui.act(Order("PN", "Lc2", "2aK"))
    assert "(0:28 left)" in pane.conditions.text()
    gui.input.type("asdf")
    gui.wait(10_000)
    assert "(0:18 left)" in pane.conditions.text()
    assert pane.time.text() == "Time left 1:50"
    assert pane.typed.text() == "asdf"

    gui.act(Occupy("2aK", True))
    assert "Section 2aK is occupied" in pane.conditions.text()
    assert pane.typed.text() == ""
    assert "has changed" in gui.view.message.text.text()

    gui.wait(111_000)
    assert not pane.isVisible()
    assert "PN no longer awaits confirmation" in gui.view.message.text.text()
