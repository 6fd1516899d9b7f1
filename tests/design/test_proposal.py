import pytest
from msgspec.structs import replace
from tests.station.edits import text_of

from jop.design.checks import check_crossings
from jop.design.proposal import propose
from jop.loading import bundled_stations, load_station
from jop.protocol.terms import CrossingKind
from jop.station.build import build_station
from jop.station.format import CrossingSpec, Inputs, TrackSpec
from jop.station.writing import crossing_text


def test_the_proposal_for_bukovina_is_annex_b(bukovina):
    approved, proposed = bukovina.spec.crossings["VZPK2"], propose(bukovina.spec).crossings["VZPK2"]

    def figures(crossing):
        rows = (row for row in crossing.routes if row.kind != "calling-on")
        return {(r.kind, r.signal, r.after, r.approach_km, r.L_p, r.t_zvs, r.t_ns) for r in rows}

    assert (proposed.t_L, proposed.t_ks, proposed.tracks) == (28.86, 520, approved.tracks)
    assert sorted(proposed.volno, key=str) == sorted(approved.volno, key=str)
    assert figures(proposed) == figures(approved)


@pytest.mark.parametrize("name", bundled_stations())
def test_a_proposal_can_be_pasted_into_the_file(tmp_path, name):
    spec = propose(load_station(bundled_stations()[name]).spec)
    plan = text_of(name).partition("[crossings.")[0]
    path = tmp_path / "proposed.toml"
    tables = "".join(crossing_text(*each) for each in spec.crossings.items())
    path.write_text(plan + tables, encoding="utf-8")
    assert load_station(path).spec == spec


def test_a_proposal_passes_the_checks_wherever_a_road_crosses(bukovina):
    inputs = Inputs(d_p=5, V_s=5)
    roads = {
        f"P{name}": CrossingSpec(
            kind=CrossingKind.ROAD,
            km=round(km, 3),
            tracks={"1": TrackSpec(section=name)},
            inputs=inputs,
        )
        for name, section in bukovina.spec.sections.items()
        for km in [sum(section.km) / 2]
    }
    station = build_station(propose(replace(bukovina.spec, crossings=roads)))
    assert list(check_crossings(station)) == []
    assert {row.direction for row in station.spec.crossings["PATK"].approaches} == {"L"}


def test_a_long_ladder_of_crossovers_does_not_blow_up(tmp_path):
    sections, points = [], []
    for n in range(150):
        x, km = 20 * n, f"km = [{n / 50}, {(n + 1) / 50}]"
        upper = [f"{x},0 {x + 20},0", f"{x + 2},0 {x + 4},2", f"{x + 14},2 {x + 16},0"]
        lower = [f"{x},4 {x + 20},4", f"{x + 4},2 {x + 6},4", f"{x + 12},4 {x + 14},2"]
        sections += f"a{n} = {{ {km}, path = {upper} }}", f"b{n} = {{ {km}, path = {lower} }}"
        points += [
            f'p{n}.at = ["{x + 2},0", "{x + 6},4"]',
            f'q{n}.at = ["{x + 12},4", "{x + 16},0"]',
        ]
    road = 'P = { kind = "road", km = 0.01, tracks.1.section = "a0", inputs.d_p = 11.05 }'
    lines = ["format = 1", 'name = "x"', "[sections]", *sections, "[points]", *points]
    path = tmp_path / "ladder.toml"
    path.write_text("\n".join([*lines, "[crossings]", road]), encoding="utf-8")
    runaway = load_station(path).crossings["P"].tracks["1"].runaway
    assert "a16" in runaway
    assert "a17" not in runaway
