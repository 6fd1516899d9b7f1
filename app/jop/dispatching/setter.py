"""Automatic route setting. It gives the orders that need no confirmation, and no others."""

from collections.abc import Iterator

from msgspec import Struct

from jop.dispatching.entries import Entry
from jop.dispatching.picture import Picture
from jop.dispatching.tasks import Tasks
from jop.dispatching.train_log import TrainLog
from jop.protocol.actions import DONE, ROUTE_SETTER, Abort, Answer, Order, SwitchSetter, refused
from jop.protocol.inputs import Input, Submit
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, Task
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import Aspect, Millis
from jop.store import Record

REACTION = 2_000
"""How soon after a change it looks at the picture."""

MOST_SWITCHED = 100
"""Trains whose own switch is remembered."""

ROUTINE = (Duty.ENTRY, Duty.DEPARTURE, Duty.SHUNT, Duty.ASK_FOR_LINE)
"""The duties that it takes on."""
_THE_DISPATCHERS = (Duty.CLEAR_AGAIN, Duty.ORDER_V, Duty.ORDER_OP)
_OVERRULING = ("STUJ", "RC", "ZAM>")


class _SetterMemory(Struct):
    on: bool = False
    look_at: Millis | None = None
    trains: dict[str, bool] = {}
    """The trains that are switched otherwise than the station, by their entries' ids."""


class RouteSetter:
    def __init__(self, picture: Picture, log: TrainLog, tasks: Tasks) -> None:
        self._picture, self._log, self._tasks = picture, log, tasks
        self.memory = _SetterMemory()
        self.record = Record(self.memory)

    def works(self, entry: Entry) -> bool:
        return self._is_on_for(entry) and entry.handed_over is None

    def _is_on_for(self, entry: Entry) -> bool:
        return self.memory.trains.get(entry.id, self.memory.on)

    def switch(self, switch: SwitchSetter, entry: Entry | None, now: Millis) -> Answer:
        """Switches one train, or else the station and with it every train."""
        if switch.train and entry is None:
            return refused(Obstacle(Why.NO_SUCH_TRAIN, switch.train))
        if not self._picture.station.routes:
            return refused(Obstacle(Why.NOT_EQUIPPED, self._picture.station.name))
        if entry:
            self._set(entry, is_on=switch.on)
        else:
            self.memory.on, self.memory.trains = switch.on, {}
        for each in self._log.live.values():
            if entry in (None, each):
                self._log.edit(each).handed_over = None
        self.notice(now)
        return DONE

    def notice(self, now: Millis) -> None:
        """Takes note that the picture has changed."""
        memory = self.memory
        if not (memory.on or memory.trains):
            return
        is_sooner = memory.look_at is None or memory.look_at > now + REACTION
        if is_sooner and any(e.handed_over or self._is_on_for(e) for e in self._log.live.values()):
            memory.look_at = now + REACTION

    def overruled(self, order: Order) -> None:
        """Lets go of a train whose signal the dispatcher has put to stop, lest it undo that."""
        if order.name not in _OVERRULING:
            return
        for entry in filter(self.works, list(self._log.here())):
            course = self._tasks.planner.course(entry)
            signals = {course.signal, *(route.next_signal for route in course.routes)}
            if order.element in signals:
                self._set(entry, is_on=False)
                self._log.edit(entry).handed_over = Obstacle(Why.OVERRULED, order.element)

    def work(self, now: Millis) -> Iterator[Input]:
        """Gives the orders that are due, looking at the picture anew after each."""
        self._take_back(now)
        tried: list[Order] = []
        while found := self._next(tasks := self._tasks.all(now), tried, now):
            entry, order = found
            tried.append(order)
            yield Submit(order, ROUTE_SETTER)
            pending = self._picture.states.get(PENDING)
            if isinstance(pending, PendingState) and pending.operator == ROUTE_SETTER:
                yield Submit(Abort(pending.number), ROUTE_SETTER)
                if entry:
                    self._hand_over(entry, order)
        later = (task.at for task in tasks if task.at > now and self._entry_of(task))
        self.memory.look_at = min(later, default=None)

    def _take_back(self, now: Millis) -> None:
        """Forgets why a train was handed over, once the dispatcher has seen to that."""
        handed = [entry for entry in self._log.here() if entry.handed_over]
        tasks = self._tasks.all(now) if handed else ()
        orders = [(task.train, task.action) for task in tasks if isinstance(task.action, Order)]
        left = {(train, order.element) for train, order in orders}
        for entry in handed:
            reason = entry.handed_over
            if reason and reason.why is Why.OVERRULED:
                is_clear = self._picture.signal(reason.element).aspect is not Aspect.STOP
                is_seen_to = is_clear or reason.element in entry.orders
            else:
                is_seen_to = reason is None or (entry.number, reason.element) not in left
            if is_seen_to:
                self._log.edit(entry).handed_over = None

    def _next(
        self, tasks: list[Task], tried: list[Order], now: Millis
    ) -> tuple[Entry | None, Order] | None:
        if self._picture.whole.queueing:
            return None
        for task in tasks:
            order, entry = task.action, self._entry_of(task)
            if not isinstance(order, Order) or task.at > now or order in tried:
                continue
            if entry and task.duty in _THE_DISPATCHERS:
                self._hand_over(entry, order)
            elif entry and task.duty in ROUTINE and not task.waits_for:
                return entry, order
            elif task.duty is Duty.GIVE_LINE and self.memory.on:
                return None, order
        return None

    def _entry_of(self, task: Task) -> Entry | None:
        entry = self._log.find(task.train) if task.train else None
        return entry if entry and self.works(entry) else None

    def _hand_over(self, entry: Entry, order: Order) -> None:
        reason = Obstacle(Why.NEEDS_DISPATCHER, order.element, order.name)
        self._log.edit(entry).handed_over = reason

    def _set(self, entry: Entry, *, is_on: bool) -> None:
        recent = list(self.memory.trains.items())[-MOST_SWITCHED:]
        self.memory.trains = {**dict(recent), entry.id: is_on}
