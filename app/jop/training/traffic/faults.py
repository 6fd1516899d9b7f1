"""Random faults, each repaired after a while."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from random import Random
from typing import TypeAlias

from jop.protocol.actions import Fault, Stimulus
from jop.protocol.terms import MINUTE, ElementKind, Millis
from jop.protocol.training import FaultFamily
from jop.station.model import Station

REPAIR_MINUTES = (3, 15)

Rates: TypeAlias = Mapping[FaultFamily, float]
"""Faults an hour in the whole station. A family has one a minute at most."""


class RandomFaults:
    """A source. What fails in a minute follows from the seed, that minute and the rates."""

    def __init__(self, station: Station, seed: int, rates: Rates, since: Millis = 0) -> None:
        self.rates: list[tuple[Millis, Rates]] = [(-1, rates)]
        """Each holds after its time; append to change them."""
        self._seed = seed
        self._minute = since // MINUTE + 1
        self._repairs: dict[tuple[str, str], int] = {}
        self._parts: dict[FaultFamily, list[tuple[str, str]]] = defaultdict(list)
        for element, kind in station.kinds.items():
            for part in station.parts(element):
                is_track = kind in (ElementKind.POINTS, ElementKind.SECTION)
                family = FaultFamily(kind if is_track else part.split()[0])
                self._parts[family].append((element, part))

    def next_due(self) -> Millis:
        return self._minute * MINUTE

    def take(self, now: Millis) -> list[Stimulus]:
        minute = now // MINUTE
        self._minute = minute + 1
        mended = [part for part, due in self._repairs.items() if due <= minute]
        for part in mended:
            del self._repairs[part]
        rates = next(rates for since, rates in reversed(self.rates) if since < now)
        return [*(Fault(*part, failed=False) for part in mended), *self._fail(minute, rates)]

    def _fail(self, minute: int, rates: Rates) -> Iterator[Fault]:
        for family, parts in self._parts.items():
            if rate := rates.get(family):
                random = Random(f"fault/{self._seed}/{family}/{minute}")
                if (
                    random.random() < rate / 60
                    and (part := random.choice(parts)) not in self._repairs
                ):
                    self._repairs[part] = minute + random.randint(*REPAIR_MINUTES)
                    yield Fault(*part, failed=True)
