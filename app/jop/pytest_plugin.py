"""Fixtures for testing against jop. Each imports what it needs when it is used, not before."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from jop.client import Client
    from jop.client.desk import DrivenDesk
    from jop.link.launch import BackendProcess


@pytest.fixture
def jop_station() -> str | Path:
    """A bundled station's name, or a station file. Override or parametrise it."""
    return "bukovina"


@pytest.fixture
def jop_data(tmp_path_factory: pytest.TempPathFactory, monkeypatch: pytest.MonkeyPatch) -> Path:
    """A private data folder in place of the user's own. The journal is in `journal` there."""
    folder = tmp_path_factory.mktemp("jop")
    monkeypatch.setenv("JOP_HOME", str(folder))
    return folder


@pytest.fixture
def jop_backend(
    request: pytest.FixtureRequest, jop_station: str | Path, jop_data: Path
) -> Iterator[BackendProcess]:
    """A backend process with no traffic, whose clock stands. It is shared with `jop_desk`."""
    from jop.link.launch import BackendProcess

    if "jop_desk" in request.fixturenames:
        yield request.getfixturevalue("jop_desk").backend
        return
    journal = jop_data / "journal"
    with BackendProcess(str(jop_station), data=journal, virtual=True, traffic=False) as backend:
        backend.endpoint()
        yield backend


@pytest.fixture
def jop_client(jop_backend: BackendProcess, jop_station: str | Path) -> Iterator[Client]:
    """A client of `jop_backend`. It controls the station, unless `jop_desk` does."""
    from jop.client import Client

    with Client(jop_backend.endpoint(), station=jop_station) as client:
        yield client


@pytest.fixture
def jop_desk(jop_station: str | Path, jop_data: Path) -> Iterator[DrivenDesk]:
    """The real window, in English and in control of the station."""
    from jop.client.desk import DrivenDesk
    from jop.loading import find_station

    with closing(DrivenDesk(find_station(str(jop_station)), jop_data / "journal", "en")) as desk:
        yield desk
