"""Several desks on one station, and several stations on one desk."""

from PySide6.QtCore import Qt
from tests.workstation.looking import PATIENCE, is_magenta, shows_colour

from jop.link.launch import BackendProcess
from jop.protocol.actions import Order
from jop.protocol.obstacles import Why
from jop.protocol.terms import STATION
from jop.script.gui.input import WindowInput
from jop.script.gui.symbols import read_symbol
from jop.workstation import theme


def input_to(view, qtbot):
    def settle():
        qtbot.waitUntil(lambda: view.feed.live and not view.feed.busy, timeout=PATIENCE)

    settle()
    return WindowInput(view, settle)


def test_a_second_desk_watches_until_control_is_handed_over(gui, open_desk, qtbot):
    view = open_desk(gui.backend.endpoint()).window.current
    user = input_to(view, qtbot)
    assert "only watches" in view.hint.text()
    user.choose("VZPK2", "ZUZ")
    assert [obstacle.why for obstacle in view.message.obstacles] == [Why.NO_CONTROL]

    gui.act(Order("ZUZ", "VZPK2"))
    qtbot.waitUntil(view.pane.isVisible, timeout=PATIENCE)
    user.type("asdf")
    user.press(Qt.Key.Key_Escape)
    assert not view.pane.typed.isVisible()
    assert view.pane.typed.text() == ""
    assert gui.abort().result == "done"

    assert gui.act(Order("MP", STATION)).result == "done"
    user.choose(STATION, "DP")
    user.choose("VZPK2", "UZ")
    assert read_symbol(user, "VZPK2", "signal") == {"stuj"}
    qtbot.waitUntil(lambda: "another desk" in gui.view.top.operator.text(), timeout=PATIENCE)


def test_control_is_taken_over_from_a_desk_that_has_gone(gui, open_desk, qtbot):
    view = open_desk(gui.backend.endpoint()).window.current
    user = input_to(view, qtbot)
    gui.desk.close()
    qtbot.waitUntil(lambda: "another desk" not in view.top.operator.text(), timeout=PATIENCE)
    user.choose(STATION, "DP")
    assert "This desk is in control" in view.top.operator.text()


def test_one_lost_station_leaves_the_other_working_in_its_own_window(open_desk, qtbot):
    still = {"virtual": True, "traffic": False}
    with BackendProcess("bukovina", **still) as kept, BackendProcess("lipova", **still) as lost:
        window = open_desk(kept.endpoint(), lost.endpoint()).window
        bukovina, lipova = window.views.values()
        user, _ = input_to(bukovina, qtbot), input_to(lipova, qtbot)
        window.tabs.float_view(bukovina)
        assert bukovina.window().windowTitle() == "Bukovina"

        lost.stop()
        qtbot.waitUntil(lambda: not lipova.feed.live, timeout=PATIENCE)
        assert is_magenta(lipova)
        assert [row.station for row in window.alarms.rows()] == ["Lipová"]
        user.click("L")
        user.click("1K")
        assert read_symbol(user, "L", "aspect") == {"proceed"}

        bukovina.window().close()
        titles = [window.tabs.tabText(index) for index in range(window.tabs.count())]
        assert titles == ["Bukovina", "Lipová – no link"]

        view = open_desk(lost.endpoint()).window.current
        qtbot.waitUntil(lambda: "Nobody answers" in view.hint.text(), timeout=PATIENCE)
        assert shows_colour(view.diagram, theme.NO_LINK)


def test_a_desk_without_control_stops_a_signal_and_closes_a_crossing(gui, open_desk, qtbot):
    assert gui.act(Order("VC", "L", "1K")).result == "done"
    view = open_desk(gui.backend.endpoint()).window.current
    user = input_to(view, qtbot)
    assert "STUJ and UZ work from here" in view.hint.text()
    assert read_symbol(user, "L", "aspect") == {"proceed"}
    user.choose("L", "STUJ")
    user.choose("VZPK2", "UZ")
    assert read_symbol(user, "L", "aspect") == {"stop"}
    assert read_symbol(user, "VZPK2", "signal") == {"stuj"}
    assert not view.feed.in_control
