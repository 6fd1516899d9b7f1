"""Made the files beside it, with the code of commit 996b379 on PYTHONPATH. No test runs it.

Usage: python record.py FOLDER
"""

import json
import os
import socket
import sys
import tempfile
import time
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from jop.client import Client
from jop.journal.reader import JournalReader
from jop.link.launch import BackendProcess
from jop.protocol.messages import Rewind


@contextmanager
def serving(folder):
    """Stops the backend under its desk, so that a pending command stays pending."""
    with (
        BackendProcess("bukovina", data=folder, virtual=True) as backend,
        Client(backend.endpoint()) as client,
    ):
        yield client
        backend.stop()


def record(folder):
    """A rewind and a restart, and then the timetable's shunting move P1 on its second leg."""
    with serving(folder) as client:
        client.run("STIT 1K kept\nwait 20s\nSTIT 2K undone\nwait 10s")
        assert client.act(Rewind(10_000)).result == "done"
        client.run("fail VZPK2 lamp A1\nUZ VZPK2")
    with serving(folder) as client:
        client.advance_until(lambda: client.read("6K", "train") == "P1")
        client.run("PC Se4 SK\nwait 3m\nexpect SK train P1\nPC Se5 4K")
        client.advance_until(lambda: client.read("V9", "train") == "P1")
        client.run("ZUZ VZPK2\nexpect command result pending")


def zone_where_it_is(hour, minute):
    now = datetime.now(UTC)
    behind = (now.hour * 60 + now.minute - hour * 60 - minute) % (24 * 60)
    return f"ZONE+{behind // 60}:{behind % 60:02}"


def main(target):
    socket.gethostname = lambda: "desk"
    folder = target / "shunting"
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(JOP_HOME=home, LOGNAME="dispatcher", TZ=zone_where_it_is(9, 40))
        time.tzset()
        record(folder)
    with JournalReader(folder) as reader:
        last = reader.head().last
    for file in folder.iterdir():
        if file.name != "journal.sqlite":
            assert not (file.name.endswith("-wal") and file.stat().st_size)
            file.unlink()
    facts = {folder.name: {"last": last.number, "hash": last.hash}}
    (target / "journals.json").write_text(json.dumps(facts, indent=2) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
