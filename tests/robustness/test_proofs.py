"""The short form of scripts/stress.py. Each test also shows that its proof was exercised."""

import sys
import time
from importlib import import_module

import pytest
from scripts.proofs.rig import Rig

reads_proc = pytest.mark.skipif(sys.platform != "linux", reason="memory is read from /proc")


@pytest.fixture
def prove(tmp_path):
    def run(name, size):
        with Rig(tmp_path) as rig:
            import_module(f"scripts.proofs.{name}").prove(rig, size)
        print(dict(rig.findings.figures))
        assert rig.findings.faults == []
        return rig.findings.figures

    return run


def test_kills_lose_nothing_repeat_nothing_and_clear_nothing(prove):
    figures = prove("kills", 4)
    assert figures["commands answered"] and figures["requests repeated after a restart"]


def test_a_bad_link_never_looks_live_or_fires_late(prove):
    figures = prove("link", 1)
    assert figures["carried out"] and figures["stalest live picture, s"]


@reads_proc
def test_a_hundred_desks_go_on_beside_one_that_does_not_read(prove):
    assert prove("crowd", 30)["changes that reached every reading desk"] == 40


@reads_proc
def test_bad_messages_and_outsiders_are_all_refused(prove):
    figures = prove("abuse", 4000)
    assert sum(count for name, count in figures.items() if name.startswith("refused")) == 4000
    assert figures["refused: an observer's"] and figures["turned away: revoked while connected"]


@reads_proc
def test_a_week_leaves_nothing_behind(prove, qapp):
    assert prove("week", 1)["trains"] == 7


@reads_proc
def test_a_thin_year_ends_in_one_chain(prove, monkeypatch, request):
    request.addfinalizer(time.tzset)
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "UTC")  # So that the proof's own zone is taken back.
        figures = prove("year", 3)
    assert figures["archives"] == figures["backups"] == figures["changes of the station"] == 3
