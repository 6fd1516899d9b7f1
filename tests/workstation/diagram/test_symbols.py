"""The pixels of every symbol in every state."""

import pytest
from PySide6.QtGui import QColor
from tests.workstation.diagram.stage import colours_of

from jop.protocol.actions import Order
from jop.protocol.diagram import Box
from jop.protocol.states import Cause, CauseKind, TrainState
from jop.protocol.terms import (
    STATION,
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Health,
    Lie,
    Lock,
    Occupancy,
    Supply,
)
from jop.workstation.theme import (
    BLINK_OFF,
    BLUE,
    DARK_GREEN,
    PLATFORM,
    PLATFORM_NUMBER,
    POINTS_NUMBER,
)

BLACK, GREY, WHITE, RED, GREEN = "#000000", "#b2b2b2", "#ffffff", "#ff0000", "#00ff00"
TURQUOISE, YELLOW, MAGENTA, TEAL, BROWN = "#00ffff", "#ffff00", "#ff00ff", "#008080", "#804000"
STUJ = {"signal": CrossingSignal.STUJ, "warning_time_run": True}
ROAD = 56
"""The column of both VZPKs."""


@pytest.mark.parametrize(
    ("state", "colour"),
    [
        ({}, GREY),
        ({"lock": Lock.TRAIN}, GREEN),
        ({"lock": Lock.SHUNT}, WHITE),
        ({"lock": Lock.EMERGENCY}, TURQUOISE),
        ({"occupancy": Occupancy.OCCUPIED}, RED),
        ({"occupancy": Occupancy.OCCUPIED, "lock": Lock.TRAIN}, RED),
    ],
)
def test_section(stage, state, colour):
    stage.change("1K", **state)
    assert stage.at(40, 10) == colour


def test_a_lines_weight_repeats_its_colour(stage):
    free = stage.cell(40, 10)[GREY]
    stage.change("1K", lock=Lock.TRAIN)
    locked = stage.cell(40, 10)[GREEN]
    stage.change("1K", occupancy=Occupancy.OCCUPIED)
    assert free < locked < stage.cell(40, 10)[RED]


def test_unknown_occupancy_is_inverse_and_no_state_at_all_is_magenta(stage):
    stage.change("1K", occupancy=Occupancy.UNKNOWN)
    assert (stage.at(40, 10), stage.at(40, 10.17)) == (BLACK, RED)
    stage.view.update_states([], ["1K"])
    assert stage.at(40, 10) == MAGENTA


def test_undetected_track_is_dashed(stage):
    for section in (each for each in stage.diagram.sections if not each.detected):
        stage.change(section.id, occupancy=Occupancy.UNKNOWN)
    assert {stage.at(62 + n / 8, 2) for n in range(16)} >= {GREY, BLACK}
    assert {stage.at(64 + n / 8, 6) for n in range(16)} == {GREY}


@pytest.mark.parametrize(
    ("element", "state", "place", "colour"),
    [
        ("1K", {"lock": Lock.TRAIN, "marked": True}, (40, 10), GREEN),
        ("L", {"aspect": Aspect.CALLING_ON}, (10, 10), WHITE),
        ("X", {"aspect": Aspect.CLOSED_FLASHING}, (72, 10), WHITE),
    ],
)
def test_blinking(stage, element, state, place, colour):
    stage.change(element, **state)
    seen = []
    for on in (True, False, True):
        stage.view.set_blink(on)
        seen.append(stage.at(*place))
    assert seen == [colour, BLINK_OFF, colour]


@pytest.mark.parametrize(("field", "colour"), [("note", TEAL), ("possession", BROWN)])
@pytest.mark.parametrize(
    ("element", "place"),
    [("1K", (40, 10)), ("1", (23, 10)), ("L", (10, 10)), ("VZPK3", (ROAD + 0.7, 4))],
)
def test_notes_and_possessions_are_backgrounds(stage, element, place, field, colour):
    stage.change(element, **{field: "text"})
    assert {colour, GREY} <= stage.cell(*place).keys()


def test_a_train_is_set_into_the_line_and_moves_on(stage):
    rest, berth = stage.picture(), stage.diagram.shapes["1K"].berth
    pictures = []
    for direction in Direction:
        train = TrainState(id="t", number="4701", section="1K", direction=direction, km=3.5)
        stage.view.update_states([train], [])
        assert WHITE in stage.within(berth)
        pictures.append(stage.picture())
    assert pictures[0] != pictures[1]
    stage.view.update_states(
        [TrainState(id="t", number="4701", section="3K", direction=Direction.L, km=3)], []
    )
    assert WHITE not in stage.within(berth)
    stage.view.update_states([], ["t"])
    assert stage.picture() == rest


@pytest.mark.parametrize(
    ("first", "second", "way"),
    [
        (Lie.PLUS, Lie.PLUS, 10),
        (Lie.PLUS, Lie.MINUS, 10),
        (Lie.MINUS, Lie.PLUS, 6),
        (Lie.MINUS, Lie.MINUS, 2),
    ],
)
def test_only_the_connected_way_is_coloured(stage, first, second, way):
    stage.change("V", lock=Lock.TRAIN)
    stage.change("1", position=first)
    stage.change("2", position=second)
    rows = {row: stage.at(35.2, row) for row in (2, 6, 10)}
    assert rows == {2: GREY, 6: GREY, 10: GREY} | {way: GREEN}
    assert stage.at(29, 6) == (GREY if way == 10 else GREEN)


def test_the_leg_that_is_not_set_has_a_gap(stage):
    assert (stage.at(23.7, 10), stage.at(23.4, 9.6)) == (GREY, BLACK)
    stage.change("1", position=Lie.MINUS)
    assert (stage.at(23.7, 10), stage.at(23.4, 9.6)) == (BLACK, GREY)
    assert POINTS_NUMBER in stage.name("1")


@pytest.mark.parametrize(("lie", "number_ground"), [(Lie.MOVING, BLACK), (Lie.LOST, POINTS_NUMBER)])
def test_points_without_a_position_are_inverse(stage, lie, number_ground):
    stage.change("1", position=lie)
    assert (stage.at(23, 10), stage.at(23, 10.3)) == (BLACK, GREY)
    assert next(iter(stage.name("1"))) == number_ground


def test_clamped_points(stage):
    stage.change("1", clamped=True)
    assert TURQUOISE in stage.name("1")


def test_self_restoring_points_have_a_ring(stage):
    assert (stage.at(31, 6), stage.at(23, 10)) == (BLACK, GREY)


def test_derailer(stage):
    assert (stage.at(40, 1.82), stage.at(40.3, 1.64)) == (GREY, BLACK)
    stage.change("Vk1", position=Lie.MINUS)
    assert (stage.at(40, 1.82), stage.at(40.3, 1.64)) == (BLACK, GREY)


@pytest.mark.parametrize(
    ("signal", "state", "colour"),
    [
        ("L", {}, GREY),
        ("L", {"aspect": Aspect.PROCEED}, GREEN),
        ("L", {"aspect": Aspect.SHUNT}, WHITE),
        ("L", {"locked": True}, RED),
        ("Se1", {}, GREY),
        ("Se1", {"aspect": Aspect.SHUNT}, WHITE),
        ("Se1", {"locked": True}, BLUE),
        ("X", {"aspect": Aspect.OPEN}, GREY),
        ("X", {"aspect": Aspect.CLOSED}, WHITE),
    ],
)
def test_signal(stage, signal, state, colour):
    stage.change(signal, **state)
    inks = stage.cell(*stage.diagram.signal(signal).at).keys() & {GREY, GREEN, WHITE, RED, BLUE}
    assert inks - {GREY} == {colour} - {GREY}
    assert colour in inks


def test_a_main_signal_is_filled_and_points_its_way_and_a_shunting_one_is_open(stage):
    assert (stage.at(9.7, 10.25), stage.at(10.3, 10.25)) == (GREY, BLACK)
    assert (stage.at(35.7, 10.25), stage.at(36.3, 10.25)) == (BLACK, GREY)
    assert stage.at(19.3, 10) == BLACK


@pytest.mark.parametrize(
    ("lock", "colour"), [(Lock.TRAIN, DARK_GREEN), (Lock.SHUNT, WHITE), (Lock.EMERGENCY, TURQUOISE)]
)
def test_selection(stage, lock, colour):
    rest = stage.picture()
    stage.view.set_selection("L", lock, ["1"])
    assert (stage.at(10.4, 9.6), stage.at(23, 10.4), stage.at(10, 10)) == (colour, colour, GREY)
    stage.view.set_selection(None)
    assert stage.picture() == rest


def test_a_platform_is_a_plain_dark_bar(stage):
    assert stage.within(Box(45, 7.7, 49, 8.3)).keys() == {PLATFORM}
    assert QColor(PLATFORM).lightness() < QColor(GREY).lightness() / 3


def test_tracks_points_and_platforms_have_numbers_of_their_own_colours(stage):
    shapes, inks = stage.diagram.shapes, {WHITE, POINTS_NUMBER, PLATFORM_NUMBER}
    numbers = shapes["1K"].number, shapes["1"].captions[0], stage.diagram.platforms[0].number
    seen = [stage.within(number.box).keys() & inks for number in numbers]
    assert seen == [{WHITE}, {POINTS_NUMBER}, {PLATFORM_NUMBER}]


def test_the_mode_in_force_is_inverse_and_the_stack_is_counted(stage):
    office = stage.diagram.office

    def grounds():
        return [next(iter(stage.within(caption.box))) for caption in office.mode_captions]

    assert grounds() == [BLACK, GREY, BLACK]
    stage.change(STATION, queueing=True)
    assert grounds() == [YELLOW, BLACK, BLACK]
    count = office.modes._replace(left=office.mode_captions[-1].box.right)
    assert YELLOW not in stage.within(count)
    stage.change(STATION, stack=(Order("VC", "L"),))
    assert YELLOW in stage.within(count)


@pytest.mark.parametrize(
    ("state", "colour"), [({}, GREY), ({"locked": True}, BLUE), ({"asked": True}, YELLOW)]
)
@pytest.mark.parametrize(("direction", "way"), [(Direction.L, 1), (Direction.S, -1)])
def test_line(stage, state, colour, direction, way):
    stage.change("Far", direction=direction, **state)
    x, y = stage.diagram.shapes["Far"].arrow
    assert (stage.at(x + way / 2, y + 0.14), stage.at(x - way * 0.85, y + 0.14)) == (colour, BLACK)


@pytest.mark.parametrize(("holder", "colour"), [("ours", GREY), ("nobody", WHITE), ("other", RED)])
def test_office(stage, holder, colour):
    stage.view.set_control(holder)
    assert stage.at(stage.diagram.office.box.left, stage.diagram.office.box.centre[1]) == colour


@pytest.mark.parametrize(
    ("state", "colour"),
    [({"failed": True}, RED), ({"supply": Supply.BATTERY}, YELLOW), ({"supply": Supply.FLAT}, RED)],
)
def test_office_in_trouble(stage, state, colour):
    stage.change(STATION, **state)
    assert colour in stage.within(stage.diagram.office.box)


@pytest.mark.parametrize(
    ("state", "colour", "closed"),
    [
        ({}, GREY, False),
        (STUJ, GREY, True),
        (STUJ | {"causes": (Cause(CauseKind.UZ, 0),)}, WHITE, True),
        ({"opened": True}, RED, False),
        ({"health": Health.DEGRADED}, YELLOW, False),
        (STUJ | {"health": Health.DEGRADED}, YELLOW, True),
    ],
)
def test_crossing(stage, state, colour, closed):
    stage.change("3K", lock=Lock.TRAIN)
    stage.change("VZPK3", **state)
    stage.view.set_blink(False)
    assert stage.at(ROAD - 1, 4) == stage.at(ROAD + 1, 4) == colour
    assert (stage.at(ROAD + 0.35, 6) == GREEN) == closed
    assert stage.at(ROAD + 1, 6.25) == (BLACK if closed else colour)
    filling = stage.at(ROAD + 0.65, 4)
    assert state.get("opened") or filling == (colour if closed else BLACK)


def test_until_the_approach_time_has_run_stripes_change_places(stage):
    stage.change("VZPK3", signal=CrossingSignal.STUJ)
    phases = []
    for on in (True, False):
        stage.view.set_blink(on)
        phases.append([stage.at(ROAD, 2.7 + n * 0.52) for n in range(6)])
    assert phases == [[GREY, BLACK] * 3, [BLACK, GREY] * 3]


@pytest.mark.parametrize("state", [{}, STUJ])
def test_a_fault_is_black_on_red(stage, state):
    stage.change("VZPK3", health=Health.FAULT, **state)
    assert (stage.at(ROAD + 1, 4), stage.at(ROAD + 1.27, 4)) == (BLACK, RED)
    assert next(iter(stage.name("VZPK3"))) == RED


@pytest.mark.parametrize("state", [{}, STUJ])
def test_vop_is_brown_behind_its_track_alone(stage, state):
    stage.change("VZPK3", excluded=("3",), **state)
    assert (stage.at(ROAD + 0.35, 6.25), stage.at(ROAD + 0.35, 2.25)) == (BROWN, BLACK)


@pytest.mark.parametrize(
    ("state", "colour"),
    [
        ({"signal": CrossingSignal.VOLNO}, GREEN),
        ({"positive": True}, WHITE),
        ({"annulled": ("LK",)}, TURQUOISE),
        (STUJ, WHITE),
        ({"opened": True}, RED),
    ],
)
def test_tags_by_a_crossings_name(stage, state, colour):
    place = stage.diagram.crossing("P1").badges[0]
    assert stage.cell(*place).keys() == {BLACK}
    stage.change("P1", **state)
    assert colour in stage.within(Box.around(place, 1.2, 1.2))


def test_barriers_lie_across_the_road_only_when_down(stage):
    across = {}
    for barriers in Barriers:
        stage.change("P1", barriers=barriers)
        across[barriers] = stage.at(15.4, 9.25) == WHITE, WHITE in stage.cell(15, 9)
    assert across == {"up": (False, False), "moving": (False, True), "down": (True, True)}


def test_a_successive_crossing_has_closed_ends(stage):
    ends = {
        c.id: (c.road.box.centre[0] + 0.35, c.road.box.bottom - 0.1)
        for c in stage.diagram.crossings
    }
    assert (stage.at(*ends["VZPK3"]), stage.at(*ends["P1"])) == (GREY, BLACK)


def test_with_no_link_everything_is_magenta(stage):
    stage.change("1K", occupancy=Occupancy.OCCUPIED, note="x")
    stage.change("VZPK3", health=Health.FAULT, excluded=("3",), **STUJ)
    stage.change("1", position=Lie.LOST)
    stage.view.set_selection("L", Lock.TRAIN)
    before = stage.picture()
    stage.view.set_live(False)
    colours = colours_of(stage.picture())
    assert MAGENTA in colours
    assert all(name[1:3] == name[5:] and name[3:5] == "00" for name in colours)
    stage.view.set_live(True)
    assert stage.picture() == before
