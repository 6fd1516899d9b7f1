import os
import shutil
import signal
import subprocess
import sys
import threading

import pytest

from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.link import launch
from jop.link.launch import BackendProcess
from jop.protocol.record import NoticeKind

PARENT = """
import os, sys, pathlib
from jop.link.launch import BackendProcess
backend = BackendProcess("bukovina", data=pathlib.Path(sys.argv[1]))
assert not {"zmq", "PySide6"} & sys.modules.keys()
print(backend.endpoint(), flush=True)
sys.stdin.read()
"""


def test_the_backend_ends_with_its_parent(room):
    command = [sys.executable, "-c", PARENT, room.data]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        desk = room.dial(endpoint=parent.stdout.readline().decode().strip()).ready()
        parent.kill()
    desk.until(lambda: not desk.live)
    with JournalReader(room.data) as reader:
        assert list(reader.entries())[-1].notice.kind is NoticeKind.STOPPED


def kill(backend):
    os.kill(backend.pid, getattr(signal, "SIGKILL", signal.SIGTERM))


def keeper_of(backend):
    before = set(threading.enumerate())
    backend.keep_alive()
    (keeper,) = set(threading.enumerate()) - before
    return keeper


def test_a_dead_backend_is_started_again_but_not_for_ever(room, monkeypatch):
    monkeypatch.setattr(launch, "SECONDS_TO_RESTART", 0.2)
    monkeypatch.setattr(launch, "MOST_RESTARTS", 1)
    desk = room.start().desk()
    keeper = keeper_of(room.backend)
    desk.order("UZ", "VZPK2")
    kill(room.backend)
    desk.until(lambda: not desk.live)
    desk.until(lambda: desk.live)
    assert desk.states["VZPK2"].signal == "stuj"
    assert desk.order("VC", "L", end="1K").result == "done"
    keeper.join(20)
    assert not keeper.is_alive()


def test_a_backend_that_is_stopped_is_not_started_again(room):
    backend = room.start().backend
    keeper, pid = keeper_of(backend), backend.pid
    kill(backend)
    backend.stop()
    keeper.join(20)
    assert (keeper.is_alive(), backend.pid) == (False, pid)


def test_a_backend_that_cannot_start_says_why_and_leaves_nothing():
    with BackendProcess("Žádná") as backend, pytest.raises(InputError, match="Žádná: no such file"):
        backend.endpoint()
    assert not backend.data.exists()


def test_a_second_backend_on_one_folder_or_port_is_refused(room):
    desk = room.start(args=["--bind", "localhost:*"]).desk()
    with pytest.raises(InputError, match="in use by another backend"):
        room.start()
    with pytest.raises(InputError, match="cannot be bound"):
        room.start(data=None, args=["--bind", desk.endpoint])
    assert desk.order("UZ", "VZPK2").result == "done"


def test_a_default_journal_is_named_by_its_date_and_can_be_deleted(jop_home):
    for _ in range(2):
        with BackendProcess("bukovina") as backend:
            backend.endpoint()
        assert list((jop_home / "journals").glob("20??-??-??-*")) == [backend.data]
        assert {path.name for path in jop_home.iterdir()} == {"journals", "keys"}
        shutil.rmtree(jop_home / "journals")
