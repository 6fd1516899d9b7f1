from itertools import combinations
from types import SimpleNamespace

import msgspec
import pytest
from msgspec.structs import replace
from tests.station.drawing.plans import yard

from jop.loading import bundled_stations, load_station
from jop.protocol.diagram import Box, Diagram
from jop.protocol.terms import STATION
from jop.reading.findings import Severity
from jop.station.drawing import draw, drawing_findings
from jop.station.grid_text import half_steps
from jop.workstation.diagram.looks import SectionLook
from jop.workstation.diagram.track_symbols import train_frames


def meet(one, other):
    across = one.left <= other.right and other.left <= one.right
    return across and one.top <= other.bottom and other.top <= one.bottom


@pytest.fixture(scope="module", params=[*bundled_stations(), "yard"])
def station(request):
    name = request.param
    return yard() if name == "yard" else load_station(bundled_stations()[name])


@pytest.fixture(scope="module")
def diagram():
    return draw(yard())


def test_the_diagram_has_every_element_and_crosses_the_wire(station):
    diagram = msgspec.json.decode(msgspec.json.encode(draw(station)), type=Diagram)
    assert diagram == draw(station)
    assert {name: diagram.kind_of(name) for name in diagram.shapes} == station.kinds
    assert diagram.parts[STATION] == station.parts(STATION)


def test_no_label_touches_a_track_a_symbol_or_another_label(station):
    diagram = draw(station)
    labels = [caption.box for shape in diagram.shapes.values() for caption in shape.captions]
    others = [
        *(Box.around(spot, 0.5, 0.5) for run in station.runs for spot in half_steps([*run.shape])),
        *(Box.around(signal.at) for signal in diagram.signals),
        *(platform.box for platform in diagram.platforms),
        *(crossing.road.box for crossing in diagram.crossings),
    ]
    inner = [box.grown(0, -0.01) for box in labels]
    assert drawing_findings(station) == []
    assert not [pair for pair in combinations(inner, 2) if meet(*pair)]
    assert not [label for label in inner if any(meet(label, other) for other in others)]
    assert all(shape.captions for shape in (*diagram.points, *diagram.crossings, *diagram.lines))


def test_a_label_replaces_the_id_and_an_empty_one_hides_it(diagram):
    written = {s.id: [caption.text for caption in s.captions] for s in diagram.signals}
    assert (written["L"], written["S1"], written["Se2"]) == (["L"], ["S1a"], [])
    assert [diagram.label_of(name) for name in ("S1", "Se2", STATION)] == ["S1a", "Se2", "Yard"]


def test_coupled_points_have_a_number_each(bukovina):
    points = draw(bukovina).shapes["4/5"]
    assert [(c.text, c.at[0]) for c in points.captions] == [("4", 23), ("5", 27)]


def test_two_signals_at_one_place_stand_nose_to_nose(diagram):
    assert (diagram.signal("Se1").at, diagram.signal("Se2").at) == ((19.5, 10), (20.5, 10))


def test_open_ends_get_buffer_stops_but_lines_do_not(diagram):
    stops = {s.id: sum(sum(each.buffers) for each in s.stretches) for s in diagram.sections}
    assert stops == {"TK": 0, "LK": 0, "V": 0, "1K": 1, "3K": 1, "5K": 1, "X1": 2, "X2": 2}


def test_tracks_run_straight_over_a_diamond(diagram):
    (stretch,) = diagram.shapes["X1"].stretches
    assert sorted(stretch.path) == [(10, 14), (16, 20)]


def test_a_road_runs_up_to_the_platforms(bukovina):
    diagram = draw(bukovina)
    road, (upper, lower) = diagram.crossing("VZPK2").road, diagram.platforms
    assert (road.box.top, road.box.bottom) == (upper.box.bottom, lower.box.top)
    assert not road.closed_ends


@pytest.mark.parametrize("changes", [{}, {"platforms": {}}])
def test_successive_crossings_are_closed_and_apart(changes):
    lower, upper, alone = (crossing.road for crossing in draw(yard(**changes)).crossings)
    assert (lower.closed_ends, upper.closed_ends, alone.closed_ends) == (True, True, False)
    assert not meet(lower.box, upper.box)


def test_a_vzpk_goes_by_its_name_and_a_road_crossing_by_its_number_and_km(diagram):
    written = [" ".join(caption.text for caption in each.captions) for each in diagram.crossings]
    assert written == ["VZPK1", "VZPK3", "P1 km 1,500"]
    assert [each.header for each in diagram.crossings] == written
    assert [diagram.label_of(each.id) for each in diagram.crossings] == written


def test_no_two_numbers_of_points_read_as_one(station):
    boxes = [caption.box for points in draw(station).points for caption in points.captions]
    assert not [pair for pair in combinations(boxes, 2) if pair[0].grown(1.4, 0).meets(pair[1])]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"office": "here"}, ("office",)),
        ({"texts": [{"at": "1;2", "text": "x"}]}, ("texts", 0, "at")),
        ({"platforms": {"I": {"area": "1,1"}}}, ("platforms", "I", "area")),
        ({"platforms": {"I": {"area": "1,1 2,2 3,3"}}}, ("platforms", "I", "area")),
        ({"platforms": {"I": {"area": "0,0 90000,90000"}}}, ("platforms", "I", "area")),
    ],
)
def test_an_unusable_place_is_an_error_and_the_rest_is_drawn(changes, key):
    (finding,) = drawing_findings(yard(**changes))
    assert (finding.key, finding.severity) == (key, Severity.ERROR)
    assert draw(yard(**changes)).office


def test_a_label_with_no_room_is_left_out_with_a_warning():
    station = yard(platforms={"I": {"area": "0,4 18,9"}, "II": {"area": "0,11 18,13"}})
    (finding,) = (each for each in drawing_findings(station) if each.key == ("signals", "L"))
    assert (finding.severity, finding.spot) == (Severity.WARNING, (10, 10))
    assert draw(station).signal("L").captions == ()


def test_a_text_starts_in_its_cell_and_steps_off_a_track():
    texts = [{"at": "40,20", "text": "Depot"}, {"at": "64,6", "text": "Ramp"}]
    free, moved = draw(yard(texts=texts)).texts
    assert (free.box.left, free.at[1], abs(moved.at[1] - 6)) == (39.5, 20, 1)


def test_a_trains_number_covers_no_crossing_signal_or_name(station):
    diagram = draw(station)
    kept = [
        *(caption.box for shape in diagram.shapes.values() for caption in shape.captions),
        *(section.number.box for section in diagram.sections if section.number),
        *(Box.around(signal.at) for signal in diagram.signals),
        *(crossing.road.box for crossing in diagram.crossings),
    ]
    for section in diagram.sections:
        look = SectionLook(positions={}, trains=(SimpleNamespace(number="64205"),))
        for berth in filter(None, [section.berth, *(each.berth for each in section.stretches)]):
            ((*_, frame),) = train_frames(replace(section, stretches=(), berth=berth), look)
            assert not any(map(frame.meets, kept)), section.id
