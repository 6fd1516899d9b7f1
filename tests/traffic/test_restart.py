"""A restart forgets nothing of the traffic, and repeats nothing."""

from collections import Counter
from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from tests.script.harness import Run, bundled
from tests.traffic.test_day import done

from jop.loading import find_station
from jop.protocol.actions import (
    AddTrain,
    Fault,
    FaultFamily,
    HoldTrain,
    ReverseTrain,
    SetFaultRates,
)
from jop.protocol.states import train_of
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.store import apply_rows
from jop.timetable.model import legs_of
from jop.timetable.reading import read_timetable, timetable_of
from jop.timetable.schedule import Schedule, schedule_start
from jop.training.free_run import FreeRun


class Backend(Run):
    """Free running that can be worked by script, and stopped and started again."""

    def __init__(self, schedule):
        self.schedule, self.steps, self.rows = schedule, [], {}
        self._start()

    def restart(self, down_for=0, without=None):
        """`without` is the beginning of the rows to lose, as an earlier release had none."""
        self.steps += self.engine.take_steps()
        apply_rows(self.rows, self.engine.take_memory())
        self.rows = {k: v for k, v in self.rows.items() if not (without and k.startswith(without))}
        self.schedule = replace(self.schedule, start=self.schedule.start + down_for)
        self._start()
        return self

    def numbers(self, kind=AddTrain):
        return [action.number for _, action in done(self.steps, kind)]

    def _start(self):
        self.free = FreeRun(self.schedule, self.rows)
        self.attach(self.free.engine)


def own_timetable(folder, start, *rows):
    file = folder / "own.csv"
    file.write_text("\n".join(["train,kind,from,arrival,track,departure,to", *rows]), "utf-8")
    station = bundled("bukovina")
    return Backend(Schedule(station, read_timetable(file, station), start=start))


@pytest.mark.parametrize("down_for", [0, 4_000, HOUR, -HOUR])
def test_a_train_that_has_left_does_not_come_again(tmp_path, down_for):
    backend = own_timetable(tmp_path, 8 * HOUR, "861,R,Adamov,,1,7:55,Citice")
    backend("VC L 1K; VC L1 1TK; wait 6m; expect 1TK occupancy free")
    backend.restart(down_for)("wait 2h").restart()("wait 2h")
    assert backend.numbers() == ["861"]


def test_a_train_that_is_about_to_be_offered_survives_restarts(tmp_path):
    backend = own_timetable(tmp_path, 8 * HOUR, "861,R,Adamov,,1,7:30,Citice")
    backend("wait 1s").restart(5_000)("wait 1s").restart()("wait 1m; expect ATK train 861")
    assert backend.numbers() == ["861"]


def test_what_fell_due_during_a_short_stop_comes_late(tmp_path):
    rows = "1,Os,Adamov,8:10,1,8:11,Citice", "2,Os,Citice,8:12,2,8:13,Adamov"
    backend = own_timetable(tmp_path, 7 * HOUR, *rows)("wait 5s; remove 2")
    backend.steps.clear()
    backend.restart(HOUR + 20 * MINUTE)("auto on; wait 1h")
    assert sorted(backend.numbers()) == ["1", "2"]


def test_after_a_long_stop_only_the_last_train_comes():
    station = bundled("lipova")
    timetable = timetable_of(station, find_station("lipova"))
    backend = Backend(Schedule(station, timetable, start=2 * HOUR))("auto on; wait 150s")
    before = len(backend.numbers())
    assert len(backend.restart(7 * DAY)("remove 48302; wait 90s").numbers()) == before + 1


def test_restarts_all_day_long_bring_each_train_once():
    station = bundled("dolany")
    timetable = timetable_of(station, find_station("dolany"))
    backend = Backend(Schedule(station, timetable, start=20 * HOUR))("wait 1m")
    backend.steps.clear()
    for _ in range(DAY // (9 * MINUTE)):
        backend("wait 7m").restart(2 * MINUTE)
    backend("wait 5s")
    assert Counter(backend.numbers()) == Counter(working.number for working in timetable)


def test_the_days_are_counted_on_from_the_first():
    first = datetime(2026, 3, 2, 23, 0)
    assert schedule_start(first, first) == 23 * HOUR
    assert schedule_start(first, first + timedelta(hours=2)) == DAY + HOUR


@pytest.mark.parametrize("without", [None, ("traffic.", "dispatching.")])
def test_a_shunting_move_keeps_its_progress(without):
    station = bundled("lipova")
    timetable = timetable_of(station, find_station("lipova"))
    move = next(working for working in timetable if working.shunts and working.halts)
    backend = Backend(Schedule(station, (move,), start=move.departure))
    for leg in legs_of(station, move):
        backend("wait 1s").restart(without=without)
        backend(";".join(f"PC {route.signal} {route.end}" for route in leg) + "; wait 6m")
    assert backend.numbers(ReverseTrain) == [move.number] * len(move.halts)
    assert train_of(backend.engine.states, move.number).section == move.destination
    assert backend.numbers(HoldTrain) == [move.number]


def test_regular_trains_keep_their_interval():
    backend = Backend(Schedule(bundled("dolany"), ()))("wait 10s")
    assert backend.restart()("wait 1m").numbers() == ["4701"]


def test_random_faults_go_on_and_a_report_is_not_forgotten():
    backend = Backend(Schedule(bundled("bukovina"), ()))
    backend.engine.step(SetFaultRates({FaultFamily.LAMP: 60}))
    backend("wait 2m").restart()
    assert backend.free.faults.rates == {FaultFamily.LAMP: 60}
    backend.engine.step(SetFaultRates({}))
    backend("say fault VZPK2").restart()("wait 20m; expect VZPK2 health ok")
    assert done(backend.steps, Fault)


def test_the_pedestrians_are_counted_on():
    backend = Backend(Schedule(bundled("bukovina"), (), start=7 * HOUR))("UZ VZPK2; wait 20m")
    before = backend.free.report().pedestrians
    assert backend.restart().free.report().pedestrians == before and before[0].now > 3
