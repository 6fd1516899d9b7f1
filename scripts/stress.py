"""Runs the long form of the control room's proofs, on loopback, and prints their figures.

    python scripts/stress.py [kills] [link] [crowd] [abuse] [week] [year]

Each ends by itself. The exit status is 1 if any finds a fault. See docs/robustness.md.
"""

import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from proofs.rig import Findings, Rig

SIZES = {"kills": 200, "link": 10, "crowd": 3000, "abuse": 100_000, "week": 144, "year": 366}


def prove(name: str, seed: int) -> Findings:
    with TemporaryDirectory(prefix="jop-") as folder, Rig(Path(folder), seed) as rig:
        os.environ |= {"JOP_HOME": folder, "QT_QPA_PLATFORM": "offscreen", "JOP_SOUND": "off"}
        import_module(f"proofs.{name}").prove(rig, SIZES[name])
        return rig.findings


@click.command(help=__doc__)
@click.argument("names", nargs=-1, type=click.Choice(list(SIZES)))
@click.option("--seed", default=0, help="For the random commands, moments and messages.")
def main(names: tuple[str, ...], seed: int) -> None:
    failed = False
    # A process for each, so that no proof's memory is measured in another's leavings.
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for name in names or SIZES:
            start = time.monotonic()
            findings = pool.submit(prove, name, seed).result()
            click.echo(f"{name} ({time.monotonic() - start:.0f} s)")
            for figure, value in findings.figures.items():
                click.echo(f"  {figure}: {value:g}")
            for fault in findings.faults:
                click.echo(f"  FAULT: {fault}")
            failed |= bool(findings.faults)
    sys.exit(failed)


if __name__ == "__main__":
    main()
