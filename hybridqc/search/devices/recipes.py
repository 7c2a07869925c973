"""Gates with many controls, as few CNOTs and single-qubit gates.

A recipe's first qubits are the gate's own. The rest are helpers, which it returns as they were:
``clean`` ones at zero or, if there is none, a ``dirty`` one in any state.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from qiskit import QuantumCircuit, transpile
from qiskit.circuit.library import DiagonalGate

DIRECT_WIRES = 3
"""A phase on this many wires gains nothing by helpers."""

DIRECT_CONTROLS = 6
"""Nor does a relative X with this many controls."""

_EIGHTH = math.pi / 4  # of a full turn
_MOST_DIAGONAL_WIRES = 6  # a diagonal takes 2^n - 2 CNOTs, which is competitive up to here


@lru_cache(maxsize=1024)
def relative_x(controls: int, clean: int, undo: bool) -> QuantumCircuit:
    """Return X with two or more controls, up to a phase that depends on the gate's own wires.

    It takes 3 CNOTs for two controls, and 6k - 12 for k > 2. Past six, that needs a clean helper.
    """
    if undo:
        return relative_x(controls, clean, False).inverse()
    circuit = QuantumCircuit(controls + 1 + clean)
    factors: Sequence[int] = range(controls)
    if clean:
        factors = _narrow(circuit, factors, range(controls + 1, circuit.num_qubits))
    restore = circuit.inverse()
    _relative_x(circuit, factors, controls)
    return circuit.compose(restore)


@lru_cache(maxsize=1024)
def exact_x(controls: int, clean: int, dirty: bool) -> QuantumCircuit:
    """Return X with two or more controls. With a clean helper, k controls take 6k - 6 CNOTs."""
    middle = phase(math.pi, controls + 1, clean, dirty)
    circuit = middle.copy_empty_like()
    circuit.global_phase = 0
    circuit.h(controls)
    return circuit.compose(middle).compose(circuit)


@lru_cache(maxsize=1024)
def phase(angle: float, wires: int, clean: int, dirty: bool) -> QuantumCircuit:
    """Return the phase exp(i angle) where all wires hold 1.

    With a clean helper, n > 2 wires take 6n - 12 CNOTs, whatever the angle.
    """
    if wires > DIRECT_WIRES and not clean:
        return _phase_without_clean_helper(angle, wires, dirty)
    circuit = QuantumCircuit(wires + clean)
    factors = _narrow(circuit, range(wires), range(wires, circuit.num_qubits))
    undo = circuit.inverse()
    _direct_phase(circuit, angle, factors)
    return circuit.compose(undo)


def _relative_x(circuit: QuantumCircuit, controls: Sequence[int], target: int) -> None:
    """Margolus's gate, with a group of controls in place of each one.

    The controls never meet, which suits a sparse coupling map. The group used twice is the smaller.
    """
    twice = max(len(controls) // 3, 1)
    outer, inner = controls[-twice:], controls[:-twice]
    for angle, group in ((_EIGHTH, outer), (_EIGHTH, inner), (-_EIGHTH, outer)):
        circuit.ry(angle, target)
        _x_up_to_controls(circuit, group, target)
    circuit.ry(-_EIGHTH, target)


def _x_up_to_controls(circuit: QuantumCircuit, controls: Sequence[int], target: int) -> None:
    """X, up to a phase on the controls alone. Four turns cancel unless both halves hold."""
    if len(controls) == 1:
        circuit.cx(controls[0], target)
        return
    half = len(controls) // 2
    circuit.h(target)
    for group, angle in [(controls[:half], -_EIGHTH), (controls[half:], _EIGHTH)] * 2:
        _x_up_to_controls(circuit, group, target)
        circuit.rz(angle, target)
    circuit.h(target)


def _narrow(circuit: QuantumCircuit, wires: Sequence[int], clean: Sequence[int]) -> list[int]:
    """Compute at most three wires whose AND is that of ``wires``, with one Toffoli for each less.

    Clean helpers make a tree, which is shallow. The last one starts a ladder, if it has to.
    """
    factors, helpers = deque(wires), list(clean)
    while len(factors) > DIRECT_WIRES and len(helpers) > 1:
        _relative_x(circuit, [factors.popleft(), factors.popleft()], helpers[-1])
        factors.append(helpers.pop())
    return _ladder(circuit, factors, helpers[0]) if len(factors) > DIRECT_WIRES else list(factors)


def _ladder(circuit: QuantumCircuit, waiting: deque[int], clean: int) -> list[int]:
    """Khattar and Gidney's ladder (arXiv:2407.17966).

    Where a product is 0, the later ones do not matter. Where it is 1, both of its inputs are
    known to be 1, so they can hold later products: one on the way up, one on the way down.
    """
    products: list[int] = []
    freed: list[int] = []
    target = clean
    while len(waiting) > 1 and len(products) + len(waiting) > DIRECT_WIRES:
        first, second = waiting.popleft(), waiting.popleft()
        if products:
            circuit.x(target)
        _relative_x(circuit, [first, second], target)
        products.append(target)
        freed.append(first)
        target = second
    products += waiting
    while len(products) > DIRECT_WIRES:
        first, second = products.pop(), products.pop()
        target = freed[len(products) - 1]
        circuit.x(target)
        _relative_x(circuit, [first, second], target)
        products.append(target)
    return products


def _direct_phase(circuit: QuantumCircuit, angle: float, wires: Sequence[int]) -> None:
    """A product of bits is a signed sum of their parities, which a Gray code visits."""
    if len(wires) == 2 and angle == math.pi:
        circuit.h(wires[1])
        circuit.cx(*wires)
        circuit.h(wires[1])
        return
    share = angle / 2 ** (len(wires) - 1)
    for count, target in enumerate(wires):
        circuit.p(share, target)
        for step, control in enumerate([[], [0, 0], [0, 1, 0, 1]][count], 1):
            circuit.cx(wires[control], target)
            if step < 2**count:
                circuit.p(share * (-1) ** step, target)


def _phase_without_clean_helper(angle: float, wires: int, dirty: bool) -> QuantumCircuit:
    """The cheapest of Qiskit's constructions."""
    *controls, last = range(wires)
    general, diagonal, flip = (QuantumCircuit(wires + dirty) for _ in range(3))
    general.mcp(angle, controls, last)
    options = [general]
    if wires <= _MOST_DIAGONAL_WIRES:
        diagonal.append(DiagonalGate([1] * (2**wires - 1) + [np.exp(1j * angle)]), range(wires))
        options.append(diagonal)
    if angle == math.pi:
        flip.h(last)
        flip.mcx(controls, last)
        flip.h(last)
        options.append(flip)
    unrolled = [
        transpile(
            option, basis_gates=["u", "cx"], optimization_level=1, qubits_initially_zero=False
        )
        for option in options
    ]
    return min(unrolled, key=lambda circuit: circuit.count_ops()["cx"])
