"""The graphs that are measured."""

from itertools import count

import networkx as nx

GP = nx.generalized_petersen_graph


def random_cubic(n):
    """Return the first seeded random cubic graph that is connected and has no triangle to merge."""
    graphs = (nx.random_regular_graph(3, n, seed=seed) for seed in count())
    return next(g for g in graphs if nx.is_connected(g) and not any(nx.triangles(g).values()))


def horton():
    """Return Horton's 96-vertex graph: three hubs, and three pairs of Möbius-Kantor graphs."""
    pair = nx.disjoint_union(nx.moebius_kantor_graph(), nx.moebius_kantor_graph())
    pair.remove_edges_from([(0, 1), (8, 9), (16, 17), (24, 25)])
    pair.add_edges_from([(0, 25), (1, 16), (8, 17), (9, 24)])
    ports = sorted(pair[16])
    pair.remove_node(16)
    graph = nx.union_all([pair] * 3, rename=["a", "b", "c"])
    graph.add_edges_from((hub, f"{copy}{port}") for copy in "abc" for hub, port in enumerate(ports))
    return nx.convert_node_labels_to_integers(graph)
