"""Timetables, exercises and the instructor's requests, over real sockets."""

import msgspec
import pytest
from tests.link.client import whys

from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.protocol import actions
from jop.protocol.actions import DONE, Conduct, Fault, FaultFamily, SetFaultRates, WrittenOrder
from jop.protocol.field import PanelButton, Transmitter
from jop.protocol.messages import Advance, Rewind, SetClock
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING, TrainState
from jop.training.results import past_results

MINUTE = 60_000
LAMP = Fault("VZPK2", "lamp A1", True)
INSTRUCTING = [
    LAMP,
    actions.Occupy("1K", True),
    actions.AddTrain("9", "Dubí"),
    actions.HoldTrain("9", True),
    actions.ReverseTrain("9"),
    actions.RemoveTrain("9"),
    actions.WorkNeighbour("Citice", True),
    Transmitter("VZPK2"),
    SetFaultRates({FaultFamily.LAMP: 5}),
    SetClock(paused=True),
    SetClock(10),
    Advance(1000),
    Rewind(0),
]


def test_the_timetable_is_played_shown_and_taken_up_again_after_a_crash(room):
    desk = room.start(traffic=True).desk()
    desk.ask(Advance(45_000))
    here = [train for train in desk.training.trains if train.offered]
    assert here and all(train.departure is not None for train in here)
    assert len(desk.training.trains) > len(here)
    assert {each.crossing for each in desk.training.pedestrians} == {"VZPK2"}
    running = {state.id for state in desk.states.values() if isinstance(state, TrainState)}
    room.kill()
    again = room.start(traffic=True).desk()
    assert running <= again.states.keys()
    assert {each.number for each in here} <= {each.number for each in again.training.trains}


def test_a_rewind_reaches_the_desks_the_journal_and_a_restart(room):
    desk = room.start().desk()
    desk.order("UZ", "VZPK2")
    desk.order("STIT", "1K", text="before")
    desk.ask(Advance(20 * MINUTE))
    then = dict(desk.states)
    desk.ask(Advance(MINUTE))
    desk.order("STIT", "2K", text="after")
    desk.ask(LAMP)
    assert desk.backstage.faults == (("VZPK2", "lamp A1"),)
    desk.ask(Advance(30 * MINUTE))
    assert desk.ask(Rewind(20 * MINUTE)) == DONE
    assert (desk.states, desk.clock.now, desk.backstage.faults) == (then, 20 * MINUTE, ())
    desk.ask(Advance(2 * MINUTE))
    room.kill()
    with JournalReader(room.data) as journal:
        verify(journal)
        assert journal.states_at(21 * MINUTE + 1) == then
        assert journal.span() == (0, 22 * MINUTE)
    states = room.start().desk().states
    assert (states["1K"].note, states["2K"].note, states["VZPK2"].signal) == ("before", "", "stuj")


def test_no_hand_holds_anything_after_a_rewind(room):
    desk = room.start().desk()
    desk.ask(PanelButton("VZPK2", "open", True))
    desk.order("ZUZ", "VZPK2")
    assert PENDING in desk.states and desk.states["VZPK2"].panel.opened
    desk.ask(Advance(5000))
    desk.ask(Rewind(1000))
    assert PENDING not in desk.states and not desk.states["VZPK2"].panel.opened


def test_an_exam_is_driven_by_an_instructor_s_key_alone(room):
    room.start(args=["--exercise", "first-route", "--exam"])
    trainee, teacher = room.desk(), room.desk("Marie", "instructor")
    for deed in INSTRUCTING:
        assert whys(trainee.ask(deed)) == [Why.NO_RIGHT], deed
        assert Why.NO_RIGHT not in whys(teacher.ask(deed)), deed
    teacher.ask(LAMP)
    assert whys(trainee.ask(WrittenOrder("1"))) == [Why.NO_SUCH_TRAIN]
    assert trainee.ask(PanelButton("VZPK2", "close", True)) == DONE
    assert trainee.ask(Conduct("begin")) == DONE
    assert whys(trainee.ask(Conduct("begin"))) == [Why.NO_CHANGE]
    assert whys(room.desk("Olga", "observer").ask(Conduct("finish"))) == [Why.NO_RIGHT]
    teacher.ask(Advance(20_000))
    trainee.until(lambda: trainee.training.attempt.messages)
    assert teacher.backstage.faults and trainee.backstage is None
    assert b"click signal" not in msgspec.json.encode([trainee.snapshot, trainee.training])


def test_a_station_that_is_not_simulated_refuses_it_all(room):
    elsewhere = room.start().endpoint  # Ours, and no field: the station stays unknown.
    desk = room.start(data=room.data.parent / "real", virtual=False, args=["--field", elsewhere])
    desk = desk.desk()
    for deed in [*INSTRUCTING, WrittenOrder("9"), Conduct("finish")]:
        assert whys(desk.ask(deed)) == [Why.NOT_SIMULATED], deed
    assert desk.training is desk.backstage is None


def test_an_exercise_waits_ends_is_kept_and_can_be_tried_again(room):
    desk = room.start(args=["--exercise", "first-route", "--trainee", "Eva"]).desk()
    assert (desk.training.attempt.begun, desk.training.attempt.hint.element) == (False, "L")
    desk.ask(Advance(15_000))
    assert desk.ask(Conduct("finish")) == DONE
    assert not desk.training.attempt.result.passed
    desk.ask(Rewind(12_000))
    assert desk.training.attempt.result is None
    desk.order("VC", "L", end="1K")
    desk.order("VC", "L1", end="1TK")
    desk.ask(Advance(8 * MINUTE))
    assert desk.training.attempt.result.passed
    assert [path.number for path in desk.training.attempt.paths] == ["4701"]
    assert [each.assessment.passed for each in past_results("eva")] == [False, True]
    room.backend.stop()
    with pytest.raises(InputError, match="an exercise needs a new one"):
        room.start(args=["--exercise", "first-route"])
