"""Fits the simulated world to a changed station file."""

from math import dist

from msgspec.structs import replace

from jop.protocol.parts import DETECTOR
from jop.sentence import Sentence
from jop.simulation.world import Defects, Train
from jop.station.model import Run, Station
from jop.store import Memory


def carry_over(memory: Memory, old: Station, new: Station) -> list[str]:
    """Changes the memory in place. Gives a line for each train that has lost its track."""
    kept = {name for name, kind in old.kinds.items() if new.kinds.get(name) is kind}
    lost: list[str] = [
        Sentence("the simulated train {train}, waiting at {line}", train=plan.number, line=line)
        for line, neighbour in memory["world.neighbours"].items()
        if line not in kept or new.lines[line].entry is None
        for plan in neighbour.waiting
    ]
    with_barriers = {name for name, each in new.crossings.items() if each.spec.barriers}
    for table, names in (
        *((f"world.{each}", kept) for each in ("signals", "points", "defects")),
        *((f"judge.{each}", kept) for each in ("lists", "crossings")),
        ("world.booms", kept & with_barriers),
        ("world.neighbours", {name for name, line in new.lines.items() if line.entry} & kept),
    ):
        memory[table] = {name: each for name, each in memory[table].items() if name in names}
    defects = memory["world.defects"]
    defects.update({name: _fitted(each, new.parts(name)) for name, each in defects.items()})
    for number, train in list(memory["world.trains"].items()):
        if placed := _placed(train, old, new):
            memory["world.trains"][number] = placed
        else:
            section = old.runs[train.runs[-1]].section
            lost.append(
                Sentence("the simulated train {train} on {section}", train=number, section=section)
            )
            del memory["world.trains"][number]
            memory["judge.journeys"].pop(number, None)
    return lost


def _fitted(defects: Defects, parts: tuple[str, ...]) -> Defects:
    failed = tuple(part for part in defects.parts if part in parts)
    return replace(defects, parts=failed, obstacle=defects.obstacle and DETECTOR.name in parts)


def _placed(train: Train, old: Station, new: Station) -> Train | None:
    """Puts a train's head at the same km of the same section, and its body back from there."""
    under = [old.runs[run] for run in train.runs]
    front = under[-1]
    km = front.km[0] + (front.km[1] - front.km[0]) * train.head / front.length
    section = new.sections.get(front.section)
    runs = [run for run in section.runs if run.direction is front.direction] if section else []
    if not runs:
        return None
    run = min(runs, key=lambda each: (_metres_off(each, km), _unlikeness(each, front)))
    head = train.head if run.km == front.km else _offset(run, km)
    body, room = [run], head
    while room < train.plan.length and (behind := [way.run.back for way in body[0].back.exits]):
        body.insert(0, min(behind, key=lambda it: min(_unlikeness(it, each) for each in under)))
        room += body[0].length
    watching = tuple(name for name in train.watching if name in new.kinds)
    awaits = train.awaits if train.awaits in new.signals else ""
    runs_under = [each.id for each in body]
    return replace(
        train, runs=runs_under, head=head, watching=watching, described=None, awaits=awaits
    )


def _metres_off(run: Run, km: float) -> int:
    return round(max(min(run.km) - km, km - max(run.km), 0) * 1000)


def _offset(run: Run, km: float) -> float:
    share = (km - run.km[0]) / ((run.km[1] - run.km[0]) or 1)
    return min(max(share * run.length, 0), run.length - 0.01)


def _unlikeness(run: Run, former: Run) -> tuple[bool, bool, float, float]:
    """Orders runs by how little they differ from a former one: in section, km, course and place."""
    course, former_course = (
        (each.shape[-1].x - each.shape[0].x, each.shape[-1].y - each.shape[0].y)
        for each in (run, former)
    )
    apart = dist(course, former_course), dist(run.shape[0], former.shape[0])
    return run.section != former.section, run.km != former.km, *apart
