"""Executes a journal's inputs again."""

from collections.abc import Iterable, Iterator

from jop.interlocking.core import Interlocking
from jop.protocol.events import Step
from jop.protocol.inputs import Restored, Start, Tick
from jop.protocol.record import Entry, NoticeKind
from jop.protocol.states import States
from jop.station.model import Station


def rerun(station: Station, entries: Iterable[Entry]) -> Iterator[tuple[Entry, States]]:
    """Gives each entry's input to a new interlocking, and yields it with the states after it.

    No port is needed, since what the field indicated is among the inputs. It begins at the first
    start or rewind that has its input on record, and does so again after entries were lost.
    Give it the entries of one of the reader's `periods`, with that period's station.
    """
    interlocking, is_running = Interlocking(station), False
    for entry in entries:
        if entry.notice and entry.notice.kind is NoticeKind.LOST:
            is_running = False
        is_running |= isinstance(entry.step.input, Start | Restored)
        if is_running and entry.step.input:
            execute(interlocking, entry.step)
            yield entry, interlocking.states


def execute(interlocking: Interlocking, step: Step) -> None:
    """Gives the interlocking the step's input, at the step's time."""
    if not isinstance(step.input, Start | Restored):
        # A timer that has run out with nothing to show for it has left no step.
        while (due := interlocking.next_due()) is not None and due < step.at:
            interlocking.step(Tick(due))
        interlocking.step(Tick(step.at))
    if step.input:
        interlocking.step(step.input)
