"""A station's view with no backend, whose states a test sets and then reads from the pixels."""

from datetime import datetime

from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

from jop.protocol.actions import Operator
from jop.protocol.messages import Change, Clock, Control, Snapshot
from jop.protocol.states import TrainState
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Health,
    Lie,
    Lock,
    Occupancy,
    Role,
    SignalType,
)
from jop.script.gui.input import WindowInput
from jop.script.gui.symbols import read_symbol
from jop.station.drawing import draw
from jop.workstation.application import application
from jop.workstation.diagram.scene import rest_states
from jop.workstation.feed import Feed
from jop.workstation.panes.station_view import StationView

INDICATOR_ASPECTS = [Aspect.OPEN, Aspect.CLOSED, Aspect.CLOSED_FLASHING]
SIGNAL_ASPECTS = [Aspect.STOP, Aspect.PROCEED, Aspect.SHUNT, Aspect.CALLING_ON]


class Stage:
    def __init__(self, station, size=(1366, 640)):
        application()
        self.diagram, self.feed = draw(station), Feed("a test")
        states = tuple(rest_states(self.diagram).values())
        you, clock = Operator("test", "test"), Clock(0, datetime.now())
        self.feed.load(
            Snapshot(1, 0, you, Role.OBSERVER, True, clock, Control(), self.diagram, states)
        )
        self.view = StationView(self.feed, {})
        self.view.resize(*size)
        self.view.show()
        self.user = WindowInput(self.view, QApplication.processEvents)
        QApplication.processEvents()

    def put(self, *states, gone=()):
        self.feed.apply(Change(0, self.feed.clock, states, tuple(gone)))

    def change(self, element, **fields):
        self.put(replace(self.feed.states[element], **fields))

    def read(self, element, field):
        return read_symbol(self.user, element, field)

    def shuffle(self, random):
        """Gives each element a random state, with notes, locks and trains to confuse a reader."""

        def seldom():
            return random.random() < 0.15

        def change(shape, **fields):
            remarks = {"note": "x" * seldom(), "possession": "x" * seldom()}
            self.change(shape.id, **remarks, **fields)

        def pick(values):
            return random.choice(list(values))

        self.put(gone=[train.id for train in self.feed.trains.values()])
        for n, shape in enumerate(self.diagram.sections):
            likely = [*Occupancy, Occupancy.FREE, Occupancy.FREE]
            occupancy = pick(likely) if shape.detected else Occupancy.UNKNOWN
            change(shape, occupancy=occupancy, lock=pick(Lock), marked=seldom())
            if seldom():
                place = {"section": shape.id, "direction": pick(Direction), "km": 0}
                self.put(TrainState(id=f"@train/{n}", number=str(4700 + n), **place))
        for shape in self.diagram.points:
            change(shape, position=pick([*Lie, Lie.PLUS, Lie.MINUS]), clamped=seldom())
        for shape in self.diagram.signals:
            is_indicator = shape.type in (SignalType.INDICATOR, SignalType.REPEATER)
            aspect = pick(INDICATOR_ASPECTS if is_indicator else SIGNAL_ASPECTS)
            change(shape, aspect=aspect, locked=seldom())
        for shape in self.diagram.lines:
            change(shape, direction=pick(Direction), locked=seldom(), asked=seldom())
        for shape in self.diagram.crossings:
            change(
                shape,
                signal=pick(CrossingSignal),
                health=pick(Health),
                opened=seldom(),
                excluded=tuple(track for track in shape.tracks if seldom()),
                annulled=pick([(), ("x",)]),
                positive=pick([None, False, True]),
                barriers=pick(Barriers) if shape.barriers else None,
            )
