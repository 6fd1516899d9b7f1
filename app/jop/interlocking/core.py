"""The interlocking as its users see it: an input goes in, and a step comes out."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from msgspec import Raw, Struct

from jop.interlocking import (
    alarms,
    control,
    emergency,
    indications,
    interruptions,
    lines,
    orders,
    points,
    routes,
    signals,
    stack,
)
from jop.interlocking.crossing import equipment, movements, pedestrians, stuj
from jop.interlocking.outputs import Presenter
from jop.interlocking.scheduler import Job, Phase, Subscriptions
from jop.interlocking.site import Site
from jop.protocol.actions import (
    DONE,
    Abort,
    Acknowledge,
    Action,
    Answer,
    Confirm,
    Control,
    Operator,
    Order,
    refused,
)
from jop.protocol.events import Acted, Indicated, Step
from jop.protocol.field import FieldStatus, Indication, Output
from jop.protocol.inputs import (
    DeskCame,
    DeskLeft,
    Input,
    JournalStatus,
    Restored,
    Resumed,
    Start,
    Submit,
    Tick,
)
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import PENDING, AlarmKind, State
from jop.protocol.terms import STATION, ElementKind, Millis, Result
from jop.station.model import Station
from jop.store import Memory

_RULES: dict[Phase, tuple[ElementKind | None, Callable[[Site, str], None]]] = {
    Phase.STATION: (ElementKind.STATION, indications.supervise_station),
    Phase.PASSAGE: (ElementKind.CROSSING, movements.watch_passages),
    Phase.POINTS: (ElementKind.POINTS, points.supervise),
    Phase.ROUTE: (None, routes.supervise),
    Phase.CALLING_ON: (ElementKind.SIGNAL, emergency.supervise),
    Phase.LINE: (ElementKind.LINE, lines.agree),
    Phase.STACK: (ElementKind.STATION, stack.run),
    Phase.STUJ: (ElementKind.CROSSING, stuj.control),
    Phase.CROSSING_ALARMS: (ElementKind.CROSSING, equipment.keep_alarms),
    Phase.ASPECT: (ElementKind.SIGNAL, signals.set_aspect),
    Phase.PENDING: (None, orders.keep_live),
    Phase.SOUND: (ElementKind.CROSSING, pedestrians.set_beat),
}
"""The rule of each phase, and the elements that it runs for from the start."""


class Derived(NamedTuple):
    """What running every rule would give again from the memory."""

    watched: bool
    states: dict[str, State]
    outputs: dict[str, Output]
    subscriptions: Subscriptions


class InterlockingSnapshot(Struct, frozen=True):
    """The interlocking at one moment between inputs. It can be restored any number of times."""

    now: Millis
    memory: Memory
    derived: Derived | None = None
    """Makes restoring quick. It is not stored, because a later release has other rules."""


class Interlocking:
    """Its first input is `Start`, unless it is restored from a snapshot."""

    def __init__(self, station: Station, *, watched: bool = True) -> None:
        """Unless it is `watched`, it does not derive what is only for display; see `Presenter`."""
        self._site = site = Site(station)
        self.store = site.store
        self.states: dict[str, State] = {}
        """Kept up to date in place."""
        self._presenter = Presenter(site, watched=watched)
        self._outputs: dict[str, Output] = {}
        """The last lasting output for each element."""
        self._shown: dict[str, State | None] = {}
        """The states that have been derived during the present step."""

    @property
    def now(self) -> Millis:
        return self._site.scheduler.now

    @property
    def control(self) -> Control:
        return self._site.control[STATION]

    def next_due(self) -> Millis | None:
        """When the next timer runs out. A `Tick` must not go past it."""
        return self._site.scheduler.next_timer()

    def step(self, given: Input) -> Step:
        """Takes one input, and runs the rules until none has anything left to change."""
        site, before = self._site, self.control
        match given:
            case Tick(to):
                if (due := self.next_due()) is not None and due < to:
                    raise ValueError(f"A tick to {to} would skip the timer at {due}")
                site.scheduler.now = max(site.now, to)
                if due != to:
                    return Step(site.now, input=given)
            case Submit(action, operator):
                self._submit(action, operator)
            case DeskCame(operator, claims):
                control.desk_came(site, operator, claims=claims)
            case DeskLeft(operator):
                control.desk_left(site, operator)
            case JournalStatus(works, has_gap):
                interruptions.set_journal_status(site, works=works)
                if has_gap:
                    alarms.raise_alarm(site, STATION, AlarmKind.GAP)
            case Start():
                self._start(given)
            case Restored(at, rows):
                self._load(at, self.store.decode(rows))
            case Resumed(present, journal_works):
                interruptions.set_journal_status(site, works=journal_works)
                control.pass_control(site, present)
            case _ if isinstance(given, Indication):
                self._indicate(given)
        return self._finish(given, None if self.control == before else self.control)

    def snapshot(self) -> InterlockingSnapshot:
        subscriptions = self._site.scheduler.subscriptions()
        watched, states, outputs = self._presenter.watched, self.states.copy(), self._outputs.copy()
        derived = Derived(watched, states, outputs, subscriptions)
        return InterlockingSnapshot(self.now, self.store.copy(), derived)

    def restore(self, snapshot: InterlockingSnapshot) -> None:
        """Becomes exactly what an interlocking of this station was at the snapshot."""
        derived = snapshot.derived
        if derived is None or derived.watched != self._presenter.watched:
            self._load(snapshot.now, snapshot.memory)
            self._finish(None, None)
            # Where several trains share a section, the one that came first is named first.
            for train in snapshot.memory.get("trains", ()):
                self.states[train] = self.states.pop(train)
            return
        self.store.restore(snapshot.memory)
        self._site.scheduler.restore(snapshot.now, derived.subscriptions)
        self._outputs = derived.outputs.copy()
        self.states.clear()
        self.states.update(derived.states)

    def _load(self, now: Millis, memory: Memory) -> None:
        """Takes the memory, forgets what was derived, and wakes every rule."""
        site = self._site
        self.store.restore(memory)
        site.scheduler.restore(now, Subscriptions())
        self.states.clear()
        self._outputs.clear()
        for element, kind in site.station.kinds.items():
            site.scheduler.wake((Phase.SHOW, element))
            for phase in (phase for phase, rule in _RULES.items() if rule[0] is kind):
                site.scheduler.wake((phase, element))
        for table in site.tables.values():
            table.wake_all()

    def _start(self, start: Start) -> None:
        site = self._site
        self._load(start.at, self.store.decode(start.memory))
        site.whole.change(STATION, simulated=start.simulated)
        interruptions.restart(site)
        for indication in (FieldStatus(connected=start.simulated), *start.report):
            indications.take(site, indication)
        site.whole.change(STATION, awaits_report=start.attached)
        site.turned = None

    def _submit(self, action: Action, operator: Operator) -> None:
        site = self._site
        answer = self._answer(action, operator)
        site.scheduler.settle(self._run)
        if answer.result is Result.PENDING:
            answer = Answer(Result.PENDING, site.pending[PENDING].conditions)
        site.events.insert(0, Acted(action, operator, answer))

    def _answer(self, action: Action, operator: Operator) -> Answer:
        site = self._site
        if control.lacks_control(self.control, action, operator):
            return refused(Obstacle(Why.NO_CONTROL))
        match action:
            case Order(name) if name in control.HANDOVERS:
                return control.give(site, action, operator)
            case Order():
                return orders.give(site, action, operator)
            case Confirm():
                return orders.confirm(site, action, operator)
            case Abort():
                return orders.abort(site, action, operator)
            case Acknowledge(occurrences):
                alarms.acknowledge(site, set(occurrences))
                return DONE
        return refused(Obstacle(Why.NOT_SIMULATED))

    def _indicate(self, indication: Indication) -> None:
        """Takes an indication, unless it names something that the station does not have."""
        site = self._site
        if not indications.is_about(site.station, indication):
            return
        site.events.append(Indicated(indication))
        if not isinstance(indication, FieldStatus):
            indications.take(site, indication)
        elif indication.connected:
            interruptions.stop_signals(site)
            site.scheduler.settle(self._run)
            site.outputs += self._outputs.values()
            indications.take(site, indication)
        else:
            indications.take(site, indication)
            # The rules go first, so that an ordinary route's signal shows why it has dropped.
            site.scheduler.settle(self._run)
            interruptions.stop_signals(site)
            interruptions.release_opening_buttons(site)

    def _run(self, job: Job) -> None:
        phase, key = job
        if phase is not Phase.SHOW:
            _RULES[phase][1](self._site, key)
            return
        self._shown[key], output = self._presenter.show(key)
        if output and output != self._outputs.get(key):
            self._outputs[key] = output
            self._site.outputs.append(output)

    def _finish(self, given: Input | None, handover: Control | None) -> Step:
        """Settles the rules, and gathers what has changed into a step."""
        site = self._site
        site.scheduler.settle(self._run)
        site.turned = None
        site.newly_set.clear()
        changed, gone = [], []
        for key, state in self._shown.items():
            if state is None and key in self.states:
                del self.states[key]
                gone.append(key)
            elif state is not None and state != self.states.get(key):
                self.states[key] = state
                changed.append(state)
        parts = tuple(site.events), tuple(changed), tuple(gone), tuple(site.outputs)
        self._shown, site.events, site.outputs = {}, [], []
        return Step(site.now, *parts, handover, given)


def as_raw(rows: Mapping[str, bytes]) -> dict[str, Raw]:
    """The rows as the `memory` of a `Start` or a `Restored`."""
    return {row: Raw(data) for row, data in sorted(rows.items())}
