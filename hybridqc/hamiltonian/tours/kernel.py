"""A subproblem as the circuits take it: a kernel, and the weights of its edges."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, cast

from hybridqc.hamiltonian.dense.state import Dense
from hybridqc.hamiltonian.graphs import ForcedGraph
from hybridqc.hamiltonian.instance import Instance

Tour = list[int]

_SWEEPS = 8


class WeightedKernel(NamedTuple):
    """What is left to search, with each forced path contracted to one edge.

    Attributes:
        graph: The kernel.
        weights: Of its unforced edges.
        settled: What every tour weighs besides its unforced edges.
        tour: Turns some of its unforced edges into a verified tour of the whole graph, or ``None``.
    """

    graph: ForcedGraph
    weights: list[int]
    settled: int
    tour: Callable[[Iterable[int]], Tour | None]

    @classmethod
    def of(
        cls, instance: Instance | Dense, weights: Sequence[int], **options: bool
    ) -> WeightedKernel:
        """Freeze an instance whose edges have these ``weights``."""
        graph, origin = instance.freeze(**options)
        source, forced = instance.source, instance.forced_edges()

        def tour(edges: Iterable[int]) -> Tour | None:
            return cast(Tour | None, source.cycle(forced + [origin[edge] for edge in edges]))

        settled = sum(weights[edge] for edge in forced)
        return cls(graph, [weights[edge] for edge in origin], settled, tour)

    def centred(self) -> WeightedKernel:
        """Return other weights for the same lengths, under which a part of a tour says more.

        A tour takes a known number of the unforced edges at each vertex, so the same amount may be
        taken off them all. The amount leaves just that many negative. A partial tour then pays
        for a cheap edge that it passes over, as well as for a costly one that it takes.
        """
        graph, weights, settled = self.graph, list(self.weights), self.settled
        for around in graph.incident * _SWEEPS:
            edges = [edge for edge in around if edge < graph.unforced]
            wanted = 2 - (len(around) - len(edges))
            amount = sum(sorted(weights[edge] for edge in edges)[wanted - 1 : wanted + 1]) // 2
            settled += wanted * amount
            for edge in edges:
                weights[edge] -= amount
        return self._replace(weights=weights, settled=settled)
