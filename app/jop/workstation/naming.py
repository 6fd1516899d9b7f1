"""What an element is called, and the wordings that depend on what kind of element it is."""

from jop.protocol.alarms import AlarmKind
from jop.protocol.commands import COMMANDS
from jop.protocol.diagram import CrossingShape, PointsShape, SectionShape, SignalShape
from jop.protocol.obstacles import Why
from jop.protocol.papers import Duty
from jop.protocol.states import TimerKind
from jop.protocol.terms import CrossingKind
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded


def is_derailer(feed: Feed, element: str) -> bool:
    shape = feed.shape(element)
    return isinstance(shape, PointsShape) and shape.derailer


def is_road_crossing(feed: Feed, element: str) -> bool:
    shape = feed.shape(element)
    return isinstance(shape, CrossingShape) and shape.kind is CrossingKind.ROAD


def track_number(feed: Feed, element: str) -> str:
    """The number of the track that a section is, such as 5 for 5K; empty if it is no track."""
    shape = feed.shape(element)
    return shape.number.text if isinstance(shape, SectionShape) and shape.number else ""


def name_with_kind(feed: Feed, element: str) -> str:
    """Such as `Track 5`, `Section V1` or `Derailer Vk3`. Others' names speak for themselves."""
    if number := track_number(feed, element):
        return tr("Track {name}").format(name=number)
    match feed.shape(element):
        case SectionShape():
            form = tr("Section {name}")
        case PointsShape(derailer=derailer):
            form = tr("Derailer {name}") if derailer else tr("Points {name}")
        case SignalShape(main=main, shunting=shunting) if main or shunting:
            form = tr("Signal {name}")
        case _:
            form = "{name}"
    return form.format(name=feed.label(element))


def worded_for(feed: Feed, element: str, text: str) -> str:
    """Translates the protocol's wording about an element, as `worded` does.

    The protocol calls a derailer points, and a road crossing's warning Stůj.
    """
    if is_derailer(feed, element):
        return _of_a_derailer().get(text) or worded(text)
    if is_road_crossing(feed, element):
        return _of_a_road_crossing().get(text) or worded(text)
    return worded(text)


def _of_a_derailer() -> dict[str, str]:
    return {
        Why.POINTS_LOCKED.text: tr("Derailer {element} is locked in the route from {detail}"),
        Why.POINTS_UNLOCKED.text: tr("Derailer {element} is not locked"),
        Why.POINTS_CLAMPED.text: tr("Derailer {element} is locked by ZAV"),
        Why.POINTS_OCCUPIED.text: tr("Derailer {element} lies in occupied section {detail}"),
        Why.POINTS_LOST.text: tr("Derailer {element} is not detected"),
        Why.POINTS_WRONG.text: tr("Derailer {element} is not at {detail}"),
        AlarmKind.POINTS_LOST.text: tr("The derailer is not detected"),
        AlarmKind.POINTS_LOST.advice: tr(
            "Throw it again, and call the maintainer if that does not help."
        ),
        Duty.THROW.text: tr("Throw derailer {element} to {detail}"),
        COMMANDS["NS+"].help: tr("Throw the occupied derailer to plus"),
        COMMANDS["NS-"].help: tr("Throw the occupied derailer to minus"),
        COMMANDS["ZAV>"].help: tr("Lock the derailer"),
        COMMANDS["ZAV<"].help: tr("Unlock the derailer"),
    }


def _of_a_road_crossing() -> dict[str, str]:
    return {
        TimerKind.POSTPONEMENT.text: tr("Warning postponed"),
        AlarmKind.LONG_STUJ.text: tr("The warning has been given for more than {detail} minutes"),
        Why.NO_WARNING.text: tr("{element} has not warned for its whole warning time"),
        Why.STUJ_GIVEN.text: tr("{element} has a cause of warning"),
        Why.STUJ_ON_TRACK.text: tr("{element} has a cause of warning on track {detail}"),
        Duty.END_STUJ.text: tr("End the warning that is left at {element} by NUP"),
        COMMANDS["UZ"].help: tr("Close: give the warning until ZUZ"),
        COMMANDS["NOT>"].help: tr("Emergency opening: suspend the warning"),
        COMMANDS["VO"].help: tr("Give the warning for a departure"),
    }
