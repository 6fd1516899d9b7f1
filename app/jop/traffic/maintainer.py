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


class Maintainer:
    def __init__(self, book: FaultBook, seed: int) -> None:
        self._book, self._seed = book, seed
        self.memory = MaintainerMemory()

    def answer(self, call: Call, now: Millis) -> Call:
        minutes = Random(f"repair/{self._seed}/{call.element}").randint(*MINUTES)
        at = self.memory.visits.setdefault(call.element, now + minutes * MINUTE)
        return Call(Phrase.COMING, Party.MAINTAINER, element=call.element, time=at)

    def due_times(self) -> Iterator[Millis]:
        return iter(self.memory.visits.values())

    def work(self, now: Millis) -> Iterator[Stimulus | Call]:
        for element in sorted(name for name, at in self.memory.visits.items() if at <= now):
            del self.memory.visits[element]
            found = self._book.failed.get(element)
            yield Call(
                Phrase.REPAIRED if found else Phrase.NO_FAULT, Party.MAINTAINER, element=element
            )
            while found:  # A repair may bring to light what a flat battery has hidden.
                yield from (Fault(element, part, False) for part in found.parts)
                still = self._book.failed.get(element)
                found = None if still == found else still
