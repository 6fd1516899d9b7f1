"""Random faults."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from random import Random
from typing import TypeAlias

from msgspec import Struct

from jop.engine.ports import Source
from jop.protocol.actions import Fault, FaultFamily, SetFaultRates, Stimulus
from jop.protocol.events import Step
from jop.protocol.parts import PartKind, part_named
from jop.protocol.states import States
from jop.protocol.terms import MINUTE, ElementKind, Millis
from jop.station.model import Station
from jop.store import Record

REPAIR_MINUTES = (3, 15)
_FAMILIES = {PartKind.TIMER: FaultFamily.BARRIERS, PartKind.DETECTOR: FaultFamily.SECTION}
"""The families of a crossing's parts that have none of their own."""
_BY_KIND = (ElementKind.POINTS, ElementKind.SECTION, ElementKind.SIGNAL, ElementKind.LINE)

Rates: TypeAlias = Mapping[FaultFamily, float]
"""Faults an hour in the whole station. A family has one a minute at most."""


class _Repair(Struct):
    part: tuple[str, str]
    """With its element."""
    minute: int


class _FaultsMemory(Struct):
    rates: dict[FaultFamily, float]
    repairs: list[_Repair] = []


class RandomFaults(Source):
    """Fails parts on the minute. What fails follows from the seed and the rates."""

    def __init__(self, station: Station, seed: int, rates: Rates, *, heal: bool = True) -> None:
        """Unless they `heal` by themselves after a while, faults wait for the maintainer."""
        self._seed, self._heal = seed, heal
        self._memory = _FaultsMemory(dict(rates))
        self.tables = {"traffic.faults": Record(self._memory)}
        self._due: Millis = 0
        self._parts: dict[FaultFamily, list[tuple[str, str]]] = defaultdict(list)
        for element, kind in station.kinds.items():
            for part in station.parts(element):
                own = part_named(part).kind
                family = _FAMILIES.get(own) or FaultFamily(kind if kind in _BY_KIND else own)
                self._parts[family].append((element, part))

    @property
    def rates(self) -> Rates:
        return self._memory.rates

    def resume(self, now: Millis, states: States) -> None:
        self._due = _next_minute(now)

    def see(self, step: Step) -> None:
        """Takes new rates. Faults that are there already are still repaired."""
        if isinstance(step.input, SetFaultRates):
            self._memory.rates, self._due = dict(step.input.rates), _next_minute(step.at)

    def next_due(self) -> Millis | None:
        return self._due if self._memory.rates or self._memory.repairs else None

    def stimuli(self, now: Millis) -> list[Stimulus]:
        memory, minute, self._due = self._memory, now // MINUTE, _next_minute(now)
        mended = [each.part for each in memory.repairs if each.minute <= minute]
        memory.repairs = [each for each in memory.repairs if each.minute > minute]
        return [*(Fault(*part, failed=False) for part in mended), *self._fail(minute)]

    def _fail(self, minute: int) -> Iterator[Fault]:
        repairs = self._memory.repairs
        for family, parts in self._parts.items():
            if rate := self.rates.get(family):
                random = Random(f"fault/{self._seed}/{family}/{minute}")
                part = random.choice(parts) if random.random() < rate / 60 else None
                if part and all(each.part != part for each in repairs):
                    if self._heal:
                        repairs.append(_Repair(part, minute + random.randint(*REPAIR_MINUTES)))
                    yield Fault(*part, failed=True)


def _next_minute(now: Millis) -> Millis:
    return (now // MINUTE + 1) * MINUTE
