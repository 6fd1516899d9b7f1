"""What operators do to a station, what instructors do to its simulation, and the answer."""

from collections.abc import Sequence
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta

from jop.protocol.calls import Say

# The buttons are stimuli too, and programs import them from here.
from jop.protocol.field import CrossingButton
from jop.protocol.field import DriverRequest as DriverRequest
from jop.protocol.field import MastButton as MastButton
from jop.protocol.field import PanelButton as PanelButton
from jop.protocol.field import Transmitter as Transmitter
from jop.protocol.obstacles import Obstacle
from jop.protocol.terms import Direction, Millis, Result, Value, Worded

MAX_NOTE = 200
MAX_RATE = 60
"""Random faults of one family in an hour."""
MAX_NUMBER = 12
"""Characters in a train's number."""
SHORTEST_TRAIN, LONGEST_TRAIN = 5, 1000

TrainNumber: TypeAlias = Annotated[str, Meta(min_length=1, max_length=MAX_NUMBER)]
TrainLength: TypeAlias = Annotated[float, Meta(ge=SHORTEST_TRAIN, le=LONGEST_TRAIN)]


class Operator(Value, frozen=True):
    """Who acts, and at which desk."""

    name: str
    desk: str

    def __str__(self) -> str:
        return f"{self.name} ({self.desk})"


SIMULATION = Operator("simulation", "@simulation")
"""Who is on record for the stimuli that come from traffic, faults and an exercise's events."""

ROUTE_SETTER = Operator("route setter", "@setter")
"""Who is on record for the orders of automatic route setting."""

STACK_DESK = "@stack"
"""Stands for the desk in the record of a route that the command stack has set."""


class Control(Value, frozen=True):
    holder: Operator | None = None
    """The desk that controls the station."""
    present: bool = True
    """False once the holder has gone, so that another desk may take over."""


class StackEntry(Value, frozen=True):
    """A route in the command stack, as the operator saw it. It fits no stack that has moved on."""

    place: int
    """From 1."""
    name: str
    signal: str
    end: str | None = None
    via: tuple[str, ...] = ()
    among: int | None = None
    """How many routes the stack had, if that is to be checked."""

    @classmethod
    def of(cls, route: "Order", place: int, among: int | None) -> "StackEntry":
        return cls(place, route.name, route.element, route.end, route.via, among)

    @property
    def route(self) -> "Order":
        return Order(self.name, self.signal, self.end, self.via)

    def is_in(self, stack: Sequence["Order"]) -> bool:
        if not 1 <= self.place <= len(stack) or self.among not in (None, len(stack)):
            return False
        return self == self.of(stack[self.place - 1], self.place, self.among)


class Order(Value, frozen=True, tag="order"):
    """A command of the command table, with what it takes."""

    name: str
    element: str
    end: str | None = None
    via: tuple[str, ...] = ()
    """Sections or points that choose among the paths to `end`."""
    track: str | None = None
    direction: Direction | None = None
    more: tuple[str, ...] = ()
    text: Annotated[str, Meta(max_length=MAX_NOTE)] = ""
    entry: StackEntry | None = None


class Confirm(Value, frozen=True, tag="confirm"):
    """Confirms the pending command, with its list of conditions as it stood at `revision`."""

    number: int
    revision: int


class Abort(Value, frozen=True, tag="abort"):
    number: int


class Acknowledge(Value, frozen=True, tag="acknowledge"):
    occurrences: tuple[int, ...]


class Occupy(Value, frozen=True, tag="occupy"):
    """Makes a section read occupied with no simulated train on it, or ends that."""

    section: str
    occupied: bool


class Fault(Value, frozen=True, tag="fault"):
    """Fails or repairs one of the parts that `Station.parts` lists for the element."""

    element: str
    part: str
    failed: bool


class Obstruct(Value, frozen=True, tag="obstruct"):
    """Leaves an obstacle on a crossing that has a detector, or takes it away."""

    crossing: str
    obstructed: bool


class TakeKey(Value, frozen=True, tag="take-key"):
    """Takes the key of a section's mechanical crossing from its electric lock, or returns it."""

    section: str
    taken: bool


class AddTrain(Value, frozen=True, tag="add-train"):
    """A train that comes in from a line, or is put down on a section facing `direction`.

    With `vehicles` it has no origin, but is formed of a train that stands here already.
    """

    number: TrainNumber
    origin: str
    direction: Direction | None = None
    length: TrainLength = 60
    speed: Annotated[float, Meta(ge=5, le=200)] = 80
    acceleration: Annotated[float, Meta(ge=0.05, le=2)] = 0.6
    braking: Annotated[float, Meta(ge=0.1, le=2)] = 0.7
    stops: bool = True
    dwell: Annotated[Millis, Meta(ge=0)] = 30_000
    departure: Millis = 0
    """It does not leave its platform before this time."""
    destination: str | None = None
    """The line that it is bound for."""
    shunts: bool = False
    """Whether it moves on the shunting aspect too."""
    vehicles: str = ""
    """The number of the train whose place and length it takes over."""
    cautions: tuple[str, ...] = ()
    """The crossings for which its driver has been handed an order Op on the way here."""


class HoldTrain(Value, frozen=True, tag="hold-train"):
    number: str
    held: bool


class ReverseTrain(Value, frozen=True, tag="reverse-train"):
    """The driver of a standing train changes ends."""

    number: str


class WrittenOrder(Value, frozen=True, tag="written-order"):
    """Lets a train pass the next signal at stop, at the speed of the calling-on aspect.

    It has no form and no list. The dispatcher's own order is the command V.
    """

    number: str


class JoinTrains(Value, frozen=True, tag="join-trains"):
    """Couples the train that stands next to this one onto it. That one's number is gone."""

    number: str
    other: str


class DivideTrain(Value, frozen=True, tag="divide-train"):
    """Leaves the last `length` metres of a standing train behind, under the number `rear`."""

    number: str
    rear: TrainNumber
    length: TrainLength


class RemoveTrain(Value, frozen=True, tag="remove-train"):
    number: str


class WorkNeighbour(Value, frozen=True, tag="work-neighbour"):
    """Begins or ends working a neighbour, who then changes direction only by ZTS and UTS."""

    line: str
    worked: bool


Stimulus: TypeAlias = (
    Occupy
    | Fault
    | AddTrain
    | HoldTrain
    | ReverseTrain
    | WrittenOrder
    | JoinTrains
    | DivideTrain
    | RemoveTrain
    | WorkNeighbour
    | Obstruct
    | TakeKey
    | CrossingButton
)

"""What is done to the simulated field, and not to the interlocking."""


class WriteNote(Value, frozen=True, tag="write-note"):
    """Writes a note between the rows of the train log."""

    text: Annotated[str, Meta(min_length=1, max_length=MAX_NOTE)]


class SwitchSetter(Value, frozen=True, tag="switch-setter"):
    """Switches automatic route setting for one train, or with no number for all."""

    on: bool
    train: Annotated[str, Meta(max_length=MAX_NUMBER)] = ""


DeskWork: TypeAlias = Say | WriteNote | SwitchSetter
"""What the dispatcher does besides working the interlocking."""

Action: TypeAlias = Order | Confirm | Abort | Acknowledge | Stimulus | DeskWork


class FaultFamily(Worded):
    LAMP = "lamp", "Crossing lamps"
    SOUND = "sound", "Sound sources"
    RECEIVER = "receiver", "Transmitter receivers"
    INFORMATION = "info", "Passenger information"
    BARRIERS = "barriers", "Barriers"
    POINTS = "points", "Points detection"
    SECTION = "section", "Track detection"
    MAINS = "mains", "Mains supply"
    INTERLOCKING = "interlocking", "Interlocking"
    SIGNAL = "signal", "Signal lamps"
    LINE = "line", "Line block and crossings on the line"


Rate: TypeAlias = Annotated[float, Meta(ge=0, le=MAX_RATE)]


class SetFaultRates(Value, frozen=True, tag="set-fault-rates"):
    """Sets the random faults an hour. A family that is left out has none."""

    rates: dict[FaultFamily, Rate]


class Conduct(Value, frozen=True, tag="conduct"):
    """Begins the exercise that waits, or ends it early."""

    step: Literal["begin", "finish"]


class Answer(Value, frozen=True):
    """The result of a request, with what blocks it, its unmet conditions, or its warnings."""

    result: Result
    obstacles: tuple[Obstacle, ...] = ()


DONE = Answer(Result.DONE)


def refused(*obstacles: Obstacle) -> Answer:
    return Answer(Result.REFUSED, obstacles)
