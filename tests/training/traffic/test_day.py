"""Days of traffic, pedestrians and faults."""

import shutil

import pytest

from jop.backend.engine import Engine
from jop.loading import bundled_stations, find_station, load_station
from jop.protocol.actions import AddTrain, Fault, Order, RemoveTrain, ReverseTrain
from jop.protocol.events import Acted
from jop.protocol.field import Transmitter
from jop.protocol.states import TrainState
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.protocol.training import FaultFamily, Waiting
from jop.script.headless import SCRIPT
from jop.timetable.schedule import Schedule
from jop.training.day import run_day
from jop.training.session import free_running
from jop.training.traffic.faults import RandomFaults
from jop.training.traffic.pedestrians import Arrivals, BlindUsers, WaitingCount
from jop.training.traffic.sources import daily_schedule, daily_traffic


def done(steps, kind):
    events = ((step.at, e) for step in steps for e in step.events if isinstance(e, Acted))
    return [(at, event.action) for at, event in events if isinstance(event.action, kind)]


def trains(engine):
    return [state for state in engine.states.values() if isinstance(state, TrainState)]


@pytest.mark.parametrize("station", bundled_stations())
def test_the_simulated_dispatcher_works_a_whole_day_without_a_fault(station):
    day = run_day(station, seed=1)
    workings, steps = day.session.exercise.timetable, day.session.steps
    assert (day.stranded, day.assessment.findings, trains(day.session.engine)) == ((), (), [])
    assert {plan.number for _, plan in done(steps, AddTrain)} == {w.number for w in workings}
    assert len(done(steps, RemoveTrain)) == sum(working.shunts for working in workings)
    assert len(done(steps, ReverseTrain)) >= sum(w.shunts or w.turns_back for w in workings)
    assert any(count.waited for count in day.assessment.pedestrians)


def test_it_gets_every_train_through_in_spite_of_faults():
    faults = dict.fromkeys(FaultFamily, 1.0)
    day = run_day("bukovina", seed=2, start=5 * HOUR, length=4 * HOUR, faults=faults)
    assert len(done(day.session.steps, Fault)) > 20
    assert day.stranded == ()


def test_one_seed_gives_one_day():
    def morning(seed):
        faults = {FaultFamily.LAMP: 3}
        return run_day("bukovina", seed, start=6 * HOUR, length=HOUR, faults=faults).session.steps

    assert morning(1) == morning(1) != morning(2)


@pytest.mark.parametrize("station", bundled_stations())
@pytest.mark.parametrize("time", [0, 3 * HOUR, 6 * HOUR + 12 * MINUTE])
def test_the_first_train_comes_within_seconds(station, time):
    engine = Engine(load_station(file := find_station(station)))
    engine.advance(5 * MINUTE)
    engine.sources += daily_traffic(engine, daily_schedule(engine, file, time))
    engine.advance(engine.now + 3000)
    assert trains(engine)


def test_a_station_with_no_timetable_has_trains_too(tmp_path, bukovina):
    engine = Engine(bukovina)
    file = tmp_path / "own.toml"
    shutil.copy(find_station("bukovina"), file)
    engine.sources += daily_traffic(engine, daily_schedule(engine, file, 0))
    engine.advance(3000)
    assert trains(engine)


def test_a_day_can_be_taken_up_at_any_time():
    day = free_running(find_station("lipova"), 0)
    schedule = Schedule(day.station, day.timetable, seed=4, start=20 * HOUR)
    whole = schedule.calls(0, DAY)
    assert whole == schedule.calls(0, 11 * HOUR) + schedule.calls(11 * HOUR, DAY)
    assert 10 < sum(call.late > 0 for call in whole) < len(whole) / 2
    for path in schedule.paths(0, DAY):
        assert list(path.points) == sorted(path.points, key=lambda point: point[0])


def test_faults_keep_to_their_family_and_rate_and_are_repaired(bukovina):
    source = RandomFaults(bukovina, 1, {FaultFamily.LAMP: 2})
    faults = [fault for _ in range(24 * 60) for fault in source.take(source.next_due())]
    source.rates.append((DAY, {}))
    faults += [fault for _ in range(20) for fault in source.take(source.next_due())]
    assert {fault.part.split()[0] for fault in faults} == {"lamp"}
    assert 30 < sum(fault.failed for fault in faults) == len(faults) / 2 < 65


def test_people_wait_through_stuj_and_the_blind_keep_asking(bukovina):
    people = list(Arrivals(bukovina, 1, 0).take(DAY))
    at = next(person.at for person in people if person.blind)
    since, until = at - 1000, at + 250_000
    engine = Engine(bukovina)
    engine.advance(since)
    engine.sources.append(BlindUsers(Arrivals(bukovina, 1, 0, since), engine.states))
    engine.act(Order("UZ", "VZPK2"), SCRIPT)
    engine.advance(until)
    engine.act(Order("ZUZ", "VZPK2"), SCRIPT)
    count = WaitingCount(Arrivals(bukovina, 1, 0, since))
    for step in (steps := engine.take_steps()):
        count.feed(step)
    sighted, blind = count.counts(until)
    waits = [until - each.at for each in people if since <= each.at <= until and not each.blind]
    assert (sighted.now, sighted.total) == (len(waits), sum(waits))
    assert blind == Waiting("VZPK2", True, 1, 1, 250_000, 250_000, 1)
    assert [time - at for time, _ in done(steps, Transmitter)] == [0, 100_000, 200_000]
