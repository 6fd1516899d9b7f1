"""The journal that commit 996b379 wrote, with schema version 2, opens, verifies and carries on.

`996b379/record.py` shows what happened in it.
"""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import msgspec
import pytest
from tests.released.commands import is_within, jop, serving

from jop.client import Client
from jop.journal.reader import JournalReader

RECORDED = Path(__file__).parent / "996b379"
FACTS = json.loads((RECORDED / "journals.json").read_text(encoding="utf-8"))["shunting"]


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RECORDED / "shunting", tmp_path / "shunting")


def test_it_verifies_and_is_read_whole(folder):
    assert f"to {FACTS['last']}\n" in jop("journal", folder, "--expect", FACTS["hash"])
    with closing(sqlite3.connect(folder / "journal.sqlite")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        rows = database.execute("SELECT body FROM entries ORDER BY number").fetchall()
    with JournalReader(folder) as journal:
        entries = json.loads(msgspec.json.encode(list(journal.entries())))
    assert is_within([json.loads(body) for (body,) in rows], entries)
    text = jop("journal", folder)
    assert text.index("The simulation was rewound") < text.index("Simulation paused")


def test_it_carries_on_with_its_shunting_move(folder):
    """The move ends its second leg, and its crew remembers to change ends there."""
    with JournalReader(folder) as journal:
        _, end = journal.span()
    with serving("bukovina", "--data", folder) as endpoint, Client(endpoint) as client:
        assert (client.now, client.pending) == (end, None)
        assert (client.states["1K"].note, client.states["2K"].note) == ("kept", "")
        assert client.states["@train/P1"].direction == "S"
        client.run("""
            expect V9 train P1
            expect 1TK train 4710
            expect Se5 aspect stop
            expect VZPK2 degraded unacknowledged
            wait 3m
            expect 4K train P1
            expect Se5 passed-at-stop none
            expect VZPK2 signal stuj
        """)
        assert client.states["@train/P1"].direction == "L"
    assert jop("journal", folder, "--expect", FACTS["hash"]).startswith("Intact")
