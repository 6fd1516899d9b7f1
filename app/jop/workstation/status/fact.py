"""One line of STAV?."""

from typing import NamedTuple


class Fact(NamedTuple):
    field: str
    """Its name whatever the language; the script language's, where that has one."""
    caption: str
    text: str
    """Empty when there is nothing to say, which leaves the line out."""
    notable: bool = False
