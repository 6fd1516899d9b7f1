"""The calls and the incidents of a history, for the timeline and the replay."""

from jop.journal.history import History
from jop.protocol.calls import Call
from jop.protocol.incidents import Happened, Incident
from jop.protocol.record import Entry


class Happenings:
    """Gathers them from a history that may grow, reading each of its entries once."""

    def __init__(self) -> None:
        self.calls: list[Call] = []
        self.incidents: list[Incident] = []
        self._entries: list[Entry] = []
        self._read = 0

    def follow(self, history: History) -> None:
        if history.entries is not self._entries:  # Another history, or one that has been rewound.
            self.calls, self.incidents, self._entries, self._read = [], [], history.entries, 0
        for entry in self._entries[self._read :]:
            for event in entry.step.events:
                if isinstance(event, Call):
                    self.calls.append(event)
                elif isinstance(event, Happened):
                    self.incidents.append(event.incident)
        self._read = len(self._entries)
