"""What people at a crossing can see and hear, and what a source allows to keep Stůj from them."""

from collections.abc import Iterator

from jop.design.formulas import opening_time
from jop.protocol.field import Drive
from jop.protocol.incidents import Excuse
from jop.protocol.parts import CHANNELS, Part, PartKind
from jop.protocol.terms import CrossingSignal, Millis, millis
from jop.simulation.judge.memory import CrossingMemory
from jop.simulation.world import World
from jop.station.crossings import approach_length
from jop.station.model import Crossing


def gives_stuj(world: World, crossing: Crossing, drive: Drive | None, now: Millis) -> bool:
    """Whether Stůj can be seen or heard at every mast."""
    if drive is None or world.is_flat(now):
        return False
    return all(
        (drive.lights and any(_working(world, crossing, PartKind.LAMP, mast)))
        or (drive.beat is CrossingSignal.STUJ and _sounds(world, crossing, drive, mast))
        for mast in crossing.spec.masts
    )


def invites(drive: Drive | None) -> bool:
    """Whether the crossing is made to give Volno, or its positive signal."""
    return drive is not None and (drive.positive or drive.beat is CrossingSignal.VOLNO)


def hindrances(
    world: World, crossing: Crossing, known: CrossingMemory, broken: Millis | None, now: Millis
) -> Iterator[Excuse]:
    """Lists the reasons for which a train that is already on its way may get no Stůj."""
    if known.held_open or known.box_open:
        yield Excuse.PANEL
    if world.is_flat(now):
        yield Excuse.FLAT_BATTERY
    if not all(any(_working(world, crossing, PartKind.LAMP, m)) for m in crossing.spec.masts):
        yield Excuse.LATE_FAILURE
    is_dark = not (known.drive and known.drive.lights)
    if is_dark and broken is not None and now - broken >= millis(_opening_time(crossing)):
        yield Excuse.AUTOMATIC_OPENING


def time_to_pass(crossing: Crossing, known: CrossingMemory) -> Millis | None:
    """Gives the time that a limit leaves a train which has passed its indicator (TS 3.5, 3.6)."""
    spec = crossing.spec
    times = [*(spec.limit[1:] if spec.limit else ()), *([spec.t_L] if known.by_button else ())]
    return millis(min(times)) if times else None


def _opening_time(crossing: Crossing) -> float:
    """Works out t_ks from the approaches as they are built, whatever the table says (TS 3.7)."""
    spec = crossing.spec
    starts = (row.approach_km for row in (*spec.routes, *spec.approaches))
    lengths = (approach_length(spec, km) for km in starts if km is not None)
    return opening_time(spec.inputs, max(lengths, default=0))


def _working(world: World, crossing: Crossing, kind: PartKind, mast: str) -> Iterator[Part]:
    failed = world.defects[crossing.id].parts
    parts = (Part(kind, mast, channel) for channel in CHANNELS)
    return (part for part in parts if not failed or part.name not in failed)


def _sounds(world: World, crossing: Crossing, drive: Drive, mast: str) -> bool:
    sources = _working(world, crossing, PartKind.SOUND, mast)
    return any(source.place in drive.sources for source in sources)
