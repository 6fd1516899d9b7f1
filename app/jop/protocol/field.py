"""The boundary to the field: indications come in, outputs go out."""

from enum import StrEnum
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta

from jop.protocol.terms import (
    DAY,
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Information,
    KeyLock,
    Millis,
    Occupancy,
    Position,
    Supply,
    Value,
)

TRANSMITTER_COMMANDS = range(1, 7)
"""The numbers of the commands that a blind user's transmitter can send."""
SIDING_COMMAND = 5
"""TS 4.6: the one on which a siding with no Stůj is announced."""


class Detected(Value, frozen=True, tag="detected"):
    section: str
    occupancy: Occupancy


class PointsDetected(Value, frozen=True, tag="points-detected"):
    points: str
    position: Position | None


class PartStatus(Value, frozen=True, tag="part-status"):
    """Supervision of a crossing's part (`lamp A1`, `info`) or of the station's `interlocking`.

    A main signal's `lamp` and a line's `block` count as working until they are reported.
    """

    element: str
    part: str
    failed: bool


class BarriersDetected(Value, frozen=True, tag="barriers-detected"):
    crossing: str
    position: Barriers


class AreaDetected(Value, frozen=True, tag="area-detected"):
    """An obstacle detector's report on the area of its crossing (LET 11e)."""

    crossing: str
    area: Occupancy


class KeyDetected(Value, frozen=True, tag="key-detected"):
    """The electric lock's report on the key of a section's mechanical crossing (LET 11f)."""

    section: str
    key: KeyLock


class SupplyStatus(Value, frozen=True, tag="supply-status"):
    supply: Supply


class FieldStatus(Value, frozen=True, tag="field-status"):
    """The link to the field has come or gone. Without it, occupancy and points are unknown."""

    connected: bool


class Transmitter(Value, frozen=True, tag="transmitter"):
    """A command from a blind user's transmitter."""

    crossing: str
    command: (
        Annotated[int, Meta(ge=TRANSMITTER_COMMANDS[0], le=TRANSMITTER_COMMANDS[-1])] | None
    ) = None
    """Its number. One from a receiver that tells none counts for every purpose."""


class DriverRequest(Value, frozen=True, tag="driver-request"):
    """A driver asks for Stůj, by radio (TS 3.4) or with the button on the platform (TS 3.5)."""

    crossing: str
    track: str
    direction: Direction | None = None
    by: Literal["radio", "button"] = "radio"


class PanelButton(Value, frozen=True, tag="panel-button"):
    """The emergency panel's latching Uzavření (`close`) or sprung Nouzové otevření (`open`)."""

    crossing: str
    button: Literal["close", "open"]
    pressed: bool


class PanelNup(Value, frozen=True, tag="panel-nup"):
    """The emergency panel's counted button Nouzové uvolnění přejezdu has been pulled (TS 3.6)."""

    crossing: str
    track: str
    direction: Direction | None = None


class BoxButton(Value, frozen=True, tag="box-button"):
    """A button of the local control box (TS 3.23): `close` latches, and the others are sprung."""

    crossing: str
    button: Literal["close", "open", "test"]
    pressed: bool


class MastButton(Value, frozen=True, tag="mast-button"):
    """The button that mutes the neighbouring crossing for a moment (TS 3.2)."""

    crossing: str
    mast: str


class Word(StrEnum):
    """What a neighbouring station can say. A `worked` one no longer agrees by itself."""

    ASKS = "asks"
    WITHDRAWS = "withdraws"
    GIVES = "gives"
    WORKED = "worked"
    UNWORKED = "unworked"


class NeighbourSays(Value, frozen=True, tag="neighbour-says"):
    line: str
    word: Word


class TrainSeen(Value, frozen=True, tag="train-seen"):
    """The train describer's report on a train's head. No lock or aspect depends on it."""

    number: str
    section: str | None
    """None once the train has left."""
    direction: Direction
    km: float
    standing: bool = False
    passed_at_stop: str | None = None
    """The signal that it has just passed without authority."""
    length: float = 0
    """In metres; 0 if it is not known."""


class TrainAnnounced(Value, frozen=True, tag="train-announced"):
    """A neighbour's describer gives the number of the next train that it sends."""

    line: str
    number: Annotated[str, Meta(min_length=1, max_length=12)]
    within: Annotated[Millis, Meta(ge=0, le=DAY)] = 0
    """In how long it is expected to leave the neighbour."""


CrossingButton: TypeAlias = (
    Transmitter | DriverRequest | PanelButton | PanelNup | BoxButton | MastButton
)
"""What a person works at a crossing. It is a stimulus for the simulation, and an indication too."""

Indication: TypeAlias = (
    Detected
    | PointsDetected
    | PartStatus
    | BarriersDetected
    | AreaDetected
    | KeyDetected
    | SupplyStatus
    | FieldStatus
    | CrossingButton
    | NeighbourSays
    | TrainSeen
    | TrainAnnounced
)


class Throw(Value, frozen=True, tag="throw"):
    points: str
    position: Position


class Show(Value, frozen=True, tag="show"):
    signal: str
    aspect: Aspect
    speed: int = 0
    """In km/h, for an aspect that allows a movement."""


class Drive(Value, frozen=True, tag="drive"):
    """Everything that a crossing's equipment is to give."""

    crossing: str
    lights: bool = False
    beat: CrossingSignal = CrossingSignal.NONE
    sources: tuple[str, ...] = ()
    """The sound sources that give the beat, such as `A1`."""
    barriers_down: bool = False
    positive: bool = False
    information: Information = Information.OFF
    announcement: bool = False
    report: bool = False
    """The infrastructure dispatcher is to be shown that the information has failed (TS 4.3)."""


class TellNeighbour(Value, frozen=True, tag="tell-neighbour"):
    line: str
    direction: Direction
    asking: bool = False
    asked: bool = False


Output: TypeAlias = Throw | Show | Drive | TellNeighbour
