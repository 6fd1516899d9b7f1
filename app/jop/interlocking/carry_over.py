"""Fits the interlocking's memory to a changed station file, and lists what has lost its element.

An element is the same if it has the same id and kind. A route is the same if it has the same kind
and ends, and wants no points the other way. What a restart ends anyway, or the field reports
again, is dropped without a word.
"""

from collections.abc import Collection, Iterator
from typing import Any

from msgspec.structs import replace

from jop.interlocking.memory import (
    CallingOn,
    CrossingMemory,
    EquipmentMemory,
    Locking,
    PointsMemory,
    SectionMemory,
)
from jop.protocol.states import AlarmKind, AlarmState, Cause, CauseKind
from jop.protocol.terms import STATION, Barriers, Occupancy
from jop.sentence import Sentence
from jop.station.model import Crossing, Route, Station
from jop.store import Memory


def carry_over(memory: Memory, old: Station, new: Station) -> list[str]:
    """Changes the memory in place. Gives a line for each thing in force that it could not keep."""
    fitter = _Fitter(memory, old, new)
    return list(dict.fromkeys(fitter.losses()))


class _Fitter:
    def __init__(self, memory: Memory, old: Station, new: Station) -> None:
        self._memory, self._old, self._new = memory, old, new
        self._kept = {name for name, kind in old.kinds.items() if new.kinds.get(name) is kind}

    def losses(self) -> Iterator[str]:
        memory = self._memory
        for name, notes in self._take_gone("notes"):
            if notes.note:
                yield Sentence("the note on {name}: {text}", name=name, text=notes.note)
            if notes.possession:
                yield Sentence("the possession of {name}: {text}", name=name, text=notes.possession)
        yield from (
            Sentence("ZAV> on {name}", name=name)
            for name, each in self._take_gone("points")
            if each.clamped
        )
        yield from (
            Sentence("ZAM> on {name}", name=name)
            for name, each in self._take_gone("signals")
            if each.locked
        )
        yield from (
            Sentence("the way of PN at {name}", name=name)
            for name, _ in self._take_gone("open_ways")
        )
        for name in dict.fromkeys((*memory["crossings"], *memory["equipment"])):
            yield from self._crossing(name)
        self._take_gone("sections")
        self._take_gone("lines")
        yield from self._routes()
        self._forget_the_rest()

    def _take_gone(self, table: str) -> list[tuple[str, Any]]:
        entries = self._memory[table]
        return [(name, entries.pop(name)) for name in list(entries) if name not in self._kept]

    def _only_kept(self, names: Collection[str]) -> tuple[str, ...]:
        return tuple(name for name in names if name in self._kept)

    def _forget_the_rest(self) -> None:
        memory, new = self._memory, self._new
        memory["trains"].clear()
        memory["numbers"] = {k: n for k, n in memory["numbers"].items() if n.section in self._kept}
        self._take_gone("announced")
        for name, section in memory["sections"].items():
            if not new.sections[name].spec.detected:
                memory["sections"][name] = replace(section, occupancy=Occupancy.UNKNOWN)
        for name, way in memory["open_ways"].items():
            passed = {points: way.passed[points] for points in self._only_kept(way.passed)}
            memory["open_ways"][name] = replace(
                way, passed=passed, taken=self._only_kept(way.taken)
            )
        memory["alarms"] = {k: each for k, each in memory["alarms"].items() if self._can_end(each)}
        memory["pending"] = {
            key: each
            for key, each in memory["pending"].items()
            if self._kept.issuperset((each.order.element, *each.order.more))
        }

    def _can_end(self, alarm: AlarmState) -> bool:
        """Whether the alarm still has the equipment whose indication would end it."""
        if alarm.element not in self._kept:
            return False
        if alarm.kind is AlarmKind.OBSTACLE:
            return self._new.crossings[alarm.element].spec.obstacle_detector
        if alarm.kind is AlarmKind.KEY:
            return bool(self._new.sections[alarm.element].spec.mechanical_crossing)
        return True

    # Routes

    def _routes(self) -> Iterator[str]:
        """Lays each locking onto its route as that now is, and locks what the route has gained."""
        before: dict[str, Locking] = self._memory["lockings"]
        taken = {section for each in before.values() for section in each.held}
        after = self._memory["lockings"] = {}
        for key, locking in before.items():
            was = self._old.routes.get(locking.route)
            route = was and self._successor(was, taken.difference(locking.held))
            held = _still_held(locking, was, route, taken) if was and route else ()
            if not (was and route and held):
                yield Sentence(
                    "the route {route}, with its locks on {sections}",
                    route=locking.route,
                    sections=", ".join(locking.held),
                )
                continue
            taken.update(held)
            reasons = (e for e in locking.dropped_by if e.element in ("", STATION, *self._kept))
            after[key] = replace(locking, route=route.id, held=held, dropped_by=tuple(reasons))
            still = {*held, *_points_held(route, held)}
            for name in (*locking.held, *_points_held(was, locking.held)):
                if name not in still or name not in self._kept:
                    yield Sentence(
                        "the lock of the route {route} on {name}", route=locking.route, name=name
                    )
        self._memory["heads"] = {k: each for k, each in self._memory["heads"].items() if k in after}
        self._hand_out_locks(after)

    def _successor(self, was: Route, others: set[str]) -> Route | None:
        """Finds the route that has most in common with a former one, and fouls no other."""
        opposite = {(need.points, need.position.opposite) for need in was.needs}
        fitting = (
            route
            for route in self._new.routes_from.get(was.signal, ())
            if (route.kind, route.end) == (was.kind, was.end)
            if opposite.isdisjoint((need.points, need.position) for need in route.needs)
            if others.isdisjoint(set(route.fouls).difference(was.fouls))
        )
        return min(fitting, key=lambda it: len({*it.sections} ^ {*was.sections}), default=None)

    def _hand_out_locks(self, lockings: dict[str, Locking]) -> None:
        """Makes the sections, points and signals name the lockings that now hold them."""
        sections, points, signals = (self._memory[t] for t in ("sections", "points", "signals"))
        holders = {section: key for key, each in lockings.items() for section in each.held}
        for name in {*sections, *holders}:
            section = sections.get(name, SectionMemory())
            if name not in holders:
                section = replace(section, marked=False, release_at=None)
            sections[name] = replace(section, locking=holders.get(name))
        needs = {k: _points_held(self._new.routes[it.route], it.held) for k, it in lockings.items()}
        for name in {*points, *(name for each in needs.values() for name in each)}:
            keys = tuple(key for key, each in needs.items() if name in each)
            points[name] = replace(points.get(name, PointsMemory()), lockings=keys)
        for name, signal in signals.items():
            if signal.locking not in lockings:
                signals[name] = replace(signal, locking=None)

    # Crossings

    def _crossing(self, name: str) -> Iterator[str]:
        known = self._memory["crossings"].pop(name, CrossingMemory())
        parts = self._memory["equipment"].pop(name, EquipmentMemory())
        crossing = self._new.crossings.get(name)
        fitted, causes = [], []
        for cause in known.causes:
            if kept := crossing and _fitted_cause(cause, crossing):
                causes.append(kept)
            else:
                track = Sentence(", on track {track}", track=cause.track) if cause.track else ""
                why = Sentence(cause.kind.text, element=cause.element)
                yield Sentence("Stůj at {name}{track}: {cause}", name=name, track=track, cause=why)
        for record in known.calling_on.values():
            fitted += (ways := list(_fitted_records(record, crossing) if crossing else ()))
            if not ways:
                yield Sentence(
                    "the bar on Volno at {name} after PN at {signal}",
                    name=name,
                    signal=record.signal,
                )
        tracks = crossing.tracks if crossing else {}
        yield from (
            Sentence("VOP> at {name}, track {track}", name=name, track=t)
            for t in known.excluded
            if t not in tracks
        )
        if crossing is None:
            if known.emergency_shunt:
                yield Sentence("the bar on Volno at {name} after PP", name=name)
            return
        self._memory["equipment"][name] = _fitted_equipment(parts, crossing)
        self._memory["crossings"][name] = replace(
            known,
            causes=tuple(causes),
            calling_on=dict(fitted),
            excluded=tuple(track for track in known.excluded if track in tracks),
            entries=_of_tracks(known.entries, crossing),
            annulments={
                track: replace(each, vacated=self._only_kept(each.vacated))
                for track, each in _of_tracks(known.annulments, crossing).items()
            },
            informing=tuple(
                t for t in known.informing if t in tracks and crossing.spec.information
            ),
            informed_since=_of_tracks(known.informed_since, crossing),
        )


def _still_held(locking: Locking, was: Route, route: Route, taken: set[str]) -> tuple[str, ...]:
    """Lists what a locking holds of its changed route. A new section goes with the one after it."""
    held, follows_held = [], False
    for section in reversed(route.sections):
        if section in was.sections:
            follows_held = section in locking.held
        if follows_held and (section in was.sections or section not in taken):
            held.append(section)
    return tuple(reversed(held))


def _points_held(route: Route, held: Collection[str]) -> list[str]:
    return [need.points for need in route.needs if need.section in held]


def _fitted_cause(cause: Cause, crossing: Crossing) -> Cause | None:
    """Gives the cause as the changed crossing has it, or None if that has no place for it."""
    spec = crossing.spec
    if cause.kind is CauseKind.APPROACH:
        starts = (
            each.sections[-1]
            for each in crossing.approaches
            if (each.spec.track, each.spec.direction) == (cause.track, cause.direction)
            if len(each.sections) > 1
        )
        start = min(starts, key=lambda section: section != cause.element, default=None)
        return replace(cause, element=start, postponed_until=None) if start else None
    lacks_button = {CauseKind.PANEL: not spec.panel, CauseKind.BOX: not spec.local_box}
    has_track = cause.track is None or cause.track in crossing.tracks
    # A postponement was worked out for the former table.
    is_kept = has_track and not lacks_button.get(cause.kind)
    return replace(cause, postponed_until=None) if is_kept else None


def _fitted_records(record: CallingOn, crossing: Crossing) -> Iterator[tuple[str, CallingOn]]:
    """Gives a record of PN for each way that it can stand for."""
    ours = record.signal, record.track, record.direction
    for key, way in (crossing.passings | crossing.unrouted).items():
        if (way.route.signal, way.track.name, way.direction) == ours and not way.track.exempt:
            yield key, record


def _fitted_equipment(parts: EquipmentMemory, crossing: Crossing) -> EquipmentMemory:
    spec = crossing.spec
    return replace(
        parts,
        failed=tuple(part for part in parts.failed if part in crossing.parts),
        barriers=parts.barriers if spec.barriers else Barriers.UP,
        panel_closed=parts.panel_closed and spec.panel,
        box_closed=parts.box_closed and spec.local_box,
    )


def _of_tracks(by_track: dict[str, Any], crossing: Crossing) -> dict[str, Any]:
    return {track: each for track, each in by_track.items() if track in crossing.tracks}
