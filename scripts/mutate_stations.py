"""Looks for gaps in `jop check`: station files that it passes and `jop verify` finds unsafe.

Usage: python scripts/mutate_stations.py [STATION...] [--seed N] [--files N] [--edits N] [-o DIR]

Each file is a bundled station after many random edits. An edit is kept only while the check
passes, so a file ends up about as weak as the check allows, and one search tries all its edits.
The exit status is 1 if there is a gap. Its file and its script are then in DIR.
"""

import argparse
import sys
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, TypeAlias

import msgspec

from jop.design.checks import check_design
from jop.loading import bundled_stations, find_station, load_station
from jop.reading.findings import Severity
from jop.station.build import build_station
from jop.station.errors import PlanError
from jop.station.format import StationSpec
from jop.station.writing import station_text
from jop.verify.bounds import Manner, Round
from jop.verify.counterexample import Counterexample
from jop.verify.verification import verify

Table: TypeAlias = dict[str, Any]
Edit: TypeAlias = Callable[[Random, Table], str]
"""Changes a station's tables, and says how. It raises IndexError if it has nothing to change."""

ROUNDS = (
    Round("timing", late=1, every_path=True),
    Round("emergency", routes=1, manners=(Manner.CALLING_ON, Manner.BARE), late=1),
)
SPEEDS = (20, 30, 40, 50, 60, 80, 100)


def _crossing(random: Random, file: Table) -> tuple[str, Table]:
    crossings: dict[str, Table] = file["crossings"]
    return random.choice(list(crossings.items()))


def _row(random: Random, file: Table, *lists: str) -> tuple[str, Table]:
    name, crossing = _crossing(random, file)
    key, n = random.choice([(key, n) for key in lists for n in range(len(crossing.get(key, ())))])
    return f"{name} {key}[{n}]", crossing[key][n]


def _setting(random: Random, file: Table) -> str:
    points: list[str] = [*file["points"], *file.get("derailers", ())]
    return random.choice(points) + random.choice("+-")


def _put(place: str, table: Table, key: str, value: object) -> str:
    table[key] = value
    return f"{place}: {key} = {value}"


def shift_time(random: Random, file: Table) -> str:
    place, row = _row(random, file, "routes", "approaches")
    step = random.choice((1, 2, 5, 15))
    if random.random() < 0.5:
        return _put(place, row, "t_zvs", row.get("t_zvs", 0) + step)
    delay = random.choice([row, *row.get("shorter", ())])
    return _put(place, delay, "t_ns", max(0, delay["t_ns"] - step))


def move_start(random: Random, file: Table) -> str:
    place, row = _row(random, file, "routes", "approaches")
    borders = [km for section in file["sections"].values() for km in section["km"]]
    row["t_zvs"] = 0
    return _put(place, row, "approach_km", random.choice(borders))


def add_shorter_delay(random: Random, file: Table) -> str:
    place, row = _row(random, file, "routes")
    free = [name for name in file["sections"] if random.random() < 0.8]
    return _put(place, row, "shorter", [*row.get("shorter", ()), {"t_ns": 0, "free": free}])


def widen_row(random: Random, file: Table) -> str:
    place, row = _row(random, file, "routes")
    key = random.choice([key for key in ("after", "to", "approach_km") if key in row])
    del row[key]
    return f"{place}: no {key}"


def drop_entry(random: Random, file: Table) -> str:
    name, crossing = _crossing(random, file)
    lists = [crossing.get(key) for key in ("routes", "approaches", "volno")]
    lists += [track.get("runaway") for track in crossing["tracks"].values()]
    entries = random.choice(list(filter(None, lists)))
    return f"{name}: without {entries.pop(random.randrange(len(entries)))}"


def excuse_section(random: Random, file: Table) -> str:
    place, row = _row(random, file, "volno")
    signal = random.choice(list(file["signals"]))
    excuses = {
        "unless_at_stop": signal,
        "unless_route_from": [*row.get("unless_route_from", ()), signal],
        "unless_diverted_by": _setting(random, file),
    }
    return _put(place, row, *random.choice(list(excuses.items())))


def excuse_runaway(random: Random, file: Table) -> str:
    name, crossing = _crossing(random, file)
    row = random.choice([r for t in crossing["tracks"].values() for r in t.get("runaway", ())])
    return _put(f"{name} runaway {row['section']}", row, "unless", _setting(random, file))


def change_section(random: Random, file: Table) -> str:
    name, section = random.choice(list(file["sections"].items()))
    changes = [("speed", random.choice(SPEEDS))] * 3 + [("detected", False), ("route_end", True)]
    return _put(name, section, *random.choice(changes))


def change_signal(random: Random, file: Table) -> str:
    name, signal = random.choice(list(file["signals"].items()))
    changes = ("type", "shunt"), ("type", "main"), ("shunting", False), ("shunting", True)
    return _put(name, signal, *random.choice(changes))


def amend_route(random: Random, file: Table) -> str:
    route = {
        "kind": random.choice(("train", "shunt")),
        "from": random.choice(list(file["signals"])),
        "to": random.choice(list(file["sections"])),
        **random.choice(({}, {"forbid": True}, {"flank": []}, {"speed": random.choice(SPEEDS)})),
    }
    file["routes"] = [*file.get("routes", ()), route]
    return f"routes: {route}"


def lengthen_t_l(random: Random, file: Table) -> str:
    name, crossing = _crossing(random, file)
    return _put(name, crossing, "t_L", round(crossing["t_L"] + random.choice((0.1, 1, 5)), 2))


EDITS: tuple[Edit, ...] = (
    *[shift_time] * 3,
    *[amend_route] * 3,
    move_start,
    add_shorter_delay,
    widen_row,
    drop_entry,
    excuse_section,
    excuse_runaway,
    change_section,
    change_signal,
    lengthen_t_l,
)


class Mutant(NamedTuple):
    spec: StationSpec
    edits: list[str]
    """Those that the check has let through."""


def passes(spec: StationSpec) -> bool:
    try:
        return all(each.severity is Severity.WARNING for each in check_design(build_station(spec)))
    except PlanError:
        return False


def mutate(spec: StationSpec, random: Random, tries: int) -> Mutant:
    file, kept = msgspec.json.decode(msgspec.json.encode(spec)), []
    for _ in range(tries):
        changed = deepcopy(file)
        try:
            edit = random.choice(EDITS)(random, changed)
        except IndexError:
            continue
        if changed != file and passes(msgspec.convert(changed, StationSpec)):
            file = changed
            kept.append(edit)
    return Mutant(msgspec.convert(file, StationSpec), kept)


def search(spec: StationSpec, rounds: Sequence[Round] = ROUNDS) -> Counterexample | None:
    with TemporaryDirectory() as scratch:
        path = Path(scratch, "mutant.toml")
        path.write_text(station_text(spec), "utf-8")
        return next(iter(verify(path, rounds, until="scene").counterexamples), None)


def gaps(options: argparse.Namespace) -> Iterator[Path]:
    for station in options.stations or bundled_stations():
        path = find_station(station)
        spec = load_station(path).spec
        for seed in range(options.seed, options.seed + options.files):
            mutant, name = mutate(spec, Random(seed), options.edits), f"{path.stem}-{seed}"
            found = search(mutant.spec)
            verdict = found.summary if found else "no incident"
            print(
                f"{name}: {len(mutant.edits)} of {options.edits} edits pass; {verdict}", flush=True
            )
            if found:
                options.output.mkdir(parents=True, exist_ok=True)
                file = options.output / f"{name}.toml"
                file.write_text(station_text(mutant.spec, {(): mutant.edits}), "utf-8")
                file.with_suffix(".jop").write_text(
                    found.script(file.name, unchecked=False), "utf-8"
                )
                yield file


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("stations", nargs="*", help="by default the bundled ones")
    parser.add_argument("--seed", type=int, default=1, help="that of the first file")
    parser.add_argument("--files", type=int, default=3, help="for each station")
    parser.add_argument("--edits", type=int, default=100, help="tried on each file")
    parser.add_argument("-o", "--output", type=Path, default=Path("build/gaps"), metavar="DIR")
    found = list(gaps(parser.parse_args(arguments)))
    print(*(f"A gap: {file}" for file in found), f"{len(found)} gaps", sep="\n")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
