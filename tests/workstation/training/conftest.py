import pytest
from tests.link.room import room  # noqa: F401

from jop.link.launch import BackendProcess
from jop.script.gui import driver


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
