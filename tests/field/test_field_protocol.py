"""Each end of the field protocol against a peer that breaks its rules."""

import json
import re
import time
from contextlib import closing
from pathlib import Path

import msgspec
import pytest
from click.testing import CliRunner
from tests.link.client import PATIENCE, Wire

from jop.backend import field_session
from jop.backend.field_link import FieldLink
from jop.backend.router import ANY_LOOPBACK_PORT, Router
from jop.backend.users import Roster
from jop.cli.main import jop_command
from jop.link.keys import own_credentials
from jop.protocol.field import Detected, FieldStatus, PanelButton, Show
from jop.protocol.field_messages import (
    Attach,
    Detached,
    FromField,
    Indications,
    Outputs,
    Parting,
    ToField,
)
from jop.protocol.messages import FromBackend, ToBackend
from jop.protocol.terms import Aspect, CrossingSignal, Occupancy

DOCS = Path(__file__).parents[2] / "docs"
FREE = Detected("1K", Occupancy.FREE)
CLEAR = (Show("L", Aspect.PROCEED),)


def hear(wire, kind):
    while not isinstance(message := msgspec.json.decode(wire.socket.recv(), type=FromField), kind):
        pass
    return message


def test_the_field_obeys_nobody_who_breaks_the_rules(room, field):
    yard = field("--no-traffic")
    with closing(Wire(yard.endpoint, room.key("novak", "dispatcher"))) as wire:
        wire.send(Attach(1, "Bukovina", 1, 0))
        assert hear(wire, Detached).why is Parting.NO_RIGHT
    breaches = [
        (Parting.PROTOCOL_VERSION, lambda number, echo: b'{"type": "attach", "protocol": 2}'),
        (Parting.WRONG_STATION, lambda number, echo: Attach(1, "Lipová", 0, 0)),
        (Parting.BAD_MESSAGE, lambda number, echo: b"[" * 100_000),
        (Parting.BAD_MESSAGE, lambda number, echo: Outputs(number, 1, 0, echo + 10**9, CLEAR)),
        (Parting.GAP, lambda number, echo: Outputs(number, 2, 0, echo, CLEAR)),
        (Parting.SILENT, lambda number, echo: Outputs(number, 1, 0, echo - 2000, CLEAR)),
        (Parting.WRONG_STATION, lambda n, echo: Outputs(n, 1, 0, echo, (Show("X", Aspect.STOP),))),
    ]
    with closing(Wire(yard.endpoint)) as wire, closing(Wire(yard.endpoint)) as rival:
        for number, (why, breach) in enumerate(breaches, 1):
            wire.send(Attach(1, "Bukovina", number, 7))
            report = hear(wire, Indications)
            assert (report.session, report.sequence, report.echo) == (number, 1, 7)
            assert FREE in report.indications
            wire.send(breach(number, report.sent))
            assert hear(wire, Detached).why is why
            assert yard.given["L"].aspect is Aspect.STOP
        wire.send(Attach(1, "Bukovina", 99, 0))
        hear(wire, Indications)
        rival.send(Attach(1, "Bukovina", 100, 0))
        assert hear(rival, Detached).why is Parting.TAKEN


def test_a_lost_field_lets_go_of_its_emergency_opening(room):
    with closing(Router(ANY_LOOPBACK_PORT, Roster())) as router:
        desk = room.start(virtual=False, args=["--field", router.endpoint]).desk()

        def is_opened():
            if router.authenticator.poll(0):
                router.authenticate()
            for incoming in router.receive(10):
                attach = msgspec.json.decode(incoming.frames[0], type=ToField)
                if isinstance(attach, Attach):
                    held = (PanelButton("VZPK2", "open", pressed=True),)
                    report = Indications(attach.session, 1, 0, attach.sent, held)
                    router.send(incoming.peer, msgspec.json.encode(report))
            return desk.states["VZPK2"].panel.opened

        desk.until(is_opened)
    desk.until(lambda: not desk.states["VZPK2"].panel.opened)
    assert desk.states["VZPK2"].signal is CrossingSignal.STUJ


class Equipment:
    """A field's bare socket, with the backend's link dialling it."""

    def __init__(self, router, link):
        self.router, self.link, self.heard = router, link, []

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not (found := condition()):
            assert time.monotonic() < deadline
            if self.router.authenticator.poll(5):
                self.router.authenticate()
            self.heard += self.link.indications()
        return found

    def attach(self):
        self.heard.clear()
        incoming = self.until(lambda: next(self.router.receive(1), None))
        self.peer, attach = incoming.peer, msgspec.json.decode(incoming.frames[0], type=Attach)
        self.send(Indications(attach.session, 1, 0, attach.sent, (FREE,)))
        self.until(lambda: self.heard)
        assert self.heard == [FREE, FieldStatus(True)]
        self.heard.clear()
        return attach

    def send(self, message):
        frame = message if isinstance(message, bytes) else msgspec.json.encode(message)
        self.router.send(self.peer, frame)


def test_the_backend_believes_no_field_that_breaks_the_rules(monkeypatch, caplog):
    monkeypatch.setattr("jop.backend.field_link._RETRY", 0)
    breaches = [
        ("gap", lambda a: Indications(a.session, 3, 0, a.sent, (FREE,))),
        (
            "silent",
            lambda a: Indications(a.session, 2, 0, a.sent - field_session.PATIENCE, (FREE,)),
        ),
        ("too-fast", lambda a: Indications(a.session, 2, 0, a.sent, (FREE,) * 2001)),
        ("field-status", lambda a: Indications(a.session, 2, 0, a.sent, (FieldStatus(True),))),
        ("nested", lambda a: b"[" * 100_000),
        ("bad-message", lambda a: b"\xff"),
        ("protocol-version", lambda a: Detached(Parting.PROTOCOL_VERSION, 2)),
    ]
    with (
        closing(Router(ANY_LOOPBACK_PORT, Roster())) as router,
        closing(FieldLink(router.endpoint, own_credentials(), "Bukovina")) as link,
    ):
        equipment = Equipment(router, link)
        for cause, breach in breaches:
            attach = equipment.attach()
            equipment.send(Indications(attach.session + 1, 2, 0, attach.sent, (FREE,)))
            equipment.send(breach(attach))
            equipment.until(lambda: equipment.heard)
            assert equipment.heard == [FieldStatus(False)] and cause in caplog.messages[-1]


@pytest.mark.parametrize("name", ["desk", "field"])
def test_the_published_schemas_are_current(name):
    published = DOCS / "schema" / f"{name}.json"
    printed = CliRunner().invoke(jop_command, ["schema", name]).stdout
    assert json.loads(published.read_text("utf-8")) == json.loads(printed)


@pytest.mark.parametrize(
    ("name", "kinds"),
    [("desk", {">": ToBackend, "<": FromBackend}), ("field", {">": ToField, "<": FromField})],
)
def test_the_manuals_messages_are_as_they_would_be_sent(name, kinds):
    blocks = re.findall(
        f"```{name}\n(.*?)```", (DOCS / "protocol.md").read_text("utf-8"), re.DOTALL
    )
    assert blocks
    for line in "".join(blocks).splitlines():
        message = msgspec.json.decode(line[1:], type=kinds[line[0]])
        assert json.loads(msgspec.json.encode(message)) == json.loads(line[1:])
