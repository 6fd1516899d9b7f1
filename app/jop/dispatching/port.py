"""The engine's port for the dispatcher's work: shows it each step, and gives its papers."""

from collections.abc import Callable, Iterator, Mapping

from msgspec.structs import replace

from jop.dispatching.fault_book import FaultBook
from jop.dispatching.notes import Notes
from jop.dispatching.phone import Phone, place_of
from jop.dispatching.picture import Picture, is_out_of_order
from jop.dispatching.prospects import Prospects
from jop.dispatching.rows import Rows
from jop.dispatching.setter import RouteSetter
from jop.dispatching.tasks import Tasks
from jop.dispatching.train_log import TrainLog
from jop.engine.ports import Port
from jop.protocol import actions
from jop.protocol.actions import DONE, Answer, DeskWork, Operator, Order, refused
from jop.protocol.calls import Call, Party, Phrase, Say
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.events import Acted, Documented, Event, Indicated, Outcome, Step
from jop.protocol.field import TrainAnnounced, TrainSeen, Transmitter
from jop.protocol.incidents import ACCIDENTS, Happened
from jop.protocol.inputs import Input, Start
from jop.protocol.obstacles import Obstacle
from jop.protocol.papers import SETTER, Paper, Papers, SetterState, Task
from jop.protocol.parts import INFORMATION
from jop.protocol.states import (
    NUMBER_PREFIX,
    TRAIN_PREFIX,
    CrossingState,
    ElementState,
    NumberState,
    SectionState,
    State,
    States,
    TrainState,
    whereabouts,
)
from jop.protocol.terms import MINUTE, Millis, Result
from jop.station.model import Station
from jop.timetable.schedule import Schedule

_GLANCE = 5_000
"""The papers are made anew after this time at the latest, since tasks fall due and delays grow."""


class Dispatching(Port):
    def __init__(
        self,
        schedule: Callable[[], Schedule],
        station: Station,
        until: Millis | None = None,
        tracks: Mapping[str, str] = {},
        *,
        simulated: bool = False,
    ) -> None:
        """`schedule` gives the timetable as it lies now. Its trains come before `until`.

        `tracks` has the booked sections of trains that are not in it.
        """
        self.station, self._simulated = station, simulated
        self.picture = picture = Picture(station)
        self.log = log = TrainLog(picture, schedule, tracks, forgets=until is None)
        self.book = FaultBook(station)
        self.phone = Phone(picture, log, self.book)
        self.tasks = Tasks(picture, log, self.phone, self.book)
        self.setter = RouteSetter(picture, log, self.tasks)
        self._prospects = Prospects(picture, log, self.tasks, self.book)
        self.rows = Rows(picture, log, self._prospects, self.setter, until)
        self._notes = Notes()
        self.tables = {
            "dispatching.trains": log.table,
            "dispatching.points": picture.lay,
            "dispatching.unused": picture.unused,
            "dispatching.notes": self._notes.table,
            "dispatching.faults": self.book.entries,
            "dispatching.failed": self.book.failed,
            "dispatching.calls": self.phone.calls,
            "dispatching.phone": self.phone.record,
            "dispatching.setter": self.setter.record,
        }
        self.revision = 0
        """Rises with each step that may have changed the tasks, which a passing Volno does not."""
        self._calls: list[Call] = []
        """Those that the present input has led to, and that the engine has yet to take."""
        self._now = 0
        self._papers: tuple[tuple[int, int, int], Papers] | None = None

    def resume(self, now: Millis, states: States) -> None:
        self.states = states
        self.picture.resume(states)
        for part in (self.log, self.book, self.phone, self.rows):
            part.resume()
        self._notes.resume(states)
        self._now, self._papers = now, None
        self.revision += 1

    def carry_out(self, work: DeskWork, operator: Operator, now: Millis) -> Answer:
        match work:
            case Say():
                calls = self.phone.compose(work, operator.name.partition("@")[0], now)
                if isinstance(calls, Obstacle):
                    return refused(calls)
                self._calls += calls
            case actions.WriteNote(text):
                self._notes.write(text, operator.name, now)
            case actions.SwitchSetter(_, number):
                planned = (entry for entry in self.rows.planned(now) if entry.number == number)
                return self.setter.switch(work, self.log.find(number) or next(planned, None), now)
        return DONE

    def see(self, step: Step) -> None:
        self._now = now = step.at
        self.revision += bool(step.gone or step.control)
        for event in step.events:
            if not isinstance(event, Indicated):
                self.revision += not (
                    isinstance(event, Acted) and isinstance(event.action, Transmitter)
                )
                self._take_event(event, now)
            elif isinstance(told := event.indication, TrainAnnounced):
                self._announce(told, now)
            elif isinstance(told, TrainSeen) and told.passed_at_stop:
                self._overrun(told.number, told.passed_at_stop)
        for state in step.states:
            self.revision += not isinstance(state, CrossingState) or is_out_of_order(state)
            self._take_state(state, now, is_start=isinstance(step.input, Start))
        for key in step.gone:
            number = key.removeprefix(TRAIN_PREFIX).removeprefix(NUMBER_PREFIX)
            if number != key and whereabouts(self.states, number) is None:
                self.log.gone(number, now)
        if isinstance(step.input, Start):
            for entry in [e for e in self.log.here() if not whereabouts(self.states, e.number)]:
                self.log.gone(entry.number, now)
        if step.control:
            self._notes.control(step.control, now)
        if self.log.live and (step.states or step.gone or isinstance(step.input, Call)):
            self.setter.notice(now)

    def next_due(self) -> Millis | None:
        return self._now if self._calls else self.setter.memory.look_at

    def take(self, now: Millis) -> Iterator[Input]:
        if not self._calls:
            yield from self.setter.work(now)
        while self._calls:
            yield self._calls.pop(0)

    def papers(self, now: Millis) -> Papers:
        key = self.revision, self.log.revision, now // _GLANCE
        if self._papers is None or self._papers[0] != key:
            self._papers = key, {paper.id: paper for paper in self._all_papers(now)}
        return self._papers[1]

    def _all_papers(self, now: Millis) -> Iterator[Paper]:
        tasks = [_listed(task, now) for task in self.tasks.all(now)]
        yield SetterState(id=SETTER, on=self.setter.memory.on)
        yield from self.rows.all(tasks, now)
        yield from tasks
        for table in (self._notes.table, self.book.entries, self.phone.calls):
            yield from table.values()

    def _take_event(self, event: Event, now: Millis) -> None:
        match event:
            case Call():
                self.phone.hear(event, now)
            case Acted(action, _, answer) if answer.result is Result.DONE:
                self._take_action(action, now)
            case Documented(_, order, _, _, Outcome.CONFIRMED) if order.name in (ORDER_V, ORDER_OP):
                self._notes.order(event, now)
                if entry := self.log.find(train_named(order)):
                    self.log.edit(entry).orders = tuple(sorted({*entry.orders, order.element}))
                    if order.name == ORDER_V:
                        entry.ordered_past = "" if entry.overran == order.element else order.element
                        entry.stalled, entry.in_accident, entry.overran = False, False, ""
            case Happened(incident):
                self._notes.incident(incident)
                for number in (incident.train, incident.other) * (incident.kind in ACCIDENTS):
                    self._stall(number, is_stalled=True, in_accident=True)

    def _announce(self, told: TrainAnnounced, now: Millis) -> None:
        """Lists a real neighbour's word as the call that it stands for."""
        line, answers = told.line, (Phrase.UNDERSTOOD,)
        call = Call(Phrase.EXPECTED, Party.NEIGHBOUR, line=line, train=told.number, name=line)
        place = place_of(self.station, line)
        self._calls.append(replace(call, place=place, time=now + told.within, answers=answers))

    def _overrun(self, number: str, signal: str) -> None:
        if entry := self.log.find(number):
            self.log.edit(entry).overran = signal

    def _take_action(self, action: actions.Action, now: Millis) -> None:
        match action:
            case Order():
                self.setter.overruled(action)
                if action.name == "VC" and action.end in self.picture.tracks:
                    self._prospects.route_set()
            case actions.AddTrain():
                self.log.added(action, now)
            case actions.Fault():
                self.book.simulated(action, now)
            case actions.HoldTrain(number, held):
                self._stall(number, is_stalled=held)
            case actions.WrittenOrder(number):
                self._stall(number, is_stalled=False)
            case actions.JoinTrains(_, other) if entry := self.log.find(other):
                self.log.edit(entry).ended = True

    def _stall(self, number: str, *, is_stalled: bool, in_accident: bool = False) -> None:
        if entry := self.log.find(number):
            self.log.edit(entry).stalled, entry.overran = is_stalled, ""
            entry.in_accident = in_accident

    def _take_state(self, state: State, now: Millis, *, is_start: bool) -> None:
        if isinstance(state, TrainState | NumberState):
            self._take_train(state, now)
        elif isinstance(state, ElementState):
            self.picture.see(state)
            self._notes.possession(state, now, is_news=not is_start)
            if not isinstance(state, SectionState):
                self.book.see(state, self.states, now)
        if isinstance(state, CrossingState):
            memory = self.phone.memory
            if memory.warned and not is_out_of_order(state):
                memory.warned = [each for each in memory.warned if each[0] != state.id]
            if state.id in memory.informed and INFORMATION.name not in state.failed:
                memory.informed.remove(state.id)

    def _take_train(self, state: TrainState | NumberState, now: Millis) -> None:
        """Follows a train. A number that has been put in place of a reported one's is no other.

        The simulation reports each of the timetable's trains, so typing its number brings none.
        """
        if isinstance(state, NumberState):
            booked = self.log.schedule().timetable if self._simulated else ()
            if any(working.number == state.number for working in booked):
                return
            reported = (each for each in self.states.values() if isinstance(each, TrainState))
            if any(each.unlabelled or each.number == state.number for each in reported):
                return
        entry = self.log.find(state.number)
        has_moved = entry is None or entry.section != state.section
        if has_moved or (isinstance(state, TrainState) and not state.standing):
            self.phone.moved(state.number)
        self.log.seen(state, now)


def _listed(task: Task, now: Millis) -> Task:
    """Gives a task its id. One that is due "now" keeps one time through the minute."""
    at = now // MINUTE * MINUTE if task.at == now else task.at
    return replace(task, id=f"task/{task.duty}/{task.train}/{task.element}/{task.detail}", at=at)
