"""Timers follow the monotonic clock alone."""

import time
from datetime import datetime, timedelta

import pytest
from tests.journal.sample import NOVAK, STATION_FILE
from tests.script.harness import controlled

from jop.backend import startup
from jop.backend.runner import Runner
from jop.engine.engine import Engine
from jop.journal import writer
from jop.protocol.actions import Order
from jop.protocol.states import AlarmKind, alarm_id

LONG_STUJ = alarm_id("VZPK2", AlarmKind.LONG_STUJ)


class Clocks:
    """The computer's two clocks and its time zone, under the test's hand."""

    def __init__(self, patch):
        self.monotonic, self.shift, self._patch = 1000.0, 0, patch
        clocks, real = self, time.time

        class Shifted(datetime):
            @classmethod
            def now(cls, tz=None):
                return datetime.now(tz) + timedelta(seconds=clocks.shift)

        patch.setattr(time, "monotonic", lambda: self.monotonic)
        patch.setattr(time, "time", lambda: real() + self.shift)
        for module in (startup, writer):
            patch.setattr(module, "datetime", Shifted)

    def set(self, hours, zone):
        self.shift = hours * 3600
        self._patch.setenv("TZ", zone)
        time.tzset()


@pytest.fixture
def clocks():
    with pytest.MonkeyPatch.context() as patch:
        yield Clocks(patch)
    time.tzset()


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="tzset")
@pytest.mark.parametrize("sign", [1, -1])
def test_neither_the_wall_clock_nor_the_zone_moves_a_timer(tmp_path, bukovina, clocks, sign):
    def start(journal):
        startup.show_wall_time(journal)
        return Runner(controlled(Engine(bukovina, memory=journal.memory), NOVAK), journal)

    def run(runner, seconds):
        clocks.monotonic += seconds
        assert runner.catch_up()
        runner.commit()
        return LONG_STUJ in runner.engine.states

    clocks.set(0, "CET-1")
    with writer.Journal(tmp_path, STATION_FILE, datetime.now().astimezone()) as journal:
        runner = start(journal)
        runner.carry_out(Order("UZ", "VZPK2"), NOVAK)
        clocks.set(sign, "CEST-2")
        assert not run(runner, 200) and runner.engine.now == 200_000
        runner.finish()
    clocks.set(sign * 48, "HST10")
    with writer.Journal(tmp_path, STATION_FILE, datetime.now().astimezone()) as journal:
        runner = start(journal)
        assert not run(runner, 100) and run(runner, 1)
        times = [entry.time for entry in journal.reader.entries()]
    assert times == sorted(times)
