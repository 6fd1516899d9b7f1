"""What every test shares: no real screen, sound server or user data."""

import os

import pytest

from jop.loading import find_station, load_station
from jop.workstation.startup import fall_back_to_offscreen

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["JOP_SOUND"] = "off"
fall_back_to_offscreen()


@pytest.fixture(autouse=True)
def jop_home(tmp_path_factory, monkeypatch):
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("JOP_HOME", str(home))
    return home


@pytest.fixture(scope="session")
def bukovina():
    return load_station(find_station("bukovina"))
