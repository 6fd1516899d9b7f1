"""The train log, the calls, the fault book and the graph, on real backends with virtual time."""

import csv
import shutil
from pathlib import Path

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTabWidget

from jop.link.launch import BackendProcess
from jop.protocol.actions import Conduct, Fault, Order, SwitchSetter, WriteNote
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.messages import Advance, Skip
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, LogNote, LogRow, Stage, Task, calls_in
from jop.protocol.terms import MINUTE
from jop.workstation import theme
from jop.workstation.dispatching.call_form import station_time
from jop.workstation.dispatching.extension import DispatchingExtension
from jop.workstation.dispatching.log_pane import Page
from jop.workstation.dispatching.log_table import column_of
from jop.workstation.dispatching.places import shown_name
from jop.workstation.dispatching.speech import Speech
from jop.workstation.dispatching.wording import task_text
from jop.workstation.feed import Feed
from jop.workstation.sound.sounds import Sound

PATIENCE = 30_000
SHIFT = '--shift={"start": 21600000, "traffic": "busy", "seed": 3}'
CTRL = Qt.KeyboardModifier.ControlModifier


class Shift:
    """A desk at a morning shift."""

    def __init__(self, desk, backend, qtbot):
        self.desk, self.backend, self.feed, self._qtbot = desk, backend, desk.feeds[0], qtbot
        self.window, self.view = desk.window, desk.window.current
        self.window.showNormal()
        self.window.resize(1366, 768)
        self.window.activateWindow()
        papers = self.papers = self.window.findChild(DispatchingExtension)
        self.calls, self.log = papers.calls, papers.logs[self.feed]
        self.table = self.log.table
        self.settle()
        self.send(Conduct("begin"))

    def settle(self):
        self._qtbot.waitUntil(lambda: self.feed.live and not self.feed.busy, timeout=PATIENCE)
        QTest.qWait(1)

    def send(self, body):
        self.feed.send(body, lambda answer: None)
        self.settle()

    def press(self, key, held=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(self.window.windowHandle(), key, held)
        self.settle()

    def skip_to_a_call(self):
        while not (waiting := [call for call in calls_in(self.feed.papers) if call.answers]):
            assert self.feed.clock.now < 60 * MINUTE
            self.send(Advance(10_000) if self.feed.in_exam else Skip())
        return waiting[0]

    def texts(self, key):
        return [cell.text for cell in self.table.rows.cells(self.table.rows.line_of(key))]

    @property
    def said(self):
        return [call for call in calls_in(self.feed.papers) if call.outgoing]


@pytest.fixture
def begin(open_desk, qtbot):
    backends = []

    def start(*args, lang="en"):
        backends.append(BackendProcess("lipova", virtual=True, args=[SHIFT, *args]))
        return Shift(open_desk(backends[-1].endpoint(), lang=lang), backends[-1], qtbot)

    yield start
    for backend in backends:
        backend.stop()


def test_a_train_is_announced_held_sent_for_and_handed_over(begin):
    shift = begin()
    feed, table, place = shift.feed, shift.table, shift.view.diagram.geometry()
    chimes = []
    shift.desk.player._chiming.timeout.connect(lambda: chimes.append(True))
    call = shift.skip_to_a_call()
    assert chimes or Sound.CHIME in shift.desk.player.sounds
    assert not shift.desk.player.alarm_on
    assert call.train in shift.calls.waiting[feed, call.id].words.text()
    train = table.next_train
    assert f"track {train.booked_track}" in shift.log.next_train.text()
    assert shift.texts(train.id)[0].startswith("▶")
    assert any("NOW" in shift.texts(row.id) for row in rows(feed))

    shift.press(Qt.Key.Key_F3, Qt.KeyboardModifier.ShiftModifier)
    assert (shift.said[-1].phrase, shift.said[-1].train) == (Phrase.WAIT, call.train)
    assert not shift.calls.past[feed, call.id].buttons
    for _ in range(10):
        shift.press(Qt.Key.Key_F3 if shift.calls.waiting else Qt.Key.Key_F10)
        if shift.said[-1].phrase is Phrase.SEND:
            break
    assert shift.said[-1].train == call.train and shift.said[-1].phrase is Phrase.SEND

    shift.press(Qt.Key.Key_U, CTRL)
    assert shift.papers.automatic.isChecked() and shift.log.setter_button.text() == "Auto: ON"
    while not (coming := [row for row in rows(feed) if row.stage is Stage.APPROACHING]):
        shift.send(Advance(10_000))
    shift.send(Advance(3000))
    signals = {"Olšany": "L", "Javorná": "S", "Habrov": "HS"}
    shift.send(Order("STUJ", signals[coming[0].origin]))
    assert "the train is yours" in shift.texts(coming[0].id)[column_of("task")]
    assert shift.view.diagram.geometry() == place

    shift.send(Order("PN", "L3"))
    assert shift.view.pane.isVisible() and shift.calls.isVisible()
    assert shift.view.diagram.geometry() == place
    shift.press(Qt.Key.Key_Escape)
    assert table.isVisible() and shift.view.diagram.geometry() == place


def rows(feed):
    return [paper for paper in feed.papers.values() if isinstance(paper, LogRow)]


def test_the_log_follows_keeps_the_users_place_and_is_searched_saved_and_drawn(begin, tmp_path):
    shift = begin(lang="cs")
    feed, log, table = shift.feed, shift.log, shift.table
    shift.send(SwitchSetter(True))
    shift.send(Advance(30 * MINUTE))
    assert 0 < table.rowAt(0) <= table.rows.line_of(table.next_train.id) < table.rowAt(0) + 5

    shift.press(Qt.Key.Key_L, CTRL)
    assert table.hasFocus() and table.chosen == table.next_train
    for _ in range(12):
        shift.press(Qt.Key.Key_Up)
    chosen = table.chosen.id
    shift.press(Qt.Key.Key_D, CTRL)
    QTest.keyClicks(log.note, "<b>half")
    shift.send(Advance(15 * MINUTE))
    assert (table.chosen.id, table.rowAt(0), log.note.text()) == (chosen, 0, "<b>half")
    shift.press(Qt.Key.Key_Return)
    assert shift.view.diagram.hasFocus() and not log.note.text()
    log.present_button.click()
    assert table.rowAt(0) > 0

    shift.send(WriteNote("=Žlutá vesta"))
    shift.press(Qt.Key.Key_F, CTRL)
    QTest.keyClicks(log.search, "zluta")
    (found,) = (n for n in range(table.rows.rowCount()) if not table.isRowHidden(n))
    assert isinstance(table.rows.paper_at(found), LogNote) and table.columnSpan(found, 1) > 10
    shift.press(Qt.Key.Key_Escape)
    assert not table.isRowHidden(0)

    log.save_to("csv", str(tmp_path / "log.csv"))
    log.save_to("pdf", str(tmp_path / "log.pdf"))
    saved = list(
        csv.reader((tmp_path / "log.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    )
    assert len(saved) == 1 + table.rows.rowCount()
    assert any(cells[-1].startswith("'=Žlutá") for cells in saved)
    assert (tmp_path / "log.pdf").read_bytes().startswith(b"%PDF")
    log.save_to("csv", str(tmp_path / "none" / "log.csv"))
    assert "Uloženo" not in shift.view.message.text.text()

    assert log.graph is None
    shift.press(Qt.Key.Key_G, CTRL)
    places = log.graph.places
    assert places["Olšany"] < places["Lipová"] < places["Javorná"]
    assert any(row.actual for row in log.graph.rows) and any(row.forecast for row in log.graph.rows)

    shift.send(Fault("VZPK1", "info", True))
    shift.press(Qt.Key.Key_B, CTRL)
    assert log.tabs.tabText(Page.FAULTS).endswith("(1)")
    log.faults.report_button.click()
    shift.settle()
    assert log.faults.lasting[0].reported == feed.clock.now
    log.save_to("csv", str(tmp_path / "log.csv"))
    assert ";VZPK1;" in (tmp_path / "log.csv").read_text("utf-8-sig").splitlines()[-1]


def test_a_row_says_why_its_track_is_another_and_what_to_do_if_there_is_none(begin):
    shift = begin(lang="cs")
    feed, log = shift.feed, shift.log
    for track in ("4K", "5K"):
        shift.send(Order("VYL", track, text="práce"))
    texts = {row.number: shift.texts(row.id) for row in rows(feed)}
    assert texts["15404"][column_of("track")] == "5→1"
    assert "na kolej 1 (kolej 5: výluka)" in texts["15404"][column_of("task")]
    assert texts["64205"][column_of("task")] == (
        "Není kudy (kolej 4: výluka). Ukončete ji, nebo ať soused počká"
    )
    assert shown_name(feed, "B5A").startswith("úsek u ") and shown_name(feed, "LK") == "LK"
    call = Call(Phrase.SHUNT, Party.SHUNTER, train="1", element="6K", detail="LK – 4K")
    assert "kolej 6. Pojedeme: LK – kolej 4." in Speech("cs", print).words(feed, call)
    notes = [shift.texts(key)[1] for key, note in feed.papers.items() if isinstance(note, LogNote)]
    assert notes and not any("@" in text for text in notes)

    assert log.save_button.isVisible() and not log.more_button.isVisible()
    shift.window.resize(960, 700)
    shift.settle()
    assert log.next_train.width() >= log.next_train.sizeHint().width()
    log.more_button.click()
    next(it for it in log.menu.actions() if it.text() == log.note_button.text()).trigger()
    log.menu.close()
    shift.settle()
    assert log.note.isVisible()

    answers = []
    shift.send(Conduct("finish"))
    feed.send(Skip(), answers.append)
    shift.settle()
    assert answers[0].obstacles[0].why is Why.RUN_OVER


def test_a_row_and_the_bar_say_what_really_holds(begin):
    shift = begin()
    feed, table = shift.feed, shift.table
    task = Task(Duty.ENTRY, 0, Order("VC", "L", "3K"), "L", "3K")
    train = LogRow(
        id="x", number="7", at=0, origin="Olšany", booked_track="1", bound_for="3", task=task
    )
    train = replace(train, stage=Stage.APPROACHING, automatic=True, orders=("L", "P4127"))
    train = replace(train, handed_over=Obstacle(Why.NO_LINK))
    feed.papers_changed.emit([train], [])
    cells = table.rows.cells(table.rows.line_of("x"))
    when, what = cells[column_of("when")], cells[column_of("task")]
    assert (when.text, what.ground) == ("NOW", theme.YELLOW) and what.text.startswith("Set the")
    assert shift.texts("x")[column_of("orders")] == "Op V"
    assert "7 Olšany → track 3" in shift.log.next_train.text()
    assert "P4127 km" in task_text(feed, replace(task, duty=Duty.ORDER_OP, element="P4127"))


def test_an_exam_gives_no_hints_and_lets_the_trainee_be_wrong(begin, jop_home, qtbot, monkeypatch):
    (jop_home / "phrases.toml").write_text("format = [", "utf-8")
    # An examinee may not move virtual time on, so only the desk takes this shift for an exam.
    monkeypatch.setattr(Feed, "in_exam", True)
    shift = begin()
    feed, call = shift.feed, shift.skip_to_a_call()
    assert shift.calls.notice.isVisible() and "phrases.toml" in shift.calls.notice.text()
    assert shift.table.isColumnHidden(column_of("task"))
    helps = shift.log.setter_button, shift.papers.automatic, shift.papers.skip
    assert not any(each.isEnabled() for each in helps)
    assert {name.partition("/")[0] for _, name in shift.calls.waiting} == {"call"}

    shift.press(Qt.Key.Key_F3)
    form = shift.papers.forms[feed]
    assert form.isVisible() and not shift.said
    form.phrase.setCurrentText("Expected departure")
    QTest.keyClicks(form.train, call.train)
    form.line.setCurrentText("Olšany")
    assert not form.say_button.isEnabled()
    QTest.keyClicks(form.time, "9:15")
    words = form.wording.text()
    QTest.keyClick(form.time, Qt.Key.Key_Return)
    shift.settle()
    (said,) = shift.said
    assert said.mistaken and said.time == 195 * MINUTE
    assert shift.calls.past[feed, said.id].words.text() == words
    assert [station_time(feed, text) for text in ("5:00", "24:00", "x")] == [None] * 3

    shift.backend.stop()
    qtbot.waitUntil(lambda: not feed.live, timeout=PATIENCE)
    ink = shift.table.rows.index(1, 1).data(Qt.ItemDataRole.ForegroundRole)
    assert ink == QColor(theme.NO_LINK)
    assert not shift.calls.waiting[feed, call.id].buttons[0].isEnabled()


def test_the_last_releases_settings_open_with_the_log_and_closing_it_is_kept(begin, jop_home):
    shutil.copy(Path(__file__).parents[2] / "released" / "0.1" / "settings.json", jop_home)
    shift = begin()
    assert shift.table.viewport().height() > 100
    shift.press(Qt.Key.Key_F9)
    shift.desk.switch_language("cs")
    papers = shift.desk.window.findChild(DispatchingExtension)
    assert papers.calls.isVisible() and not papers.dock.isVisible()


def test_two_stations_share_the_calls_and_need_no_training(begin, open_desk):
    snapshot = replace(begin().feed.snapshot, training=None, backstage=None, simulated=False)
    offer = Call(Phrase.OFFER, Party.NEIGHBOUR, "call/1", line="Olšany", train="7", time=0)
    offer = replace(offer, answers=(Phrase.ACCEPT, Phrase.REFUSE))
    prudent = Task(Duty.ANSWER, 0, offer.answer(Phrase.REFUSE), train="7", id="task/answer")
    chore = Task(Duty.GIVE_LINE, 0, Order("UTS", "Habrov"), "Habrov", id="task/give")
    old, new = Feed("old"), Feed("new")
    window = open_desk(old, new).window
    old.load(replace(snapshot, papers=()))
    new.load(replace(snapshot, papers=(chore, offer, prudent)))
    papers = window.findChild(DispatchingExtension)
    assert "no train log" in papers.logs[old].next_train.text() and not papers.skip.isEnabled()
    first, second = papers.calls.waiting.values()
    assert [choice.text for choice in first.face.choices] == ["Accept", "Refuse"]
    assert "UTS" in second.words.text() and not second.buttons

    window.tabs.show_next()
    assert papers.logs[new].isVisible()
    assert first.buttons[0].text() == "Accept (F3)"

    said, log_tabs = [], papers.dock.findChild(QTabWidget).tabBar()
    papers.calls.chosen.connect(lambda feed, _say: said.append(feed))
    window.tabs.show_next()
    papers.calls.answer(0)
    assert not said and first.buttons[0].text() == "Accept"
    assert not log_tabs.isVisible()
    window.workspace.set_floating(papers.dock, True)
    assert log_tabs.isVisible()
    window.workspace.set_floating(papers.dock, False)
    assert not log_tabs.isVisible()
