"""The calling end of a link: a DEALER socket that is dialled again when it gets nowhere.

A desk calls its backend with it, and a backend its field. A failed handshake does not show on
the socket itself, so the socket's monitor is read too.
"""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from ipaddress import ip_address
from itertools import cycle

import zmq

from jop.errors import InputError
from jop.language import msg
from jop.link.keys import Credentials
from jop.protocol.messages import Trouble
from jop.protocol.terms import Millis, millis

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
_REDIAL_AFTER_REFUSAL: Millis = 500
_REDIAL_AFTER_SILENCE: Millis = 5000


def full_endpoint(endpoint: str) -> str:
    """`HOST:PORT` is short for `tcp://HOST:PORT`."""
    return endpoint if "://" in endpoint else f"tcp://{endpoint}"


def monotonic_ms() -> Millis:
    return millis(time.monotonic())


class Dialler:
    """The socket, and the time at which to dial again while the link is down.

    ZeroMQ reconnects by itself after a hang-up. But it gives up after a refusal, and it does not
    notice a line that has gone dead, so the owner calls `redial_if_due` while it has no link.
    """

    def __init__(self, endpoint: str, credentials: Credentials, max_frame: int = -1) -> None:
        self._endpoint = endpoint
        self._servers = cycle(credentials.servers)
        self.postpone_redial()
        # ZeroMQ looks a name up in its one I/O thread, which the context's other links wait for.
        self._has_own_context = _is_named(endpoint)
        context: zmq.Context[zmq.Socket[bytes]] = (
            zmq.Context() if self._has_own_context else zmq.Context.instance()
        )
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
            cause = msg("is not an endpoint; write it as tcp://HOST:PORT")
            raise InputError.at(endpoint, None, cause) from None

    def sockets(self) -> list[zmq.Socket[bytes]]:
        return [self._socket, self._monitor]

    def descriptors(self) -> list[int]:
        return [socket.fileno() for socket in self.sockets()]

    def readable(self) -> bool:
        """Whether a frame or an event waits. Asking re-arms the edge-triggered descriptors."""
        return any(_readable(socket) for socket in self.sockets())

    def events(self, is_up: Callable[[], bool]) -> Iterator[Trouble | None]:
        """What has become of the connection; None for a handshake that has succeeded.

        A hang-up is left out unless the owner's link `is_up`, since the one that follows a
        refusal would hide the refusal's reason.
        """
        while _readable(self._monitor):
            head, _ = self._monitor.recv_multipart()
            trouble = _EVENTS[int.from_bytes(head[:2], sys.byteorder)]
            if trouble is None:
                self.postpone_redial()
            if trouble is not Trouble.SILENT or is_up():
                yield trouble

    def frames(self) -> Iterator[bytes]:
        while _readable(self._socket):
            yield self._socket.recv()

    def send(self, frame: bytes) -> bool:
        try:
            self._socket.send(frame, zmq.NOBLOCK)
        except zmq.Again:
            return False
        return True

    def postpone_redial(self) -> None:
        """Gives the present connection its full time to come up, or to come back."""
        self._next_redial = monotonic_ms() + _REDIAL_AFTER_SILENCE

    def hasten_redial(self) -> Millis:
        """Brings the next redial forward after a refusal, and returns when it is due."""
        self._next_redial = min(self._next_redial, monotonic_ms() + _REDIAL_AFTER_REFUSAL)
        return self._next_redial

    def redial_if_due(self, trouble: str | None) -> bool:
        """Connects afresh if it is time to. After a wrong server, it tries the next trusted key."""
        if monotonic_ms() < self._next_redial:
            return False
        self.postpone_redial()
        with suppress(zmq.ZMQError):
            self._socket.disconnect(self._endpoint)
        if trouble == Trouble.WRONG_SERVER:
            self._socket.curve_serverkey = next(self._servers).encode()
        self._socket.connect(self._endpoint)
        return True

    def close(self) -> None:
        if not self._socket.closed:
            self._socket.disable_monitor()
            self._monitor.close(0)
            self._socket.close(_FAREWELL_MS)
            if self._has_own_context:  # Ending it waits for a lookup that is under way.
                threading.Thread(target=self._socket.context.term, daemon=True).start()


def _is_named(endpoint: str) -> bool:
    """Whether the endpoint has a host's name, and not its address."""
    try:
        ip_address(endpoint.partition("://")[2].rpartition(":")[0].strip("[]"))
    except ValueError:
        return True
    return False


def _readable(socket: zmq.Socket[bytes]) -> bool:
    return bool(int(socket.get(zmq.EVENTS)) & zmq.POLLIN)
