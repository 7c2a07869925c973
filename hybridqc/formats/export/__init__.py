"""Writing circuits as OpenQASM 3, as plain OpenQASM 2 and as QPY."""

from __future__ import annotations

import io
import os
from typing import TYPE_CHECKING, Any, TypeAlias

from hybridqc.errors import InvalidInput
from hybridqc.formats.export.plain import plain_program
from hybridqc.formats.export.qasm import operands, program
from hybridqc.formats.target import write_whole
from hybridqc.reversible import Block, call_counts
from hybridqc.reversible.operations import Gate
from hybridqc.search import CompiledSearch, Oracle

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

_Circuit: TypeAlias = "Block | Oracle[Any] | CompiledSearch[Any] | QuantumCircuit"

MAX_QASM_OPERANDS = 20_000_000  # about 270 MB
MAX_QPY_GATES = 2_000_000  # about 100 MB
MAX_QPY_CONTROLS = 31  # the format keeps a gate's control state in 32 bits


def to_qasm(x: _Circuit, *, plain: bool = False) -> str:
    """Return a block or an oracle as OpenQASM 3, with each shared block defined once.

    The qubits are in the order of ``to_circuit``: the named registers, and then ``ancilla``,
    which starts and ends at zero. A name that OpenQASM reserves gains an underscore.

    Args:
        x: What to write. With ``plain``, it may also be a compiled search or a Qiskit circuit.
        plain: Write OpenQASM 2 instead, unrolled into standard gates on one register ``q``. Cirq
            and pytket read this form. It may differ from ``x`` by a global phase.

    Raises:
        InvalidInput: The text would be too large.

    >>> from hybridqc.reversible import Increment
    >>> print(to_qasm(Increment(3)))
    OPENQASM 3.0;
    include "stdgates.inc";
    // Increment_3: Cost(qubits=4, ancillas=0, gates=3, toffoli=4)
    <BLANKLINE>
    qubit[1] control;
    qubit[3] value;
    ctrl(3) @ x control[0], value[0], value[1], value[2];
    ccx control[0], value[0], value[1];
    cx control[0], value[0];
    >>> print(to_qasm(Increment(2), plain=True))
    OPENQASM 2.0;
    include "qelib1.inc";
    // 'control': q[0] to q[0]
    // 'value': q[1] to q[2]
    qreg q[3];
    ccx q[0],q[1],q[2];
    cx q[0],q[1];
    """
    if plain:
        from qiskit import QuantumCircuit

        x = x.circuit if isinstance(x, CompiledSearch) else x
        return plain_program(x if isinstance(x, QuantumCircuit) else _block(x))
    block = _block(x)
    if (count := operands(block)) > MAX_QASM_OPERANDS:
        raise InvalidInput(
            f"{block} is too large for OpenQASM: a call lists each of its qubits, which makes "
            f"{count:,} operands in all (the limit is {MAX_QASM_OPERANDS:,})"
        )
    return "\n".join([*program(block), ""])


def write_qasm(path: str | os.PathLike[str], x: _Circuit, *, plain: bool = False) -> None:
    """Write ``to_qasm(x, plain=plain)`` to a file.

    Raises:
        InvalidInput: The circuit is too large, or the file cannot be written. A file that was
            at ``path`` is then unchanged.

    >>> import tempfile
    >>> from qiskit import qasm3
    >>> from hybridqc.sets import Convert
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_qasm(f"{folder}/convert.qasm", Convert(7))
    ...     [register.name for register in qasm3.load(f"{folder}/convert.qasm").qregs]
    ['element', 'encoding']
    """
    write_whole(path, to_qasm(x, plain=plain).encode())


def write_qpy(path: str | os.PathLike[str], x: Block | Oracle[Any]) -> None:
    """Write a block or an oracle as QPY, unrolled into gates that Qiskit loads on its own.

    Raises:
        InvalidInput: QPY cannot hold the circuit, or the file cannot be written. A file that was
            at ``path`` is then unchanged.

    >>> import tempfile
    >>> from qiskit import qpy
    >>> from hybridqc.reversible import Add
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_qpy(f"{folder}/add.qpy", Add(4))
    ...     with open(f"{folder}/add.qpy", "rb") as file:
    ...         qpy.load(file)[0].size() == Add(4).cost.gates
    True
    """
    block = _block(x)
    if block.cost.gates > MAX_QPY_GATES:
        raise InvalidInput(
            f"{block} is too large for QPY, which cannot share a block between its uses: it has "
            f"{block.cost.gates:,} gates (the limit is {MAX_QPY_GATES:,}); try OpenQASM"
        )
    if (controls := _most_controls(block)) > MAX_QPY_CONTROLS:
        raise InvalidInput(
            f"{block} has a gate with {controls} controls, and QPY holds at most "
            f"{MAX_QPY_CONTROLS}; try OpenQASM"
        )
    from qiskit import qpy

    data = io.BytesIO()
    qpy.dump(block.to_circuit(flat=True), data)
    write_whole(path, data.getvalue())


def _block(x: object) -> Block:
    if not isinstance(x, Block | Oracle):
        raise InvalidInput(
            f"expected a Block or an Oracle to export, got {type(x).__name__}. A compiled search "
            "or a Qiskit circuit can be written as OpenQASM with plain=True"
        )
    return x if isinstance(x, Block) else x.block


def _most_controls(block: Block) -> int:
    operations = (op for caller in call_counts(block) for op in caller.definition.operations)
    return max((len(op.controls) for op in operations if isinstance(op, Gate)), default=0)
