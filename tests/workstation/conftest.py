"""Real desks on real backends, for the tests of the desk."""

import pytest

from jop.link.connection import Connection
from jop.loading import find_station
from jop.script.gui.driver import GuiDriver
from jop.workstation import theme
from jop.workstation.application import application
from jop.workstation.desk import Desk
from jop.workstation.feed import LinkFeed
from jop.workstation.language import use_language
from jop.workstation.settings import SettingsFile


@pytest.fixture
def quiet_desks(qapp, monkeypatch):
    monkeypatch.setenv("JOP_SOUND", "off")
    application()
    yield
    use_language("en")


@pytest.fixture(params=theme.PALETTES)
def palette(request, qapp):
    """Puts each palette to use in turn."""
    application()
    theme.use_palette(request.param)
    yield request.param
    theme.use_palette("standard")


@pytest.fixture
def drive(quiet_desks):
    """Starts a backend with its desk, to be worked by mouse and keys."""
    drivers = []

    def start(station="bukovina", lang="en"):
        drivers.append(GuiDriver(find_station(station), None, lang))
        return drivers[-1]

    yield start
    for driver in drivers:
        driver.close()


@pytest.fixture
def gui(drive):
    return drive()


@pytest.fixture
def open_desk(quiet_desks):
    """Opens a desk on feeds, or on the endpoints of running backends."""
    desks = []

    def start(*sources, lang="en", **supplied):
        feeds = [LinkFeed(Connection(each)) if isinstance(each, str) else each for each in sources]
        desks.append(Desk(feeds, lang, SettingsFile(), **supplied))
        return desks[-1]

    yield start
    for desk in desks:
        desk.close()
