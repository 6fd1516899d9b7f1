"""The maintainer, who repairs a fault some time after it has been reported."""

from collections.abc import Iterator
from random import Random

from msgspec import Struct

from jop.dispatching.fault_book import FaultBook
from jop.protocol.actions import Fault, Stimulus
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.terms import MINUTE, Millis

MINUTES = (4, 12)
"""From the report to the repair."""


class MaintainerMemory(Struct):
    visits: dict[str, Millis] = {}
    """When each reported element will have been seen to."""
    entries: dict[str, str] = {}
    """For each of them that had a fault, its entry in the fault book."""


class Maintainer:
    def __init__(self, book: FaultBook, seed: int) -> None:
        self._book, self._seed = book, seed
        self.memory = MaintainerMemory()

    def answer(self, call: Call, now: Millis) -> Call:
        minutes = Random(f"repair/{self._seed}/{call.element}").randint(*MINUTES)
        at = self.memory.visits.setdefault(call.element, now + minutes * MINUTE)
        if failed := self._book.failed.get(call.element):
            self.memory.entries[call.element] = failed.entry
        return Call(Phrase.COMING, Party.MAINTAINER, element=call.element, time=at)

    def due_times(self) -> Iterator[Millis]:
        return map(self._due, self.memory.visits)

    def work(self, now: Millis) -> Iterator[Stimulus | Call]:
        for element in sorted(name for name in self.memory.visits if self._due(name) <= now):
            del self.memory.visits[element]
            found = self._book.failed.get(element)
            had_fault = self.memory.entries.pop(element, None) or found
            phrase = Phrase.REPAIRED if had_fault else Phrase.NO_FAULT
            yield Call(phrase, Party.MAINTAINER, element=element)
            while found:  # A repair may bring to light what a flat battery has hidden.
                yield from (Fault(element, part, False) for part in found.parts)
                still = self._book.failed.get(element)
                found = None if still == found else still

    def _due(self, element: str) -> Millis:
        """A visit ends early if an exercise or the instructor repairs the fault meanwhile."""
        entry = self._book.entries.get(self.memory.entries.get(element, ""))
        return (
            self.memory.visits[element] if not entry or entry.repaired is None else entry.repaired
        )
