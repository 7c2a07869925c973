from itertools import combinations, permutations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hybridqc.reversible import execute
from hybridqc.sets import Contains, Convert, EffContains, EffEnc, Enc, Union, element_width
from tests.circuits import assert_maps_on_aer


def assert_membership(block, enc, collections):
    cases = list(product(collections, range(1, enc.universe + 1), (0, 1)))
    inputs = {
        "encoding": [enc.encode(elements) for elements, _, _ in cases],
        "element": [x for _, x, _ in cases],
        "found": [found for _, _, found in cases],
    }
    expected = [found ^ (x in elements) for elements, x, found in cases]
    assert execute(block, **inputs) == inputs | {"found": expected}


def assert_unites(n, pairs):
    j, k = map(len, pairs[0])
    inputs = {
        "first": [Enc(n, j).encode(a) for a, _ in pairs],
        "second": [Enc(n, k).encode(b) for _, b in pairs],
    }
    expected = [Enc(n, j + k).encode({*a, *b}) for a, b in pairs]
    assert execute(Union(n, j, k), **inputs) == inputs | {"union": expected}


@pytest.mark.parametrize("n", [1, 2, 3, 4, 7, 8, 9])
def test_contains_on_all_inputs(n):
    for k in range(1, n + 1):
        assert_membership(Contains(n, k), Enc(n, k), combinations(range(1, n + 1), k))


@pytest.mark.parametrize("k", range(6))
def test_effcontains_on_all_inputs(k):
    assert_membership(EffContains(5, k), EffEnc(5, k), permutations(range(1, 6), k))


@pytest.mark.parametrize("n", [1, 2, 3, 15, 16, 20, 300])
def test_convert_on_all_inputs(n):
    elements = list(range(1, n + 1))
    expected = [Enc(n, 1).encode([x]) for x in elements]
    assert execute(Convert(n), element=elements) == {"element": elements, "encoding": expected}


@pytest.mark.parametrize("n", [2, 3, 4, 7, 8])
def test_union_on_all_inputs(n):
    universe = set(range(1, n + 1))
    for j, k in (sizes for sizes in product(range(1, n), repeat=2) if sum(sizes) <= n):
        firsts = combinations(universe, j)
        assert_unites(n, [(a, b) for a in firsts for b in combinations(universe - set(a), k)])


@settings(max_examples=25)
@given(st.data())
def test_larger_sets(data):
    n = data.draw(st.integers(10, 140))
    elements = data.draw(st.lists(st.integers(1, n), min_size=2, max_size=20, unique=True))
    k, cut = len(elements), data.draw(st.integers(1, len(elements) - 1))
    assert_membership(Contains(n, k), Enc(n, k), [elements])
    assert_membership(EffContains(n, k), EffEnc(n, k), [elements])
    assert_unites(n, [(elements[:cut], elements[cut:])])


@pytest.mark.parametrize(("n", "k"), [(20, 4), (200, 4), (200, 64), (2000, 4), (2000, 32)])
def test_ancillas_grow_with_log_n_alone(n, k):
    for block in (Contains(n, k), EffContains(n, k - 1), Convert(n), Union(n, k, k)):
        assert block.cost.ancillas <= 4 * element_width(n) + 1


def test_circuits_have_named_registers():
    circuit = Contains(20, 5).to_circuit()
    sizes = {register.name: register.size for register in circuit.qregs}
    assert sizes == {"encoding": 42, "element": 5, "found": 1, "ancilla": circuit.num_ancillas}


def test_contains_on_aer():
    yes = {"encoding": Enc(20, 5).encode({6, 7, 10, 15, 17}), "element": 15}
    no = {"encoding": Enc(20, 5).encode({1, 2, 3, 16, 20}), "element": 4}
    assert_maps_on_aer(Contains(20, 5), (yes, yes | {"found": 1}), (no, no))


def test_convert_on_aer():
    pairs = [({"element": x}, {"element": x, "encoding": Enc(20, 1).encode([x])}) for x in (3, 20)]
    assert_maps_on_aer(Convert(20), *pairs)


def test_union_on_aer():
    def pair(a, b):
        given = {"first": Enc(5, 2).encode(a), "second": Enc(5, 1).encode(b)}
        return given, given | {"union": Enc(5, 3).encode(a | b)}

    assert_maps_on_aer(Union(5, 2, 1), pair({1, 5}, {3}), pair({2, 3}, {4}))


def test_the_check_on_aer_can_fail():
    pairs = [({"element": x}, {"element": x, "encoding": Enc(7, 1).encode([3])}) for x in (3, 5)]
    with pytest.raises(AssertionError):
        assert_maps_on_aer(Convert(7), *pairs)
