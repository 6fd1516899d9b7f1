"""Sets up whatever is missing, then runs `jop` with the same arguments.

    python scripts/run.py [ARGS]

With no display, `jop` itself says so and names what works without one.
"""

import os
import signal
import subprocess
import sys

from bootstrap import PYTHON, prepare


def main() -> None:
    prepare(tests=False)
    command = [str(PYTHON), "-P", "-m", "jop", *sys.argv[1:]]
    if os.name != "nt":
        os.execv(PYTHON, command)
    # Windows has no true exec. Ctrl+C reaches both processes, and is for jop to handle.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
