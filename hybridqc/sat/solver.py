"""The functions that users call, and their result."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from hybridqc import hybrid
from hybridqc.errors import AlreadySolved, InvalidInput, require_choice, require_count
from hybridqc.sat.ball import Ball, PackedFormula, as_set
from hybridqc.sat.formula import Assignment, Formula, read_literals, require_within
from hybridqc.sat.problem import CONSTRUCTIONS, ThreeSat, ball_oracle
from hybridqc.search import Oracle


class SatResult(hybrid.Result[Assignment]):
    """A ``Result`` in the words of 3-SAT.

    >>> print(solve([[1, 2], [-1]], qubits=0))
    Satisfiable: yes
    Assignment:  -1 2
    Classical:   2 nodes, 1 branching
    Quantum:     no calls
    """

    @property
    def satisfiable(self) -> bool:
        """Whether the formula has a solution."""
        return self.answer

    @property
    def assignment(self) -> Assignment | None:
        """The true literal of each variable, verified against the formula; ``None`` for a no."""
        return self.witness

    def to_dict(self) -> dict[str, Any]:
        values = super().to_dict()
        return {"satisfiable": values.pop("answer"), "assignment": values.pop("witness"), **values}

    def _answer_rows(self) -> list[tuple[str, str]]:
        if self.assignment is None:
            return [("Satisfiable", "no")]
        return [("Satisfiable", "yes"), ("Assignment", " ".join(map(str, self.assignment)))]


def solve(
    formula: Formula | Iterable[Iterable[int]],
    *,
    qubits: int,
    construction: str = "auto",
    **options: Any,
) -> SatResult:
    """Decide a 3-CNF formula, searching each ball whose oracle fits in ``qubits``.

    Args:
        formula: A ``Formula``, or a list of clauses, each a list of signed variables.
        qubits: The budget, every ancilla counted. 0 gives the classical algorithm.
        construction: One of ``CONSTRUCTIONS``.
        **options: Those of ``hybridqc.hybrid.solve``, such as ``seed`` and ``timeout``.

    Raises:
        InvalidInput: The formula or an option cannot be used.

    >>> result = solve([[1, 2], [1, -2], [-1, 2], [-1, -2]], qubits=10, seed=1)
    >>> result.satisfiable, result.quantum_calls, result.error_bound
    (False, 2, 1e-06)
    """
    problem = ThreeSat(construction)
    return SatResult.of(hybrid.solve(problem, problem.root(formula), qubits=qubits, **options))


def compile_oracle(
    formula: Formula | Iterable[Iterable[int]],
    *,
    radius: int,
    centre: Iterable[int] | None = None,
    construction: str = "auto",
) -> Oracle[Assignment]:
    """Return an oracle on ``radius`` trits, which accepts some input if a ball holds a solution.

    Args:
        formula: A ``Formula``, or a list of clauses.
        radius: How many variables may differ from the centre.
        centre: Signed variables. Those that it leaves out are false.
        construction: One of ``CONSTRUCTIONS``.

    Raises:
        InvalidInput: An argument cannot be used.
        AlreadySolved: The centre is a solution, the radius is 0, or a clause is empty.

    >>> oracle = compile_oracle([[1, 2, 3], [-1, 2], [-2], [-3, 1, 4]], radius=2)
    >>> oracle.search_qubits, [oracle.decode(x) for x in oracle.accepted()]
    (4, [[-1, -2, 3, 4]])
    """
    formula = Formula.of(formula)
    require_choice("construction", construction, CONSTRUCTIONS)
    true = _true_variables(() if centre is None else centre, formula.variables)
    ball = Ball(PackedFormula.of(formula), true, require_count("the radius", radius))
    unsatisfied = ball.unsatisfied()
    if not (unsatisfied and all(unsatisfied) and ball.radius):
        raise AlreadySolved(not unsatisfied, ball.solution())
    return ball_oracle(ball, construction)


def _true_variables(centre: Iterable[int], variables: int) -> int:
    literals = read_literals("the centre", centre)
    require_within("the centre", literals, variables)
    true = {literal for literal in literals if literal > 0}
    if both := true.intersection(-literal for literal in literals):
        raise InvalidInput(f"the centre has variable {min(both)} both true and false")
    return as_set(true)
