import sqlite3
from contextlib import closing

import pytest
from tests.journal.sample import ORIGIN, STATION_FILE, STEPS, busy_steps, section, tamper, write

from jop.errors import InputError
from jop.journal import schema, writer
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE, WriteError
from jop.journal.verify import verify
from jop.journal.writer import Journal
from jop.protocol.actions import DONE
from jop.protocol.events import Step
from jop.protocol.record import apply_step
from jop.station.drawing import draw


def test_what_is_recorded_is_read_back(tmp_path, bukovina):
    diagram = draw(bukovina)
    with Journal(tmp_path, STATION_FILE, ORIGIN, diagram) as journal:
        journal.record(STEPS[:2], {"a": b"1", "b": b"2", "c": b"9"})
        journal.record(STEPS[2:], {"a": b"3", "c": b"", "d": b""})
    with JournalReader(tmp_path) as reader:
        assert [entry.step for entry in reader.entries()] == STEPS
        assert reader.memory() == {"a": b"3", "b": b"2"}
        assert (reader.diagram, reader.origin, reader.span()) == (diagram, ORIGIN, (0, 300_000))


def test_states_are_right_at_any_time_around_keyframes(tmp_path):
    steps = busy_steps(1100)
    states = {}
    with JournalReader(write(tmp_path, steps)) as reader:
        assert reader.keyframe_before(1100) == 1000
        for number, step in enumerate(steps, 1):
            apply_step(states, step)
            if number % 500 in (499, 0, 1, 77):
                assert reader.states_at(step.at) == reader.states_at(step.at + 999) == states


def test_a_new_run_ends_the_states_that_it_does_not_have(tmp_path):
    write(write(tmp_path), [Step(400_000, states=(section("1K"),))])
    with JournalReader(tmp_path) as reader:
        assert reader.states_at(400_000) == {"1K": section("1K")}
        assert verify(reader).last.number == len(STEPS) + 1


@pytest.mark.parametrize(
    "sql",
    [
        "UPDATE entries SET body = ''",
        "DELETE FROM entries WHERE number = 6",
        "REPLACE INTO entries VALUES (2, 0, NULL, '', '')",
        "UPDATE header SET body = ''",
    ],
)
def test_the_file_itself_is_append_only(tmp_path, sql):
    with (
        closing(sqlite3.connect(write(tmp_path) / FILE)) as database,
        pytest.raises(sqlite3.IntegrityError, match="append-only"),
    ):
        database.execute(sql)


def test_a_failed_write_leaves_nothing_and_can_be_repeated(tmp_path):
    with Journal(tmp_path, STATION_FILE, ORIGIN) as journal:
        with closing(sqlite3.connect(tmp_path / FILE)) as other:
            other.execute("BEGIN IMMEDIATE")
            with pytest.raises(WriteError):
                journal.record(STEPS, {"a": b"1"})
        journal.record(STEPS, {"a": b"1"})
        assert verify(journal.reader).last.number == len(STEPS)


def test_only_recent_receipts_are_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "RECEIPTS_KEPT", 2)
    with Journal(tmp_path, STATION_FILE, ORIGIN) as journal:
        journal.record([], receipts=dict.fromkeys("abc", DONE))
        assert [journal.reader.receipt(name) for name in "abc"] == [None, DONE, DONE]


def test_a_second_writer_is_refused(tmp_path):
    with Journal(tmp_path, STATION_FILE, ORIGIN), pytest.raises(InputError, match="in use"):
        Journal(tmp_path, STATION_FILE, ORIGIN)


def overwritten(data):
    return lambda folder: (folder / FILE).write_bytes(data((folder / FILE).read_bytes()))


@pytest.mark.parametrize(
    ("harm", "message"),
    [
        (overwritten(lambda data: b""), "not a journal"),
        (overwritten(lambda data: b"text" * 2000), "damaged"),
        (overwritten(lambda data: data[: len(data) // 2]), "damaged"),
        (overwritten(lambda data: data.replace(b'"UZ"', b'"VO"')), "entry 2 has been altered"),
        (lambda folder: tamper(folder, "DELETE FROM memory"), "saved state"),
        (lambda folder: tamper(folder, "DROP TABLE head"), "damaged"),
        (lambda folder: tamper(folder, "PRAGMA user_version = 99"), "newer jop"),
    ],
)
def test_a_damaged_journal_is_left_as_it_is(tmp_path, harm, message):
    harm(write(tmp_path, memory={"a": b"1"}))
    before = (tmp_path / FILE).read_bytes()
    with pytest.raises(InputError, match=message):
        write(tmp_path)
    assert (tmp_path / FILE).read_bytes() == before


def test_another_station_is_refused_but_a_new_comment_or_form_of_a_name_is_not(tmp_path):
    folder, edited = write(tmp_path / "data"), tmp_path / "edited.toml"
    text, before = STATION_FILE.read_text("utf-8"), (folder / FILE).read_bytes()
    edited.write_text(text.replace("Bukovina", "Jedlová"), "utf-8")
    with pytest.raises(InputError, match="different station file"):
        Journal(folder, edited, ORIGIN)
    assert (folder / FILE).read_bytes() == before
    edited.write_text(f"# checked\n{text}".replace("z Bukoviny", "od Bukoviny"), "utf-8")
    Journal(folder, edited, ORIGIN).close()


def test_an_older_journal_is_migrated_with_its_chain_whole(tmp_path):
    write(tmp_path)
    schema.MIGRATIONS.append("CREATE TABLE later (x)")
    try:
        with Journal(tmp_path, STATION_FILE, ORIGIN) as journal:
            assert list(journal.reader.rows("SELECT * FROM later")) == []
            assert list(journal.reader.rows("PRAGMA user_version")) == [(len(schema.MIGRATIONS),)]
            assert verify(journal.reader).last.number == len(STEPS)
    finally:
        schema.MIGRATIONS.pop()
