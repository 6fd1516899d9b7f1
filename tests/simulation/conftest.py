import pytest
from tests.script.harness import Run


@pytest.fixture
def run():
    return Run("bukovina")
