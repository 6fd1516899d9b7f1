"""A shift in the real window: chosen, handed over, saved, resumed and summed up."""

from msgspec.structs import replace
from PySide6.QtCore import QPoint, QRect, QTime
from PySide6.QtWidgets import QMessageBox, QScrollArea

from jop.cli.exercises import new_catalogue
from jop.protocol.actions import Fault, Order, WriteNote
from jop.protocol.shifts import Faults, Shift, Traffic
from jop.protocol.terms import HOUR, MINUTE
from jop.protocol.training import Category, Finding, Reason
from jop.workstation.language import use_language
from jop.workstation.training.chooser import ExerciseChooser
from jop.workstation.training.extension import TrainingExtension
from jop.workstation.training.resume_dialog import ResumeDialog
from jop.workstation.training.shift_dialog import ShiftDialog
from jop.workstation.training.wording import reason_text


def agree(parent):
    box = parent.findChild(QMessageBox)
    next(each for each in box.buttons() if each is not box.defaultButton()).click()


def parts_of(gui):
    training = gui.desk.window.findChild(TrainingExtension)
    return training, training.watchers[gui.view.feed], training.shift_menu


def test_the_list_of_exercises_leads_to_a_shift(quiet_desks):
    chooser = ExerciseChooser(catalogue := new_catalogue("en"), "en")
    chooser.name.setEditText("Eva")
    chooser.new_shift.click()
    dialog = chooser.findChild(ShiftDialog)
    assert not dialog.begins.isEnabled() and not dialog.remark.text()
    dialog.now.click()
    dialog.begins.setTime(QTime(5, 30))
    dialog.length.setValue(90)
    dialog.traffic.setCurrentText("Busy")
    dialog.faults.setCurrentText("Many faults")
    dialog.seed.setValue(7)
    dialog.start.click()
    assert chooser.result() == chooser.DialogCode.Accepted
    assert (catalogue.chosen.stem, catalogue.trainee) == ("lipova", "Eva")
    assert catalogue.shift == Shift(330 * MINUTE, 90 * MINUTE, Traffic.BUSY, Faults.MANY, 7)


def test_a_shift_is_handed_over_saved_resumed_and_summed_up(work_chosen, tmp_path, qtbot):
    dialog = ShiftDialog(catalogue := new_catalogue("en"))
    dialog.name.setEditText("Eva <b>")
    dialog.start.click()
    assert catalogue.shift.opening
    catalogue.shift = Shift(6 * HOUR, HOUR, opening=True)
    gui = work_chosen(catalogue)
    (training, watcher, menu), diagram = parts_of(gui), gui.view.diagram
    handover = watcher.handover
    place = QRect(diagram.mapTo(gui.desk.window, QPoint()), diagram.size())
    assert handover.isVisible() and watcher.guide is None
    assert handover.mapTo(gui.desk.window, QPoint()).x() > place.right()
    assert not handover.findChild(QScrollArea).verticalScrollBar().isVisible()
    gui.view.send(WriteNote("Taken over"))
    assert not handover.isVisible()
    menu.handover.trigger()
    assert handover.title.text() == "Handover: Lipová, shift 06:00–07:00"
    assert "Os 15404 Habrov → track 5 → Habrov" in handover.coming.text()
    gui.act(Order("VYL", "8K", text="<b>Tamping"))
    assert not handover.isVisible() and diagram.size() == place.size()
    gui.act(Fault("L", "lamp", True))
    gui.wait(5 * MINUTE)
    assert menu.standing.text() == "Shift 06:00–07:00 · 55:00 left"
    gui.desk.switch_palette("standard")
    gui.view = gui.desk.window.current
    training, watcher, menu = parts_of(gui)
    assert watcher.handover is None
    menu.save.trigger()
    gui.settle()
    assert "Saved." in gui.view.message.text.text()
    training.open_saves()
    assert training.chooser.table.item(0, 4).text() == "5:00 of 1:00:00"
    training.chooser.start.click()
    assert not gui.desk.is_open
    gui.close()

    gui = work_chosen(catalogue)
    training, watcher, menu = parts_of(gui)
    handover = watcher.handover
    assert "15404" in handover.here.text() and menu.go_on.isVisible()
    in_force = handover.in_force.text().splitlines()[1:]
    assert in_force == ["L: fault of the lamp (not yet reported)", "8K: possession, <b>Tamping"]
    assert handover.take_over.text() == "Continue"
    gui.input.push(handover.take_over)
    assert gui.view.feed.attempt.begun and not handover.isVisible()
    speeds = gui.view.top.speed_buttons.speeds
    gui.input.push(speeds[60])
    assert speeds[60].property("tone") == "chosen"
    gui.act(Fault("S", "lamp", True))
    assert [each.property("tone") for each in (speeds[1], speeds[60])] == ["chosen", ""]
    gui.wait(15 * MINUTE)
    menu.end.trigger()
    agree(gui.desk.window)
    gui.settle()
    qtbot.waitUntil(lambda: watcher.result is not None, timeout=30_000)
    summary = watcher.result.summary
    assert list(summary) == ["Punctuality", "Incidents", "Time of Stůj", "Pedestrians"]
    assert "5 min late: 0 of " in summary["Punctuality"].text()
    assert not menu.save.isEnabled() and menu.summary.isVisible()
    replay = watcher.result.replay
    qtbot.waitUntil(lambda: replay.recent.complete)
    replay.go_to(MINUTE)
    assert replay.notice.isVisible() and "06:01:00 cannot be shown" in replay.notice.text()
    replay.go_to(10 * MINUTE)
    assert not replay.notice.isVisible()
    watcher.result.save_to(str(tmp_path / "shift.pdf"))
    assert (tmp_path / "shift.pdf").read_bytes().startswith(b"%PDF")
    watcher.result.next_steps["New shift…"].click()
    assert training.chooser.past.item(0, 2).text() == "20:00"
    training.chooser.reject()
    gui.settle()  # The PDF and the dialog have kept the desk from its link, which may have lapsed.
    gui.settle()

    result = watcher.result
    assert not result.retry.isEnabled() and "that far" in result.retry_note.text()
    result.findings.setCurrentRow(gui.view.feed.attempt.retries.index(5 * MINUTE))
    result.retry.click()
    gui.settle()
    assert gui.view.feed.clock.now == 5 * MINUTE and watcher.result is None
    assert handover.isVisible() and handover.take_over.text() == "Continue"


def test_a_long_time_reads_in_minutes(quiet_desks):
    finding = Finding(0, Reason.TRAIN_DELAYED, Category.GOAL, 1, "", train="7", seconds=3263)
    assert reason_text(finding, "en").endswith("for 54 min")
    use_language("cs")
    assert reason_text(replace(finding, seconds=531), "cs") == "Vlak 7 byl zdržen o 9 min"
    assert reason_text(replace(finding, seconds=90), "cs") == "Vlak 7 byl zdržen o 90 s"


def test_a_broken_save_tells_why_and_can_be_deleted(quiet_desks, jop_home):
    (jop_home / "saves").mkdir(parents=True)
    (file := jop_home / "saves" / "cut.jopsave").write_text('{"format": 1', "utf-8")
    dialog = ResumeDialog(new_catalogue("en"), "en")
    assert "is not a saved shift" in dialog.problem.text() and not dialog.start.isEnabled()
    dialog.delete.click()
    assert file.exists()
    agree(dialog)
    assert not file.exists() and dialog.problem.text() == "Nothing has been saved yet."
