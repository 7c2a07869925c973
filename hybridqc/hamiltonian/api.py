"""The functions that ``hybridqc`` offers for Hamiltonian cycles."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Unpack, cast

import networkx as nx

from hybridqc import hybrid
from hybridqc.hamiltonian.instance import Instance
from hybridqc.hamiltonian.problem import HamiltonianCycle
from hybridqc.hamiltonian.source import Cycle, Edges
from hybridqc.hybrid.driver import Options
from hybridqc.search import Oracle, amplification_circuit

if TYPE_CHECKING:
    from qiskit import QuantumCircuit


@dataclass(frozen=True, kw_only=True, repr=False)
class HamiltonianResult(hybrid.Result[Cycle]):
    """A ``hybridqc.hybrid.Result`` in the words of this problem.

    >>> print(solve(nx.cycle_graph("abc"), qubits=0))
    Answer:      Hamiltonian
    Cycle:       a b c
    Classical:   1 node, 0 branchings
    Quantum:     no calls
    """

    @property
    def hamiltonian(self) -> bool:
        """Whether there is a Hamiltonian cycle through the forced edges."""
        return self.answer

    @property
    def cycle(self) -> Cycle | None:
        """The graph's own nodes in order, the first not repeated; ``None`` for a no."""
        return self.witness

    def to_dict(self) -> dict[str, Any]:
        values = super().to_dict()
        return {"hamiltonian": values.pop("answer"), "cycle": values.pop("witness"), **values}

    def _answer_rows(self) -> list[tuple[str, str]]:
        if self.cycle is None:
            return [("Answer", "no Hamiltonian cycle")]
        return [("Answer", "Hamiltonian"), ("Cycle", " ".join(map(_spelt, self.cycle)))]


def _spelt(node: object) -> str:
    """Quote a name that would not read as one word."""
    text = str(node)
    plain = text.isprintable() and (not isinstance(node, str) or text.split() == [text])
    return text if plain else repr(text)


def solve(
    graph: nx.Graph[Any],
    *,
    qubits: int,
    forced: Edges = (),
    construction: str = "auto",
    optimize: str = "qubits",
    kernel: bool = True,
    rules: str = "pruned",
    **options: Unpack[Options],
) -> HamiltonianResult:
    """Find a Hamiltonian cycle, handing each subproblem that fits ``qubits`` to a quantum search.

    A yes carries a verified cycle. A no is wrong with chance at most ``error_bound``.
    Simulating the search is slower than ``qubits=0``, which is the classical algorithm.

    Args:
        graph: A simple undirected graph of maximum degree 3.
        qubits: The budget, every ancilla counted.
        forced: Edges that the cycle must take.
        construction: As for ``compile_oracle``.
        optimize: As for ``compile_oracle``.
        kernel: As for ``compile_oracle``.
        rules: As for ``compile_oracle``.
        **options: ``engine``, ``error``, ``seed``, ``search``, ``shots``, ``simulation_limit``,
            ``sampler``, ``backend``, ``pass_manager``, ``timeout``, ``progress``, ``workers``
            and ``executor``, as for ``hybridqc.hybrid.solve``.

    >>> result = solve(nx.dodecahedral_graph(), qubits=14, seed=1)
    >>> result.hamiltonian, len(result.cycle), result.quantum_calls > 0, result.max_qubits <= 14
    (True, 20, True, True)
    """
    problem = HamiltonianCycle(construction=construction, optimize=optimize, kernel=kernel)
    instance = Instance(graph, forced, rules=rules)
    # Workers see numbers only: a node may not pickle, and its copy may not equal it.
    instance.source.names = range(len(graph))
    result = hybrid.solve(problem, instance, qubits=qubits, **options)
    names = list(graph)
    cycle = result.witness and [names[cast(int, number)] for number in result.witness]
    return HamiltonianResult.of(result, witness=cycle)


def compile_oracle(
    graph: nx.Graph[Any],
    *,
    forced: Edges = (),
    construction: str = "paper",
    optimize: str = "qubits",
    kernel: bool = True,
    rules: str = "pruned",
) -> Oracle[Cycle]:
    """Compile the phase oracle of a whole instance, in polynomial time.

    Args:
        graph: A simple undirected graph of maximum degree 3.
        forced: Edges that the cycle must take.
        construction: ``"paper"`` for sections 4 and 5, ``"walk"`` for far fewer qubits, or
            ``"auto"`` for the narrowest, which is always the walk.
        optimize: ``"qubits"`` or ``"toffolis"``: which pointer the walk uses.
        kernel: Contract forced paths first. ``False`` gives the paper's printed parameters.
        rules: ``"printed"`` is Algorithm 2. ``"pruned"`` also rules out the short cycles that
            one or two more edges would close.

    Raises:
        AlreadySolved: The classical reductions leave nothing to search.

    >>> oracle = compile_oracle(nx.complete_bipartite_graph(3, 3), construction="walk")
    >>> oracle.search_qubits, oracle.cost.qubits, len(oracle.accepted())
    (4, 9, 6)
    >>> len(oracle.decode(oracle.accepted()[0]))
    6
    """
    problem = HamiltonianCycle(construction=construction, optimize=optimize, kernel=kernel)
    return problem.oracle(Instance(graph, forced, rules=rules))


def search_circuit(
    graph: nx.Graph[Any],
    *,
    forced: Edges = (),
    construction: str = "auto",
    optimize: str = "qubits",
    rules: str = "pruned",
    error: float = 0.25,
    rounds: int | None = None,
) -> QuantumCircuit:
    """Return the complete, measured search circuit of an instance, to run where you like.

    It is a fixed-point search, one shot of which misses with chance at most ``error``; or, with
    ``rounds``, that many plain Grover rounds. ``compile_oracle`` with the same arguments gives
    the ``decode`` for what it measures.

    >>> from qiskit_aer import AerSimulator
    >>> graph = nx.complete_bipartite_graph(3, 3)
    >>> job = AerSimulator().run(search_circuit(graph, error=0.01), seed_simulator=1)
    >>> bits = job.result().get_counts().most_frequent()
    >>> len(compile_oracle(graph, construction="auto").decode(int(bits, 2)))
    6
    """
    oracle = compile_oracle(
        graph, forced=forced, construction=construction, optimize=optimize, rules=rules
    )
    return amplification_circuit(oracle, error=error, rounds=rounds)
