"""A dead or frozen backend: magenta, one alarm, no commands, and recovery by itself."""

import os
import signal

import pytest
from PySide6.QtCore import Qt
from tests.workstation.looking import PATIENCE, is_magenta, menu_items

from jop.link.launch import BackendProcess
from jop.protocol.actions import Order
from jop.workstation.interaction.modes import Idle

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def test_a_frozen_backend(gui, qtbot):
    view, alarms = gui.view, gui.desk.window.alarms
    gui.act(Order("ZUZ", "VZPK2"))
    gui.input.click("L")
    os.kill(gui.backend.pid, signal.SIGSTOP)
    try:
        qtbot.waitUntil(lambda: not view.feed.live, timeout=PATIENCE)
        assert is_magenta(view)
        assert view.controller.mode == Idle()
        assert not view.pane.isVisible()
        (row,) = alarms.rows()
        assert row.text.startswith("No link to the interlocking")
        assert gui.desk.player.alarm_on
        qtbot.mouseClick(view.diagram, Qt.MouseButton.LeftButton, pos=view.diagram.point_of("L"))
        assert list(menu_items(view)) == ["STAV?"]
    finally:
        os.kill(gui.backend.pid, signal.SIGCONT)

    gui.settle()
    assert not is_magenta(view)
    assert [row.status for row in alarms.rows()] == ["OVER, unseen"]
    gui.input.press(Qt.Key.Key_Escape)
    gui.acknowledge()
    assert alarms.rows() == []
    assert not gui.desk.player.alarm_on


def test_a_killed_backend_that_is_started_again(gui, qtbot):
    endpoint, alarms = gui.backend.endpoint(), gui.desk.window.alarms
    gui.act(Order("UZ", "VZPK2"))
    gui.wait(301_000)
    os.kill(gui.backend.pid, signal.SIGKILL)
    qtbot.waitUntil(lambda: not gui.view.feed.live, timeout=PATIENCE)
    assert is_magenta(gui.view)
    assert [row.status for row in alarms.rows()] == ["NEW", "not known"]
    alarms.acknowledge_button.click()
    assert not gui.desk.player.alarm_on

    again = {"data": gui.backend.data, "virtual": True, "traffic": False}
    with BackendProcess("bukovina", args=["--bind", endpoint], **again):
        assert gui.read("VZPK2", "signal") == "stuj"
        assert gui.read("VZPK2", "long-stuj") == "unacknowledged"
        assert len(alarms.rows()) == 1
        assert gui.act(Order("VC", "L", "1K")).result == "done"
