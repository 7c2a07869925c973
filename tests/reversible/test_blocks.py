import copy
import gc
import pickle
import random
import weakref

import pytest
from qiskit.quantum_info import Operator

from hybridqc import CircuitError, InvalidInput
from hybridqc.reversible import (
    BIT,
    Add,
    Block,
    Builder,
    Increment,
    call_counts,
    execute,
    executor,
    peak_registers,
    phase_flips,
)
from tests.circuits import count, run_classically

WIDTH = 6


def random_gates(seed):
    rng = random.Random(seed)
    for _ in range(12):
        wires = rng.sample(range(WIDTH), rng.randint(2, WIDTH))
        controls = [rng.choice([wire, ~wire]) for wire in wires[2:]]
        yield rng.choice(["x", "z", "swap"]), wires[0], wires[1], controls


def meaning(seed, depth, state):
    """What `Scramble` does to a basis state, and whether it negates it."""
    sign = False
    for index, (kind, a, b, controls) in enumerate(random_gates(seed)):
        if all(state >> c & 1 if c >= 0 else not state >> ~c & 1 for c in controls):
            if kind == "x":
                state ^= 1 << a
            elif kind == "z":
                sign ^= not state >> a & 1
            elif (state >> a ^ state >> b) & 1:
                state ^= 1 << a | 1 << b
        if depth and index % 5 == 0:
            state, flipped = meaning(seed + 1, depth - 1, state)
            sign ^= flipped
    return state, sign


class Scramble(Block):
    seed: int
    depth: int

    def signature(self):
        return {"value": WIDTH}

    def build(self, b, value):
        for index, (kind, first, second, controls) in enumerate(random_gates(self.seed)):
            if kind == "x":
                with b.borrow_bit() as flag, b.computed(Builder.x, flag, *controls):
                    b.x(first, flag)
            elif kind == "z":
                b.z(*controls, ~first)
            else:
                b.swap(first, second, *controls)
            if self.depth and index % 5 == 0:
                b.call(Scramble(self.seed + 1, self.depth - 1), value)


class Sketch(Block):
    """A block whose gates are given as a function."""

    draw: object

    def signature(self):
        return {"value": 3, "flag": BIT}

    def build(self, b, value, flag):
        self.draw(b, value, flag)


@pytest.fixture(params=["flat", "nested", "forgetful"])
def any_executor(request, monkeypatch):
    if request.param != "flat":
        monkeypatch.setattr(executor, "_FLAT_GATES", 0)
    if request.param == "forgetful":
        monkeypatch.setattr(executor, "_MEMORY_CAP", 2000)


@pytest.mark.usefixtures("any_executor")
@pytest.mark.parametrize("seed", range(8))
def test_circuit_cost_and_executor_agree_with_the_meaning(seed):
    block, states = Scramble(seed, 2), range(1 << WIDTH)
    expected = [meaning(seed, 2, state) for state in states]
    assert run_classically(block.to_circuit(), states) == expected
    assert run_classically(block.to_circuit(flat=True), states) == expected
    assert count(block.to_circuit()) == (block.cost.gates, block.cost.toffoli)
    assert block.to_circuit().num_qubits == block.cost.qubits == WIDTH + 1
    outputs = execute(block, value=states)["value"]
    assert outputs == [state for state, _ in expected]
    assert execute(block.inverse, value=outputs)["value"] == list(states)


@pytest.mark.usefixtures("any_executor")
@pytest.mark.parametrize("bits_a_pass", [6, 16])
def test_phase_flips(bits_a_pass, monkeypatch):
    monkeypatch.setattr(executor, "_INPUT_BITS_A_PASS", bits_a_pass)

    class Overflows(Block):
        def signature(self):
            return {"a": 4, "b": 4}

        def build(self, b, left, right):
            with b.computed(Add(4), left, right):
                b.z(right[3], ~right[0])

    expected = [(x + (x >> 4)) & 0b1001 == 0b1000 for x in range(256)]
    assert phase_flips(Overflows()).tolist() == expected
    with pytest.raises(CircuitError, match="Add_2 changes its input"):
        phase_flips(Add(2))


@pytest.mark.usefixtures("any_executor")
def test_a_dirty_ancilla_is_blamed_on_its_block():
    def leak(b, value, flag):
        with b.borrow_bit("carry") as carry:
            b.x(carry, *value)

    inner = Sketch(leak)
    outer = Sketch(lambda b, *wires: (b.call(Increment(3), *wires[::-1]), b.call(inner, *wires)))
    assert execute(outer, value=range(7))["value"] == list(range(7))
    with pytest.raises(CircuitError, match=f"{inner.name} leaves its ancilla 'carry' dirty"):
        execute(outer, value=range(8))


@pytest.mark.usefixtures("any_executor")
def test_a_lent_register_serves_as_ancillas_and_must_be_zero():
    def draw(b, value, flag):
        with b.lend(value, "value"), b.borrow(4) as wires, b.computed(Builder.xor, wires, 15):
            b.x(flag, *wires)

    block = Sketch(draw)
    assert block.cost.ancillas == 1
    assert sum(width for _, _, width in peak_registers(block)) == block.cost.qubits
    assert execute(block) == {"value": [0], "flag": [1]}
    with pytest.raises(CircuitError, match="dirty"):
        execute(block, value=1)


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda b, value, flag: b.x(flag, ~flag), "wire twice"),
        (lambda b, value, flag: b.x(9), "does not own"),
        (lambda b, value, flag: b.x(~flag), "does not own"),
        (lambda b, value, flag: b.call(Increment(3), value[0], value), "same wire twice"),
        (lambda b, value, flag: b.call(Increment(3), ~flag, value), "does not own"),
        (lambda b, value, flag: b.call(Increment(2), flag, value), "3 wires for 'value'"),
        (lambda b, value, flag: b.call(Increment(3), value), "1 arguments for control, value"),
        (lambda b, value, flag: b.xor(value, 8), "does not fit"),
        (lambda b, value, flag: b.x(flag, value), r"register of width 3 .* \*register"),
        (lambda b, value, flag: b.x(flag, None), "None, which is no wire"),
        (lambda b, value, flag: b.x(flag[0]), "'flag' the width BIT"),
        (lambda b, value, flag: b.computed(Add(1), flag, value[0]), r"computed\(...\) without"),
        (lambda b, value, flag: b.x(b.borrow(2)[0]), r"with b.borrow\(...\) as"),
        (lambda b, value, flag: b.x(flag, *b.borrow(2)), r"with b.borrow\(...\) as"),
        (lambda b, value, flag: b.x(b.borrow_bit(), flag), r"borrow_bit\(...\) without"),
        (lambda b, value, flag: b.call(Add(1), b.borrow(1), flag), r"borrow\(...\) without"),
        (lambda b, value, flag: b.lend(value), r"lend\(...\) without"),
    ],
)
def test_bad_wiring_is_refused(draw, message):
    with pytest.raises(CircuitError, match=message):
        Sketch(draw).to_circuit()


@pytest.mark.parametrize(
    "draw",
    [
        lambda b, value, flag: b.x(flag, *value),
        lambda b, value, flag: b.z(flag),
        lambda b, value, flag: b.x(value[0], ~flag),
        lambda b, value, flag: b.xor(value, 3, flag),
        lambda b, value, flag: b.call(Add(2), value[:2], (value[2], flag)),
    ],
)
def test_a_width_of_one_where_bit_was_meant_is_named(draw):
    class Mistaken(Sketch):
        def signature(self):
            return {"value": 3, "flag": 1}

    assert Sketch(draw).cost.gates
    with pytest.raises(CircuitError, match="write BIT in place of"):
        Mistaken(draw).to_circuit()


def test_any_other_type_error_in_a_build_is_left_as_it_is():
    with pytest.raises(TypeError, match="unsupported operand"):
        Sketch(lambda b, value, flag: flag + "1").to_circuit()


def test_qiskit_draws_labels_and_keeps_names_unique():
    outer = Sketch(lambda b, value, flag: b.call(Sketch(lambda *_: None).inverse, value, flag))
    (instruction,) = outer.to_circuit().data
    drawing = str(outer.to_circuit().draw("text"))
    assert "Sketch†" in drawing
    assert "_h" in instruction.name
    assert "_h" not in drawing


@pytest.mark.parametrize(
    "inputs", [{"sum": 1}, {"total": 8}, {"total": -1}, {"total": [1, 2], "addend": [1]}]
)
def test_bad_inputs_are_refused(inputs):
    with pytest.raises(InvalidInput):
        execute(Add(3), **inputs)


def test_equal_blocks_are_one_immutable_object_until_nobody_holds_it():
    block = Scramble(99, 1)
    assert block is Scramble(99, depth=1) is pickle.loads(pickle.dumps(block))
    assert block.inverse.inverse is block
    assert copy.deepcopy(block.inverse) is block.inverse
    assert block.name != Scramble(98, 1).name
    with pytest.raises(AttributeError):
        block.seed = 0
    execute(block.inverse)
    watch = weakref.ref(block)
    del block
    gc.collect()
    assert watch() is None


def test_qiskit_gates_share_definitions_and_inverses():
    gate = Scramble(1, 1).to_gate()
    assert gate.inverse() is gate.inverse()
    assert gate.inverse().inverse() is gate
    assert Operator(gate.inverse()) == Operator(gate).adjoint()


def test_counting_and_copying_never_flatten():
    block = Scramble(0, 40)
    assert block.cost.gates > 3**40
    assert call_counts(block)[Scramble(40, 0)] == 3**40
    circuit = block.to_circuit()
    assert circuit.inverse().inverse() == circuit.copy()
    with pytest.raises(CircuitError, match="too many to flatten"):
        block.to_circuit(flat=True)
