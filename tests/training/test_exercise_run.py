"""Rewinding, and what a running run tells."""

import pytest
from tests.training.playing import Recorded, bundled, played, program, states_after
from tests.training.runs import DESKS, hand_to, meddle, new_run

from jop.protocol.actions import Order
from jop.protocol.inputs import JournalStatus
from jop.protocol.states import PENDING
from jop.training.exercises.play import Player
from jop.training.rewinding import SNAPSHOT_EVERY


@pytest.mark.parametrize("seed", range(3))
def test_a_rewound_run_is_exactly_the_run_so_far(seed):
    run = meddle(new_run(), seed)
    whole, end, result = list(run.steps), run.engine.now, run.assessment()
    assert end > 2 * SNAPSHOT_EVERY
    run.rewind(end)
    assert run.assessment() == result
    for to in (end - 1, end * 2 // 3, whole[len(whole) // 4].at, 0):
        run.rewind(to)
        assert (run.engine.now, run.engine.states) == (to, states_after(run.steps))


def test_what_follows_a_rewind_is_what_would_have_followed():
    straight, rewound = meddle(new_run(), 1, 120), meddle(new_run(), 1, 120)
    rewound.engine.advance(rewound.engine.now + 1)
    meddle(rewound, 2, 60).rewind(straight.engine.now)
    assert meddle(rewound, 3, 60).steps == meddle(straight, 3, 60).steps


def test_a_command_refused_for_want_of_a_journal_stays_refused():
    run = new_run()
    hand_to(run.engine, DESKS[0])
    run.engine.step(JournalStatus(works=False))
    assert run.engine.act(Order("ZUZ", "VZPK2"), DESKS[0]).result == "refused"
    run.engine.step(JournalStatus(works=True))
    before = run.engine.snapshot().rows()
    run.rewind(0)
    assert run.engine.snapshot().rows() == before and PENDING not in run.engine.states


def test_a_trainee_can_try_again():
    exercise = bundled("uz-and-zuz")
    run = played(exercise, "wait 100s; UZ VZPK2")
    assert run.over and not run.assessment().passed
    run.rewind(30_000)
    attempt = run.attempt()
    assert (run.over, len(attempt.messages), attempt.hint.element) == (False, 1, "VZPK2")
    again = program(exercise, "UZ VZPK2; until time 3m; ZUZ VZPK2; confirm")
    assert Player(run, run.feed, print).play(again).score == 100


def test_an_exam_gives_no_hints():
    run = Recorded(bundled("first-route"), exam=True)
    assert (run.attempt().hint, run.attempt().card.hints) == (None, ())


def test_an_exercise_s_own_trains_have_a_plan():
    run = played(bundled("first-route"))
    (path,) = run.paths(run.engine.now)
    assert (path.number, path.points[0], path.points[-1][1]) == ("4701", (10_000, 10.642), 14.048)
    assert path.points[-1][0] == pytest.approx(run.engine.now, abs=60_000)
