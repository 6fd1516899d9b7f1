import pytest

from jop.loading import find_station, load_station
from jop.station.drawing import draw


@pytest.fixture(scope="package")
def diagram():
    """Lipová has every kind of crossing."""
    return draw(load_station(find_station("lipova")))
