"""Shifts: the simulated dispatcher, the score, saving, and the backend's pace."""

import json
from random import Random

import msgspec
import pytest
from click.testing import CliRunner
from scripts.shifts import work

from jop.cli.main import jop_command
from jop.client import Client
from jop.errors import InputError
from jop.link.launch import BackendProcess, start_shift
from jop.loading import bundled_stations, find_station
from jop.protocol.actions import Conduct
from jop.protocol.calls import Call
from jop.protocol.messages import Advance, Save, SetClock
from jop.protocol.papers import LogRow
from jop.protocol.shifts import Faults, Shift, Traffic
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.script.headless import HeadlessDriver
from jop.training import saves
from jop.training.autopilot import Autopilot
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.load import find_exercise, load_exercise
from jop.training.exercises.play import play, read_play
from jop.training.shift import shift_exercise


@pytest.mark.parametrize("idle", [0, 2 * HOUR])
@pytest.mark.parametrize("station", bundled_stations())
def test_a_busy_morning_with_faults_has_no_incident_and_strands_no_train(station, idle):
    run = work(station, 3, idle, 5 * HOUR)
    assert (run.railway.unfinished, run.assessment().incidents) == ([], ())
    assert len(run.trains()) > 15 and all(row.departed for row in run.trains())


@pytest.mark.parametrize("station", bundled_stations())
def test_a_shift_that_is_saved_and_resumed_ends_as_one_that_never_stopped(station, tmp_path):
    exercise = shift_exercise(
        find_station(station), Shift(6 * HOUR, 2 * HOUR, Traffic.BUSY, Faults.MANY, 5)
    )

    def worked(stops):
        run = ExerciseRun(exercise, watched=False)
        driver = HeadlessDriver(run.engine)
        for stop in stops:
            Autopilot(driver, run.railway).work(stop, to_the_end=True)
            saved = saves.read_saved(file := saves.Saver(run, tmp_path / "a.jopsave").save())
            run = ExerciseRun(saves.exercise_of(saved, tmp_path), watched=False)
            driver = HeadlessDriver(run.engine)
            saves.resume(run, saved, file)
        return run.engine.papers(), run.assessment()

    stops = sorted(Random(station).sample(range(2 * HOUR), 8))
    assert worked([*stops, 2 * HOUR]) == worked([2 * HOUR])


@pytest.mark.parametrize("content", [b"", b'{"format": 1, "head"', b'{"format": 9}', b"\xff\xfe"])
def test_a_broken_saved_file_is_named(tmp_path, content):
    (file := tmp_path / "a.jopsave").write_bytes(content)
    with pytest.raises(InputError, match=r"a\.jopsave: (is not a saved|has format 9)"):
        saves.read_saved(file)


def test_a_shift_that_begins_now_has_a_call_at_once_at_any_hour():
    for start in range(0, DAY, 2 * HOUR + 7 * MINUTE + 13_000):
        run = ExerciseRun(shift_exercise(find_station("lipova"), Shift(start, opening=True)))
        run.engine.advance(15_000)
        assert any(isinstance(each, Call) and each.answers for each in run.engine.papers().values())


def test_a_station_with_no_timetable_is_given_trains(tmp_path):
    (file := tmp_path / "own.toml").write_bytes(find_station("bukovina").read_bytes())
    assert len(work(str(file), 1, 0, 3 * HOUR).trains()) > 8


def shift(*arguments):
    result = CliRunner().invoke(jop_command, ["shift", "bukovina", *map(str, arguments)])
    return result.exit_code, json.loads(result.stdout)


def test_the_json_has_each_train_with_its_times():
    status, result = shift("--auto", "--json", "--start", "6:20", "--length", "20m")
    assert (status, list(result)) == (0, ["score", "passed", "findings", "incidents", "trains"])
    passing = next(train for train in result["trains"] if train["number"] == "861")
    assert passing | {"arrived": "", "departed": "", "delay": 0} == {
        **{"number": "861", "station": "Bukovina", "from": "Adamov", "to": "Citice"},
        **{"track": "1", "arrived": "", "departed": "", "delay": 0},
    }
    assert "06:30:00" < passing["arrived"] < passing["departed"] < "07:00:00"


@pytest.mark.parametrize("seed", range(6))
def test_no_train_is_lost_at_either_end_of_a_shift(seed):
    _, result = shift("--auto", "--json", "--start", "6:28", "--length", "6m", "--seed", seed)
    assert {"4705", "4704", "861"} <= {train["number"] for train in result["trains"]}


def test_a_shift_in_which_nothing_is_done_is_failed(tmp_path):
    (idle := tmp_path / "idle.jop").write_text("wait 1m")
    status, result = shift("--play", idle, "--json")
    assert (status, {train["departed"] for train in result["trains"]}) == (1, {None})


@pytest.mark.parametrize(
    ("name", "script", "reason"),
    [
        ("first-route", "until ATK train 4701; order 4701; wait 3m; order 4701", "needless-order"),
        ("overlong-train", "until ATK train 62103; VC L 4K", "too-long"),
        ("next-service", "VC S 1K; wait 9m; say expected 4711; VC L1 1TK", "wrong-track"),
        ("order-op", "wait 2m; VC Lc2 2aK; confirm; VC L2a 1TK", "no-caution"),
        ("order-op", "wait 2m; VC Lc2 2aK; confirm; VC L2a 1TK", "short-warning"),
        ("offer", "wait 4m; VC S4 DTK; wait 9s; V S4 14710; confirm", "not-accepted"),
        ("dark-signal", "wait 1s", "unreported"),
        ("overlong-train", "wait 3m; order 62103; order 4712", "collision"),
    ],
)
def test_a_mistake_is_charged(tmp_path, name, script, reason):
    (file := tmp_path / "play.jop").write_text(script.replace(";", "\n"))
    exercise = load_exercise(find_exercise(name))
    result = play(exercise, read_play(file, exercise))
    assert reason in {finding.reason for finding in result.findings} and not result.passed


def test_the_backend_slows_down_for_a_call_skips_saves_on_closing_and_resumes(
    tmp_path, monkeypatch
):
    monkeypatch.setenv("JOP_HOME", str(tmp_path))
    setting = msgspec.json.encode(Shift(6 * HOUR + 10 * MINUTE)).decode()
    with (
        start_shift("bukovina", setting, virtual=True) as backend,
        Client(backend.endpoint()) as desk,
    ):
        desk.act(SetClock(60))
        desk.act(Advance(MINUTE))
        assert desk._link.clock.speed == 60
        desk.run("skip\nexpect call open expected\nsay understood")
        assert desk._link.clock.speed == 1
        now, rows = desk.now, [each for each in desk.papers.values() if isinstance(each, LogRow)]
    (file,) = saves.saved_files()
    with (
        BackendProcess("", virtual=True, args=[f"--resume={file}"]) as backend,
        Client(backend.endpoint()) as desk,
    ):
        assert desk.now == now and all(desk.papers[row.id] == row for row in rows)
        assert desk.act(Save()).result == "done" and saves.saved_files() == [file]
        desk.act(Conduct("finish"))
        assert saves.saved_files() == []
