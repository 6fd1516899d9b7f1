"""Whatever is done to a shift, its papers can be sent, and a restored copy has the same."""

import os
from random import Random

import msgspec
import pytest

from jop.loading import bundled_stations, find_station
from jop.protocol import actions
from jop.protocol.actions import AddTrain, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.papers import LogRow, Paper
from jop.protocol.shifts import Faults, Shift, Traffic
from jop.protocol.terms import DAY, HOUR, Direction
from jop.script.headless import HeadlessDriver
from jop.training.autopilot import Autopilot
from jop.training.exercise_run import ExerciseRun
from jop.training.shift import shift_exercise

SEEDS = int(os.environ.get("JOP_SEEDS", 1))


def any_action(run, random):
    station, pick = run.engine.station, random.choice
    rows = (paper for paper in run.engine.papers().values() if isinstance(paper, LogRow))
    numbers = ["X", "Y", *(row.number for row in rows if abs(row.at - run.engine.now) < HOUR / 2)]
    number, other, element = pick(numbers), pick(numbers), pick(list(station.kinds))
    signal, section, line = (
        pick(list(e)) for e in (station.signals, station.sections, station.lines)
    )
    ends = [route.end for route in station.routes_from[signal]] or [section]
    return pick(
        [
            Order(pick(["VC", "VC", "PC", "PN", "RC", "STUJ", "DN", "RNZ"]), signal, pick(ends)),
            Order("V", signal, text=number),
            Order("OP", pick([line, *station.crossings]), text=number),
            Order(pick(["CV>", "CV<", "VYL"]), section, text=pick([number, ""])),
            Say(pick(list(Phrase)), pick([number, element, ""]), pick([line, "", ""])),
            Say(pick([Phrase.WAIT, Phrase.OFFER, Phrase.ACCEPT, Phrase.SEND]), number),
            actions.SwitchSetter(random.random() < 0.7, pick([number, ""])),
            actions.Fault(element, pick(station.parts(element) or [""]), random.random() < 0.5),
            actions.Occupy(section, random.random() < 0.3),
            AddTrain(
                number, pick([line, section]), pick(list(Direction)), shunts=pick([True, False])
            ),
            AddTrain(number, "", vehicles=other, destination=pick([line, None])),
            actions.JoinTrains(number, other),
            actions.DivideTrain(number, other, 10),
            actions.HoldTrain(number, random.random() < 0.3),
            actions.WorkNeighbour(line, random.random() < 0.3),
            pick([actions.ReverseTrain, actions.RemoveTrain, actions.WrittenOrder])(number),
        ]
    )


@pytest.mark.parametrize("seed", range(SEEDS))
@pytest.mark.parametrize("station", bundled_stations())
def test_the_papers_survive_any_meddling(station, seed):
    random = Random(f"{station}/{seed}")
    shift = Shift(random.randrange(5, 20) * HOUR, DAY, Traffic.BUSY, Faults.MANY, seed)
    exercise = shift_exercise(find_station(station), shift)
    run, copy = ExerciseRun(exercise, watched=False), ExerciseRun(exercise, watched=False)
    driver = HeadlessDriver(run.engine)
    for count in range(150):
        if driver.act(any_action(run, random)).result == "pending":
            driver.confirm()
        time = random.choice([0, 3_000, 20_000, 120_000])
        if random.random() < 0.3:
            Autopilot(driver, run.railway).work(run.engine.now + time, to_the_end=True)
        elif count % 10 == 0:
            copy.engine.restore(copy.engine.read(run.engine.snapshot().rows()))
            driver.wait(time)
            copy.engine.advance(run.engine.now)
            ours, theirs = run.engine.memory(), copy.engine.memory()
            assert [(ours[name], theirs[name]) for name in ours if ours[name] != theirs[name]] == []
            assert copy.trains() == run.trains()
        papers = tuple(run.engine.papers().values())
        assert msgspec.json.decode(msgspec.json.encode(papers), type=tuple[Paper, ...]) == papers
