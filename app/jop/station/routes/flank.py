"""Finds the points and derailers that keep other movements off a route's side."""

from collections.abc import Iterator
from itertools import chain, pairwise

from jop.station.model import Exit, Need, Plan, Run, Setting


def flank_protection(plan: Plan, path: list[Exit]) -> Iterator[Need]:
    """On each track that joins or crosses the path, the first points that can lead away.

    Diamonds come first: in a scissors crossover the other pair of points cannot guard both the
    diamond and the straight track, and must not be turned towards the diamond.
    """
    settled = {way.setting.points for way in path if way.setting}
    for arm, section in chain(_crossing_arms(plan, path), _unused_legs(plan, path)):
        guard = _guard(arm)
        if guard and guard.points not in settled:
            settled.add(guard.points)
            yield Need(*guard, section, flank=True)


def _crossing_arms(plan: Plan, path: list[Exit]) -> Iterator[tuple[Run, str]]:
    for before, way in pairwise(path):
        spot = way.run.shape[0]
        for section in plan.diamonds.get(spot, ()):
            for arm in plan.sections[section].runs:
                if arm.shape[0] == spot and arm not in (way.run, before.run.back):
                    yield arm, way.run.section


def _unused_legs(plan: Plan, path: list[Exit]) -> Iterator[tuple[Run, str]]:
    for before, way in pairwise(path):
        blades = plan.points[way.setting.points].blades if way.setting else ()
        for leg in (leg for b in blades if b.at == way.run.shape[0] for leg in b.legs.values()):
            if leg not in (way.run, before.run.back):
                yield leg, way.run.section


def _guard(arm: Run) -> Setting | None:
    """A signal on the way protects by itself, and facing points cannot."""
    run = arm
    while len(run.exits) == 1:
        following, setting = run.exits[0]
        if setting:
            return Setting(setting.points, setting.position.opposite)
        if run.signal or following.back.signal or following is arm:
            break
        run = following
    return None
