"""The inputs of an engine: the things that can change a station."""

from typing import TypeAlias

from msgspec import Raw

from jop.protocol.actions import Action, Conduct, Control, Operator, SetFaultRates
from jop.protocol.calls import Call
from jop.protocol.field import Indication
from jop.protocol.incidents import Happened
from jop.protocol.terms import Millis, Value


class Submit(Value, frozen=True, tag="submit"):
    """An action, and who takes it."""

    action: Action
    operator: Operator


class Tick(Value, frozen=True, tag="tick"):
    """The station's clock moves on to a time."""

    to: Millis


class DeskCame(Value, frozen=True, tag="desk-came"):
    """A desk has connected, or has lost its picture and asks for a new one."""

    operator: Operator
    claims: bool = False
    """Whether it wants control, if nobody has it."""


class DeskLeft(Value, frozen=True, tag="desk-left"):
    operator: Operator


class JournalStatus(Value, frozen=True, tag="journal-status"):
    """Writing the journal has failed, or works again."""

    works: bool
    has_gap: bool = False
    """Whether the run has begun without something that was in force, or may have."""


class Start(Value, frozen=True, tag="start"):
    """The interlocking is switched on: for the first time, or again with its memory."""

    at: Millis
    simulated: bool
    report: tuple[Indication, ...] = ()
    """What a simulated field indicates at that moment. A real one reports once it is attached."""
    memory: dict[str, Raw] = {}
    """The interlocking's rows, so that a journal can be executed again from here."""
    attached: bool = False
    """Whether a real field is attached already, so that its report comes next."""


class Restored(Value, frozen=True, tag="restored"):
    """A rewind has put the interlocking back exactly as it was at an earlier time."""

    at: Millis
    memory: dict[str, Raw]


class Resumed(Value, frozen=True, tag="resumed"):
    """A restored station meets the present: its desks and its journal have not gone back."""

    control: Control
    journal_works: bool


Input: TypeAlias = (
    Submit
    | Indication
    | Tick
    | DeskCame
    | DeskLeft
    | JournalStatus
    | Start
    | Restored
    | Resumed
    | Conduct
    | SetFaultRates
    | Call
    | Happened
)
