"""The driver without simulation: what a budget would hand over, and what that would replace."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from hybridqc.errors import require_between, require_count
from hybridqc.hybrid.driver import deadline_after, run
from hybridqc.hybrid.explorer import Explorer
from hybridqc.hybrid.job import Job
from hybridqc.hybrid.problem import Instance, Problem
from hybridqc.hybrid.results import Counters, Path
from hybridqc.search import Oracle, Outcome, Searcher


@dataclass(frozen=True, kw_only=True, repr=False)
class DryRun(Counters):
    """The ``Counters`` that a run would have if no search missed. Nothing was simulated.

    Attributes:
        qubits: The budget.
        replaced_nodes: The nodes that the classical algorithm spends on the dispatches.

    >>> DryRun(qubits=0, replaced_nodes=0, classical_nodes=7).toffoli
    0
    """

    qubits: int
    replaced_nodes: int

    @property
    def toffoli(self) -> int:
        """The Toffolis of all oracle calls."""
        return sum(dispatch.queries * dispatch.toffoli for dispatch in self.dispatches)

    def _rows(self) -> list[tuple[str, str]]:
        trade = f"{self.toffoli:,} Toffolis in place of {self.replaced_nodes:,} classical nodes"
        return [*super()._rows(), ("Trade", trade)]


@dataclass(frozen=True)
class _DryJob(Job):
    replaced: list[int] = field(default_factory=list)

    def admits(self, oracle: Oracle[Any]) -> bool:
        return True

    def search(
        self, oracle: Oracle[Any], path: Path, error: float, deadline: float | None
    ) -> Outcome[Any]:
        # The classical answer only says where the recursion goes next, and is not reported.
        classical = replace(self, qubits=0)
        result = run(classical, Explorer(classical, path, error), deadline, progress=False)
        self.replaced.append(result.classical_nodes)
        queries = self.searcher.schedule(oracle, error).queries
        return Outcome(result.answer or None, "none", queries, shots=0)


def dry_run(
    problem: Problem[Instance, Any],
    instance: Instance,
    *,
    qubits: int,
    search: str = "fixed-point",
    error: float = 1e-6,
    shots: int | None = None,
    timeout: float | None = None,
    progress: bool | None = None,
) -> DryRun:
    """Count what ``solve`` would do with a budget, with no simulation limit.

    It takes as long as the classical algorithm, plus the compiling. Each search is charged its
    whole schedule, though a randomised one stops early on a yes.

    >>> from hybridqc.hamiltonian import HamiltonianCycle, Instance
    >>> import networkx as nx
    >>> run = dry_run(HamiltonianCycle(), Instance(nx.tutte_graph()), qubits=32)
    >>> run.classical_nodes, run.quantum_calls, run.toffoli > run.replaced_nodes
    (0, 1, True)
    """
    job = _DryJob(
        problem,
        instance,
        qubits=require_count("the budget of qubits", qubits),
        searcher=Searcher(search=search, shots=shots),
        error=require_between("the error", error, 0, 1),
        seed=0,
    )
    explorer = Explorer(job, (), job.error)
    run(job, explorer, deadline_after(timeout), progress)
    counters = vars(explorer.tally.counters())
    return DryRun(qubits=job.qubits, replaced_nodes=sum(job.replaced), **counters)
