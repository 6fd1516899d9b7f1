"""From the sections' paths to the plan: runs of track, joined, with points and signals on them."""

from jop.station.topology.builder import build_plan

__all__ = ["build_plan"]
