"""What an element is called, and the wordings that depend on what kind of element it is."""

from jop.language import msg, worded
from jop.protocol.alarms import AlarmKind
from jop.protocol.commands import COMMANDS
from jop.protocol.diagram import CrossingShape, PointsShape, SectionShape, SignalShape
from jop.protocol.obstacles import Why
from jop.protocol.papers import Duty
from jop.protocol.states import TimerKind
from jop.protocol.terms import CrossingKind
from jop.wording.source import Source


def is_derailer(source: Source, element: str) -> bool:
    shape = source.shape(element)
    return isinstance(shape, PointsShape) and shape.derailer


def is_road_crossing(source: Source, element: str) -> bool:
    shape = source.shape(element)
    return isinstance(shape, CrossingShape) and shape.kind is CrossingKind.ROAD


def track_number(source: Source, element: str) -> str:
    """The number of the track that a section is, such as 5 for 5K; empty if it is no track."""
    shape = source.shape(element)
    return shape.number.text if isinstance(shape, SectionShape) and shape.number else ""


def full_name(source: Source, element: str) -> str:
    """An element's name, and a road crossing's km too, since the diagram shows only that."""
    name, shape = source.label(element), source.shape(element)
    shown = shape.header if isinstance(shape, CrossingShape) else name
    return name if name in shown else f"{name} ({shown})"


def name_with_kind(source: Source, element: str) -> str:
    """Such as `Track 5`, `Section V1` or `Derailer Vk3`. Others' names speak for themselves."""
    if number := track_number(source, element):
        return msg("Track {name}", name=number)
    match source.shape(element):
        case SectionShape():
            form = msg("Section {name}")
        case PointsShape(derailer=derailer):
            form = msg("Derailer {name}") if derailer else msg("Points {name}")
        case SignalShape(main=main, shunting=shunting) if main or shunting:
            form = msg("Signal {name}")
        case _:
            form = "{name}"
    return form.format(name=source.label(element))


def worded_for(source: Source, element: str, text: str) -> str:
    """Translates the protocol's wording about an element, as `worded` does.

    The protocol calls a derailer points, and a road crossing's warning Stůj.
    """
    if is_derailer(source, element):
        return _of_a_derailer().get(text) or worded(text)
    if is_road_crossing(source, element):
        return _of_a_road_crossing().get(text) or worded(text)
    return worded(text)


def _of_a_derailer() -> dict[str, str]:
    return {
        Why.POINTS_LOCKED.text: msg("Derailer {element} is locked in the route from {detail}"),
        Why.POINTS_UNLOCKED.text: msg("Derailer {element} is not locked"),
        Why.POINTS_CLAMPED.text: msg("Derailer {element} is locked by ZAV"),
        Why.POINTS_OCCUPIED.text: msg("Derailer {element} lies in occupied section {detail}"),
        Why.POINTS_LOST.text: msg("Derailer {element} is not detected"),
        Why.POINTS_WRONG.text: msg("Derailer {element} is not at {detail}"),
        AlarmKind.POINTS_LOST.text: msg("The derailer is not detected"),
        AlarmKind.POINTS_LOST.advice: msg(
            "Throw it again, and call the maintainer if that does not help."
        ),
        Duty.THROW.text: msg("Throw derailer {element} to {detail}"),
        COMMANDS["NS+"].help: msg("Throw the occupied derailer to plus"),
        COMMANDS["NS-"].help: msg("Throw the occupied derailer to minus"),
        COMMANDS["ZAV>"].help: msg("Lock the derailer"),
        COMMANDS["ZAV<"].help: msg("Unlock the derailer"),
    }


def _of_a_road_crossing() -> dict[str, str]:
    return {
        TimerKind.POSTPONEMENT.text: msg("Warning postponed"),
        AlarmKind.LONG_STUJ.text: msg("The warning has been given for more than {detail} minutes"),
        Why.NO_WARNING.text: msg("{element} has not warned for its whole warning time"),
        Why.STUJ_GIVEN.text: msg("{element} has a cause of warning"),
        Why.STUJ_ON_TRACK.text: msg("{element} has a cause of warning on track {detail}"),
        Duty.END_STUJ.text: msg("End the warning that is left at {element} by NUP"),
        COMMANDS["UZ"].help: msg("Close: give the warning until ZUZ"),
        COMMANDS["NOT>"].help: msg("Emergency opening: suspend the warning"),
        COMMANDS["VO"].help: msg("Give the warning for a departure"),
    }
