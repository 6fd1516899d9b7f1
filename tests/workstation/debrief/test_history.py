from datetime import timedelta

import pytest
from tests.workstation.debrief.conftest import ORIGIN

from jop.engine.engine import Engine
from jop.journal import history as history_module
from jop.journal.archive import archive
from jop.journal.history import read_history
from jop.journal.reader import JournalReader
from jop.journal.typed_times import read_moment
from jop.protocol.events import Step
from jop.protocol.record import Notice, NoticeKind
from jop.protocol.states import CrossingState


def stuj_spans(history):
    spans = (span for span in history.traces.spans if isinstance(span.state, CrossingState))
    return [(span.start, span.end) for span in spans if span.state.signal == "stuj"]


def test_a_replay_has_the_live_state_at_every_entry(recording, reader, monkeypatch):
    monkeypatch.setattr(history_module, "KEYFRAME_EVERY", 7)
    history = read_history(reader)
    assert len(recording.pictures) > 15
    for number, live in recording.pictures.items():
        assert history.states_after(number) == live
    for entry in history.entries:
        assert history.states_after(entry.number) == reader.states_after(entry.number)


def test_a_rewind_drops_what_it_has_undone(recording, reader):
    before, whole = read_history(reader).states_at(15_000), list(read_history(reader).steps())
    full = Step(15_000, states=tuple(before.values()))
    recording.journal.record([Notice(15_000, NoticeKind.REWOUND), full], clock=60_000)
    history = read_history(reader)
    assert (history.end, history.traces.runs) == (60_000, [])
    assert history.states_at(60_000) == before
    assert stuj_spans(history) == [(10_000, None)]
    assert list(history.steps()) == [step for step in whole if step.at <= 15_000]
    assert list(read_history(reader, history.rewinds[0] - 1).steps()) == whole


def test_the_clock_jumps_at_a_restart(recording, reader):
    recording.journal.origin = ORIGIN + timedelta(hours=1)
    engine = Engine(recording.station)
    recording.journal.record([Step(420_000, states=tuple(engine.states.values()))], clock=500_000)
    history = read_history(reader)
    assert f"{history.date_of(360_000):%H:%M} {history.date_of(480_000):%H:%M}" == "07:06 08:08"
    times = [history.time_of(ORIGIN + timedelta(minutes=minutes)) for minutes in (6, 30, 68)]
    assert times == [360_000, 420_000, 480_000]


def test_what_is_left_after_archiving_starts_from_the_states_before_it(recording, tmp_path):
    recording.journal.close()
    archive(recording.folder, tmp_path / "old", ORIGIN + timedelta(seconds=15))
    with JournalReader(recording.folder) as rest, JournalReader(tmp_path / "old") as old:
        history = read_history(rest)
        assert stuj_spans(read_history(old)) == [(10_000, None)]
    assert history.start == 20_000
    assert history.states_at(history.end) == recording.engine.states
    assert stuj_spans(history)[0][0] == 10_000


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("7:05", "02 07:05:00"),
        (" 6:59:30", "03 06:59:30"),
        ("1.3.2026 7:05", "01 07:05:00"),
        ("2026-03-04", "04 00:00:00"),
        ("25:00", None),
        ("", None),
    ],
)
def test_times_as_typed(text, moment):
    read = read_moment(text, ORIGIN + timedelta(seconds=30))
    assert (read and f"{read:%d %H:%M:%S}") == moment
