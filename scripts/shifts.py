"""Has the simulated dispatcher work busy days with many faults, and fails if one ends badly.

Usage: python scripts/shifts.py [SEEDS]
"""

import sys
from itertools import product

from jop.loading import bundled_stations, find_station
from jop.protocol.shifts import Faults, Shift, Traffic
from jop.protocol.terms import DAY, HOUR, Millis
from jop.script.statements import Wait
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.play import play_shift
from jop.training.exercises.programs import Instruction
from jop.training.shift import shift_exercise


def work(station: str, seed: int, idle: Millis, length: Millis = DAY) -> ExerciseRun:
    """Works a shift from 6:00, of which nothing is done for the first `idle`."""
    shift = Shift(6 * HOUR, length, Traffic.BUSY, Faults.MANY, seed)
    exercise = shift_exercise(find_station(station), shift)
    return play_shift(exercise, (Instruction(1, Wait(idle)),), hand_over=True)


def main(seeds: int) -> int:
    bad = 0
    for station, idle in product(bundled_stations(), (0, 2 * HOUR)):
        trains = punctual = by_failure = passed = 0
        for seed in range(seeds):
            result = (run := work(station, seed, idle)).assessment()
            assert result.shift and run.engine.judge
            if wrong := [*run.railway.unfinished, *map(str, result.incidents)]:
                bad += 1
                print(f"{station}, seed {seed}, {idle // HOUR} h idle: {', '.join(wrong)}")
            trains, punctual = trains + result.shift.trains, punctual + result.shift.punctual
            excuses = [each.excuse for each in run.engine.judge.incidents if each.is_by_failure]
            by_failure += sum(excuse != "exempt-siding" for excuse in excuses)
            passed += result.passed
        print(
            f"{station}, {idle // HOUR} h idle: {trains} trains, {punctual / trains:.0%} punctual, "
            f"{by_failure} incidents by a failure alone, {passed} of {seeds} days passed",
            flush=True,
        )
    return 1 if bad else 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 20))
