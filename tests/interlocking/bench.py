"""What the tests of the rules share: pieces of script, and stations with something changed."""

import msgspec
from tests.script.harness import Run, bundled

from jop.protocol.events import Acted
from jop.protocol.field import Detected
from jop.protocol.terms import Occupancy
from jop.station.build import build_station
from jop.station.format import StationSpec

REFUSED = "expect command result refused"
PENDING = "expect command result pending"
DONE = "expect command result done"
STUJ = "expect VZPK2 signal stuj"
DARK = "expect VZPK2 signal none"
VOLNO = "transmitter VZPK2; expect VZPK2 signal volno"
NEITHER = "transmitter VZPK2; expect VZPK2 signal none"
FAULT = "fail VZPK2 lamp A1; fail VZPK2 lamp A2"
ZUZ = "ZUZ VZPK2; confirm"


def after(seconds, field, old, new):
    """Script: the field changes after exactly that long, to the millisecond."""
    almost = round(seconds * 1000) - 1
    return f"wait {almost}ms; expect {field} {old}; wait 1ms; expect {field} {new}"


def named(run):
    """What the answer to the last action named, as (why, element)."""
    return {(each.why, each.element) for each in run.events(Acted)[-1].answer.obstacles}


def reads(run, section, occupancy):
    """Gives a report of detection that no statement of a script gives, such as `unknown`."""
    run.engine.step(Detected(section, Occupancy(occupancy)))
    return run


def restarted(run):
    """The run's station after a restart of its backend."""
    return Run(run.engine.station, memory=run.engine.take_memory())


def changed(name="bukovina", **tables):
    """A bundled station, with the given keys laid over those of its file."""
    return station_of(_merged(msgspec.json.decode(msgspec.json.encode(bundled(name).spec)), tables))


def station_of(tables):
    return build_station(msgspec.convert(tables, StationSpec))


def _merged(old, new):
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    return old | {key: _merged(old.get(key), value) for key, value in new.items()}
