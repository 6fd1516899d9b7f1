"""Says what is being waited for, while there is nothing to do."""

from collections.abc import Iterator

from jop.dispatching.port import Dispatching
from jop.protocol.obstacles import Why
from jop.protocol.papers import Duty, Task
from jop.protocol.states import ElementState, TimerKind
from jop.protocol.terms import Millis
from jop.protocol.training import Text
from jop.training.coach.advice import Advice, filled
from jop.training.coach.wording import clock

_RELEASE = Text(
    "Závěr se ruší a uvolní se v {time}. Vyčkejte.",
    "The lock is being released, and goes at {time}. Wait for that.",
)
_DELAY = Text(
    "Běží zpoždění návěsti: {signal} se rozsvítí, až lidé opustí přechod.",
    "The signal delay is running: {signal} clears once people have left the crossing.",
)
_TO_STOP = Text("Vyčkejte, až vlak {train} zastaví.", "Wait until train {train} has stopped.")
_OBSTACLES = {
    Why.TRAIN_MOVING: _TO_STOP,
    Why.INTERLOCKING_FAILED: Text(
        "Vlak {train} musí počkat na opravu stavědla.",
        "Train {train} has to wait until the interlocking is repaired.",
    ),
    Why.LINE_DIRECTION: Text(
        "Vyčkejte, až soused udělí souhlas pro vlak {train}.",
        "Wait until the neighbour gives the line direction for train {train}.",
    ),
    Why.OCCUPIED: Text(
        "Vlak {train} musí počkat, až se uvolní úsek {element}.",
        "Train {train} has to wait until section {element} is free.",
    ),
}
_NO_WAY = Text(
    "Vlak {train} musí počkat, až bude jeho cesta volná.",
    "Train {train} has to wait until its way is clear.",
)
_NOT_DUE = Text(
    "Vlak {train} ještě nemá čas odjezdu. Vyčkejte do {time}.",
    "Train {train} is not due out yet. Wait until {time}.",
)
_LEAVING = Text(
    "Vlak {train} odjíždí. Vyčkejte, až dojede k sousedovi.",
    "Train {train} is leaving. Wait until it has reached the neighbour.",
)
_RUNNING = Text("Sledujte jízdu vlaku {train}.", "Watch train {train} run.")
_TO_START = Text(
    "Vlak {train} má cestu postavenou. Vyčkejte, až se rozjede.",
    "Train {train} has its route. Wait until it moves off.",
)
_COMING = Text("Vyčkejte na vlak {train}.", "Wait for train {train}.")
_REPAIR = Text(
    "Porucha je ohlášena. Vyčkejte opravy.", "The fault is reported. Wait for its repair."
)
_NOTHING = Text(
    "Zatím není co dělat. Sledujte reliéf a vyčkejte na hlášení.",
    "There is nothing to do yet. Watch the diagram, and wait for word.",
)


def releases(dispatching: Dispatching, start: Millis) -> Iterator[Advice]:
    """Names the locks whose time is running. `start` is the time of day at 0 on the clock."""
    for state in dispatching.states.values():
        for timer in state.timers if isinstance(state, ElementState) else ():
            if timer.kind in (TimerKind.CANCEL, TimerKind.NUZ):
                yield Advice(filled(_RELEASE, time=clock(start + timer.end)))


def awaited(dispatching: Dispatching, tasks: list[Task], start: Millis, now: Millis) -> Advice:
    """Names what will bring the next thing to do."""
    return Advice(next(_awaited(dispatching, tasks, start, now), _NOTHING))


def _awaited(
    dispatching: Dispatching, tasks: list[Task], start: Millis, now: Millis
) -> Iterator[Text]:
    log = dispatching.log
    for signal in map(dispatching.picture.signal, dispatching.station.signals):
        if not signal.dropped and any(each.why is Why.SIGNAL_DELAY for each in signal.waiting):
            yield filled(_DELAY, signal=signal.id)
    for task in sorted((task for task in tasks if task.train), key=lambda task: task.at):
        if (obstacle := task.waits_for) and (task.at <= now or obstacle.why is Why.TRAIN_MOVING):
            text = _OBSTACLES.get(obstacle.why, _NO_WAY)
            yield filled(text, train=task.train, element=obstacle.element)
        elif task.at > now and task.duty is not Duty.ANNOUNCE:
            yield filled(_NOT_DUE, train=task.train, time=clock(start + task.at))
    for entry in log.here():
        if not entry.is_standing:
            yield filled(_LEAVING if log.is_leaving(entry) else _RUNNING, train=entry.number)
        elif dispatching.tasks.planner.course(entry).routes:
            yield filled(_TO_START, train=entry.number)
    if not dispatching.picture.whole.failed:
        yield from (filled(_COMING, train=e.number) for e in log.live.values() if not e.section)
    if any(entry.reported is not None for entry in dispatching.book.open_entries()):
        yield _REPAIR
