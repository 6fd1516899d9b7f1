"""Each import and call that the docs of commit 870aa12 name still works as they say."""

import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from importlib import import_module

import msgspec
import pytest
from tests.released.commands import RELEASE, serving

from jop.client import Client, LinkError, ScriptError
from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.schema import MIGRATIONS
from jop.protocol.actions import Order
from jop.protocol.messages import Advance, SetClock
from jop.protocol.record import Query
from jop.protocol.states import SignalState
from jop.station.drawing import draw
from jop.training.day import run_day

VALUES = {
    "jop.protocol.actions": """
        Operator Order Confirm Abort Acknowledge Occupy Fault AddTrain HoldTrain ReverseTrain
        WrittenOrder RemoveTrain WorkNeighbour Transmitter DriverRequest PanelButton MastButton
        Answer
    """,
    "jop.protocol.states": """
        SectionState PointsState SignalState LineState CrossingState StationState AlarmState
        TrainState PendingState PanelState MenuItem Timer Cause
    """,
    "jop.protocol.messages": "SetClock Advance",
}

PLUGIN_TESTS = """
from jop.protocol.actions import Order
from jop.protocol.states import SignalState


def test_the_crossing_is_closed_before_the_signal_clears(jop_client):
    jop_client.do("occupy 2K")
    assert jop_client.do(Order("VC", "Lc2", end="2aK")).result == "done"
    assert jop_client.read("VZPK2", "signal") == "stuj"
    assert jop_client.state("Lc2", SignalState).aspect == "stop"

    delay = jop_client.advance_until(lambda: jop_client.read("Lc2", "aspect") == "proceed")
    assert delay > 5


def test_the_dispatcher_hears_of_a_fault(jop_desk, jop_client):
    jop_client.do("fail VZPK2 lamp A1")
    assert jop_desk.read("desk", "sound") == "on"
    jop_desk.run('''
        ack
        expect VZPK2 degraded acknowledged
        expect desk sound off
    ''')


def test_the_rest_of_the_fixtures(jop_desk, jop_backend, jop_data, jop_station, tmp_path):
    assert jop_station == "bukovina"
    assert jop_backend.endpoint().startswith("tcp://") and jop_backend.pid > 0
    assert jop_backend.data.is_relative_to(jop_data)
    for answer in (jop_desk.abort, jop_desk.confirm):
        assert jop_desk.do("VOP> VZPK2 4").result == "pending"
        assert answer().result == "done"
    jop_desk.do("UZ VZPK2")
    jop_desk.wait(301_000)
    assert jop_desk.acknowledge().result == "done"
    jop_desk.screenshot(tmp_path / "desk.png")
    assert (tmp_path / "desk.png").stat().st_size and jop_desk.desk.window.isVisible()
"""


@pytest.mark.parametrize("module", VALUES)
def test_the_types_of_the_protocol_keep_their_names(module):
    for name in VALUES[module].split():
        assert issubclass(getattr(import_module(module), name), msgspec.Struct)


def test_run_day_and_its_summary():
    summary = run_day("dolany", 1)
    assert (summary.trains > 5, summary.stranded) == (True, ())
    assert 0 <= summary.assessment.score <= 100
    assert summary.speed == pytest.approx(summary.simulated / 1000 / summary.seconds)


def test_the_journal_reader(tmp_path):
    with JournalReader(shutil.copytree(RELEASE / "busy", tmp_path / "busy")) as journal:
        entries = [(entry.number, entry.time, entry.step.events) for entry in journal.entries()]
        states = journal.states_at(3_600_000)
    assert [number for number, _, _ in entries] == list(range(1, 26))
    assert (entries[-1][1] - entries[0][1]).total_seconds() == 60
    assert states["VZPK1"].barriers == "down"


def test_a_backend_brings_a_journal_up_to_date_by_the_migrations(tmp_path):
    folder = shutil.copytree(RELEASE / "rest", tmp_path / "rest")
    with serving("bukovina", "--data", folder) as endpoint, Client(endpoint):
        pass
    with closing(sqlite3.connect(folder / "journal.sqlite")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (len(MIGRATIONS),)


def test_a_query_takes_its_filters():
    filters = {"since": 1, "until": 2, "element": "L", "operator": "a", "text": "b", "cursor": 3}
    filters |= {"documented": True, "newest_first": True}
    assert msgspec.to_builtins(Query(**filters)).items() >= {"type": "query", **filters}.items()


def test_draw_makes_a_diagram(bukovina):
    diagram = draw(bukovina)
    assert diagram.name == "Bukovina"
    assert {"L", "2K", "VZPK2"} <= diagram.shapes.keys()


def test_the_clients_arguments_calls_and_errors(tmp_path):
    station = RELEASE.parent / "0.1" / "station.toml"
    with (
        serving(station, "--no-traffic", "--data", tmp_path) as endpoint,
        Client(endpoint, key=None, passphrase="", station=station, claim=False, timeout=30) as desk,
    ):
        assert not desk.in_control
        desk.do("DP")
        desk.wait_until(lambda: desk.in_control, timeout=30)
        assert desk.do(Order("VC", "L", end="nowhere")).obstacles[0].why == "no-such-route"
        assert desk.act(SetClock(paused=True)).result == desk.act(Advance(500)).result == "done"
        desk.advance(1.5)
        assert desk.now == 2000
        assert desk.state("L", SignalState) == desk.states["L"]
        with pytest.raises(TimeoutError):
            desk.advance_until(lambda: desk.pending, limit=2, step=1)
        with pytest.raises(ScriptError):
            desk.run("expect L aspect proceed")
        with pytest.raises(InputError):
            desk.read("L", "colour")
        alone = Client(endpoint, claim=False)
    with alone, pytest.raises(LinkError):
        alone.timeout = 0.1
        alone.advance(1)
    assert issubclass(ScriptError, AssertionError)


def test_the_pytest_plugin(tmp_path):
    (tmp_path / "test_mine.py").write_text(PLUGIN_TESTS, encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "-q", "-p", "jop.pytest_plugin"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert re.search(r"\b3 passed", done.stdout), done.stdout + done.stderr
