"""Tells when two states of an engine count as one: when nothing that follows can differ much.

Times count from now and are rounded to `RESOLUTION`, and so are the trains' places and speeds.
What is there only for people to read is left out. All else counts, so a table or a field that is
added to the engine is compared without a word about it here.
"""

import re
from hashlib import blake2b

from msgspec import json
from msgspec.structs import replace

from jop.engine.engine import Engine
from jop.protocol.terms import Millis
from jop.simulation.world import Train
from jop.verify.bounds import RESOLUTION

EPOCH: Millis = 7_700_000_000
"""When a scene starts. It is so late that its first digits tell a time from any other number."""

_TIME = re.compile(rb"(77\d{8})")
_FOR_PEOPLE = ("alarms", "counts", "trains", "numbers", "announced")
_encode = json.Encoder(order="deterministic").encode


def fingerprint(engine: Engine, patience: Millis) -> bytes:
    """Digests an engine's state. Times that are more than `patience` ago count as the same."""
    now, memory = engine.now, engine.memory()
    for table in _FOR_PEOPLE:
        del memory[table]
    memory["equipment"] = {
        name: replace(each, transmitter_at=None, turn=0, openings=0)
        for name, each in memory["equipment"].items()
    }
    memory["world.trains"] = {
        number: _as_of(train, now) for number, train in memory["world.trains"].items()
    }

    parts = _TIME.split(_encode(memory))
    parts[1::2] = [b"@%d" % round(max(int(at) - now, -patience) / RESOLUTION) for at in parts[1::2]]
    return blake2b(b"".join(parts), digest_size=16).digest()


def _as_of(train: Train, now: Millis) -> Train:
    """Gives a train as it is now, to a tenth of a metre and of a metre a second."""
    speed = train.speed + train.acceleration * train.moving_time(now)
    return replace(
        train,
        head=round(train.head_at(now) * 10),
        speed=round(speed * 10),
        acceleration=round(train.acceleration * 10),
        time=0,
        due=None,
        watching=(),
    )
