"""A journal on disk, read into a history."""

from jop.journal.reader import JournalReader
from jop.workstation.record.history import History


def read_history(reader: JournalReader, through: int | None = None) -> History:
    """`through` is the number of the last entry to take, to see a run before it was rewound."""
    with reader.frozen():
        head = reader.head()
        history = History(reader.states_after(head.base.number).values())
        history.extend(reader.entries(through=head.last.number if through is None else through))
    if through is None:
        history.reach(head.clock)
    return history
