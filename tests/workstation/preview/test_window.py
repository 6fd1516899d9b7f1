"""The preview, as an author uses it: by saving the file."""

import pytest
from click.testing import CliRunner
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication

from jop.cli.main import jop_command
from jop.loading import find_station
from jop.workstation.preview.draft import Draft
from jop.workstation.preview.window import PreviewWindow

PLAN = """format = 1
name = "Borek"
[sections]
A = { km = [1.0, 2.0], path = "1,4 10,4", line = "West" }
B = { km = [2.0, 2.4], path = "10,4 40,4" }
[signals]
L = { at = "10,4", direction = "L", type = "entry" }
"""
STRAY_SIGNAL = PLAN + 'X = { at = "20,9", direction = "L" }\n'


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "moje nádraží.toml"
    path.write_text(PLAN)
    return path


@pytest.fixture
def window(file, qtbot, quiet_desks):
    window = PreviewWindow(file)
    qtbot.addWidget(window)
    window.show()
    return window


def cells(window, row):
    return [window.findings.item(row, n).text() for n in range(window.findings.columnCount())]


def test_it_follows_an_editor_that_writes_and_one_that_replaces(window, file, qtbot):
    assert window.verdict.text() == "Borek may be started"
    file.write_text(PLAN.replace("Borek", "Dubno nad Labem"))
    qtbot.waitUntil(lambda: window.grid.diagram.name == "Dubno nad Labem")
    for name in ("Horka", "Lhota"):
        file.with_suffix(".new").write_text(PLAN.replace("Borek", name))
        file.with_suffix(".new").replace(file)
        qtbot.waitUntil(lambda name=name: window.grid.diagram.name == name)


@pytest.mark.parametrize("spoil", [lambda f: f.unlink(), lambda f: f.write_text("[[[")])
def test_a_spoilt_file_keeps_the_last_picture_as_outdated(window, file, qtbot, spoil):
    fresh = window.grid.grab().toImage()
    spoil(file)
    qtbot.waitUntil(lambda: "OUTDATED" in window.verdict.text())
    assert "L" in window.grid.diagram.shapes and cells(window, 0)[1] == "error"
    assert window.grid.grab().toImage() != fresh
    file.write_text(PLAN)
    qtbot.waitUntil(lambda: "may be started" in window.verdict.text())
    assert window.grid.grab().toImage() == fresh


def test_an_empty_file_is_a_beginning(file, qtbot, quiet_desks):
    file.write_text("")
    qtbot.addWidget(window := PreviewWindow(file))
    assert not window.grab().isNull()
    assert window.verdict.text().startswith("Nothing") and window.findings.rowCount()


def test_a_finding_has_its_line_and_place_and_is_pointed_at(window, file):
    file.write_text(STRAY_SIGNAL)
    window.reload()
    line, _, place, cause, fix = cells(window, 0)
    assert (line, place) == ("8", "20,9") and cause and fix
    before = window.grid.grab().toImage()
    window.findings.setCurrentCell(0, 0)
    assert window.grid.grab().toImage() != before
    assert window.grid.rect().contains(window.grid.pos_of((20, 9)))


def test_a_crossings_finding_lies_on_the_crossing(file):
    file.write_text(find_station("lipova").read_text("utf-8").replace("34.56", "1", 1), "utf-8")
    draft = Draft(file)
    draft.read()
    assert not draft.outdated
    assert draft.findings[0].place == draft.diagram.crossing("VZPK3A").road.box.centre


@pytest.mark.parametrize("place", ["x", "", "1,2 3", "99999,99999"])
def test_a_mistyped_place_is_listed(window, file, place):
    file.write_text(PLAN.replace('at = "10,4"', f'at = "{place}"'))
    window.reload()
    assert ["7", "error"] in [cells(window, n)[:2] for n in range(window.findings.rowCount())]
    assert window.grid.diagram.bounds.width < 100


def test_a_click_shows_and_copies_the_place(window, qtbot):
    near = window.grid.pos_of((25, 4)) + QPoint(2, 2)
    qtbot.mouseClick(window.grid, Qt.MouseButton.LeftButton, pos=near)
    assert window.coordinates.text() == '"25,4"  B'
    assert QApplication.clipboard().text() == "25,4"


def test_saving_keeps_the_part_in_view(window, file):
    window.grid.zoom_by(3)
    window.grid.point_at((38, 4))
    before = window.grid.pos_of((38, 4))
    file.write_text(PLAN.replace("West", "East"))
    window.reload()
    assert window.grid.pos_of((38, 4)) == before


def test_the_command_opens_the_window_in_czech(file, quiet_desks, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setattr("signal.signal", lambda *_: None)
    titles = []

    def look():
        titles.extend(w.windowTitle() for w in QApplication.topLevelWidgets() if w.isVisible())
        QApplication.exit()

    QTimer.singleShot(0, look)
    assert CliRunner().invoke(jop_command, ["preview", str(file)]).exit_code == 0
    assert "moje nádraží.toml – náhled JOP" in titles
