"""What every test shares: no real screen, sound server, locale or user data."""

import os

import pytest

from jop.language import set_language, system_language
from jop.loading import find_station, load_station
from jop.workstation.startup import fall_back_to_offscreen

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["JOP_SOUND"] = "off"
os.environ["LC_MESSAGES"] = "C"
if system_language() != "en":
    del os.environ["LC_ALL"]
fall_back_to_offscreen()


@pytest.fixture(autouse=True)
def jop_home(tmp_path_factory, monkeypatch):
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("JOP_HOME", str(home))
    return home


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    set_language("en")


@pytest.fixture(scope="session")
def bukovina():
    return load_station(find_station("bukovina"))
