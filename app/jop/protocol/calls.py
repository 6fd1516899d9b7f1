"""The telephone and the radio: what the dispatcher says, and what is said to the dispatcher."""

from typing import Annotated

from msgspec import Meta

from jop.protocol.terms import Millis, Value, Worded

_Name = Annotated[str, Meta(max_length=100)]

WAY_DASH = " – "
"""Parts the sections of a shunting move's way, in a call's `detail`."""


class Party(Worded):
    """Who is at the other end."""

    NEIGHBOUR = "neighbour", "Neighbour"
    DRIVER = "driver", "Driver"
    SHUNTER = "shunter", "Shunter"
    MAINTAINER = "maintainer", "Maintainer"
    INFRASTRUCTURE = "infrastructure", "Infrastructure dispatcher"


class Phrase(Worded):
    """What a call says. The text is its caption; the phrase book has the whole wording."""

    EXPECTED = "expected", "Expected departure"
    WAIT = "wait", "Ask to wait"
    SEND = "send", "Let it come"
    OFFER = "offer", "Offer"
    ACCEPT = "accept", "Accept"
    REFUSE = "refuse", "Refuse"
    CLEARANCE = "clearance", "Clearance"
    UNDERSTOOD = "understood", "Understood"
    CROSSING_FAILED = "crossing-failed", "Crossing out of order"
    FAULT = "fault", "Report a fault"
    INFORMATION_FAILED = "information-failed", "Passenger information has failed"

    CLEARANCE_REPEATED = "clearance-repeated", "Clearance repeated"
    SAY_AGAIN = "say-again", "Not understood"
    LINE_CROSSING_FAILED = "line-crossing-failed", "Crossing on the line has failed"
    LINE_CROSSING_WORKS = "line-crossing-works", "Crossing on the line works again"
    STANDING = "standing", "Standing at a signal"
    AT_POINTS = "at-points", "Standing at points"
    READY = "ready", "Ready to leave"
    WRONG_ROUTE = "wrong-route", "Wrongly routed"
    READ_BACK_V = "read-back-v", "Order V read back"
    READ_BACK_OP = "read-back-op", "Order Op read back"
    ACCIDENT = "accident", "Accident"
    SHUNT = "shunt", "Shunting move"
    SHUNT_DONE = "shunt-done", "Shunting is over"
    PUT_AWAY = "put-away", "Vehicles put away"
    COMING = "coming", "Maintainer on the way"
    REPAIRED = "repaired", "Repaired"
    NO_FAULT = "no-fault", "No fault found"


ABOUT_A_TRAIN = (
    *(Phrase.EXPECTED, Phrase.WAIT, Phrase.SEND),
    *(Phrase.OFFER, Phrase.ACCEPT, Phrase.REFUSE, Phrase.CLEARANCE),
)
ABOUT_EQUIPMENT = (Phrase.CROSSING_FAILED, Phrase.FAULT, Phrase.INFORMATION_FAILED)
DISPATCHERS_PHRASES = (*ABOUT_A_TRAIN, Phrase.UNDERSTOOD, *ABOUT_EQUIPMENT)


class Say(Value, frozen=True, tag="say"):
    """The dispatcher makes or answers a call. A slot that is left out is filled from the log."""

    phrase: Phrase
    subject: _Name = ""
    """A train's number, or an element's id. "Understood" with none answers the oldest call."""
    line: _Name = ""
    """The neighbour who is called."""
    time: Annotated[Millis, Meta(ge=0, le=2**53)] | None = None
    """Of the departure, on the station's clock."""

    def covers(self, other: "Say") -> bool:
        """Whether the other is the same call, perhaps with more of its slots filled."""
        return self.phrase is other.phrase and self.subject in ("", other.subject, other.line)


class Place(Value, frozen=True):
    """A station's name, with its Czech forms as whole phrases where they are known."""

    name: str = ""
    from_: str = ""
    at: str = ""
    to: str = ""


class Call(Value, frozen=True, tag="call"):
    """One thing said. It is an input of the engine, an event in the journal, and on the desk."""

    phrase: Phrase
    party: Party
    id: str = ""
    """Given when it is listed, as `at` is."""
    at: Millis = 0
    outgoing: bool = False
    line: str = ""
    """The neighbour's."""
    train: str = ""
    element: str = ""
    detail: str = ""
    place: Place = Place()
    time: Millis | None = None
    name: str = ""
    """Who signs: the dispatcher, or a neighbouring station. The others sign with their role."""
    mistaken: bool = False
    """Whether the dispatcher has named a wrong train, neighbour or time, so that it is void."""
    answers: tuple[Phrase, ...] = ()
    """While it awaits an answer, those that it can have."""

    @property
    def subject(self) -> str:
        return self.train or self.element

    @property
    def replies(self) -> tuple[Phrase, ...]:
        """Its answers and, to a neighbour who is about to send a train, the request to wait."""
        can_hold = self.answers and self.phrase is Phrase.EXPECTED and self.party is Party.NEIGHBOUR
        return tuple(dict.fromkeys((*self.answers, Phrase.WAIT))) if can_hold else self.answers

    def answer(self, phrase: Phrase) -> Say:
        return Say(phrase, self.subject, self.line)
