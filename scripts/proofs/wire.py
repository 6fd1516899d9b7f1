"""A bare socket to the rig's backend, for what a well-behaved desk would never do."""

from contextlib import suppress
from typing import TypeVar

import msgspec
import zmq

from jop.link.keys import Credentials
from jop.protocol.messages import PROTOCOL, FromBackend, Heartbeat, Hello, Snapshot, ToBackend

from .rig import PATIENCE_SECONDS

M = TypeVar("M")

_DECODER: msgspec.json.Decoder[FromBackend] = msgspec.json.Decoder(FromBackend)


class Wire:
    def __init__(self, endpoint: str, credentials: Credentials, *, deaf: bool = False) -> None:
        """A deaf one has next to no buffers, so what it leaves unread is the backend's burden."""
        context: zmq.Context[zmq.Socket[bytes]] = zmq.Context.instance()
        self.socket = socket = context.socket(zmq.DEALER)
        socket.linger, socket.rcvtimeo = 0, PATIENCE_SECONDS * 1000
        if deaf:
            socket.rcvhwm, socket.rcvbuf = 1, 4096
        socket.curve_publickey = credentials.public.encode()
        socket.curve_secretkey = credentials.secret.encode()
        socket.curve_serverkey = credentials.servers[0].encode()
        socket.connect(endpoint)
        self.token = 0

    def send(self, message: ToBackend) -> None:
        self.send_frames([msgspec.json.encode(message)])

    def send_frames(self, frames: list[bytes]) -> None:
        with suppress(zmq.Again):
            self.socket.send_multipart(frames, zmq.NOBLOCK)

    def receive(self, *kinds: type[M]) -> M:
        while True:
            message = _DECODER.decode(self.socket.recv())
            if isinstance(message, Snapshot | Heartbeat):
                self.token = message.token
            if isinstance(message, kinds):
                return message

    def greet(self) -> None:
        self.send(Hello(PROTOCOL))
        self.receive(Snapshot)

    def close(self) -> None:
        self.socket.close()
