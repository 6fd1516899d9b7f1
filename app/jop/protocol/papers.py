"""The dispatcher's papers: the train log, the fault book, the calls, and what is to be done.

Like states, each has a unique id, and a desk is sent those that have changed.
"""

from collections.abc import Mapping
from typing import TypeAlias

from jop.protocol.actions import Order
from jop.protocol.calls import Call, Say
from jop.protocol.incidents import Incident
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis, Value, Worded

SETTER = "setter"

OWN_DOING = (
    *(Why.POSSESSION, Why.POINTS_CLAMPED, Why.SIGNAL_LOCKED),
    *(Why.SECTION_LOCKED, Why.POINTS_LOCKED),
)
"""The obstacles to a task that only the dispatcher can lift. The last two are an idle route's."""


class Duty(Worded):
    """A thing that the dispatcher has to do."""

    ANSWER = "answer", "Answer the call"
    ENTRY = "entry", "Set the route from {element} to {detail}"
    DEPARTURE = "departure", "Set the departure from {element} to {detail}"
    SHUNT = "shunt", "Set the shunting route from {element} to {detail}"
    CLEAR_AGAIN = "clear-again", "Clear {element} again by DN"
    CANCEL = "cancel", "Cancel the route from {element} by RC"
    RELEASE = "release", "Release the lock that is left by NUZ: {element}"
    THROW = "throw", "Throw points {element} to {detail}"
    ASK_FOR_LINE = "ask-for-line", "Ask {element} for the line direction by ZTS"
    GIVE_LINE = "give-line", "Give {element} the line direction by UTS"
    ANNOUNCE = "announce", "Give {element} the expected departure"
    OFFER = "offer", "Offer the train to {element}"
    SEND_FOR = "send-for", "Tell {element} to send the train"
    CLEARANCE = "clearance", "Give {element} the clearance"
    ORDER_V = "order-v", "Give order V for {element}"
    ORDER_OP = "order-op", "Give order Op for {element}"
    REPORT_FAULT = "report-fault", "Report the fault of {element} to the maintainer"
    WARN_NEIGHBOUR = "warn-neighbour", "Tell the neighbours that {element} is out of order"
    REPORT_INFORMATION = "report-information", "Tell the infrastructure dispatcher of {element}"
    END_STUJ = "end-stuj", "End the Stůj that is left at {element} by NUP"


class Task(Value, frozen=True, tag="task"):
    """A duty with its time, and the action that would discharge it."""

    duty: Duty
    at: Millis
    """When it falls due. That may be past."""
    action: Order | Say
    element: str = ""
    detail: str = ""
    train: str = ""
    waits_for: Obstacle | None = None
    """What stands in its way for now."""
    id: str = ""
    """Of one that is a paper of its own, since it concerns no train."""

    @property
    def is_stuck(self) -> bool:
        """Whether it waits for something that only the dispatcher can lift."""
        return self.waits_for is not None and self.waits_for.why in OWN_DOING

    def __str__(self) -> str:
        return self.duty.text.format(element=self.element, detail=self.detail)


class Stage(Worded):
    """Where a train is. Its place is a neighbour, a signal or a track."""

    PLANNED = "planned", "Planned"
    ANNOUNCED = "announced", "Announced by {place}"
    HELD = "held", "Waiting at {place}"
    APPROACHING = "approaching", "On the line from {place}"
    AT_SIGNAL = "at-signal", "Standing at signal {place}"
    MOVING = "moving", "Moving"
    STANDING = "standing", "Standing on {place}"
    ON_TRACK = "on-track", "On track {place}"
    ACCIDENT = "accident", "Accident at {place}"
    LEAVING = "leaving", "On the line to {place}"
    GONE = "gone", "Gone to {place}"
    ENDED = "ended", "Ended on track {place}"
    REMOVED = "removed", "No longer here"


OVER = (Stage.GONE, Stage.ENDED, Stage.REMOVED)

Trace: TypeAlias = tuple[tuple[Millis, float], ...]
"""Times on the station's clock, each with its km."""


class LogRow(Value, frozen=True, kw_only=True, tag="row"):
    """A train or a shunting move in the train log. Times are on the station's clock."""

    id: str
    number: str
    at: Millis
    """Its place in the log: when it is booked here, or when it first appeared."""
    kind: str = ""
    origin: str = ""
    """A line; a shunting move's section; empty for a train that starts here."""
    destination: str = ""
    """Likewise. For a train that no timetable has, empty means unknown."""
    length: float = 0
    shunts: bool = False
    stops: bool = True
    booked: bool = False
    """Whether the timetable has it."""
    halts: tuple[str, ...] = ()
    """The section of its booked track, or those on which a shunting move changes direction."""
    booked_track: str = ""
    """A track's number, or for one with none its section."""
    track: str = ""
    bound_for: str = ""
    """Before it is there: the track to which its route is set, or is to be set."""
    diverted_by: Obstacle | None = None
    """What keeps it from its booked track, if it is bound for another."""
    misrouted: Obstacle | None = None
    """What is wrong with a route that is set for it, and that it has yet to enter."""
    booked_arrival: Millis | None = None
    booked_departure: Millis | None = None
    expected: Millis | None = None
    """The departure from the neighbour, as that has announced or offered it."""
    announced: Millis | None = None
    """The departure from here, as the dispatcher has announced or offered it."""
    arrived: Millis | None = None
    departed: Millis | None = None
    delay: int = 0
    """In whole minutes: as it left, or as it will be at the least."""
    stage: Stage = Stage.PLANNED
    place: str = ""
    orders: tuple[str, ...] = ()
    """The elements for which its driver has a written order."""
    task: Task | None = None
    automatic: bool = False
    """Whether the route setter works it."""
    handed_over: Obstacle | None = None
    """Why the route setter has left it to the dispatcher."""
    plan: Trace = ()
    actual: Trace = ()
    forecast: Trace = ()


class Remark(Worded):
    """What goes between the rows of the log."""

    NOTE = "note", "{text}"
    DUTY = "duty", "{name} has taken over the station"
    POSSESSION = "possession", "Possession of {element}: {text}"
    POSSESSION_ENDED = "possession-ended", "The possession of {element} has ended"
    ORDER_V = "order-v", "Order V no. {number} for train {train}, at {element} {text}"
    ORDER_OP = "order-op", "Order Op no. {number} for train {train}, at {element}"
    INCIDENT = "incident", "Incident: {text}"


class LogNote(Value, frozen=True, kw_only=True, tag="note"):
    id: str
    at: Millis
    remark: Remark
    text: str = ""
    name: str = ""
    element: str = ""
    train: str = ""
    number: int = 0
    incident: Incident | None = None


class FaultEntry(Value, frozen=True, kw_only=True, tag="fault"):
    """An entry in the fault book (Záznamník poruch)."""

    id: str
    element: str
    found: Millis
    parts: tuple[str, ...] = ()
    """All that have been seen failed meanwhile, by the names of `Station.parts`."""
    reported: Millis | None = None
    repaired: Millis | None = None


class SetterState(Value, frozen=True, kw_only=True, tag="setter"):
    """Whether routes are set automatically for the whole station. Its id is `SETTER`."""

    id: str = SETTER
    on: bool = False


Paper: TypeAlias = LogRow | LogNote | FaultEntry | Call | Task | SetterState
Papers: TypeAlias = Mapping[str, Paper]
"""By id."""
NO_PAPERS: Papers = {}


def calls_in(papers: Papers) -> list[Call]:
    """The calls among the papers, oldest first."""
    calls = (paper for paper in papers.values() if isinstance(paper, Call))
    return sorted(calls, key=lambda call: (len(call.id), call.id))
