"""What a desk is told about training: exercises, progress, results and planned trains."""

from datetime import datetime

from msgspec import Struct

from jop.protocol.actions import FaultFamily
from jop.protocol.calls import Say
from jop.protocol.incidents import Incident
from jop.protocol.terms import Millis, Value, Worded

FULL_SCORE = 100
PUNCTUAL = 5
"""Minutes of delay up to which a train counts as on time."""
OWN_USER = "@local"
"""What the name of a machine's own user ends with."""


class Text(Value, frozen=True):
    """What an exercise's author has written. Either language stands in for a missing one."""

    cs: str = ""
    en: str = ""

    def of(self, language: str) -> str:
        return (self.cs or self.en) if language == "cs" else (self.en or self.cs)


class Hint(Value, frozen=True):
    text: Text
    element: str
    """What guided mode points at."""
    then: str = ""
    """What it points at once `element` has been clicked: a route's destination."""
    mistake: bool = False
    """Whether it names a wrong step, and gives the way back."""
    command: str = ""
    """The command that must have been begun at `element` for `then` to apply."""
    call: Say | None = None
    """The call that it advises, whose buttons the desk gives the keys that the text names."""
    waits: bool = False
    """Whether there is nothing to do."""


class Card(Value, frozen=True):
    """An exercise as a trainee sees it before starting."""

    name: str
    station: str
    level: int
    duration: Millis
    title: Text
    briefing: Text
    goals: tuple[Text, ...]
    hints: tuple[Hint, ...] = ()
    start: Millis | None = None
    """The time of day at 0 on the station's clock, if the exercise sets one."""
    shift: bool = False
    """Whether it is a shift, which has no goals, and a handover in place of a briefing."""


class Category(Worded):
    GOAL = "goal", "Goals"
    SAFETY = "safety", "Safety"
    PROCEDURE = "procedure", "Procedure"
    ALARMS = "alarms", "Time to acknowledge"
    STUJ = "stuj", "Needless Stůj"
    DELAY = "delay", "Delay caused"


class Reason(Worded):
    """Why points were lost. A finding fills the fields in."""

    GOAL_MISSED = "goal-missed", "Goal not reached: {detail}"
    PITFALL = "pitfall", "{detail}"
    TRAIN_COMING = "train-coming", "{detail} at {element} with train {train} coming"
    PANEL_OPENED = "panel-opened", "{element} was opened from the panel with train {train} coming"
    UNWARNED = "unwarned", "Train {train} ran over {element} with no Stůj given"
    DELAY_CUT = "delay-cut", "{detail} at {element} was confirmed before the signal delay ran out"
    ONTO_TRAIN = "onto-train", "{detail} was confirmed with train {train} on {element}"
    SIGNAL_DROPPED = "signal-dropped", "{element} was put to stop too late for train {train}"
    REFUSED = "refused", "{detail} at {element} was refused"
    EXPIRED = "expired", "{detail} at {element} was neither confirmed nor aborted"
    WRONG_LINE = "wrong-line", "Train {train} was sent to {element} instead of {detail}"
    WRONG_TRACK = "wrong-track", "Train {train} was taken to track {element} instead of {detail}"
    TOO_LONG = "too-long", "Train {train} had to stop on {element}, which is too short for it"
    COLLISION = "collision", "Train {train} collided, or met another, on {element}"
    DERAILMENT = "derailment", "Train {train} derailed at {element}"
    TRAILED = "trailed", "Train {train} ran through points {element}"
    SHORT_WARNING = "short-warning", "Train {train} reached {element} after too short a Stůj"
    FALSE_VOLNO = "false-volno", "{element} gave Volno with train {train} near"
    NEEDLESS_ORDER = (
        "needless-order",
        "Train {train} was ordered past {element}, where a route could have been set",
    )
    NO_CAUTION = "no-caution", "Train {train} was sent over {element} with no order Op"
    INTO_POSSESSION = "into-possession", "Train {train} was sent into the possession of {element}"
    NOT_ACCEPTED = "not-accepted", "Train {train} was sent to {element}, which had not accepted it"
    UNANSWERED = "unanswered", "A call about {detail} was left unanswered"
    UNANNOUNCED = "unannounced", "{element} was not told the expected departure of train {train}"
    NO_CLEARANCE = "no-clearance", "{element} was not given the clearance of train {train}"
    MISSPOKEN = "misspoken", "A call about {detail} had a wrong train, place or time"
    UNREPORTED = "unreported", "The fault of {element} was unreported for {seconds} s"
    SLOW_TO_ACKNOWLEDGE = "slow-to-acknowledge", "An alarm of {element} was unseen for {seconds} s"
    NEEDLESS_STUJ = "needless-stuj", "{element} gave Stůj for {seconds} s with no train moving"
    TRAIN_DELAYED = "train-delayed", "Train {train} was kept waiting for {seconds} s"


class Finding(Value, frozen=True):
    at: Millis
    reason: Reason
    category: Category
    points: int
    clause: str
    element: str = ""
    train: str = ""
    seconds: int = 0
    detail: str | Text = ""

    def worded(self, language: str, template: str | None = None) -> str:
        """The finding in words. `template` is the translation of `reason.text`."""
        detail = self.detail if isinstance(self.detail, str) else self.detail.of(language)
        return (template or self.reason.text).format(
            element=self.element, train=self.train, seconds=self.seconds, detail=detail
        )


class Waiting(Value, frozen=True):
    """The pedestrians who have come to one crossing, sighted or blind."""

    crossing: str
    blind: bool
    people: int = 0
    waited: int = 0
    """How many of them had to wait."""
    total: Millis = 0
    longest: Millis = 0
    now: int = 0
    """How many are waiting still."""


class Message(Value, frozen=True):
    """What somebody tells the dispatcher during an exercise."""

    at: Millis
    text: Text


class ShiftSummary(Value, frozen=True):
    """How a shift has gone, besides its score."""

    station: str = ""
    trains: int = 0
    """Those that have left or ended here, and those that are already too late to be punctual."""
    punctual: int = 0
    """How many of them were `PUNCTUAL`."""
    delay: int = 0
    """Their minutes of delay, in all."""
    stuj: dict[str, Millis] = {}
    """The time of Stůj at each crossing."""


class Merits(Value, frozen=True):
    """What was done well. Whatever a finding casts doubt on is left out."""

    trains: tuple[str, ...] = ()
    """Those that have come and gone with no finding."""
    routes: int = 0
    """How many were set, if no command was refused and no train misrouted."""
    documented: dict[str, int] = {}
    """How often each documented command was needed, and rightly confirmed."""
    calls: int = 0
    alarms: int = 0
    """How many were acknowledged, if all were in time."""
    slowest: Millis = 0
    """The longest that one of them took."""
    crossings: tuple[str, ...] = ()
    """Those that have given Stůj, and never needlessly."""
    safe: bool = False
    """Whether work was done, with nothing unsafe and no incident."""


class Measure(Value, frozen=True):
    """An emergency opening, or a documented command for which there was no need."""

    at: Millis
    element: str
    command: str = ""
    """Empty for an opening from the emergency panel."""
    needed: bool = False


class Assessment(Value, frozen=True):
    """The result of an exercise, or with an empty `exercise` of free running."""

    exercise: str
    ended: Millis
    score: int
    passed: bool
    findings: tuple[Finding, ...] = ()
    goals: tuple[Millis | None, ...] = ()
    pedestrians: tuple[Waiting, ...] = ()
    incidents: tuple[Incident, ...] = ()
    """Those that the dispatcher's work has led to, and not a failure alone."""
    shift: ShiftSummary | None = None
    merits: Merits = Merits()
    seed: int | None = None
    """What the exercise was varied with."""
    second_try: bool = False
    """Whether the run had ended before, and was taken back. It is never an exam's result."""
    measures: tuple[Measure, ...] = ()
    """They are told, and cost no points of their own."""


class TrainPath(Value, frozen=True):
    """A train's plan, as a line on a time–distance graph."""

    number: str
    kind: str
    origin: str
    track: str
    destination: str
    points: tuple[tuple[Millis, float], ...]
    """Times on the station's clock, each with its km."""
    late: Millis = 0
    """The delay that the train brings with it."""


class Booking(Value, frozen=True):
    """A line of the desk's timetable. A train that no timetable has is without times."""

    number: str
    origin: str
    destination: str
    kind: str = ""
    track: str = ""
    arrival: Millis | None = None
    departure: Millis | None = None
    late: Millis = 0
    offered: bool = False
    """Whether it is here, or ready to leave the neighbour."""


class Attempt(Value, frozen=True):
    """An exercise as it stands at a backend."""

    card: Card
    exam: bool = False
    trainee: str = ""
    begun: bool = False
    goals: tuple[Millis | None, ...] = ()
    hint: Hint | None = None
    messages: tuple[Message, ...] = ()
    result: Assessment | None = None
    paths: tuple[TrainPath, ...] = ()
    """With the result: the plans of its trains."""
    seed: int | None = None
    """What an exam has been varied with; None for the exercise as it is written."""
    retries: tuple[Millis | None, ...] = ()
    """With the result: for each finding, where a `Retry` leads. None if before the run's past."""
    second_try: bool = False
    exam_result: Assessment | None = None
    """In a second try after an exam, the result that counts."""

    @property
    def trainee_name(self) -> str:
        """The name to show: the machine's own user is known by the login alone."""
        return self.trainee.removesuffix(OWN_USER)


class Training(Value, frozen=True):
    """What every desk of a simulated station is told."""

    trains: tuple[Booking, ...] = ()
    pedestrians: tuple[Waiting, ...] = ()
    attempt: Attempt | None = None


class Standing(Value, frozen=True):
    """How a trainee is doing, with no charge for the goals that can still be reached."""

    score: int
    unsafe: bool = False
    """Whether an unsafe act has failed the run already."""
    incidents: int = 0


class Backstage(Value, frozen=True):
    """How the simulation really stands. It is sent to the desks that may drive it."""

    earliest: Millis = 0
    """How far back it can be rewound."""
    rates: dict[FaultFamily, float] = {}
    faults: tuple[tuple[str, str], ...] = ()
    """Each element with its failed part."""
    occupied: tuple[str, ...] = ()
    """Sections that read occupied with no train on them."""
    held: tuple[str, ...] = ()
    worked: tuple[str, ...] = ()
    incidents: tuple[Incident, ...] = ()
    """Oldest first: the first, the first that has no excuse, and the latest."""
    standing: Standing | None = None
    """In an exercise or a shift."""


class PastResult(Struct, frozen=True):
    format: int
    trainee: str
    finished: datetime
    assessment: Assessment
    guided: bool = False
    journal: str = ""
    """The folder of the run's journal, if one was kept."""
