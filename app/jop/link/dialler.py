"""The DEALER socket, with the monitor on which alone a failed handshake shows."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import cycle

import zmq

from jop.errors import InputError
from jop.link.keys import Credentials
from jop.protocol.messages import Trouble

_EVENTS: dict[int, Trouble | None] = {
    zmq.EVENT_HANDSHAKE_SUCCEEDED: None,
    zmq.EVENT_CLOSED: Trouble.NOBODY_THERE,
    zmq.EVENT_DISCONNECTED: Trouble.SILENT,
    zmq.EVENT_HANDSHAKE_FAILED_AUTH: Trouble.UNKNOWN_KEY,
    # A server that cannot open the client's greeting hangs up without a word.
    zmq.EVENT_HANDSHAKE_FAILED_NO_DETAIL: Trouble.WRONG_SERVER,
    zmq.EVENT_HANDSHAKE_FAILED_PROTOCOL: Trouble.WRONG_SERVER,
}
_RECONNECT_MS = 250
_FAREWELL_MS = 200


def full_endpoint(endpoint: str) -> str:
    """`HOST:PORT` is short for `tcp://HOST:PORT`."""
    return endpoint if "://" in endpoint else f"tcp://{endpoint}"


class Dialler:
    def __init__(self, endpoint: str, credentials: Credentials, max_frame: int = -1) -> None:
        self._endpoint = endpoint
        self._servers = cycle(credentials.servers)
        context: zmq.Context[zmq.Socket[bytes]] = zmq.Context.instance()
        self._socket = context.socket(zmq.DEALER)
        self._socket.linger = 0
        self._socket.maxmsgsize = max_frame
        self._socket.immediate = True  # or a command would wait for the link to come back
        self._socket.ipv6 = "[" in endpoint
        self._socket.reconnect_ivl = _RECONNECT_MS
        self._socket.curve_publickey = credentials.public.encode()
        self._socket.curve_secretkey = credentials.secret.encode()
        self._socket.curve_serverkey = next(self._servers).encode()
        address = f"inproc://monitor-{os.urandom(8).hex()}"
        self._monitor = self._socket.get_monitor_socket(sum(_EVENTS), address)
        try:
            self._socket.connect(endpoint)
        except zmq.ZMQError:
            self.close()
            cause = "is not an endpoint; write it as tcp://HOST:PORT"
            raise InputError.at(endpoint, None, cause) from None

    def sockets(self) -> list[zmq.Socket[bytes]]:
        return [self._socket, self._monitor]

    def descriptors(self) -> list[int]:
        return [socket.fileno() for socket in self.sockets()]

    def readable(self) -> bool:
        """Asking also re-arms the edge-triggered descriptors."""
        return any(_readable(socket) for socket in self.sockets())

    def events(self) -> Iterator[Trouble | None]:
        """What has become of the connection; None for a handshake that has succeeded."""
        while _readable(self._monitor):
            head, _ = self._monitor.recv_multipart()
            yield _EVENTS[int.from_bytes(head[:2], sys.byteorder)]

    def frames(self) -> Iterator[bytes]:
        while _readable(self._socket):
            yield self._socket.recv()

    def send(self, frame: bytes) -> bool:
        try:
            self._socket.send(frame, zmq.NOBLOCK)
        except zmq.Again:
            return False
        return True

    def redial(self, *, next_server: bool) -> None:
        """Starts afresh: ZeroMQ gives up after a refusal, and never on a dead line."""
        with suppress(zmq.ZMQError):
            self._socket.disconnect(self._endpoint)
        if next_server:
            self._socket.curve_serverkey = next(self._servers).encode()
        self._socket.connect(self._endpoint)

    def close(self) -> None:
        if not self._socket.closed:
            self._socket.disable_monitor()
            self._monitor.close(0)
            self._socket.close(_FAREWELL_MS)


def _readable(socket: zmq.Socket[bytes]) -> bool:
    return bool(int(socket.get(zmq.EVENTS)) & zmq.POLLIN)
