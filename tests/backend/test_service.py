"""A backend as a service: its log, its stops, its status, and the folders that it leaves."""

import json
import logging
import os
import signal
import subprocess
import sys
import threading

import pytest
from click.testing import CliRunner
from tests.link.client import Client

from jop import throwaway
from jop.backend import log as logs
from jop.backend import users
from jop.cli.main import jop_command
from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.link.keys import Credentials, new_key, server_key
from jop.link.launch import BackendProcess
from jop.protocol.messages import Trouble
from jop.protocol.record import NoticeKind
from jop.protocol.terms import Role

linux = pytest.mark.skipif(sys.platform != "linux", reason="signals, /dev/full and prlimit")


def jop(*words):
    return CliRunner().invoke(jop_command, list(map(str, words)))


@pytest.fixture
def spawn():
    started = []

    def start(*words, stderr=subprocess.PIPE):
        command = [sys.executable, "-m", "jop", *map(str, words)]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, encoding="utf-8")
        started.append(process)
        process.endpoint = process.stdout.readline().strip()
        return process

    yield start
    for process in started:
        process.kill()
        process.communicate()


def notices(folder):
    with JournalReader(folder) as reader:
        return [entry.notice.kind for entry in reader.entries() if entry.notice]


def test_the_log_has_users_and_refused_keys_once_each(room):
    desk, key = room.start().desk(), new_key()
    room.desk("Dvořák")
    stranger = room.dial(Credentials(key.public, key.secret, (server_key().public,)))
    stranger.until(lambda: stranger.trouble is Trouble.UNKNOWN_KEY)
    users.remove_user("Dvořák")
    log = room.data / logs.FILE
    desk.until(lambda: "has been removed" in log.read_text("utf-8"))
    room.backend.stop()
    lines = log.read_text("utf-8").splitlines()
    for words in (
        "is served at",
        "Dvořák has been added",
        f"{key.public} from 127.0.0.1",
        "stopped",
    ):
        assert sum(words in line for line in lines) == 1


def test_users_that_could_not_be_read_are_tried_again(monkeypatch, caplog):
    users.add_user("day", Role.DISPATCHER, None, None)
    roster, read = users.Roster(), users.read_users
    users.add_user("night", Role.DISPATCHER, None, None)
    day, night = read()

    def fail():
        raise InputError("users.json: cannot be read")

    monkeypatch.setattr(users, "RETRY_SECONDS", 0)
    monkeypatch.setattr(users, "read_users", fail)
    with caplog.at_level(logging.INFO, "jop"):
        assert roster.user(day.key) is None
        monkeypatch.setattr(users, "read_users", read)
        assert (roster.user(day.key), roster.user(night.key)) == (day, night)
    assert [each.levelname for each in caplog.records] == ["WARNING", "INFO", "INFO"]


def test_a_stalled_log_blocks_nothing_and_its_file_is_bounded(tmp_path, monkeypatch):
    stalled = threading.Event()
    monkeypatch.setattr(logs._Stream, "emit", lambda *_: stalled.wait())
    monkeypatch.setattr(logs, "MAX_BYTES", 2000)
    monkeypatch.setattr(logs, "_FAREWELL_SECONDS", 60)
    with logs.Log() as log:
        log.keep_in(tmp_path)
        for number in range(3 * logs.QUEUED):
            logs.log.warning("line %d\nforged", number)
        stalled.set()
    assert len(files := list(tmp_path.iterdir())) == 1 + logs.OLD_FILES
    assert all(
        each.stat().st_size <= 2000 and b"\nforged" not in each.read_bytes() for each in files
    )


@linux
def test_a_field_that_is_there_raises_no_alarm_and_a_full_log_kills_nothing(spawn, tmp_path):
    field = spawn("field", "lipova", "--no-traffic")
    with open("/dev/full", "w") as full:  # noqa: PTH123
        backend = spawn(
            "serve", "lipova", "--data", tmp_path, "--field", field.endpoint, stderr=full
        )
    desk = Client(backend.endpoint, None).ready()
    assert [key for key in desk.states if "alarm" in key] == []
    assert json.loads(jop("status", backend.endpoint, "--json").stdout)["field"] == "attached"
    field.kill()
    desk.until(lambda: desk.states["1K"].occupancy == "unknown")
    desk.close()
    status = jop("status", backend.endpoint)
    assert status.exit_code == 1 and "field    lost" in status.stdout
    backend.send_signal(signal.SIGHUP)
    assert backend.wait() == 0 and notices(tmp_path)[-1] is NoticeKind.STOPPED
    assert "The field at" in (tmp_path / logs.FILE).read_text("utf-8")


@linux
def test_a_stop_that_loses_entries_says_which_and_the_next_start_tells_of_the_gap(spawn, tmp_path):
    import resource

    words = "serve", "bukovina", "--data", tmp_path, "--virtual"
    backend = spawn(*words)
    desk = Client(backend.endpoint, None).ready()
    resource.prlimit(backend.pid, resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))
    desk.order("VYL", "1K", text="men at work")
    assert json.loads(jop("status", backend.endpoint, "--json").stdout)["journal"] == "failing"
    desk.close()
    backend.terminate()
    said = backend.communicate()[1]
    assert backend.returncode == 2 and "entries are lost" in said and "VYL 1K men at work" in said
    for is_first in (True, False):
        (backend := spawn(*words)).terminate()
        assert ("The record has a gap" in backend.communicate()[1]) is is_first
    assert notices(tmp_path).count(NoticeKind.GAP) == 1


def test_status_takes_no_control_and_leaves_no_entry(room):
    status = jop("status", room.start().endpoint, "--json")
    health = json.loads(status.stdout)
    assert (status.exit_code, health["status"], health["control"]) == (0, "ok", None)
    room.backend.stop()
    assert notices(room.data) == [NoticeKind.STARTED, NoticeKind.STOPPED]
    status = jop("status", room.endpoint, "--timeout", 0.2)
    assert status.exit_code == 2 and "unreachable" in status.stdout


def test_a_failed_start_leaves_no_folder(spawn, tmp_path, jop_home):
    unusable = "--bind", "tcp://127.0.0.1:99999"
    assert spawn("serve", "bukovina", *unusable).wait() == 2
    assert spawn("serve", "bukovina", "--data", tmp_path / "new", *unusable).wait() == 2
    with pytest.raises(InputError), BackendProcess("bukovina", args=unusable) as backend:
        backend.endpoint()
    assert [*tmp_path.iterdir(), *throwaway.journals().iterdir()] == []


def test_pruning_spares_what_is_young_in_use_or_was_named_by_data():
    def run(**options):
        with BackendProcess("dolany", virtual=True, **options) as backend:
            backend.endpoint()
        return backend.data

    old, named, young = run(), run(data=run()), run()
    with BackendProcess("dolany", virtual=True) as running:
        running.endpoint()
        for folder in (old, named):
            for file in folder.iterdir():
                os.utime(file, (0, 0))
        assert str(old) in jop("prune", "--dry-run").stdout and old.exists()
        assert "Deleted 1 of the 4" in jop("prune").stdout
        assert set(throwaway.journals().iterdir()) == {named, young, running.data}
        assert "Deleted 1 of the 3" in jop("prune", "--older-than", 0).stdout
        assert set(throwaway.journals().iterdir()) == {named, running.data}


def test_a_link_by_name_has_a_thread_of_its_own_for_its_lookup(room):
    by_address = room.start().desk()
    by_name = room.dial(endpoint=room.endpoint.replace("127.0.0.1", "localhost")).ready()
    contexts = [each._dialler.sockets()[0].context for each in (by_address, by_name)]
    assert contexts[0] is not contexts[1]
