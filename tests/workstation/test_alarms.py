"""The alarm list says what happened and what to do, and one key acknowledges."""

from PySide6.QtCore import Qt
from tests.workstation.looking import PATIENCE, shows_colour

from jop.protocol.actions import Order
from jop.workstation import theme


def test_the_five_minute_alarm_is_read_heard_and_acknowledged(drive, qtbot):
    gui = drive(lang="cs")
    window, alarms = gui.desk.window, gui.desk.window.alarms
    assert alarms.no_sound.isVisible()
    gui.act(Order("UZ", "VZPK2"))
    gui.wait(301_000)
    (row,) = alarms.rows()
    assert row[1:5] == ("Bukovina", "VZPK2", "Stůj je dáváno déle než 5 min", "NOVÉ")
    assert "STAV?" in row.advice
    assert gui.desk.player.alarm_on
    for lit in (True, False):
        window.blinked.emit(lit)
        assert shows_colour(alarms.table, theme.DARK_RED) is lit

    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow, timeout=PATIENCE)
    gui.input.press(Qt.Key.Key_F5)
    assert alarms.rows()[0].status == "potvrzeno, trvá"
    assert not gui.desk.player.alarm_on

    gui.input.push(alarms.status_button)
    assert gui.view.status.header.text() == "VZPK2"
