"""Messages that break the stated limits, and commands from those who may give none."""

from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import cycle, islice
from random import Random

import msgspec

from jop.backend.limits import MAX_DEPTH, MAX_FRAME, MAX_MESSAGE
from jop.backend.users import remove_user
from jop.link.keys import Credentials, new_key
from jop.protocol.actions import Abort, Acknowledge, Confirm, Occupy, Order
from jop.protocol.commands import COMMANDS
from jop.protocol.field import PanelButton
from jop.protocol.messages import (
    PROTOCOL,
    Advance,
    Dismissed,
    Hello,
    Reply,
    Request,
    RequestBody,
    SetClock,
    Trouble,
)
from jop.protocol.obstacles import Why
from jop.protocol.terms import Result, Role

from .rig import Rig, resident_mib
from .wire import Wire

BATCH = 50
MOST_GROWTH_MIB = 50
UZ = Order("UZ", "VZPK2")
DEEDS: tuple[RequestBody, ...] = (
    *(Order(name, "VZPK2") for name in COMMANDS),
    Confirm(1, 0),
    Abort(1),
    Acknowledge((1,)),
    PanelButton("VZPK2", "close", pressed=True),
    Occupy("1K", occupied=True),
    SetClock(speed=2),
    Advance(1000),
)
WRONG_PARTS = (
    (b'"UZ"', b"1e999"),
    (b'"UZ"', b'"\xff"'),
    (b'"UZ"', b'"\\ud800"'),
    (b'"order"', b'"launch"'),
    (b'"element"', b'"thing"'),
    (b'"id":"x"', b'"id":"%b"' % (b"x" * 65)),
    (b'"id":"x"', b'"id":""'),
    (b'"VZPK2"', b'"VZPK2","text":"%b"' % (b"x" * 201)),
)


def _nested(random: Random, good: bytes) -> list[bytes]:
    depth = random.randint(MAX_DEPTH, 4000)
    return [b'{"x":' + b"[" * depth + b"]" * depth + b"," + good[1:]]


SPOILERS: dict[str, tuple[str, Callable[[Random, bytes], list[bytes]]]] = {
    "random bytes": ("", lambda random, good: [random.randbytes(random.randrange(200))]),
    "cut short": ("", lambda random, good: [good[: random.randrange(len(good))]]),
    "wrong in one part": ("", lambda random, good: [good.replace(*random.choice(WRONG_PARTS))]),
    "in several frames": ("one frame", lambda random, good: [good] * random.randint(2, 5)),
    "oversized": (
        f"longer than {MAX_MESSAGE}",
        lambda random, good: [good.ljust(random.randint(MAX_MESSAGE + 1, MAX_FRAME - 100))],
    ),
    "nested": (f"deeper than {MAX_DEPTH}", _nested),
}
"""Ways to spoil a request that would otherwise be carried out, and the limit to be named."""


def prove(rig: Rig, messages: int) -> None:
    backend, findings = rig.launch(virtual=True), rig.findings
    endpoint, share = backend.endpoint(), messages // (len(SPOILERS) + 2)

    def dial(credentials: Credentials) -> Wire:
        return rig.enter_context(closing(Wire(endpoint, credentials)))

    dispatcher = rig.key("dispatcher", Role.DISPATCHER)
    holder = dial(dispatcher)
    holder.greet()
    findings.figures["backend before, MiB"] = before = resident_mib(backend.pid)
    for kind in SPOILERS:
        _send_spoilt(rig, holder, kind, share)
    _revoke(rig, holder, "dispatcher")
    stranger = new_key()
    outsiders = (
        dial(dispatcher),
        dial(Credentials(stranger.public, stranger.secret or "", dispatcher.servers)),
    )
    observer = dial(rig.key("observer", Role.OBSERVER))
    _flood(rig, observer, messages - share * len(SPOILERS))
    for wire in outsiders:
        _knock(rig, wire, observer.token)
    observer.send_frames([bytes(MAX_FRAME * 16)])

    findings.figures["backend after, MiB"] = after = resident_mib(backend.pid)
    findings.require(after - before < MOST_GROWTH_MIB, "the backend has kept growing")
    desk = rig.dial(endpoint)
    rig.until(lambda: desk.live)
    for _, acted in rig.acts():
        findings.require(acted.answer.result is Result.REFUSED, f"{acted} was accepted")
    findings.require(desk.snapshot and not desk.clock.now, "the clock has been moved")
    answer = rig.ask(desk, Order("STIT", "1K", text="still here"))
    findings.require(answer.result is Result.DONE, "the backend no longer works")


def _send_spoilt(rig: Rig, wire: Wire, kind: str, count: int) -> None:
    limit, spoil = SPOILERS[kind]
    for size in _batches(count):
        good = msgspec.json.encode(Request("x", UZ, wire.token))
        for _ in range(size):
            wire.send_frames(spoil(rig.random, good))
        for _ in range(size):
            obstacles = wire.receive(Reply).answer.obstacles
            is_named = any(o.why is Why.BAD_MESSAGE and limit in o.detail for o in obstacles)
            rig.findings.require(is_named, f"a message {kind} was answered {obstacles}")
            rig.findings.figures[f"refused: {kind}"] += is_named


def _flood(rig: Rig, observer: Wire, count: int) -> None:
    """Sound requests of every kind, as fast as they can be sent."""
    observer.greet()
    deeds = enumerate(cycle(DEEDS))
    for size in _batches(count):
        for number, deed in islice(deeds, size):
            observer.send(Request(str(number), deed, observer.token))
        for _ in range(size):
            match observer.receive(Reply).answer.obstacles:
                case [obstacle] if obstacle.why is Why.NO_RIGHT:
                    rig.findings.figures["refused: an observer's"] += 1
                case [obstacle] if "messages a second" in obstacle.detail:
                    rig.findings.figures["refused: too frequent"] += 1
                case other:
                    rig.findings.require(False, f"an observer was answered {other}")


def _revoke(rig: Rig, wire: Wire, name: str) -> None:
    """On a connection that is open, and in control."""
    remove_user(name)
    for number in range(BATCH):
        wire.send(Request(str(number), UZ, wire.token))
    for _ in range(BATCH):
        told = wire.receive(Dismissed, Reply)
        is_dismissed = told == Dismissed(Trouble.UNKNOWN_KEY, PROTOCOL)
        rig.findings.require(is_dismissed, f"a revoked key was answered {told}")
        rig.findings.figures["turned away: revoked while connected"] += is_dismissed


def _knock(rig: Rig, wire: Wire, token: int) -> None:
    wire.send(Hello(PROTOCOL))
    wire.send(Request("knock", UZ, token))
    rig.findings.require(not wire.socket.poll(300), "an unknown or revoked key was let in")
    rig.findings.figures["keys not let in: unknown, revoked"] += 1


def _batches(count: int) -> Iterator[int]:
    return (min(BATCH, count - start) for start in range(0, count, BATCH))
