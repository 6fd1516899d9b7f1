"""Pairs each train that starts here with the one whose vehicles it takes over."""

from collections import defaultdict

from jop.protocol.terms import DAY
from jop.timetable.model import Timetable, Working


def takeovers(timetable: Timetable) -> dict[str, Working]:
    """The train whose vehicles are taken over, by the number of the train that takes them.

    That is the last to have ended on its track, if none has started there since. The timetable
    repeats, so it may have ended the day before.
    """
    tracks: dict[str, list[Working]] = defaultdict(list)
    for working in timetable:
        if working.starts or working.ends:
            tracks[working.halts[0]].append(working)
    found = {}
    for trains in tracks.values():
        trains.sort(key=lambda working: (working.departure % DAY, working.starts))
        for before, working in zip([trains[-1], *trains], trains, strict=False):
            if working.starts and before.ends:
                found[working.number] = before
    return found
