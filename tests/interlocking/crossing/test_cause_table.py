from tests.test_conformance import ROWS

from jop.interlocking.crossing.cause_table import RULES, Nup
from jop.protocol.states import CauseKind


def test_no_kind_of_cause_lacks_a_row():
    assert list(RULES) == list(CauseKind)


def test_each_row_cites_clauses_that_the_conformance_page_claims():
    claimed = {
        clause for clause, status, *_ in ROWS if status in ("Implemented", "Partly", "Checked")
    }
    for kind, rules in RULES.items():
        assert rules.clauses and set(rules.clauses) <= claimed, kind


def test_the_operator_is_told_of_each_command_and_event_that_ends_a_cause():
    for kind, rules in RULES.items():
        ends = {
            "NUP": rules.ended_by_nup is not Nup.NEVER,
            "ZUZ": rules.ended_by_zuz,
            "the passage": rules.ended_by_passage,
            "its time": rules.has_button_time,
        }
        assert [word for word in ends if ends[word] and word not in kind.advice] == [], kind
