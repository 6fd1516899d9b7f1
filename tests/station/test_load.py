"""Programs that load a station by way of `jop.station.load` keep working."""

from jop.station.drawing import draw
from jop.station.load import find_station, load_station


def test_the_alias_loads_a_station_to_draw():
    assert draw(load_station(find_station("dolany"))).name == "Dolany"
