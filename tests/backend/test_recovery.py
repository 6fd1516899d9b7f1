"""A killed backend, a full disk, and the clock."""

import sys
from datetime import datetime

import pytest
from tests.journal.sample import NOVAK, STATION_FILE
from tests.link.client import whys
from tests.script.harness import controlled

from jop.backend import recorder
from jop.backend.runner import Runner
from jop.engine.engine import Engine
from jop.journal.reader import JournalReader
from jop.journal.schema import WriteError
from jop.journal.verify import verify
from jop.journal.writer import Journal
from jop.protocol.actions import DONE, Order
from jop.protocol.events import Documented, Outcome
from jop.protocol.messages import Advance, SetClock
from jop.protocol.obstacles import Why
from jop.protocol.record import NoticeKind, Query
from jop.protocol.states import PENDING, AlarmKind, alarm_id
from jop.protocol.terms import STATION, AlarmStatus, Aspect, CrossingSignal, Lock

LONG_STUJ = alarm_id("VZPK2", AlarmKind.LONG_STUJ)
NO_JOURNAL = alarm_id(STATION, AlarmKind.JOURNAL)


def restart(room, desk, **options):
    before = desk.snapshot
    room.kill()
    room.start(**options)
    desk.until(lambda: desk.live and desk.snapshot is not before)


def outcomes(desk):
    entries = desk.ask(Query(documented=True)).entries
    events = [event for entry in entries for event in entry.step.events]
    return [(event.number, event.outcome) for event in events if isinstance(event, Documented)]


def test_a_killed_backend_carries_on_where_it_was(room):
    desk = room.start().desk()
    desk.order("UZ", "VZPK2")
    desk.order("VC", "L", end="1K")
    desk.order("STIT", "2K", text="výměna")
    desk.ask(Advance(200_000))
    assert desk.states["L"].aspect is Aspect.PROCEED
    desk.order("ZUZ", "VZPK2")

    restart(room, desk)
    assert desk.in_control and desk.clock.now == 200_000 and PENDING not in desk.states
    assert (desk.states["L"].aspect, desk.states["1K"].lock) == (Aspect.STOP, Lock.TRAIN)
    assert desk.states["2K"].note == "výměna"
    desk.ask(Advance(100_000))
    assert LONG_STUJ not in desk.states
    desk.ask(Advance(1000))
    assert desk.states[LONG_STUJ].status is AlarmStatus.UNACKNOWLEDGED
    desk.order("ZUZ", "VZPK2")
    assert outcomes(desk) == [(1, Outcome.ASKED), (1, Outcome.ABORTED), (2, Outcome.ASKED)]
    with JournalReader(room.data) as reader:
        assert reader.states_after(verify(reader).last.number) == desk.states


def test_a_repeated_request_acts_once_even_across_a_restart(room):
    desk = room.start().desk()
    assert desk.ask(Advance(1000), "once") == desk.ask(Advance(1000), "once") == DONE
    restart(room, desk)
    assert desk.ask(Advance(1000), "once") == DONE
    assert desk.clock.now == 1000


def test_the_clock_runs_pauses_and_never_goes_back(room):
    desk = room.start(virtual=False, traffic=True).desk()
    desk.ask(SetClock(speed=60))
    desk.until(lambda: any(name.startswith("@train") for name in desk.states))
    shown = desk.clock
    restart(room, desk, virtual=False)
    assert desk.clock.now >= shown.now and desk.clock.origin >= shown.origin
    desk.ask(SetClock(paused=True))
    paused = desk.clock
    desk.until(lambda: desk.clock is not paused)
    assert desk.clock == paused


@pytest.mark.skipif(sys.platform != "linux", reason="prlimit")
def test_a_full_disk_stops_documented_commands_only(room):
    import resource

    desk = room.start().desk()
    desk.order("VC", "L", end="1K")
    desk.order("UZ", "VZPK2")
    desk.ask(Advance(60_000))
    desk.order("ZUZ", "VZPK2")
    usual = resource.prlimit(room.backend.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(room.backend.pid, resource.RLIMIT_FSIZE, (0, usual[1]))
    assert desk.confirm().result == "refused"
    assert desk.states["VZPK2"].signal is CrossingSignal.STUJ
    assert desk.states[NO_JOURNAL].status is AlarmStatus.UNACKNOWLEDGED
    assert Why.NO_RECORD in whys(desk.order("ZUZ", "VZPK2"))
    assert desk.order("STUJ", "L") == DONE and desk.states["L"].aspect is Aspect.STOP

    resource.prlimit(room.backend.pid, resource.RLIMIT_FSIZE, usual)
    desk.until(lambda: desk.states[NO_JOURNAL].status is AlarmStatus.RETURNED)
    assert desk.ask(Query(text="STUJ L")).entries
    with JournalReader(room.data) as reader:
        assert reader.states_after(verify(reader).last.number) == desk.states


def test_a_confirmation_is_on_record_before_its_effect(room):
    desk = room.start().desk()
    desk.order("UZ", "VZPK2")
    desk.order("ZUZ", "VZPK2")
    pending = desk.states[PENDING]
    assert desk.confirm() == DONE
    room.kill()
    with JournalReader(room.data) as reader:
        entries = list(reader.entries())
    (ahead,) = (entry for entry in entries if entry.notice and entry.notice.pending)
    assert ahead.notice.pending == pending
    after = [event for entry in entries[ahead.number :] for event in entry.step.events]
    assert Outcome.CONFIRMED in [getattr(event, "outcome", None) for event in after]


@pytest.fixture
def runner(tmp_path, bukovina):
    with Journal(tmp_path, STATION_FILE, datetime.now()) as journal:
        yield Runner(controlled(Engine(bukovina), NOVAK), journal, virtual=True)


def replayed(runner):
    reader = runner.recorder.journal.reader
    return reader.states_after(verify(reader).last.number)


def test_the_backlog_is_bounded_and_its_loss_recorded(runner, monkeypatch):
    def fail(*args, **options):
        raise WriteError

    monkeypatch.setattr(recorder, "MAX_BACKLOG", 10)
    runner.commit()
    with monkeypatch.context() as patch:
        patch.setattr(runner.recorder.journal, "record", fail)
        runner.carry_out(Order("UZ", "VZPK2"), NOVAK)
        for number in range(50):
            runner.carry_out(Order("STIT", "1K", text=str(number)), NOVAK)
            runner.save()
            assert len(runner.recorder.items) <= 10
    runner.save()
    assert replayed(runner) == runner.engine.states
    notices = [entry.notice for entry in runner.recorder.journal.reader.entries() if entry.notice]
    assert notices[-1].kind is NoticeKind.LOST and int(notices[-1].detail) > 40
