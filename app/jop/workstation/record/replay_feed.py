"""A feed that stands at one moment of a history."""

from collections.abc import Callable

from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.search import search
from jop.protocol.actions import Operator, refused
from jop.protocol.diagram import Diagram
from jop.protocol.messages import PROTOCOL, Change, Clock, Control, Page, Snapshot
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.terms import Millis, Role
from jop.workstation.feed import Feed, Then
from jop.workstation.record.history import History


class ReplayFeed(Feed):
    def __init__(self, diagram: Diagram, reader: JournalReader | None = None) -> None:
        """With a `reader` it answers queries too."""
        super().__init__(diagram.name)
        self._reader = reader
        nobody = Operator("", "")
        self.load(
            Snapshot(PROTOCOL, 0, nobody, Role.OBSERVER, False, self.clock, Control(), diagram, ())
        )

    def show(self, history: History, time: Millis) -> None:
        states = history.states_at(time)
        changed = tuple(each for each in states.values() if self.states.get(each.id) != each)
        clock = Clock(time, history.origin_at(time), paused=True)
        self.apply(Change(0, clock, changed, tuple(self.states.keys() - states.keys())))

    def query(self, query: Query, then: Callable[[Page], None], otherwise: Then) -> None:
        if self._reader is None:
            super().query(query, then, otherwise)
            return
        try:
            page = search(self._reader, query)
        except InputError as error:
            otherwise(refused(Obstacle(Why.BAD_MESSAGE, detail=str(error))))
        else:
            then(page)
