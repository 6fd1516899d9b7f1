"""A station file changes under its journal, and what is in force stays so."""

import shutil
from random import Random

import msgspec
import pytest
from tests.properties import moves
from tests.properties.bench import OPERATOR, Bench
from tests.released.commands import RELEASE
from tests.script.harness import bundled, controlled
from tests.station.edits import edited, renamed

from jop.cli.replay_command import open_replay
from jop.client import Client
from jop.engine.carry_over import carried_over, is_same_station
from jop.engine.engine import Engine
from jop.errors import InputError
from jop.journal.lines import Sieve
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE
from jop.journal.verify import verify
from jop.language import speaking
from jop.link.launch import BackendProcess
from jop.loading import load_station
from jop.protocol.record import NoticeKind
from jop.station.build import build_station
from jop.timetable.schedule import Schedule
from jop.training.free_run import FreeRun

LABEL = ('office = "44,1"', 'office = "45,1"')
IN_FORCE = "UZ VZPK2\nVYL 6K men at work\nZAV> 9\nZAM> S\nVC L 1K\nwait 5s"


def work(file, folder, script, *args):
    with (
        BackendProcess(str(file), data=folder, virtual=True, traffic=False, args=args) as backend,
        Client(backend.endpoint(), station=file) as client,
    ):
        client.run(script)
        return client.states


def notices(folder, kind):
    with JournalReader(folder) as reader:
        verify(reader)
        return [e.notice.detail for e in reader.entries() if e.notice and e.notice.kind is kind]


def test_an_edit_is_recorded_keeps_all_and_each_period_is_replayed_on_its_plan(tmp_path, qtbot):
    before = work(renamed(tmp_path, "bukovina"), tmp_path / "j", IN_FORCE)
    file = renamed(tmp_path, "bukovina", LABEL, ("DTK", "DT"))
    after = work(file, tmp_path / "j", "expect VZPK2 signal stuj\nexpect V1 lock train\nwait 1m")
    assert [after[name] for name in ("6K", "9", "S")] == [before[n] for n in ("6K", "9", "S")]
    work(file, tmp_path / "j", "DN L\nexpect L aspect proceed")
    assert notices(tmp_path / "j", NoticeKind.STATION_CHANGED) == ["station.toml"]
    with JournalReader(tmp_path / "j") as reader:
        qtbot.addWidget(window := open_replay(reader))
        for time, has, lacks in ((0, "DTK", "DT"), (30_000, "DT", "DTK"), (1000, "DTK", "DT")):
            window.replay.go_to(time)
            feed = window.replay.feed
            assert feed.shape(has) and has in feed.states
            assert not feed.shape(lacks) and lacks not in feed.states
            assert not window.grab().isNull()


def test_a_loss_refuses_the_start_until_it_is_accepted(tmp_path, qtbot):
    work(renamed(tmp_path, "bukovina"), folder := tmp_path / "j", IN_FORCE)
    file = renamed(tmp_path, "bukovina", ("6K", "8K"), ("VZPK2", "VZPK"))
    before = (folder / FILE).read_bytes()
    with pytest.raises(InputError, match="--accept-loss") as refusal:
        work(file, folder, "")
    with speaking("cs"), pytest.raises(InputError, match=r"výluka 6K.*\n.*Stůj na VZPK2: Uzavřeno"):
        work(file, folder, "")
    assert (folder / FILE).read_bytes() == before
    with speaking("cs"):
        states = work(file, folder, "expect V1 lock train", "--accept-loss")
    assert [key for key in states if key.endswith("record-gap")]
    accepted = notices(folder, NoticeKind.LOSS_ACCEPTED)
    assert [each.partition(":")[0] for each in accepted] == [
        "the possession of 6K",
        "Stůj at VZPK2",
    ]
    assert all(each in str(refusal.value) for each in accepted)
    with JournalReader(folder) as reader:
        lines = [line for entry in reader.entries() for line in Sieve("6K").lines(entry)]
        assert lines[-1].text.startswith("Dropped: the possession of 6K")
        qtbot.addWidget(window := open_replay(reader))
        window.show()
        window.replay.go_to(window.replay.history.end)
        assert {"VZPK", "VZPK2"} <= window.replay.timeline.lanes.keys()


@pytest.mark.parametrize("args", [(), ("--accept-loss",)])
def test_another_station_is_refused_and_left_untouched(tmp_path, args):
    work("bukovina", tmp_path, "")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(InputError, match="another station, Bukovina"):
        work("lipova", tmp_path, "", *args)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_renamed_station_is_the_same(tmp_path):
    name = '"Bukovina nad Labem"'
    file = edited(tmp_path, "bukovina", ('"Bukovina"', name), ("Bukovina = ", f"{name} = "))
    assert is_same_station(bundled("bukovina"), load_station(file))


def test_a_released_journal_carries_on_after_its_station_has_changed(tmp_path):
    shutil.copytree(RELEASE / "busy", folder := tmp_path / "j")
    with JournalReader(folder) as reader:
        text, before = reader.header.station_text, reader.states_after(reader.head().last.number)
    (file := tmp_path / "changed.toml").write_text(
        text.replace('office = "', 'office = "1'), "utf-8"
    )
    after = work(file, folder, "")
    for key, state in before.items():
        for kept in ("note", "possession", "lock", "section", "excluded"):
            assert getattr(after.get(key), kept, None) == getattr(state, kept, None), key
    assert notices(folder, NoticeKind.STATION_CHANGED) == ["changed.toml"]


def rename_some(station, random):
    """The station with a few of its elements under other ids."""
    text = msgspec.json.encode(station.spec).decode()
    for name in random.sample([*station.sections, *station.signals, *station.crossings], 4):
        text = text.replace(f'"{name}"', f'"{name}x"') if len(name) > 1 else text
    return build_station(msgspec.json.decode(text, type=type(station.spec)))


@pytest.mark.parametrize("name", ["bukovina", "lipova", "dolany", "olsany"])
def test_whatever_goes_on_can_be_carried_over(name):
    """With no change the rows stay as they are; with any, the station goes on working."""
    bench, random = Bench(old := bundled(name)), Random(name)
    for _ in range(12):
        for _ in range(4):
            moves.play(bench, random.choice(moves.MOVES), random)
        rows, new = bench.engine.snapshot().rows(), rename_some(old, random)
        same, losses = carried_over(rows, old, old)
        assert losses == []
        ours, theirs = (Engine(old, memory=each).states for each in (same, rows))
        assert [k for k in old.kinds if k not in old.crossings and ours[k] != theirs[k]] == []
        run = FreeRun(Schedule(new, ()), carried_over(rows, old, new)[0])
        controlled(run.engine, OPERATOR).advance(run.engine.now + 600_000)
        assert new.kinds.keys() <= run.engine.states.keys()


def test_pedestrians_follow_a_renamed_crossing(tmp_path):
    run = FreeRun(Schedule(old := bundled("bukovina"), (), start=7 * 3_600_000))
    run.engine.advance(3_600_000)
    new = load_station(renamed(tmp_path, "bukovina", ("VZPK2", "VZPK")))
    rows, _ = carried_over(run.engine.snapshot().rows(), old, new)
    run = FreeRun(Schedule(new, (), start=7 * 3_600_000), rows)
    run.engine.advance(7_200_000)
    assert {each.crossing for each in run.report().pedestrians if each.people} == {"VZPK"}
