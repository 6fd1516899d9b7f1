"""Plays a fixed game at Lipová, and prints the number of its steps and their hash."""

from hashlib import sha256
from random import Random

import msgspec
from tests.properties import moves
from tests.properties.bench import Bench
from tests.script.harness import bundled

if __name__ == "__main__":
    bench, random = Bench(bundled("lipova")), Random(0)
    for _ in range(120):
        moves.play(bench, random.choice(moves.MOVES), random)
    print(len(bench.steps), sha256(msgspec.json.encode(bench.steps)).hexdigest())
