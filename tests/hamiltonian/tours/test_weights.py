import json
import math
import random
import re
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from hybridqc import InvalidInput, shortest_tour
from hybridqc.hamiltonian import ShortestTour
from tests.tours import lengths, weighted


def square(sides, diagonal):
    graph = weighted(nx.complete_graph("abcd"), 0, [diagonal])
    nx.set_edge_attributes(
        graph, dict(zip(nx.cycle_graph("abcd").edges, sides, strict=True)), "weight"
    )
    return graph


@pytest.mark.parametrize(
    ("sides", "length"),
    [
        ([1, 0, -7, 2], -4),
        ([0.1, 0.2, 0.3, 0.1], 0.7),
        ([Fraction(1, 3), Fraction(1, 7), 1, 0], Fraction(31, 21)),
        ([Decimal("0.10"), Decimal("1.005"), 1, 0], Decimal("2.105")),
        ([np.int64(2**62)] * 4, 2**64),
        ([np.float32(0.1)] * 4, 0.4),
    ],
)
def test_lengths_are_exact_and_keep_their_type(sides, length):
    tour = shortest_tour(square(sides, 2**70), qubits=0)
    assert (tour.cycle, tour.length, type(tour.length)) == (list("abcd"), length, type(length))
    assert json.loads(json.dumps(tour.to_dict()))["length"] == pytest.approx(float(length))


def test_the_last_decimal_decides_a_search():
    for diagonal, length in (1.001, 4.0), (0.999, 3.998):
        tour = shortest_tour(square([1, 1, 1, 1], diagonal), qubits=14, engine="folded", seed=1)
        assert (tour.length, tour.quantum_calls) == (length, 1)


@pytest.mark.parametrize("bad", [None, math.nan, math.inf, "far"])
def test_a_bad_weight_names_its_edge(bad):
    with pytest.raises(InvalidInput, match=r"edge \('c', 'd'\)"):
        shortest_tour(square([1, 1, 1, bad], 1), qubits=0)


def test_an_asymmetric_table_names_its_edge():
    table = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 9, 6, 0]]
    with pytest.raises(InvalidInput, match=r"edge \(1, 3\) is asymmetric"):
        shortest_tour(table, qubits=0)


def test_another_attribute_a_multigraph_and_fixed_edges():
    graph = nx.MultiGraph(square([1, 1, 1, 1], 5), forced=[("a", "c")])
    for *_, attributes in graph.edges(data=True):
        attributes["km"] = attributes.pop("weight")
    assert shortest_tour(graph, qubits=0, weight="km").length == 12


def test_fine_decimals_are_refused_with_a_rounding_that_works():
    rng = random.Random(1)
    graph = weighted(nx.complete_graph(5), 0, [rng.uniform(0, 50) for _ in range(99)])
    shortest = min(lengths(graph).values())
    assert shortest_tour(graph, qubits=0).length == pytest.approx(shortest, abs=1e-12)
    with pytest.raises(InvalidInput, match="bits each, too many for 30 qubits") as refusal:
        shortest_tour(graph, qubits=30)
    decimals, slack = re.search(r"decimals=(\d+).* at most (\S+)", str(refusal.value)).groups()
    tour = shortest_tour(graph, qubits=30, decimals=int(decimals), engine="folded", seed=1)
    assert (tour.slack, tour.classical_nodes) == (float(slack), 0)
    assert slack in str(tour)


def test_rounding_loses_no_more_than_it_says():
    losses = []
    for seed in range(30):
        graph = weighted(nx.complete_graph(6), seed, range(30))
        tour = shortest_tour(graph, qubits=0, decimals=-1)
        assert tour.length == nx.path_weight(graph, [*tour.cycle, tour.cycle[0]], "weight")
        losses.append(tour.length - min(lengths(graph).values()))
        assert losses[-1] <= tour.slack <= 60
    assert max(losses) > 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"weight": None}, "name of an edge attribute"),
        ({"weight": "km"}, "no weight under 'km'"),
        ({"decimals": 1.5}, "decimals must be a whole number"),
        ({"decimals": 10**9}, "decimals must be a whole number"),
        ({"forced": [("a", "z")]}, "not in the graph"),
        ({"construction": "qaoa"}, "construction must be one of"),
        ({"kernel": False}, "applies to construction='paper' only"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(InvalidInput, match=message):
        shortest_tour(square([1, 1, 1, 1], 2), qubits=0, **options)


@pytest.mark.parametrize("limit", [math.nan, math.inf, "4", None])
def test_a_limit_must_be_a_finite_number(limit):
    with pytest.raises(InvalidInput, match="finite number"):
        ShortestTour(square([1, 1, 1, 1], 2)).shorter_than(limit)


def test_weights_too_wide_for_the_budget_are_pointed_out():
    tour = shortest_tour(square([1, 2, 3, 2**20], 9), qubits=8, engine="folded", seed=1)
    assert (tour.length, tour.weight_bits) == (
        min(lengths(square([1, 2, 3, 2**20], 9)).values()),
        20,
    )
    assert "20 bits each, more than any search had" in str(tour)


def test_a_zero_in_a_table_is_not_guessed_at():
    table = [[0, 0, 2, 3], [0, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
    with pytest.raises(InvalidInput, match="may be a missing edge or a weight"):
        shortest_tour(table, qubits=0)
    table[0][1] = table[1][0] = math.inf
    assert shortest_tour(table, qubits=0).length == 14


@pytest.mark.parametrize("tour", [list("abcd"), [0, 1, 2], [0, 2, 1, 3]])
def test_only_a_tour_has_a_length(tour):
    with pytest.raises(InvalidInput, match="is no tour"):
        ShortestTour(weighted(nx.cycle_graph("abcd"), 0)).length(tour)


def test_a_length_past_the_floats_is_still_a_number_in_json():
    tour = shortest_tour([(0, 1, 10**400), (1, 2, Fraction(1, 3)), (0, 2, 1)], qubits=0)
    assert tour.to_dict()["length"] == 10**400 + 1
