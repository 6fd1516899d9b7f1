"""Backing up, restoring and archiving, beside a running backend and after a crash."""

import shutil
import sqlite3
import sys
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import PureWindowsPath

import pytest
from click.testing import CliRunner
from tests.journal.sample import ORIGIN, STATION_FILE, STEPS, busy_steps, tamper, write
from tests.link.room import room  # noqa: F401

from jop.cli.main import jop_command
from jop.errors import InputError
from jop.journal import archive, database, schema
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE, DamageError, WriteError
from jop.journal.verify import verify
from jop.journal.writer import Journal
from jop.protocol.actions import DONE
from jop.protocol.messages import Advance
from jop.protocol.record import Query
from jop.protocol.states import AlarmKind, alarm_id
from jop.protocol.terms import STATION

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows deletes no open file")


def journal(*words):
    result = CliRunner().invoke(jop_command, ["journal", *map(str, words)])
    if isinstance(result.exception, InputError):
        return 2, str(result.exception)
    return result.exit_code, result.stdout + result.stderr


def busy(room, notes=20):  # noqa: F811
    desk = room.start().desk()
    desk.order("UZ", "VZPK2")
    for number in range(notes):
        desk.order("STIT", "1K", text=str(number))
    return desk


@pytest.fixture
def live(room):  # noqa: F811
    room.own = busy(room)
    return room


def test_a_backup_of_a_running_station_carries_on_with_all_in_force(live, tmp_path):
    assert journal(live.data, "--backup", tmp_path / "b")[0] == 0
    assert [each.name for each in (tmp_path / "b").iterdir()] == [FILE]
    assert journal(tmp_path / "b", "--verify")[1] == journal(live.data, "--verify")[1]
    assert "holds a journal already" in journal(live.data, "--backup", tmp_path / "b")[1]
    states = live.start(data=tmp_path / "b").desk().states
    assert (states["VZPK2"].signal, states["1K"].note) == ("stuj", "19")


def test_a_plain_copy_of_the_running_file_is_never_taken_for_whole(live, tmp_path):
    (tmp_path / "copy").mkdir()
    shutil.copy(live.data / FILE, tmp_path / "copy")
    for _ in range(2):
        status, said = journal(tmp_path / "copy", "--verify")
        assert status == 1 and "without its journal.sqlite-wal" in said and "damaged" not in said
    with pytest.raises(InputError, match="--accept-loss"):
        live.start(data=tmp_path / "copy")
    live.start(data=tmp_path / "copy", args=["--accept-loss"]).desk()
    assert "The record has a gap" in journal(tmp_path / "copy")[1]


def test_a_backup_is_restored_over_a_crash_and_never_mixed_with_its_log(live, tmp_path):
    journal(live.data, "--backup", backup := tmp_path / "b")
    assert "stop it, then restore" in journal(live.data, "--restore", backup)[1]
    assert "is a running journal" in journal(backup, "--restore", live.data)[1]
    assert journal(live.data, "--backup", "")[0] == 2
    assert journal(backup, "--station-file")[1] == STATION_FILE.read_text("utf-8")
    live.own.order("STIT", "1K", text="after the backup")
    live.kill()
    shutil.copy(backup / FILE, live.data)
    with pytest.raises(InputError, match="-wal of another run"):
        live.start()
    status, said = journal(live.data, "--restore", backup)
    assert status == 0 and "is not in force" in said
    states = live.start().desk().states
    assert states["1K"].note == "19" and alarm_id(STATION, AlarmKind.GAP) in states
    assert journal(live.data, "--expect", journal(backup, "--verify")[1].split()[-1])[0] == 0
    assert "Restored from a backup" in journal(live.data)[1]


def test_restoring_keeps_the_former_journal_and_refuses_a_wrong_backup(live, tmp_path):
    journal(live.data, "--backup", backup := tmp_path / "b")
    live.own.order("STIT", "1K", text="after the backup")
    live.kill()
    assert (
        "not a backup of the journal" in journal(live.data, "--restore", write(tmp_path / "o"))[1]
    )
    assert "the journal itself" in journal(live.data, "--restore", live.data)[1]
    assert journal(live.data, "--restore", backup)[0] == 0
    [former] = live.data.glob("replaced-*")
    assert "after the backup" in journal(former)[1] and journal(former, "--verify")[0] == 0
    tamper(backup, "DELETE FROM entries WHERE number = 3")
    assert "entry 3 is missing" in journal(live.data, "--restore", backup)[1]


def test_archiving_a_running_station_leaves_one_chain(live, tmp_path):
    parts = [tmp_path / "first", tmp_path / "second"]
    for hours, part in enumerate(parts, 1):
        live.own.ask(Advance(3_600_000))
        live.own.order("STIT", "2K", text=f"hour {hours}")
        until = datetime.now() + timedelta(hours=hours, minutes=-30)
        assert journal(live.data, "--archive", part, "--until", until.isoformat())[0] == 0
        live.own.ready()
    assert journal(live.data, *parts, "--verify")[1].startswith("Intact: entries 1 to")
    status, said = journal(parts[0], live.data, "--verify")
    assert status == 1 and "does not follow" in said
    assert (
        not live.own.ask(Query(text="STIT 1K")).entries
        and live.own.ask(Query(text="hour 2")).entries
    )
    live.kill()
    assert live.start().desk().states["1K"].note == "19"


def test_an_archiving_that_the_writer_did_not_take_up_can_be_given_again(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "PATIENCE", 0)
    words = write(tmp_path / "j"), "--archive", tmp_path / "old", "--until", "2025-03-01 7:03"
    with Journal(tmp_path / "j", STATION_FILE, ORIGIN):
        assert "give the same command again" in journal(*words)[1]
    assert journal(*words)[0] == journal(tmp_path / "old", tmp_path / "j", "--verify")[0] == 0


def test_a_backup_from_before_an_archiving_joins_the_chain_again(tmp_path):
    folder, backup, old = write(tmp_path / "j"), tmp_path / "b", tmp_path / "old"
    archiving = folder, "--archive", old, "--until", "2025-03-01 7:03"
    assert journal(folder, "--backup", backup)[0] == journal(*archiving)[0] == 0
    assert "is an archive" in journal(old, "--restore", backup)[1]
    assert "Give that --archive command again" in journal(folder, "--restore", backup)[1]
    assert f"{datetime.now():%Y-}" in journal(folder, "--text", "Restored")[1].split()[1]
    assert journal(*archiving)[0] == journal(old, folder, "--verify")[0] == 0


def test_rows_that_await_deleting_are_not_read(tmp_path):
    with Journal(tmp_path, STATION_FILE, ORIGIN) as writer:
        writer.record(busy_steps(1200))
        writer.cut_through(schema.Link(1100, writer.reader.hash_of(1100)), 1_200_000)
        for _ in range(2):
            writer.trim()
    with JournalReader(tmp_path) as reader:
        assert verify(reader).trimming and next(reader.entries()).number == 1101


def test_the_header_is_still_covered_after_an_archiving(tmp_path):
    journal(write(tmp_path / "j"), "--archive", tmp_path / "old", "--until", "2025-03-01 7:03")
    tamper(tmp_path / "j", "UPDATE header SET body = replace(body, 'Adamov', 'Adamof')")
    assert "the header has been altered" in journal(tmp_path / "j", "--verify")[1]


@posix
def test_two_writers_are_impossible_whatever_is_deleted(live):
    for file in live.data.iterdir():
        if file.name != FILE:
            file.unlink()
        with pytest.raises(InputError, match="in use by another backend"):
            Journal(live.data, STATION_FILE, ORIGIN)
    assert live.own.order("STIT", "1K", text="still kept") == DONE
    live.kill()
    states = live.start().desk().states
    assert states["1K"].note == "still kept" and alarm_id(STATION, AlarmKind.GAP) not in states
    live.backend.stop()
    assert "did not stop in order" in (live.data / "backend.log").read_text("utf-8")


@posix
def test_a_deleted_journal_is_one_that_cannot_be_written(tmp_path):
    with Journal(tmp_path, STATION_FILE, ORIGIN) as writer:
        (tmp_path / FILE).unlink()
        with pytest.raises(WriteError, match="has been deleted"):
            writer.record(STEPS)


def test_a_backend_of_the_first_release_keeps_a_second_writer_out(tmp_path, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE", 0)
    with closing(sqlite3.connect(write(tmp_path) / FILE)) as first:
        first.executescript("PRAGMA journal_mode = WAL; SELECT * FROM head")
        with pytest.raises(InputError, match="locked"):
            Journal(tmp_path, STATION_FILE, ORIGIN)


def test_a_reader_that_waits_holds_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE", 0)
    with JournalReader(write(tmp_path, busy_steps(1200))) as pager:
        next(entries := pager.entries())
        with Journal(tmp_path, STATION_FILE, ORIGIN) as writer:
            for step in busy_steps(1500):
                writer.record([step])
                next(entries, None)
            assert (tmp_path / f"{FILE}-wal").stat().st_size < 1.1 * database.LOG_KEPT
        assert not (tmp_path / f"{FILE}-wal").exists()


def spoil_receipts(folder):
    with closing(sqlite3.connect(folder / FILE)) as db:
        pages = db.execute("SELECT rootpage FROM sqlite_master WHERE tbl_name = 'receipts'")
        pages, ((size,),) = pages.fetchall(), db.execute("PRAGMA page_size")
    with (folder / FILE).open("r+b") as file:
        for (page,) in pages:
            file.seek((page - 1) * size)
            file.write(b"\xff" * size)


def test_damaged_receipts_stop_nothing_and_a_backup_leaves_them_out(live, tmp_path):
    live.backend.stop()
    spoil_receipts(live.data)
    assert journal(live.data, "--verify")[0] == 1
    desk = live.start().desk()
    assert desk.order("STUJ", "L") == DONE
    desk.until(lambda: alarm_id(STATION, AlarmKind.JOURNAL) in desk.states)
    assert "receipts are damaged" in journal(live.data, "--backup", tmp_path / "b")[1]
    assert journal(tmp_path / "b", "--verify")[0] == 0


@pytest.mark.parametrize(
    "script", ["INSERT INTO receipts VALUES (1, 'a', '{')", "INSERT INTO plans VALUES (2, '{}')"]
)
def test_verify_covers_every_table(tmp_path, script):
    tamper(write(tmp_path), script)
    assert journal(tmp_path, "--verify")[0] == 1


@pytest.mark.parametrize("has_log", [True, False])
def test_a_journal_beside_which_nothing_can_be_written_is_read(live, has_log):
    expected = journal(live.data, "--verify")
    live.kill()
    if not has_log:
        with closing(sqlite3.connect(live.data / FILE)) as db:
            db.execute("PRAGMA wal_checkpoint")
    # As on read-only media, which would not stop root: SQLite cannot make its index of the log.
    (live.data / f"{FILE}-shm").unlink(missing_ok=True)
    (live.data / f"{FILE}-shm").mkdir()
    assert journal(live.data, "--verify") == expected


def test_what_is_no_corruption_is_not_called_damage(tmp_path, monkeypatch):
    monkeypatch.setattr(schema.connect, "__defaults__", ("mode=rw", 0))
    with closing(sqlite3.connect(write(tmp_path) / FILE)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(InputError, match="cannot be read: database is locked") as error:
            JournalReader(tmp_path)
    assert not isinstance(error.value, DamageError)


def test_a_network_path_becomes_a_uri_with_no_host():
    uri = schema.uri_of(PureWindowsPath(r"\\server\share\záznam #1\journal.sqlite"))
    assert uri == "file:////server/share/z%C3%A1znam%20%231/journal.sqlite"
