"""Blocks as Qiskit gates and circuits."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, Any

from qiskit import AncillaRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import CircuitInstruction
from qiskit.circuit import Gate as QiskitGate
from qiskit.circuit.library import MCXGate, SwapGate, XGate, ZGate

from hybridqc.errors import CircuitError
from hybridqc.reversible.caching import per_block
from hybridqc.reversible.labels import label
from hybridqc.reversible.operations import Call, Gate, Operation

if TYPE_CHECKING:
    from hybridqc.reversible.block import Block

MAX_FLAT_GATES = 20_000_000


class BlockGate(QiskitGate):  # type: ignore[misc]
    """A block as a Qiskit gate. Copies and inverses share their definitions."""

    def __init__(self, block: Block) -> None:
        super().__init__(block.name, block.cost.qubits, [], label=label(block))
        self.block = block

    def _define(self) -> None:
        self.definition = _shared_definition(self.block)

    def inverse(self, annotated: bool = False) -> QiskitGate:
        return shared_gate(self.block.inverse)

    # Qiskit's own versions of these two descend into every use of every nested gate.
    def __deepcopy__(self, memo: Any = None) -> BlockGate:
        return copy.copy(self)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, BlockGate):
            return self.block is other.block and self.name == other.name
        return bool(super().__eq__(other))


@per_block
def shared_gate(block: Block) -> BlockGate:
    """Return the one Qiskit gate of ``block``."""
    return BlockGate(block)


@per_block
def _shared_definition(block: Block) -> QuantumCircuit:
    return to_circuit(block, flat=False)


def to_circuit(block: Block, *, flat: bool) -> QuantumCircuit:
    """Return a new circuit for ``block``, with its callees nested or unrolled."""
    if flat and block.cost.gates > MAX_FLAT_GATES:
        raise CircuitError(
            f"{block} has {block.cost.gates:,} gates, too many to flatten "
            f"(the limit is {MAX_FLAT_GATES:,})"
        )
    circuit = empty_circuit(block)
    append(circuit, block.flatten() if flat else block.definition.operations)
    return circuit


def empty_circuit(block: Block) -> QuantumCircuit:
    """Return a circuit with the registers of ``block`` and no gates."""
    registers = [QuantumRegister(int(w), name) for name, w in block.registers.items() if w]
    if block.cost.ancillas:
        name = "ancilla"
        while name in block.registers:
            name += "_"
        registers.append(AncillaRegister(block.cost.ancillas, name))
    return QuantumCircuit(*registers, name=block.name)


def append(circuit: QuantumCircuit, operations: Iterable[Operation]) -> None:
    """Append ``operations``. The builder has checked their wires, so Qiskit need not."""
    qubits = list(circuit.qubits)
    made: dict[Operation, CircuitInstruction] = {}
    for operation in operations:
        if operation not in made:
            if isinstance(operation, Gate):
                gate = _standard_gate(operation.kind, len(operation.controls))
                wires = [*operation.controls, *operation.targets]
            elif isinstance(operation, Call):
                gate, wires = shared_gate(operation.block), operation.wires
            else:
                continue
            made[operation] = CircuitInstruction(gate, [qubits[wire] for wire in wires])
        circuit._append(made[operation])


@cache
def _standard_gate(kind: str, controls: int) -> QiskitGate:
    if kind == "x" and controls > 2:
        return MCXGate(controls)
    gate = {"x": XGate, "z": ZGate, "swap": SwapGate}[kind]()
    return gate.control(controls, annotated=False) if controls else gate
