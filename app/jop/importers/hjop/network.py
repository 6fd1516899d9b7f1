"""Track as half steps between places, each of them in a section."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from jop.station.grid import Spot, corners_of, half_steps, heading


class Network:
    def __init__(self) -> None:
        self.steps: dict[Spot, dict[Spot, str]] = defaultdict(dict)
        """From each place, the next places and the section on the way to each."""

    def lay(self, section: str, *corners: Spot) -> None:
        """Lays track, or gives track that is there to another section."""
        for one, other in pairwise(half_steps(list(corners))):
            self.steps[one][other] = self.steps[other][one] = section

    def lift(self, one: Spot, other: Spot) -> None:
        del self.steps[one][other], self.steps[other][one]

    def is_inside_section(self, spot: Spot) -> bool:
        """Whether it is on plain track with the same section on both sides."""
        sections = list(self.steps[spot].values())
        return len(sections) == 2 and sections[0] == sections[1]

    def paths(self) -> dict[str, list[tuple[Spot, ...]]]:
        """Each section's track as a few long paths, by their corners."""
        parts: dict[str, dict[Spot, list[Spot]]] = defaultdict(lambda: defaultdict(list))
        for spot in sorted(self.steps):
            for other, section in self.steps[spot].items():
                parts[section][spot].append(other)
        return {section: sorted(_trace(part)) for section, part in parts.items()}


def _trace(left: dict[Spot, list[Spot]]) -> Iterator[tuple[Spot, ...]]:
    """Uses up `left`, starting at the ends of the track and keeping level where it divides."""
    forks = {spot for spot, others in left.items() if len(others) > 2}
    for start in sorted(left, key=lambda spot: (len(left[spot]) != 1, spot not in forks)):
        while left[start]:
            path = [start]
            while following := _following(path, left[path[-1]], path[-1] in forks):
                left[path[-1]].remove(following)
                left[following].remove(path[-1])
                path.append(following)
            yield corners_of(path if path[0] <= path[-1] else path[::-1])


def _following(path: list[Spot], choices: list[Spot], at_fork: bool) -> Spot | None:
    if at_fork and len(path) > 1:
        choices = [spot for spot in choices if heading(path[-1], spot) == heading(*path[-2:])]
    return choices[0] if choices else None
