"""Exercises played through the real window, up to their results."""

import shutil
import subprocess

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from tests.training.playing import Recorded
from tests.workstation.looking import menu_items
from tests.workstation.training.test_shift import agree

from jop.protocol.actions import SIMULATION, Acknowledge, Conduct, Confirm, Order
from jop.protocol.inputs import Submit
from jop.protocol.messages import Advance
from jop.protocol.states import train_id
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.load import find_exercise, load_exercise
from jop.training.exercises.play import Player
from jop.training.results import past_results
from jop.workstation.interaction.modes import Gesture
from jop.workstation.training.extension import TrainingExtension
from jop.workstation.training.watcher import AttemptWatcher
from jop.workstation.training.wording import clause_text


def exercise_named(name):
    return load_exercise(find_exercise(name))


def model_answer(exercise):
    """What the operator does, each with its time."""
    run = Recorded(exercise)
    Player(run, run.feed, print).play(exercise.solution)
    given = ((step.at, step.input) for step in run.steps if isinstance(step.input, Submit))
    return [(at, each.action) for at, each in given if each.operator != SIMULATION]


@pytest.mark.parametrize("name", ["nup", "interlocking-failure"])
def test_the_model_answer_passes_with_mouse_and_keys(sit, name):
    gui = sit(exercise := exercise_named(name))
    feed, watcher = gui.view.feed, gui.desk.window.findChild(AttemptWatcher)
    for at, action in model_answer(exercise):
        gui.wait(at - feed.clock.now)
        match action:
            case Confirm():
                gui.confirm()
            case Acknowledge():
                gui.acknowledge()
            case _:
                gui.act(action)
    while watcher.result is None and feed.clock.now < exercise.card.duration:
        gui.wait(10_000)
    assert watcher.result.isVisible() and watcher.result.verdict.text() == "Passed, 100 of 100"
    assert [(each.trainee, each.assessment.score) for each in past_results()] == [("Eva <b>", 100)]


def test_the_guide_leads_to_a_result_whose_lost_points_can_be_seen(sit, qtbot, tmp_path):
    gui = sit(exercise_named("first-route"))
    watcher = gui.desk.window.findChild(AttemptWatcher)
    guide = watcher.guide
    assert "signal L," in guide.hint.text() and "Stopping train 4701" in guide.briefing.text()
    gui.input.push(guide.begin)
    gui.wait(15_000)
    assert guide.latest.text() == "08:00:10  Adamov: Train 4701 has left."
    assert "9:45 left" in guide.time.text()
    gui.act(Order("VC", "L", "1K"))
    gui.act(Order("VC", "L", "2K"))
    gui.wait(100_000)
    assert "signal L1," in guide.hint.text() and guide.goals.text().startswith("✓")
    gui.input.push(guide.finish)
    assert watcher.result is None
    agree(guide)
    qtbot.waitUntil(lambda: watcher.result is not None, timeout=30_000)

    result = watcher.result
    qtbot.waitUntil(result.save.isEnabled, timeout=30_000)
    assert result.replay.time == 15_000
    assert result.failure.text() == "Every goal must be reached to pass."
    first = result.findings.item(0)
    assert first.text() == "08:00:15  −2  Procedure\nVC at L was refused [JOP practice]"
    place = result.findings.visualItemRect(result.findings.item(1)).center()
    QTest.mouseClick(result.findings.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert result.replay.time == 115_000

    result.save_to(str(tmp_path / "missing" / "a.pdf"))
    assert "cannot be written" in result.remark.text()
    result.save_to(str(pdf := tmp_path / "výsledek.pdf"))
    assert pdf.read_bytes().startswith(b"%PDF")
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], encoding="utf-8")
        assert all(each in text for each in ("Eva <b>", "Failed, 68 of 100", "VC at L was refused"))


def test_a_clause_is_cited_by_its_document_s_public_name(quiet_desks):
    def cited(clause):
        return clause_text(Finding(0, Reason.PITFALL, Category.SAFETY, 40, clause))

    assert cited("LET 4, 7") == "letter 24 110/2014-O14, item 4, 7"
    assert cited("TS 3.6") == "TS 1/2018-Z, clause 3.6"
    assert cited("TS 3/2007-Z") == "TS 3/2007-Z"


def test_an_exam_has_messages_and_written_orders_but_no_help(room, open_desk, qtbot):
    room.start(args=["--exercise", "first-route", "--exam"])
    window = open_desk(room.endpoint).window
    view, watcher = window.current, window.findChild(AttemptWatcher)
    qtbot.waitUntil(lambda: view.feed.in_control, timeout=30_000)
    teacher = room.desk("Marie", "instructor")
    teacher.ask(Advance(120_000))
    qtbot.waitUntil(lambda: view.feed.live and "4701" in view.feed.trains, timeout=30_000)
    assert "Train 4701 has left" in watcher.guide.latest.text()
    assert not watcher.guide.hint.isVisible()
    assert not window.findChild(TrainingExtension).instruct.isEnabled()
    section = view.feed.trains["4701"].section
    view.controller.handle(Gesture.MENU, section)
    assert not any("order" in text for text in menu_items(view))
    view.give(Order("V", "L", text="4701"))
    qtbot.waitUntil(lambda: view.feed.confirming, timeout=30_000)
    view.controller.cancel()
    QTest.keyClicks(view, "asdf")
    QTest.keyClick(view, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: view.message.verdict.text() == "DONE", timeout=30_000)
    teacher.ask(Advance(60_000))
    assert teacher.states[train_id("4701")].section != section
    teacher.ask(Conduct("finish"))
    qtbot.waitUntil(lambda: watcher.result is not None, timeout=30_000)
