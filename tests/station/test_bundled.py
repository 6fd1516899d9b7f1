"""Drives the fastest trains through the bundled stations, to try their tables for real."""

import pytest
from tests.script.harness import controlled

from jop.engine.engine import Engine
from jop.loading import bundled_stations, load_station
from jop.protocol.actions import AddTrain, Operator, Order
from jop.protocol.terms import CrossingSignal, Result, RouteKind

OPERATOR = Operator("tester", "desk")


def journeys(station, signal):
    """Every chain of train routes from a signal out to a line."""
    for route in station.routes_from[signal]:
        if route.kind is RouteKind.TRAIN and route.line:
            yield [route]
        elif route.kind is RouteKind.TRAIN and route.next_signal:
            yield from ([route, *rest] for rest in journeys(station, route.next_signal))


def set_routes(engine, routes):
    for route in routes:
        order = Order("VC", route.signal, route.end, via=route.sections)
        assert engine.act(order, OPERATOR).result is Result.DONE
    engine.advance(10_000)


def margins(engine, line):
    """Seconds of Stůj beyond t_L, as the head of a train that does not stop passes each axis."""
    station, found = engine.station, {}
    train = AddTrain("1", line, speed=200, acceleration=2, braking=2, stops=False)
    assert engine.act(train, OPERATOR).result is Result.DONE
    axes = {
        run.id: (crossing, offset)
        for crossing in station.crossings.values()
        for track in crossing.tracks.values()
        for run, offset in track.axis.items()
    }
    while train := engine.field.world.trains.get("1"):
        assert engine.now < 900_000
        crossing, offset = axes.get(train.runs[-1], (None, 0))
        if crossing and crossing.id not in found and train.head_at(engine.now) >= offset:
            state = engine.states[crossing.id]
            assert state.signal is CrossingSignal.STUJ
            found[crossing.id] = (engine.now - state.since) / 1000 - crossing.spec.t_L
        engine.advance(engine.now + 100)
    return found


@pytest.mark.parametrize("name", ["bukovina", "lipova"])
def test_every_train_through_finds_stuj_given_for_long_enough(name):
    station = load_station(bundled_stations()[name])
    entries = [signal for signal in station.signals.values() if signal.spec.type == "entry"]
    for signal in entries:
        for routes in journeys(station, signal.id):
            engine = controlled(Engine(station), OPERATOR)
            set_routes(engine, routes)
            found = margins(engine, station.sections[signal.front.section].spec.line)
            assert found.keys() == {p.crossing for r in routes for p in station.passings[r.id]}
            assert min(found.values(), default=0) >= 0, [route.id for route in routes]


@pytest.mark.parametrize("line", ["Horky", "Lhota"])
def test_a_train_through_dolany_finds_stuj_given_for_long_enough(line):
    engine = Engine(load_station(bundled_stations()["dolany"]))
    assert margins(engine, line)["VZPK"] >= 0
