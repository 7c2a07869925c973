"""The circuit of one trial of backtracking, for users who want to look at it or export it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from hybridqc.errors import InvalidInput, require_count
from hybridqc.search.backtracking.schedule import Backtracking
from hybridqc.search.backtracking.tree import Tree

if TYPE_CHECKING:
    from qiskit import QuantumCircuit


def backtracking_circuit(tree: Tree[Any], *, steps: int | None = None) -> QuantumCircuit:
    """Return one measured trial of backtracking with every gate, unrolled for Aer.

    It starts at the root, and runs ``steps`` pairs of reflections: by default as many as make a
    tree with no solution likeliest to reject. The outcome 1 is the root.

    >>> circuit = backtracking_circuit(Tree([None, None], lambda x: x), steps=2)
    >>> circuit.num_qubits, circuit.num_clbits
    (3, 3)
    """
    from hybridqc.search.backtracking.circuits import GateEngine

    if not isinstance(tree, Tree):
        raise InvalidInput(f"expected a Tree, got {tree!r}")
    schedule = Backtracking(tree.estimate().levels, error=0.5)
    walk = schedule.walk(steps=None if steps is None else require_count("steps", steps))
    return GateEngine(tree, "gates", lambda *_: []).circuit(walk)
