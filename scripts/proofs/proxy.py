"""A loopback proxy that can cut, stall and delay. It moves only when `turn` is called."""

import socket
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, field

_LOOPBACK = "127.0.0.1"


@dataclass
class Way:
    """How one direction behaves."""

    delay: float = 0
    stalled: bool = False


@dataclass
class _Pipe:
    source: socket.socket
    sink: socket.socket
    way: Way
    held: deque[tuple[float, bytes]] = field(default_factory=deque)

    def turn(self) -> None:
        """A hang-up is held back like data. Raises OSError once it has passed."""
        now = time.monotonic()
        with suppress(BlockingIOError):
            if not self.held or self.held[-1][1]:
                self.held.append((now, self.source.recv(2**20)))
        while self.held and not self.way.stalled and now - self.held[0][0] >= self.way.delay:
            came, data = self.held[0]
            if not data:
                raise ConnectionResetError
            try:
                rest = data[self.sink.send(data) :]
            except BlockingIOError:
                return
            self.held.popleft()
            if rest:
                self.held.appendleft((came, rest))


class Proxy:
    def __init__(self, endpoint: str) -> None:
        self._backend = (_LOOPBACK, int(endpoint.rpartition(":")[2]))
        self._listener = socket.create_server((_LOOPBACK, 0))
        self._listener.setblocking(False)
        self._links: list[tuple[_Pipe, _Pipe]] = []
        self.endpoint = f"tcp://{_LOOPBACK}:{self._listener.getsockname()[1]}"
        self.up, self.down = Way(), Way()
        self.cut = False

    def heal(self) -> None:
        self.cut = False
        for way in (self.up, self.down):
            way.delay, way.stalled = 0, False

    def turn(self) -> None:
        with suppress(BlockingIOError):
            self._join(self._listener.accept()[0], socket.create_connection(self._backend))
        for link in list(self._links):
            with suppress(OSError):
                if not self.cut:
                    for pipe in link:
                        pipe.turn()
                    continue
            self._drop(link)

    def close(self) -> None:
        self._listener.close()
        for link in list(self._links):
            self._drop(link)

    def _join(self, desk: socket.socket, backend: socket.socket) -> None:
        for end in (desk, backend):
            end.setblocking(False)
            end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._links.append((_Pipe(desk, backend, self.up), _Pipe(backend, desk, self.down)))

    def _drop(self, link: tuple[_Pipe, _Pipe]) -> None:
        self._links.remove(link)
        for pipe in link:
            pipe.source.close()
