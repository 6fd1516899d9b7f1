"""Ways for tests to talk to a real backend: as a desk does, and frame by frame."""

import select
import time

import msgspec
import zmq

from jop.link.connection import Connection
from jop.link.keys import own_credentials
from jop.protocol.actions import Confirm, Order
from jop.protocol.messages import PROTOCOL, FromBackend, Hello, Page, Reply, Snapshot
from jop.protocol.states import PENDING
from jop.protocol.vocabulary import VOCABULARY

PATIENCE = 30


class Client(Connection):
    """A connection that waits. All open ones are polled meanwhile, as desks would be."""

    everyone = []

    def __init__(self, *args, **options):
        super().__init__(*args, **options)
        self.replies = {}
        Client.everyone.append(self)

    def close(self):
        self.freeze()
        super().close()

    def freeze(self):
        if self in Client.everyone:
            Client.everyone.remove(self)

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while True:
            for client in Client.everyone:
                client.replies |= {m.id: m for m in client.poll() if isinstance(m, Reply | Page)}
            if condition():
                return self
            assert time.monotonic() < deadline, f"waited in vain; trouble: {self.trouble}"
            descriptors = [fd for client in Client.everyone for fd in client.descriptors()]
            select.select(descriptors, [], [], min(client.due_in() for client in Client.everyone))

    def ready(self):
        return self.until(lambda: self.live)

    def ask(self, body, request_id=None):
        sent = self.ready().send(body, request_id)
        reply = self.until(lambda: sent in self.replies).replies.pop(sent)
        return reply.answer if isinstance(reply, Reply) else reply

    def order(self, name, element, **more):
        return self.ask(Order(name, element, **more))

    def confirm(self):
        pending = self.states[PENDING]
        return self.ask(Confirm(pending.number, pending.revision))


class Wire:
    """A bare socket, for what a well-behaved desk would never send."""

    def __init__(self, endpoint, credentials=None):
        credentials = credentials or own_credentials()
        self.socket = zmq.Context.instance().socket(zmq.DEALER)
        self.socket.linger = 0
        self.socket.rcvtimeo = PATIENCE * 1000
        self.socket.curve_publickey = credentials.public.encode()
        self.socket.curve_secretkey = credentials.secret.encode()
        self.socket.curve_serverkey = credentials.servers[0].encode()
        self.socket.connect(endpoint)

    def send(self, message):
        self.socket.send(message if isinstance(message, bytes) else msgspec.json.encode(message))

    def receive(self, kind):
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            message = msgspec.json.decode(self.socket.recv(), type=FromBackend)
            if isinstance(message, kind):
                return message
        raise AssertionError(f"no {kind} has come")

    def greet(self):
        self.send(Hello(PROTOCOL, vocabulary=VOCABULARY))
        return self.receive(Snapshot)

    def close(self):
        self.socket.close()


def whys(answer):
    return [obstacle.why for obstacle in answer.obstacles]
