"""Whether a stimulus makes sense at a station."""

from jop.protocol import actions, field
from jop.protocol.obstacles import Obstacle, Why
from jop.station.addressing import misaddressed
from jop.station.model import Crossing, Station


def objection(station: Station, stimulus: actions.Stimulus) -> Obstacle | None:
    """What the station lacks for it. Whether a train is there is for the field to say."""
    match stimulus:
        case actions.Occupy(section) if section not in station.sections:
            return Obstacle(Why.UNKNOWN_ELEMENT, section)
        case actions.Fault(element, part) if part not in station.parts(element):
            return Obstacle(Why.UNKNOWN_ELEMENT, f"{element} {part}")
        case actions.WorkNeighbour(line) if line not in station.lines:
            return Obstacle(Why.UNKNOWN_ELEMENT, line)
        case actions.AddTrain(origin=origin, destination=destination):
            if origin not in station.lines and origin not in station.sections:
                return Obstacle(Why.UNKNOWN_ELEMENT, origin)
            if destination is not None and destination not in station.lines:
                return Obstacle(Why.UNKNOWN_ELEMENT, destination)
        case field.Transmitter() | field.DriverRequest() | field.PanelButton() | field.MastButton():
            if stimulus.crossing not in station.crossings:
                return Obstacle(Why.UNKNOWN_ELEMENT, stimulus.crossing)
            return _at_crossing(station.crossings[stimulus.crossing], stimulus)
    return None


def _at_crossing(crossing: Crossing, stimulus: actions.Stimulus) -> Obstacle | None:
    spec, is_fitted = crossing.spec, True
    match stimulus:
        case field.DriverRequest(_, track, direction, by):
            if wrong := misaddressed(crossing, track, direction):
                return wrong
            is_fitted = spec.radio if by == "radio" else spec.platform_button is not None
        case field.PanelButton():
            is_fitted = spec.panel
        case field.MastButton(_, mast):
            is_fitted = any(neighbour.mast == mast for neighbour in spec.neighbours)
    return None if is_fitted else Obstacle(Why.NOT_EQUIPPED, crossing.id)
