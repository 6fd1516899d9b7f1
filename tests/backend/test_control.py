"""Users, rights and control, against a real backend."""

import pytest
from tests.journal.sample import NOVAK
from tests.link.client import whys

from jop.backend.rights import RIGHTS, forbids
from jop.backend.router import _check_reach
from jop.backend.users import Roster, remove_user, users_file
from jop.engine.engine import Engine
from jop.errors import InputError
from jop.protocol.actions import DONE, Acknowledge, Confirm, Control, Occupy, Order
from jop.protocol.field import PanelButton
from jop.protocol.inputs import DeskCame
from jop.protocol.messages import Advance, Dismissed, Request, SetClock, Trouble
from jop.protocol.obstacles import Why
from jop.protocol.record import NoticeKind, Query
from jop.protocol.states import PENDING, AlarmKind, alarm_id
from jop.protocol.terms import STATION, AlarmStatus, CrossingSignal, Role

PROTECTING = [Order("UZ", "VZPK2"), Order("STUJ", "L")]
OPERATING = [
    *PROTECTING,
    Order("ZUZ", "VZPK2"),
    Confirm(1, 1),
    Acknowledge((1,)),
    PanelButton("VZPK2", "close", True),
]
ANNOTATING = [Order("STIT", "1K", text="x")]
SIMULATING = [Occupy("1K", True), SetClock(2), Advance(1)]
REQUESTS = OPERATING + ANNOTATING + SIMULATING


@pytest.mark.parametrize(
    ("role", "in_control", "simulated", "allowed"),
    [
        (Role.OBSERVER, True, True, []),
        (Role.MAINTAINER, True, True, ANNOTATING),
        (Role.DISPATCHER, True, True, OPERATING + ANNOTATING),
        (Role.DISPATCHER, False, True, PROTECTING + ANNOTATING),
        (Role.INSTRUCTOR, False, True, PROTECTING + ANNOTATING + SIMULATING),
        (Role.INSTRUCTOR, True, False, OPERATING + ANNOTATING),
    ],
)
def test_who_may_do_what(bukovina, role, in_control, simulated, allowed):
    engine = Engine(bukovina, simulated=simulated)
    engine.step(DeskCame(NOVAK, claims=in_control))
    assert [body for body in REQUESTS if not forbids(engine, body, NOVAK, RIGHTS[role])] == allowed


def test_an_observer_is_refused_and_that_is_recorded(room):
    observer = room.start().desk("host", "observer")
    assert observer.control == Control()
    for body in [*REQUESTS, Order("DP", STATION)]:
        assert whys(observer.ask(body)) == [Why.NO_RIGHT]
    assert observer.states["VZPK2"].signal is CrossingSignal.NONE
    assert len(observer.ask(Query(operator="host", text="STUJ")).entries) == 1


def test_hand_over(room):
    first, second = room.start().desk("a"), room.desk("b")
    assert (first.in_control, second.in_control) == (True, False)
    assert whys(second.order("ZUZ", "VZPK2")) == [Why.NO_CONTROL]
    assert whys(second.order("DP", STATION)) == [Why.CONTROL_HELD]
    assert whys(second.order("MP", STATION)) == [Why.NO_CONTROL]
    first.order("UZ", "VZPK2")
    assert first.order("ZUZ", "VZPK2").result == "pending"
    assert whys(second.until(lambda: PENDING in second.states).confirm()) == [Why.NO_CONTROL]
    assert first.order("MP", STATION) == DONE and PENDING not in first.states
    assert second.order("DP", STATION) == DONE and second.in_control
    assert whys(first.order("ZUZ", "VZPK2")) == [Why.NO_CONTROL]


@pytest.mark.parametrize("going", ["close", "freeze"])
def test_take_over_from_a_desk_that_has_gone(room, going):
    first, second = room.start().desk("a"), room.desk("b")
    first.order("UZ", "VZPK2")
    first.order("ZUZ", "VZPK2")
    getattr(first, going)()
    second.until(lambda: not second.control.present)
    assert PENDING not in second.states and second.states["VZPK2"].signal is CrossingSignal.STUJ
    assert second.order("DP", STATION) == DONE
    (entry,) = second.ask(Query(text="taken over")).entries
    assert (entry.notice.kind, entry.notice.operator.name) == (NoticeKind.TAKEN_OVER, "b")
    assert entry.notice.detail.startswith("a (")


def test_alarms_and_acknowledgements_are_shared(room):
    dispatcher, instructor = room.start().desk("a"), room.desk("b", "instructor")
    dispatcher.order("UZ", "VZPK2")
    instructor.ask(Advance(301_000))
    alarm = alarm_id("VZPK2", AlarmKind.LONG_STUJ)
    dispatcher.ask(Acknowledge((instructor.states[alarm].occurrence,)))
    instructor.until(lambda: instructor.states[alarm].status is AlarmStatus.ACKNOWLEDGED)


def test_revocation_reaches_an_open_connection(room):
    watcher = room.start().desk("w", "observer")
    wire = room.wire(room.key("a", "dispatcher"))
    token = wire.greet().token
    remove_user("a")
    wire.send(Request("1", Order("UZ", "VZPK2"), token))
    assert wire.receive(Dismissed).trouble is Trouble.UNKNOWN_KEY
    assert watcher.ask(Query(text="UZ VZPK2")).entries == ()
    remove_user("w")
    watcher.until(lambda: watcher.trouble is Trouble.UNKNOWN_KEY)


def test_a_damaged_list_of_users_admits_none_of_them(room):
    key = room.key("a", "dispatcher").public
    roster = Roster()
    assert roster.user(key).name == "a"
    users_file().write_text("{")
    assert roster.user(key) is None


@pytest.mark.parametrize("host", ["*", "0.0.0.0", "[::]", "eth0"])
def test_reaching_beyond_loopback_needs_users(room, host):
    with pytest.raises(InputError, match="needs explicit users"):
        _check_reach(f"tcp://{host}:*", Roster())
    room.key("a", "observer")
    _check_reach(f"tcp://{host}:*", Roster())
