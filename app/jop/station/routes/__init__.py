"""From the plan to the route table: the paths from each signal, and their flank protection."""

from jop.station.routes.derivation import derive_routes, leads_via

__all__ = ["derive_routes", "leads_via"]
