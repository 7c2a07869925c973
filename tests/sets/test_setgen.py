import math

import pytest

from hybridqc import CircuitError
from hybridqc.reversible import Block, call_counts, execute
from hybridqc.sets import EffContains, EffEnc, Enc, PlainSetGen, SetGen, element_width
from tests.circuits import assert_maps_on_aer


class Follow(Block):
    """x_(i+1) = 2i + 2 + (nu_i XOR [2i + 1 is in the set so far]), given all of nu."""

    universe: int
    r: int
    i: int

    def signature(self):
        so_far = EffEnc(self.universe, self.i).qubits
        return {"nu": self.r, "so_far": so_far, "element": element_width(self.universe)}

    def build(self, b, nu, so_far, element):
        with b.borrow(len(element)) as last:
            b.xor(last, 2 * self.i + 1)
            b.call(EffContains(self.universe, self.i), so_far, last, element[0])
            b.xor(last, 2 * self.i + 1)
        b.xor(element, 2 * self.i + 2)
        b.x(element[0], nu[self.i])


def follow(nu, r):
    elements = []
    for i in range(r):
        elements.append(2 * i + 2 + ((nu >> i & 1) ^ (2 * i + 1 in elements)))
    return elements


def setgen(universe, r):
    return SetGen(universe, [Follow(universe, r, i) for i in range(r)])


@pytest.mark.parametrize("r", [1, 2, 3, 4, 5, 7, 8, 11])
def test_on_all_inputs(r):
    n, inputs = 2 * r + 1, list(range(1 << r))
    for block, enc in (setgen(n, r), EffEnc(n, r)), (PlainSetGen(setgen(n, r)), Enc(n, r)):
        expected = [enc.encode(follow(nu, r)) for nu in inputs]
        assert execute(block, nu=inputs) == {"nu": inputs, "encoding": expected}


@pytest.mark.parametrize("r", [1, 2, 4, 8, 13, 16])
def test_each_block_calls_calculate_2_times_4_to_the_l(r):
    counts = call_counts(setgen(40, r))
    calls = sum(times for block, times in counts.items() if isinstance(block, Follow))
    assert calls == sum(2 * 4**level for level in range(5) if r >> level & 1)


@pytest.mark.parametrize(("n", "r"), [(40, 4), (40, 16), (400, 16), (400, 64), (2000, 16)])
def test_ancillas_grow_as_theorem_2_states(n, r):
    bound = 12 * (r * math.log2(n / r) + r + math.log2(n))
    assert setgen(n, r).cost.ancillas <= bound
    assert PlainSetGen(setgen(n, r - 1)).cost.ancillas <= bound


def test_on_aer():
    pairs = [
        ({"nu": nu}, {"nu": nu, "encoding": EffEnc(5, 2).encode(follow(nu, 2))}) for nu in (1, 2)
    ]
    assert_maps_on_aer(setgen(5, 2), *pairs)


def test_steps_that_do_not_fit_are_named():
    with pytest.raises(CircuitError, match="'so_far'"):
        SetGen(9, [Follow(9, 2, 0), Follow(9, 2, 0)]).to_circuit()
    with pytest.raises(CircuitError, match="at least one step"):
        SetGen(9, [])
