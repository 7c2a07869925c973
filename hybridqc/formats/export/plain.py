"""Any circuit as plain OpenQASM 2: unrolled into gates that every reader of the language knows."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hybridqc.errors import InvalidInput
from hybridqc.reversible import Block

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

MAX_PLAIN_GATES = 500_000  # before those with many controls are decomposed
# These are in the original qelib1.inc. Qiskit's own copy adds more, such as swap and p.
_GATES = "x y z h s sdg t tdg rx ry rz u1 u3 cx cz ccx"


def plain_program(x: Block | QuantumCircuit) -> str:
    """Return the text, with the qubits in one register ``q`` and the measured bits in ``c``."""
    from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, qasm2, transpile
    from qiskit.exceptions import QiskitError

    if (gates := _gates(x)) > MAX_PLAIN_GATES:
        raise InvalidInput(
            f"the circuit is too large for plain OpenQASM, which cannot share a block between its "
            f"uses: it has {gates:,} gates (the limit is {MAX_PLAIN_GATES:,})"
        )
    circuit = x.to_circuit(flat=True) if isinstance(x, Block) else x
    # Readers sort registers by name, and differ in the names that they allow.
    registers = [
        QuantumRegister(circuit.num_qubits, "q"),
        ClassicalRegister(circuit.num_clbits, "c"),
    ]
    joined = QuantumCircuit(*filter(len, registers))
    try:
        joined.compose(circuit, inplace=True, copy=False)
        # A block may be applied to any state, so no qubit may be borrowed as a zero.
        joined = transpile(
            joined, basis_gates=_GATES.split(), optimization_level=0, qubits_initially_zero=False
        )
        lines = qasm2.dumps(joined).splitlines()
    except QiskitError as error:
        raise InvalidInput(f"the circuit has no plain OpenQASM form: {error.message}") from None
    body = [line for line in lines[2:] if not line.startswith("barrier ")]  # Cirq has none
    return "\n".join([*lines[:2], *_legend(circuit), *body, ""])


def _gates(x: Block | QuantumCircuit) -> int:
    """Count a circuit's gates without opening the blocks in it."""
    if isinstance(x, Block):
        return x.cost.gates
    blocks = [getattr(i.operation, "block", None) for i in x.data if not i.is_standard_gate()]
    return len(x.data) + sum(block.cost.gates - 1 for block in blocks if isinstance(block, Block))


def _legend(circuit: QuantumCircuit) -> list[str]:
    """Say in comments where each of the circuit's own registers lies."""
    lines = []
    for register in filter(len, circuit.qregs):
        places = [circuit.find_bit(qubit).index for qubit in register]
        if places == list(range(places[0], places[-1] + 1)):
            lines.append(f"// {register.name!a}: q[{places[0]}] to q[{places[-1]}]")
    return lines
