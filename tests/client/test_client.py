import time

import pytest

from jop.backend.users import add_user
from jop.client import Client, LinkError, ScriptError
from jop.errors import InputError
from jop.protocol.actions import DONE, Order
from jop.protocol.messages import SetClock
from jop.protocol.obstacles import Why
from jop.protocol.states import CrossingState, SignalState
from jop.protocol.terms import Role


def test_commands_states_and_time(room):
    with Client(room.start().endpoint) as client:
        assert client.in_control and client.do("UZ VZPK2") == DONE
        assert client.advance_until(lambda: client.read("desk", "sound") == "on", step=60) == 360
        assert client.now == 360_000 and client.acknowledge() == DONE
        assert client.read("VZPK2", "long-stuj") == "acknowledged"
        assert client.read("interlocking", "mains-failed") == "none"
        assert client.do(Order("ZUZ", "VZPK2")).result == "pending"
        assert client.read("pending", "command") == "ZUZ"
        assert client.read("pending", "occupied 2k") == "unlisted"
        client.run("expect pending conditions none")
        assert client.abort() == DONE and client.pending is None
        assert client.confirm().obstacles[0].why is Why.NOTHING_PENDING
        client.run("ZUZ VZPK2\nconfirm\nexpect VZPK2 signal none")
        assert client.state("VZPK2", CrossingState).causes == ()
        client.run("expect simulation incident none\ntrain 1 on 2K L\norder 1\nwait 1m")
        assert client.read("simulation", "incident") == "short-warning"

        with pytest.raises(ScriptError, match="<script>:2: expected L aspect proceed, found stop"):
            client.run("wait 1s\nexpect L aspect proceed")
        with pytest.raises(TimeoutError):
            client.advance_until(lambda: False, limit=2)
        with pytest.raises(TimeoutError):
            client.wait_until(lambda: False, timeout=0)
        for mistake in (
            lambda: client.do("UZ nowhere"),
            lambda: client.do("wait 1s"),
            lambda: client.read("nowhere", "aspect"),
            lambda: client.read("L", "colour"),
            lambda: client.read("pending", "occupied nowhere"),
            lambda: client.state("VZPK2", SignalState),
        ):
            with pytest.raises(InputError):
                mistake()
        with pytest.raises(InputError, match="`do` returns it"):
            client.read("command", "result")


def test_the_link_lives_while_the_caller_sleeps_and_its_loss_is_told(room):
    with Client(room.start(virtual=False).endpoint, station="lipova") as client:
        client.act(SetClock(speed=60))
        heard = client.now
        deadline = time.monotonic() + 30
        while client._link.clock.now < heard + 60_000:
            assert time.monotonic() < deadline
            time.sleep(0.1)
        client.act(Order("S-", "1"))
        client.wait_until(lambda: client.read("1", "position") == "-")
        with pytest.raises(InputError, match="runs Bukovina, not Lipová"):
            client.do("UZ VZPK2")
        room.kill()
        client.timeout = 0.5
        with pytest.raises(LinkError):
            client.act(Order("UZ", "VZPK2"))
        client.wait_until(lambda: not client._link.live, 30)
        with pytest.raises(LinkError):
            client.read("L", "aspect")
    with pytest.raises(LinkError, match="Nobody answers"):
        Client(room.endpoint, timeout=2)


def test_an_operators_key_gives_that_operators_rights(room):
    with Client(room.start().endpoint, key=add_user("host", Role.OBSERVER, None, None)) as client:
        assert client.do("UZ VZPK2").obstacles[0].why is Why.NO_RIGHT
        with pytest.raises(InputError, match="role does not allow"):
            client.advance(1)
