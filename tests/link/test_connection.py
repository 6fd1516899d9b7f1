import os
import signal
import time
from contextlib import closing

import pytest
from msgspec.structs import replace
from tests.link.client import whys
from tests.link.relay import Relay

from jop.backend.limits import TOKEN_SECONDS
from jop.backend.users import enrol_key
from jop.errors import InputError
from jop.link import connection
from jop.link.connection import Connection, Trouble
from jop.link.keys import Credentials, load_credentials, new_key, own_credentials
from jop.protocol.actions import Order
from jop.protocol.messages import Advance, Change
from jop.protocol.obstacles import Why
from jop.protocol.record import Query
from jop.protocol.terms import CrossingSignal, Role


def test_a_command_changes_the_picture_before_its_reply(room):
    desk = room.start().desk()
    assert desk.in_control and desk.snapshot.diagram.name == "Bukovina"
    desk.order("UZ", "VZPK2")
    assert desk.states["VZPK2"].signal is CrossingSignal.STUJ
    desk.ask(Advance(1234))
    assert desk.clock.now == 1234
    assert desk.states == room.desk().states


def test_a_failed_connection_says_why(room, monkeypatch):
    own, other = own_credentials(), new_key()
    room.start()
    stranger = room.dial(Credentials(other.public, other.secret, own.servers))
    stranger.until(lambda: stranger.trouble is Trouble.UNKNOWN_KEY)
    astray = room.dial(replace(own, servers=(other.public,)))
    astray.until(lambda: astray.trouble is Trouble.WRONG_SERVER)
    monkeypatch.setattr(connection, "PROTOCOL", 2)
    newer = room.dial()
    newer.until(lambda: newer.trouble is Trouble.PROTOCOL_VERSION)
    assert not any(desk.snapshot for desk in (stranger, astray, newer))
    room.kill()
    late = room.dial()
    late.until(lambda: late.trouble is Trouble.NOBODY_THERE)


def test_one_key_serves_two_machines(room, jop_home, tmp_path, monkeypatch):
    room.key("a", "dispatcher")
    path = jop_home / "keys/users/a.key"
    monkeypatch.setenv("JOP_HOME", str(tmp_path / "second"))
    enrol_key("b", Role.OBSERVER, path)
    desk = room.start().dial(load_credentials(path, str)).ready()
    assert (desk.snapshot.you.name, desk.snapshot.role) == ("b", Role.OBSERVER)


def test_a_gap_brings_a_new_snapshot(room):
    desk = room.start().desk()
    accept, first = desk._accept, desk.snapshot
    desk._accept = lambda message: not isinstance(message, Change) and accept(message)
    desk.order("UZ", "VZPK2")
    desk.until(lambda: desk.snapshot is not first)
    assert desk.live and desk.states["VZPK2"].signal is CrossingSignal.STUJ


@pytest.mark.skipif(os.name != "posix", reason="SIGSTOP")
def test_a_frozen_backend_is_noticed_and_so_is_its_return(room):
    desk = room.start().desk()
    os.kill(room.backend.pid, signal.SIGSTOP)
    try:
        desk.until(lambda: not desk.live)
        assert desk.trouble is Trouble.SILENT
        assert desk.send(Order("UZ", "VZPK2")) is None
    finally:
        os.kill(room.backend.pid, signal.SIGCONT)
    assert desk.ready().in_control
    assert desk.ask(Query(text="UZ VZPK2")).entries == ()


def test_no_command_fires_late_after_a_stall(room):
    with closing(Relay(room.start().endpoint)) as relay:
        desk = room.dial(endpoint=relay.endpoint).ready()
        relay.flowing.clear()
        sent, expiry = desk.send(Order("UZ", "VZPK2")), time.monotonic() + TOKEN_SECONDS
        desk.until(lambda: not desk.live and time.monotonic() > expiry)
        relay.flowing.set()
        desk.until(lambda: sent in desk.replies)
        assert whys(desk.replies[sent].answer) == [Why.TOO_LATE]
        assert desk.ready().states["VZPK2"].signal is CrossingSignal.NONE


@pytest.mark.parametrize("endpoint", ["", "nonsense", "tcp://127.0.0.1", "ftp://127.0.0.1:1"])
def test_a_malformed_endpoint(endpoint):
    with pytest.raises(InputError, match="tcp://HOST:PORT"):
        Connection(endpoint)
