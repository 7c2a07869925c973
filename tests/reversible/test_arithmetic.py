from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hybridqc.reversible import Add, Increment, XorConstant, execute


@pytest.mark.parametrize("width", range(1, 6))
def test_on_all_inputs(width):
    size = 1 << width
    left, right = zip(*product(range(size), repeat=2), strict=True)
    assert execute(Add(width), addend=left, total=right) == {
        "addend": list(left),
        "total": [(a + b) % size for a, b in zip(left, right, strict=True)],
    }
    for control in (0, 1):
        result = execute(Increment(width), control=control, value=range(size))
        assert result["value"] == [(value + control) % size for value in range(size)]
    for constant in range(size):
        result = execute(XorConstant(width, constant), value=range(size))
        assert result["value"] == [value ^ constant for value in range(size)]


@given(st.integers(0, 2**100 - 1), st.integers(0, 2**100 - 1))
def test_wide_subtraction(a, b):
    assert execute(Add(100).inverse, addend=a, total=b)["total"] == [(b - a) % 2**100]
