import pytest
from scripts.mutate import MUTATIONS, ROOT


@pytest.mark.parametrize("mutation", MUTATIONS, ids=lambda mutation: mutation.name)
def test_the_text_that_a_mutation_breaks_is_there_exactly_once(mutation):
    assert (ROOT / mutation.path).read_text("utf-8").count(mutation.right) == 1
