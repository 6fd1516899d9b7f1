"""The client of commit 870aa12 works today's backend, and can read all that it is sent."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from tests.released.commands import RELEASE, serving

STATION = RELEASE.parent / "0.1" / "station.toml"


def play(scene, endpoint):
    done = subprocess.run(
        [sys.executable, "-P", Path(__file__).with_name("old_desk.py"), scene, endpoint, STATION],
        env={**os.environ, "PYTHONPATH": str(RELEASE / "client.zip")},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert (done.returncode, done.stderr) == (0, "")


def test_commands_confirmations_faults_and_handing_over(tmp_path):
    with serving(STATION, "--no-traffic", "--data", tmp_path) as endpoint:
        play("dispatching", endpoint)


def test_words_that_are_newer_than_the_client(tmp_path):
    with serving(STATION, "--no-traffic", "--data", tmp_path) as endpoint:
        play("newer_words", endpoint)


@pytest.mark.parametrize("station", ["lipova", "bukovina", "dolany"])
def test_rewinding_random_faults_and_the_journals_pages(tmp_path, station):
    with serving(station, "--data", tmp_path) as endpoint:
        play("instructing", endpoint)


def test_an_exercise(tmp_path):
    with serving("--exercise", "nup", "--data", tmp_path) as endpoint:
        play("examining", endpoint)


def test_the_pages_of_a_released_journal_after_two_restarts(tmp_path):
    folder = shutil.copytree(RELEASE / "busy", tmp_path / "busy")
    with serving("lipova", "--data", folder) as endpoint:
        play("looking", endpoint)
    with serving("lipova", "--data", folder) as endpoint:
        play("reading_back", endpoint)
