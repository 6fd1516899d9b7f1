"""The states of a station at rest, for pictures that have no interlocking behind them."""

from jop.protocol.diagram import Diagram
from jop.protocol.states import (
    CrossingState,
    LineState,
    PointsState,
    SectionState,
    SignalState,
    State,
    StationState,
)
from jop.protocol.terms import (
    STATION,
    Aspect,
    Barriers,
    CrossingSignal,
    Health,
    Lie,
    Occupancy,
)


def rest_states(diagram: Diagram) -> dict[str, State]:
    """Every section free, all points at `+`, every signal at stop and every crossing open."""
    states: list[State] = [
        StationState(id=STATION),
        *(SectionState(id=each.id, occupancy=Occupancy.FREE) for each in diagram.sections),
        *(PointsState(id=each.id, position=Lie.PLUS) for each in diagram.points),
        *(SignalState(id=each.id, aspect=Aspect.STOP) for each in diagram.signals),
        *(LineState(id=each.id, direction=each.outward.opposite) for each in diagram.lines),
        *(
            CrossingState(
                id=each.id,
                signal=CrossingSignal.NONE,
                health=Health.OK,
                barriers=Barriers.UP if each.barriers else None,
            )
            for each in diagram.crossings
        ),
    ]
    return {state.id: state for state in states}
