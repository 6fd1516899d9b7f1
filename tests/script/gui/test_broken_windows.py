"""A GUI script fails on a window that a person could not read or work, and leaves a picture."""

import re
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from jop.cli.run_command import command
from jop.client import ScriptError
from jop.client.desk import DrivenDesk
from jop.errors import InputError
from jop.loading import find_station
from jop.script.gui.driver import GuiDriver
from jop.script.runner import MAX_SCREENSHOTS
from jop.workstation.crossing.panel import Counter, Lamp
from jop.workstation.diagram import painter
from jop.workstation.panes import confirmation

ROUTE_AND_ALARM = """station bukovina
expect L aspect stop
expect VZPK2 degraded none
VC L 1K
expect 1K lock train
"""
ASKED = "occupy 2aK\nPN Lc2 2aK"


@pytest.fixture
def desk(qapp):
    with closing(DrivenDesk(find_station("bukovina"), None, "en")) as desk:
        yield desk


def cover(widget, *, paints=True, takes_mouse=True):
    """Lays another widget over one, as a child of the same window."""
    window = widget.window()
    sheet = QWidget(window, objectName="sheet")
    sheet.setStyleSheet("background: black" if paints else "")
    sheet.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, not takes_mouse)
    sheet.setGeometry(QRect(widget.mapTo(window, QPoint()), widget.size()))
    sheet.show()
    return sheet


class Swallow(QObject):
    """Keeps events of some kinds from a widget."""

    def __init__(self, widget, *kinds):
        super().__init__(widget)
        self.kinds = kinds
        widget.installEventFilter(self)

    def eventFilter(self, _widget, event):
        return event.type() in self.kinds


def unpaint(widget):
    Swallow(widget, QEvent.Type.Paint)
    widget.window().update()


def fails(desk, script, cause):
    with pytest.raises(ScriptError, match=cause) as raised:
        desk.run(script)
    assert str(raised.value).startswith("<script>:")


@pytest.fixture
def run(qapp, tmp_path, monkeypatch):
    """Runs `jop run --gui` on a window that `harm` has been at."""

    def run(script, *options, harm=lambda driver: None):
        def start(driver, *args, init=GuiDriver.__init__, **options):
            init(driver, *args, **options)
            harm(driver)

        (file := tmp_path / "a.jop").write_text(script, "utf-8")
        with monkeypatch.context() as patch:
            patch.setattr(GuiDriver, "__init__", start)
            return CliRunner().invoke(command, ["--gui", str(file), *map(str, options)])

    return run


def test_the_script_passes_on_a_sound_window_and_leaves_no_picture(run, tmp_path, jop_home):
    assert run(ROUTE_AND_ALARM, "--junit", tmp_path / "report.xml").exit_code == 0
    assert [*tmp_path.rglob("*.png"), *jop_home.rglob("*.png")] == []


def test_a_blank_painter_fails_a_script(run, monkeypatch):
    monkeypatch.setattr(painter, "paint_batches", lambda *_: None)
    result = run(ROUTE_AND_ALARM)
    assert result.exit_code == 1
    assert "a.jop:2: `expect L aspect stop` failed: the diagram has no symbol" in result.stderr
    assert "a.jop:4: `VC L 1K` failed: L is not painted in the diagram" in result.stderr
    assert "a.jop:5" not in result.stderr


def test_a_hidden_alarm_list_fails_a_script(run):
    result = run(ROUTE_AND_ALARM, harm=lambda driver: driver.desk.window.alarms.hide())
    assert result.exit_code == 1
    assert "a.jop:3: `expect VZPK2 degraded none` failed: the alarm list is hidden" in result.stderr


@pytest.mark.parametrize("takes_mouse", [True, False])
def test_a_covered_diagram_fails_a_script(run, takes_mouse):
    result = run(ROUTE_AND_ALARM, harm=lambda it: cover(it.view.diagram, takes_mouse=takes_mouse))
    assert result.exit_code == 1
    assert re.findall(r'a.jop:(\d): .* the QWidget "sheet"', result.stderr) == ["2", "4"]


def test_the_report_names_a_picture_of_the_moment_and_spares_the_users_file(run, tmp_path):
    (mine := tmp_path / "out" / "a-line-3.png").parent.mkdir()
    mine.write_text("mine")
    script = "station bukovina\nVC L 1K\nexpect L aspect stop\nRC L\nwait 10s"
    result = run(script, "--junit", tmp_path / "out" / "report.xml")
    case = ElementTree.parse(tmp_path / "out" / "report.xml").find("testcase")
    (path,) = re.findall(r"\[\[ATTACHMENT\|(.*)]]", case.findtext("system-out"))
    assert Path(path) == mine.with_name("a-line-3-2.png") and mine.read_text() == "mine"
    assert path in result.stderr and path in case.findtext("failure")
    picture = QImage(path)
    assert picture.constBits().cast("I").tolist().count(0xFF00FF00) > 1000, "the route is gone"


def test_without_a_report_pictures_go_to_the_data_folder_and_are_few(run, jop_home):
    result = run("station bukovina\n" + "expect L aspect shunt\n" * (MAX_SCREENSHOTS + 2))
    assert result.stderr.count("found stop") == MAX_SCREENSHOTS + 2
    assert len(list((jop_home / "screenshots").iterdir())) == MAX_SCREENSHOTS


def test_a_picture_that_cannot_be_saved_leaves_the_failure_as_it_is(run, jop_home):
    (jop_home / "screenshots").touch()
    result = run("station bukovina\nexpect L aspect shunt")
    assert result.exit_code == 1 and "found stop (no screenshot: " in result.stderr


def test_each_call_of_the_desk_raises_script_error_with_a_picture(desk):
    desk.run(ASKED)
    with pytest.raises(InputError):
        desk.read("nowhere", "aspect")
    desk.desk.window.hide()
    for call in (
        lambda: desk.do("UZ VZPK2"),
        lambda: desk.read("interlocking", "mains-failed"),
        lambda: desk.read("pending", "conditions"),
        lambda: desk.run("show L aspect"),
        desk.confirm,
        desk.abort,
        desk.acknowledge,
    ):
        with pytest.raises(ScriptError, match="is hidden") as raised:
            call()
        (picture,) = raised.value.screenshots
        assert str(picture) in str(raised.value) and not QImage(picture).isNull()


def test_the_picture_of_a_wrong_line_of_stav_has_that_window_too(desk):
    with pytest.raises(ScriptError, match="found off") as raised:
        desk.run("expect VZPK2 info audible")
    width = QImage(raised.value.screenshots[0]).width()
    assert width == desk.desk.window.width() + desk.view.status.width()


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (QWidget.hide, "the diagram is hidden"),
        (lambda it: it.setEnabled(False), "the diagram is disabled"),
        (lambda it: it.setFixedSize(0, 0), "the diagram has no size"),
        (lambda it: cover(it, paints=False), 'the QWidget "sheet" takes it'),
        (lambda it: QDialog(it, modal=True).show(), "takes no input while a QDialog is open"),
        (lambda it: it.window().showMinimized(), "minimised"),
        (lambda it: Swallow(it, QEvent.Type.MouseButtonRelease), "menu of VZPK2 is hidden"),
    ],
)
def test_a_diagram_that_takes_no_clicks_is_no_refusal(desk, harm, cause):
    harm(desk.view.diagram)
    fails(desk, "UZ VZPK2\nexpect command result refused", cause)
    assert desk.view.feed.states["VZPK2"].signal == "none"


def test_what_lies_over_the_diagram_counts_only_if_it_hides_it(desk):
    diagram = desk.view.diagram
    cover(diagram, paints=False, takes_mouse=False)
    desk.run("VC L 1K\nexpect L aspect proceed")
    window = QWidget(diagram, Qt.WindowType.Tool | Qt.WindowType.FramelessWindowHint)
    window.setGeometry(QRect(diagram.mapToGlobal(QPoint()), diagram.size()))
    window.show()
    fails(desk, "expect L aspect proceed", "covered by a QWidget")


@pytest.mark.parametrize("stale", ["cache", "window"])
def test_a_stale_picture_gives_neither_the_old_value_nor_the_new(desk, monkeypatch, stale):
    desk.run("expect 1K occupancy free")
    if stale == "cache":
        monkeypatch.setattr(painter.Canvas, "damage", lambda *_: None)
    else:
        monkeypatch.setattr(desk.view.diagram, "update", lambda *_: None)
    desk.do("occupy 1K")
    for value in ("free", "occupied"):
        fails(desk, f"expect 1K occupancy {value}", "free, but the station has occupied")


def test_a_light_that_does_not_blink_is_not_the_calling_on_aspect(desk, monkeypatch):
    desk.run(f"{ASKED}\nconfirm\nexpect Lc2 aspect calling-on")
    monkeypatch.setattr(desk.view.diagram, "set_blink", lambda on: None)
    fails(desk, "expect Lc2 aspect calling-on", "shows Lc2 aspect shunt")


@pytest.mark.parametrize(
    "harm",
    [
        lambda table: cover(table.viewport(), takes_mouse=False),
        lambda table: (unpaint(table.viewport()), unpaint(table.horizontalHeader().viewport())),
        lambda table: table.setRowHidden(0, True),
        lambda table: table.setFixedHeight(0),
    ],
)
def test_an_alarm_list_that_cannot_be_read(desk, harm):
    desk.do("fail VZPK2 lamp A1")
    harm(desk.desk.window.alarms.table)
    for line in ("expect VZPK2 degraded unacknowledged", "expect VZPK2 fault none", "ack"):
        fails(desk, line, "the alarm list")


def test_long_lists_are_scrolled_by_the_wheel(desk):
    points = [each.id for each in desk.view.diagram.diagram.points]
    desk.run("\n".join(f"fail {each} detection" for each in points))
    desk.run("\n".join(f"expect {each} points-lost unacknowledged" for each in points))
    desk.run("expect VZPK2 fault none\nPN L\nexpect pending points-lost 1")
    alarms = desk.desk.window.alarms.table
    assert alarms.verticalScrollBar().value() > 0
    conditions = desk.view.pane.conditions.parentWidget().parentWidget()
    conditions.setFixedHeight(25)
    desk.run("expect pending command PN")
    assert conditions.verticalScrollBar().value() > 0
    Swallow(conditions.viewport(), QEvent.Type.Wheel)
    fails(desk, "confirm", "the list of unmet conditions is out of view")


@pytest.mark.parametrize(
    "harm",
    [
        QLabel.hide,
        unpaint,
        lambda label: cover(label, takes_mouse=False),
        lambda label: label.setStyleSheet("color: #101010"),
        lambda label: label.setFixedHeight(14),
    ],
)
def test_nothing_is_confirmed_against_a_list_that_cannot_be_seen(desk, harm):
    desk.run(f"{ASKED}\nexpect pending occupied 2aK")
    harm(desk.view.pane.conditions)
    for line in ("confirm", "expect pending occupied 2K unlisted"):
        fails(desk, line, "the list of unmet conditions")
    assert desk.view.feed.pending


def test_a_list_that_names_the_wrong_element(desk, monkeypatch):
    monkeypatch.setattr(confirmation, "obstacle_text", lambda *_: "Section 2K is occupied")
    fails(desk, f"{ASKED}\nconfirm", "but the station has: Section 2aK is occupied")


def test_keys_go_to_the_widget_that_has_the_keyboard(desk):
    desk.run(ASKED)
    desk.desk.window.alarms.table.setFocus()
    fails(desk, "confirm", "keys do not reach the station's view")


def test_the_message_line_the_menu_and_stav_must_be_painted(desk):
    unpaint(desk.view.message.verdict)
    fails(desk, "UZ VZPK2", 'the message line is blank where "DONE" should be painted')
    unpaint(desk.view.status.header)
    fails(desk, "expect VZPK2 info off", r"STAV\? is blank")
    unpaint(desk.view.controller.menu.items.viewport())
    fails(desk, "RC L\nexpect command result refused", "the menu of L is blank")


def test_the_panels_lamp_and_counter_are_read_from_their_pixels(desk, monkeypatch):
    paint = Counter.paintEvent

    def stuck(counter, event):
        value, counter.value = counter.value, 0
        paint(counter, event)
        counter.value = value

    monkeypatch.setattr(Counter, "paintEvent", stuck)
    monkeypatch.setattr(Lamp, "paintEvent", lambda *_: None)
    desk.run("expect VZPK2 panel-count 0\npanel VZPK2 open\npanel VZPK2 let-go")
    fails(desk, "expect VZPK2 panel-count 1", 'counter shows something else where "1"')
    fails(desk, "expect VZPK2 panel-lamp off", "panel-lamp as nothing that can be read")


def test_a_screenshot_makes_its_folder(desk, tmp_path):
    desk.screenshot(picture := tmp_path / "new" / "desk.png")
    assert picture.read_bytes().startswith(b"\x89PNG")
