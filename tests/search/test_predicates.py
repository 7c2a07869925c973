import pytest
from qiskit import QuantumCircuit

import hybridqc
from hybridqc.reversible import Block, execute, phase_flips
from hybridqc.search import Oracle
from hybridqc.search.predicates import Both, Flagged, Guarded, z_gates
from tests.search.trees import AllBut


class Nested(Block):
    """Its Z gate is in a block that it calls, beside an ancilla of its own."""

    def signature(self):
        return {"search": 3}

    def build(self, b, search):
        with b.borrow_bit() as both, b.computed(type(b).x, both, *search[:2]):
            b.call(AllBut(2, (0, 3)), (both, search[2]))


def nested(x):
    return (x & 3 == 3) != bool(x >> 2 & 1)


def test_a_guard_controls_the_phase_alone():
    guarded = Guarded(Nested(), 2)
    assert phase_flips(guarded).tolist() == [nested(x) and x >> 3 == 3 for x in range(32)]
    assert guarded.cost.gates == Nested().cost.gates


def test_a_flag_takes_the_place_of_the_phase():
    flagged = Flagged(Nested())
    assert execute(flagged, search=range(8))["extra"] == [nested(x) for x in range(8)]
    assert z_gates(flagged) == 0


def test_both_accepts_what_each_does():
    both = Both(AllBut(3, (4, 1)), Nested())
    assert phase_flips(both).tolist() == [nested(x) and x != 4 for x in range(8)]
    assert z_gates(both) == 1


@pytest.mark.parametrize(
    ("block", "cause"), [(QuantumCircuit(2), "a Qiskit circuit cannot"), (Nested, r"Nested\(...\)")]
)
def test_what_is_no_block_is_named(block, cause):
    with pytest.raises(hybridqc.CircuitError, match=cause):
        Oracle(block, int)


def test_a_decode_that_returns_false_is_named():
    assert Oracle(Nested(), lambda x: 0).decode(1) == 0
    with pytest.raises(hybridqc.InvalidInput, match="decode returned False for input 1"):
        Oracle(Nested(), lambda x: x == 4).decode(1)
