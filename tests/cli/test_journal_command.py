import csv
import io
import json
import os

import pytest
from click.testing import CliRunner
from tests.journal.sample import busy_steps, note, tamper, write

from jop.cli.journal_command import command
from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.protocol.actions import Operator


def run(*args):
    return CliRunner().invoke(command, list(map(str, args)), catch_exceptions=False)


def lines(*args):
    return [json.loads(line) for line in run(*args, "--format", "json").stdout.splitlines()]


@pytest.mark.parametrize(
    ("options", "entries"),
    [
        ([], [1, 2, 2, 3, 5, 6]),
        (["--since", "7:02", "--until", "1.3.2025 07:05"], [3, 5]),
        (["--since", "2025-03-01T07:02", "--until", "1. 3. 2025 7:05"], [3, 5]),
        (["--since", "2025-03-02"], []),
        (["--element", "1K", "--all"], [1, 3, 4]),
        (["--operator", "dvorak"], [3]),
        (["--documented", "--text", "confirmed"], [6]),
    ],
)
def test_filters(tmp_path, options, entries):
    assert [line["entry"] for line in lines(write(tmp_path), *options)] == entries


def test_a_documented_command_tells_who_where_when_and_what_was_shown(tmp_path):
    assert run(write(tmp_path), "--documented").stdout.splitlines()[-1] == (
        "     6  2025-03-01 07:05:00  documented  VZPK1              No. 1 ZUZ VZPK1  [confirmed]"
        "  Novák (a)  Section 1K is occupied"
    )


def test_users_text_stays_text(tmp_path):
    write(tmp_path, [note(0, 'ž;"x"\n=1+1\x1b[2J', Operator("-2+3", " =A1"))])
    data = run(tmp_path, "--format", "csv").stdout_bytes
    assert data.startswith(b"\xef\xbb\xbfentry;time;") and data.count(b"\r\n") == 2
    (row,) = csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=";")
    assert (row["time"], row["operator"], row["desk"]) == ("01.03.2025 07:00:00", "'-2+3", "' =A1")
    assert row["text"] == 'STIT 1K ž;"x"\\n=1+1\\x1b[2J'
    assert run(tmp_path).stdout.removesuffix("\n").isprintable()


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        ("UPDATE entries SET body = replace(body, '2K', '3K') WHERE number = 3", "entry 3 has"),
        ("UPDATE entries SET at = 1 WHERE number = 3", "entry 3 has"),
        ("UPDATE entries SET documented = 1 WHERE number = 3", "entry 3 has"),
        (
            "UPDATE entries SET number = -number WHERE number IN (3, 4);"
            "UPDATE entries SET number = 7 + number WHERE number < 0",
            "entry 3 has",
        ),
        ("DELETE FROM entries WHERE number = 1", "entry 1 is missing"),
        ("DELETE FROM entries WHERE number = 3", "entry 3 is missing"),
        ("DELETE FROM entries WHERE number > 505", "ends at entry 505"),
        ("INSERT INTO entries SELECT 0, at, NULL, body, hash FROM entries LIMIT 1", "entry 0"),
        ("UPDATE keyframes SET states = '[]'", "keyframe at entry 500"),
        ("INSERT INTO keyframes SELECT 0, states FROM keyframes", "keyframe at entry"),
        ("UPDATE header SET body = body || ' '", "header"),
    ],
)
def test_verify_finds_tampering(tmp_path, script, fault):
    assert run(write(tmp_path, busy_steps(510)), "--verify").exit_code == 0
    tamper(tmp_path, script)
    result = run(tmp_path, "--verify")
    assert result.exit_code == 1 and fault in result.stderr


def test_a_noted_hash_exposes_a_rewritten_journal(tmp_path):
    noted = run(write(tmp_path / "true"), "--verify").stdout.split()[-1]
    assert run(write(tmp_path / "true"), "--expect", noted).exit_code == 0
    assert run(write(tmp_path / "forged"), "--expect", noted).exit_code == 1


def test_archives_and_the_journal_make_one_chain(tmp_path):
    live = write(tmp_path / "live", busy_steps(700), {"a": b"1"})
    with JournalReader(live) as reader:
        entries, states = list(reader.entries()), reader.states_at(650_000)
    folders = [tmp_path / "first", tmp_path / "second", live]
    assert run(live, "--archive", folders[0], "--until", "7:02").exit_code == 0
    assert run(live, "--archive", folders[1], "--until", "7:10").exit_code == 0

    kept, hashes = [], []
    for folder in folders:
        report = run(folder, "--verify").stdout.split()
        hashes.append((report[-4], report[-1]))
        with JournalReader(folder) as reader:
            kept.append([entry for entry in reader.entries() if not entry.notice])
    assert kept == [entries[:120], entries[120:600], entries[600:]]
    assert hashes[0][1] == hashes[1][0] and hashes[1][1] == hashes[2][0]
    with JournalReader(live) as reader:
        assert (reader.states_at(650_000), reader.memory()) == (states, {"a": b"1"})
    assert run(write(live), "--verify").exit_code == 0
    with pytest.raises(InputError, match="is an archive"):
        write(folders[0])
    with pytest.raises(InputError, match="holds a journal already"):
        run(live, "--archive", folders[0], "--until", "7:11")


def test_a_folder_without_a_journal(tmp_path):
    with pytest.raises(InputError, match="holds no journal"):
        run(tmp_path)


def test_a_folder_of_journals_points_inside(tmp_path):
    write(tmp_path / "first")
    with pytest.raises(InputError, match=r"such as .*first"):
        run(tmp_path)


def test_a_file_cut_short_fails_the_check(tmp_path):
    os.truncate(write(tmp_path) / "journal.sqlite", 9000)
    assert run(tmp_path, "--verify").exit_code == 1


@pytest.mark.parametrize("given", ["soon", "25:00", "31.2.2025", "0001-01-01"])
def test_an_unusable_time(tmp_path, given):
    with pytest.raises(InputError, match="is no time"):
        run(write(tmp_path), "--since", given)


def test_archiving_takes_no_filter(tmp_path):
    options = ("--archive", tmp_path / "old", "--until", "7:05", "--element", "1K")
    assert run(write(tmp_path), *options).exit_code == 2
    assert not (tmp_path / "old").exists()
