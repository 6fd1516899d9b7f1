"""A short recorded run with a route, a train, a long Stůj and a documented command."""

from datetime import UTC, datetime

import pytest
from tests.script.harness import controlled

from jop.engine.engine import Engine
from jop.journal.reader import JournalReader
from jop.journal.writer import Journal
from jop.loading import find_station
from jop.protocol.actions import AddTrain, Confirm, Operator, Order
from jop.protocol.states import PENDING
from jop.station.drawing import draw

ORIGIN = datetime(2026, 3, 2, 7, 0, tzinfo=UTC)
JANA = Operator("Jana", "desk-1")


class Recording:
    def __init__(self, folder, station):
        self.folder, self.station = folder, station
        self.crossing, self.line = next(iter(station.crossings)), next(iter(station.lines))
        self.engine = controlled(Engine(station), JANA)
        self.journal = Journal(folder, find_station("bukovina"), ORIGIN, draw(station))
        self.pictures = {}
        """The live states after each entry that ended a call, by its number."""
        self.keep()

    def keep(self):
        self.journal.record(self.engine.take_steps(), clock=self.engine.now)
        self.pictures[self.journal.reader.head().last.number] = dict(self.engine.states)

    def act(self, action):
        self.engine.act(action, JANA)
        self.keep()

    def run_to(self, time):
        while (due := self.engine.next_due()) is not None and due <= time:
            self.engine.advance(due)
            self.keep()
        self.engine.advance(time)
        self.keep()

    def confirm(self):
        pending = self.engine.states[PENDING]
        self.act(Confirm(pending.number, pending.revision))


@pytest.fixture
def recording(tmp_path, bukovina):
    run = Recording(tmp_path / "journal", bukovina)
    run.run_to(10_000)
    run.act(Order("UZ", run.crossing))
    run.run_to(20_000)
    run.act(Order("VC", "L", end="1K"))
    run.act(AddTrain("7001", run.line))
    run.run_to(400_000)
    run.act(Order("ZUZ", run.crossing))
    run.confirm()
    run.act(Order("PN", "S"))
    run.confirm()
    run.run_to(420_000)
    yield run
    run.journal.close()


@pytest.fixture
def reader(recording):
    with JournalReader(recording.folder) as opened:
        yield opened
