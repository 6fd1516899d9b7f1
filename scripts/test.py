"""Sets up whatever is missing, then runs every check. It fails if any of them does.

python scripts/test.py [PYTEST ARGS]

With arguments for pytest, which may select a part of the tests, the coverage gate is left out.
"""

import os
import subprocess
import sys

from bootstrap import ROOT, TOOLS, prepare, say

LINTERS = ("ruff check", "ruff format --check", "mypy", "lint-imports")
SITE = "python scripts/manual.py site"
COVERAGE_GATE = "scripts/coverage_gate.py"


def passes(tool: str, *arguments: str) -> bool:
    say(f"\n$ {' '.join([tool, *arguments])}")
    environment = {**os.environ, "PATH": os.pathsep.join([str(TOOLS), *os.get_exec_path()])}
    return subprocess.call([str(TOOLS / tool), *arguments], cwd=ROOT, env=environment) == 0


def main() -> int:
    prepare(tests=True)
    failed = [check for check in (*LINTERS, SITE) if not passes(*check.split())]
    if not sys.argv[1:] and not passes("python", COVERAGE_GATE):
        failed.append(COVERAGE_GATE)
    if failed:
        say(f"\nFAILED, whatever the tests give: {', '.join(failed)}")
    return 0 if passes("pytest", "-n", "2", *sys.argv[1:]) and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
