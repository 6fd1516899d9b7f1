"""What a result teaches, in the real window: merits, the model answer and another try."""

from jop.cli.exercises import new_catalogue
from jop.protocol.actions import Conduct, Order
from jop.protocol.terms import MINUTE
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.load import exercise_files, find_exercise
from jop.workstation.training.watcher import AttemptWatcher
from jop.workstation.training.wording import reason_text


def test_a_mistake_is_tried_again_up_to_a_pass_and_the_next_exercise(work_chosen, qtbot):
    catalogue = new_catalogue("en")
    catalogue.chosen, catalogue.trainee = find_exercise("first-route"), "Eva <b>"
    gui = work_chosen(catalogue)
    feed, watcher = gui.view.feed, gui.desk.window.findChild(AttemptWatcher)
    assert gui.view.top.operator.text().startswith("Eva <b> (trainee)\n")
    gui.wait(25_000)
    gui.act(Order("VC", "L", "2K"))
    gui.wait(2 * MINUTE)
    gui.view.send(Conduct("finish"))
    gui.settle()

    result = watcher.result
    astray = Finding(0, Reason.WRONG_TRACK, Category.PROCEDURE, 5, "", "2K", "4701", detail="1K")
    assert reason_text(astray, "en", feed) == "Train 4701 was taken to track 2 instead of 1"
    result.tabs.setCurrentIndex(1)
    steps = result.model.steps
    qtbot.waitUntil(lambda: steps.count() > 0, timeout=30_000)
    assert steps.count() == 2 and steps.item(0).text() == "08:00:15  VC L → 1K"
    steps.setCurrentRow(1)
    assert result.model.replay.feed.trains["4701"].section == "1K"
    result.tabs.setCurrentIndex(0)
    assert result.retry_note.text().startswith("From 08:00:15")
    gui.input.push(result.retry)
    assert watcher.result is None and feed.clock.now == 15_000

    gui.act(Order("VC", "L", "1K"))
    gui.act(Order("VC", "L1", "1TK"))
    gui.wait(8 * MINUTE)
    result = watcher.result
    praise = [each.text() for each in result.merits]
    assert result.verdict.text() == "Passed, 100 of 100" and not result.findings.isVisible()
    assert praise[0].startswith("08:01:") and "Routes set, with no command refused: 2" in praise
    assert result.replay.graph.height() >= 150
    result.next_steps["Next exercise"].click()
    assert catalogue.chosen == list(exercise_files().values())[1] and not gui.desk.is_open


def test_no_exercise_follows_the_last():
    assert new_catalogue("en").following(list(exercise_files())[-1]) is None
