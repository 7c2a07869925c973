"""Weighted graphs for the tests, and brute force on them."""

import random

import networkx as nx

from tests.graphs import assert_is_solution, hamiltonian_cycles


def weighted(graph, seed, weights=range(100)):
    rng, graph = random.Random(seed), nx.Graph(graph)
    for edge in graph.edges:
        graph.edges[edge]["weight"] = rng.choice(weights)
    return graph


def random_weighted(seed, sizes=range(4, 10)):
    """A sparse or complete graph, often with ties or negative weights, and some of its edges."""
    rng = random.Random(seed)
    n = rng.choice(sizes)
    graph = rng.choice(
        [
            nx.complete_graph(n),
            nx.gnp_random_graph(n, 0.65, seed=seed),
            nx.random_regular_graph(3, n + n % 2 * (1 if n < 9 else -1), seed=seed),
            nx.compose(nx.cycle_graph(n), nx.gnm_random_graph(n, n // 2 + 2, seed=seed)),
        ]
    )
    graph = weighted(graph, seed, rng.choice([range(3), range(-9, 10), range(100), range(100)]))
    forced = rng.sample(list(graph.edges), min(rng.choice([0, 0, 1, 2]), len(graph.edges)))
    return graph, forced


def lengths(graph, forced=()):
    """The length of every tour, by its set of edges."""
    cycles = hamiltonian_cycles(graph, forced)
    return {cycle: sum(graph.edges[edge]["weight"] for edge in cycle) for cycle in cycles}


def held_karp(graph):
    """The shortest length in a complete graph on 0, 1, ..., by dynamic programming over sets."""
    n, weight = len(graph), [{w: e["weight"] for w, e in graph[v].items()} for v in graph]
    paths = {(1, 0): 0}  # by the vertices visited, and the last of them
    for _ in range(n - 1):
        shorter, paths = paths, {}
        for (seen, v), length in shorter.items():
            for w in (w for w in range(n) if not seen >> w & 1):
                key, total = (seen | 1 << w, w), length + weight[v][w]
                paths[key] = min(paths.get(key, total), total)
    return min(length + weight[v][0] for (_, v), length in paths.items())


def assert_is_shortest(tour, graph, forced=()):
    assert tour.length == min(lengths(graph, forced).values(), default=None)
    if tour.length is None:
        assert tour.cycle is None
    else:
        assert_is_solution(tour.cycle, graph, forced)
        assert nx.path_weight(graph, [*tour.cycle, tour.cycle[0]], "weight") == tour.length
