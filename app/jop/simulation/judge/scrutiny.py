"""Looks for incidents around one train, and works out when to look again.

It alone knows when trains touch, meet or derail, so it is also what stops them.
"""

from collections.abc import Iterator
from math import ceil, inf

from msgspec.structs import replace

from jop.protocol.incidents import Excuse, Incident, IncidentKind
from jop.protocol.terms import CrossingKind, Millis, millis
from jop.simulation.caution import CAUTION_SPEED
from jop.simulation.field import Field
from jop.simulation.judge import excuses
from jop.simulation.judge.crossings import invites
from jop.simulation.judge.excuses import Verdict
from jop.simulation.judge.ground import Axis, Ground
from jop.simulation.judge.journeys import Outlook, beyond_shunting
from jop.simulation.judge.memory import Authority, Journey, Tables
from jop.simulation.judge.record import Record
from jop.simulation.motion import time_to_cover
from jop.simulation.world import Train

ROUNDING = 5
"""Milliseconds of tolerance: the simulation rounds each of a train's events up to a whole one."""
GLANCE = 100
"""Milliseconds between looks at a moving train that has another on its section or facing it."""
SIGHT = 200
"""Metres within which two trains that face each other have met."""


class Scrutiny:
    def __init__(self, field: Field, ground: Ground, tables: Tables, record: Record) -> None:
        self._station = field.station
        self._world = field.world
        self._trains = field.trains
        self._ground = ground
        self._tables = tables
        self._record = record

    def examine(self, train: Train, journey: Journey, outlook: Outlook, now: Millis) -> Journey:
        """Records the incidents that begin now, and gives the journey with that noted."""
        under = self._ground.crossings_under(train, now)
        for axis in under:
            if axis.crossing not in journey.on:
                self._check_warning(train, journey, axis, now)
        found = [
            *self._false_volnos(train, journey, outlook, under, now),
            *self._collisions(train, journey, now),
        ]
        for each in found:
            if (each.other or each.element) not in journey.lasting:
                self._begin(each)
        on = tuple(axis.crossing for axis in under)
        lasting = tuple(sorted({each.other or each.element for each in found}))
        if (on, lasting) == (journey.on, journey.lasting):
            return journey
        left = set(journey.on).difference(on)
        named = tuple(name for name in journey.named.crossings if name not in left)
        return replace(
            journey,
            on=on,
            lasting=lasting,
            named=replace(journey.named, crossings=named),
            exposures={name: it for name, it in journey.exposures.items() if name not in left},
        )

    def points_move(self, points: str, now: Millis) -> None:
        """Records a derailment for each train that stands on points which begin to move."""
        sections = [self._station.sections[name] for name in self._station.points[points].sections]
        is_detected = all(section.spec.detected for section in sections)
        for number in sorted({n for section in sections for n in self._trains.on(section.id)}):
            if self._ground.stands_on(self._world.trains[number], points):
                journey = self._tables.journeys[number]
                verdict = excuses.thrown_under(journey, points, is_detected=is_detected)
                self._record.add(Incident(IncidentKind.DERAILMENT, now, points, number, *verdict))
                self._trains.wreck(number, now)

    def next_look(self, train: Train, outlook: Outlook, now: Millis) -> Millis | None:
        """Finds when the train's present motion next calls for a look, if it does."""
        if not train.is_moving:
            return None
        run, head = self._ground.head_run(train), train.head_at(now)
        places = [axis.offset for axis in self._ground.axes.get(run.id, ())]
        for each in outlook.crossings:
            if invites(self._tables.crossings[each.axis.crossing].drive):
                places.append((each.seconds - self._owed(each.axis) / 1000) * outlook.speed)
        nearest = min((place for place in places if head <= place <= run.length), default=inf)
        seconds = time_to_cover(nearest - train.head, train.speed, train.acceleration)
        times = [max(train.time + ceil(seconds * 1000), now + 1)] if seconds < inf else []
        if self._nearby(train) or self._facing(train, now):
            times.append((now // GLANCE + 1) * GLANCE)
        return min(times, default=None)

    def _owed(self, axis: Axis) -> Millis:
        return millis(self._station.crossings[axis.crossing].spec.t_L) - ROUNDING

    def _check_warning(self, train: Train, journey: Journey, axis: Axis, now: Millis) -> None:
        if axis.crossing in train.cautions and train.speed_at(now) <= CAUTION_SPEED + 0.01:
            return  # Under Op the driver gives the warning, and can stop.
        since = self._tables.crossings[axis.crossing].since
        given = 0 if since is None else now - since
        if since is None or given < self._owed(axis):
            verdict = excuses.short_warning(journey, axis)
            kind, number = IncidentKind.SHORT_WARNING, train.plan.number
            self._record.add(Incident(kind, now, axis.crossing, number, *verdict, warning=given))

    def _false_volnos(
        self, train: Train, journey: Journey, outlook: Outlook, under: list[Axis], now: Millis
    ) -> Iterator[Incident]:
        kind, number, known = IncidentKind.FALSE_VOLNO, train.plan.number, self._tables.crossings
        for axis in under:
            if invites(known[axis.crossing].drive):
                verdict = excuses.false_volno(journey, axis, is_on_it=True)
                yield Incident(kind, now, axis.crossing, number, *verdict, warning=0)
        for axis, seconds, there, _ in outlook.crossings:
            left = (seconds - train.head_at(now) / outlook.speed) * 1000
            may_move = train.is_moving or there.authority not in (Authority.NONE, Authority.SPENT)
            if may_move and left < self._owed(axis) and invites(known[axis.crossing].drive):
                verdict = excuses.false_volno(there, axis, is_on_it=False)
                is_road = self._station.crossings[axis.crossing].spec.kind is CrossingKind.ROAD
                drive = known[axis.crossing].drive
                if is_road and known[axis.crossing].held_open and drive and not drive.positive:
                    verdict = Verdict(Excuse.PANEL, by_operator=True)  # TS3 4.3b
                yield Incident(kind, now, axis.crossing, number, *verdict, warning=round(left))

    def _collisions(self, train: Train, journey: Journey, now: Millis) -> Iterator[Incident]:
        ground, nearby = self._ground, self._nearby(train)
        for number in sorted(nearby.union(self._facing(train, now), journey.lasting)):
            if (other := self._world.trains.get(number)) is None:
                continue
            section = ground.touch(train, other, now) if number in nearby else None
            has_touched = section is not None
            if not has_touched and self._meet(train, other, journey, now):
                section = ground.head_run(other).section
            if section is None:
                continue
            verdict, two = self._blame(train, journey, other, now), (train.plan.number, number)
            yield Incident(IncidentKind.COLLISION, now, section, two[0], *verdict, other=number)
            for each in two:
                if has_touched:
                    self._trains.wreck(each, now)
                elif number not in journey.lasting:
                    self._trains.halt(each, now)

    def _meet(self, one: Train, other: Train, journey: Journey, now: Millis) -> bool:
        """Whether two trains are face to face, both moving or on the open line, or still so."""
        ground = self._ground
        sees, is_seen = (ground.gap_to_front(*two, now) for two in ((one, other), (other, one)))
        if other.plan.number in journey.lasting:
            return min(sees, is_seen) <= SIGHT
        lookout = self._trains.lookout
        # A driver who is pulling up at the platform is not running out against a train beyond it.
        is_pulling_up = lookout.calls_at_platform(one) and lookout.has_platform(
            ground.head_run(one)
        )
        is_on_line = lookout.is_line(ground.head_run(other)) and not is_pulling_up
        both_move = other.is_moving and is_seen <= SIGHT
        return one.is_moving and sees <= SIGHT and (is_on_line or both_move)

    def _blame(self, one: Train, journey: Journey, other: Train, now: Millis) -> Verdict:
        if not self._trains.lookout.has_routes:
            return Verdict(Excuse.NO_AUTHORITY)  # Trains are kept apart by word alone.
        sections = self._ground.sections_under(one) | self._ground.sections_under(other)
        its = self._tables.journeys[other.plan.number]
        if not one.shunting and self._trains.lookout.is_line(self._ground.head_run(other)):
            journey = beyond_shunting(journey)
        return max(
            excuses.collision(journey, sections, now, is_moving=one.is_moving),
            excuses.collision(its, sections, now, is_moving=other.is_moving),
            key=lambda verdict: (verdict.by_operator, verdict.excuse is not None),
        )

    def _begin(self, incident: Incident) -> None:
        """Records an incident, and keeps a collision from being recorded for both its trains."""
        self._record.add(incident)
        if other := self._tables.journeys.get(incident.other):
            lasting = tuple(sorted({*other.lasting, incident.train}))
            self._tables.journeys.change(incident.other, lasting=lasting)

    def _facing(self, train: Train, now: Millis) -> set[str]:
        ground, trains = self._ground, self._world.trains
        if len(trains) < 2:
            return set()
        ahead = {n for run in ground.way_of(train) for n in self._trains.on(run.section)}
        ahead.discard(train.plan.number)
        return {n for n in ahead if ground.gap_to_front(train, trains[n], now) < inf}

    def _nearby(self, train: Train) -> set[str]:
        if len(self._world.trains) < 2:
            return set()
        near = (s for own in self._ground.sections_under(train) for s in self._ground.nearby[own])
        return {number for s in near for number in self._trains.on(s)} - {train.plan.number}
