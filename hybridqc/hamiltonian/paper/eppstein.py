"""Algorithm 2 as the paper prints it, to read beside it and to test ``hamiltonian.rules`` against.

G and F are sets of edges, and an edge is the set of its two ends. Nothing here is quick.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import networkx as nx

Edge = frozenset[Hashable]


def eppstein(instance: FCHC) -> bool:
    """Say whether G, which has no triangle, has a Hamiltonian cycle through F.

    >>> eppstein(FCHC.of(nx.petersen_graph())), eppstein(FCHC.of(nx.cubical_graph()))
    (False, True)
    """
    instance = reduced(instance)  # step 1
    if (answer := terminal_answer(instance)) is not None:  # step 2
        return answer
    yz = next(choices(instance))  # step 3
    return eppstein(instance.forcing({yz})) or eppstein(instance.removing({yz}))  # steps 4 to 6


def reduced(instance: FCHC) -> FCHC:
    """Step 1: repeat the trivial reductions until none applies."""
    while (simpler := next(trivial_reductions(instance), None)) is not None:
        instance = simpler
    return instance


def trivial_reductions(instance: FCHC) -> Iterator[FCHC]:
    """Yield what each reduction that applies would give."""
    forced = instance.forced
    for edges in instance.incident.values():
        if len(edges) == 2 and edges - forced:  # 1a
            yield instance.forcing(edges)
        if len(edges) == 3 and len(edges & forced) == 2:  # 1b
            yield instance.removing(edges - forced)
    for cycle in instance.unforced_4_cycles:
        a, b, c, d = map(instance.touched, cycle)
        if ((a and c) or (b and d)) and instance.outer_edges(cycle) - forced:  # 1c
            yield instance.forcing(instance.outer_edges(cycle))


def terminal_answer(instance: FCHC) -> bool | None:
    """Step 2: return the answer if a terminal condition applies."""
    forced = instance.forced
    if any(len(edges) < 2 or len(edges & forced) == 3 for edges in instance.incident.values()):
        return False  # 2a
    if instance.edges - forced == instance.on_isolated_4_cycles:
        return nx.is_connected(instance.graph(instance.edges))  # 2b
    if nx.cycle_basis(instance.graph(forced)):
        return False  # 2c: a Hamiltonian cycle would have met 2b
    return None


def choices(instance: FCHC) -> Iterator[Edge]:
    """Step 3: yield every edge yz that may be chosen."""
    free = instance.edges - instance.forced - instance.on_isolated_4_cycles
    case_a = {
        edge
        for cycle in instance.unforced_4_cycles
        if sum(map(instance.touched, cycle)) == 2
        for edge in instance.outer_edges(cycle) - instance.forced
    }
    case_b = {edge for edge in free if any(map(instance.touched, edge))}
    yield from case_a or case_b or free  # 3c also serves where F lies in a finished component


@dataclass(frozen=True)
class FCHC:
    """An instance (G, F) of the forced cubic Hamiltonian cycle problem."""

    vertices: frozenset[Hashable]
    edges: frozenset[Edge]
    forced: frozenset[Edge] = frozenset()

    @classmethod
    def of(cls, graph: nx.Graph[Any]) -> FCHC:
        """Return (G, ∅)."""
        return cls(frozenset(graph), frozenset(map(frozenset, graph.edges)))

    def forcing(self, edges: set[Edge]) -> FCHC:
        """Add ``edges`` to F."""
        return replace(self, forced=self.forced | edges)

    def removing(self, edges: set[Edge]) -> FCHC:
        """Remove ``edges`` from G."""
        return replace(self, edges=self.edges - edges)

    def graph(self, edges: frozenset[Edge]) -> nx.Graph[Any]:
        """Return all vertices, with some edges."""
        graph: nx.Graph[Any] = nx.empty_graph(self.vertices)
        graph.add_edges_from((u, v) for u, v in edges)
        return graph

    @cached_property
    def incident(self) -> dict[Hashable, set[Edge]]:
        """The edges of G at each vertex."""
        return {vertex: {e for e in self.edges if vertex in e} for vertex in self.vertices}

    def touched(self, vertex: Hashable) -> bool:
        """Say whether ``vertex`` is incident to an edge in F."""
        return bool(self.incident[vertex] & self.forced)

    @cached_property
    def unforced_4_cycles(self) -> list[list[Hashable]]:
        """The 4-cycles of G without F, each by its vertices in order."""
        cycles = nx.simple_cycles(self.graph(self.edges - self.forced), length_bound=4)
        return [cycle for cycle in cycles if len(cycle) == 4]

    @cached_property
    def on_isolated_4_cycles(self) -> set[Edge]:
        """The edges of the cycles in C(G, F)."""
        isolated = (cycle for cycle in self.unforced_4_cycles if all(map(self.touched, cycle)))
        return {edge for cycle in isolated for edge in _sides(cycle)}

    def outer_edges(self, cycle: list[Hashable]) -> set[Edge]:
        """Return the edges that are incident to a vertex of ``cycle``, and no part of it."""
        return {edge for vertex in cycle for edge in self.incident[vertex]} - _sides(cycle)


def _sides(cycle: list[Hashable]) -> set[Edge]:
    return set(map(frozenset, pairwise([*cycle, cycle[0]])))
