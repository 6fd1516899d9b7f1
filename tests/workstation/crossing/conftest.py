import pytest

from jop.station.drawing import draw
from jop.station.load import find_station, load_station


@pytest.fixture(scope="package")
def diagram():
    """Lipová has every kind of crossing."""
    return draw(load_station(find_station("lipova")))
