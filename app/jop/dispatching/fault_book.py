"""The fault book (Záznamník poruch): what has failed, and when it was reported and repaired."""

from jop.protocol.actions import Fault
from jop.protocol.papers import FaultEntry
from jop.protocol.parts import BLOCK, DETECTION, INTERLOCKING, MAINS, SIGNAL_LAMP
from jop.protocol.states import (
    AlarmKind,
    CrossingState,
    LineState,
    PointsState,
    SignalState,
    State,
    States,
    StationState,
    alarm_id,
)
from jop.protocol.terms import Lie, Millis, Supply, Value
from jop.station.model import Station
from jop.store import Table

MOST_KEPT = 100
"""Of the faults that have been repaired."""


class _Failed(Value, frozen=True):
    entry: str
    parts: tuple[str, ...]
    """Those that are failed now."""


class FaultBook:
    def __init__(self, station: Station) -> None:
        self._station = station
        self.entries = Table(FaultEntry)
        self.failed = Table(_Failed)
        """By element."""

    def resume(self) -> None:
        for element in [name for name in self.failed if name not in self._station.kinds]:
            self.entries.put(self.failed[element].entry, None)
            self.failed.put(element, None)

    def open_entries(self) -> list[FaultEntry]:
        return [self.entries[self.failed[name].entry] for name in sorted(self.failed)]

    def see(self, state: State, states: States, now: Millis) -> None:
        """Enters what an element's state shows to have failed, or to work again."""
        parts = _failed_parts(state, states)
        if parts or (parts is not None and state.id in self.failed):
            self._set(state.id, parts, now)

    def simulated(self, fault: Fault, now: Millis) -> None:
        """Enters a section's fault, which its state cannot tell from a vehicle."""
        if fault.element in self._station.sections:
            known = self.failed.get(fault.element)
            parts = {*(known.parts if known else ())} - {fault.part}
            self._set(fault.element, tuple(sorted(parts.union([fault.part] * fault.failed))), now)

    def reported(self, element: str, now: Millis) -> None:
        if (known := self.failed.get(element)) and self.entries[known.entry].reported is None:
            self.entries.change(known.entry, reported=now)

    def _set(self, element: str, parts: tuple[str, ...], now: Millis) -> None:
        known = self.failed.get(element)
        if parts == (known.parts if known else ()):
            return
        key = known.entry if known else f"fault/{now}/{element}"
        if known is None:
            self.entries.put(key, FaultEntry(id=key, element=element, found=now))
        seen = tuple(sorted({*self.entries[key].parts, *parts}))
        self.entries.change(key, parts=seen, repaired=None if parts else now)
        self.failed.put(element, _Failed(key, parts) if parts else None)
        repaired = sorted((e.found, e.id) for e in self.entries.values() if e.repaired is not None)
        for _, old in repaired[:-MOST_KEPT]:
            self.entries.put(old, None)


def _failed_parts(state: State, states: States) -> tuple[str, ...] | None:
    """None for a state that does not show its element's faults."""
    match state:
        case CrossingState():
            return state.failed
        case PointsState():
            # With no alarm, it is only that the field has not reported them yet.
            is_alarmed = alarm_id(state.id, AlarmKind.POINTS_LOST) in states
            return (DETECTION.name,) * (state.position is Lie.LOST and is_alarmed)
        case SignalState():
            return (SIGNAL_LAMP.name,) * state.dark
        case LineState():
            return (BLOCK.name,) * state.failed
        case StationState():
            is_broken = state.failed and state.supply is not Supply.FLAT
            is_off = state.supply is not Supply.MAINS
            return (INTERLOCKING.name,) * is_broken + (MAINS.name,) * is_off
    return None
