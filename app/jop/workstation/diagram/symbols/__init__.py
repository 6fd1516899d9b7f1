"""The symbols: each function makes the marks for one kind of shape in a given look."""

from jop.protocol.terms import Direction

WAY = {Direction.L: 1, Direction.S: -1}
