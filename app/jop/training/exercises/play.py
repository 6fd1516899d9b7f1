"""Plays an exercise with no window: its model answer, or a script of an operator's actions."""

import re
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path

from msgspec.structs import replace

from jop.dates import today_at
from jop.errors import InputError
from jop.language import msg
from jop.loading import find_station
from jop.protocol.events import Step
from jop.protocol.terms import STATION, Millis
from jop.protocol.training import Assessment
from jop.reading.words import Names, Unreadable, Words
from jop.script.headless import HeadlessDriver, journalling
from jop.script.statements import Act, Expect, Respond, Show, SkipAhead, Wait
from jop.text import fold, read_text
from jop.training.autopilot import OVERRUN, Autopilot
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.events import LOOK_EVERY
from jop.training.exercises.format import Exercise
from jop.training.exercises.programs import HandOver, Instruction, Program, Until, read_program

_STATION = Names("station", ["station"])
_IDLE = re.compile(r"\s*(wait\s.*|#.*)?", re.IGNORECASE)


def read_play(file: Path, exercise: Exercise) -> Program:
    """Reads a script of a trainee's actions. Raises InputError.

    A `station` line must name the exercise's, unless the script only waits.
    """
    lines = list(enumerate(read_text(file).split("\n"), 1))
    for index, (number, text) in enumerate(lines):
        try:
            if (words := Words(text)).next_is(_STATION):
                words.name(_STATION)
                named, lines = find_station(words.rest(), file.parent), lines[index + 1 :]
                is_idle = all(_IDLE.fullmatch(rest) for _, rest in lines)
                if not (is_idle or named.samefile(exercise.station_file)):
                    raise Unreadable(
                        msg("the exercise is set at {station}", station=exercise.station.name)
                    )
                break
        except InputError as error:
            raise error.named_at(file, number) from None
        except Unreadable as error:
            raise InputError.at(file, number, str(error)) from None
        if words:
            break
    return read_program(file, lines, exercise.station, "solution" if exercise.shift else "trainee")


def play(
    exercise: Exercise,
    program: Program,
    data: Path | None = None,
    say: Callable[[int, str], None] = lambda line, text: None,
) -> Assessment:
    """Plays the exercise, with its journal in `data`. `say` gets `show` and failed `expect`."""
    run = ExerciseRun(exercise, watched=data is not None)
    origin = today_at(timedelta(milliseconds=exercise.start))
    with journalling(data, exercise.station_file, run.engine, origin) as keep:
        return Player(run, keep, say).play(program)


def play_shift(
    exercise: Exercise,
    program: Program,
    data: Path | None = None,
    say: Callable[[int, str], None] = lambda line, text: None,
    *,
    hand_over: bool = False,
) -> ExerciseRun:
    """Plays a shift as `play` does. The simulated dispatcher stays to see the last train off."""
    assert exercise.card is not None
    program += (Instruction(0, HandOver()),) * hand_over
    stays = any(isinstance(instruction.statement, HandOver) for instruction in program)
    card = replace(exercise.card, duration=exercise.card.duration + OVERRUN * stays)
    run = ExerciseRun(replace(exercise, card=card), watched=data is not None)
    origin = today_at(timedelta(milliseconds=exercise.start))
    with journalling(data, exercise.station_file, run.engine, origin) as keep:
        Player(run, keep, say).play(program, exercise.card.duration)
    return run


class Player:
    """Plays a program as the trainee. A refusal costs points, but does not end it."""

    def __init__(
        self, run: ExerciseRun, keep: Callable[[list[Step]], None], say: Callable[[int, str], None]
    ) -> None:
        assert run.exercise.card is not None
        self._run = run
        self._end = run.exercise.card.duration
        self._driver = HeadlessDriver(run.engine, keep)
        self._say = say
        self._result = "none"
        keep(run.engine.take_steps())

    def play(self, program: Program, end: Millis | None = None) -> Assessment:
        """Plays the program, and then lets the exercise run on until it is over, or to `end`."""
        for instruction in program:
            if self._run.engine.now < self._end:
                self._carry_out(instruction)
        if end is None:
            self._wait_for(lambda: self._run.over)
        else:
            self._driver.wait(end - self._run.engine.now)
        return self._run.assessment()

    def _carry_out(self, instruction: Instruction) -> None:
        driver, run = self._driver, self._run
        match instruction.statement:
            case Act(actions):
                self._result = driver.act(actions[0]).result
            case Respond("ack"):
                driver.acknowledge()
            case Respond(how):
                self._result = (driver.confirm() if how == "confirm" else driver.abort()).result
            case Wait(time):
                driver.wait(min(time, self._end - run.engine.now))
            case Until(condition):
                self._wait_for(lambda: run.holds(condition))
            case HandOver():
                autopilot, exercise = Autopilot(driver, run.railway), run.exercise
                if exercise.shift or not exercise.timetable:
                    autopilot.work(min(exercise.trains_for or 0, self._end), to_the_end=True)
                autopilot.work(self._end)
            case SkipAhead():
                self._result = run.skip().result
            case Show(element, field):
                self._say(instruction.line, self._reading(element, field))
            case Expect(element, field, value) if fold(self._read(element, field)) != fold(value):
                self._say(instruction.line, f"{self._reading(element, field)}, not {value}")

    def _wait_for(self, is_true: Callable[[], bool]) -> None:
        while (left := self._end - self._run.engine.now) > 0 and not is_true():
            self._driver.wait(min(LOOK_EVERY, left))

    def _read(self, element: str, field: str) -> str:
        return self._result if element == "command" else self._driver.read(element, field)

    def _reading(self, element: str, field: str) -> str:
        name = "interlocking" if element == STATION else element
        return f"{name} {field} {self._read(element, field)}"
