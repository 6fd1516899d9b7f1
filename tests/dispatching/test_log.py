"""The train log, on a simulated field and on one that reports nothing but detection."""

from itertools import pairwise

from tests.dispatching.worked import Worked
from tests.script.harness import Run, bundled

from jop.dispatching.port import Dispatching
from jop.engine.engine import Engine
from jop.protocol.field import Detected, FieldStatus, PointsDetected, TrainAnnounced, TrainSeen
from jop.protocol.papers import LogNote, LogRow, Remark, Stage
from jop.protocol.terms import HOUR, MINUTE, Occupancy
from jop.simulation.field import Field
from jop.timetable.model import Working
from jop.timetable.schedule import Schedule
from jop.traffic.railway import Railway

ONE = "1,Os,Adamov,8:10,1,8:20,Citice,50"
REFUSED = "; expect command result refused"


def test_a_row_says_where_the_train_is_and_what_comes_next(tmp_path):
    run = Worked(tmp_path, ONE)
    assert (run.row("1").stage, str(run.row("1").task)) == (
        Stage.PLANNED,
        "Set the route from L to 1K",
    )
    row = run("wait 22m; say understood; say expected 1").row("1")
    assert (row.stage, row.place, row.delay, row.task.element) == (Stage.AT_SIGNAL, "L", 12, "L")
    row = run("VC L 1K; wait 2m").row("1")
    assert (row.stage, row.track, row.task.detail) == (Stage.ON_TRACK, "1", "Citice")
    row = run("VC L1 1TK; wait 1h").row("1")
    assert (row.stage, row.delay, row.task) == (Stage.GONE, 4, None)
    assert 22 * MINUTE < row.arrived < row.departed < 25 * MINUTE


def test_a_row_names_the_track_that_the_train_is_really_bound_for(tmp_path):
    run = Worked(tmp_path, ONE)("wait 9m")
    assert (run.row("1").bound_for, run("VC L 4K").row("1").bound_for) == ("1", "4")


def test_a_late_train_shows_its_delay_from_when_it_should_have_been_announced():
    station = bundled("bukovina")
    working = Working("1", "Os", "Adamov", ("1K",), "Citice", HOUR, HOUR, 50, 80)
    schedules = (Schedule(station, (working,), seed) for seed in range(2000))
    late = next(each for each in schedules if each.services(0, 2 * HOUR)[0].late > 8 * MINUTE)
    engine, delays = Engine(station, Railway(late, 2 * HOUR).ports), []
    for minute in (45, 57):
        engine.advance(minute * MINUTE)
        delays += [paper.delay for paper in engine.papers().values() if isinstance(paper, LogRow)]
    assert delays[0] == 0 and delays[1] >= 8


def test_a_train_that_came_late_and_left_on_time_has_no_delay(tmp_path):
    run = Worked(tmp_path, ONE)("wait 13m; VC L 1K; wait 5m; VC L1 1TK; wait 10m")
    assert (run.row("1").delay, run.row("1").departed) == (0, 20 * MINUTE)


def test_notes_possessions_orders_and_the_change_of_shift_are_between_the_rows(tmp_path):
    run = Worked(tmp_path)("note =1+1 <b>; VYL 4K works; VYL 4K; train 1 on 1K L; V L1 1 slowly")
    notes = sorted(run("confirm").papers(LogNote), key=lambda note: note.id)
    assert [(note.remark, note.text) for note in notes] == [
        (Remark.DUTY, ""),
        (Remark.NOTE, "=1+1 <b>"),
        (Remark.POSSESSION, "works"),
        (Remark.POSSESSION_ENDED, ""),
        (Remark.ORDER_V, "slowly"),
    ]


def test_a_number_is_changed_moved_and_deleted_without_touching_the_train(tmp_path):
    run = Worked(tmp_path)("train 1 on 1K L; CV> 1K 2; expect 1K train 2; CV> 4K 2")
    run(f"expect 1K train none; expect 4K train 2; CV< 4K; CV< 4K{REFUSED}; CV> 1K 1")
    run("expect 1K train 1; CV> 1K 7; VC L1 1TK; wait 70s; expect 1TK train 7; wait 5m")
    assert [row.number for row in run.papers(LogRow)] == ["1"]
    run("expect 1TK train none")


class RealField(Run):
    """A station whose field reports detection and points, but no trains."""

    def __init__(self, *timetable):
        station = bundled("bukovina")
        schedule = Schedule(station, timetable, start=8 * HOUR, punctual=True)
        report = [each for each in Field(station).report() if not isinstance(each, TrainSeen)]
        ports, self.steps = [Dispatching(lambda: schedule, station)], []
        self.attach(Engine(station, ports, simulated=False, report=[FieldStatus(True), *report]))

    def detect(self, section, occupancy=Occupancy.OCCUPIED):
        self.engine.step(Detected(section, occupancy))
        return self("wait 10s")

    def travel(self, *sections):
        for behind, ahead in pairwise(sections):
            self.detect(ahead).detect(behind, Occupancy.FREE)
        return self

    def set(self, command, route):
        self(command)
        for need in self.engine.station.routes[f"train {route}"].needs:
            self.engine.step(PointsDetected(need.points, need.position))
        return self.engine.station.routes[f"train {route}"].sections

    def row(self):
        return next(paper for paper in self.engine.papers().values() if isinstance(paper, LogRow))


def test_on_a_real_field_the_number_comes_from_the_neighbour_and_steps_with_the_routes():
    run = RealField(Working("1", "Os", "Adamov", ("1K",), "Citice", 8 * HOUR, 8 * HOUR, 50, 80))
    run.engine.step(TrainAnnounced("Adamov", "1", MINUTE))
    run("expect call open expected; say understood 1").detect("ATK")("expect ATK train 1")
    assert str(run("say expected 1").row().task) == "Set the route from L to 1K"
    run.travel("ATK", *run.set("VC L 1K", "L–1K"))("expect 1K train 1; expect ATK train none")
    run.travel("1K", *run.set("VC L1 1TK", "L1–1TK"))("expect 1TK train 1")
    row = run.detect("1TK", Occupancy.FREE)("expect 1TK train none").row()
    assert (row.stage, row.booked, row.track) == (Stage.GONE, True, "1")
    assert row.arrived < row.departed


def test_a_number_entered_by_hand_steps_too_and_comes_back_from_a_false_occupancy():
    run = RealField().detect("1K")("CV> 1K 88")
    beyond = run.engine.station.routes["train L1–1TK"].sections[0]
    run.detect(beyond).detect(beyond, Occupancy.FREE)("expect 1K train 88; V L1 88; abort")
    run.travel("1K", *run.set("VC L1 1TK", "L1–1TK"))("expect 1TK train 88")
    assert (run.row().number, run.row().stage) == ("88", Stage.LEAVING)
