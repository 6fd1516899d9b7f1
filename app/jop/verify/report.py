"""Says what a search has covered and found, as text or as JSON."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import fill

import msgspec

from jop.protocol.terms import MINUTE
from jop.script.transcript import spell_time
from jop.verify.bounds import RESOLUTION, Manner, Round, patience
from jop.verify.verification import Verification

FORMAT = 1


def as_text(result: Verification, scripts: Sequence[Path], seconds: float) -> str:
    return "\n".join((*_bounds(result), "", *_verdict(result, scripts, seconds)))


def as_json(result: Verification, scripts: Sequence[Path], seconds: float) -> bytes:
    report = {
        "format": FORMAT,
        "station": result.station.name,
        "passed": not result.counterexamples,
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
    only = ", ".join((*result.focus.crossings, *result.focus.routes))
    yield f"{result.station.name}, {f'only the paths over {only}' if only else 'all paths'}"
    for tally in filter(lambda each: each.searched, result.tallies):
        done = f"{tally.searched:,} of " * (tally.searched < tally.scenes) + f"{tally.scenes:,}"
        yield f"\n{tally.bounds.name}: {done} scenes, {tally.runs:,} runs, {tally.states:,} states"
        yield fill(_described(tally.bounds), 100, initial_indent="  ", subsequent_indent="  ")
    yield ""
    for it in dict.fromkeys(each for tally in result.tallies for each in tally.bounds.vehicles):
        figures = f"{it.length:g} m, up to {it.speed:g} km/h, +{it.acceleration:g}"
        origin = "" if it.can_be_put_down else ", from the lines only"
        yield f"A {it.name} train: {figures} and -{it.braking:g} m/s²{origin}."
    yield f"States count as one if they agree to {spell_time(RESOLUTION)}, 0.1 m and 0.1 m/s."
    yield f"A run is followed for {patience(result.station) / MINUTE:.0f} min after the last move."


def _described(bounds: Round) -> str:
    vehicles = " or ".join(each.name for each in bounds.vehicles)
    manners = ", ".join(dict.fromkeys((Manner.ORDINARY, *bounds.manners)))
    routes = _counted(bounds.routes, "route")
    parts = [f"A {vehicles} train over up to {routes}, given by {manners}"]
    if Manner.ORDINARY not in bounds.manners:
        parts.append("the last over a crossing, and one at least not by VC or PC")
    if bounds.late:
        parts.append(f"up to {bounds.late} of them at any moment")
    if bounds.trains > 1:
        parts.append("a second, light train whose route is set at any moment")
    if bounds.disturbances:
        count = _counted(bounds.disturbances, "command or fault", "commands or faults")
        parts.append(f"{count} from any moment to any other, and then a throw of points")
    moments = f"each event, and the end of each wait of over {spell_time(bounds.gap)}"
    return f"{'; '.join(parts)}. Moments: {moments}."


def _counted(count: int, one: str, several: str = "") -> str:
    return f"{count} {one if count == 1 else several or f'{one}s'}"


def _verdict(result: Verification, scripts: Sequence[Path], seconds: float) -> Iterator[str]:
    for each, script in zip(result.counterexamples, scripts, strict=True):
        yield f"{script}: {each.summary}"
        yield from (f"  {statement}" for statement in each.statements)
    if result.undriven:
        yield fill(f"Not covered, as no train could enter them: {', '.join(result.undriven)}.", 100)
    searched = f"{sum(tally.states for tally in result.tallies):,} states in {seconds:.0f} s"
    if result.counterexamples:
        yield f"{result.station.name} has an unexcused incident ({searched})"
    else:
        yield f"{result.station.name} has no unexcused incident within these bounds ({searched})"
