"""What goes between the rows of the train log: notes, orders, possessions, changes of shift."""

from msgspec.structs import replace

from jop.protocol.actions import Control
from jop.protocol.commands import ORDER_V, train_named
from jop.protocol.events import Documented
from jop.protocol.incidents import Incident
from jop.protocol.papers import LogNote, Remark
from jop.protocol.states import ElementState, States
from jop.protocol.terms import Millis
from jop.store import Table

MOST_NOTES = 300
"""That are listed. The journal has them all."""


class Notes:
    def __init__(self) -> None:
        self.table = Table(LogNote)
        self._possessions: dict[str, str] = {}

    def resume(self, states: States) -> None:
        elements = (state for state in states.values() if isinstance(state, ElementState))
        self._possessions = {each.id: each.possession for each in elements if each.possession}

    def write(self, text: str, name: str, now: Millis) -> None:
        self._add(LogNote(id="", at=now, remark=Remark.NOTE, text=text.strip(), name=name))

    def control(self, control: Control, now: Millis) -> None:
        """Notes a change of shift: somebody else than before has the station."""
        duties = (note for note in self.table.values() if note.remark is Remark.DUTY)
        last = max(duties, key=lambda note: note.id, default=None)
        if control.holder and control.holder.name != (last and last.name):
            self._add(LogNote(id="", at=now, remark=Remark.DUTY, name=control.holder.name))

    def order(self, event: Documented, now: Millis) -> None:
        order, train = event.order, train_named(event.order)
        note = LogNote(
            id="",
            at=now,
            remark=Remark.ORDER_V if order.name == ORDER_V else Remark.ORDER_OP,
            text=order.text.strip().removeprefix(train).strip(),
            name=event.operator.name,
            element=order.element,
            train=train,
            number=event.number,
        )
        self._add(note)

    def incident(self, incident: Incident) -> None:
        note = LogNote(id="", at=incident.at, remark=Remark.INCIDENT, text=str(incident))
        self._add(replace(note, element=incident.element, train=incident.train, incident=incident))

    def possession(self, state: ElementState, now: Millis, *, is_news: bool) -> None:
        if (text := state.possession) != self._possessions.get(state.id, ""):
            self._possessions[state.id] = text
            remark = Remark.POSSESSION if text else Remark.POSSESSION_ENDED
            if is_news:
                self._add(LogNote(id="", at=now, remark=remark, text=text, element=state.id))

    def _add(self, note: LogNote) -> None:
        count = int(max(self.table, default="/0").rpartition("/")[2]) + 1
        self.table.put(_key(count), replace(note, id=_key(count)))
        self.table.put(_key(count - MOST_NOTES), None)


def _key(count: int) -> str:
    return f"note/{count:09}"
