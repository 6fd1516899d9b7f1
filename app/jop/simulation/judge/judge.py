"""Keeps the judge's memory up to date, and has each train examined when something may have changed.

Theory of operation
-------------------

Between two of its events a train moves with constant acceleration, and all else stands still. So
the judge need not sample the world. It examines a train when that train is driven; when a signal,
points or a crossing ahead of it change; and at the moments, worked out beforehand, at which its
head comes to a crossing or within t_L of one that gives Volno.

It looks only once the field and the interlocking have answered each other, so it never sees the
instant between an indication and the output that it brings about.

An excuse is noted on a train's `Journey` when it arises, for the trains that it then concerns, and
lapses at their next signal or crossing. A train that comes later gets nothing from it.
"""

from collections import defaultdict
from heapq import heappop, heappush

from msgspec.structs import replace

from jop.protocol import field as indications
from jop.protocol.actions import Occupy
from jop.protocol.events import Acted, Documented, Indicated, Outcome, Step
from jop.protocol.field import Drive, Indication, Output, Show, Throw
from jop.protocol.incidents import Excuse, Incident, IncidentKind
from jop.protocol.parts import INTERLOCKING
from jop.protocol.terms import STATION, Aspect, Millis
from jop.simulation.field import Field
from jop.simulation.judge import crossings, excuses
from jop.simulation.judge.ground import Ground
from jop.simulation.judge.journeys import Journeys, Outlook
from jop.simulation.judge.lists import Lists
from jop.simulation.judge.memory import Authority, Exposure, Journey, Tables
from jop.simulation.judge.record import Record
from jop.simulation.judge.scrutiny import Scrutiny
from jop.simulation.witness import Witness
from jop.simulation.world import Train
from jop.station.model import Run, Signal


class Judge(Witness):
    def __init__(self, field: Field) -> None:
        station, world, lookout = field.station, field.world, field.trains.lookout
        self._station, self._world = station, world
        self._tables = tables = Tables()
        self.tables = {f"judge.{name}": table for name, table in vars(tables).items()}
        self.record = Record(tables.incidents)
        self.ground = ground = Ground(station, lookout)
        self._journeys = Journeys(station, world, lookout, ground, tables)
        self._lists = Lists(station, world, ground, self._journeys, tables)
        self._scrutiny = Scrutiny(field, ground, tables, self.record)

        self._trains = field.trains
        self._signals_into: dict[str, list[Signal]] = defaultdict(list)
        for signal in station.signals.values():
            if signal.behind:
                self._signals_into[signal.behind.section].append(signal)

        self._changed_trains: set[str] = set()
        self._changed_crossings: set[str] = set()
        self._confirmed: list[Documented] = []
        """Commands on crossings, which are weighed once their signals have dropped."""
        self._pulled: list[indications.PanelNup] = []
        """The panel's buttons for NUP, likewise."""
        self._passed: list[str] = []
        """The signals that trains have passed, likewise."""
        self._seen: dict[str, set[str]] = {}
        self._watchers: dict[str, set[str]] = defaultdict(set)
        self._due: dict[str, Millis] = {}
        self._agenda: list[tuple[Millis, str]] = []
        field.trains.witness = self

    @property
    def incidents(self) -> list[Incident]:
        """The incidents, oldest first. Of a great many, those in the middle are left out."""
        return self.record.after(0)

    @property
    def unexcused(self) -> Incident | None:
        """The first incident that is the interlocking's fault."""
        return next((each for each in self.incidents if each.excuse is None), None)

    def journey(self, train: Train) -> Journey:
        return self._tables.journeys[train.plan.number]

    def outlook(self, train: Train, now: Millis) -> Outlook:
        return self._journeys.outlook(train, self.journey(train), now)

    def stuj_since(self, crossing: str) -> Millis | None:
        """Since when Stůj could be seen or heard at every mast."""
        return self._tables.crossings[crossing].since

    def resume(self, now: Millis) -> None:
        """Builds its indexes again. Of a train in an older journal it knows no authority."""
        for index in (self._changed_trains, self._changed_crossings, self._confirmed):
            index.clear()
        self._pulled.clear()
        self._passed.clear()
        self._seen, self._watchers, self._due, self._agenda = {}, defaultdict(set), {}, []
        for number, train in self._world.trains.items():
            if number not in self._tables.journeys:
                self.arrives(train, now, put_down=True)
            self._watch(train, self.outlook(train, now), now)

    def see(self, step: Step) -> None:
        """Takes in a step, before the field obeys its outputs."""
        for event in step.events:
            if isinstance(event, Indicated):
                self._indicated(event.indication, step.at)
            elif isinstance(event, Acted):
                self._lists.acted(event, step.at)
                if isinstance(event.action, Occupy) and not event.action.occupied:
                    self._note_phantom(event.action.section, step.at)
            elif isinstance(event, Documented) and event.outcome is Outcome.CONFIRMED:
                self._lists.confirmed(event, step.at)
                self._changed_trains.update(self._watchers.get(event.order.element, ()))
                if event.order.element in self._station.crossings:
                    self._confirmed.append(event)
        for output in step.outputs:
            self._obey(output, step.at)

    def next_due(self) -> Millis | None:
        agenda = self._agenda
        while agenda and self._due.get(agenda[0][1]) != agenda[0][0]:
            heappop(agenda)
        return agenda[0][0] if agenda else None

    def look(self, now: Millis) -> None:
        """Examines what has changed or is due. Call it when the field has come to rest."""
        while self._passed:
            self._lists.passed(self._passed.pop())
        while self._confirmed:
            self._weigh(self._confirmed.pop(0), now)
        while self._pulled:
            self._weigh_nup(self._pulled.pop(0), now)
        while self._changed_crossings:
            self._review(self._changed_crossings.pop(), now)
        while (due := self.next_due()) is not None and due <= now:
            self._changed_trains.add(number := heappop(self._agenda)[1])
            del self._due[number]
        if self._changed_trains:
            changed, self._changed_trains = self._changed_trains, set()
            for train in filter(None, map(self._world.trains.get, sorted(changed))):
                self._examine(train, now)

    # What the trains tell

    def arrives(self, train: Train, now: Millis, *, put_down: bool) -> None:
        self._keep(train, self._journeys.begin(train, now, put_down=put_down))

    def reverses(self, train: Train) -> None:
        was = self.journey(train)
        self._keep(train, Journey(Authority.NONE, was.since, on=was.on, lasting=was.lasting))

    def leaves_run(self, train: Train, run: Run, now: Millis, *, is_allowed: bool) -> None:
        journey = self.journey(train)
        if run.signal and self.ground.binds(run, shunting=train.shunting):
            journey = self._journeys.past(journey, train, run.signal, now, is_allowed=is_allowed)
            self._passed.append(run.signal)
        following = self.ground.head_run(train)
        if not train.shunting:
            journey = self._journeys.past_shunting_limit(journey, run, following)
        journey = self._journeys.onto(journey, following.section, now)
        self._keep(train, self._journeys.over_points(journey, run, following))

    def comes_to_grief(self, train: Train, kind: IncidentKind, element: str, now: Millis) -> None:
        verdict = excuses.at_points(self.journey(train), element)
        self.record.add(Incident(kind, now, element, train.plan.number, *verdict))

    def is_driven(self, train: Train) -> None:
        self._changed_trains.add(train.plan.number)

    def is_gone(self, train: Train) -> None:
        number = train.plan.number
        self._changed_trains.update(self.journey(train).lasting)
        self._tables.journeys.put(number, None)
        self._due.pop(number, None)
        for element in self._seen.pop(number, ()):
            self._watchers[element].discard(number)

    # What the steps tell

    def _indicated(self, indication: Indication, now: Millis) -> None:
        known = self._tables.crossings
        match indication:
            case indications.Detected() | indications.TrainSeen():
                pass
            case indications.PointsDetected(points):
                self._changed_trains.update(self._watchers.get(points, ()))
            case indications.PartStatus(_, INTERLOCKING.name, failed):
                self._tables.whole.change(STATION, broken_since=now if failed else None)
            case indications.PartStatus(crossing) if crossing in self._station.crossings:
                self._changed_crossings.add(crossing)
            case indications.SupplyStatus():
                self._changed_crossings.update(self._station.crossings)
            case indications.PanelButton(crossing, "open", pressed):
                known.change(crossing, held_open=pressed)
                self._changed_crossings.add(crossing)
            case indications.BoxButton(crossing, "open", pressed):
                known.change(crossing, box_open=pressed)
                self._changed_crossings.add(crossing)
            case indications.PanelNup():
                self._pulled.append(indication)
            case indications.DriverRequest(crossing, by="button"):
                known.change(crossing, by_button=True)

    def _obey(self, output: Output, now: Millis) -> None:
        match output:
            case Drive(crossing):
                self._tables.crossings.change(crossing, drive=output)
                self._changed_crossings.add(crossing)
            case Show(signal, aspect):
                for train in self._watching(signal):
                    self._changed_trains.add(train.plan.number)
                    journey = self.journey(train)
                    if signal in journey.not_its_own and aspect in (Aspect.STOP, Aspect.OPEN):
                        rest = tuple(name for name in journey.not_its_own if name != signal)
                        self._keep(train, replace(journey, not_its_own=rest))
            case Throw(points, position) if self._world.position(points) is not position:
                self._scrutiny.points_move(points, now)

    def _note_phantom(self, section: str, now: Millis) -> None:
        """Notes a false occupancy that ends just behind a signal at which a train cannot stop.

        To the interlocking a movement has gone by, and another vehicle waits at the signal.
        """
        for signal in self._signals_into.get(section, ()):
            for train in self._trains.seeing(signal.id):
                if self._journeys.overrun_signal(train, now) is signal:
                    self._keep(train, replace(self.journey(train), unprotected=Excuse.MISLED))

    # Looking

    def _weigh(self, event: Documented, now: Millis) -> None:
        self._lists.extend(event)
        for train in self._committed_to(event.order.element, now):
            if exposure := self._lists.exposes(event, train):
                self._expose(train, event.order.element, exposure)

    def _weigh_nup(self, button: indications.PanelNup, now: Millis) -> None:
        """Lays it on the panel if a train on the button's track can no longer be stopped."""
        section = self._station.crossings[button.crossing].tracks[button.track].section
        for train in self._committed_to(button.crossing, now):
            if section in self._seen[train.plan.number]:
                self._expose(train, button.crossing, Exposure(Excuse.PANEL, covers_volno=True))

    def _review(self, name: str, now: Millis) -> None:
        """Notes whether a crossing gives Stůj, and whom a new hindrance or a break concerns."""
        crossing, was = self._station.crossings[name], self._tables.crossings[name]
        broken = self._tables.whole[STATION].broken_since
        hindrances = tuple(crossings.hindrances(self._world, crossing, was, broken, now))
        is_given = crossings.gives_stuj(self._world, crossing, was.drive, now)
        has_ended = was.since is not None and not is_given
        since = (now if was.since is None else was.since) if is_given else None
        by_button = was.by_button and not (has_ended and not hindrances)
        self._tables.crossings.change(name, since=since, hindrances=hindrances, by_button=by_button)
        self._changed_trains.update(self._watchers.get(name, ()))
        new = [each for each in hindrances if has_ended or each not in was.hindrances]
        for train in self._committed_to(name, now) if new or has_ended else ():
            journey = self.journey(train)
            signal = self._station.signals.get(journey.signal or "")
            allowed = crossings.time_to_pass(crossing, was)
            has_limit = allowed is not None and (signal is None or signal.is_indicator)
            if has_ended and has_limit and now - journey.since >= (allowed or 0):
                self._expose(train, name, Exposure(Excuse.LIMIT_TIME, covers_volno=True))
            elif new:
                self._expose(train, name, Exposure(new[0]))

    def _expose(self, train: Train, crossing: str, exposure: Exposure) -> None:
        journey = self.journey(train)
        earlier = journey.exposures.get(crossing)
        if earlier is None or exposure.covers_volno > earlier.covers_volno:
            self._keep(train, replace(journey, exposures={**journey.exposures, crossing: exposure}))

    def _committed_to(self, crossing: str, now: Millis) -> list[Train]:
        """Lists the trains that no signal can keep from a crossing any more."""
        return [
            train
            for train in self._watching(crossing)
            if any(
                each.is_committed and each.axis.crossing == crossing
                for each in self.outlook(train, now).crossings
            )
        ]

    def _examine(self, train: Train, now: Millis) -> None:
        journey = self._journeys.settled(self.journey(train), train, now)
        outlook = self._journeys.outlook(train, journey, now)
        self._keep(train, self._scrutiny.examine(train, journey, outlook, now))
        self._watch(train, outlook, now)

    def _watch(self, train: Train, outlook: Outlook, now: Millis) -> None:
        number = train.plan.number
        seen, before = outlook.seen.union(self.journey(train).on), self._seen.get(number, set())
        for element in before - seen:
            self._watchers[element].discard(number)
        for element in seen - before:
            self._watchers[element].add(number)
        self._seen[number] = seen
        due = self._scrutiny.next_look(train, outlook, now)
        if due is None:
            self._due.pop(number, None)
        elif due != self._due.get(number):
            self._due[number] = due
            heappush(self._agenda, (due, number))

    def _watching(self, element: str) -> list[Train]:
        return [self._world.trains[number] for number in sorted(self._watchers.get(element, ()))]

    def _keep(self, train: Train, journey: Journey) -> None:
        if journey is not self._tables.journeys.get(train.plan.number):
            self._tables.journeys.put(train.plan.number, journey)
