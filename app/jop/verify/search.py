"""Searches one scene: every run that its moves can make, each at every moment.

Theory of operation
-------------------

Left alone, the engine makes one *run*. Its *moments* are the times at which something is due (an
indication, a timer, a driver's braking) and the millisecond before each. Between two moments no
rule runs, so a move made there differs from those at the two ends only in the times that it starts.

`_follow` goes along a run, and saves the engine at each moment at which a move is open. Then it
comes back to each, makes each move that the engine allows, and follows the run that begins there.
What is open is said by the `Agenda`:

- A *task* is done once, at any moment or never: a late route, or the end of a disturbance.
- A *disturbance* is any command or fault that bears on what the train has not yet left behind.
- After the last disturbance, one *throw* of free points in the train's way. Without it, a route
  that is released too early would do no harm.

A run ends when nothing more is due, when the only train is past its last points and crossing, or
when it comes to a state that has been followed before with at least as much left to do. Since a run
is followed to its end before its branches are, a disturbance that has left no trace ends at once.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from jop.protocol.actions import Order
from jop.protocol.field import Transmitter
from jop.protocol.incidents import Incident
from jop.protocol.states import PointsState
from jop.protocol.terms import Millis, Position, millis
from jop.station.model import Setting, Station
from jop.verify import moves
from jop.verify.bounds import HEAVY, Round
from jop.verify.fingerprint import EPOCH
from jop.verify.moves import Move
from jop.verify.paths import crossings_over
from jop.verify.scenes import Journey, Scene
from jop.verify.simulator import Done, Saved, Simulator, always_called

_State: TypeAlias = tuple[bytes, frozenset[Move], int]


class Agenda(NamedTuple):
    """What may still be done in a run."""

    tasks: tuple[Move, ...]
    spare: int
    """The disturbances that are left, and one more for the throw that may follow them."""
    opening: tuple[Move, ...] = ()
    """What is yet to be done at the start. A disturbance can come before it, or after."""


class Finding(NamedTuple):
    """A run that has ended in an unexcused incident."""

    incident: Incident
    history: tuple[Done, ...]
    sort: tuple[object, ...]
    """What it has in common with findings that are likely to have the same cause."""


class Outcome(NamedTuple):
    states: int
    runs: int
    driven: set[str]
    """The routes that a train has entered."""
    findings: list[Finding]


def search(station: Station, scene: Scene, bounds: Round) -> Outcome:
    return _Search(station, scene, bounds).run()


def shortest_of_each_sort(findings: list[Finding]) -> list[Finding]:
    """Keeps one finding of each sort. Those with the fewest acts come first, then the soonest."""
    kept: dict[object, Finding] = {}
    for each in sorted(findings, key=lambda it: (_count_acts(it), it.incident.at)):
        kept.setdefault(each.sort, each)
    return list(kept.values())


def _count_acts(finding: Finding) -> int:
    return sum(len(done.acts) for done in finding.history)


class _Search:
    def __init__(self, station: Station, scene: Scene, bounds: Round) -> None:
        self._station, self._scene, self._bounds = station, scene, bounds
        self._simulator = Simulator(always_called(station))
        first = scene[0]
        self._places = {j.number: {run.id: n for n, run in enumerate(j.path.runs)} for j in scene}
        self._dangers = dict(zip(self._places, _last_dangers(station, scene), strict=True))
        self._givings = {
            moves.giving(station, leg, manner, journey.number): (journey, index)
            for journey in scene
            for index, (leg, manner) in enumerate(
                zip(journey.path.legs, journey.manners, strict=True)
            )
        }
        every = bounds.every_disturbance
        # A heavy train matters where a signal drops. The light one gets the shortest warnings.
        at_crossings = every or first.vehicle != HEAVY or not first.path.legs
        self._disturbances = (
            moves.disturbances(
                station, first.path, first.number, every=every, at_crossings=at_crossings
            )
            if bounds.disturbances
            else []
        )
        self._throws = [
            (points, Move((moves.throwing(Setting(points, position.opposite)),), until=place))
            for place, (points, position) in moves.points_on(first.path)
        ]
        self._seen: dict[_State, int] = {}
        self._runs = 0
        self._driven = set[str]()
        self._findings: list[Finding] = []

    def run(self) -> Outcome:
        self._follow(self._set_up(), ())
        return Outcome(
            len(self._seen), self._runs, self._driven, shortest_of_each_sort(self._findings)
        )

    def _set_up(self) -> Agenda:
        """Throws the first train's points, so that signals can clear at once. Puts trains down."""
        simulator, scene = self._simulator, self._scene
        needs = [need for route in scene[0].path.routes for need in route.needs]
        lies = {need.points: need.position for need in reversed(needs)}
        thrown = [name for name, position in lies.items() if position is not Position.PLUS]
        longest = max((self._station.points[name].throw for name in thrown), default=0)
        simulator.engine.advance(EPOCH - millis(longest + self._station.spec.times.throw_margin))
        for name in thrown:
            simulator.make(Move((moves.throwing(Setting(name, lies[name])),)))
        simulator.engine.advance(EPOCH)
        for crossing in self._station.crossings:
            simulator.do(Transmitter(crossing))
        tasks, opening = list[Move](), list[Move]()
        for move, (journey, index) in self._givings.items():
            is_late = index in journey.late or journey.path.legs[index].turns_at is not None
            (tasks if is_late else opening).append(move)
        for journey in scene:
            coming = Move((journey.train,))
            if journey.path.direction:
                simulator.make(coming)
            else:
                (opening if journey is scene[0] or journey.path.legs else tasks).append(coming)
        spare = self._bounds.disturbances + 1 if self._bounds.disturbances else 0
        return Agenda(tuple(tasks), spare, tuple(opening))

    def _follow(self, agenda: Agenda, made: tuple[Move, ...]) -> None:
        """Follows the run from the present state, and then each run that branches off it."""
        simulator = self._simulator
        self._runs += 1
        for saved, then, options, next_event in list(self._branch_points(agenda, made)):
            simulator.restore(saved)
            self._branch(saved, then, options, made)
            if next_event - saved.engine.now > self._bounds.gap:
                simulator.wait(until=next_event - 1)
                if self._is_new(self._state(then), then):
                    self._branch(simulator.save(), then, options, made)

    def _branch(
        self, saved: Saved, agenda: Agenda, options: list[Move], made: tuple[Move, ...]
    ) -> None:
        for move in options:
            if self._make(move, agenda):
                self._follow(_after(agenda, move), made if move in agenda.tasks else (*made, move))
                self._simulator.restore(saved)

    def _branch_points(
        self, agenda: Agenda, made: tuple[Move, ...]
    ) -> Iterator[tuple[Saved, Agenda, list[Move], Millis]]:
        """Goes along a run. Gives each new state in which a move is open, and when it ends."""
        simulator, previous, goes_on, was_moving = self._simulator, None, True, False
        while goes_on:
            if incident := simulator.unexcused:
                self._findings.append(
                    Finding(incident, simulator.history, self._sort(incident, made))
                )
                return
            self._note_routes()
            if self._is_over(agenda):
                return
            state, options, then = self._state(agenda), [], agenda
            if state != previous:
                if not self._is_new(previous := state, agenda):
                    return
                options = list(self._options(agenda))
            saved = simulator.save() if options else None
            is_moving = simulator.is_anything_moving()
            may_end = self._may_end(has_just_stopped=was_moving and not is_moving)
            was_moving = is_moving
            if len(self._scene) > 1 and agenda.tasks and self._is_past_danger(self._scene[0]):
                goes_on = False  # From now on, the second train would be on its own.
            elif agenda.opening:
                simulator.make(agenda.opening[0])
                agenda = agenda._replace(opening=agenda.opening[1:])
            else:
                goes_on = simulator.wait()
            if not may_end and goes_on:
                options = [move for move in options if not move.resumes]
            if saved and options:
                yield saved, then, options, simulator.engine.now

    def _sort(self, incident: Incident, made: tuple[Move, ...]) -> tuple[object, ...]:
        verbs = ([getattr(act, "name", type(act).__name__) for act in move.acts] for move in made)
        manners = (journey.manners for journey in self._scene)
        return incident.kind, incident.element, *manners, *map(tuple, verbs)

    def _state(self, agenda: Agenda) -> _State:
        return self._simulator.fingerprint(), frozenset(agenda.tasks), len(agenda.opening)

    def _is_new(self, state: _State, agenda: Agenda) -> bool:
        """Notes a state, unless it has been reached before with as many moves to spare."""
        if self._seen.get(state, -1) >= agenda.spare:
            return False
        self._seen[state] = agenda.spare
        return True

    def _options(self, agenda: Agenda) -> Iterator[Move]:
        first = self._scene[0]
        for task in agenda.tasks:
            if task.resumes and self._simulator.is_anything_moving() and not self._may_end():
                continue
            if self._is_open(task, self._givings[task][0] if task in self._givings else first):
                yield task
        if agenda.spare > 1:
            yield from (move for move in self._disturbances if self._is_open(move, first))
        elif agenda.spare and self._simulator.is_anything_moving():
            for points, throw in self._throws:
                state = self._simulator.engine.states[points]
                if isinstance(state, PointsState) and not state.locked:
                    yield from [throw] if self._is_open(throw, first) else ()

    def _may_end(self, *, has_just_stopped: bool = False) -> bool:
        """Whether a disturbance may end now, as it always may when nothing more is due."""
        is_at_once = self._simulator.moved_at == self._simulator.engine.now
        return self._bounds.every_disturbance or is_at_once or has_just_stopped

    def _make(self, move: Move, agenda: Agenda) -> bool:
        """Makes a move, and after the end of a disturbance lets the first train go on."""
        simulator = self._simulator
        has_acted = simulator.make(move)
        if move.resumes:
            for giving, (journey, index) in self._givings.items():
                is_given = giving not in agenda.tasks and giving not in agenda.opening
                if is_given and journey is self._scene[0] and self._is_before(journey, index):
                    again = Move((Order("DN", journey.path.legs[index].route.signal),))
                    orders = Move(tuple(act for act in giving.acts if isinstance(act, Order)))
                    has_acted |= simulator.make(again) or simulator.make(orders)
        return has_acted

    def _extent(self, journey: Journey) -> tuple[int, int] | None:
        """Finds the places of a train's tail and head. None if it is not on its path."""
        train, places = self._simulator.train(journey.number), self._places[journey.number]
        if train is None or train.runs[-1] not in places:
            return None
        return places.get(train.runs[0], 0), places[train.runs[-1]]

    def _is_open(self, move: Move, journey: Journey) -> bool:
        extent = self._extent(journey)
        return move.since <= extent[1] and extent[0] <= move.until if extent else not move.since

    def _is_before(self, journey: Journey, leg: int) -> bool:
        return (self._extent(journey) or (0, 0))[1] < journey.path.legs[leg].first

    def _is_over(self, agenda: Agenda) -> bool:
        """Whether the last train is past its dangers, and the first as well or gone."""
        first, last = self._scene[0], self._scene[-1]
        is_gone = not agenda.opening and not self._simulator.train(first.number)
        return self._is_past_danger(last) and (is_gone or self._is_past_danger(first))

    def _is_past_danger(self, journey: Journey) -> bool:
        extent = self._extent(journey)
        return extent is not None and extent[0] > self._dangers[journey.number]

    def _note_routes(self) -> None:
        for journey in self._scene:
            if extent := self._extent(journey):
                self._driven.update(e.route.id for e in journey.path.legs if e.first <= extent[1])


def _last_dangers(station: Station, scene: Scene) -> list[int]:
    """Finds for each train the place of the last run on which something new can befall it.

    For one of two, that is the last that it shares with the other. The second may also suffer
    at any crossing that they share from what the first has left behind.
    """
    if len(scene) == 1:
        return [moves.last_danger(station, scene[0].path)]
    shared = [{*each.path.sections} | crossings_over(station, each.path.runs) for each in scene]
    return [
        max(
            (
                place
                for place, run in enumerate(journey.path.runs)
                if others & {run.section, *crossings_over(station, [run])}
            ),
            default=len(journey.path.runs),
        )
        for journey, others in zip(scene, reversed(shared), strict=True)
    ]


def _after(agenda: Agenda, move: Move) -> Agenda:
    if move in agenda.tasks:
        return agenda._replace(tasks=tuple(task for task in agenda.tasks if task is not move))
    tasks = (*agenda.tasks, move.ending) if move.ending else agenda.tasks
    return agenda._replace(tasks=tasks, spare=agenda.spare - 1)
