"""Works an engine as a script would, a move or a moment at a time, and notes what it has done."""

import dataclasses
from sys import maxsize
from typing import NamedTuple

from msgspec.structs import replace

from jop.engine.engine import Engine, EngineSnapshot
from jop.protocol.events import Step
from jop.protocol.incidents import Incident
from jop.protocol.inputs import DeskCame
from jop.protocol.obstacles import Effect
from jop.protocol.states import PENDING, AlarmState, CrossingState
from jop.protocol.terms import HOUR, Millis, Result
from jop.script.headless import SCRIPT
from jop.script.responses import aborting, confirming, pending_in
from jop.simulation.world import Train
from jop.station.model import Station
from jop.verify.bounds import patience
from jop.verify.fingerprint import fingerprint
from jop.verify.moves import Act, Move

_LASTING = 10**7
"""Seconds that no run of the search reaches."""


class Done(NamedTuple):
    """Acts that have been done together, and when."""

    at: Millis
    acts: tuple[Act, ...]


class Saved(NamedTuple):
    engine: EngineSnapshot
    history: tuple[Done, ...]
    moved_at: Millis


def always_called(station: Station) -> Station:
    """Gives the station with transmitters whose one command lasts, so that any Volno is heard."""
    crossings = {
        name: replace(each, spec=replace(each.spec, transmitter=_LASTING))
        for name, each in station.crossings.items()
    }
    return dataclasses.replace(station, crossings=crossings)


class Simulator:
    def __init__(self, station: Station) -> None:
        self.engine = engine = Engine(station, watched=False)
        assert engine.field is not None and engine.judge is not None
        self.judge = engine.judge
        self._trains = engine.field.world.trains
        self._patience = patience(station)
        self.history: tuple[Done, ...] = ()
        self.moved_at: Millis = 0
        engine.step(DeskCame(SCRIPT, claims=True))

    @property
    def unexcused(self) -> Incident | None:
        return self.judge.unexcused

    def train(self, number: str) -> Train | None:
        return self._trains.get(number)

    def fingerprint(self) -> bytes:
        return fingerprint(self.engine, self._patience)

    def save(self) -> Saved:
        return Saved(self.engine.snapshot(), self.history, self.moved_at)

    def restore(self, saved: Saved) -> None:
        self.engine.restore(saved.engine)
        _, self.history, self.moved_at = saved

    def make(self, move: Move) -> bool:
        """Makes a move as far as it is allowed. If not at all, nothing has changed: False."""
        done: list[Act] = []
        for index, act in enumerate(move.acts):
            if not self.do(act):
                break
            done.append(act)
            if PENDING in self.engine.states and "abort" not in move.acts[index + 1 : index + 2]:
                answer: Act = "confirm" if self._can_confirm() else "abort"
                self.do(answer)
                done.append(answer)
                if answer == "abort":
                    break
        if done:
            self.moved_at = self.engine.now
            self.history += (Done(self.engine.now, tuple(done)),)
        return bool(done)

    def do(self, act: Act) -> bool:
        """Does one act, and says whether it was allowed."""
        states = self.engine.states
        if isinstance(act, str):
            response = confirming(states) if act == "confirm" else aborting(states)
            return self.engine.act(response, SCRIPT).result is not Result.REFUSED
        return self.engine.act(act, SCRIPT).result is not Result.REFUSED

    def _can_confirm(self) -> bool:
        pending = pending_in(self.engine.states)
        return pending is not None and all(
            c.effect is not Effect.BLOCKS for c in pending.conditions
        )

    def is_anything_moving(self) -> bool:
        return any(train.speed or train.acceleration for train in self._trains.values())

    def wait(self, until: Millis = maxsize) -> bool:
        """Goes on to the next event, or to `until`. False if nothing more is going to happen.

        An event is an indication, a change that the dispatcher can see, or a driver's braking.
        With none left, it goes on to when the last time has run out.
        """
        engine, began, before = self.engine, self.engine.now, self._gist()
        engine.take_steps()
        while engine.now < until:
            due, is_moving = engine.next_due(), self.is_anything_moving()
            if due is None or due > self.moved_at + self._patience + (HOUR if is_moving else 0):
                break
            engine.advance(min(due, until))
            if any(map(_is_event, engine.take_steps())) or self._gist() != before:
                break
        return engine.now > began

    def run_out(self) -> None:
        """Lets the time run, with nothing done, up to an unexcused incident if one comes."""
        engine, end = self.engine, self.engine.now + self._patience + HOUR
        while not self.unexcused and (due := engine.next_due()) is not None and due <= end:
            engine.advance(due)

    def _gist(self) -> list[object]:
        """Which trains brake, and the crossings' states without what a transmitter changes."""
        crossings = map(self.engine.states.get, self.engine.station.crossings)
        return [
            *(train.acceleration < 0 for train in self._trains.values()),
            *(
                (each.since, each.causes, each.health, each.warning_time_run)
                for each in crossings
                if isinstance(each, CrossingState)
            ),
        ]


def _is_event(step: Step) -> bool:
    is_shown = any(not isinstance(state, CrossingState | AlarmState) for state in step.states)
    return is_shown or bool(step.events)
