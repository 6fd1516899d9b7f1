"""The ROUTER socket, and the authenticator that lets only known keys reach it."""

import sys
import time
from collections.abc import Iterator
from errno import EACCES
from ipaddress import ip_address
from socket import create_connection
from typing import NamedTuple

import zmq
from zmq.utils import z85

from jop.backend.limits import MAX_FRAME
from jop.backend.log import warn_seldom
from jop.backend.users import Roster
from jop.errors import InputError
from jop.language import msg
from jop.link.dialler import full_endpoint
from jop.link.keys import server_key

ANY_LOOPBACK_PORT = "tcp://127.0.0.1:*"

_AUTHENTICATOR = "inproc://zeromq.zap.01"
_QUEUED_IN = 100
_QUEUED_OUT = 1000
_FAREWELL_MS = 200
_REBIND_SECONDS = 125
"""Windows keeps the port of a closed connection for up to two minutes."""


class Incoming(NamedTuple):
    """A message as it has come, with its sender."""

    peer: bytes
    """The routing id. The client chooses it, so it proves nothing."""
    key: str
    frames: list[bytes]


class Router:
    """The socket that desks, or a backend, connect to.

    It authenticates in the caller's loop; `zmq.auth` would bring a thread and import asyncio.
    """

    def __init__(
        self, endpoint: str, roster: Roster, max_frame: int = MAX_FRAME, *, waits: bool = False
    ) -> None:
        """If it `waits`, Windows is given time to let go of the port of a run that has ended."""
        # ZeroMQ binds to addresses and interfaces, but not to host names.
        endpoint = full_endpoint(endpoint).replace("//localhost:", "//127.0.0.1:")
        _check_reach(endpoint, roster)
        self._roster = roster
        secret = server_key().secret.encode()
        self._context: zmq.Context[zmq.Socket[bytes]] = zmq.Context()
        self.authenticator = self._context.socket(zmq.REP)
        self.authenticator.bind(_AUTHENTICATOR)
        self.socket = router = self._context.socket(zmq.ROUTER)
        router.curve_server, router.curve_secretkey = True, secret
        router.zap_domain = b"jop"
        router.router_mandatory = True
        router.maxmsgsize = max_frame
        router.rcvhwm, router.sndhwm = _QUEUED_IN, _QUEUED_OUT
        router.ipv6 = "[" in endpoint
        try:
            _bind(router, endpoint, _REBIND_SECONDS if waits and sys.platform == "win32" else 0)
        except zmq.ZMQError as error:
            self.close()
            raise InputError.at(
                endpoint,
                None,
                msg("cannot be bound: {reason}", reason=zmq.strerror(error.errno or 0)),
            ) from None
        self.endpoint = router.getsockopt_string(zmq.LAST_ENDPOINT)

    def authenticate(self) -> None:
        """Answers one handshake (ZeroMQ RFC 27). The key becomes each message's User-Id."""
        version, request, _, address, _, _, *proof = self.authenticator.recv_multipart()
        key = z85.encode(proof[0]) if proof else b""
        user = self._roster.user(key.decode())
        known = user and (user is not self._roster.own or _is_loopback(address.decode()))
        if not known:
            whose = "this machine's own key" if user else f"the unknown key {key.decode()}"
            warn_seldom(f"Refused {whose} from {address.decode()}")
        self.authenticator.send_multipart(
            [version, request, b"200" if known else b"400", b"", key, b""]
        )

    def receive(self, most: int) -> Iterator[Incoming]:
        """Up to `most` of the messages that have come, taken from the peers in turn."""
        for _ in range(most):
            try:
                peer, *frames = self.socket.recv_multipart(zmq.NOBLOCK, copy=False)
            except zmq.Again:
                return
            key = str(frames[0].get("User-Id"))
            yield Incoming(peer.bytes, key, [frame.bytes for frame in frames[:2]])

    def send(self, peer: bytes, frame: bytes) -> bool:
        """Sends without waiting. False if the peer has gone, or has let its queue fill up."""
        try:
            self.socket.send_multipart([peer, frame], zmq.NOBLOCK)
        except zmq.ZMQError as error:
            if error.errno in (zmq.EAGAIN, zmq.EHOSTUNREACH):
                return False
            raise
        return True

    def close(self) -> None:
        self._context.destroy(_FAREWELL_MS)


def _bind(socket: zmq.Socket[bytes], endpoint: str, patience: float) -> None:
    deadline = time.monotonic() + patience
    while True:
        try:
            socket.bind(endpoint)
            return
        except zmq.ZMQError as error:
            is_kept = error.errno in (zmq.EADDRINUSE, EACCES) and time.monotonic() < deadline
            if not is_kept or _is_listened_on(endpoint):
                raise
        warn_seldom(f"{endpoint} is not free; trying again for {patience} s")
        time.sleep(0.25)


def _is_listened_on(endpoint: str) -> bool:
    """Whether a program of this machine has the port, so that waiting is of no use."""
    host, _, port = endpoint.partition("://")[2].rpartition(":")
    host = "127.0.0.1" if host in ("*", "0.0.0.0") else host.strip("[]")
    try:
        create_connection((host, int(port)), 1).close()
    except (OSError, ValueError):
        return False
    return True


def _check_reach(endpoint: str, roster: Roster) -> None:
    scheme, _, address = endpoint.partition("://")
    host, _, port = address.rpartition(":")
    if scheme != "tcp" or not (port == "*" or (port.isdecimal() and int(port) < 2**16)):
        raise InputError.at(
            endpoint, None, msg("is not an endpoint; write it as tcp://ADDRESS:PORT")
        )
    if not _is_loopback(host) and not roster.added:
        cause = msg("reaches beyond this machine, which needs explicit users; see jop user add")
        raise InputError.at(endpoint, None, cause)


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host.strip("[]").removeprefix("::ffff:")).is_loopback
    except ValueError:
        return False
