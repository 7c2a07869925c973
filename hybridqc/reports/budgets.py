"""What a budget of qubits buys on one instance: dry runs of the driver, as a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import networkx as nx

from hybridqc import sat
from hybridqc.errors import InvalidInput, require_count
from hybridqc.hamiltonian import HamiltonianCycle, Instance
from hybridqc.hamiltonian.source import Edges
from hybridqc.hybrid import DryRun, Problem, dry_run
from hybridqc.reports.costs import TOFFOLI_RULE
from hybridqc.reports.document import Report
from hybridqc.reports.formulas import formula_title
from hybridqc.reports.graphs import graph_title
from hybridqc.reports.table import Row, Table, as_list


def sweep(
    subject: nx.Graph[Any] | sat.Formula,
    *,
    budgets: int | Iterable[int],
    error: float = 1e-6,
    timeout: float | None = None,
    progress: bool = False,
    **options: Any,
) -> Report:
    """Count what the hybrid algorithm would do with each budget. Nothing is simulated.

    Each budget takes as long as the classical algorithm, plus the compiling.

    Args:
        subject: A graph, or a ``hybridqc.sat.Formula``.
        budgets: One budget of qubits, or several.
        error: The most that the answer may be wrong with.
        timeout: Seconds for each budget, after which to raise ``Undecided``.
        progress: Show a bar for each budget.
        **options: ``construction``; for a graph also ``forced``, ``optimize``, ``kernel`` and
            ``rules``, as for ``hybridqc.solve``.

    >>> table = sweep(nx.petersen_graph(), budgets=[4, 12]).tables["budgets"]
    >>> table.column("quantum_calls"), table.column("verdict")
    ([0, 1], ['no calls', 'loses'])
    """
    title, problem, root = pose(subject, **options)
    wanted = sorted({require_count("a budget of qubits", budget) for budget in as_list(budgets)})
    if not wanted:
        raise InvalidInput("a sweep needs at least one budget")
    runs = {
        qubits: dry_run(
            problem, root, qubits=qubits, error=error, timeout=timeout, progress=progress
        )
        for qubits in sorted({0, *wanted})
    }
    classical = runs[0].classical_nodes
    rows = [_row(runs[qubits], classical) for qubits in wanted]
    legend = (
        "Each quantum call is charged a whole fixed-point search, and replaces the nodes that the "
        "classical algorithm would spend on it. The verdict counts a Toffoli, like a node, as one "
        "step."
    )
    table = Table("Dry runs: nothing was simulated", rows, [legend, TOFFOLI_RULE])
    notes = _verdicts(rows)
    if problem.trivial(root):
        notes = ["The classical reductions leave nothing to search, so no budget changes anything."]
    summary = {"size": problem.size(root), "classical_nodes": classical}
    return Report(title, summary, {"budgets": table}, notes)


def pose(subject: object, **options: Any) -> tuple[str, Problem[Any, Any], Any]:
    """Return a title, the problem and its root instance, for a graph or a formula."""
    if isinstance(subject, nx.Graph):
        return graph_title(subject), *_pose_graph(subject, **options)
    if not isinstance(subject, sat.Formula):
        kind = type(subject).__name__
        raise InvalidInput(f"expected a NetworkX graph or a hybridqc.sat.Formula, got {kind}")
    problem = sat.ThreeSat(options.pop("construction", "auto"))
    if options:
        raise InvalidInput(f"a formula takes no option {min(options)!r}")
    return formula_title(subject), problem, problem.root(subject)


def _pose_graph(
    graph: nx.Graph[Any], *, forced: Edges = (), rules: str = "pruned", **options: Any
) -> tuple[HamiltonianCycle, Instance]:
    return HamiltonianCycle(**options), Instance(graph, forced, rules=rules)


def _row(run: DryRun, classical: int) -> Row:
    wins = run.classical_nodes + run.toffoli < classical
    return {
        "budget": run.qubits,
        "classical_nodes": run.classical_nodes,
        "quantum_calls": run.quantum_calls,
        "queries": run.oracle_queries,
        "toffoli": run.toffoli,
        "replaced_nodes": run.replaced_nodes,
        "verdict": "no calls" if not run.quantum_calls else "wins" if wins else "loses",
    }


def _verdicts(rows: list[Row]) -> list[str]:
    used = [row for row in rows if row["quantum_calls"]]
    if not used:
        return ["No subproblem fits any of these budgets, so each run is classical."]
    lost = [row for row in used if row["verdict"] == "loses"]
    if not lost:
        return ["The hybrid takes fewer steps at every budget that hands a subproblem over."]
    where = "every budget that hands a subproblem over" if lost == used else _budgets(lost)
    notes = [f"The hybrid loses at {where}: it takes more steps than the classical algorithm."]
    if hopeless := [row for row in lost if row["queries"] >= row["replaced_nodes"]]:
        where = "each of them" if hopeless == lost else _budgets(hopeless)
        notes.append(f"At {where}, it would not win even if a whole query were one step.")
    return notes


def _budgets(rows: list[Row]) -> str:
    return f"{', '.join(str(row['budget']) for row in rows)} qubits"
