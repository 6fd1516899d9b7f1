"""The interlocking as its users see it: inputs and the time go in, steps come out."""

from collections.abc import Callable, Iterable, Mapping

import msgspec

from jop.interlocking import (
    alarms,
    emergency,
    indications,
    lines,
    orders,
    points,
    routes,
    signals,
    stack,
)
from jop.interlocking.crossing import movements, pedestrians, stuj
from jop.interlocking.display import Display
from jop.interlocking.scheduler import Job, Phase
from jop.interlocking.site import Site
from jop.protocol.actions import (
    DONE,
    Abort,
    Acknowledge,
    Answer,
    Confirm,
    Operation,
    Operator,
    Order,
)
from jop.protocol.events import Acted, Indicated, Outcome, Step
from jop.protocol.field import FieldStatus, Indication, Output
from jop.protocol.states import PENDING, AlarmKind, State
from jop.protocol.terms import STATION, ElementKind, Millis, Result
from jop.station.model import Station

_RULES: dict[Phase, tuple[ElementKind | None, Callable[[Site, str], None]]] = {
    Phase.STATION: (ElementKind.STATION, indications.supervise_station),
    Phase.PASSAGE: (ElementKind.CROSSING, movements.watch_passages),
    Phase.POINTS: (ElementKind.POINTS, points.supervise),
    Phase.ROUTE: (None, routes.supervise),
    Phase.CALLING_ON: (ElementKind.SIGNAL, emergency.supervise),
    Phase.LINE: (ElementKind.LINE, lines.agree),
    Phase.STACK: (ElementKind.STATION, stack.run),
    Phase.STUJ: (ElementKind.CROSSING, stuj.control),
    Phase.ASPECT: (ElementKind.SIGNAL, signals.set_aspect),
    Phase.PENDING: (None, orders.keep_live),
    Phase.SOUND: (ElementKind.CROSSING, pedestrians.set_beat),
}
"""The rule of each phase, and the elements that it runs for from the start."""


class Interlocking:
    def __init__(
        self,
        station: Station,
        first: Iterable[Indication],
        now: Millis = 0,
        memory: Mapping[str, bytes] | None = None,
    ) -> None:
        """Starts from the field's `first` report, and after a restart from its old memory."""
        self.states: dict[str, State] = {}
        self.steps: list[Step] = []
        """Kept until the caller takes them away."""
        self._site = site = Site(station)
        self._display = Display(site)
        self._outputs: dict[str, Output] = {}
        self._shown: dict[str, State | None] = {}
        site.scheduler.now = now
        if memory:
            self._restart(memory)
        for indication in first:
            indications.take(site, indication)
        site.turned = None
        self._run_every_rule()

    def operate(self, operation: Operation, operator: Operator) -> Answer:
        site = self._site
        match operation:
            case Order():
                answer = orders.give(site, operation, operator)
            case Confirm():
                answer = orders.confirm(site, operation, operator)
            case Abort():
                answer = orders.abort(site, operation, operator)
            case Acknowledge(occurrences):
                alarms.acknowledge(site, set(occurrences))
                answer = DONE
        site.scheduler.settle(self._run)
        if answer.result is Result.PENDING:
            answer = Answer(Result.PENDING, site.pending[PENDING].conditions)
        site.events.insert(0, Acted(operation, operator, answer))
        self._settle()
        return answer

    def indicate(self, indication: Indication) -> None:
        """One that names something the station does not have is ignored."""
        if indications.is_about(self._site.station, indication):
            self._site.events.append(Indicated(indication))
            indications.take(self._site, indication)
            if indication == FieldStatus(connected=True):
                self._site.outputs += self._outputs.values()
            self._settle()

    def next_due(self) -> Millis | None:
        return self._site.scheduler.next_timer()

    def advance(self, to: Millis) -> None:
        scheduler = self._site.scheduler
        while (due := scheduler.next_timer()) is not None and due <= to:
            scheduler.now = due
            self._settle()
        scheduler.now = max(scheduler.now, to)

    def abandon(self, desk: str) -> None:
        """A pending confirmation dies with its desk."""
        pending = self._site.pending.get(PENDING)
        if pending and pending.operator.desk == desk:
            orders.withdraw(self._site, pending, Outcome.ABORTED)
            self._settle()

    def set_recording(self, works: bool) -> None:
        """A documented command is worth only as much as its record."""
        self._site.recording = works
        alarms.set_alarm(self._site, STATION, AlarmKind.JOURNAL, not works)
        self._settle()

    def take_memory(self) -> dict[str, bytes]:
        """The entries that have changed since the last call; one that is gone is empty."""
        changed = {}
        for name, table in self._site.tables.items():
            for key in table.changed:
                entry = table.get(key)
                changed[f"{name}/{key}"] = msgspec.json.encode(entry) if entry else b""
            table.changed.clear()
        return changed

    def _restart(self, memory: Mapping[str, bytes]) -> None:
        """Locks and causes come back; nothing that permits a movement does, or is about to."""
        site = self._site
        for name, data in memory.items():
            table, _, key = name.partition("/")
            if data and table in site.tables:
                site.tables[table].put(key, msgspec.json.decode(data, type=site.tables[table].kind))
        if pending := site.pending.get(PENDING):
            orders.withdraw(site, pending, Outcome.ABORTED)
        for signal in site.signals:
            signals.put_to_stop(site, signal)
        site.stack.change(STATION, queued=())
        alarms.set_alarm(site, STATION, AlarmKind.JOURNAL, False)

    def _run_every_rule(self) -> None:
        """Needed only at the start: from then on the scheduler knows what each rule has read."""
        site = self._site
        for element, kind in site.station.kinds.items():
            site.scheduler.wake((Phase.SHOW, element))
            for phase in (phase for phase, rule in _RULES.items() if rule[0] is kind):
                site.scheduler.wake((phase, element))
        for table in site.tables.values():
            table.wake_all()
        self._settle()

    def _run(self, job: Job) -> None:
        phase, key = job
        if phase is not Phase.SHOW:
            _RULES[phase][1](self._site, key)
            return
        self._shown[key], output = self._display.show(key)
        if output and output != self._outputs.get(key):
            self._outputs[key] = output
            self._site.outputs.append(output)

    def _settle(self) -> None:
        site = self._site
        site.scheduler.settle(self._run)
        site.turned = None
        changed, gone = [], []
        for key, state in self._shown.items():
            if state is None and key in self.states:
                del self.states[key]
                gone.append(key)
            elif state is not None and state != self.states.get(key):
                self.states[key] = state
                changed.append(state)
        if site.events or changed or gone or site.outputs:
            parts = tuple(site.events), tuple(changed), tuple(gone), tuple(site.outputs)
            self.steps.append(Step(site.now, *parts))
        self._shown, site.events, site.outputs = {}, [], []
