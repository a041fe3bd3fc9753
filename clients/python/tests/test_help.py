"""The examples in help() give what they show."""

import doctest

import pytest

from circpower import _analyses, _study


@pytest.mark.parametrize("module", [_analyses, _study])
def test_the_examples(module):
    result = doctest.testmod(module)
    assert result.attempted > 0 and result.failed == 0
