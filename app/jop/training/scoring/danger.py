"""Whether a train is coming to a crossing, as a desk's picture shows it."""

from collections.abc import Iterator

from jop.protocol.states import PointsState, SignalState, TrainState
from jop.protocol.terms import Aspect, Direction
from jop.station.model import Crossing, Passing
from jop.training.picture import States, state_of


def trains_coming(
    states: States, crossing: Crossing, track: str | None = None, way: Direction | None = None
) -> Iterator[str]:
    """The moving trains that no signal at stop keeps from that track, or with None from any."""
    passings = [each for each in crossing.passings.values() if track in (None, each.track.name)]
    approaches = [each for each in crossing.approaches if track in (None, each.spec.track)]
    for train in states.values():
        if isinstance(train, TrainState) and not train.standing and way in (None, train.direction):
            heading = (each for each in approaches if each.spec.direction is train.direction)
            needs_no_route = any(train.section in each.sections for each in heading)
            if needs_no_route or any(_is_on_its_way(states, train, each) for each in passings):
                yield train.number


def _is_on_its_way(states: States, train: TrainState, passing: Passing) -> bool:
    if train.direction is not passing.direction:
        return False
    if train.section in passing.before:
        return all(
            state_of(states, points, PointsState).position.value != position.opposite
            for points, position in passing.settings
        )
    signal = state_of(states, passing.route.signal, SignalState)
    is_cleared = signal.aspect is not Aspect.STOP and signal.end in (None, passing.route.end)
    in_front = (way.run.section for way in passing.route.runs[0].back.exits)
    return is_cleared and train.section in passing.zone.union(in_front)
