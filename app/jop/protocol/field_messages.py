"""The messages between a backend and a field in another process, one JSON object a frame."""

from enum import StrEnum
from typing import TypeAlias

from jop.protocol.field import Indication, Output
from jop.protocol.terms import Value

FIELD_PROTOCOL = 1


class Attach(Value, frozen=True, tag="attach"):
    """Begins a session, and ends any earlier one."""

    protocol: int
    station: str
    session: int
    sent: int


class Batch(Value, frozen=True):
    """A message of a session. One with nothing in it is a heartbeat."""

    session: int
    sequence: int
    """Each side counts its own from 1 in every session."""
    sent: int
    """Milliseconds on the sender's own monotonic clock."""
    echo: int
    """The latest `sent` that has come from the other side."""


class Outputs(Batch, frozen=True, tag="outputs"):
    """What the equipment is to do. The first of a session holds every lasting output."""

    outputs: tuple[Output, ...] = ()


class Indications(Batch, frozen=True, tag="indications"):
    """What the equipment reports. The first of a session is the full report."""

    indications: tuple[Indication, ...] = ()


class Parting(StrEnum):
    """Why a session has ended, or cannot begin."""

    PROTOCOL_VERSION = "protocol-version"
    WRONG_STATION = "wrong-station"
    NO_RIGHT = "no-right"
    TAKEN = "taken"
    SILENT = "silent"
    GAP = "gap"
    BAD_MESSAGE = "bad-message"
    TOO_FAST = "too-fast"


class Detached(Value, frozen=True, tag="detached"):
    """The field does not obey this backend, until an attach succeeds. Alike in every version."""

    why: Parting
    protocol: int


ToField: TypeAlias = Attach | Outputs
FromField: TypeAlias = Indications | Detached
FieldMessage: TypeAlias = ToField | FromField
