"""Says what a search has covered and found, as text or as JSON."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import fill, indent

import msgspec

from jop.protocol.terms import MINUTE
from jop.script.spelling import spell_time
from jop.verify.bounds import RESOLUTION, Manner, Round, patience
from jop.verify.verification import Verification

FORMAT = 1

_EVERY_DISTURBANCE = "Each is taken back at any later moment, or never."
_MAIN_DISTURBANCES = (
    "Each is taken back at once, as the train stops, when all times have run, or never. Faults come"
    " only before the last crossing, and only one mast fails, wholly."
)
_PATHS_ALIKE = "One path stands for all from the same signals over the same tracks of crossings."
_USUAL_PATHS = (
    "Only train routes are taken in a row, and by the light train only if the last leads over a"
    " crossing. The heavy train takes no single route, and only as many rows as pass each signal"
    " once; nothing is done to crossings meanwhile."
)
_MEETINGS_ALIKE = (
    "One pair of paths stands for all from the same signals that share the same track."
)


def as_text(result: Verification, scripts: Sequence[Path], seconds: float) -> str:
    return "\n".join((*_bounds(result), "", *_verdict(result, scripts, seconds)))


def as_json(result: Verification, scripts: Sequence[Path], seconds: float) -> bytes:
    report = {
        "format": FORMAT,
        "station": result.station.name,
        "passed": not (result.counterexamples or result.interrupted),
        "interrupted": result.interrupted,
        "crossings": result.focus.crossings,
        "routes": result.focus.routes,
        "resolution_ms": RESOLUTION,
        "patience_ms": patience(result.station),
        "rounds": result.tallies,
        "states": sum(tally.states for tally in result.tallies),
        "seconds": round(seconds, 1),
        "undriven": result.undriven,
        "counterexamples": [
            {"file": str(script), **each._asdict()}
            for each, script in zip(result.counterexamples, scripts, strict=True)
        ],
    }
    return msgspec.json.format(msgspec.json.encode(report))


def _bounds(result: Verification) -> Iterator[str]:
    only = " and also over ".join(" or ".join(names) for names in result.focus if names)
    yield f"{result.station.name}, {f'only the paths over {only}' if only else 'all paths'}"
    for tally in filter(lambda each: each.searched, result.tallies):
        done = f"{tally.searched:,} of " * (tally.searched < tally.scenes) + f"{tally.scenes:,}"
        yield f"\n{tally.bounds.name}: {done} scenes, {tally.runs:,} runs, {tally.states:,} states"
        yield indent(fill(" ".join(_described(tally.bounds)), 98), "  ")
    yield ""
    for it in dict.fromkeys(each for tally in result.tallies for each in tally.bounds.vehicles):
        figures = f"{it.length:g} m, up to {it.speed:g} km/h, +{it.acceleration:g}"
        origin = "" if it.can_be_put_down else ", from the lines only"
        yield f"A {it.name} train: {figures} and -{it.braking:g} m/s²{origin}."
    yield f"States count as one if they agree to {spell_time(RESOLUTION)}, 0.1 m and 0.1 m/s."
    yield f"A run is followed for {patience(result.station) / MINUTE:.0f} min after the last move."


def _described(bounds: Round) -> Iterator[str]:
    """Says what a round tries, and then what it leaves out."""
    vehicles = " or ".join(each.name for each in bounds.vehicles)
    routes = "one route" if bounds.routes == 1 else f"up to {bounds.routes} routes in a row"
    manners = ", ".join(dict.fromkeys((Manner.ORDINARY, *bounds.manners)))
    yield f"A {vehicles} train takes {routes}, given by {manners}."
    if Manner.ORDINARY not in bounds.manners:
        yield "The last leads over a crossing, and one at least is not given by VC or PC."
    if bounds.late:
        yield f"{_counted(bounds.late, 'route is', 'routes are')} given at any moment."
    if bounds.trains > 1:
        yield "A second, light train comes, or has its route set, at any moment."
    if bounds.disturbances:
        count = _counted(bounds.disturbances, "command or fault comes", "commands or faults come")
        yield f"{count} at any moment, and then free points in the train's way may be thrown."
        yield _EVERY_DISTURBANCE if bounds.every_disturbance else _MAIN_DISTURBANCES
    yield f"The moments are each event, and the end of each wait of over {spell_time(bounds.gap)}."
    if not bounds.every_path:
        yield _MEETINGS_ALIKE if bounds.trains > 1 else _PATHS_ALIKE
        if bounds.disturbances and bounds.routes > 1:
            yield _USUAL_PATHS


def _counted(count: int, one: str, several: str) -> str:
    return f"{count} {one if count == 1 else several}"


def _verdict(result: Verification, scripts: Sequence[Path], seconds: float) -> Iterator[str]:
    for each, script in zip(result.counterexamples, scripts, strict=True):
        yield f"{script}: {each.summary}"
        yield from (f"  {statement}" for statement in each.statements)
    if result.undriven:
        yield fill(f"Not covered, as no train could enter them: {', '.join(result.undriven)}.", 100)
    searched = f"{sum(tally.states for tally in result.tallies):,} states in {seconds:.0f} s"
    if result.counterexamples:
        yield f"{result.station.name} has an unexcused incident ({searched})"
    elif result.interrupted:
        yield f"The search of {result.station.name} was cut short, with no verdict ({searched})"
    else:
        yield f"{result.station.name} has no unexcused incident within these bounds ({searched})"
