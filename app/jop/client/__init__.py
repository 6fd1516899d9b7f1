"""Works a running station from Python, for automated tests. See docs/testing.md."""

from jop.client.client import Client, LinkError, ScriptError

__all__ = ["Client", "LinkError", "ScriptError"]
