import pytest
from tests.workstation.diagram.stage import Stage


@pytest.fixture
def stage(qtbot):
    return Stage(qtbot)
