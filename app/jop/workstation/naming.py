"""What an element is called at the desk. The words are made in `jop.wording`."""

from jop.wording.naming import (
    is_derailer,
    is_road_crossing,
    name_with_kind,
    track_number,
    worded_for,
)

__all__ = ["is_derailer", "is_road_crossing", "name_with_kind", "track_number", "worded_for"]
