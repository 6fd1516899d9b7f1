"""Finds exercises and reads them. A broken one is refused whole, before anything runs."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from pathlib import Path

from msgspec import ValidationError
from msgspec.structs import asdict, replace

from jop.dispatching.picture import Picture
from jop.errors import InputError
from jop.language import msg, template
from jop.loading import find_station, load_station
from jop.paths import CONFIG, user_data
from jop.protocol.actions import Action, Order
from jop.protocol.terms import DAY, HOUR, STATION, Millis
from jop.protocol.training import Card, Hint, Text
from jop.reading.findings import list_mistakes
from jop.reading.fitting import FileFormat
from jop.reading.toml_file import TomlFile
from jop.reading.words import Names, Unreadable, Words
from jop.text import fold, read_text
from jop.timetable.model import Timetable, time_of_day
from jop.timetable.reading import find_timetable, read_timetable
from jop.training.exercises import variation
from jop.training.exercises.conditions import Condition, ConditionReader
from jop.training.exercises.format import (
    FORMAT,
    OLDEST_FORMAT,
    Allowances,
    Event,
    Exercise,
    ExerciseSpec,
    Pitfall,
    TextSpec,
    WrittenHint,
)
from jop.training.exercises.programs import Program, actions_of, read_program

USUAL_START = 8 * HOUR
EXERCISE_FILE = FileFormat(
    ExerciseSpec,
    template("an exercise"),
    FORMAT,
    max_bytes=512 * 1024,
    times_are_text=True,
    oldest=OLDEST_FORMAT,
)

_EXERCISE_KEY = re.compile(r"^[ \t[]*(station|duration|solution|goals)[ \t]*[]=]", re.MULTILINE)
_STATION_KEY = re.compile(r"^[ \t[]*sections[ \t]*[].=]", re.MULTILINE)


def exercise_files() -> dict[str, Path]:
    """Lists the exercises by name: the bundled ones in order of teaching, then the user's own."""
    bundled = sorted(
        (CONFIG / "exercises").glob("*.toml"), key=lambda f: _Document(f).written.order
    )
    files = {file.stem: file for file in bundled}
    for file in sorted((user_data() / "exercises").glob("*.toml")):
        files.setdefault(file.stem, file)
    return files


def find_exercise(name: str) -> Path:
    """Finds an exercise's file by its name, or else takes the name as a path."""
    for folder in (CONFIG, user_data()):
        for file in sorted((folder / "exercises").glob("*.toml")):
            if fold(file.stem) == fold(name):
                return file
    with suppress(OSError):  # A name too long for the file system.
        if Path(name).is_file():
            return Path(name)
    raise InputError.at(name, None, msg("no such file or exercise; `jop train --list` names them"))


def load_exercise(
    file: Path, kept: tuple[Path, Timetable] | None = None, *, seed: int | None = None
) -> Exercise:
    """Reads an exercise, with its station and timetable. Raises InputError.

    `kept` has a station file and a timetable to take in place of those that it names. A `seed`
    varies it as for an exam. Every value that a seed can choose is checked, whichever is taken.
    """
    document = _Document(file)
    builder, tables = _Builder(document, kept), document.written.vary
    choices = [*variation.rows_with_each_value(tables), rows := variation.rows_for(tables, seed)]
    built = {each: builder.build(each) for each in dict.fromkeys(choices)}
    return replace(built[rows], exam_seed=seed if tables else None)


def is_exercise(file: Path) -> bool:
    """Tells an exercise from a station file by its keys, even if it is broken."""
    with suppress(InputError):
        text = read_text(file)
        return bool(_EXERCISE_KEY.search(text)) and not _STATION_KEY.search(text)
    return False


def timetable_named(file: Path) -> Path | bool:
    """The timetable file that an exercise names, or else whether it takes its station's."""
    document = _Document(file)
    return document.timetable(document.varied(variation.rows_for(document.written.vary, None)))


class _Document:
    """An exercise's keys and values, with their lines. Raises InputError if they do not fit."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self._toml = toml = TomlFile(file, EXERCISE_FILE)
        if toml.spec is None or toml.slips or toml.misfits:
            raise InputError(*list_mistakes(file, toml.slips or toml.locate(toml.misfits)))
        self.written = toml.spec
        self._lines = toml.text.split("\n")
        for key, cause in variation.mistakes_in(toml.spec) if toml.spec.vary else ():
            raise InputError.at(file, toml.line_of(key), cause)

    def varied(self, rows: variation.Rows) -> ExerciseSpec:
        with self.at("vary"):
            try:
                return variation.varied(self.written, rows)
            except ValidationError as error:
                raise Unreadable(
                    msg("vary: a text is too long with its values: {error}", error=error)
                ) from None

    def timetable(self, spec: ExerciseSpec) -> Path | bool:
        name = spec.timetable
        return self.file.parent / name.strip() if name and isinstance(name, str) else bool(name)

    @contextmanager
    def at(self, *key: str | int) -> Iterator[None]:
        """Turns an error in the block into an InputError at the line of that key."""
        try:
            yield
        except Unreadable as error:
            raise InputError.at(self.file, self._toml.line_of(key), str(error)) from None
        except InputError as error:
            raise error.named_at(self.file, self._toml.line_of(key)) from None

    def script(self, text: str, *key: str | int) -> Iterator[tuple[int, str]]:
        """The lines of the script under that key, numbered as in the file."""
        line = self._toml.line_of(key)
        starts_below = re.search(r"""=\s*("{3}|'{3})$""", self._lines[line - 1])
        return enumerate(text.split("\n"), line + bool(starts_below))


class _Builder:
    """Makes the exercise: loads its station and timetable, and reads its conditions and scripts."""

    def __init__(self, document: _Document, kept: tuple[Path, Timetable] | None) -> None:
        self._document, self._kept = document, kept
        self._spec = document.written
        with document.at("station"):
            name, folder = self._spec.station.strip(), document.file.parent
            self._station_file = kept[0] if kept else find_station(name, folder)
        self._station = load_station(self._station_file)
        self._conditions = ConditionReader(self._station)
        self._elements = Names(
            msg("an element of {station}", station=self._station.name), self._station.kinds
        )
        self._station_tracks = Picture(self._station).tracks
        self._read_timetable = cache(partial(read_timetable, station=self._station))

    def build(self, rows: variation.Rows) -> Exercise:
        spec = self._spec = self._document.varied(rows)
        goals = tuple(
            (self._condition(goal.when, "goals", n), self._text(goal, "goals", n))
            for n, goal in enumerate(spec.goals)
        )
        hints = tuple(map(self._hint, range(len(spec.hints))))
        card = Card(
            name=self._document.file.stem,
            station=self._station.name,
            level=spec.level,
            duration=self._time(spec.duration, "duration", least=1000),
            title=self._text(spec.title, "title"),
            briefing=self._text(spec.briefing, "briefing"),
            goals=tuple(text for _, text in goals),
            hints=tuple(Hint(hint.text, hint.element) for hint in hints),
            start=(start := self._start()),
        )
        allowed = {key: text for key, text in asdict(spec.allowances).items() if text}
        lines = self._document.script(spec.solution, "solution")
        solution = read_program(self._document.file, lines, self._station, "solution")
        return Exercise(
            station_file=self._station_file,
            station=self._station,
            card=card,
            exam_card=self._exam_card(card),
            seed=self._seed(),
            start=start,
            timetable=self._kept[1] if self._kept else self._timetable(),
            file=self._document.file,
            trains_for=self._time(spec.trains_for or spec.duration, "trains_for"),
            pedestrians=spec.pedestrians,
            faults=spec.faults,
            events=tuple(map(self._event, range(len(spec.events)))),
            goals=goals,
            pitfalls=tuple(map(self._pitfall, range(len(spec.pitfalls)))),
            lost={
                n: self._condition(goal.lost, "goals", n, under="lost")
                for n, goal in enumerate(spec.goals)
                if goal.lost
            },
            hints=hints,
            tracks=self._tracks([when for when, _ in goals], solution),
            allowances=Allowances(
                **{k: self._time(t, "allowances", k) for k, t in allowed.items()}
            ),
            pass_mark=spec.pass_mark,
            whole_job=spec.format > OLDEST_FORMAT,
            solution=solution,
        )

    def _exam_card(self, card: Card) -> Card:
        texts = asdict(self._spec.exam).items()
        return replace(card, **{key: self._text(text, "exam", key) for key, text in texts if text})

    def _seed(self) -> int:
        with self._document.at("seed"):
            try:
                return int(self._spec.seed)
            except ValueError:
                raise Unreadable(msg("`seed` must be a whole number")) from None

    def _event(self, n: int) -> Event:
        spec, document = self._spec.events[n], self._document
        with document.at("events", n, "when"):
            when = self._conditions.read(spec.when, history=False) if spec.when else Condition()
        lines = document.script(spec.script, "events", n, "script")
        return Event(
            when,
            self._time(spec.after, "events", n, "after"),
            self._text(spec, "events", n) if spec.cs or spec.en else None,
            read_program(document.file, lines, self._station, "events"),
        )

    def _pitfall(self, n: int) -> Pitfall:
        spec = self._spec.pitfalls[n]
        when, text = self._condition(spec.when, "pitfalls", n), self._text(spec, "pitfalls", n)
        return Pitfall(when, text, spec.points, spec.safety, spec.clause)

    def _hint(self, n: int) -> WrittenHint:
        spec = self._spec.hints[n]
        with self._document.at("hints", n, "element"):
            name = spec.element.strip()
            is_whole = fold(name) == "interlocking"
            element = STATION if is_whole else name and self._elements.find(name)
        when, text = self._condition(spec.when, "hints", n), self._text(spec, "hints", n)
        return WrittenHint(when, text, element, self._advised(n) if spec.do else None, spec.mistake)

    def _advised(self, n: int) -> Action:
        document = self._document
        lines = document.script(self._spec.hints[n].do, "hints", n, "do")
        program = read_program(document.file, lines, self._station, "trainee")
        with document.at("hints", n, "do"):
            if len(program) != 1 or len(actions := actions_of(program)) != 1:
                raise Unreadable(msg('`do` takes one command, call or button, such as "UZ VZPK2"'))
        return actions[0]

    def _tracks(self, goals: list[Condition], solution: Program) -> dict[str, str]:
        """Those that are written, and those that both a goal and the model answer have."""
        ends = {each.end for each in actions_of(solution) if isinstance(each, Order)}
        terms = [term for goal in goals if len(goal.alternatives) == 1 for term in goal.terms()]
        on_tracks = (
            t for t in reversed(terms) if t.wanted and t.place in ends & self._station_tracks
        )
        tracks = {term.train: term.place for term in on_tracks}
        names = Names(msg("the section of a track"), sorted(self._station_tracks))
        written = zip(self._document.written.tracks, self._spec.tracks.items(), strict=False)
        for key, (number, name) in written:
            with self._document.at("tracks", key):
                tracks[number] = names.find(name.strip())
        return tracks

    def _condition(self, text: str, *key: str | int, under: str = "when") -> Condition:
        with self._document.at(*key, under):
            return self._conditions.read(text)

    def _text(self, spec: TextSpec, *key: str | int) -> Text:
        with self._document.at(*key):
            if not (spec.cs + spec.en).strip():
                raise Unreadable(
                    msg("{key}: the text is missing; write `cs`, `en` or both", key=key[0])
                )
        return Text(_unwrapped(spec.cs), _unwrapped(spec.en))

    def _time(self, text: str, *key: str | int, least: Millis = 0) -> Millis:
        with self._document.at(*key):
            time = (words := Words(text)).time()
            words.end()
            if not least <= time <= DAY:
                raise Unreadable(
                    msg("`{key}` must be from {least}s to 24h", key=key[-1], least=least // 1000)
                )
        return time

    def _start(self) -> Millis:
        start = time_of_day(self._spec.start) if self._spec.start else USUAL_START
        with self._document.at("start"):
            if start is None:
                raise Unreadable(msg('`start` is not a time of day; write "7:05"'))
        return start

    def _timetable(self) -> Timetable:
        if not (named := self._document.timetable(self._spec)):
            return ()
        file = named if isinstance(named, Path) else find_timetable(self._station_file)
        with self._document.at("timetable"):
            if file is None:
                raise Unreadable(
                    msg(
                        "{station} has no timetable; name a CSV or .xlsx file",
                        station=self._station.name,
                    )
                )
            return self._read_timetable(file)


def _unwrapped(text: str) -> str:
    """Joins the lines of each paragraph. An empty line parts paragraphs."""
    return "\n\n".join(" ".join(part.split()) for part in re.split(r"\n\s*\n", text.strip()))
