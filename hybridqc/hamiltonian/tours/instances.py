"""The two stages of the recursion for tours: any degree first, then Eppstein's rules."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, cast

import networkx as nx

from hybridqc.hamiltonian.dense.instance import is_subcubic
from hybridqc.hamiltonian.dense.state import DELETED, FORCED, UNFORCED, Dense
from hybridqc.hamiltonian.graphs import Square
from hybridqc.hamiltonian.instance import Instance
from hybridqc.hamiltonian.source import Edges
from hybridqc.hamiltonian.tours.bound import Estimate, OneTrees
from hybridqc.hamiltonian.tours.kernel import Tour, WeightedKernel


def root_of(
    graph: nx.Graph[Any], forced: Edges, weights: Sequence[int], rules: str
) -> TourInstance:
    """Return the root of the recursion, for weights in the order of ``graph.edges()``."""
    # Workers see numbers only: a node may not pickle, and its copy may not equal it.
    if is_subcubic(graph):
        instance = Instance(graph, forced, rules=rules)
        instance.source.names = range(len(graph))
        return SubcubicTour(instance, weights)
    dense = DenseTour(graph, forced, weights, rules=rules)
    dense.source.names = range(len(graph))
    return dense.simplest()


class DenseTour(Dense):
    """A weighted graph with a vertex of degree above 3. The lightest 1-tree guides its branching.

    The 1-tree chooses an edge and the order of the two branches, and is never itself taken as a
    tour. A tour comes from the bottom of the recursion, or from the samples of a search.
    """

    def __init__(
        self, graph: nx.Graph[Any], forced: Edges, weights: Sequence[int], *, rules: str
    ) -> None:
        super().__init__(graph, forced, rules=rules)
        self._weights = tuple(weights)
        self._trees = OneTrees(self.n, self.ends, weights)
        self._known: Estimate | None = None

    @property
    def terminal(self) -> bool:
        """Whether there is plainly no tour."""
        return self.failed or self._trees.least_length(self._estimate) is None

    def tour(self) -> Tour | None:
        """Return the tour of a terminal instance, which has none."""
        return None

    def least_length(self, limit: int) -> int | None:
        """Return a lower bound on the tours, or ``None`` if there is none."""
        return None if self.failed else self._trees.least_length(self._estimate)

    def branches(self) -> Iterator[DenseTour | SubcubicTour]:
        """Yield the subproblems with one edge forced and deleted, the lower bound first."""
        parent = self._estimate
        degree = Counter(vertex for edge in parent.tree for vertex in self.ends[edge])
        edge = self._select(parent, degree)
        known: dict[int, Estimate | None]
        if max(degree.values()) == 2:  # no bound is lower, and forcing the edge keeps this one
            known = {edge: parent, ~edge: None}
        else:
            probed = {move: self._probe(move, parent) for move in (edge, ~edge)}
            known = dict(sorted(probed.items(), key=lambda item: item[1].height))
        for move, estimate in known.items():
            self._known = estimate or self._probe(move, parent)
            with self.after(move):
                yield self.simplest()
        self._known = parent

    def simplest(self) -> DenseTour | SubcubicTour:
        """Return this instance, or its equal for Eppstein's rules once it is subcubic."""
        if self.excess or self.failed:
            return self
        edge_to = self.source.edge_to
        weights = [self._weights[edge_to[u][v]] for u, v in self.remaining().edges()]
        return SubcubicTour(self.subcubic(), weights)

    def kernel(self) -> WeightedKernel:
        """Return what is left to search."""
        return WeightedKernel.of(self, self._weights)

    @property
    def _estimate(self) -> Estimate:
        if self._known is None:
            self._known = self._trees.estimate(self.status)
        return self._known

    def _probe(self, move: int, parent: Estimate) -> Estimate:
        with self.after(move):
            return parent if self.failed else self._trees.estimate(self.status, parent)

    def _select(self, estimate: Estimate, degree: Counter[int]) -> int:
        """Take the heaviest edge of the 1-tree at a vertex where that has the most edges."""

        def rank(edge: int) -> tuple[int, int]:
            u, v = self.ends[edge]
            return max(degree[u], degree[v]), self._weights[edge]

        return max((edge for edge in estimate.tree if self.status[edge] == UNFORCED), key=rank)


class SubcubicTour:
    """A weighted graph of maximum degree 3, under the rules of Algorithm 2.

    None of those rules loses a cycle. A merged triangle leaves its weights on its outer edges.
    """

    def __init__(self, instance: Instance, weights: Sequence[int]) -> None:
        self.instance = instance
        self._core = instance.source.core
        self._weights = instance.source.core_weights(weights)
        self._trees = OneTrees(self._core.n, self._core.ends, self._weights)
        self._latest: Estimate | None = None

    def __deepcopy__(self, memo: dict[int, Any]) -> SubcubicTour:
        twin = copy.copy(self)
        twin.instance = copy.deepcopy(self.instance, memo)
        return twin

    @property
    def terminal(self) -> bool:
        """Whether a condition of step 2 holds."""
        return self.instance.terminal

    @property
    def size(self) -> int:
        """The paper's s(G, F)."""
        return self.instance.size

    @property
    def kernel_shape(self) -> tuple[int, int]:
        """The vertices and the unforced edges of the kernel, in constant time."""
        return self.instance.kernel_shape

    def tour(self) -> Tour | None:
        """Return the shortest tour of a terminal instance, or ``None`` if it has none.

        Each isolated 4-cycle starts with its lighter pair of opposite sides. Exchanging the pairs
        joins two cycles, so the cheapest exchanges that join them all are a minimum spanning tree.
        """
        if self.instance.cycle() is None:
            return None
        forced = self.instance.forced_edges()
        taken = set(forced)
        squares = [
            square if self._exchange_cost(square) >= 0 else _turned(square)
            for square in self._core.squares
            if taken.issuperset(square.outer) and taken.isdisjoint(square.edges)
        ]
        added = self._core.join_up(forced, sorted(squares, key=self._exchange_cost))
        return cast(Tour | None, self.instance.source.cycle(forced + (added or [])))

    def least_length(self, limit: int) -> int | None:
        """Return a lower bound on the tours, which need not rise far past ``limit``."""
        status = bytearray([DELETED]) * len(self._core.ends)
        for edge in self.instance.forced_edges():
            status[edge] = FORCED
        for edge in self.instance.freeze()[1]:
            status[edge] = UNFORCED
        self._latest = self._trees.estimate(status, self._latest, limit)
        return self._trees.least_length(self._latest)

    def branches(self) -> Iterator[SubcubicTour]:
        """Yield this same object twice: with the edge of step 3 forced, then deleted."""
        parent = self._latest
        for _ in self.instance.branches():
            yield self
            self._latest = parent

    def kernel(self, *, contracted: bool = True) -> WeightedKernel:
        """Return what is left to search."""
        return WeightedKernel.of(self.instance, self._weights, kernel=contracted)

    def _exchange_cost(self, square: Square) -> int:
        a, b, c, d = (self._weights[edge] for edge in square.edges)
        return b + d - a - c


TourInstance = DenseTour | SubcubicTour


def _turned(square: Square) -> Square:
    """The same square from its next corner, so that the other pair of sides comes first."""
    return Square(*((*part[1:], part[0]) for part in square))
