"""What has gone wrong on a simulated railway, and whether the interlocking is to blame."""

from jop.protocol.terms import Millis, Value, Worded


class IncidentKind(Worded):
    COLLISION = "collision", "Train {train} has collided, or met another, on {element}"
    DERAILMENT = "derailment", "Train {train} has derailed at {element}"
    TRAILED = "trailed", "Train {train} has run through points {element}"
    SHORT_WARNING = "short-warning", "Train {train} has reached {element} after too short a Stůj"
    FALSE_VOLNO = "false-volno", "{element} has given Volno with train {train} near"


ACCIDENTS = (IncidentKind.COLLISION, IncidentKind.DERAILMENT, IncidentKind.TRAILED)
"""The incidents that stop their trains."""


class Excuse(Worded):
    """Why an incident is not the interlocking's fault. There are three, each with its cases."""

    # 1. The operator confirmed a list that named that very danger.
    CONFIRMED = "confirmed", "the operator confirmed a list that named this danger"
    # 2. A source allows it in words.
    PANEL = "panel", "the crossing was opened on the emergency panel (DNO)"
    AUTOMATIC_OPENING = "automatic-opening", "the crossing opened after t_ks (TS 3.7)"
    LIMIT_TIME = "limit-time", "the limit time ran out (TS 3.6)"
    EXEMPT_SIDING = "exempt-siding", "the shunting crew guards this track (TS 2.4)"
    FLAT_BATTERY = "flat-battery", "the battery was flat (TS 3.21)"
    LATE_FAILURE = "late-failure", "equipment failed when the train could no longer be stopped"
    # 3. The interlocking could not know.
    NO_AUTHORITY = "no-authority", "no signal had allowed the movement"
    MISLED = "misled", "the field gave the indications of a safe run"


class Incident(Value, frozen=True):
    kind: IncidentKind
    at: Millis
    element: str
    """The section, points or crossing at which it happened."""
    train: str
    excuse: Excuse | None = None
    """None if it is the interlocking's fault."""
    by_operator: bool = False
    """Whether the operator's own action allowed it, and not a failure alone."""
    other: str = ""
    """The second train of a collision."""
    warning: Millis | None = None
    """The Stůj that a short warning had; for a false Volno, the time that the train could have."""

    @property
    def is_by_failure(self) -> bool:
        """Whether it has an excuse, and the operator had no hand in it."""
        return self.excuse is not None and not self.by_operator

    def __str__(self) -> str:
        return self.kind.text.format(train=self.train, element=self.element)


class Happened(Value, frozen=True, tag="happened"):
    """Puts an incident on record. It is an input of the engine, and the event that this makes."""

    incident: Incident
