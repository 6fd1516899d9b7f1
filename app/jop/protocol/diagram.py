"""The picture of a station, as shapes on the grid."""

from jop.protocol.terms import Value


class Diagram(Value, frozen=True):
    name: str
