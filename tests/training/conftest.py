from tests.link.room import room  # noqa: F401
