"""Where a crossing lies, and what covers it."""

import re

import pytest
from msgspec.structs import replace
from tests.design.test_checks import messages
from tests.station.edits import edited, text_of

from jop.design.checks import check_crossings
from jop.design.proposal import propose
from jop.loading import find_station, load_station
from jop.protocol.terms import CrossingKind, SignalType
from jop.station.build import build_station
from jop.station.format import CrossingSpec, Inputs, PlatformSpec, TrackSpec


def spec_of(name):
    return load_station(find_station(name)).spec


def found(spec, severity, clause):
    """The causes of the findings, once each crossing has a table that fits."""
    findings = check_crossings(build_station(propose(spec)))
    return " ".join(f.cause for f in findings if (f.severity, f.clause) == (severity, clause))


def changed(spec, table, name, **changes):
    """The station with one element changed or, with no changes, taken away."""
    elements = dict(getattr(spec, table))
    elements[name] = replace(elements[name], **changes)
    if not changes:
        del elements[name]
    return replace(spec, **{table: elements})


@pytest.mark.parametrize(
    ("station", "crossing", "track"),
    [
        ("lipova", "VZPK3A", "5"),
        ("lipova", "VZPK3A", "3"),
        ("lipova", "VZPK3B", "5"),
        ("lipova", "VZPK3B", "7"),
        ("lipova", "VZPK1", "2"),
        ("bukovina", "VZPK2", "4"),
        ("bukovina", "VZPK2", "2"),
        ("dolany", "VZPK", "2"),
    ],
)
def test_a_track_that_the_crossing_lies_across_must_be_listed(station, crossing, track):
    spec = spec_of(station)
    tracks = dict(spec.crossings[crossing].tracks)
    section = tracks.pop(track).section
    spec = changed(spec, "crossings", crossing, tracks=tracks, critical=[])
    assert f"{crossing} lies across {section}," in found(spec, "safety", "TS 3.9")


@pytest.mark.parametrize(("station", "crossing"), [("lipova", "VZPK1"), ("dolany", "VZPK")])
def test_one_that_is_too_short_for_the_track_before_its_platform_gets_a_warning(station, crossing):
    spec = spec_of(station)
    tracks = {"1": spec.crossings[crossing].tracks["1"]}
    spec = changed(spec, "crossings", crossing, tracks=tracks, inputs=Inputs(d_p=6))
    assert "ends between the tracks, with B2 before" in found(spec, "warning", "TS 3.9")


def test_so_does_an_exempt_siding_with_no_detection():
    spec = changed(spec_of("lipova"), "sections", "7aK", detected=False)
    assert "VZPK3A lies on undetected 7aK" in found(spec, "warning", "TS 3.8")
    assert not found(spec, "safety", "TS 3.8")


@pytest.mark.parametrize(("length", "is_found"), [(6, False), (14, True)])
def test_a_road_that_has_room_for_the_next_track_gets_a_warning(length, is_found):
    tracks = {"2": TrackSpec(section="2aK")}
    road = CrossingSpec(kind=CrossingKind.ROAD, km=12.52, tracks=tracks, inputs=Inputs(d_p=length))
    spec = replace(spec_of("bukovina"), crossings={"P": road})
    assert ("P ends just short of B4I" in found(spec, "warning", "TS 3.9")) is is_found


def test_vzpks_that_meet_on_a_platform_give_the_distance_of_their_masts(tmp_path):
    pairs = re.findall(r".*its_mast.*\n", text_of("lipova"))
    unnamed = edited(tmp_path, "lipova", *((pair, "") for pair in pairs))
    assert "end on platform 2, 0 m apart" in messages(unnamed, "warning", "TS 3.2")
    apart = edited(tmp_path, "lipova", *[("distance = 3.2", "distance = 6")] * 2)
    assert not messages(apart, "warning", "TS 3.2")


def test_a_halt_between_the_line_and_the_points_has_no_vzpk():
    spec = spec_of("bukovina")
    vzpk = CrossingSpec(km=11.9, tracks={"1": TrackSpec(section="LK")}, inputs=Inputs(d_p=6))
    spec = replace(spec, crossings={"VZPK": vzpk})
    assert not found(spec, "warning", "TS 2.3")
    spec = replace(spec, platforms={"halt": PlatformSpec(area="10,17 14,17", sections=["LK"])})
    assert "the platform at LK is a halt" in found(spec, "warning", "TS 2.3")


@pytest.mark.parametrize(
    ("station", "table", "name", "changes", "words"),
    [
        ("bukovina", "signals", "Lc2", {"shunting": False}, "Lc2 is not valid for shunting"),
        ("bukovina", "signals", "Se5", {}, "no shunting signal stands between S and"),
        ("bukovina", "signals", "L4", {"type": SignalType.SHUNT}, "trains stop on 4K, in front"),
        ("bukovina", "signals", "S", {}, "only the shunting signal Se5"),
    ],
)
def test_what_covers_a_vzpk_is_an_arrangement_of_the_clause(station, table, name, changes, words):
    causes = found(changed(spec_of(station), table, name, **changes), "warning", "TS 3.10")
    assert words in causes


def test_a_derailer_covers_only_from_a_siding():
    spec = changed(spec_of("lipova"), "sections", "B7", siding=False)
    spec = changed(spec, "sections", "7K", siding=False)
    assert "Vk2 covers it from a running track (point f)" in found(spec, "warning", "TS 3.10")


def test_trap_points_leave_no_room_for_a_vehicle():
    spec = spec_of("bukovina")
    tracks = spec.crossings["VZPK2"].tracks
    tracks = {**tracks, "4": replace(tracks["4"], cover=["9+"])}
    causes = found(changed(spec, "crossings", "VZPK2", tracks=tracks), "warning", "TS 3.10")
    assert re.search(r"left in the 2\d\d.* m between points 9 and the crossing \(point d", causes)


def test_shunting_turns_back_behind_a_signal():
    spec = changed(spec_of("bukovina"), "signals", "Se5")
    assert "shunting turns back on SK" in found(spec, "warning", "LET 10")


def test_undetected_track_far_inside_a_covering_signal_gets_a_warning(tmp_path):
    path = edited(tmp_path, "lipova", ("V6 = {", "V6 = { detected = false,"))
    assert "V6 is undetected" in messages(path, "warning", "TS 3.11")
