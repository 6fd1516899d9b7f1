"""The instructor's page for a box, an obstacle and a key, on a real backend."""

from PySide6.QtWidgets import QPushButton
from tests.script.harness import STATIONS

from jop.workstation.training.extension import TrainingExtension
from jop.workstation.training.lineside_page import LinesidePage


def instructor_of(gui):
    training = gui.desk.window.findChild(TrainingExtension)
    training.instruct.trigger()
    return training.instructors[gui.view.feed]


def test_the_instructor_works_the_box_the_obstacle_and_the_key(drive):
    gui = drive(str(STATIONS / "olsany.toml"))
    desk = instructor_of(gui)
    desk.tabs.setCurrentWidget(page := desk.findChild(LinesidePage))
    buttons = {each.text(): each for each in page.findChildren(QPushButton)}
    for text in ("Test", "Leave one", "Take it"):
        gui.settle()
        gui.input.push(buttons[text])
    states = gui.view.feed.states
    assert (states["VZPK"].box, states["VZPK"].area) == ("testing", "occupied")
    assert states["LK"].key == "out"


def test_a_station_with_none_of_them_has_no_such_page(gui):
    assert instructor_of(gui).findChild(LinesidePage) is None
