"""What `jop check` says of the optional equipment."""

import pytest
from tests.interlocking.bench import changed
from tests.script.harness import STATIONS

from jop.design.checks.fittings import check_fittings
from jop.loading.inspection import inspect_station


def vzpk(**keys):
    return {"crossings": {"VZPK": keys}}


def test_the_station_with_all_of_it_has_no_finding():
    assert inspect_station(STATIONS / "olsany.toml").findings == []


@pytest.mark.parametrize(
    ("name", "keys", "clause", "cause"),
    [
        ("olsany", vzpk(barriers={"raising_on_battery": 10.5}), "TS 2.11", "go up in 10.5 s"),
        ("olsany", vzpk(limit=None), "TS 3.6", "no limit time"),
        ("olsany", vzpk(panel=False), "TS 3.6", "no panel"),
        ("dolany", {"off_duty": True}, "TS 3.6", "nobody is ever on duty"),
        ("dolany", {"infrastructure_dispatcher": "X"}, "TS 4.3", "no crossing has"),
        ("dolany", vzpk(obstacle_detector=True), "LET 11", "no route leads"),
        ("dolany", {"sections": {"1K": {"mechanical_crossing": "P"}}}, "LET 11", "no route leads"),
        ("olsany", {"sections": {"BTK": {"mechanical_crossing": "P"}}}, "LET 11", "from Borek"),
    ],
)
def test_a_departure_from_its_clause_gives_a_warning(name, keys, clause, cause):
    (finding,) = check_fittings(changed(name, **keys))
    assert (finding.severity, finding.clause) == ("warning", clause)
    assert cause in finding.cause
