from tests.field.process import field  # noqa: F401
from tests.link.room import room  # noqa: F401
