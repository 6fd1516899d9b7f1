"""Journals that commit 870aa12 wrote open, verify, replay, become scripts and carry on.

`870aa12/record.py` shows what happened in each. `journals.json` and the scripts beside it are what
that release made of them.
"""

import json
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import msgspec
import pytest
from tests.released.commands import RELEASE, is_within, jop, serving

from jop.client import Client
from jop.journal.reader import JournalReader

FACTS = json.loads((RELEASE / "journals.json").read_text(encoding="utf-8"))
SCRIPTED = sorted(file.stem for file in RELEASE.glob("*.jop"))

# Runs the command line, and once its loop is running describes the windows and closes them.
WATCH_WINDOWS = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from jop.cli.main import main

def look():
    for window in filter(lambda each: each.isVisible(), QApplication.topLevelWidgets()):
        image = window.grab().toImage()
        spots = ((x, y) for x in range(0, image.width(), 7) for y in range(0, image.height(), 7))
        print(len({image.pixel(*spot) for spot in spots}), window.windowTitle())
    QApplication.exit()

run = QApplication.exec
QApplication.exec = lambda app: (QTimer.singleShot(0, look), run())
main()
"""


@pytest.fixture
def copy_of(tmp_path):
    return lambda name: shutil.copytree(RELEASE / name, tmp_path / name)


def station_of(name):
    return "lipova" if name == "busy" else "bukovina"


def statements(script):
    lines = script.read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def entries_of(folder):
    with JournalReader(folder) as journal:
        return json.loads(msgspec.json.encode(list(journal.entries())))


@pytest.mark.parametrize("name", FACTS)
def test_it_verifies_and_is_read_whole(copy_of, name):
    folder, facts = copy_of(name), FACTS[name]
    assert f"to {facts['last']}\n" in jop("journal", folder, "--expect", facts["hash"])
    assert len(jop("journal", folder, "--format", "json", "--all").splitlines()) == facts["lines"]
    entries = entries_of(folder)
    file = folder / "journal.sqlite"
    assert file.read_bytes() == (RELEASE / name / file.name).read_bytes()
    with closing(sqlite3.connect(file)) as database:
        rows = database.execute("SELECT body FROM entries ORDER BY number").fetchall()
    assert is_within([json.loads(body) for (body,) in rows], entries)


@pytest.mark.parametrize("name", FACTS)
def test_it_replays(copy_of, name):
    command = [sys.executable, "-c", WATCH_WINDOWS, "replay", copy_of(name), "--lang", "en"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True)
    colours, title = done.stdout.strip().split(" ", 1)
    assert title == f"REPLAY – {'Lipová' if name == 'busy' else 'Bukovina'}"
    assert int(colours) > 5
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("name", SCRIPTED)
def test_it_becomes_the_script_that_it_did(copy_of, tmp_path, name):
    script, released = tmp_path / "again.jop", RELEASE / f"{name}.jop"
    jop("script", copy_of(name), "-o", script)
    assert statements(script)[1:] == statements(released)[1:]
    assert jop("run", script, released).count(": ok") == 2


def test_the_rest_of_an_archived_journal_is_refused_as_a_script_in_words(copy_of, tmp_path):
    said = jop("script", copy_of("rest"), "-o", tmp_path / "again.jop", status=2)
    assert "its beginning is missing" in said


@pytest.mark.parametrize("name", sorted(FACTS.keys() - {"archive"}))
def test_a_backend_adds_to_its_chain_and_starts_from_it_again(copy_of, name):
    """With the timetable's trains, as a backend is started by default."""
    folder = copy_of(name)
    before = entries_of(folder)
    with JournalReader(folder) as journal:
        _, end = journal.span()
    with serving(station_of(name), "--data", folder) as endpoint, Client(endpoint) as client:
        assert client.now == end
        client.run("VYL 1K carried on\nwait 2m")
    with serving(station_of(name), "--data", folder) as endpoint, Client(endpoint) as client:
        assert (client.now, client.states["1K"].possession) == (end + 120_000, "carried on")
    assert jop("journal", folder, "--expect", FACTS[name]["hash"]).startswith("Intact")
    assert entries_of(folder)[: len(before)] == before


def test_a_busy_station_carries_on_with_all_that_was_under_way(copy_of):
    folder = copy_of("busy")
    with JournalReader(folder) as journal:
        assert journal.states_at(journal.span()[1])["@pending"].order.name == "NUP"
    with serving("lipova", "--no-traffic", "--data", folder) as at, Client(at) as client:
        assert client.pending is None
        assert client.states["4K"].note == "Pozor, práce u koleje"
        assert client.states["VZPK3B"].failed == ("lamp A1",)
        client.run("""
            expect L aspect stop
            expect LK train 5401
            expect V4 lock train
            expect VZPK3A signal stuj
            expect VZPK1 barriers down
            expect VZPK3B degraded unacknowledged
            expect 10 position moving
            wait 2999ms
            expect 10 position moving
            wait 1ms
            expect 10 position -
        """)
        client.advance_until(lambda: client.read("OTK", "train") == "5403")
        client.run("""
            wait 2m
            expect 3K train 5401
            expect V4 lock none
            expect VZPK3A signal none
            expect L passed-at-stop none
            repair VZPK3B lamp A1
            expect VZPK3B health ok
            expect VZPK1 barriers down
            ZUZ VZPK1
        """)
        assert client.pending.number == 2
        client.run("confirm\nwait 10s\nexpect VZPK1 barriers up")
    lines = map(json.loads, jop("journal", folder, "--documented", "--format", "json").splitlines())
    stages = [(line["number"], line["result"]) for line in lines if line["kind"] == "documented"]
    assert stages == [(1, "asked"), (1, "aborted"), (2, "asked"), (2, "confirmed")]


def test_what_was_rewound_stays_undone(copy_of):
    folder = copy_of("rewound")
    with serving("bukovina", "--no-traffic", "--data", folder) as at, Client(at) as client:
        assert (client.states["1K"].note, client.states["2K"].note) == ("kept", "")
        client.run("expect VZPK2 signal none\nexpect 4K lock train\nexpect 1TK train 864")


def test_an_exercise_carries_on_as_free_running(copy_of):
    folder = copy_of("exercise")
    with serving("bukovina", "--no-traffic", "--data", folder) as at, Client(at) as client:
        assert "request" in {cause.kind for cause in client.states["VZPK2"].causes}
        client.run("expect 4K train 4707\nNUP VZPK2 4\nconfirm")
        assert "request" not in {cause.kind for cause in client.states["VZPK2"].causes}


def test_an_archive_leads_up_to_its_live_rest_and_is_not_written_to(copy_of):
    archive, rest = copy_of("archive"), copy_of("rest")
    assert jop("journal", archive, "--verify").startswith("An intact archive")
    assert "is an archive" in jop("serve", "bukovina", "--attached", "--data", archive, status=2)
    with serving("bukovina", "--no-traffic", "--data", rest) as at, Client(at) as client:
        assert client.states["VZPK2"].excluded == ("4",)
        client.run("expect VZPK2 long-stuj acknowledged\nexpect 2K lock train")
    assert f"follows   {FACTS['archive']['hash']}" in jop("journal", rest, "--verify")
