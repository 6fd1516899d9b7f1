"""What the simulated trains tell whoever watches them."""

from jop.protocol.incidents import IncidentKind
from jop.protocol.terms import Millis
from jop.simulation.world import Train
from jop.station.model import Run


class Witness:
    """Takes no notice. The judge is one that does."""

    def arrives(self, train: Train, now: Millis, *, put_down: bool) -> None:
        """A train has come from a neighbour, or has been put down on the track."""

    def reverses(self, train: Train) -> None:
        """A train's driver has changed ends."""

    def leaves_run(self, train: Train, run: Run, now: Millis, *, is_allowed: bool) -> None:
        """A train's head passes the run's end. `is_allowed` is false at a signal at stop."""

    def comes_to_grief(self, train: Train, kind: IncidentKind, element: str, now: Millis) -> None:
        """A train has run into a buffer stop, a derailer, or points that do not lie for it."""

    def is_driven(self, train: Train) -> None:
        """A train's place has been brought up to date, and its motion may have changed."""

    def is_gone(self, train: Train) -> None:
        """A train has left the diagram, or has been taken off it."""
