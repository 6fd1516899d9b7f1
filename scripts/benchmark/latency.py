"""From a command sent to its change received."""

import selectors
import time
from collections.abc import Callable
from contextlib import closing
from itertools import cycle
from pathlib import Path
from statistics import median

from jop.link.connection import Connection
from jop.link.launch import BackendProcess
from jop.protocol.actions import Order
from jop.protocol.messages import Advance, Change, FromBackend, Reply, RequestBody, Snapshot
from jop.protocol.terms import Result

from .echo import bare_echo
from .figures import Reading
from .timing import PATIENCE_SECONDS, STATION, elapsed, p99, rounds

ROUTES = [
    Order("VC", signal, track) for signal in ("L", "S") for track in ("1K", "3K", "2K", "5K", "4K")
]
SETTLE = Advance(30_000)
"""Time for the points to run, or for a cancelled route to be released."""


def round_trip(folder: Path, effort: float) -> Reading:
    ours, bare, routes = [], [], cycle(ROUTES)
    with (
        BackendProcess(STATION, virtual=True, traffic=False) as backend,
        closing(_Desk(backend.endpoint())) as desk,
        bare_echo(folder) as echo,
    ):
        for _ in rounds(1000, effort):
            route = next(routes)
            for order in (route, Order("RC", route.element)):
                ours.append(desk.time_to_change(order))
                bare.append(elapsed(echo))
                desk.time_to_change(SETTLE)
    return medians(ours, bare)


def medians(ours: list[float], bare: list[float]) -> Reading:
    """Compares the medians, since one p99 over another is mostly noise. The note has the p99s."""
    note = f"p99: {1000 * p99(ours):.2f} and {1000 * p99(bare):.2f} ms"
    return Reading(1000 * median(ours), 1000 * median(bare), note)


class _Desk(Connection):
    def __init__(self, endpoint: str) -> None:
        super().__init__(endpoint)
        self._heard: dict[type, FromBackend] = {}
        self._selector = selectors.DefaultSelector()
        for descriptor in self.descriptors():
            self._selector.register(descriptor, selectors.EVENT_READ)
        self._until(lambda: Snapshot in self._heard)

    def time_to_change(self, body: RequestBody) -> float:
        self._heard.clear()
        start = time.perf_counter()
        self.send(body)
        self._until(lambda: Change in self._heard or Reply in self._heard)
        taken = time.perf_counter() - start
        self._until(lambda: Reply in self._heard)
        reply = self._heard[Reply]
        is_done = isinstance(reply, Reply) and reply.answer.result is Result.DONE
        if not is_done or Change not in self._heard:
            raise RuntimeError(f"{body} has changed nothing: {reply}")
        return taken

    def _until(self, condition: Callable[[], bool]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            self._heard |= {type(message): message for message in self.poll()}
            if condition():
                return
            self._selector.select(self.due_in())
        raise TimeoutError(f"The backend does not answer: {self.trouble}")
