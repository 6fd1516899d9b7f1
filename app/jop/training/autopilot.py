"""A simulated dispatcher. It sees what a desk sees, and does what a desk can do.

It works through the same tasks as the route setter, and through those that the setter leaves:
calls, written orders, reports. It reads each list, and confirms only what it has seen to. It keeps
nothing in mind, so it can take over at any moment.
"""

from jop.dispatching.picture import is_out_of_order
from jop.protocol.actions import Action, Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.papers import Duty, Task
from jop.protocol.terms import HOUR, STATION, Millis, Result
from jop.script.headless import HeadlessDriver
from jop.script.responses import acknowledging, pending_in
from jop.traffic.railway import Railway

GLANCE = 5_000
"""It looks at the picture at multiples of this time, if anything has changed or is due."""
OVERRUN = 4 * HOUR
"""How long past the end of a day or a shift the last trains are given to leave."""

_UNDER_OP = (Why.CROSSING_FAULT, Why.CROSSING_EXCLUDED, Why.SIGNAL_DELAY, Why.NO_WARNING)
_NEAR_A_TRAIN = (Why.OCCUPIED, Why.UNDETECTED, Why.ROUTE_SET, Why.SIGNAL_CLEAR)


class Autopilot:
    def __init__(self, driver: HeadlessDriver, railway: Railway) -> None:
        self._driver, self._engine = driver, driver.engine
        self._railway, self._dispatching = railway, railway.dispatching

    def work(self, until: Millis, *, to_the_end: bool = False) -> None:
        """Works up to that time or, unless `to_the_end`, until the last train has gone."""
        engine, seen, due = self._engine, -1, until
        while engine.now < until and (to_the_end or not self._railway.is_over):
            now = engine.now
            if now % GLANCE == 0 and (seen != self._dispatching.revision or due <= now):
                due = min(self._look(now), until)
                seen = self._dispatching.revision
            first = (
                min(due, engine.next_due() or due) if seen == self._dispatching.revision else now
            )
            self._driver.wait(min(-(-max(first, now + 1) // GLANCE) * GLANCE, until) - now)

    def _look(self, now: Millis) -> Millis:
        """Does all that is due, and says when there will be more if nothing changes."""
        if acknowledging(self._engine.states).occurrences:
            self._driver.acknowledge()
        if self._dispatching.picture.whole.queueing:
            self._driver.act(Order("PV", STATION))
        tried: list[Action] = []
        while True:
            tasks = [task for task in self._dispatching.tasks.all(now) if not task.waits_for]
            due = (task for task in tasks if task.at <= now and task.action not in tried)
            if (task := next(due, None)) is None:
                break
            tried.append(task.action)
            self._do(task)
        put_off = any(task.at <= now for task in tasks)
        return now + GLANCE if put_off else min((task.at for task in tasks), default=2**62)

    def _do(self, task: Task) -> None:
        if self._driver.act(task.action).result is not Result.PENDING:
            return
        pending = pending_in(self._engine.states)
        assert pending is not None
        unmet = (each for each in pending.conditions if each.effect is not Effect.WARNS)
        if all(self._has_seen_to(task, each) for each in unmet):
            self._driver.confirm()
        else:
            self._driver.abort()

    def _has_seen_to(self, task: Task, condition: Obstacle) -> bool:
        """Whether an item of a list is the very reason for the command, or has been made safe."""
        dispatching, why = self._dispatching, condition.why
        if condition.effect is Effect.BLOCKS:
            return False
        if task.duty in (Duty.ORDER_OP, Duty.THROW):
            return task.duty is Duty.ORDER_OP
        if task.duty in (Duty.RELEASE, Duty.END_STUJ):
            log = dispatching.log
            is_quiet = all(entry.is_standing or log.is_leaving(entry) for entry in log.here())
            return is_quiet or why not in _NEAR_A_TRAIN
        if (entry := dispatching.log.find(task.train)) is None:
            return False
        if why in _UNDER_OP:
            crossing = self._engine.states.get(condition.element)
            return condition.element in entry.orders and is_out_of_order(crossing)
        if why is Why.INFORMATION_FAILED:
            return condition.element in dispatching.phone.memory.informed
        if task.duty is not Duty.ORDER_V:
            return False
        if why is Why.ROUTE_ENTERED:
            return entry.overran == condition.element
        has_no_routes = not self._engine.station.routes and why is Why.WITHOUT_ROUTE
        return (
            why is Why.SIGNAL_DARK or (why is Why.BLOCK_FAILED and entry.accepted) or has_no_routes
        )
