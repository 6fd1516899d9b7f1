"""Bad, big and frequent messages, and desks that do not read."""

import msgspec
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.link.client import whys

from jop.backend import limits
from jop.backend.limits import BadMessageError, read_message
from jop.protocol.actions import DONE, Order
from jop.protocol.messages import (
    PROTOCOL,
    Advance,
    Dismissed,
    Goodbye,
    Hello,
    Reply,
    Request,
    Trouble,
)
from jop.protocol.obstacles import Why
from jop.protocol.record import Query
from jop.protocol.terms import CrossingSignal

UZ = Order("UZ", "VZPK2")
BAD = {
    b"": "truncated",
    b"\xff\xfe": "malformed",
    b'{"type": "launch"}': "launch",
    b'{"type": "request", "id": "\xff", "body": {}}': "UTF-8",
    b'{"type": "request", "id": "1", "body": {"type": "advance", "by": -1}}': ">= 0",
    b'{"type": "request", "id": "1", "body": {"type": "set-clock", "speed": 61}}': "<= 60",
    b'{"type": "ping", "x": ' + b"[" * 4000: "nested deeper",
    b" " * (limits.MAX_MESSAGE + 1): "longer than",
}


def test_bad_messages_are_refused_and_the_backend_goes_on(room):
    wire = room.start().wire()
    wire.send(Request("0", UZ))
    assert wire.receive(Dismissed).trouble is Trouble.SILENT
    token = wire.greet().token
    for frame, cause in BAD.items():
        wire.send(frame)
        (obstacle,) = wire.receive(Reply).answer.obstacles
        assert obstacle.why is Why.BAD_MESSAGE and cause.lower() in obstacle.detail.lower()
    wire.socket.send_multipart([b"{}", b"{}"])
    assert "one frame" in wire.receive(Reply).answer.obstacles[0].detail
    wire.send(Request("1", UZ))
    assert whys(wire.receive(Reply).answer) == [Why.TOO_LATE]
    wire.send(Request("2", UZ, token))
    assert wire.receive(Reply) == Reply("2", DONE)


def test_brackets_in_text_are_not_nesting():
    request = Request("1", Order("STIT", "1K", text='\\"' + "[" * 100))
    assert read_message([msgspec.json.encode(request)]) == request


def test_the_version_of_any_hello_can_be_read():
    assert read_message([b'{"type": "hello", "protocol": 7, "desk": {}}']) == Hello(7)


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 80), st.integers(0, 5), st.binary(max_size=5))
def test_a_mutated_message_is_read_or_refused(start, length, insert):
    frame = msgspec.json.encode(Request("1", UZ, 5))
    try:
        message = read_message([frame[:start] + insert + frame[start + length :]])
    except BadMessageError as error:
        assert str(error)
    else:
        assert isinstance(message, Request)


def test_a_flood_is_refused_while_a_script_is_not(room):
    script, wire = room.start().desk(), room.wire(room.key("host", "observer"))
    wire.greet()
    count = 10 * limits.BURST // limits.DEAR
    for number in range(count):
        wire.send(Request(str(number), UZ))
    causes = {str(wire.receive(Reply).answer.obstacles[0]) for _ in range(count)}
    assert any("messages a second" in cause for cause in causes)
    sent = [script.ready().send(Query(number=1)) for _ in range(count)]
    script.until(lambda: len(script.replies) == count)
    assert all(script.replies[request].entries == () for request in sent)


def test_leaving_and_greeting_again_is_no_way_round_the_rate(room):
    wire = room.start().wire(room.key("host", "observer"))
    for _ in range(10 * limits.BURST // limits.DEAR):
        wire.send(Hello(PROTOCOL))
        wire.send(Goodbye())
    assert "messages a second" in str(wire.receive(Reply).answer.obstacles[0])


def test_a_desk_that_does_not_read_holds_up_nobody_and_is_let_go(room):
    deaf, other = room.start().wire(), room.desk("a", "instructor")
    deaf.greet()
    other.until(lambda: other.control.holder)
    for _ in range(3000):
        deaf.send(Request("x", Query(limit=1, states=True)))
    assert other.until(lambda: not other.control.present).ask(Advance(1)) == DONE


def test_many_desks_agree(room):
    desks = [room.start().desk(), *(room.dial() for _ in range(30))]
    desks[0].ask(UZ)
    desks[0].until(lambda: all(desk.states == desks[0].states for desk in desks))
    assert desks[-1].states["VZPK2"].signal is CrossingSignal.STUJ
    assert sum(desk.in_control for desk in desks) == 1
