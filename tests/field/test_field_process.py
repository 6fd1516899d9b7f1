"""A real backend on a real field process."""

import os
import signal
import sys
import time

import pytest
from click.testing import CliRunner
from tests.link.client import whys

from jop.cli.main import jop_command
from jop.protocol.actions import DONE, Occupy, Order
from jop.protocol.field import PanelButton
from jop.protocol.messages import Advance, SetClock
from jop.protocol.obstacles import Why
from jop.protocol.states import AlarmKind, SectionState, alarm_id
from jop.protocol.terms import (
    STATION,
    AlarmStatus,
    Aspect,
    CrossingSignal,
    Health,
    Lie,
    Lock,
    Occupancy,
)

FIELD_LOST = alarm_id(STATION, AlarmKind.FIELD)


def occupancies(desk):
    return {state.occupancy for state in desk.states.values() if isinstance(state, SectionState)}


def attached(room, yard):
    desk = room.start(virtual=False, args=["--field", yard.endpoint]).desk()
    return desk.until(lambda: desk.states["1K"].occupancy is Occupancy.FREE)


def clear_signal(desk, yard):
    """A loaded machine can cost the link at any moment, and with it the aspect."""

    def is_clear():
        if desk.live and desk.states["L"].aspect is Aspect.STOP:
            is_set = desk.states["L"].route is not Lock.NONE
            desk.send(Order("DN", "L") if is_set else Order("VC", "L", end="1K"))
            time.sleep(0.05)
        return yard.given["L"].aspect is desk.states["L"].aspect is Aspect.PROCEED

    desk.until(is_clear)


def test_outputs_go_out_indications_come_in_and_nothing_is_simulated(room, field):
    yard = field()
    desk = attached(room, yard)
    assert not desk.snapshot.simulated
    for deed in (Occupy("1K", True), Advance(1), SetClock(2), PanelButton("VZPK2", "open", True)):
        assert whys(desk.ask(deed)) == [Why.NOT_SIMULATED]
    assert desk.order("S-", "1") == DONE
    desk.until(lambda: desk.states["1"].position is Lie.MINUS)
    desk.until(lambda: not yard.given["VZPK2"].lights)
    desk.until(
        lambda: (
            any(getattr(state, "asked", False) for state in desk.states.values())
            or Occupancy.OCCUPIED in occupancies(desk)
        )
    )


@pytest.mark.skipif(sys.platform == "win32", reason="SIGSTOP")
def test_a_frozen_or_dead_field_is_unknown_until_it_has_reported_again(room, field):
    yard = field("--no-traffic")
    desk = attached(room, yard)
    clear_signal(desk, yard)

    yard.process.send_signal(signal.SIGSTOP)
    # By a request, not by a stopwatch: a loaded machine may be slow to show what is already so.
    frozen = time.monotonic()
    desk.until(lambda: time.monotonic() > frozen + 2 or Occupancy.UNKNOWN in occupancies(desk))
    desk.order("STIT", "2K", text="x")
    assert occupancies(desk) == {Occupancy.UNKNOWN}
    assert desk.states[FIELD_LOST].status is AlarmStatus.UNACKNOWLEDGED
    assert (desk.states["L"].aspect, desk.states["1"].position) == (Aspect.STOP, Lie.LOST)
    assert desk.states["VZPK2"].health is Health.FAULT

    yard.process.send_signal(signal.SIGCONT)
    desk.until(lambda: desk.states["1K"].occupancy is Occupancy.FREE)
    desk.until(lambda: yard.given["L"].aspect is Aspect.STOP)
    assert (desk.states["L"].aspect, desk.states["1K"].lock) == (Aspect.STOP, Lock.TRAIN)

    yard.close()
    desk.until(lambda: occupancies(desk) == {Occupancy.UNKNOWN})
    field("--no-traffic", "--bind", yard.endpoint)
    desk.until(lambda: desk.states["1K"].occupancy is Occupancy.FREE)


@pytest.mark.skipif(sys.platform == "win32", reason="SIGSTOP")
def test_a_field_that_loses_its_backend_falls_safe(room, field):
    yard = field("--no-traffic")
    desk = attached(room, yard)
    clear_signal(desk, yard)
    os.kill(room.backend.pid, signal.SIGSTOP)
    desk.until(lambda: yard.given["L"].aspect is Aspect.STOP and yard.given["VZPK2"].lights)
    assert yard.given["VZPK2"].beat is CrossingSignal.STUJ

    os.kill(room.backend.pid, signal.SIGCONT)
    desk.until(lambda: desk.live and not yard.given["VZPK2"].lights)
    assert yard.given["L"].aspect is desk.states["L"].aspect is Aspect.STOP


@pytest.mark.parametrize("options", [["--field", "127.0.0.1:1", "--virtual"], ["--field-key", "k"]])
def test_options_that_do_not_go_together(options):
    result = CliRunner().invoke(jop_command, ["serve", "bukovina", *options])
    assert result.exit_code == 2 and "--field" in result.stderr
