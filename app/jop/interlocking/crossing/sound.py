"""What a crossing gives to pedestrians, and through which sound sources."""

from collections.abc import Iterator

from jop.interlocking.crossing import volno
from jop.interlocking.crossing.equipment import has_transmitter_command
from jop.interlocking.site import Site
from jop.protocol.terms import CrossingKind, CrossingSignal
from jop.station.model import Crossing


def control(site: Site, name: str) -> None:
    """TS 2.25: a mast's two sound sources take turns, from one Stůj or Volno to the next."""
    beat, known = _beat(site, site.station.crossings[name]), site.equipment[name]
    if beat is not known.beat:
        site.equipment.change(name, beat=beat, turn=known.turn + (beat is not CrossingSignal.NONE))


def is_called(site: Site, crossing: Crossing) -> bool:
    """TS 3.8, TS3 2.14: for about two minutes after a transmitter's command."""
    return has_transmitter_command(site, crossing, crossing.spec.transmitter)


def _beat(site: Site, crossing: Crossing) -> CrossingSignal:
    """TS 2.7: a VZPK always sounds Stůj. TS3 2.14: a road crossing does so only when called."""
    if site.crossings[crossing.id].given_since is not None:
        is_heard = crossing.spec.kind is CrossingKind.VZPK or is_called(site, crossing)
        return CrossingSignal.STUJ if is_heard else CrossingSignal.NONE
    is_safe = is_called(site, crossing) and not any(volno.bars(site, crossing))
    return CrossingSignal.VOLNO if is_safe else CrossingSignal.NONE


def sources(site: Site, crossing: Crossing) -> Iterator[str]:
    """On each mast the source whose turn it is or, if that one has failed, the other."""
    known = site.equipment[crossing.id]
    if known.beat is CrossingSignal.NONE:
        return
    for mast in crossing.spec.masts:
        in_turn = (f"{mast}{n}" for n in ("12" if known.turn % 2 else "21"))
        working = next((each for each in in_turn if f"sound {each}" not in known.failed), None)
        if working and site.reached(known.muted_until.get(mast, 0)):
            yield working


def announces_siding(site: Site, crossing: Crossing) -> bool:
    """TS 4.6: a blind user is told that the crossing leads over a siding with no Stůj."""
    return any(track.exempt for track in crossing.tracks.values()) and is_called(site, crossing)
