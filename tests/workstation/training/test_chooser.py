"""The list of exercises, and going from one exercise to the next."""

import os

import pytest

from jop.cli import desk as desk_command
from jop.cli.exercises import new_catalogue
from jop.link.launch import BackendProcess
from jop.protocol.training import Assessment
from jop.training.results import save_result
from jop.workstation import desk as desk_module
from jop.workstation.desk import Desk
from jop.workstation.settings import SettingsFile
from jop.workstation.training.chooser import ExerciseChooser
from jop.workstation.training.extension import TrainingExtension
from jop.workstation.training.remembered_name import remember_name, remembered_name
from jop.workstation.training.shift_dialog import ShiftDialog


def test_a_broken_exercise_hides_no_other_and_results_are_each_trainee_s(quiet_desks, jop_home):
    (jop_home / "exercises").mkdir(parents=True)
    (jop_home / "exercises" / "mine.toml").write_text("format = 1\nstation = [", "utf-8")
    save_result("Petr", Assessment("signal-delay", 0, 20, passed=False))
    save_result("Eva", Assessment("first-route", 0, 96, passed=True))
    chooser = ExerciseChooser(catalogue := new_catalogue("en"), "en")
    table = chooser.table
    assert (chooser.name.trainee, table.item(0, 3).text(), chooser.name.count()) == ("", "", 2)
    chooser.name.setCurrentIndex(0)
    table.selectRow(1)
    assert (chooser.name.currentText(), table.item(0, 3).text()) == ("Eva", "Passed, 96 of 100")
    assert (table.chosen, chooser.past.rowCount()) == (1, 0)
    chooser.name.setEditText("petr")
    assert (table.item(0, 3).text(), chooser.past.item(0, 3).text()) == ("", "Failed, 20 of 100")

    table.selectRow(table.rowCount() - 1)
    assert table.rowCount() > 13 and not chooser.start.isEnabled()
    assert "mine.toml" in chooser.briefing.text()
    table.selectRow(0)
    chooser.exam.click()
    chooser.start.click()
    assert (catalogue.chosen.stem, catalogue.trainee, catalogue.exam) == (
        "first-route",
        "petr",
        True,
    )
    assert ShiftDialog(new_catalogue("en")).name.trainee == "petr"


@pytest.mark.parametrize("text", ["", "[]", '{"name": 5}', '{"name": "a\\u0000"}'])
def test_a_remembered_name_that_cannot_be_used_is_no_name(jop_home, text):
    remember_name("Eva Černá")
    assert remembered_name() == "Eva Černá"
    (jop_home / "trainee.json").write_text(text, "utf-8")
    assert remembered_name() == ""


@pytest.mark.skipif(os.name != "posix", reason="looks for processes by signal 0")
def test_an_exercise_takes_the_station_s_place_and_leaves_nothing_running(
    quiet_desks, monkeypatch, qtbot
):
    pids, seen, begin = [], [], BackendProcess.__enter__

    def note(backend):
        pids.append(backend.pid)
        return begin(backend)

    def work(feeds, language, **supplied):
        """In place of the event loop: a user who starts an exercise, leaves it, and quits."""
        desk = Desk(feeds, language, SettingsFile(), **supplied)
        qtbot.waitUntil(lambda: feeds[0].live, timeout=30_000)
        seen.append(feeds[0].attempt and feeds[0].attempt.card.name)
        if len(seen) < 3:
            (training := desk.window.findChild(TrainingExtension)).open_chooser()
            (training.chooser.free if seen[-1] else training.chooser.start).click()
        else:
            desk.window.close()
        assert not desk.is_open

    monkeypatch.setattr(BackendProcess, "__enter__", note)
    monkeypatch.setattr(desk_module, "run_desk", work)
    monkeypatch.setattr(desk_command, "require_display", lambda: None)
    desk_command.open_desk("bukovina", "en")
    assert seen == [None, "first-route", None] and len(pids) == 3
    for pid in pids:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)
