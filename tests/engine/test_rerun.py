"""Executing a journal's inputs again gives that journal's states."""

from datetime import UTC, datetime
from random import Random

import pytest
from tests.engine.meddling import DESKS, random_input
from tests.engine.test_snapshot import schedule
from tests.script.harness import bundled

from jop.backend import recorder
from jop.backend.runner import Runner
from jop.engine.engine import Engine
from jop.engine.rerun import rerun
from jop.journal.reader import JournalReader
from jop.journal.schema import WriteError
from jop.journal.writer import Journal
from jop.loading import bundled_stations, find_station
from jop.protocol.actions import Order
from jop.protocol.field import FieldStatus
from jop.protocol.inputs import DeskCame, Restored, Start
from jop.protocol.messages import Advance, Rewind
from jop.protocol.record import apply_step
from jop.simulation.field import Field
from jop.training.free_run import FreeRun
from jop.training.runners import SimulationRunner

ORIGIN = datetime(2026, 3, 2, 7, 0, tzinfo=UTC)


def checked_inputs(station, folder):
    """The inputs that were executed again, each of which has given the recorded states."""
    with JournalReader(folder) as reader:
        entries = list(reader.entries())
    recorded, states = {}, {}
    for entry in entries:
        apply_step(states, entry.step)
        recorded[entry.number] = dict(states)
    inputs = []
    for entry, again in rerun(station, entries):
        assert again == recorded[entry.number], entry
        inputs.append(entry.step.input)
    return inputs, entries


@pytest.mark.parametrize("name", bundled_stations())
def test_a_journal_with_restarts_and_rewinds(tmp_path, name):
    dice = Random(name)
    for _ in range(3):
        with Journal(tmp_path, find_station(name), ORIGIN) as journal:
            run = FreeRun(schedule(name, 0), journal.memory)
            runner = SimulationRunner(run, journal, virtual=True)
            for turn in range(1, 260):
                run.engine.step(random_input(run.engine, dice))
                if turn % 100 == 0:
                    runner.carry_out(Rewind(max(0, run.engine.now - 100_000)), DESKS[0])
            runner.finish()
            assert run.engine.read(journal.memory) == run.engine.read(run.engine.snapshot().rows())
    inputs, entries = checked_inputs(bundled(name), tmp_path)
    assert len(inputs) == sum(not entry.notice for entry in entries) > 500
    kinds = [type(given) for given in inputs]
    assert (kinds.count(Start), kinds.count(Restored)) == (3, 6)


def test_the_journal_of_a_separate_field(tmp_path, bukovina):
    with Journal(tmp_path, find_station("bukovina"), ORIGIN) as journal:
        runner = Runner(engine := Engine(bukovina, simulated=False), journal)
        for given in (DeskCame(DESKS[0], True), *Field(bukovina).report(), FieldStatus(True)):
            engine.step(given)
        engine.act(Order("VC", "L", "1K"), DESKS[0])
        engine.step(FieldStatus(False))
        runner.finish()
    inputs, _ = checked_inputs(bukovina, tmp_path)
    assert inputs[-1] == FieldStatus(False)


def test_it_leaves_out_what_follows_lost_entries(tmp_path, bukovina, monkeypatch):
    def fail(*args, **options):
        raise WriteError("full")

    monkeypatch.setattr(recorder, "MAX_BACKLOG", 4)
    with Journal(tmp_path, find_station("bukovina"), ORIGIN) as journal:
        runner = Runner(engine := Engine(bukovina), journal)
        engine.step(DeskCame(DESKS[0], True))
        runner.commit()
        with monkeypatch.context() as patch:
            patch.setattr(journal, "record", fail)
            for section in bukovina.sections:
                engine.act(Order("STIT", section, text="x"), DESKS[0])
                runner.save()
        runner.finish()
    assert [type(given) for given in checked_inputs(bukovina, tmp_path)[0]] == [Start, DeskCame]


def test_the_journal_of_a_real_backend_that_was_killed(room, bukovina):
    desk = room.start(traffic=True).desk()
    desk.order("VC", "L", end="1K")
    desk.ask(Advance(400_000))
    desk.order("ZUZ", "VZPK2")
    room.kill()
    room.start(traffic=True).desk().ask(Advance(400_000))
    room.kill()
    inputs, entries = checked_inputs(bukovina, room.data)
    assert len(inputs) == sum(not entry.notice for entry in entries)
    assert sum(isinstance(given, Start) for given in inputs) == 2
