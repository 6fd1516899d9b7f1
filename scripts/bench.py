"""Sets up whatever is missing, then measures each figure beside its baseline.

    python scripts/bench.py [--json | --markdown] [NAME...]

See docs/performance.md.
"""

import subprocess
import sys

from bootstrap import PYTHON, ROOT, prepare


def main() -> int:
    prepare(tests=True)
    return subprocess.call([PYTHON, "-m", "benchmark", *sys.argv[1:]], cwd=ROOT / "scripts")


if __name__ == "__main__":
    sys.exit(main())
