"""The window as a whole: its fit, its language, what it remembers, and what opens from it."""

from functools import partial

import pytest
from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QDialogButtonBox,
    QLineEdit,
    QMenu,
)
from tests.workstation.looking import PATIENCE

from jop.cli.exercises import new_catalogue
from jop.cli.script_command import save_script
from jop.protocol.actions import Order
from jop.protocol.record import Query
from jop.workstation.application import application
from jop.workstation.crossing.panel import EmergencyPanel
from jop.workstation.crossing.pedestrian import PedestrianView
from jop.workstation.feed import Feed
from jop.workstation.language import use_language
from jop.workstation.layout.shelf import Area, Claim, Dock
from jop.workstation.legend.window import Legend
from jop.workstation.theme import SHEET
from jop.workstation.window import Menu


def trigger(menu, text):
    menu.aboutToShow.emit()
    (action,) = (action for action in menu.actions() if action.text() == text)
    action.trigger()
    return action


@pytest.mark.parametrize("lang", ["cs", "en"])
def test_it_fits_a_small_laptop_and_its_controls_have_names(drive, lang):
    gui = drive("lipova", lang)
    window, view = gui.desk.window, gui.view
    assert view.diagram.scale.cell >= 7
    assert view.hint.heightForWidth(view.hint.width()) <= view.hint.height()
    for label in (view.top.operator, view.top.clock):
        assert label.sizeHint().width() <= label.width()
    gui.act(Order("PN", "L", "3K"))
    assert window.size() == QSize(1366, 768)
    for kind in (QAbstractButton, QAbstractItemView, QLineEdit):
        shown = [widget for widget in window.findChildren(kind) if widget.isVisible()]
        assert [widget for widget in shown if not widget.accessibleName()] == []


def test_the_desk_is_dark_also_when_its_executable_has_named_the_application(qapp, quiet_desks):
    qapp.setApplicationName("jop")
    qapp.setStyleSheet("")
    assert application().styleSheet() == SHEET


def test_language_zoom_and_size_are_remembered(gui, open_desk, qtbot):
    desk = open_desk(gui.backend.endpoint(), lang=None)
    qtbot.waitUntil(lambda: desk.feeds[0].live, timeout=PATIENCE)
    assert desk.window.current.top.notice.text() == "SIMULACE"
    assert desk.window.isMaximized()
    desk.window.showNormal()
    desk.window.resize(900, 600)
    trigger(desk.window.menus[Menu.VIEW], "Přiblížit")
    trigger(desk.window.menus[Menu.DESK], "English")
    assert desk.window.current.top.notice.text() == "SIMULATION"
    desk.window.close()
    assert not desk.is_open

    again = open_desk(gui.backend.endpoint(), lang=None)
    qtbot.waitUntil(lambda: again.feeds[0].live, timeout=PATIENCE)
    assert again.window.current.top.notice.text() == "SIMULATION"
    assert again.window.current.diagram.zoom == 1.25
    assert again.window.height() == 600


def test_an_extension_can_add_a_dock_that_reads_the_journal(gui):
    window, body = gui.desk.window, QLineEdit()
    claim = Claim(Area.BESIDE, rank=5, least=40, gives_way=True)
    window.add_optional_dock(Dock("journal", "Journal", body, claim), "Ctrl+K")
    assert not body.isVisible()
    trigger(window.menus[Menu.VIEW], "Journal")
    assert body.isVisible()

    gui.act(Order("UZ", "VZPK2"))
    pages = []
    gui.view.feed.query(Query(), pages.append, pytest.fail)
    gui.settle()
    assert "name='UZ'" in repr(pages[0].entries)


def test_the_menu_bar_opens_the_panel_the_pedestrians_view_and_the_legend(gui):
    window = gui.desk.window
    trigger(window.menus[Menu.STATION], "Emergency panel…")
    assert gui.view.findChild(EmergencyPanel).isVisible()
    trigger(window.menus[Menu.STATION].findChild(QMenu), "VZPK2")
    gui.input.push(gui.view.findChild(PedestrianView).transmitter)
    assert gui.read("VZPK2", "signal") == "volno"
    trigger(window.menus[Menu.HELP], "Legend of symbols and keys")
    legend = window.findChild(Legend)
    assert legend.isVisible()
    assert legend.width() < legend.screen().availableSize().width()


def test_qts_own_dialogs_speak_the_desks_language(quiet_desks):
    use_language("cs")
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert box.buttons()[0].text() == "Zrušit"


def test_a_desk_offers_exercises_and_saving_only_if_it_is_given_them(open_desk, tmp_path):
    def items(**supplied):
        menus = open_desk(Feed("nowhere"), **supplied).window.menus.values()
        return {action.text() for menu in menus for action in menu.actions()}

    bare = items()
    assert items(catalogue=new_catalogue("en")) - bare == {"Exercises…", "New shift…", "Resume…"}
    assert items(save_script=partial(save_script, tmp_path)) - bare == {"Replay, save as script…"}
