"""A desk's copy of a station's state, kept up from the backend's snapshot and its changes."""

from datetime import datetime

from jop.protocol.actions import Control
from jop.protocol.events import Step
from jop.protocol.messages import Change, Clock, Snapshot
from jop.protocol.papers import Paper
from jop.protocol.record import apply_step
from jop.protocol.states import State
from jop.protocol.training import Backstage, Training


class Replica:
    """What the backend has last said of a station. It is empty until a snapshot is loaded."""

    def __init__(self) -> None:
        self.snapshot: Snapshot | None = None
        self.states: dict[str, State] = {}
        self.clock = Clock(0, datetime.now().astimezone())
        self.control = Control()
        self.training: Training | None = None
        self.backstage: Backstage | None = None
        self.papers: dict[str, Paper] = {}

    @property
    def in_control(self) -> bool:
        return self.snapshot is not None and self.control.holder == self.snapshot.you

    def load(self, snapshot: Snapshot) -> None:
        """Replaces the whole copy."""
        self.snapshot, self.clock, self.control = snapshot, snapshot.clock, snapshot.control
        self.states = {state.id: state for state in snapshot.states}
        self.training, self.backstage = snapshot.training, snapshot.backstage
        self.papers = {paper.id: paper for paper in snapshot.papers}

    def apply(self, change: Change) -> None:
        """Takes over what the change holds, and keeps what it leaves out."""
        self.clock = change.clock
        self.control = change.control or self.control
        self.training = change.training or self.training
        self.backstage = change.backstage or self.backstage
        self.papers.update((paper.id, paper) for paper in change.papers)
        for key in change.papers_gone:
            self.papers.pop(key, None)
        apply_step(self.states, Step(change.clock.now, states=change.states, gone=change.gone))
