"""What a crossing's local control box (skříňka místní obsluhy) asks for.

TS 3.23 names its purpose only. Ours: closing and opening act as on the emergency panel, and a test
gives Stůj for t_L. Nothing in the box gives Volno (TS 2.22).
"""

from collections.abc import Iterator

from jop.interlocking.site import Site
from jop.protocol.states import CauseKind
from jop.protocol.terms import BoxUse
from jop.station.model import Crossing


def causes(site: Site, crossing: Crossing) -> Iterator[CauseKind]:
    """Names the box's causes of Stůj."""
    if site.equipment[crossing.id].box_closed:
        yield CauseKind.BOX
    if _is_testing(site, crossing):
        yield CauseKind.TEST


def swaps_sources(site: Site, crossing: Crossing) -> bool:
    """Whether a test is in its second half, in which each mast's other sound source is heard."""
    since = site.equipment[crossing.id].tested_at
    return _is_testing(site, crossing) and site.has_run(crossing.spec.t_L / 2, since)


def use(site: Site, crossing: Crossing) -> BoxUse:
    """Says what is being done at the box, for the desks and the record."""
    known = site.equipment[crossing.id]
    if known.box_opened:
        return BoxUse.OPENED
    if known.box_closed:
        return BoxUse.CLOSED
    return BoxUse.TESTING if _is_testing(site, crossing) else BoxUse.IDLE


def _is_testing(site: Site, crossing: Crossing) -> bool:
    since = site.equipment[crossing.id].tested_at
    return since is not None and not site.has_run(crossing.spec.t_L, since)
