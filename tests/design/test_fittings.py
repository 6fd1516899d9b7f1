"""What `jop check` says of the optional equipment."""

import pytest
from tests.interlocking.bench import changed
from tests.script.harness import STATIONS

from jop.design.checks import check_crossings
from jop.design.checks.fittings import check_fittings
from jop.design.proposal import propose
from jop.loading.inspection import inspect_station
from jop.station.build import build_station
from jop.station.errors import PlanError


def vzpk(**keys):
    return {"crossings": {"VZPK": keys}}


def signal(name, **keys):
    return {"signals": {name: keys}}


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
        ("dolany", vzpk(annulment_holds="any"), "LET 11", "no route leads"),
        ("olsany", signal("L1", overlap=18), "TS 3.12", "spans no crossing"),
        ("olsany", signal("L1", joint=3) | vzpk(kind="road"), "LET 14", "does not begin at L1"),
        ("dolany", vzpk(obstacle_detector=True), "LET 11", "no route leads"),
        ("dolany", {"sections": {"1K": {"mechanical_crossing": "P"}}}, "LET 11", "no route leads"),
        ("olsany", {"sections": {"BTK": {"mechanical_crossing": "P"}}}, "LET 11", "from Borek"),
    ],
)
def test_a_departure_from_its_clause_gives_a_warning(name, keys, clause, cause):
    (finding,) = check_fittings(changed(name, **keys))
    assert (finding.severity, finding.clause) == ("warning", clause)
    assert cause in finding.cause


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (signal("L1", overlap=200), "ends 200 m past L1"),
        ({"sections": {"1K": {"detected": False}}}, "between two detected sections"),
    ],
)
def test_an_overlap_that_cannot_be_built_is_an_error(keys, cause):
    with pytest.raises(PlanError) as error:
        changed("olsany", **keys)
    assert [cause in finding.cause for finding in error.value.findings] == [True]


def late_information(station):
    return [finding.fix for finding in check_crossings(station) if finding.clause == "TS 4.1"]


def test_information_must_lead_stuj_by_the_walking_time():
    """CTK is 1,200 m long at 60 km/h, and Stůj is postponed by 6 s."""
    assert late_information(changed("olsany", **vzpk(inputs={"walking_time": 78}))) == []
    too_long = changed("olsany", **vzpk(inputs={"walking_time": 79}))
    assert late_information(too_long) == ["detect trains farther out"]
    assert late_information(changed("olsany", **vzpk(information=False))) == [
        "set information = true"
    ]


@pytest.mark.parametrize(("seconds", "section"), [(5, "SK"), (45, "CTK")])
def test_the_proposal_starts_information_early_enough(seconds, section):
    spec = propose(changed("olsany", **vzpk(inputs={"walking_time": seconds})).spec)
    assert [
        row.information_from for row in spec.crossings["VZPK"].routes if row.information_from
    ] == [section]
    assert late_information(build_station(spec)) == []
