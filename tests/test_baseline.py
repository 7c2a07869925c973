from itertools import permutations

import networkx as nx
import numpy as np
from qiskit.quantum_info import Statevector

from benchmarks.graphs import horton
from benchmarks.orderings import ordering_oracle
from tests.graphs import edge_set, hamiltonian_cycles


def test_the_ordering_oracle_accepts_exactly_the_cycles():
    graph = nx.complete_graph(4)
    graph.remove_edge(1, 2)
    oracle = ordering_oracle(graph)
    start = Statevector.from_label("0" * (oracle.num_qubits - 6) + "+" * 6)
    expected = start.data.copy()
    for a, b, c in permutations((1, 2, 3)):
        if edge_set([0, a, b, c]) in hamiltonian_cycles(graph):
            expected[a | b << 2 | c << 4] *= -1
    assert np.count_nonzero(expected < 0) == 2
    assert np.allclose(start.evolve(oracle).data, expected)


def test_hortons_graph_is_cubic_bipartite_and_3_connected():
    graph = horton()
    assert (len(graph), graph.size(), nx.edge_connectivity(graph)) == (96, 144, 3)
    assert nx.is_bipartite(graph)
