"""What a run of the driver returns."""

from __future__ import annotations

import dataclasses
import html
from collections import Counter
from dataclasses import dataclass
from typing import Any, Generic, Self, TypeVar

Witness = TypeVar("Witness")

Path = tuple[int, ...]
"""A node of the recursion tree: which reduction to take at each level."""


@dataclass(frozen=True, slots=True)
class Dispatch:
    """One subproblem that was handed to amplitude amplification.

    Attributes:
        path: Which reduction leads to it at each level, counted from 0.
        size: Its effective size s.
        qubits: The width of its oracle, every ancilla counted.
        search_qubits: The width of the search register.
        queries: Oracle calls, over all shots.
        toffoli: The Toffolis of one oracle call.
        found: Whether it gave a verified solution.
        engine: ``"gates"``, ``"folded"`` or ``"sampler"``; ``"none"`` in a dry run.
        error: The miss chance that it was allowed.

    >>> import hybridqc, networkx as nx
    >>> (dispatch,) = hybridqc.solve(nx.petersen_graph(), qubits=12, seed=1).dispatches
    >>> dispatch.size, dispatch.qubits, dispatch.found
    (10, 12, False)
    """

    path: Path
    size: int
    qubits: int
    search_qubits: int
    queries: int
    toffoli: int
    found: bool
    engine: str
    error: float


@dataclass(frozen=True, kw_only=True, repr=False)
class Counters:
    """The work that a run has done.

    Attributes:
        classical_nodes: The nodes of the recursion tree that were handled classically.
        branchings: Those of them that were split into subproblems.
        too_costly: Subproblems that fitted the budget, but were branched further because they
            were past the simulation limit.
        dispatches: The subproblems that were handed over, in the order of the recursion.

    >>> Counters(classical_nodes=3, branchings=1).max_qubits
    0
    """

    classical_nodes: int = 0
    branchings: int = 0
    too_costly: int = 0
    dispatches: tuple[Dispatch, ...] = ()

    @property
    def quantum_calls(self) -> int:
        """The number of dispatches."""
        return len(self.dispatches)

    @property
    def oracle_queries(self) -> int:
        """The oracle calls of all dispatches."""
        return sum(dispatch.queries for dispatch in self.dispatches)

    @property
    def max_qubits(self) -> int:
        """The widest circuit dispatched, every ancilla counted; 0 if there was none."""
        return max((dispatch.qubits for dispatch in self.dispatches), default=0)

    @property
    def engine(self) -> str | None:
        """The engine of the dispatches, ``"mixed"`` if they differ, ``None`` if there are none."""
        engines = {dispatch.engine for dispatch in self.dispatches}
        return "mixed" if len(engines) > 1 else next(iter(engines), None)

    def to_dict(self) -> dict[str, Any]:
        """Return the fields and the totals, under the names that ``--json`` prints."""
        totals = ("quantum_calls", "oracle_queries", "max_qubits", "engine")
        names = [field.name for field in dataclasses.fields(self)][::-1]
        values = {name: getattr(self, name) for name in (*names, *totals)}
        values["dispatches"] = [dataclasses.asdict(d) for d in values.pop("dispatches")]
        return values

    def __str__(self) -> str:
        return "\n".join(f"{label + ':':<13}{text}" for label, text in self._rows())

    def __repr__(self) -> str:
        shown = (f"{k}={v!r}" for k, v in self.to_dict().items() if k != "dispatches")
        return f"{type(self).__name__}({', '.join(shown)})"

    def _repr_html_(self) -> str:
        cell = 'style="text-align:left"'
        rows = "".join(
            f"<tr><th {cell}>{label}</th><td {cell}>{html.escape(text)}</td></tr>"
            for label, text in self._rows()
        )
        return f"<table>{rows}</table>"

    def _rows(self) -> list[tuple[str, str]]:
        classical = (
            f"{_count(self.classical_nodes, 'node')}, {_count(self.branchings, 'branching')}"
        )
        rows = [("Classical", classical), ("Quantum", "no calls")]
        if self.dispatches:
            queries = _count(self.oracle_queries, "oracle query", "oracle queries")
            calls = _count(self.quantum_calls, "call")
            rows[1] = ("Quantum", f"{calls}, {queries}, at most {self.max_qubits} qubits")
        for engine, count in sorted(Counter(d.engine for d in self.dispatches).items()):
            rows.append(("Engine", f"{_count(count, 'call')} {_ENGINE_TEXT[engine]}"))
        if self.too_costly:
            subproblems = _count(self.too_costly, "subproblem")
            rows.append(
                ("Too costly", f"{subproblems} within the budget, but past the simulation limit")
            )
        return rows


@dataclass(frozen=True, kw_only=True, repr=False)
class Result(Counters, Generic[Witness]):
    """The answer of a run, with its ``Counters``.

    Attributes:
        answer: Yes or no.
        witness: The verified solution, where the problem gives one and g is OR.
        error_bound: The most that ``answer`` is wrong with. ``None`` if it rests on a miss of a
            user's sampler, whose noise is unknown.
        qubits_needed: If a positive budget was too small for every subproblem met, a budget
            that is enough for one. Otherwise ``None``.
        seed: The seed that repeats the run.

    >>> print(Result(answer=False, classical_nodes=3, branchings=1))
    Answer:      no
    Classical:   3 nodes, 1 branching
    Quantum:     no calls
    """

    seed: int | None = None
    qubits_needed: int | None = None
    error_bound: float | None = 0.0
    witness: Witness | None = None
    answer: bool

    @classmethod
    def of(cls, result: Result[Any], **changes: Any) -> Self:
        """Return ``result`` as this subclass, for a problem that has its own words."""
        fields = {field.name: getattr(result, field.name) for field in dataclasses.fields(Result)}
        return cls(**fields | changes)

    def _answer_rows(self) -> list[tuple[str, str]]:
        rows = [("Answer", "yes" if self.answer else "no")]
        return rows if self.witness is None else [*rows, ("Witness", str(self.witness))]

    def _rows(self) -> list[tuple[str, str]]:
        rows = self._answer_rows()
        if self.error_bound is None:
            rows.append(("Error", "no bound: the sampler's noise may have hidden a solution"))
        elif self.error_bound:
            rows.append(("Error", f"wrong with chance at most {self.error_bound:g}"))
        rows += super()._rows()
        if self.qubits_needed is not None:
            advice = f"too small for any subproblem; {self.qubits_needed} qubits would be enough"
            rows.append(("Budget", advice))
        return rows


_ENGINE_TEXT = {
    "gates": "with every gate simulated on Aer",
    "folded": "folded (a simulation method, not a speedup), amplified on Aer",
    "sampler": "with every gate run on the sampler",
    "none": "counted, not run",
}


def _count(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"
