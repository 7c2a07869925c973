"""What a run of the driver returns."""

from __future__ import annotations

import dataclasses
import html
import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Generic, Self, TypeVar

from hybridqc.search.devices.compiler import CircuitSize

Witness = TypeVar("Witness")

Path = tuple[int, ...]
"""A node of the recursion tree: which reduction to take at each level."""


@dataclass(frozen=True, slots=True)
class Dispatch:
    """One subproblem that was handed to a quantum search.

    Attributes:
        path: Which reduction leads to it at each level, counted from 0.
        size: Its effective size s.
        qubits: The width of its widest circuit, every ancilla counted.
        search_qubits: The width of the search register.
        queries: Oracle calls, or the reflections of backtracking, over all shots and rounds.
        toffoli: The Toffolis of one query in the last round.
        found: Whether it gave a verified solution.
        engine: ``"gates"``, ``"folded"``, ``"sparse"`` or ``"sampler"``; ``"none"`` in a dry run.
        error: The miss chance that it was allowed, over all rounds.
        rounds: Its searches. Another follows one that tightens a relaxation, or that improves on
            the best solution.
        relaxation: Whether an oracle of some round also accepted inputs that are no solutions.
        depth: For backtracking, the levels of the tree. Otherwise ``None``.
        samples: The shots that were measured.
        hits: The samples that were solutions.
        guessing: The hits to expect from as many uniform guesses. ``None`` if nothing was found,
            or the engine does not know. It has no part in the answer.
        jobs: The jobs that were sent to Aer or the sampler.
        total_toffoli: The Toffolis of all queries.
        job_ids: The ids of the jobs that a sampler was sent.
        largest_circuit: With a device or a cap, the circuit that had the most two-qubit gates.
        restart: The restart in whose tree ``path`` lies; 0 for the first tree.

    >>> import hybridqc, networkx as nx
    >>> (dispatch,) = hybridqc.solve(nx.petersen_graph(), qubits=12, seed=1).dispatches
    >>> dispatch.size, dispatch.qubits, dispatch.found
    (10, 11, False)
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
    rounds: int = 1
    relaxation: bool = False
    depth: int | None = None
    samples: int = 0
    hits: int = 0
    guessing: float | None = None
    jobs: int = 0
    total_toffoli: int = 0
    job_ids: tuple[str, ...] = ()
    largest_circuit: CircuitSize | None = None
    restart: int = 0

    def __post_init__(self) -> None:
        if not self.total_toffoli:
            object.__setattr__(self, "total_toffoli", self.queries * self.toffoli)

    def __setstate__(self, state: list[Any]) -> None:
        Dispatch.__init__(self, *state)  # a pickle from before a field was added gets its default


@dataclass(frozen=True)
class Evidence:
    """How many samples were solutions, beside how many uniform guesses would have been.

    >>> print(Evidence(samples=10, hits=9, guessing=0.03))
    9 of 10 samples were solutions; as many guesses would find 0.03
    """

    samples: int
    hits: int
    guessing: float | None

    def __str__(self) -> str:
        verb = "was a solution" if self.hits == 1 else "were solutions"
        text = f"{self.hits:,} of {counted(self.samples, 'sample')} {verb}"
        if self.guessing is None:
            return text
        expected = f"{self.guessing:,.0f}" if self.guessing >= 10 else f"{self.guessing:.2g}"
        return f"{text}; as many guesses would find {expected}"


class Rows(ABC):
    """Shows itself as labelled rows, in a terminal and in a notebook."""

    def __str__(self) -> str:
        return "\n".join(f"{label + ':':<13}{text}" for label, text in self._rows())

    def _repr_html_(self) -> str:
        cell = 'style="text-align:left"'
        rows = "".join(
            f"<tr><th {cell}>{label}</th><td {cell}>{html.escape(text)}</td></tr>"
            for label, text in self._rows()
        )
        return f"<table>{rows}</table>"

    @abstractmethod
    def _rows(self) -> list[tuple[str, str]]: ...


@dataclass(frozen=True, kw_only=True, repr=False)
class Counters(Rows):
    """The work that a run has done.

    Attributes:
        classical_nodes: The nodes of the recursion tree that were handled classically.
        branchings: Those of them that were split into subproblems.
        too_costly: Subproblems that fitted the budget, but were branched further because they
            were past the simulation limit or the cap on two-qubit gates.
        restarts: How often the classical recursion began again in another order.
        dispatches: The subproblems that were handed over, in the order of the recursion.

    >>> Counters(classical_nodes=3, branchings=1).max_qubits
    0
    """

    classical_nodes: int = 0
    branchings: int = 0
    too_costly: int = 0
    restarts: int = 0
    dispatches: tuple[Dispatch, ...] = ()

    @property
    def quantum_calls(self) -> int:
        """The number of dispatches."""
        return len(self.dispatches)

    @property
    def oracle_queries(self) -> int:
        """The oracle calls, or the reflections of backtracking, of all dispatches."""
        return sum(dispatch.queries for dispatch in self.dispatches)

    @property
    def rounds(self) -> int:
        """The searches of all dispatches."""
        return sum(dispatch.rounds for dispatch in self.dispatches)

    @property
    def jobs(self) -> int:
        """The jobs that were sent to Aer or the sampler."""
        return sum(dispatch.jobs for dispatch in self.dispatches)

    @property
    def job_ids(self) -> tuple[str, ...]:
        """The ids of the jobs that a sampler was sent."""
        return tuple(job_id for dispatch in self.dispatches for job_id in dispatch.job_ids)

    @property
    def shots(self) -> int:
        """The shots of all dispatches."""
        return sum(dispatch.samples for dispatch in self.dispatches)

    @property
    def largest_circuit(self) -> CircuitSize | None:
        """With a device or a cap, the circuit that had the most two-qubit gates."""
        return largest(dispatch.largest_circuit for dispatch in self.dispatches)

    @property
    def evidence(self) -> Evidence | None:
        """The samples of the dispatches that found a solution, or ``None`` if none did."""
        found = [dispatch for dispatch in self.dispatches if dispatch.hits]
        if not found:
            return None
        known = [dispatch.guessing for dispatch in found if dispatch.guessing is not None]
        return Evidence(
            samples=sum(dispatch.samples for dispatch in found),
            hits=sum(dispatch.hits for dispatch in found),
            guessing=math.fsum(known) if len(known) == len(found) else None,
        )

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
        totals = ("quantum_calls", "oracle_queries", "max_qubits", "engine", "rounds", "jobs")
        names = [field.name for field in dataclasses.fields(self)][::-1]
        values = {name: getattr(self, name) for name in (*names, *totals)}
        if self.largest_circuit is not None:
            values |= {"shots": self.shots, "largest_circuit": vars(self.largest_circuit).copy()}
        values["evidence"] = self.evidence and dataclasses.asdict(self.evidence)
        values["dispatches"] = [dataclasses.asdict(d) for d in values.pop("dispatches")]
        return values

    def __repr__(self) -> str:
        shown = (f"{k}={v!r}" for k, v in self.to_dict().items() if k != "dispatches")
        return f"{type(self).__name__}({', '.join(shown)})"

    def _rows(self) -> list[tuple[str, str]]:
        classical = (
            f"{counted(self.classical_nodes, 'node')}, {counted(self.branchings, 'branching')}"
        )
        if self.restarts:
            classical += f", {counted(self.restarts, 'restart')}"
        rows = [("Classical", classical), ("Quantum", "no calls")]
        if self.dispatches:
            queries = counted(self.oracle_queries, "oracle query", "oracle queries")
            if self.dispatches[0].depth is not None:
                queries = counted(self.oracle_queries, "reflection")
            calls = counted(self.quantum_calls, "call")
            if self.rounds > self.quantum_calls:
                calls += f" in {self.rounds:,} rounds"
            rows[1] = ("Quantum", f"{calls}, {queries}, at most {self.max_qubits} qubits")
        if any(dispatch.relaxation for dispatch in self.dispatches):
            rows.append(
                ("Oracle", "a relaxation: it may accept non-solutions, and is then tightened")
            )
        if self.engine == "sampler":
            rows.append(("Sent", f"{counted(self.jobs, 'job')}, {counted(self.shots, 'shot')}"))
        if self.largest_circuit is not None:
            rows.append(("Largest", str(self.largest_circuit)))
        if self.evidence is not None:
            rows.append(("Evidence", str(self.evidence)))
        for engine, count in sorted(Counter(d.engine for d in self.dispatches).items()):
            rows.append(("Engine", f"{counted(count, 'call')} {_ENGINE_TEXT[engine]}"))
        if self.too_costly:
            subproblems = counted(self.too_costly, "subproblem")
            limits = "the simulation limit or the cap on gates"
            rows.append(("Too costly", f"{subproblems} within the budget, but past {limits}"))
        return rows


@dataclass(frozen=True, kw_only=True, repr=False)
class Result(Counters, Generic[Witness]):
    """The answer of a run, with its ``Counters``.

    Attributes:
        answer: Yes or no.
        witness: The verified solution, where the problem gives one and g is OR.
        objective: When minimising, the value of the witness.
        proved: When minimising, whether the witness is optimal, up to ``error_bound``. It is not
            if the run was stopped, or used a sampler. ``None`` when deciding.
        error_bound: The largest chance that the result is wrong. ``None`` if there is no bound,
            as when it rests on a miss of a user's sampler, whose noise is unknown.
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
    proved: bool | None = None
    objective: Any = None
    witness: Witness | None = None
    answer: bool

    @classmethod
    def of(cls, result: Result[Any], **changes: Any) -> Self:
        """Return ``result`` as this subclass, for a problem that has its own words."""
        fields = {field.name: getattr(result, field.name) for field in dataclasses.fields(Result)}
        return cls(**fields | changes)

    def to_dict(self) -> dict[str, Any]:
        values = super().to_dict()
        if self.proved is None:
            del values["objective"], values["proved"]
        return values

    def _answer_rows(self) -> list[tuple[str, str]]:
        shown = {"Witness": self.witness, "Objective": self.objective}
        rows = [(label, str(value)) for label, value in shown.items() if value is not None]
        return [("Answer", "yes" if self.answer else "no"), *rows]

    def _rows(self) -> list[tuple[str, str]]:
        rows = self._answer_rows()
        claim = "not optimal" if self.answer and self.proved is not None else "wrong"
        if self.answer and self.proved is False:
            rows.append(("Error", "the best found so far, not proved to be optimal"))
        elif self.error_bound is None:
            rows.append(("Error", "no bound: the sampler's noise may have hidden a solution"))
        elif self.error_bound:
            rows.append(("Error", f"{claim} with chance at most {self.error_bound:g}"))
        rows += super()._rows()
        if self.qubits_needed is not None:
            advice = f"too small for any subproblem; {self.qubits_needed} qubits would be enough"
            rows.append(("Budget", advice))
        return rows


_ENGINE_TEXT = {
    "gates": "with every gate simulated on Aer",
    "folded": "folded (a simulation method, not a speedup), run on Aer",
    "sparse": "on the sparse engine (a simulation method, not Aer, and not a speedup)",
    "sampler": "with every gate run on the sampler",
    "none": "counted, not run",
}


def largest(sizes: Iterable[CircuitSize | None]) -> CircuitSize | None:
    """Return the size with the most two-qubit gates, if there is any."""
    return max(filter(None, sizes), key=lambda size: size.two_qubit_gates, default=None)


def counted(number: int, one: str, many: str = "") -> str:
    """Return a number with its noun."""
    return f"{number:,} {one if number == 1 else many or one + 's'}"
