"""Graphs for the tests, and brute force on them."""

import random
from functools import cache
from pathlib import Path

import networkx as nx

GP = nx.generalized_petersen_graph


@cache
def connected_cubic(largest=12):
    """All of them, as `nauty-geng -c -d3 -D3` lists them."""
    graphs = nx.read_graph6(Path(__file__).parent / "data" / "connected_cubic_4_to_12.g6")
    return [graph for graph in graphs if len(graph) <= largest]


def random_instance(seed, sizes=(6, 8, 10, 12, 14)):
    """A shuffled subcubic graph, sometimes disconnected, and some of its edges."""
    rng = random.Random(seed)
    n = rng.choice(sizes)
    graph = rng.choice(
        [
            nx.random_regular_graph(3, n, seed=seed),
            nx.random_regular_graph(3, n, seed=seed + 1),
            nx.circular_ladder_graph(n // 2),
            nx.circulant_graph(n, [1, n // 2]),
            nx.disjoint_union(nx.complete_graph(4), nx.random_regular_graph(3, 6, seed=seed)),
        ]
    )
    graph.remove_edges_from(rng.sample(list(graph.edges), rng.choice([0, 0, 0, 1, 2])))
    edges = list(graph.edges)
    rng.shuffle(edges)
    shuffled = nx.Graph(edges)
    shuffled.add_nodes_from(graph)
    return shuffled, rng.sample(edges, rng.choice([0, 1, 1, 2, 2, 3, 4]))


def edge_set(cycle):
    return frozenset(map(frozenset, zip(cycle, [*cycle[1:], cycle[0]], strict=True)))


def hamiltonian_cycles(graph, forced=()):
    """Every Hamiltonian cycle through `forced`, as a set of edges, by trying every path."""
    found = set()
    paths = [[node] for node in list(graph)[:1]]
    while paths:
        path = paths.pop()
        if len(path) == len(graph) > 2 and graph.has_edge(path[-1], path[0]):
            found.add(edge_set(path))
        paths += ([*path, node] for node in graph[path[-1]] if node not in path)
    return {cycle for cycle in found if cycle >= set(map(frozenset, forced))}


def assert_is_solution(cycle, graph, forced=()):
    assert len(cycle) == len(graph)
    assert set(cycle) == set(graph)
    assert set(map(frozenset, forced)) <= edge_set(cycle) <= set(map(frozenset, graph.edges))


def shuffled(graph, seed):
    """The same graph, with its vertices and its edges in a random order."""
    rng = random.Random(seed)
    twin = nx.empty_graph(rng.sample(list(graph), len(graph)))
    twin.add_edges_from(rng.sample(list(graph.edges), len(graph.edges)))
    return twin
