"""What users stored with a release must open whole in every later one.

Each folder holds the files of one release. Never change them; a new format gets a new folder.
The key in it is known to no backend, and its passphrase is `released`.
"""

import json
import shutil
from contextlib import closing
from pathlib import Path

import msgspec
import pytest
from tests.link.client import Client, Wire
from tests.released.commands import is_within

from jop.backend.users import read_users
from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.link.keys import load_credentials
from jop.link.launch import BackendProcess
from jop.protocol.events import Documented, Outcome
from jop.protocol.messages import FromBackend, Heartbeat, Reply, Snapshot, ToBackend
from jop.script.batch import run_file
from jop.station.load import load_station
from jop.timetable.reading import read_timetable
from jop.training.exercises.load import load_exercise
from jop.training.results import past_results
from jop.workstation.settings import SettingsFile


@pytest.fixture
def kept(jop_home):
    """A copy, which also serves as the user's data folder."""
    shutil.copytree(Path(__file__).parent / "0.1", jop_home, dirs_exist_ok=True)
    for private in ("users.json", "operator.key"):
        (jop_home / private).chmod(0o600)
    return jop_home


def exchange(folder):
    lines = (folder / "exchange.jsonl").read_text(encoding="utf-8").splitlines()
    return [(line["from"], line["message"]) for line in map(json.loads, lines)]


def test_station_and_timetable(kept):
    station = load_station(kept / "station.toml")
    sizes = map(len, (station.sections, station.points, station.signals, station.routes))
    assert list(sizes) == [19, 5, 15, 34]
    assert len(station.crossings["VZPK2"].spec.routes) == 13
    assert len(read_timetable(kept / "station.csv", station)) == 79


def test_script(kept):
    verdict = run_file(kept / "script.jop")
    assert (verdict.error, verdict.failures) == ("", [])


def test_exercise(kept):
    exercise = load_exercise(kept / "exercise.toml")
    parts = (exercise.events, exercise.goals, exercise.pitfalls, exercise.hints)
    assert list(map(len, parts)) == [2, 2, 1, 4]


def test_the_journal_verifies_and_reads(kept):
    with JournalReader(kept / "journal") as journal:
        verify(journal)
        events = [event for entry in journal.entries() for event in entry.step.events]
        assert (journal.diagram.name, journal.states_at(301_000)["L"].aspect) == (
            "Bukovina",
            "proceed",
        )
    documented = (each for each in events if isinstance(each, Documented))
    assert [d.order.name for d in documented if d.outcome is Outcome.CONFIRMED] == ["VOP>", "PN"]


def test_a_backend_carries_on_from_the_journal(kept):
    station, data = str(kept / "station.toml"), kept / "journal"
    with (
        BackendProcess(station, data=data, virtual=True, traffic=False) as backend,
        closing(Client(backend.endpoint())) as desk,
    ):
        states = desk.ready().states
    crossing = states["VZPK2"]
    assert (crossing.signal, crossing.excluded, crossing.failed) == ("stuj", ("4",), ("lamp A1",))
    assert (crossing.panel.openings, states["1K"].note) == (1, "Zkouška")
    assert (states["V1"].lock, states["B2I"].lock) == ("train", "emergency")
    assert (states["L"].aspect, states["@train/4701"].section) == ("stop", "4K")
    assert states["@alarm/VZPK2/long-stuj"].status == "unacknowledged"


def test_settings(kept):
    settings = SettingsFile(kept / "settings.json")
    values = settings.values
    assert (settings.problem, values.language, values.zoom) == ("", "en", {"Lipová": 1.5})
    assert (values.geometry, values.docks) == (b"\x01\xd9", b"\xff")
    assert values.floating == {"Dolany": b"\x02"}


def test_users_keys_and_results(kept):
    assert [(user.name, user.role) for user in read_users()] == [("trainee", "dispatcher")]
    public = json.loads((kept / "operator.key").read_bytes())["public"]
    assert load_credentials(kept / "operator.key", lambda: "released").public == public
    (result,) = past_results("trainee")
    assert (result.assessment.score, len(result.assessment.findings)) == (0, 3)


def test_every_recorded_message_is_understood_whole(kept):
    for sender, message in exchange(kept):
        decoded = msgspec.convert(message, ToBackend if sender == "desk" else FromBackend)
        assert is_within(message, json.loads(msgspec.json.encode(decoded)))


def test_the_recorded_desk_gets_the_same_answers(kept):
    messages = exchange(kept)
    with (
        BackendProcess(str(kept / "station.toml"), virtual=True, traffic=False) as backend,
        closing(Wire(backend.endpoint())) as wire,
    ):
        hello, ping, *requests = (message for sender, message in messages if sender == "desk")
        wire.send(hello)
        wire.receive(Snapshot)
        replies = []
        for request in requests:
            wire.send(ping)
            wire.send(request | {"token": wire.receive(Heartbeat).token})
            replies.append(json.loads(msgspec.json.encode(wire.receive(Reply))))
    assert is_within([message for _, message in messages if message["type"] == "reply"], replies)
