"""The guide's hint, its ring and its buttons, worked by mouse."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox
from tests.training.playing import bundled

from jop.protocol.actions import Order
from jop.workstation.dispatching.extension import DispatchingExtension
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
    controller.handle(Gesture.PICK, "S")
    assert ringed[-1] == "" and "VC from S. Press Esc" in guide.hint.text()
    controller.cancel()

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


def test_the_ring_does_not_lead_on_from_another_command(sit, monkeypatch):
    gui = sit(bundled("calling-on"))
    guide, controller = gui.desk.window.findChild(AttemptWatcher).guide, gui.view.controller
    while gui.view.feed.attempt.hint.command != "PN":
        assert gui.view.feed.clock.now < 120_000
        gui.wait(10_000)
        gui.input.press(Qt.Key.Key_F5)
        gui.input.press(Qt.Key.Key_F3)
    ringed = []
    monkeypatch.setattr(gui.view.diagram, "set_pointer", ringed.append)
    controller.handle(Gesture.PICK, "L4")
    assert ringed[-1] == "" and "Press Esc" in guide.hint.text()
    controller.cancel()
    assert ringed[-1] == "L4" and "Esc" not in guide.hint.text()


def test_the_key_that_a_hint_names_makes_its_call(sit):
    gui = sit(bundled("offer"))
    guide, feed = gui.desk.window.findChild(AttemptWatcher).guide, gui.view.feed
    gui.wait(150_000)
    gui.input.press(Qt.Key.Key_F5)
    calls = gui.desk.window.findChild(DispatchingExtension).calls
    assert len(calls.waiting) > 1 and guide.hint.property("tone") == "notice"
    said = []
    calls.chosen.connect(lambda _feed, say: said.append(say))
    for _ in range(2):
        hint = feed.attempt.hint
        calls.answer(int("Shift+F3" in hint.text.en))
        gui.settle()
        assert hint.call.covers(said.pop())
