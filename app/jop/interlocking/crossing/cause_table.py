"""What each kind of cause of Stůj obeys: one row for each kind, with the clauses behind it.

`stuj.py` has the function that finds each cause. The requests and UZ are put in by `commands.py`.
A cause that is worked out from a route, a section or a button ends with that state, and so needs
no column to end it: a route's cause ends with its passage because the route is no longer due.
"""

from enum import Enum, auto
from typing import NamedTuple

from jop.interlocking.site import Site
from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import STATION, Millis, millis
from jop.station.model import Crossing


class Nup(Enum):
    """When NUP takes away a cause on its track and in its direction (TS 3.6)."""

    NEVER = auto()
    WITH_APPROACH_FREE = auto()
    ALWAYS = auto()


class CauseRules(NamedTuple):
    clauses: tuple[str, ...]
    is_request: bool = False
    """A driver has asked for it, and it stays until another column ends it (TS 3.4, 3.5)."""
    yields_to_vop: bool = False
    """Under VOP on its track it gives no Stůj, though it still bars Volno (TS 3.6, LET 10)."""
    ended_by_nup: Nup = Nup.NEVER
    ended_by_zuz: bool = False
    """It stays until ZUZ takes it away (TS 3.15)."""
    ended_by_passage: bool = False
    """A passage on its track and in its direction takes it away (TS 3.11)."""
    has_limit_time: bool = False
    """Where nobody is on duty, both parts of the table's limit time apply to it (TS 3.6)."""
    has_button_time: bool = False
    """It lasts for the table's time of the platform button at most (TS 3.5)."""
    closes_indicator: bool = False
    """It lets the crossing indicator of its track and direction show closed (TS 3.10c)."""
    imposes_delay: bool = False
    """A train route on its track and in its direction awaits the signal delay (TS annex B)."""
    is_announced: bool = False
    """It turns on passenger information by itself, with no route (TS 4.1)."""


_REQUEST = CauseRules(
    ("TS 3.4", "TS 3.6"),
    is_request=True,
    ended_by_nup=Nup.ALWAYS,
    ended_by_passage=True,
    has_limit_time=True,
    closes_indicator=True,
)

RULES = {
    CauseKind.TRAIN_ROUTE: CauseRules(
        ("TS 3.3", "LET 2", "LET 8"),
        yields_to_vop=True,
        ended_by_nup=Nup.WITH_APPROACH_FREE,
        imposes_delay=True,
    ),
    CauseKind.SHUNTING_ROUTE: CauseRules(
        ("TS 3.3", "LET 2"), yields_to_vop=True, imposes_delay=True
    ),
    CauseKind.RUNAWAY: CauseRules(("LET 6", "LET 10"), yields_to_vop=True),
    CauseKind.COVER_LOST: CauseRules(("TS 3.16",), yields_to_vop=True),
    # The passage, ZUZ and NUP act on the record of PN, from which this cause is worked out.
    CauseKind.CALLING_ON: CauseRules(
        ("TS 3.13", "TS 3.15"), yields_to_vop=True, imposes_delay=True
    ),
    CauseKind.UZ: CauseRules(("TS 3.15",), ended_by_zuz=True),
    CauseKind.PANEL: CauseRules(("DNO 5",)),
    CauseKind.BOX: CauseRules(("TS 3.23",)),
    CauseKind.TEST: CauseRules(("TS 3.23",)),
    CauseKind.REQUEST: _REQUEST,
    CauseKind.BUTTON: _REQUEST._replace(clauses=("TS 3.5", "TS 3.6"), has_button_time=True),
    CauseKind.APPROACH: CauseRules(
        ("TS 3.6", "TS 3.10"),
        yields_to_vop=True,
        ended_by_nup=Nup.WITH_APPROACH_FREE,
        ended_by_passage=True,
        has_limit_time=True,
        closes_indicator=True,
        is_announced=True,
    ),
    CauseKind.FAILURE: CauseRules(("TS 3.7",)),
    # Shown while barriers rise after the last cause has gone; it is not kept in memory.
    CauseKind.BARRIERS: CauseRules(("TS3 4.2",)),
}


class Limits(NamedTuple):
    """The times at which a cause stops holding its indicator at closed, and Stůj."""

    indicator: Millis
    stuj: Millis


def limit_times(site: Site, crossing: Crossing, cause: Cause) -> Limits | None:
    """Works out when a cause runs out by itself, if it does.

    TS 3.6: the two parts of the limit time apply where nobody is on duty to give NUP. Ours:
    for a cause that is older than that state, they count from when the state began.
    TS 3.5: the platform button holds Stůj for the table's time; the aspect drops t_L sooner.
    """
    spec, rules, spans = crossing.spec, RULES[cause.kind], []
    if rules.has_button_time and spec.platform_button is not None:
        spans.append((cause.since, spec.platform_button - spec.t_L, spec.platform_button))
    if rules.has_limit_time and spec.limit and (since := _unattended_since(site)) is not None:
        spans.append((max(cause.since, since), spec.limit[0], sum(spec.limit)))
    if not spans:
        return None
    return Limits(
        indicator=min(start + millis(first) for start, first, _ in spans),
        stuj=min(start + millis(whole) for start, _, whole in spans),
    )


def _unattended_since(site: Site) -> Millis | None:
    """Finds since when nobody is on duty, if that is so."""
    return site.whole[STATION].off_duty_since if site.station.spec.working == "staffed" else 0


def is_in_force(cause: Cause) -> bool:
    """Whether a cause calls for Stůj now, being neither under VOP nor postponed."""
    return not cause.excluded and cause.postponed_until is None
