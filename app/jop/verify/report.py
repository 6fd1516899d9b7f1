"""Says what a search has covered and found, as text or as JSON."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import fill, indent

import msgspec

from jop.language import msg, template
from jop.protocol.terms import MINUTE
from jop.script.spelling import spell_time
from jop.station.routes import route_name
from jop.verify.bounds import RESOLUTION, Manner, Round, patience
from jop.verify.verification import Verification

FORMAT = 1

_EVERY_DISTURBANCE = template("Each is taken back at any later moment, or never.")
_MAIN_DISTURBANCES = template(
    "Each is taken back at once, as the train stops, when all times have run, or "
    "never. Faults come only before the last crossing, and only one mast fails, "
    "wholly."
)
_PATHS_ALIKE = template(
    "One path stands for all from the same signals over the same tracks of crossings."
)
_USUAL_PATHS = template(
    "Only train routes are taken in a row, and by the light train only if the "
    "last leads over a crossing. The heavy train takes no single route, and only "
    "as many rows as pass each signal once; nothing is done to crossings "
    "meanwhile."
)
_MEETINGS_ALIKE = template(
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
    only = msg(" and also over ").join(msg(" or ").join(names) for names in result.focus if names)
    paths = msg("only the paths over {only}", only=only) if only else msg("all paths")
    yield f"{result.station.name}, {paths}"
    for tally in filter(lambda each: each.searched, result.tallies):
        done = msg("{searched:,} of ", searched=tally.searched) * (
            tally.searched < tally.scenes
        ) + msg("{count:,}", count=tally.scenes)
        yield msg(
            "\n{name}: {done} scenes, {runs:,} runs, {states:,} states",
            name=tally.bounds.name,
            done=done,
            runs=tally.runs,
            states=tally.states,
        )
        yield indent(fill(" ".join(_described(tally.bounds)), 98), "  ")
    yield ""
    for it in dict.fromkeys(each for tally in result.tallies for each in tally.bounds.vehicles):
        figures = msg(
            "{length:g} m, up to {speed:g} km/h, +{acceleration:g}",
            length=it.length,
            speed=it.speed,
            acceleration=it.acceleration,
        )
        origin = "" if it.can_be_put_down else msg(", from the lines only")
        yield msg(
            "A {kind} train: {figures} and -{braking:g} m/s²{origin}.",
            kind=msg(it.name),
            figures=figures,
            braking=it.braking,
            origin=origin,
        )
    yield msg(
        "States count as one if they agree to {time}, 0.1 m and 0.1 m/s.",
        time=spell_time(RESOLUTION),
    )
    yield msg(
        "A run is followed for {minutes:.0f} min after the last move.",
        minutes=patience(result.station) / MINUTE,
    )


def _described(bounds: Round) -> Iterator[str]:
    """Says what a round tries, and then what it leaves out."""
    vehicles = msg(" or ").join(msg(each.name) for each in bounds.vehicles)
    routes = (
        msg("one route")
        if bounds.routes == 1
        else msg("up to {routes} routes in a row", routes=bounds.routes)
    )
    manners = ", ".join(map(msg, dict.fromkeys((Manner.ORDINARY, *bounds.manners))))
    yield msg(
        "A {vehicles} train takes {routes}, given by {manners}.",
        vehicles=vehicles,
        routes=routes,
        manners=manners,
    )
    if Manner.ORDINARY not in bounds.manners:
        yield msg("The last leads over a crossing, and one at least is not given by VC or PC.")
    if bounds.late == 1:
        yield msg("1 route is given at any moment.")
    elif bounds.late:
        yield msg("{count} routes are given at any moment.", count=bounds.late)
    if bounds.trains > 1:
        yield msg("A second, light train comes, or has its route set, at any moment.")
    if bounds.disturbances:
        several = msg("{count} commands or faults come", count=bounds.disturbances)
        yield msg(
            "{what} at any moment, and then free points in the train's way may be thrown.",
            what=msg("1 command or fault comes") if bounds.disturbances == 1 else several,
        )
        yield msg(_EVERY_DISTURBANCE if bounds.every_disturbance else _MAIN_DISTURBANCES)
    yield msg(
        "The moments are each event, and the end of each wait of over {time}.",
        time=spell_time(bounds.gap),
    )
    if not bounds.every_path:
        yield msg(_MEETINGS_ALIKE if bounds.trains > 1 else _PATHS_ALIKE)
        if bounds.disturbances and bounds.routes > 1:
            yield msg(_USUAL_PATHS)


def _verdict(result: Verification, scripts: Sequence[Path], seconds: float) -> Iterator[str]:
    for each, script in zip(result.counterexamples, scripts, strict=True):
        yield f"{script}: {each.summary}"
        yield from (f"  {statement}" for statement in each.statements)
    if result.undriven:
        yield fill(
            msg(
                "Not covered, as no train could enter them: {undriven}.",
                undriven=", ".join(map(route_name, result.undriven)),
            ),
            100,
        )
    searched = msg(
        "{count:,} states in {seconds:.0f} s",
        count=sum(tally.states for tally in result.tallies),
        seconds=seconds,
    )
    if result.counterexamples:
        yield msg(
            "{station} has an unexcused incident ({searched})",
            station=result.station.name,
            searched=searched,
        )
    elif result.interrupted:
        yield msg(
            "The search of {station} was cut short, with no verdict ({searched})",
            station=result.station.name,
            searched=searched,
        )
    else:
        yield msg(
            "{station} has no unexcused incident within these bounds ({searched})",
            station=result.station.name,
            searched=searched,
        )
