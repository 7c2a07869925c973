"""The graphs that are measured."""

import random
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


def renumbered(graph, seed):
    """Return the graph with its vertices numbered at random and its edges in their new order."""
    number = dict(
        zip(graph, random.Random(seed).sample(range(len(graph)), len(graph)), strict=True)
    )
    result = nx.empty_graph(len(graph))
    result.add_edges_from(sorted(sorted((number[u], number[v])) for u, v in graph.edges))
    return result


def bridged():
    """Return two copies of GP(60,7), joined by a bridge."""
    graph = nx.disjoint_union(GP(60, 7), GP(60, 7))
    graph.remove_edges_from([(0, 1), (120, 121)])
    graph.add_edges_from([(0, "a"), (1, "a"), (120, "b"), (121, "b"), ("a", "b")])
    return graph


def lopsided():
    """Return the bipartite graph GP(80,7) without one vertex."""
    graph = GP(80, 7)
    graph.remove_node(0)
    return graph
