"""An alias of `jop.loading`, for programs that load a station to pass it to `draw`.

jop itself imports `jop.loading`: loading runs the design checks, which are above this package.
"""

from jop.loading import bundled_stations, find_station, load_station

__all__ = ["bundled_stations", "find_station", "load_station"]
