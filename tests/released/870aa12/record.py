"""Made the files beside it, with the code of commit 870aa12 on PYTHONPATH. No test runs it.

Usage: python record.py NEW_FOLDER
"""

import json
import os
import socket
import subprocess
import sys
import tempfile
import zipfile
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

import jop
from jop.client import Client
from jop.journal.reader import JournalReader
from jop.link.launch import BackendProcess
from jop.protocol.messages import Conduct, Rewind, SetFaultRates


def run(*arguments):
    command = [sys.executable, "-m", "jop", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@contextmanager
def serving(station, folder, **options):
    """Stops the backend under its desk, so that a pending command stays pending."""
    with (
        BackendProcess(station, data=folder, virtual=True, **options) as backend,
        Client(backend.endpoint()) as client,
    ):
        yield client
        backend.stop()


def busy(folder):
    with serving("lipova", folder, traffic=False) as client:
        client.run("""
            STIT 4K Pozor, práce u koleje
            fail VZPK3B lamp A1
            UZ VZPK1
            train 5401 from Olšany length 80 to Javorná
            train 5403 from Olšany length 80 to Javorná
            VC L 3K
        """)
        client.advance_until(lambda: client.read("LK", "train") == "5401")
        client.run("""
            wait 2s
            S- 10
            wait 1s
            NUP VZPK3B 5
            expect command result pending
            expect 10 position moving
            expect VZPK1 barriers down
            expect V4 lock train
        """)


def rewound(folder):
    with serving("bukovina", folder) as client:
        client.run("STIT 1K kept\nwait 20s\nUZ VZPK2\nSTIT 2K undone\nwait 30s")
        assert client.act(Rewind(10_000)).result == "done"
        assert client.act(SetFaultRates({"lamp": 1})).result == "done"
        client.run("VC L 4K\nwait 20s")


def exercise(folder):
    with serving("bukovina", folder, args=["--exercise", "nup"]) as client:
        assert client.act(Conduct("begin")).result == "done"
        client.run("wait 3s\nVC L 2K\nwait 2s\nVC Lc2 2aK\nwait 2s\nVC L2a 1TK\nwait 55s")


def solution(folder):
    assert run("train", "nup", "--solution", "--data", folder).returncode == 0


def archived(folder):
    with serving("bukovina", folder, traffic=False) as client:
        client.run("UZ VZPK2\nVOP> VZPK2 4\nconfirm\nwait 6m\nack\nVC L 2K\nwait 10s")
    with JournalReader(folder) as reader:
        cut = (reader.origin + timedelta(minutes=1)).isoformat()
    assert not run("journal", folder, "--archive", folder.parent / "archive", "--until", cut).stderr


def describe(folder):
    """Notes what the release says of a journal, and leaves the closed file alone in its folder."""
    with JournalReader(folder) as reader:
        last = reader.head().last
    run("script", folder, "-o", folder.with_suffix(".jop"))
    lines = run("journal", folder, "--format", "json", "--all").stdout.splitlines()
    for file in folder.iterdir():
        if file.name != "journal.sqlite":
            assert not (file.name.endswith("-wal") and file.stat().st_size)
            file.unlink()
    return {"last": last.number, "hash": last.hash, "lines": len(lines)}


def pack_client(archive):
    """Packs the modules that importing jop.client loads."""
    code = "import sys, jop.client; print(*(m for m in sys.modules if m.split('.')[0] == 'jop'))"
    app = Path(jop.__file__).parents[1]
    with zipfile.ZipFile(archive, "w") as packed:
        for module in sorted(subprocess.check_output([sys.executable, "-c", code]).split()):
            path = Path(*module.decode().split("."))
            path = path / "__init__.py" if (app / path).is_dir() else path.with_suffix(".py")
            entry = zipfile.ZipInfo(path.as_posix())
            packed.writestr(entry, (app / path).read_bytes(), zipfile.ZIP_DEFLATED, 9)


def main(target):
    socket.gethostname = lambda: "desk"
    recorders = {"busy": busy, "rewound": rewound, "exercise": exercise, "solution": solution}
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(JOP_HOME=home, LOGNAME="dispatcher", TZ="Europe/Prague")
        for name, record in {**recorders, "rest": archived}.items():
            record(target / name)
        facts = {folder.name: describe(folder) for folder in sorted(target.iterdir())}
    (target / "journals.json").write_text(json.dumps(facts, indent=2) + "\n")
    pack_client(target / "client.zip")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
