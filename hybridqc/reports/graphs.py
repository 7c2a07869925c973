"""The report on the oracle of a graph."""

from __future__ import annotations

import numbers
from collections.abc import Hashable
from functools import partial
from typing import TYPE_CHECKING, Any

import networkx as nx

from hybridqc.errors import AlreadySolved, require_between
from hybridqc.hamiltonian import Instance
from hybridqc.hamiltonian.source import Cycle, Edges
from hybridqc.reports.costs import NO_ORACLE, Candidate, compare
from hybridqc.reports.document import Report
from hybridqc.reports.table import Table
from hybridqc.reports.variants import VARIANTS, Variant

if TYPE_CHECKING:
    from hybridqc.reports.picture import Picture

# Counting takes time and memory in proportion to search qubits times edges. This much takes a
# few seconds.
_QUICK = {"paper": 25_000, "walk": 1_000_000}
_MOST_VERTICES_DRAWN = 200


def report(
    graph: nx.Graph[Any],
    *,
    forced: Edges = (),
    construction: str = "auto",
    optimize: str = "qubits",
    kernel: bool = True,
    rules: str = "pruned",
    error: float = 1e-6,
    count_all: bool = False,
) -> Report:
    """Count the qubits and gates of the oracle of a whole instance, and of a search with it.

    Nothing is simulated or flattened. If the classical reductions leave nothing to search, the
    report gives their answer, and every count is 0.

    Args:
        graph: A simple undirected graph of maximum degree 3.
        forced: Edges that the cycle must take.
        construction: As for ``compile_oracle``.
        optimize: As for ``compile_oracle``.
        kernel: As for ``compile_oracle``.
        rules: As for ``compile_oracle``.
        error: The most that the search may miss a solution with.
        count_all: Count every construction, however long that takes. Otherwise the costly
            figures of a large oracle are ``None``, shown as "not counted".

    >>> summary = report(nx.complete_graph(4)).summary
    >>> summary["construction"], summary["qubits"], summary["search_qubits"], summary["queries"]
    ('walk (qubits)', 7, 3, 20)
    """
    chosen = Variant.of(construction, optimize, kernel)
    error = require_between("the error", error, 0, 1)
    instance = Instance(graph, forced, rules=rules)
    title = graph_title(graph)
    head = {"construction": chosen.name, "size": 0 if instance.terminal else instance.size}
    try:
        chosen.oracle(instance)
    except AlreadySolved as solved:
        cycle = solved.cycle and [_plain(node) for node in solved.cycle]
        summary = {**head, **NO_ORACLE, "hamiltonian": solved.answer, "cycle": cycle}
        pictures = partial(_pictures, _drawable(graph), solved.cycle, None)
        return Report(title, summary, {}, [f"There is no oracle, since {solved}."], pictures)

    def candidate(name: str) -> Candidate:
        variant = VARIANTS[name]
        oracle = variant.oracle(instance)
        work = oracle.search_qubits * len(instance.freeze(kernel=variant.kernel)[0].ends)
        effort = work / _QUICK[variant.construction]
        # The paper's width comes from building one step of it, and the walk's from a formula.
        return Candidate(oracle, effort, effort / 4 if variant.construction == "paper" else 0)

    figures, tables, notes = compare(VARIANTS, candidate, chosen.name, error, count_all)
    pictures = partial(_pictures, _drawable(graph), None, tables.get("blocks"))
    return Report(title, {**head, **figures}, tables, notes, pictures)


def graph_title(graph: nx.Graph[Any]) -> str:
    """Say how large a graph is."""
    return f"Hamiltonian cycle, {len(graph):,} vertices, {graph.number_of_edges():,} edges"


def _plain(node: Hashable) -> int | str:
    return int(node) if isinstance(node, numbers.Integral) else str(node)


def _drawable(graph: nx.Graph[Any]) -> nx.Graph[Any] | None:
    return nx.Graph(graph) if 0 < len(graph) <= _MOST_VERTICES_DRAWN else None


def _pictures(
    graph: nx.Graph[Any] | None, cycle: Cycle | None, blocks: Table | None
) -> list[Picture]:
    from hybridqc.reports import plots

    pictures = [] if blocks is None else [plots.cost_breakdown(blocks)]
    return pictures if graph is None else [*pictures, plots.graph_with_cycle(graph, cycle)]
