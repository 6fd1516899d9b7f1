"""Days of traffic, pedestrians and faults."""

import pytest
from tests.script.harness import controlled

from jop.engine.engine import Engine
from jop.loading import bundled_stations, find_station
from jop.protocol.actions import (
    AddTrain,
    Fault,
    FaultFamily,
    Order,
    ReverseTrain,
    SetFaultRates,
)
from jop.protocol.events import Acted
from jop.protocol.field import Transmitter
from jop.protocol.obstacles import Why
from jop.protocol.states import AlarmState, TrainState
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.protocol.training import Waiting
from jop.script.headless import SCRIPT
from jop.timetable.schedule import Schedule
from jop.traffic.faults import RandomFaults
from jop.traffic.pedestrians import Arrivals, BlindUsers, WaitingCount
from jop.training.day import run_day
from jop.training.exercise_run import own_day
from jop.training.free_run import FreeRun


def done(steps, kind):
    events = ((step.at, e) for step in steps for e in step.events if isinstance(e, Acted))
    return [(at, event.action) for at, event in events if isinstance(event.action, kind)]


def trains(engine):
    return [state for state in engine.states.values() if isinstance(state, TrainState)]


@pytest.mark.parametrize("station", bundled_stations())
def test_the_simulated_dispatcher_works_a_whole_day_without_a_fault(station):
    steps = []
    day = run_day(station, seed=1, keep=steps.extend)
    workings = day.run.exercise.timetable
    assert (day.stranded, day.assessment.findings) == ((), ())
    left = {train.number for train in trains(day.run.engine)}
    assert left <= {working.number for working in workings if working.shunts}
    assert {plan.number for _, plan in done(steps, AddTrain)} == {w.number for w in workings}
    assert len(done(steps, ReverseTrain)) >= sum(w.shunts or w.turns_back for w in workings)
    assert any(count.waited for count in day.assessment.pedestrians)
    shown = [state for step in steps for state in step.states]
    assert [state for state in shown if isinstance(state, AlarmState)] == []
    waits = {each.why for state in shown for each in getattr(state, "waiting", ())}
    assert not waits & {Why.STILL_MOVING, Why.CANCEL_STOPPED, Why.CALLING_ON_WAY}


def test_it_gets_every_train_through_in_spite_of_faults():
    faults, steps = dict.fromkeys(FaultFamily, 1.0), []
    day = run_day(
        "bukovina", seed=2, start=5 * HOUR, length=4 * HOUR, faults=faults, keep=steps.extend
    )
    assert len(done(steps, Fault)) > 20
    assert day.stranded == ()


def test_a_day_that_nobody_watches_has_no_menus_and_is_otherwise_the_same():
    morning = {"start": 6 * HOUR, "length": HOUR, "faults": dict.fromkeys(FaultFamily, 2)}
    watched, unwatched = run_day("lipova", **morning, keep=len), run_day("lipova", **morning)
    assert watched.assessment == unwatched.assessment
    assert watched.run.engine.snapshot().rows() == unwatched.run.engine.snapshot().rows()
    assert watched.run.engine.states["L"].menu and not unwatched.run.engine.states["L"].menu


def test_one_seed_gives_one_day():
    def morning(seed):
        faults, steps = {FaultFamily.LAMP: 3}, []
        run_day("bukovina", seed, start=6 * HOUR, length=HOUR, faults=faults, keep=steps.extend)
        return steps

    assert morning(1) == morning(1) != morning(2)


@pytest.mark.parametrize("station", bundled_stations())
@pytest.mark.parametrize("time", [0, 3 * HOUR, 6 * HOUR + 12 * MINUTE])
def test_the_first_train_comes_within_seconds(station, time):
    day = own_day(find_station(station), time)
    engine = FreeRun(Schedule(day.station, day.timetable, start=time)).engine
    engine.advance(3000)
    assert trains(engine)


def test_a_station_with_no_timetable_has_trains_too(bukovina):
    engine = FreeRun(Schedule(bukovina, ())).engine
    engine.advance(3000)
    assert trains(engine)


def test_a_day_can_be_taken_up_at_any_time():
    day = own_day(find_station("lipova"), 0)
    schedule = Schedule(day.station, day.timetable, seed=4, start=20 * HOUR)
    whole = schedule.services(0, DAY)
    assert whole == schedule.services(0, 11 * HOUR) + schedule.services(11 * HOUR, DAY)
    assert 10 < sum(call.late > 0 for call in whole) < len(whole) / 2
    for path in schedule.paths(0, DAY):
        assert list(path.points) == sorted(path.points, key=lambda point: point[0])


def test_faults_keep_to_their_family_and_rate_and_are_repaired(bukovina):
    engine = Engine(bukovina, [RandomFaults(bukovina, 1, {FaultFamily.LAMP: 2})])
    engine.advance(DAY)
    engine.step(SetFaultRates({}))
    engine.advance(DAY + 20 * MINUTE)
    faults = [fault for _, fault in done(engine.take_steps(), Fault)]
    assert {fault.part.split()[0] for fault in faults} == {"lamp"}
    assert 30 < sum(fault.failed for fault in faults) == len(faults) / 2 < 65


def test_people_wait_through_stuj_and_the_blind_keep_asking(bukovina):
    people = list(Arrivals(bukovina, 1, 0).between(0, DAY))
    at = next(person.at for person in people if person.blind)
    since, until = at - 1000, at + 250_000
    count = WaitingCount(arrivals := Arrivals(bukovina, 1, 0))
    engine = controlled(Engine(bukovina, [BlindUsers(arrivals), count]), SCRIPT)
    engine.advance(since)
    engine.act(Order("UZ", "VZPK2"), SCRIPT)
    engine.advance(until)
    engine.act(Order("ZUZ", "VZPK2"), SCRIPT)
    steps = engine.take_steps()
    sighted, blind = count.counts(until)
    waits = [until - each.at for each in people if since <= each.at <= until and not each.blind]
    assert (sighted.now, sighted.total) == (len(waits), sum(waits))
    assert blind == Waiting("VZPK2", True, 1, 1, 250_000, 250_000, 1)
    assert [time - at for time, _ in done(steps, Transmitter)] == [0, 100_000, 200_000]
