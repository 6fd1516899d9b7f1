"""Desks behind proxies that cut, stall and delay, while the station changes all the time.

A desk with a sound link numbers the changes. Times are taken so that a slow machine can make
the figures smaller, but never larger.
"""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import zip_longest
from typing import TypeAlias

from jop.protocol.actions import Order
from jop.protocol.terms import Result

from .proxy import Proxy
from .rig import PATIENCE_SECONDS, Desk, Rig

LIMIT_SECONDS = 2
TICK_SECONDS = 0.01
TICKS_A_COMMAND = 10
COUNTER, SCRATCH = "1K", "2K"

Ticks: TypeAlias = Iterator[None]


def prove(rig: Rig, rounds: int) -> None:
    endpoint, findings = rig.launch(virtual=False).endpoint(), rig.findings
    watch = _Watch(rig, rig.dial(endpoint))
    lanes = [_Lane(rig, endpoint) for _ in HARMS]
    for _ in range(rounds):
        harms = (lane.suffer(harm) for lane, harm in zip(lanes, HARMS, strict=True))
        for tick, _ in enumerate(zip_longest(*harms)):
            watch.tick(lanes, commands=tick % TICKS_A_COMMAND == 0)
        for _ in _until(lambda: watch.agrees_with(lanes)):
            watch.tick(lanes, commands=False)
        findings.figures["harms, each followed by agreement"] += len(lanes)
    watch.time_commands()
    for figure in ("stalest live picture, s", "latest command carried out, s"):
        findings.require(findings.figures[figure] <= LIMIT_SECONDS, f"over the limit: {figure}")


class _Lane:
    def __init__(self, rig: Rig, endpoint: str) -> None:
        self.random = rig.random
        self.proxy = rig.enter_context(closing(Proxy(endpoint)))
        self.desk = rig.dial(self.proxy.endpoint)

    def suffer(self, harm: Callable[["_Lane"], Ticks]) -> Ticks:
        yield from _until(lambda: self.desk.live)
        yield from _hold(self.random.uniform(0, 0.5))
        yield from harm(self)
        self.proxy.heal()
        yield from _until(lambda: self.desk.live)

    def spell(self) -> Ticks:
        return _hold(self.random.uniform(2.5, 3.5))


def _cut(lane: _Lane) -> Ticks:
    lane.proxy.cut = True
    return lane.spell()


def _stall(*, up: bool, down: bool) -> Callable[[_Lane], Ticks]:
    def harm(lane: _Lane) -> Ticks:
        lane.proxy.up.stalled, lane.proxy.down.stalled = up, down
        return lane.spell()

    return harm


def _delay(lane: _Lane) -> Ticks:
    lane.proxy.up.delay, lane.proxy.down.delay = (lane.random.uniform(0, 1.5) for _ in range(2))
    return lane.spell()


def _creep(lane: _Lane) -> Ticks:
    """Heartbeats keep coming, each older than the last."""
    start = time.monotonic()
    for _ in _hold(4):
        lane.proxy.down.delay = 0.6 * (time.monotonic() - start)
        yield


def _return_late_and_stall(lane: _Lane) -> Ticks:
    """The picture comes back nearly too old to be accepted, and nothing follows it."""
    proxy = lane.proxy
    proxy.up.stalled = True
    yield from _until(lambda: not lane.desk.live)
    proxy.up.stalled, proxy.down.delay = False, 1.2
    for _ in _hold(3):
        if lane.desk.live:
            break
        yield
    proxy.down.stalled = True
    yield from _hold(2)


HARMS = (
    _cut,
    _stall(up=True, down=True),
    _stall(up=True, down=False),
    _stall(up=False, down=True),
    _delay,
    _creep,
    _return_late_and_stall,
)


class _Watch:
    def __init__(self, rig: Rig, desk: Desk) -> None:
        self._rig = rig
        self._findings = rig.findings
        self._desk = desk
        self._count = 0
        self._seen: list[float] = [time.monotonic()]
        """When each numbered change was known here to have happened."""
        self._sent: list[float] = []
        self._offset = -math.inf
        """From this machine's monotonic clock to the station's."""

    def tick(self, lanes: list[_Lane], *, commands: bool) -> None:
        time.sleep(TICK_SECONDS)
        for lane in lanes:
            lane.proxy.turn()
        before = time.monotonic()
        self._rig.listen()
        self._follow_station(commands)
        for desk in (lane.desk for lane in lanes if lane.desk.live):
            if (missed := int(desk.note_on(COUNTER) or 0) + 1) < len(self._seen):
                self._findings.note_most("stalest live picture, s", before - self._seen[missed])
            if commands and desk.send(Order("STIT", SCRATCH, text=str(len(self._sent)))):
                self._sent.append(time.monotonic())

    def agrees_with(self, lanes: list[_Lane]) -> bool:
        desks = self._desk, *(lane.desk for lane in lanes)
        return all(desk.live and desk.states == self._desk.states for desk in desks)

    def time_commands(self) -> None:
        figures = self._findings.figures
        figures["commands sent through the proxies"] = len(self._sent)
        for at, acted in self._rig.acts():
            if isinstance(order := acted.action, Order) and order.element == SCRATCH:
                if acted.answer.result is Result.REFUSED:
                    figures["refused as late"] += 1
                    continue
                figures["carried out"] += 1
                age = at / 1000 - self._offset - self._sent[int(order.text)]
                self._findings.note_most("latest command carried out, s", age)

    def _follow_station(self, change: bool) -> None:
        desk, now = self._desk, time.monotonic()
        if desk.snapshot:
            self._offset = max(self._offset, desk.clock.now / 1000 - now)
        self._seen += [now] * (int(desk.note_on(COUNTER) or 0) + 1 - len(self._seen))
        if change:
            self._count += 1
            desk.send(Order("STIT", COUNTER, text=str(self._count)))


def _hold(seconds: float) -> Ticks:
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        yield


def _until(condition: Callable[[], object]) -> Ticks:
    for _ in _hold(PATIENCE_SECONDS):
        if condition():
            return
        yield
    raise TimeoutError(f"A desk was not right again within {PATIENCE_SECONDS} s")
