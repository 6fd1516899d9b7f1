"""A small station with everything that is awkward to draw."""

import tomllib

import msgspec

from jop.station.build import build_station
from jop.station.format import StationSpec

YARD = """
format = 1
name = "Yard"

[sections]
TK = { km = [0, 1], path = "0,10 10,10", line = "Far" }
LK = { km = [1, 2], path = "10,10 20,10" }
V = { km = [2, 3], path = ["20,10 36,10", "23,10 27,6 36,6", "31,6 35,2 36,2"] }
1K = { km = [3, 4], path = "36,10 76,10", number = "1" }
3K = { km = [3, 4], path = "36,6 76,6", number = "3" }
5K = { km = [3, 4], path = "36,2 76,2 76,-1 78,-1", number = "5", detected = false }
X1 = { km = [0, 1], path = "10,14 16,20" }
X2 = { km = [0, 1], path = "10,20 16,14" }

[points]
1 = { at = "23,10" }
2 = { at = "31,6", self_restoring = true }

[derailers]
Vk1 = { at = "40,2" }

[signals]
L = { at = "10,10", direction = "L", type = "entry" }
Se1 = { at = "20,10", direction = "L", type = "shunt" }
Se2 = { at = "20,10", direction = "S", type = "shunt", label = "" }
S1 = { at = "36,10", direction = "S", label = "S1a" }
X = { at = "72,10", direction = "S", type = "indicator" }

[platforms]
I = { area = "44,8 62,8" }

[crossings.VZPK1]
km = 3.5
tracks = { 1 = { section = "1K" } }
inputs = { d_p = 5 }
t_L = 20

[crossings.VZPK3]
km = 3.5
tracks = { 3 = { section = "3K" }, 5 = { section = "5K" } }
inputs = { d_p = 5 }
t_L = 20

[crossings.P1]
kind = "road"
km = 1.5
tracks = { 1 = { section = "LK" } }
barriers = { pre_ring = 10 }
positive_signal = true
inputs = { d_p = 5 }
t_L = 20
"""


def yard(**changes):
    return build_station(msgspec.convert(tomllib.loads(YARD) | changes, StationSpec))
