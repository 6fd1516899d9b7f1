"""Lets `python -m jop` stand for `jop`."""

from jop.cli.main import main

main()
