"""A block's call graph as the text of OpenQASM 3."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from hybridqc.reversible import BIT, Block, call_counts
from hybridqc.reversible.block import forward
from hybridqc.reversible.operations import Call, Gate

_RESERVED = """
    OPENQASM angle array barrier bit bool box break cal case complex const continue creg ctrl def
    default defcal defcalgrammar delay duration durationof else end extern false float for gate
    gphase if im in include input int inv let measure mutable negctrl nop output pow pragma qreg
    qubit readonly reset return stretch switch true uint void while

    arccos arcsin arctan ceiling cos euler exp floor imag log mod pi popcount real rotl rotr sin
    sizeof sqrt tan tau

    CX U ccx ch cp cphase crx cry crz cswap cu cx cy cz h id p phase rx ry rz s sdg swap sx t tdg
    u1 u2 u3 x y z
"""
_CONTROLLED = {("x", 1): "cx", ("x", 2): "ccx", ("z", 1): "cz", ("swap", 1): "cswap"}


def program(block: Block) -> Iterator[str]:
    """Yield the lines: a gate for each block that is called, then ``block`` on its registers."""
    cost, taken = block.cost, set(_RESERVED.split())
    registers = [(_claim(name, taken), width) for name, width in _registers(block)]
    # An empty block is left out, since a gate needs at least one qubit.
    callees = [callee for callee in list(call_counts(block))[:0:-1] if callee.cost.gates]
    gates = {callee: _claim(callee.name, taken) for callee in callees}

    yield "OPENQASM 3.0;"
    yield 'include "stdgates.inc";'
    yield f"// {_identifier(block.name)}: {cost}"
    for callee, name in gates.items():
        wires = _parameters(callee, set(taken))
        yield ""
        yield f"gate {name} {', '.join(wires)} {{"
        yield from (f"  {statement}" for statement in _statements(callee, wires, gates))
        yield "}"
    yield ""
    yield from (f"qubit[{width}] {name};" for name, width in registers)
    wires = [f"{name}[{index}]" for name, width in registers for index in range(width)]
    yield from _statements(block, wires, gates)


def operands(block: Block) -> int:
    """Count how often the statements of the program name a qubit, which sets its size."""
    return sum(
        len(operation.controls) + len(operation.targets)
        if isinstance(operation, Gate)
        else operation.block.cost.qubits
        for caller in call_counts(block)
        for operation in _operations(caller)
    )


def _operations(block: Block) -> Iterator[Gate | Call]:
    for operation in block.definition.operations:
        if isinstance(operation, Gate) or (
            isinstance(operation, Call) and operation.block.cost.gates
        ):
            yield operation


def _statements(block: Block, wires: Sequence[str], gates: Mapping[Block, str]) -> Iterator[str]:
    for operation in _operations(block):
        if isinstance(operation, Gate):
            kind, controls, targets = operation
            modifier = f"ctrl({len(controls)}) @ " if controls else ""
            gate = _CONTROLLED.get((kind, len(controls)), modifier + kind)
            used = [*controls, *targets]
        else:
            callee = forward(operation.block)
            gate = gates[callee] if callee is operation.block else f"inv @ {gates[callee]}"
            used = operation.wires
        yield f"{gate} {', '.join([wires[wire] for wire in used])};"


def _registers(block: Block) -> list[tuple[str, int]]:
    registers = [*block.registers.items(), ("ancilla", block.cost.ancillas)]
    return [(name, width) for name, width in registers if width]


def _parameters(block: Block, taken: set[str]) -> list[str]:
    """A gate takes single qubits, so each wire of a register gets a name of its own."""
    return [
        _claim(name if width is BIT else f"{name}_{index}", taken)
        for name, width in _registers(block)
        for index in range(width)
    ]


def _claim(name: str, taken: set[str]) -> str:
    """Return an identifier like ``name`` that is not in ``taken``, and add it."""
    name = _identifier(name)
    while name in taken:
        name += "_"
    taken.add(name)
    return name


def _identifier(name: str) -> str:
    escaped = name.encode("ascii", "backslashreplace").decode()
    return re.sub(r"\W|^(?=\d|$)", "_", escaped)
