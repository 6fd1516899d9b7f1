"""Ports, which see an engine's steps and offer it inputs, and the simulated field as one."""

from collections.abc import Iterable, Mapping
from typing import Any

from jop.protocol.actions import SIMULATION, Answer, DeskWork, Operator, Stimulus
from jop.protocol.events import Documented, Outcome, Step
from jop.protocol.incidents import Happened
from jop.protocol.inputs import Input, Start, Submit
from jop.protocol.papers import NO_PAPERS, Papers
from jop.protocol.states import States
from jop.protocol.terms import Millis
from jop.simulation.field import Field
from jop.simulation.judge.judge import Judge
from jop.store import Table


class Port:
    """Something that goes on around the interlocking: the field, traffic, an exercise, the score.

    It keeps what it remembers in `tables`, which the engine saves and restores with the rest.
    It may not read the wall clock or draw unseeded numbers, or a run could not be repeated.
    """

    tables: Mapping[str, Table[Any]] = {}
    states: States = {}
    """The engine's own, to be read. It is empty until the first step."""

    def resume(self, now: Millis, states: States) -> None:
        """Called before the first step and after each restore, to derive what is not in tables."""
        self.states = states

    def see(self, step: Step) -> None:
        """Called with each step that `Engine.take_steps` will give, as soon as it is made."""

    def carry_out(self, work: DeskWork, operator: Operator, now: Millis) -> Answer | None:
        """Does what the dispatcher asks of it. None if that is not for this port."""
        return None

    def papers(self, now: Millis) -> Papers:
        """What it has for the dispatcher to read. The same object means that nothing is new."""
        return NO_PAPERS

    def next_due(self) -> Millis | None:
        """When it next has something to do, if ever."""
        return None

    def take(self, now: Millis) -> Iterable[Input]:
        """Does what is due, and gives its inputs. It is called again while it is still due."""
        return ()


class Source(Port):
    """A port whose inputs are stimuli for the simulated field."""

    def stimuli(self, now: Millis) -> Iterable[Stimulus]:
        raise NotImplementedError

    def take(self, now: Millis) -> Iterable[Input]:
        return [Submit(stimulus, SIMULATION) for stimulus in self.stimuli(now)]


class FieldPort(Port):
    """Gives the simulated field the outputs, offers its indications, and has the judge watch."""

    def __init__(self, field: Field, judge: Judge) -> None:
        self.tables = field.world.store.tables | judge.tables
        self._judge = judge
        self._field = field
        self._due: Millis | None = None

    def resume(self, now: Millis, states: States) -> None:
        self._field.resume(now)
        self._judge.resume(now)
        self._due = self._next_event()

    def see(self, step: Step) -> None:
        """Obeys the outputs, and falls due at once: any step may let a train or a neighbour act."""
        self._field.now = self._due = step.at
        if isinstance(step.input, Start):
            self._field.expect_restart()
        self._judge.see(step)
        for output in step.outputs:
            self._field.apply(output)
        for event in step.events:
            if isinstance(event, Documented) and event.outcome is Outcome.CONFIRMED:
                self._field.hand_over(event.order)

    def next_due(self) -> Millis | None:
        return self._due

    def take(self, now: Millis) -> Iterable[Input]:
        """The indications that are waiting. Trains move only once the interlocking has had them."""
        field = self._field
        if not field.has_indications:
            field.advance(now)
        if field.has_indications:
            self._due = now
        else:
            self._judge.look(now)
            self._due = self._next_event()
            return [Happened(incident) for incident in self._judge.record.take_news()]
        return field.take_indications()

    def _next_event(self) -> Millis | None:
        field, judge = self._field.next_due(), self._judge.next_due()
        return field if judge is None or (field is not None and field < judge) else judge
