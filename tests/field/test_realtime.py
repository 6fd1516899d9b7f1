"""The field's safe state, on a clock that the test moves."""

from tests.script.harness import bundled

from jop.backend.clock import StationClock
from jop.field.realtime import RealTimeField
from jop.protocol.field import Drive


def test_barriers_that_nobody_commands_wait_for_the_pre_ring_time(monkeypatch):
    given = []

    def is_lowered_at(time):
        monkeypatch.setattr(StationClock, "now", lambda clock: time)
        field.catch_up()
        return next(each for each in reversed(given) if isinstance(each, Drive)).barriers_down

    monkeypatch.setattr(StationClock, "now", lambda clock: 0)
    field = RealTimeField(bundled("olsany"), traffic=False, trace=given.append)
    assert [is_lowered_at(16_999), is_lowered_at(17_000)] == [False, True]
    field.fall_safe()
    assert is_lowered_at(17_001)
    field.apply([Drive("VZPK")])
    field.fall_safe()
    field.apply([Drive("VZPK")])
    assert not is_lowered_at(60_000)
