"""``hybridqc tsp``."""

from __future__ import annotations

from argparse import Namespace

from hybridqc.cli.inputs import Item
from hybridqc.cli.solve import answer_graphs
from hybridqc.hamiltonian import TourResult, shortest_tour
from hybridqc.hamiltonian.tours.weights import check_options
from hybridqc.hybrid.driver import Options


def run(arguments: Namespace) -> int:
    """Find the shortest tour of each graph."""
    check_options(arguments.weight, arguments.decimals)  # once, not for each graph
    names = ("qubits", "weight", "decimals", "rules", "construction", "optimize", "kernel")
    given = {name: getattr(arguments, name) for name in names}

    def solver(item: Item, options: Options) -> TourResult:
        return shortest_tour(item.graph, forced=item.forced, **given, **options)

    return answer_graphs(arguments, solver, ("cycle", "length"))
