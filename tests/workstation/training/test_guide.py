"""The guide's hint, its ring and its buttons, worked by mouse."""

from PySide6.QtWidgets import QMessageBox
from tests.training.playing import bundled

from jop.protocol.actions import Order
from jop.workstation.interaction.modes import Gesture
from jop.workstation.training.watcher import AttemptWatcher


def test_the_ring_follows_each_click_and_a_mistake_stands_out(sit, monkeypatch):
    gui = sit(bundled("first-route"))
    guide, controller = gui.desk.window.findChild(AttemptWatcher).guide, gui.view.controller
    ringed = []
    monkeypatch.setattr(gui.view.diagram, "set_pointer", ringed.append)
    controller.handle(Gesture.PICK, "L")
    assert ringed[-1] == "1K"
    controller.cancel()
    assert ringed[-1] == "L"

    begin, step = guide.begin.geometry(), guide.hint.property("tone")
    gui.input.push(guide.begin)
    gui.wait(15_000)
    gui.act(Order("VC", "L", "2K"))
    assert guide.hint.text().startswith("✗ The route from L leads to track 2")
    assert guide.hint.property("tone") != step

    assert not guide.finish.geometry().intersects(begin)
    gui.input.push(guide.finish)
    question = guide.findChild(QMessageBox)
    assert "will be a fail" in question.text()
    question.defaultButton().click()
    gui.wait(1000)
    assert gui.view.feed.attempt.result is None
