"""A journal whose station file has changed, and a key of version 2, as commit 6088222 wrote them.

The key is known to no backend, and its passphrase is `released`.
"""

import shutil
from pathlib import Path

from jop.client import Client
from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.link.keys import load_credentials, read_key
from jop.link.launch import BackendProcess

FILES = Path(__file__).with_name("6088222")


def test_the_journal_carries_on_at_the_bundled_station(tmp_path):
    folder = Path(shutil.copytree(FILES / "changed", tmp_path / "journal"))
    with (
        BackendProcess("bukovina", data=folder, virtual=True, traffic=False) as backend,
        Client(backend.endpoint()) as client,
    ):
        assert client.states["6K"].possession == "rails lifted"
        client.run("expect VZPK2 signal stuj\nexpect V1 lock train\nwait 2m\nexpect 1K train 1")
    with JournalReader(folder) as reader:
        verify(reader)
        assert ["DT" in each.diagram.shapes for each in reader.periods()] == [False, True, False]


def test_the_key_opens(tmp_path):
    key = Path(shutil.copy(FILES / "operator.key", tmp_path))
    key.chmod(0o600)
    assert load_credentials(key, lambda: "released").public == read_key(key).public
