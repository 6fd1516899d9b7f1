"""Second tries, the model answer and the standing, over real sockets."""

from tests.link.client import whys

from jop.protocol.actions import DONE, Conduct, Order
from jop.protocol.events import Acted
from jop.protocol.messages import Advance, Retry, Rewind
from jop.protocol.obstacles import Why
from jop.protocol.record import Query
from jop.protocol.terms import MINUTE, Lock
from jop.protocol.training import Standing
from jop.training.results import past_results

EXAM = ["--exercise", "first-route", "--exam", "--trainee", "Eva"]


def model_routes(desk):
    entries, cursor = [], 0
    while cursor is not None:
        page = desk.ask(Query(cursor=cursor, limit=50, model=True))
        entries, cursor = [*entries, *page.entries], page.cursor
    done = (e.action for each in entries for e in each.step.events if isinstance(e, Acted))
    return [(each.element, each.end) for each in done if isinstance(each, Order)]


def test_after_an_exam_a_dispatcher_sees_the_model_and_practises_without_changing_it(room):
    room.start(args=EXAM)
    trainee, teacher = room.desk(), room.desk("Marie", "instructor")
    teacher.ask(Advance(25_000))
    trainee.order("VC", "L", end="2K")
    assert whys(trainee.ask(Query(model=True))) == [Why.NO_RIGHT]
    assert whys(trainee.ask(Retry(0))) == [Why.NO_CHANGE]
    teacher.ask(Advance(MINUTE))
    trainee.ask(Conduct("finish"))
    failed = trainee.training.attempt.result
    assert model_routes(trainee) == [("L", "1K"), ("L1", "1TK")]
    assert whys(room.desk("Olga", "observer").ask(Retry(0))) == [Why.NO_RIGHT]
    assert whys(trainee.ask(Retry(99))) == [Why.NO_CHANGE]

    assert trainee.ask(Retry(0)) == DONE
    attempt = trainee.training.attempt
    assert (trainee.clock.now, trainee.states["2K"].lock) == (15_000, Lock.NONE)
    assert (attempt.begun, attempt.exam, attempt.exam_result) == (False, False, failed)
    assert attempt.hint.element == "L" and whys(trainee.ask(Rewind(0))) == [Why.NO_RIGHT]
    trainee.order("VC", "L", end="1K")
    trainee.order("VC", "L1", end="1TK")
    teacher.ask(Advance(8 * MINUTE))
    kept = [(r.assessment.passed, r.guided, r.assessment.second_try) for r in past_results()]
    assert kept == [(False, False, False), (True, True, True)]


def test_an_exam_that_is_opened_again_stays_one_until_its_model_answer_is_out(room):
    teacher = room.start(args=EXAM).desk("Marie", "instructor")
    for is_exam in (True, False):
        teacher.ask(Advance(20_000))
        teacher.ask(Conduct("finish"))
        if not is_exam:
            teacher.ask(Query(model=True))
        teacher.ask(Rewind(5000))
        assert teacher.training.attempt.exam == is_exam


def test_the_command_that_began_the_exercise_can_be_undone(room):
    desk = room.start(args=["--exercise", "first-route"], virtual=False).desk()
    desk.order("VC", "L", end="2K")
    desk.ask(Conduct("finish"))
    assert desk.ask(Retry(0)) == DONE
    assert (desk.clock.now, desk.clock.paused, desk.states["2K"].lock) == (0, True, Lock.NONE)


def test_the_standing_goes_to_instructors_and_changes_only_with_the_points(room):
    room.start(args=EXAM)
    trainee, teacher = room.desk(), room.desk("Marie", "instructor")
    before = teacher.backstage
    assert before.standing == Standing(100)
    for _ in range(3):
        teacher.ask(Advance(1000))
    assert teacher.backstage is before
    trainee.order("RC", "L")
    teacher.until(lambda: teacher.backstage.standing == Standing(98))
    assert trainee.backstage is None
