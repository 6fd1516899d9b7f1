import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

from jop.cli.replay_command import open_replay
from jop.journal.history import History
from jop.protocol.actions import Order
from jop.protocol.events import Step
from jop.protocol.record import Notice, NoticeKind
from jop.protocol.states import PENDING, AlarmState
from jop.protocol.training import TrainPath
from jop.wording.events import notice_text
from jop.workstation.debrief.timeline import COMMANDS, MARKS, ROUTES
from jop.workstation.language import use_language


@pytest.fixture
def window(quiet_desks, qtbot, reader):
    use_language("cs")
    opened = open_replay(reader)
    qtbot.addWidget(opened)
    with qtbot.waitActive(opened):
        opened.show()
    return opened


def told(timeline, time, lane, depth=0.5):
    return timeline.describe(time, timeline.lanes[lane][0] + depth)


def texts(listing):
    return [row.cells.text for row in listing.results.rows]


def test_the_mouse_and_the_keys_put_the_diagram_at_a_moment(window, qtbot, recording):
    replay = window.replay
    place = replay.timeline.point_of(100_000, 0.5).toPoint()
    qtbot.mouseClick(replay.timeline, Qt.MouseButton.LeftButton, pos=place)
    assert replay.time == pytest.approx(100_000, abs=2000)
    replay.go_to(10_000)
    closed = replay.view.diagram.look_of(recording.crossing)
    qtbot.keyClick(replay.timeline, Qt.Key.Key_Left)
    assert replay.view.top.clock.text() == "02.03.2026 07:00:09"
    assert replay.view.diagram.look_of(recording.crossing) != closed
    qtbot.keyClick(replay.timeline, Qt.Key.Key_Right, Qt.KeyboardModifier.ControlModifier)
    assert replay.view.diagram.look_of(recording.crossing) == closed


def test_it_is_marked_and_takes_no_commands(window, recording):
    view, answers = window.replay.view, []
    view.feed.send(Order("UZ", recording.crossing), answers.append)
    assert (view.top.notice.text(), view.feed.commandable) == ("ZÁZNAM", False)
    assert answers[0].result == "refused"


def test_playing_stops_at_the_end(window, qtbot):
    replay = window.replay
    replay.go_to(419_000)
    replay.playback.speed_buttons.run_at(60)
    qtbot.waitUntil(lambda: not replay.playback.playing)
    assert replay.time == 420_000


def test_each_mark_says_what_it_is(window, recording):
    replay, timeline = window.replay, window.replay.timeline
    replay.set_marks([(50_000, "<b>late</b>")])
    assert "Uzavřeno povelem UZ" in told(timeline, 100_000, recording.crossing)
    assert "07:05:10" in told(timeline, 310_000, recording.crossing)
    assert "L→1K" in told(timeline, 30_000, ROUTES)
    assert "Dokumentovaný povel č. 1" in told(timeline, 400_000, COMMANDS)
    assert told(timeline, 50_000, MARKS) == "07:00:50  <b>late</b>"
    assert told(timeline, 200_000, COMMANDS) == ""


def test_the_mark_of_a_long_stuj_follows_the_crossings_own_limit(window, recording):
    timeline, crossing = window.replay.timeline, recording.crossing
    assert "déle než 5 min" in told(timeline, 310_000, crossing)
    for span in timeline.history.traces.spans:
        if isinstance(span.state, AlarmState):
            span.state = replace(span.state, raised=190_000, detail="3")
    timeline.draw()
    assert "déle než 3 min" in told(timeline, 190_000, crossing)
    assert " min" not in told(timeline, 310_000, crossing)


def test_neither_a_confirmation_nor_the_choice_of_charts_moves_the_diagram(window, qtbot):
    replay = window.replay
    window.show()
    qtbot.waitExposed(window)
    size, height = replay.view.diagram.size(), replay.graph.height()
    entries, history = iter(replay.history.entries), History()
    while PENDING not in history.states_at(history.end):
        history.extend([next(entries)])
    replay.show_history(history)
    replay.go_to(history.end)
    replay.chart_buttons[replay.graph].click()
    qtbot.waitUntil(lambda: replay.graph.height() > 1.8 * height)
    assert replay.view.pane.isVisible() and replay.view.diagram.size() == size


def test_the_graph_has_plan_and_actual(window):
    replay = window.replay
    replay.set_plan([TrainPath("7001", "", "", "", "", ((200_000, 0.0), (300_000, 1.0)))])
    assert "Vlak 7001, plán, km 0,5" in replay.graph.describe(250_000, 0.5)
    assert "Vlak 7001, km" in replay.graph.describe(*replay.history.traces.runs[0].points[1])
    image, graph = replay.printed_charts()
    assert graph.pixelColor(5, 5).name() == image.pixelColor(5, 5).name() == "#ffffff"
    colours = {image.pixelColor(image.width() // 2, y).name() for y in range(image.height())}
    assert "#c00000" in colours


def test_the_journal_is_searched_by_what_the_user_sees(window, qtbot):
    listing = window.journal.everything
    window.journal.show()
    listing.text.setText("VLAK vstupuje")
    qtbot.waitUntil(lambda: texts(listing) == ["Vlak 7001 vstupuje do simulace"])
    listing.text.clear()
    listing.operator.setText("jana")
    listing.since.setText("7:00:05")
    listing.until.setText("7:00:20")
    qtbot.waitUntil(lambda: [text[:3] for text in texts(listing)] == ["UZ "])
    listing.until.setText("soon")
    qtbot.waitUntil(lambda: "Čas zapište" in listing.status.text())


def test_documented_commands_are_listed_by_number(window, qtbot):
    window.journal.setCurrentWidget(listing := window.journal.documented)
    window.journal.show()
    qtbot.waitUntil(lambda: bool(listing.results.rows))
    cells = listing.results.rows[0].cells
    assert (cells.text, cells.time, cells.result) == ("PN S", "02.03.2026 07:06:40", "potvrzeno")
    assert (cells.operator, cells.desk) == ("Jana", "desk-1")
    assert [row.cells.number for row in listing.results.rows] == ["2", "1"]
    assert cells.conditions


def test_a_chosen_stretch_is_saved(window, tmp_path):
    window.replay.go_to(15_000)
    window.saving.begin.click()
    window.replay.go_to(30_000)
    window.saving.finish.click()
    window.saving.save_to(str(tmp_path / "fault.jop"))
    script = (tmp_path / "fault.jop").read_text("utf-8")
    assert script.index("UZ") < script.index("The stretch begins") < script.index("VC")
    assert "ZUZ" not in script
    window.saving.save_to(str(tmp_path / "nowhere" / "fault.jop"))
    assert window.report.text().startswith("Neuloženo")


def test_an_undone_attempt_can_be_chosen(quiet_desks, qtbot, recording, reader):
    full = Step(15_000, states=tuple(reader.states_at(15_000).values()))
    recording.journal.record([Notice(15_000, NoticeKind.REWOUND), full], clock=60_000)
    qtbot.addWidget(window := open_replay(reader))
    assert window.replay.history.end == 60_000
    window.attempts.setCurrentIndex(0)
    window.replay.go_to(300_000)
    assert "@train/7001" in window.replay.feed.states


def test_a_pause_is_not_worded_as_a_speed(qapp):
    texts = [notice_text(Notice(0, NoticeKind.CLOCK, detail=speed)) for speed in ("0", "10")]
    assert texts == ["Simulation paused", "Simulation speed 10×"]
