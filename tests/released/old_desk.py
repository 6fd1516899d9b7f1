"""Works a backend with the client of commit 870aa12, which must be first on the path.

Usage: python old_desk.py SCENE ENDPOINT STATION_FILE. `test_old_client.py` runs it.
"""

import sys
import time

import msgspec

import jop
from jop.client import Client
from jop.link.connection import Connection
from jop.protocol.actions import Fault, Order
from jop.protocol.events import Acted, Documented
from jop.protocol.messages import (
    Advance,
    Conduct,
    FromBackend,
    Page,
    Reply,
    Rewind,
    SetClock,
    SetFaultRates,
)
from jop.protocol.record import Query, apply_step
from jop.protocol.states import SignalState

UNREADABLE = []
"""A connection only drops its link at a message that it cannot read, and then makes a new one."""


def decode(connection, frame):
    try:
        return msgspec.json.decode(frame, type=FromBackend)
    except msgspec.DecodeError as error:
        UNREADABLE.append(f"{error}: {bytes(frame)[:300]}")
        raise


def poll_until(link, found):
    """Gives the first thing that `found` makes of a poll's messages."""
    deadline = time.monotonic() + 30
    while not (result := found(link.poll())):
        assert time.monotonic() < deadline, link.trouble
        time.sleep(0.002)
    return result


def connect(endpoint):
    link = Connection(endpoint)
    poll_until(link, lambda _: link.live)
    return link


def ask(link, body):
    poll_until(link, lambda _: link.live)
    sent = link.send(body)
    answers = poll_until(
        link, lambda got: [m for m in got if isinstance(m, Reply | Page) and m.id == sent]
    )
    return answers[0]


def do(link, *bodies):
    for body in bodies:
        answer = ask(link, body).answer
        assert answer.result == "done", (body, answer)


def read_journal(link, **filters):
    entries, cursor = [], None
    while True:
        page = ask(link, Query(cursor=cursor, limit=7, **filters))
        entries += page.entries
        if (cursor := page.cursor) is None:
            return entries


def read_whole_journal(link):
    """Checks that the entries add up to the live picture."""
    entries, states = read_journal(link, states=True), {}
    for entry in entries:
        apply_step(states, entry.step)
    assert states == link.states
    return entries


def events(entries, kind):
    return [event for entry in entries for event in entry.step.events if isinstance(event, kind)]


def dispatching(endpoint, station):
    with Client(endpoint, station=station) as client:
        assert client.in_control
        client.do("occupy 2K")
        assert client.do(Order("VC", "Lc2", end="2aK")).result == "done"
        assert client.state("Lc2", SignalState).aspect == "stop"
        assert client.advance_until(lambda: client.read("Lc2", "aspect") == "proceed") > 5
        refusal = client.do("VC Lc2 2aK")
        assert (refusal.result, refusal.obstacles[0].why) == ("refused", "section-locked")

        assert client.do("VOP> VZPK2 4").result == "pending"
        assert client.abort().result == "done"
        assert client.do("VOP> VZPK2 4").result == "pending"
        assert client.pending.number == 2
        assert client.confirm().result == "done"
        assert client.states["VZPK2"].excluded == ("4",)

        assert client.do(Fault("VZPK2", "lamp A1", True)).result == "done"
        assert client.read("desk", "sound") == "on"
        assert client.acknowledge().result == "done"
        client.run("""
            expect VZPK2 degraded acknowledged
            fail VZPK2 lamp A2
            expect Lc2 aspect stop
            panel VZPK2 open
            panel VZPK2 let-go
            expect VZPK2 panel-count 1
            train 4701 from Adamov
            VC L 1K
            wait 6m
            expect 1K train 4701
            expect VZPK2 long-stuj unacknowledged
            fail interlocking
            repair interlocking
        """)

        with Client(endpoint, station=station) as relief:
            assert relief.do("ZUZ VZPK2").obstacles[0].why == "no-control"
            assert client.do("MP").result == "done"
            assert relief.do("DP").result == "done"
            assert relief.do("UZ VZPK2").result == "done"
            client.wait_until(lambda: "uz" in {c.kind for c in client.states["VZPK2"].causes})
            assert (client.in_control, relief.in_control) == (False, True)
            assert relief.do("ZUZ VZPK2").result == "pending"
        client.wait_until(lambda: client.pending is None)

    link = connect(endpoint)
    stages = events(read_journal(link, documented=True), Documented)
    outcomes = [(each.number, each.outcome) for each in stages if each.outcome != "asked"]
    assert outcomes == [(1, "aborted"), (2, "confirmed"), (3, "aborted")]
    notices = {entry.notice.kind for entry in read_whole_journal(link) if entry.notice}
    assert {"started", "control-taken", "control-given-up"} <= notices
    link.close()


def newer_words(endpoint, station):
    """Works through an obstacle, a timer and an alarm that this client has no words for."""
    with Client(endpoint, station=station) as client:
        conditions = (caution, unlocked, lapses) = client.do("PN L").obstacles
        assert (caution.why, unlocked.why, unlocked.effect) == ("without-route", "note", "confirm")
        assert unlocked.detail == "Points 1 are not locked"
        assert lapses.why == "note" and client.pending.conditions == conditions
        assert client.confirm().result == "done"
        client.run("STUJ L\nVC L 1K\noccupy LK 1K")
        assert client.states["@alarm/L/intrusion"].kind == "passed-at-stop"
        assert client.acknowledge().result == "done"
        client.run("move LK V1 1K\nPC Se5 1K")
        signal = client.state("Se5", SignalState)
        assert (signal.waiting[0].why, signal.timers[0].kind) == ("occupied", "signal-delay")
        link = connect(endpoint)
    read_journal(link, states=True)
    asked = events(read_journal(link, documented=True), Documented)[0]
    assert asked.conditions == conditions
    link.close()


def instructing(endpoint, station):
    link = connect(endpoint)
    crossing = next(name for name, state in link.states.items() if hasattr(state, "causes"))
    do(link, Advance(10_000), Order("STIT", crossing, text="kept"), Advance(20_000))
    do(link, Order("STIT", crossing, text="undone"), Advance(20_000), Rewind(15_000))
    assert (link.clock.now, link.states[crossing].note) == (15_000, "kept")
    do(link, SetFaultRates({"lamp": 60}), SetClock(speed=10, paused=True), Advance(1_800_000))
    poll_until(link, lambda _: link.backstage.rates.get("lamp") == 60)
    entries = read_whole_journal(link)
    assert "rewound" in {entry.notice.kind for entry in entries if entry.notice}
    assert any(isinstance(acted.action, Fault) for acted in events(entries, Acted))
    newest = ask(link, Query(text="undone", newest_first=True)).entries
    assert events(newest, Acted)[0].action.text == "undone"
    link.close()


def examining(endpoint, station):
    link = connect(endpoint)
    assert (link.training.attempt.card.name, link.training.attempt.begun) == ("nup", False)
    do(link, Conduct("begin"), Advance(70_000))
    poll_until(link, lambda _: len(link.training.attempt.messages) == 2)
    do(link, Conduct("finish"))
    result = poll_until(link, lambda _: link.training.attempt.result)
    assert not result.passed
    assert "goal-missed" in {finding.reason for finding in result.findings}
    read_whole_journal(link)
    link.close()


def looking(endpoint, station):
    with Client(endpoint) as client:
        assert client.read("LK", "train") == "5401"
        client.advance(60)


def reading_back(endpoint, station):
    link = connect(endpoint)
    notices = [entry.notice.kind for entry in read_whole_journal(link) if entry.notice]
    assert notices.count("started") == 3
    link.close()


if __name__ == "__main__":
    assert ".zip" in jop.__file__
    Connection._decode = decode
    scene, *arguments = sys.argv[1:]
    try:
        globals()[scene](*arguments)
    finally:
        assert UNREADABLE == []
