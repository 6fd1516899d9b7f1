"""Fits an engine's saved rows to a changed station file."""

from collections.abc import Mapping

from jop.engine.upgrade import upgraded
from jop.interlocking import carry_over as interlocking
from jop.interlocking.site import Site
from jop.simulation import carry_over as simulation
from jop.simulation.field import Field
from jop.simulation.judge.judge import Judge
from jop.station.model import Station
from jop.store import Rows, Store, encode
from jop.text import fold


def is_same_station(old: Station, new: Station) -> bool:
    """Whether a file is of the same place: by its name, or by most sections' ids and km."""
    before, after = ({(n, s.spec.km) for n, s in each.sections.items()} for each in (old, new))
    return fold(old.name) == fold(new.name) or 2 * len(before & after) > len(before | after)


def carried_over(rows: Mapping[str, bytes], old: Station, new: Station) -> tuple[Rows, list[str]]:
    """Gives the rows for the new station, and a line for each thing in force that they lack.

    The ports of traffic leave out what is gone by themselves, as they resume.
    """
    field = Field(old)
    store = Store(Site(old).tables | field.world.store.tables | Judge(field).tables)
    memory = store.decode(rows := upgraded(rows))
    losses = [*interlocking.carry_over(memory, old, new), *simulation.carry_over(memory, old, new)]
    others = {row: data for row, data in rows.items() if row.partition("/")[0] not in memory}
    return others | encode(memory), losses
