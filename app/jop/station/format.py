"""The station file as it is written: one class for each kind of TOML table.

Places on the grid are written `"column,row"`, and a path is a list of them between spaces.
Times are in seconds, speeds in km/h and lengths in metres.
"""

from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, Struct, field

from jop.protocol.terms import CrossingKind, Direction, RouteKind, SignalType

FORMAT = 1

Km: TypeAlias = Annotated[float, Meta(ge=-10_000, le=10_000)]
Metres: TypeAlias = Annotated[float, Meta(ge=0, le=100_000)]
Seconds: TypeAlias = Annotated[float, Meta(ge=0, le=1_000_000)]
Speed: TypeAlias = Annotated[int, Meta(ge=1, le=400)]
Phrase: TypeAlias = Annotated[str, Meta(max_length=220)]
Leg: TypeAlias = Literal["straight", "diverging"]


class Spec(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """A TOML table of a station or an exercise, in which an unknown key is an error."""


class Times(Spec, frozen=True, kw_only=True):
    """The times that the standards leave to the owner."""

    throw: Seconds = 4
    throw_margin: Seconds = 6
    """Points that are this much overdue count as lost."""
    cancel_free: Seconds = 5
    cancel_train: Seconds = 180
    cancel_shunt: Seconds = 60
    nuz: Seconds = 180
    calling_on: Seconds = 90
    confirmation: Seconds = 120
    battery: Seconds = 8 * 3600


class SectionSpec(Spec, frozen=True, kw_only=True):
    km: tuple[Km, Km]
    """The km of its leftmost and its rightmost end."""
    path: str | list[str]
    """Its track on the grid. Tracks are joined where their paths meet."""
    number: str | None = None
    """The track number to set into the line."""
    label: str | None = None
    line: str | None = None
    """The neighbouring station, for a section of the open line."""
    siding: bool = False
    route_end: bool = False
    """Shunting routes may also end here, though no signal or buffer stop ends them."""
    detected: bool = True
    speed: Speed | None = None
    mechanical_crossing: Annotated[str, Meta(min_length=1, max_length=60)] | None = None
    """The name of a crossing in it that is locked by a key (LET 11f)."""


class PointsSpec(Spec, frozen=True, kw_only=True):
    at: str | list[str]
    """Where it stands. Several places make points that are thrown together."""
    plus: Leg | list[Leg] = "straight"
    toe: Literal["left", "right"] | None = None
    """The side of the toe, needed where the diverging leg leaves at a right angle."""
    label: str | None = None
    throw: Seconds | None = None
    self_restoring: bool = False
    speed: Speed | None = None
    """On the diverging leg. Left out, that of its section holds."""


class DerailerSpec(Spec, frozen=True, kw_only=True):
    at: str
    label: str | None = None
    throw: Seconds | None = None


class SignalSpec(Spec, frozen=True, kw_only=True):
    at: str
    direction: Direction
    type: SignalType = SignalType.MAIN
    shunting: bool | None = None
    """Whether shunting routes start here; by default at main and shunting signals."""
    joint: Metres = 0
    """How far in front of the signal the section behind it begins (TS 3.12)."""
    overlap: Metres = 0
    """How far past the signal the section in front of it ends (TS 3.12, LET 14)."""
    label: str | None = None


class PlatformSpec(Spec, frozen=True, kw_only=True):
    area: str
    """Two opposite corners."""
    sections: list[str] = []
    """The sections along its edges; none for an area that a crossing only starts from."""
    label: str | None = None


class TextSpec(Spec, frozen=True, kw_only=True):
    at: str
    text: str


class RouteSpec(Spec, frozen=True, kw_only=True):
    """Adds a route that is not derived, or forbids or amends one that is."""

    kind: RouteKind
    signal: str = field(name="from")
    end: str = field(name="to")
    via: list[str] = []
    forbid: bool = False
    flank: list[str] | None = None
    """Replaces the derived flank protection, such as `["Vk1+"]`."""
    speed: Speed | None = None


class RunawaySpec(Spec, frozen=True, kw_only=True):
    section: str
    unless: str | None = None
    """Points and the position in which they lead away, such as `"8+"`."""


class TrackSpec(Spec, frozen=True, kw_only=True):
    section: str
    runaway: list[RunawaySpec] = []
    """Sections whose occupation gives Stůj, besides the crossing's own (LET 10)."""
    cover: list[str] = []
    """Derailers or trap points that alone cover the crossing, such as `"Vk1+"` (TS 3.16)."""
    exempt: bool = False
    """A siding on which the shunting crew guards the crossing (TS 2.4)."""


class VolnoSpec(Spec, frozen=True, kw_only=True):
    """A section that must be free for Volno, and what excuses it."""

    section: str
    unless_at_stop: str | None = None
    unless_route_from: list[str] = []
    unless_diverted_by: str | None = None


class ShorterDelay(Spec, frozen=True, kw_only=True):
    t_ns: Seconds
    free: list[str]


class RowSpec(Spec, frozen=True, kw_only=True):
    """What the rows of the table for Stůj have in common."""

    speed: Speed
    approach_km: Km | None = None
    L_p: Metres | None = None
    t_zvs: Seconds = 0
    t_ns: Seconds
    label: str | None = None


class RouteRowSpec(RowSpec, frozen=True, kw_only=True):
    kind: Literal["train", "shunt", "calling-on"]
    signal: str = field(name="from")
    end: str | None = field(name="to", default=None)
    """The route's last section. Left out, the row serves the signal's routes to any end."""
    after: str | None = None
    """The signal at which the preceding train route starts."""
    shorter: list[ShorterDelay] = []
    information_from: str | None = None
    """The farthest section whose occupation starts passenger information."""


class ApproachSpec(RowSpec, frozen=True, kw_only=True):
    """A way onto the crossing with no route. Without `approach_km` the driver must ask."""

    track: str
    direction: Direction
    indicators: list[str] = []


class Inputs(Spec, frozen=True, kw_only=True):
    """What the crossing table is calculated from, under the symbols of TS annex B."""

    d_p: Metres
    d_s: Metres = 3
    s_p: Metres = 3
    V_s: Annotated[float, Meta(ge=0.1, le=400)] = 3
    turns: Annotated[int, Meta(ge=0, le=20)] = 0
    t_r: Seconds = 3
    t_b1: Seconds = 6
    t_b2: Seconds = 3
    d_v: Metres = 350
    V_v: Speed = 20
    t_rc: Seconds = 300
    L_z: Metres | None = None
    """The length of the longest approach; by default taken from the table's rows."""
    walking_time: Seconds = 0
    """From the shelter over the crossing. Passenger information leads Stůj by it (TS 4.1)."""


class CriticalSpec(Spec, frozen=True, kw_only=True):
    track: str
    direction: Direction
    L_D: Metres
    t_r: Seconds
    t_k: Seconds | None = None


class BarriersSpec(Spec, frozen=True, kw_only=True):
    pre_ring: Seconds
    lowering: Seconds = 6
    raising: Seconds = 6
    raising_on_battery: Seconds | None = None
    """Left out, they rise as fast as on the mains."""
    two_timers: bool = False
    """Two independent timers measure the pre-ring time (TS 2.11)."""


class NeighbourSpec(Spec, frozen=True, kw_only=True):
    """A mast of another crossing that stands close to one of ours (TS 3.2)."""

    mast: str
    crossing: str
    its_mast: str
    distance: Metres


class CrossingSpec(Spec, frozen=True, kw_only=True):
    kind: CrossingKind = CrossingKind.VZPK
    type: str = ""
    km: Km
    edges: tuple[Km, Km] | None = None
    column: float | None = None
    """Where it is drawn; by default where its km falls on its first track."""
    label: str | None = None
    tracks: dict[str, TrackSpec]
    masts: list[str] = field(default_factory=lambda: ["A", "B"])
    radio: bool = False
    departure_button: bool = False
    platform_button: Seconds | None = None
    """For how long the button on the platform holds Stůj (TS 3.5)."""
    limit: tuple[Seconds, Seconds] | None = None
    """The two parts of the limit time (TS 3.6)."""
    panel: bool = False
    panel_nup: bool = False
    """The panel has counted buttons for NUP (TS 3.6)."""
    local_box: bool = False
    """It has a local control box (TS 3.23)."""
    obstacle_detector: bool = False
    """Routes over it need its area detected free (LET 11e)."""
    annulment_holds: Literal["any", "opposing"] | None = None
    """The routes that need a confirmation while its track is annulled (LET 11c, d)."""
    information: bool = False
    barriers: BarriersSpec | None = None
    neighbours: list[NeighbourSpec] = []
    positive_signal: bool = False
    locked_signal_holds_off: bool = False
    """A route from a signal locked at stop gives no Stůj until it is unlocked (LET 4)."""
    transmitter: Seconds = 120
    long_stuj: Seconds = 300
    approved: str | bool = True
    """Who approved the table, and when; false for a draft (TS 3.9)."""
    inputs: Inputs
    t_L: Seconds = 0
    t_ks: Seconds | None = None
    """When it opens by itself after the interlocking has failed. Left out, it does not."""
    t_A: Seconds | None = None
    """The limit of annulment; left out, there is none."""
    critical: list[CriticalSpec] = []
    volno: list[VolnoSpec] = []
    """Sections that must be free for Volno, besides the crossing's own."""
    routes: list[RouteRowSpec] = []
    approaches: list[ApproachSpec] = []


class PlaceSpec(Spec, frozen=True, kw_only=True):
    """The Czech forms of the name of the station or a neighbour, each with its preposition."""

    from_: Phrase = field(name="from", default="")
    at: Phrase = ""
    to: Phrase = ""


class StationSpec(Spec, frozen=True, kw_only=True):
    format: int
    name: str
    railway: str = ""
    """The line on which it lies, for the head of the crossing table."""
    working: Literal["staffed", "unstaffed", "d3", "radio-block"] = "staffed"
    off_duty: bool = False
    """A staffed station has times with nobody on duty, during which trains run (TS 3.6)."""
    infrastructure_dispatcher: Annotated[str, Meta(min_length=1, max_length=60)] | None = None
    """Who gets a message when passenger information fails (TS 4.3)."""
    speed: Speed = 80
    office: str | None = None
    times: Times = Times()
    sections: dict[str, SectionSpec]
    points: dict[str, PointsSpec] = {}
    derailers: dict[str, DerailerSpec] = {}
    signals: dict[str, SignalSpec] = {}
    platforms: dict[str, PlatformSpec] = {}
    texts: list[TextSpec] = []
    routes: list[RouteSpec] = []
    crossings: dict[str, CrossingSpec] = {}
    places: dict[str, PlaceSpec] = {}
    """By the name of the station or a neighbour, spelled as in `name` or `line`."""
