"""The diagram holds still, and the docks share what is left."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDockWidget, QMainWindow, QMenu, QScrollArea, QSplitter, QWidget

from jop.protocol.actions import AddTrain, Fault, Occupy, Order
from jop.protocol.terms import MINUTE, STATION, Direction, Result
from jop.script.gui import reading, screen
from jop.workstation.dispatching.extension import DispatchingExtension
from jop.workstation.feed import Feed
from jop.workstation.layout.shelf import GAP, Area, Claim, Dock, share
from jop.workstation.settings import SettingsFile
from jop.workstation.window import Menu

SMALL, LARGE, DOUBLED = (1366, 705), (1920, 1020), (960, 500)
"""Maximised windows at 1366×768, at 1920×1080, and there at 200%."""


def picture_place(gui):
    """Where the diagram and the things on it are, after checking that nothing covers it."""
    gui.settle()
    diagram = gui.view.diagram
    screen.require_in_sight(diagram, diagram.rect(), "the diagram")
    return QRect(diagram.mapToGlobal(QPoint()), diagram.size()), diagram.scale


def choose(window, *texts):
    menu = window.menus[Menu.VIEW]
    for text in texts:
        menu.aboutToShow.emit()
        action = next(each for each in menu.actions() if each.text() == text)
        menu = action.menu() if isinstance(action.menu(), QMenu) else action.trigger()


@pytest.mark.parametrize(("size", "language"), [(SMALL, "cs"), (LARGE, "en"), (DOUBLED, "cs")])
def test_no_command_alarm_call_or_change_of_the_stack_moves_the_diagram(drive, size, language):
    gui = drive("lipova", language)
    window, feed = gui.desk.window, gui.view.feed
    window.resize(*size)
    before = picture_place(gui)
    calls = window.findChild(DispatchingExtension).calls

    def send(*bodies):
        for body in bodies:
            gui.view.give(body) if isinstance(body, Order) else gui.view.send(body)
            assert picture_place(gui) == before, body

    send(AddTrain("5407", "OTK", Direction.L), Order("VC", "S", "4K"), Order("VC", "L", "4K"))
    assert reading.read_answer(gui.view).result is Result.REFUSED
    send(Order("VZ", STATION), *[Order("VC", "S", track) for track in ("1K", "2K", "3K")])
    assert gui.view.stack.isVisible()
    send(Order("PV", STATION), Order("ZZ", STATION), Order("STIT", "1K", text="A note. " * 20))
    send(*[Order("UZ", each.id) for each in feed.diagram.crossings], Order("RC", "S"))
    gui.wait(6 * MINUTE)
    assert calls.waiting and window.alarms.rows() and picture_place(gui) == before
    send(*[Occupy(each.id, True) for each in feed.diagram.sections], Order("PN", "L", "3K"))
    assert len(feed.pending.conditions) > 4
    reading.require_pending(gui.view)
    reading.require_alarm_list(window.alarms)
    gui.view.message.remark("A long refusal. " * 80)
    assert picture_place(gui) == before
    gui.confirm()
    send(Fault(STATION, "interlocking", True))
    for dock in ("timeline", "train log"):
        for _ in range(2):
            choose(window, window.workspace.docks[dock].title)
            assert picture_place(gui) == before

    # And each other command that a menu offers, whatever becomes of it.
    send(Fault(STATION, "interlocking", False))
    offered = {o.name: o for state in feed.states.values() for o in getattr(state, "menu", ())}
    send(*(order for name, order in offered.items() if name != "MP"), Order("MP", STATION))
    assert len(offered) > 12


def test_room_goes_to_what_there_is_to_read(gui):
    window = gui.desk.window
    window.resize(*SMALL)
    gui.settle()
    docks = window.workspace.docks
    log, alarms, calm = docks["train log"], docks["alarms"], docks["train log"].height()
    assert alarms.height() <= 32 and calm >= 160
    for signal in ("L", "S", "L1", "S1", "S2"):
        gui.act(Fault(signal, "lamp", True))
    assert alarms.height() > 60 and 105 <= log.height() < calm

    gui.act(Order("UZ", "VZPK2"))
    gui.act(Order("ZUZ", "VZPK2"))
    assert gui.view.pane.isVisible() and alarms.isVisible() and not log.isVisible()
    gui.view.pane.findChild(QScrollArea).setFocus()
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_Escape)
    gui.settle()
    assert log.isVisible() and window.focusWidget() is gui.view.diagram


def test_a_large_screen_shows_the_log_under_a_confirmation_which_gets_the_keys(gui):
    window = gui.desk.window
    window.resize(*LARGE)
    gui.act(Order("UZ", "VZPK2"))
    window.findChild(DispatchingExtension).logs[gui.view.feed].begin_search()
    gui.view.give(Order("ZUZ", "VZPK2"))
    gui.settle()
    assert window.workspace.docks["train log"].isVisible()
    assert gui.confirm().result is Result.DONE


def test_each_dock_can_have_its_own_window_and_keeps_it(gui):
    window = gui.desk.window
    small, _ = picture_place(gui)
    names = "alarms", "confirmation", "calls", "train log"
    for name in names:
        choose(window, "In its own window", window.workspace.docks[name].title)
    assert picture_place(gui)[0] == small
    for place, name in enumerate(names):
        window.workspace.docks[name].window().move(2000, 400 * place)
    window.activateWindow()
    large = picture_place(gui)
    assert large[0].width() > small.width() and large[0].height() > small.height()
    gui.act(Order("UZ", "VZPK2"))
    gui.act(Order("ZUZ", "VZPK2"))
    assert gui.view.pane.window() is not window and picture_place(gui) == large
    assert gui.confirm().result is Result.DONE

    window.alarms.window().showMinimized()
    gui.act(Fault("L", "lamp", True))
    assert not window.alarms.window().isMinimized()
    window.workspace.docks["calls"].window().close()
    gui.desk.switch_language("cs")
    workspace = gui.desk.window.workspace
    assert {dock.name for dock in workspace.floating} == {*names} - {"calls"}
    workspace.reset()
    assert not workspace.floating and gui.desk.window.alarms.isVisible()


def test_a_dragged_edge_stays_where_it_was_left(open_desk):
    desk = open_desk(Feed("nothing"))
    desk.window.showNormal()
    desk.window.resize(*SMALL)
    QTest.qWait(1)
    shelf = desk.window.workspace.shelves[Area.BELOW]
    before, splitter = shelf.height(), shelf.parentWidget()
    assert isinstance(splitter, QSplitter)
    handle, left = splitter.handle(1), Qt.MouseButton.LeftButton
    QTest.mousePress(handle, left, pos=QPoint(9, 1))
    QTest.mouseMove(handle, QPoint(9, -59))
    QTest.mouseRelease(handle, left, pos=QPoint(9, 1))
    assert shelf.height() == before + 60
    desk.switch_language("cs")
    desk.window.resize(*SMALL)
    QTest.qWait(1)
    assert desk.window.workspace.shelves[Area.BELOW].height() == before + 60


def test_the_docks_of_an_earlier_release_are_carried_over(open_desk):
    old = QMainWindow()
    for name in ("timeline", "timetable"):
        dock = QDockWidget(old, objectName=name)
        old.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
    old.show()
    dock.setFloating(True)
    dock.setGeometry(50, 60, 500, 300)
    file = SettingsFile()
    file.values.docks = bytes(old.saveState().data())
    file.save()
    old.close()
    workspace = open_desk(Feed("nothing")).window.workspace
    assert workspace.docks["timeline"].isVisible()
    assert workspace.floating[workspace.docks["train log"]].width() == 500


CLAIMS = st.builds(
    Claim,
    st.just(Area.BELOW),
    st.just(0),
    least=st.integers(20, 90),
    most=st.floats(0, 1),
    weight=st.integers(0, 3),
    gives_way=st.booleans(),
)


@seed(0)
@settings(database=None, deadline=None)
@given(
    st.integers(370, 900), st.lists(st.tuples(CLAIMS, st.integers(0, 999)), min_size=1, max_size=4)
)
def test_a_shelf_wastes_no_room_and_no_dock_is_too_low_to_read(room, asked):
    heights = share(room, asked)
    spare = room + GAP - sum(height + GAP for height in heights if height)
    shown = [(each, height) for each, height in zip(asked, heights, strict=True) if height]
    if any(claim.weight for (claim, _), _ in shown):
        assert spare == 0
    assert spare == 0 or (spare > 0 and all(height >= content for (_, content), height in shown))
    for (claim, _), height in zip(asked, heights, strict=True):
        assert height >= claim.least or (height == 0 and claim.gives_way)


def test_a_low_window_keeps_the_confirmation_s_parts_whole(gui):
    pane = gui.view.pane
    gui.desk.window.resize(960, 520)
    for section in ("LK", "V1", "2K"):
        gui.act(Occupy(section, True))
    gui.act(Order("PN", "L", "2K"))
    assert "Points 1 are not at minus" in pane.conditions.text()
    assert pane.element.height() >= pane.element.fontMetrics().height()
    assert not pane.time.geometry().intersects(pane.findChild(QScrollArea).geometry())


def test_the_calls_that_wait_get_their_room_beside_another_dock(gui):
    workspace = gui.desk.window.workspace
    claim = Claim(Area.BESIDE, rank=0, least=40, weight=99)
    workspace.add(Dock("other", "Other", QWidget(), claim))
    gui.settle()
    calm = workspace.docks["calls"].height()
    for signal in ("L", "S", "L1"):
        gui.act(Fault(signal, "lamp", True))
    gui.wait(MINUTE)
    assert workspace.docks["calls"].height() > calm + 30
