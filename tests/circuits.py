"""Reading and running emitted Qiskit circuits, with none of the package's own machinery."""

from qiskit import QuantumCircuit
from qiskit.circuit import ControlledGate
from qiskit_aer import AerSimulator


def unrolled(circuit, wires=None):
    """Yield (kind, controls, targets) for each gate, by descending into definitions."""
    wires = wires or range(circuit.num_qubits)
    for instruction in circuit.data:
        gate = instruction.operation
        qubits = [wires[circuit.find_bit(qubit).index] for qubit in instruction.qubits]
        if isinstance(gate, ControlledGate):
            controls = gate.num_ctrl_qubits
            assert gate.ctrl_state == (1 << controls) - 1
            assert gate.base_gate.name in ("x", "z", "swap")
            yield gate.base_gate.name, qubits[:controls], qubits[controls:]
        elif gate.name in ("x", "z", "swap"):
            yield gate.name, [], qubits
        else:
            yield from unrolled(gate.definition, qubits)


def count(circuit):
    """Return (gates, Toffolis) by the documented rule."""
    controls = [len(c) + (kind == "swap") for kind, c, _ in unrolled(circuit)]
    return len(controls), sum(2 * k - 3 for k in controls if k >= 2)


def run_classically(circuit, states):
    """Return (state, sign flipped) for each basis state."""
    everywhere = (1 << len(states)) - 1
    planes = [
        sum((state >> wire & 1) << j for j, state in enumerate(states))
        for wire in range(circuit.num_qubits)
    ]
    signs = 0
    for kind, controls, targets in unrolled(circuit):
        active = everywhere
        for wire in controls:
            active &= planes[wire]
        if kind == "z":
            signs ^= active & planes[targets[0]]
            continue
        if kind == "swap":
            active &= planes[targets[0]] ^ planes[targets[1]]
        for wire in targets:
            planes[wire] ^= active
    return [
        (sum((plane >> j & 1) << wire for wire, plane in enumerate(planes)), bool(signs >> j & 1))
        for j in range(len(states))
    ]


def pack(block, **values):
    return sum(values.get(name, 0) << wires.start for name, wires in block.wires().items())


def assert_maps_on_aer(block, *pairs):
    """Run every gate on Aer's matrix product state method, on a superposition of two inputs.

    Each pair is (input, expected output). Undoing the expected superposition must give zero on
    every qubit, which checks the ancillas and the relative phase too.
    """
    (first_in, first_out), (second_in, second_out) = (
        [pack(block, **values) for values in pair] for pair in pairs
    )
    gates = list(unrolled(block.to_circuit()))
    width = block.cost.qubits
    spare = range(width, width + max(len(controls) for _, controls, _ in gates))
    circuit = QuantumCircuit(spare.stop)
    circuit.compose(_superposition(width, first_in, second_in), range(width), inplace=True)
    for kind, controls, targets in gates:
        ladder = []  # this method has no gate with more than two controls
        for wire in spare[: max(len(controls) - 2, 0)]:
            ladder.append((controls[0], controls[1], wire))
            controls = [wire, *controls[2:]]
        for step in ladder:
            circuit.ccx(*step)
        getattr(circuit, "c" * len(controls) + kind)(*controls, *targets)
        for step in reversed(ladder):
            circuit.ccx(*step)
    undo = _superposition(width, first_out, second_out).inverse()
    circuit.compose(undo, range(width), inplace=True)
    circuit.measure_all()
    simulator = AerSimulator(method="matrix_product_state", max_parallel_threads=1)
    counts = simulator.run(circuit, shots=32, seed_simulator=1).result().get_counts()
    assert counts == {"0" * circuit.num_qubits: 32}


def _superposition(width, first, second):
    circuit = QuantumCircuit(width)
    pivot, *others = (wire for wire in range(width) if (first ^ second) >> wire & 1)
    circuit.h(pivot)
    for wire in others:
        circuit.cx(pivot, wire)
    for wire in range(width):
        if first >> wire & 1:
            circuit.x(wire)
    return circuit
