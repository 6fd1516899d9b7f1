from tests.script.harness import Run
from tests.simulation.watching import trains

from jop.engine.engine import Engine
from jop.traffic.trains import RegularTrains


def test_a_following_train_is_sent_only_when_the_line_is_free(run):
    run("train 1 from Adamov; train 2 from Adamov; wait 10m")
    assert list(trains(run)) == ["1"]
    run("VC L 1K; wait 3m; expect 1K train 1; expect ATK train 2")


def test_no_train_is_sent_against_a_departure(run):
    run("train 1 on 1K S departs 5m; VC S1 ATK; train 2 from Adamov; wait 5m")
    assert list(trains(run)) == ["1"]
    run("expect Adamov direction S; wait 5m; expect Adamov direction L; expect ATK train 2")


def test_no_train_is_sent_onto_a_line_that_reads_occupied(run):
    run("occupy ATK; train 1 from Adamov; wait 5m")
    assert trains(run) == {}
    run("clear ATK; expect ATK train 1")


def test_a_worked_neighbour_gives_the_direction_after_a_while(run):
    run("neighbour Adamov worked; VC S1 ATK; expect command result refused")
    run("ZTS Adamov; wait 9s; expect Adamov direction L; wait 1s; expect Adamov direction S")
    run("VC S1 ATK; expect S1 aspect proceed")


def test_a_worked_neighbour_asks_and_asks_again_when_turned_down(run):
    run("ZTS Adamov; neighbour Adamov worked; train 1 from Adamov")
    assert run["Adamov"].asked
    assert not run("OTS Adamov; wait 59s")["Adamov"].asked
    run("wait 1s; UTS Adamov; expect ATK train 1")


def test_trains_meet_where_there_are_no_signals():
    run = Run("dolany")("train 1 from Horky dwell 0s; train 2 from Lhota speed 20; wait 150s")
    run("expect 1K train 1; expect LTK train 2; wait 15m")
    assert trains(run) == {}


def test_regular_traffic_comes_from_each_line_in_turn(bukovina):
    engine = Engine(bukovina, [RegularTrains(bukovina)])
    engine.advance(700_000)
    origins = [train.plan.origin for train in engine.field.world.trains.values()]
    assert sorted(origins) == sorted(bukovina.lines)
