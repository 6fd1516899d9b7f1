"""An exercise file as it is written, and the exercise that is made from it."""

from pathlib import Path
from typing import Annotated, TypeAlias

from msgspec import Meta, Struct

from jop.protocol.actions import Action, FaultFamily, Rate
from jop.protocol.shifts import Shift
from jop.protocol.terms import Millis
from jop.protocol.training import Card, Text
from jop.station.format import Spec
from jop.station.model import Station
from jop.timetable.model import Timetable
from jop.training.exercises.conditions import Condition
from jop.training.exercises.programs import Program

FORMAT = 2
OLDEST_FORMAT = 1
MAX_ENTRIES = 200

_Entries = Meta(max_length=MAX_ENTRIES)
_Words: TypeAlias = Annotated[str, Meta(max_length=5000)]
_Points: TypeAlias = Annotated[int, Meta(ge=0, le=100)]
Variation: TypeAlias = dict[str, Annotated[list[_Words | int], _Entries]]
"""Names with their values, of which those at one place in the lists go together."""


class TextSpec(Spec, frozen=True, kw_only=True):
    cs: _Words = ""
    en: _Words = ""


class EventSpec(TextSpec, frozen=True, kw_only=True):
    when: str = ""
    after: str = "0s"
    script: str = ""


class GoalSpec(TextSpec, frozen=True, kw_only=True):
    when: str
    lost: str = ""


class PitfallSpec(TextSpec, frozen=True, kw_only=True):
    when: str
    points: _Points = 10
    safety: bool = False
    clause: _Words = ""


class HintSpec(TextSpec, frozen=True, kw_only=True):
    when: str
    element: str = ""
    do: str = ""
    mistake: bool = False


class AllowanceSpec(Spec, frozen=True, kw_only=True):
    acknowledge: str = ""
    stuj: str = ""
    delay: str = ""


class ExamSpec(Spec, frozen=True, kw_only=True):
    title: TextSpec | None = None
    briefing: TextSpec | None = None


class ExerciseSpec(Spec, frozen=True, kw_only=True):
    format: int
    station: str
    duration: str
    title: TextSpec
    briefing: TextSpec
    goals: Annotated[list[GoalSpec], Meta(min_length=1, max_length=MAX_ENTRIES)]
    solution: str
    level: Annotated[int, Meta(ge=1, le=3)] = 1
    order: int = 1000
    pass_mark: _Points = 70
    seed: int | str = 0
    start: str = ""
    timetable: bool | str = False
    trains_for: str = ""
    pedestrians: bool = True
    faults: dict[FaultFamily, Rate] = {}
    allowances: AllowanceSpec = AllowanceSpec()
    tracks: dict[str, str] = {}
    exam: ExamSpec = ExamSpec()
    vary: Annotated[list[Variation], _Entries] = []
    events: Annotated[list[EventSpec], _Entries] = []
    pitfalls: Annotated[list[PitfallSpec], _Entries] = []
    hints: Annotated[list[HintSpec], _Entries] = []


class Event(Struct, frozen=True):
    when: Condition
    after: Millis
    message: Text | None
    program: Program


class Pitfall(Struct, frozen=True):
    when: Condition
    text: Text
    points: int
    safety: bool
    clause: str


class WrittenHint(Struct, frozen=True):
    """An author's hint. With an action its text is the reason for that, and else it is all."""

    when: Condition
    text: Text
    element: str
    action: Action | None
    mistake: bool


class Allowances(Struct, frozen=True):
    """How long an alarm, Stůj or a train's delay may last before it costs points."""

    acknowledge: Millis = 30_000
    stuj: Millis = 120_000
    delay: Millis = 90_000


class Exercise(Struct, frozen=True, kw_only=True):
    """An exercise file's content, ready to run. Free running is one with no card, goals or end."""

    station_file: Path
    station: Station
    card: Card | None = None
    exam_card: Card | None = None
    """The card with the exam's own title and briefing, which tell only the situation."""
    exam_seed: int | None = None
    """What it has been varied with; None if it is as written."""
    seed: int = 0
    start: Millis = 0
    """The time of day at 0 on the station's clock."""
    timetable: Timetable = ()
    trains_for: Millis | None = None
    pedestrians: bool = True
    faults: dict[FaultFamily, float] = {}
    events: tuple[Event, ...] = ()
    goals: tuple[tuple[Condition, Text], ...] = ()
    pitfalls: tuple[Pitfall, ...] = ()
    lost: dict[int, Condition] = {}
    """For a goal, by its place among them, when its author knows it to be out of reach."""
    hints: tuple[WrittenHint, ...] = ()
    tracks: dict[str, str] = {}
    """For a train that no timetable has, the section of the track that it belongs on."""
    allowances: Allowances = Allowances()
    pass_mark: int = 70
    solution: Program = ()
    file: Path | None = None
    shift: Shift | None = None
    whole_job: bool = True
    """Whether calls and orders are charged, neighbours prudent, and faults wait for their report.

    It is false for a file of format 1, whose model answer knows nothing of those.
    """
