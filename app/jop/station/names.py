"""Checks that the file's names are usable and that its references lead somewhere."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from difflib import get_close_matches

from jop.language import msg, template
from jop.protocol.terms import Position
from jop.reading.findings import Finding, Key
from jop.station.format import CrossingSpec, StationSpec
from jop.station.model import Setting

RESERVED = ("command", "desk", "interlocking", "mains")
"""Words that stand in an element's place in a script."""

_USABLE = re.compile(r'[^@#"\s][^#"\n\t]{0,59}')


def parse_setting(text: str) -> Setting:
    """`"8+"` as points and position. The text has passed `check_names`."""
    return Setting(text[:-1].strip(), Position(text[-1]))


_NO_SUCH = {
    "section": template("there is no section {name}"),
    "signal": template("there is no signal {name}"),
    "points": template("there is no points {name}"),
    "section or points": template("there is no section or points {name}"),
    "crossing": template("there is no crossing {name}"),
    "track": template("there is no track {name}"),
    "mast": template("there is no mast {name}"),
    "neighbouring mast": template("there is no neighbouring mast {name}"),
}


def check_names(spec: StationSpec, absent: Collection[str] = ()) -> list[Finding]:
    """Finds bad names and dead references. `absent` elements exist, but could not be read."""
    return [*_essentials(spec), *_ids(spec), *_places(spec), *_References(spec, absent).check()]


def _essentials(spec: StationSpec) -> Iterator[Finding]:
    if not 0 < len(spec.name) <= 200:
        yield Finding(
            ("name",), msg("the station needs a name"), msg("give one of 1 to 200 characters")
        )
    if not spec.sections:
        yield Finding(("sections",), msg("the station has no track"), msg("add a section"))


def _ids(spec: StationSpec) -> Iterator[Finding]:
    tables = ("sections", "points", "derailers", "signals", "crossings")
    named: list[tuple[str, Key]] = [(n, (t, n)) for t in tables for n in getattr(spec, t)]
    lines = {
        s.line: ("sections", name, "line")
        for name, s in spec.sections.items()
        if s.line is not None
    }
    seen: dict[str, Key] = {}
    for name, key in [*named, *lines.items()]:
        if name in seen:
            cause = msg(
                "the name {name} is used in [{table}] as well", name=name, table=seen[name][0]
            )
            yield Finding(key, cause, msg("give every element a name of its own"))
        elif name in RESERVED or not _is_usable(name):
            fix = msg(
                "use 1 to 60 characters without @, # or quotes, and not {reserved}",
                reserved=", ".join(RESERVED),
            )
            yield Finding(key, msg('"{name}" cannot be a name', name=name), fix)
        seen.setdefault(name, key)


def _places(spec: StationSpec) -> Iterator[Finding]:
    known = dict.fromkeys([spec.name, *(s.line for s in spec.sections.values() if s.line)])
    for name, forms in spec.places.items():
        if name not in known:
            cause = msg("{name} is neither this station nor a neighbour", name=name)
            yield Finding(
                ("places", name), cause, msg("write one of {known}", known=", ".join(known))
            )
        elif not (forms.from_ + forms.at + forms.to).isprintable():
            cause = msg("a form of {name} holds a line break or a control character", name=name)
            yield Finding(("places", name), cause, msg("write it as plain words"))


def _is_usable(name: str) -> bool:
    return bool(_USABLE.fullmatch(name)) and name.isprintable()


class _References:
    def __init__(self, spec: StationSpec, absent: Collection[str]) -> None:
        self.spec = spec
        self.absent = absent
        self.known: dict[str, Collection[str]] = {
            "section": spec.sections,
            "signal": spec.signals,
            "points": {**spec.points, **spec.derailers},
            "section or points": {**spec.sections, **spec.points, **spec.derailers},
            "crossing": spec.crossings,
        }
        self.findings: list[Finding] = []

    def check(self) -> list[Finding]:
        for name, platform in self.spec.platforms.items():
            self._refer(("platforms", name, "sections"), "section", *platform.sections)
        for n, route in enumerate(self.spec.routes):
            self._refer(("routes", n, "from"), "signal", route.signal)
            self._refer(("routes", n, "to"), "section", route.end)
            self._refer(("routes", n, "via"), "section or points", *route.via)
            self._settings(("routes", n, "flank"), *route.flank or ())
        for name, crossing in self.spec.crossings.items():
            self.known |= {"track": crossing.tracks, "mast": crossing.masts}
            self._equipment(("crossings", name), crossing)
            self._table(("crossings", name), crossing)
        return self.findings

    def _equipment(self, key: Key, crossing: CrossingSpec) -> None:
        for what in ("tracks", "masts"):
            if not getattr(crossing, what):
                self.findings.append(
                    Finding(
                        (*key, what),
                        msg("{crossing} has no {what}", crossing=key[1], what=what),
                        msg("add one"),
                    )
                )
            for name, count in Counter(list(getattr(crossing, what))).items():
                if count > 1 or not _is_usable(name):
                    cause = f'"{name}" ' + (
                        msg("is repeated") if count > 1 else msg("cannot be a name")
                    )
                    self.findings.append(Finding((*key, what), cause, msg("give it another")))
        for name, track in crossing.tracks.items():
            here = (*key, "tracks", name)
            self._refer((*here, "section"), "section", track.section)
            self._settings((*here, "cover"), *track.cover)
            for n, runaway in enumerate(track.runaway):
                self._refer((*here, "runaway", n), "section", runaway.section)
                self._settings((*here, "runaway", n), runaway.unless)
        for n, neighbour in enumerate(crossing.neighbours):
            here = (*key, "neighbours", n)
            self._refer(here, "mast", neighbour.mast)
            self._refer(here, "crossing", neighbour.crossing)
            if other := self.spec.crossings.get(neighbour.crossing):
                self.known["neighbouring mast"] = other.masts
                self._refer(here, "neighbouring mast", neighbour.its_mast)

    def _table(self, key: Key, crossing: CrossingSpec) -> None:
        for n, volno in enumerate(crossing.volno):
            here = (*key, "volno", n)
            self._refer(here, "section", volno.section)
            self._refer(here, "signal", volno.unless_at_stop, *volno.unless_route_from)
            self._settings(here, volno.unless_diverted_by)
        for n, row in enumerate(crossing.routes):
            free = (section for delay in row.shorter for section in delay.free)
            self._refer((*key, "routes", n), "signal", row.signal, row.after)
            self._refer((*key, "routes", n), "section", row.end, row.information_from, *free)
        for n, approach in enumerate(crossing.approaches):
            self._refer((*key, "approaches", n), "track", approach.track)
            self._refer((*key, "approaches", n), "signal", *approach.indicators)
        for n, critical in enumerate(crossing.critical):
            self._refer((*key, "critical", n), "track", critical.track)

    def _refer(self, key: Key, kind: str, *names: str | None) -> None:
        for name in names:
            if name is not None and name not in self.known[kind] and name not in self.absent:
                # Suggestions cost a pass over all names, so only the first findings get one.
                known = self.known[kind] if len(self.findings) < 50 else ()
                near = get_close_matches(name[:60], known, n=1, cutoff=0.5)
                fix = (
                    msg("did you mean {near}?", near=near[0])
                    if near
                    else msg("add it, or correct the name")
                )
                self.findings.append(Finding(key, msg(_NO_SUCH[kind], name=name), fix))

    def _settings(self, key: Key, *texts: str | None) -> None:
        for text in texts:
            if text is not None and text.endswith(("+", "-")):
                self._refer(key, "points", parse_setting(text).points)
            elif text is not None:
                cause = msg('"{text}" gives no position', text=text)
                self.findings.append(
                    Finding(key, cause, msg('write "{text}+" or "{text}-"', text=text))
                )
