"""Graphs known by name."""

from __future__ import annotations

import re
from collections.abc import Callable

import networkx as nx

from hybridqc.errors import InvalidInput
from hybridqc.formats.graphs.builder import Graph
from hybridqc.formats.limits import MAX_VERTICES
from hybridqc.formats.text import quote


def _coxeter() -> Graph:
    """Three 7-cycles, of steps 1, 2 and 3, and seven hubs that each meet all three."""
    graph: Graph = nx.empty_graph(28)
    for step in (1, 2, 3):
        for i in range(7):
            graph.add_edge(7 * step + i, 7 * step + (i + step) % 7)
            graph.add_edge(7 * step + i, i)
    return graph


_GENERATORS: dict[str, Callable[[], Graph]] = {
    "petersen": nx.petersen_graph,
    "heawood": nx.heawood_graph,
    "dodecahedron": nx.dodecahedral_graph,
    "tutte": nx.tutte_graph,
    "cube": nx.cubical_graph,
    "k4": lambda: nx.complete_graph(4),
    "k33": lambda: nx.complete_bipartite_graph(3, 3),
    "prism": lambda: nx.circular_ladder_graph(3),
    "frucht": nx.frucht_graph,
    "desargues": nx.desargues_graph,
    "pappus": nx.pappus_graph,
    "moebius-kantor": nx.moebius_kantor_graph,
    "coxeter": _coxeter,
}
GRAPH_NAMES: tuple[str, ...] = tuple(_GENERATORS)
"""The names that ``named_graph`` takes, besides ``gp(n,k)``."""

_GP = re.compile(r"gp\( *(-?\d+) *, *(-?\d+) *\)|gp-(\d+)-(\d+)|gp(\d+),(\d+)", re.ASCII)


def is_graph_name(text: str) -> bool:
    """Return whether ``text`` is a built-in name. ``named_graph`` checks the numbers in it.

    >>> is_graph_name("Petersen"), is_graph_name("gp(9,2)"), is_graph_name("petersen.g6")
    (True, True, False)
    """
    key = text.strip().lower()
    return key in _GENERATORS or bool(_GP.fullmatch(key))


def named_graph(name: str) -> Graph:
    """Return a built-in graph on the vertices 0 to n-1, numbered as NetworkX numbers it.

    ``name`` is one of ``GRAPH_NAMES`` in any letter case, or a generalised Petersen graph spelt
    ``gp(9,2)``, ``gp-9-2`` or ``gp9,2``.

    >>> len(named_graph("Tutte")), sorted(named_graph("gp(9,2)")[9])
    (46, [0, 11, 16])
    """
    key = name.strip().lower()
    if key in _GENERATORS:
        return _GENERATORS[key]()
    if not (match := _GP.fullmatch(key)):
        raise InvalidInput(
            f"no graph is named {quote(name)}: try {', '.join(GRAPH_NAMES)}, gp(n,k)"
        )
    n, k = (float(digits) for digits in match.groups() if digits)  # int() refuses huge ones
    if not 1 <= k < n / 2 or 2 * n > MAX_VERTICES:
        rule = f"1 <= k < n/2 and n <= {MAX_VERTICES // 2:,}"
        raise InvalidInput(f"gp(n,k) needs {rule}, got {quote(name)}")
    return _generalised_petersen(int(n), int(k))


def _generalised_petersen(n: int, k: int) -> Graph:
    graph: Graph = nx.cycle_graph(n)
    graph.add_edges_from((i, n + i) for i in range(n))
    graph.add_edges_from((n + i, n + (i + k) % n) for i in range(n))
    return graph
