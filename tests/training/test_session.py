"""Rewinding, and what a running session tells."""

import pytest
from tests.training.playing import bundled, played, program
from tests.training.runs import DESKS, meddle, new_session

from jop.protocol.actions import Order
from jop.protocol.record import apply_step
from jop.training.exercises.play import Player
from jop.training.history import COPY_EVERY
from jop.training.session import Session


@pytest.mark.parametrize("seed", range(3))
def test_a_rewound_run_is_exactly_the_run_so_far(seed):
    session = meddle(new_session(), seed)
    whole, end, result = list(session.steps), session.engine.now, session.assessment()
    assert end > 2 * COPY_EVERY
    session.history.rewind(end)
    assert session.assessment() == result
    for to in (end - 1, end * 2 // 3, whole[len(whole) // 4].at, 0):
        session.history.rewind(to)
        states = {}
        for step in session.steps:
            apply_step(states, step)
        assert session.steps == [step for step in whole if step.at <= to]
        assert (session.engine.now, session.engine.states) == (to, states)


def test_what_follows_a_rewind_is_what_would_have_followed():
    straight, rewound = meddle(new_session(), 1, 120), meddle(new_session(), 1, 120)
    rewound.engine.advance(rewound.engine.now + 1)
    meddle(rewound, 2, 60).history.rewind(straight.engine.now)
    assert meddle(rewound, 3, 60).steps == meddle(straight, 3, 60).steps


def test_a_command_refused_for_want_of_a_journal_stays_refused():
    session = new_session()
    session.engine.set_recording(False)
    session.engine.act(Order("ZUZ", "VZPK2"), DESKS[0])
    session.engine.set_recording(True)
    session.feed(session.engine.take_steps())
    whole = list(session.steps)
    session.history.rewind(0)
    assert session.steps == whole


def test_a_trainee_can_try_again():
    exercise = bundled("uz-and-zuz")
    session = played(exercise, "wait 100s; UZ VZPK2")
    assert session.over and not session.assessment().passed
    session.history.rewind(30_000)
    progress = session.progress()
    assert (progress.over, len(progress.messages), progress.hint.element) == (False, 1, "VZPK2")
    again = program(exercise, "UZ VZPK2; until time 3m; ZUZ VZPK2; confirm")
    assert Player(session, session.feed, print).play(again).score == 100


def test_an_exam_gives_no_hints():
    session = Session(bundled("first-route"), guided=False)
    session.feed(session.engine.take_steps())
    assert (session.progress().hint, session.card.hints) == (None, ())


def test_an_exercise_s_own_trains_have_a_plan():
    session = played(bundled("first-route"))
    (path,) = session.paths(0, session.engine.now)
    assert (path.number, path.points[0], path.points[-1][1]) == ("4701", (10_000, 10.642), 14.048)
    assert path.points[-1][0] == pytest.approx(session.engine.now, abs=60_000)
