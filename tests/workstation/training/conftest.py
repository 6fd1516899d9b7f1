from functools import partial

import pytest
from tests.link.room import room  # noqa: F401

from jop.cli.exercises import start_chosen
from jop.link.launch import BackendProcess
from jop.script.gui import driver
from jop.workstation.desk import Desk


@pytest.fixture
def sit(drive, monkeypatch):
    """Opens an exercise in a window that is worked by mouse and keys."""

    def start(exercise):
        args = ["--exercise", exercise.card.name, "--trainee", "Eva <b>"]
        monkeypatch.setattr(
            driver,
            "BackendProcess",
            lambda station, **options: BackendProcess(station, **options | {"args": args}),
        )
        return drive(str(exercise.station_file))

    return start


@pytest.fixture
def work_chosen(drive, monkeypatch):
    """Opens what a catalogue has chosen as the command line does, but in virtual time."""

    def start(catalogue):
        backend = start_chosen(catalogue, None, virtual=True)
        monkeypatch.setattr(driver, "BackendProcess", lambda *_, **__: backend)
        monkeypatch.setattr(driver, "Desk", partial(Desk, catalogue=catalogue))
        return drive()

    return start
