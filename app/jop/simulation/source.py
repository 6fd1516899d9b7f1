"""Where timed stimuli come from: traffic, an exercise's events, random faults."""

from typing import Protocol

from jop.protocol.actions import Stimulus
from jop.protocol.terms import Millis


class Source(Protocol):
    def next_due(self) -> Millis | None:
        """When it next has something to do, if ever."""

    def take(self, now: Millis) -> list[Stimulus]:
        """What is due by now. Afterwards `next_due` lies in the future."""
