"""What needs the dispatcher now, and skipping ahead to the next such thing."""

from collections.abc import Callable

from jop.dispatching.setter import ROUTINE
from jop.engine.engine import Engine
from jop.protocol.actions import DONE, Answer, refused
from jop.protocol.calls import Call
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import LogNote, LogRow, Remark, Task
from jop.protocol.states import PENDING, AlarmState, PendingState
from jop.protocol.terms import HOUR, AlarmStatus, Millis

LONGEST_SKIP = 3 * HOUR


def interruptions(engine: Engine) -> set[str]:
    """Names the confirmation, the alarms, calls, incidents and stuck tasks that want attention."""
    found = set[str]()
    for state in engine.states.values():
        if isinstance(state, PendingState):
            found.add(f"{PENDING}/{state.number}")
        elif isinstance(state, AlarmState) and state.status is AlarmStatus.UNACKNOWLEDGED:
            found.add(f"{state.id}/{state.occurrence}")
    for paper in engine.papers().values():
        match paper:
            case Call(answers=(_, *_)) | LogNote(remark=Remark.INCIDENT):
                found.add(paper.id)
            case Task(is_stuck=True) if paper.at <= engine.now:
                found.add(paper.id)
            case LogRow(handed_over=Obstacle()):
                found.add(paper.id)
    return found


def skip(
    engine: Engine, end: Millis | None = None, is_over: Callable[[], bool] = lambda: False
) -> Answer:
    """Moves the clock on until something is to be done, or at the most to `end`.

    It is refused while something is to be done already. A stuck task stops it only once, since the
    dispatcher may mean to keep what is in its way.
    """
    if isinstance(pending := engine.states.get(PENDING), PendingState):
        return refused(Obstacle(Why.ANOTHER_PENDING, pending.order.element, pending.order.name))
    if _is_any_due(engine):
        return refused(Obstacle(Why.TASK_DUE))
    limit = engine.now + LONGEST_SKIP if end is None else min(engine.now + LONGEST_SKIP, end)
    known = interruptions(engine)
    while engine.now < limit and not (is_over() or _is_any_due(engine)):
        if not known.issuperset(known := interruptions(engine)):
            break
        times = [task.at for task in _tasks(engine) if task.at > engine.now]
        due = engine.next_due()
        engine.advance(min(limit, *times, limit if due is None else max(due, engine.now + 1)))
    return DONE


def _is_any_due(engine: Engine) -> bool:
    return any(task.at <= engine.now and not task.waits_for for task in _tasks(engine))


def _tasks(engine: Engine) -> list[Task]:
    """Lists the tasks, but for those that the route setter sees to."""
    papers = engine.papers().values()
    automatic = {row.number for row in papers if isinstance(row, LogRow) and row.automatic}
    tasks = (task for task in papers if isinstance(task, Task))
    return [t for t in tasks if t.is_stuck or not (t.train in automatic and t.duty in ROUTINE)]
