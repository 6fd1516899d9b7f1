import pytest
from msgspec.structs import replace
from scripts.benchmark.lines import line_of, name_in
from tests.station.plans import ladder, station_of, table_of

from jop.loading import find_station, load_station
from jop.station import route_search
from jop.station.build import build_station
from jop.station.errors import PlanError

TWO_TRACKS = {"A": "0,0 4,0", "B": "0,4 4,4", "C": "16,0 20,0", "D": "16,4 20,4"}
ENTRIES = {"L1": "4,0 L entry", "L2": "4,4 L entry"}
LOOP = (
    {
        "A": "0,2 4,2",
        "V1": ["4,2 10,2", "6,2 8,0 10,0"],
        "1K": "10,2 14,2",
        "2K": ("10,0 14,0", {"speed": 50}),
        "V2": ["14,2 20,2", "14,0 16,0 18,2"],
        "B": "20,2 24,2",
        "E": "24,2 28,2",
    },
    {"L": "4,2 L entry", "Lc": "24,2 L", "Se": "20,2 S shunt"},
    {"1": "6,2", "2": "18,2"},
)


def amended(**keys):
    return station_of(*LOOP, routes=[{"kind": "train", "from": "L", "to": "B", **keys}])


def test_bukovina_has_these_train_routes_and_no_flank_points(bukovina):
    table = table_of(bukovina)
    assert {name[6:]: row for name, row in table.items() if name.startswith("train")} == {
        "L–1K": "LK V1 1K | 1+",
        "L–2K": "LK V1 V4 2K | 1- 4/5+",
        "L–4K": "LK V1 V4 V5 4K | 1- 4/5- 4/5-",
        "DL–4K": "DLK V5 4K | 4/5+",
        "S–1K": "SK V9 V7 1K | 9+ 7+",
        "S–2aK": "SK V9 V7 2aK | 9+ 7-",
        "S–4K": "SK V9 V8 B4I 4K | 9- 8-",
        "S1–ATK": "V1 LK ATK | 1+",
        "S2–ATK": "V4 V1 LK ATK | 4/5+ 1-",
        "S4–DTK": "V5 DLK DTK | 4/5+",
        "S4–ATK": "V5 V4 V1 LK ATK | 4/5- 4/5- 1-",
        "Lc2–2aK": "B2I 2aK",
        "Sc2a–2K": "B2I 2K",
        "L1–1TK": "V7 V9 SK 1TK | 7+ 9+",
        "L2a–1TK": "V7 V9 SK 1TK | 7- 9+",
        "L4–1TK": "B4I V8 V9 SK 1TK | 8- 9-",
    }
    assert len(table) == 34
    assert not any(need.flank for route in bukovina.routes.values() for need in route.needs)


def test_shunting_ends_inside_the_entry_signal_and_may_use_a_siding(bukovina):
    assert [route.end for route in bukovina.routes_from["S1"]] == ["ATK", "LK"]
    assert {route.end for route in bukovina.routes_from["Se5"]} == {"1K", "2aK", "4K", "6K"}
    assert bukovina.routes["shunt Se5–1K"].speed == 40


def test_each_end_of_a_crossover_guards_the_other_track():
    middle = {"V1": ["4,0 16,0", "8,0 10,2"], "V2": ["4,4 16,4", "10,2 12,4"]}
    assert table_of(station_of(TWO_TRACKS | middle, ENTRIES, {"1": "8,0", "2": "12,4"})) == {
        "train L1–C": "V1 C | 1+ | 2+",
        "train L1–D": "V1 V2 D | 1- 2-",
        "train L2–D": "V2 D | 2+ | 1+",
    }


def test_scissors_hold_the_other_crossover_away_from_the_diamond():
    middle = {"V1": ["4,0 16,0", "8,0 10,2 12,0"], "V2": ["4,4 16,4", "8,4 10,2 12,4"]}
    points = {"1": "8,0", "2": "12,4", "3": "8,4", "4": "12,0"}
    assert table_of(station_of(TWO_TRACKS | middle, ENTRIES, points)) == {
        "train L1–C": "V1 C | 1+ 4+ | 2+ 3+",
        "train L1–D": "V1 V2 D | 1- 2- | 4+ 3+",
        "train L2–D": "V2 D | 3+ 2+ | 4+ 1+",
        "train L2–C": "V2 V1 C | 3- 4- | 1+ 2+",
    }


def test_a_diamond_is_crossed_straight_and_fouls_the_other_track():
    middle = {"X": "4,0 8,0 12,4 16,4", "Y": "4,4 8,4 12,0 16,0"}
    station = station_of(TWO_TRACKS | middle, ENTRIES)
    assert table_of(station) == {"train L1–D": "X D", "train L2–C": "Y C"}
    assert [route.fouls for route in station.routes.values()] == [("Y",), ("X",)]


def test_a_double_slip_gives_four_paths():
    middle = {"V": ["4,0 16,0", "4,4 5.5,4 9.5,0", "10,0 14,4 16,4"]}
    assert table_of(station_of(TWO_TRACKS | middle, ENTRIES, {"a": "9.5,0", "b": "10,0"})) == {
        "train L1–C": "V C | a+ b+",
        "train L1–D": "V D | a+ b-",
        "train L2–C": "V C | a- b+",
        "train L2–D": "V D | a- b-",
    }


def test_a_derailer_guards_the_running_track_and_is_lifted_for_the_siding():
    sections = {
        "A": "0,2 4,2",
        "V": ["4,2 12,2", "6,2 8,0 12,0"],
        "1K": "12,2 16,2",
        "2K": ("12,0 16,0", {"siding": True, "detected": False}),
    }
    station = station_of(sections, {"L": "4,2 L"}, {"1": "6,2"}, derailers={"Vk": {"at": "10,0"}})
    assert table_of(station) == {
        "train L–1K": "V 1K | 1+ | Vk+",
        "shunt L–1K": "V 1K | 1+ | Vk+",
        "shunt L–2K": "V 2K | 1- Vk-",
    }


def test_a_reversing_loop_leads_to_its_signal_and_never_back_over_its_points():
    sections = {"A": "0,0 4,0", "V": ["4,0 10,0", "6,0 10,4"], "O": "10,0 20,0 20,4 10,4"}
    station = station_of(sections, {"L": "4,0 L entry", "S": "10,4 S entry"}, {"1": "6,0"})
    assert table_of(station) == {"train L–O": "V O | 1+", "train S–A": "V A | 1-"}


def test_a_ring_with_no_end_gives_no_route():
    sections = {"A": "0,0 4,0", "O": ["4,0 20,0 20,4 6,4 6,2 8,0"]}
    assert station_of(sections, {"L": "4,0 L"}, {"1": "8,0"}).routes == {}


def test_a_route_does_not_return_to_a_section_that_it_has_left():
    sections = {"A": "0,2 4,2", "V": ["4,2 20,2", "6,2 8,0", "16,0 18,2"], "K": "8,0 16,0"}
    station = station_of(sections, {"L": "4,2 L entry"}, {"1": "6,2", "2": "18,2"})
    assert table_of(station) == {"train L–V": "V | 1+ 2+"}


def test_variants_follow_the_straight_path_and_have_their_own_speed():
    station = station_of(*LOOP)
    assert [(r.id, r.sections[1], r.speed) for r in station.routes_from["L"]] == [
        ("train L–B", "1K", 80),
        ("train L–B (2)", "2K", 50),
    ]


def test_shunting_may_stop_at_a_marked_section_or_go_on():
    sections = {"A": "0,0 4,0", "B": ("4,0 8,0", {"route_end": True}), "C": "8,0 12,0"}
    assert table_of(station_of(sections, {"L": "4,0 L"})) == {
        "train L–C": "B C",
        "shunt L–B": "B",
        "shunt L–C": "B C",
    }


def test_a_joint_far_in_front_of_the_next_signal_adds_its_section():
    spec = station_of(*LOOP).spec
    spec = replace(spec, signals=spec.signals | {"Lc": replace(spec.signals["Lc"], joint=3)})
    assert build_station(spec).routes["train L–B"].also_free == ("E",)


def test_the_file_forbids_one_variant_or_all():
    assert [r.sections[1] for r in amended(forbid=True, via=["1K"]).routes_from["L"]] == ["2K"]
    assert amended(forbid=True).routes_from["L"] == []


def test_the_file_amends_the_speed_of_one_variant():
    assert [r.speed for r in amended(via=["2K"], speed=30).routes_from["L"]] == [80, 30]


def test_the_file_adds_a_route_with_its_own_flank_protection():
    assert table_of(amended(to="1K", flank=["2-"]))["train L–1K"] == "V1 1K | 1+ | 2-"
    assert table_of(amended(to="E", via=["2K"]))["train L–E"] == "V1 2K V2 B E | 1- 2-"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"to": "A"}, "no track leads from L to A"),
        ({"via": ["1K", "2K"]}, "no track leads from L to B that way"),
        ({"to": "E", "forbid": True}, "no train route leads from L to E"),
        ({"from": "Se", "to": "A"}, "no train route can start at Se"),
        ({"flank": ["1-"]}, "already holds 1"),
    ],
)
def test_an_amendment_that_does_not_fit_is_refused(keys, cause):
    with pytest.raises(PlanError, match=cause) as caught:
        amended(**keys)
    assert caught.value.findings[0].key == ("routes", 0)


def test_a_ladder_of_crossovers_keeps_the_simplest_variants(monkeypatch):
    monkeypatch.setattr(route_search, "MAX_STEPS", 200 * 200)
    routes = station_of(*ladder(200)).routes
    assert len(routes) == 4 * route_search.VARIANTS
    assert {need.position for need in routes["train L1–C"].needs} == {"+"}
    assert sum(need.position == "-" for need in routes["train L1–D"].needs) == 2


def test_a_variant_that_was_not_kept_can_be_added():
    via = ["W9", "W10", "U11", "W11", "U20", "W20"]
    station = station_of(
        *ladder(24), routes=[dict(kind="train", to="C", via=via, **{"from": "L1"})]
    )
    assert set(station.routes[f"train L1–C ({route_search.VARIANTS + 1})"].sections) > set(via)


@pytest.mark.parametrize("limit", ["MAX_STEPS", "MAX_PIECES"])
def test_a_search_past_a_limit_is_refused_at_its_signal(monkeypatch, limit):
    monkeypatch.setattr(route_search, limit, 30)
    with pytest.raises(PlanError, match=" 30 pieces of track") as caught:
        station_of(*ladder(40))
    assert caught.value.findings[0].key == ("signals", "L1")


@pytest.mark.parametrize("name", ["bukovina", "lipova", "dolany"])
def test_copies_of_a_station_each_have_its_routes_and_crossings(name):
    one = load_station(find_station(name))
    three = build_station(line_of(one.spec, 3))
    assert len(three.routes) == 3 * len(one.routes)
    for crossing in one.crossings.values():
        copy = three.crossings[name_in(2, crossing.id)]
        assert [{name_in(2, s) for s in p.zone} for p in crossing.passings.values()] == [
            p.zone for p in copy.passings.values()
        ]
