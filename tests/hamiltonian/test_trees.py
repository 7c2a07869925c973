import networkx as nx
import pytest

import hybridqc
from hybridqc.hamiltonian import HamiltonianCycle, Instance
from hybridqc.hamiltonian.walk.linked import LinkedOracle
from hybridqc.hamiltonian.walk.ports import PortOracle
from hybridqc.search import Backtracking
from tests.graphs import (
    GP,
    assert_is_solution,
    edge_set,
    hamiltonian_cycles,
    random_instance,
    shuffled,
)
from tests.hamiltonian.trees import tree_solutions


def tree_of(graph, qubits=None, **options):
    return HamiltonianCycle(**options).tree(Instance(graph), qubits)


def backtrack(graph, qubits, **options):
    result = hybridqc.solve(graph, qubits=qubits, search="backtracking", seed=1, **options)
    assert result.max_qubits <= qubits
    if result.hamiltonian:
        assert_is_solution(result.cycle, graph, options.get("forced", ()))
    return result


@pytest.mark.parametrize(("construction", "qubits"), [("auto", 9), ("walk", 13)])
def test_answers_match_brute_force(construction, qubits):
    calls = 0
    for seed in range(40):
        graph, forced = random_instance(seed, sizes=(14, 16, 18))
        result = backtrack(graph, qubits, forced=forced, construction=construction, engine="sparse")
        assert result.hamiltonian == bool(hamiltonian_cycles(graph, forced))
        calls += result.quantum_calls
    assert calls > 15


@pytest.mark.parametrize(("qubits", "walker"), [(0, PortOracle), (None, LinkedOracle)])
@pytest.mark.slow
def test_short_cycles_and_the_walker_together_leave_the_three_cycles(qubits, walker):
    tree = tree_of(GP(27, 2), qubits)
    cycles = [tree.decode(x) for x in tree_solutions(tree)]
    assert isinstance(tree.tests[-1], walker)
    assert len(cycles) == len(set(map(edge_set, cycles))) == 3


@pytest.mark.slow
def test_killing_short_cycles_shrinks_the_tree_on_any_numbering():
    for seed in range(2):
        graph = shuffled(GP(35, 2), seed)
        plain, pruned = (tree_of(graph, construction=c).estimate().nodes for c in ("walk", "cuts"))
        assert 5 * pruned.value < plain.value
        assert pruned.value < 150_000


@pytest.mark.slow
def test_the_toffolis_of_a_no_at_100_vertices():
    tree = tree_of(nx.random_regular_graph(3, 100, seed=1))
    reflections = Backtracking(tree.estimate(descents=4).levels, 1e-6).queries
    assert reflections * tree.toffoli // 2 < 6e10


@pytest.mark.parametrize(
    ("n", "hamiltonian"), [(5, False), pytest.param(7, True, marks=pytest.mark.slow)]
)
def test_every_gate_on_aer_with_13_qubits(n, hamiltonian):
    result = backtrack(GP(n, 2), 13, engine="gates")
    assert (result.hamiltonian, result.engine, result.branchings) == (hamiltonian, "gates", 0)
    assert result.shots < 15  # noise can also end in a no, but only after more trials


@pytest.mark.parametrize(
    ("graph", "hamiltonian"),
    [
        (nx.tutte_graph(), False),
        (GP(27, 2), True),
        pytest.param(GP(35, 2), False, marks=pytest.mark.slow),
    ],
)
def test_whole_graphs_as_one_search(graph, hamiltonian):
    result = backtrack(graph, 80)
    assert (result.hamiltonian, result.quantum_calls, result.branchings) == (hamiltonian, 1, 0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("graph", "forced", "hamiltonian"),
    [(GP(4, 1), [(0, 1), (2, 3)], True), (GP(5, 2), [(0, 1), (2, 3), (5, 7)], False)],
)
def test_the_papers_circuits(graph, forced, hamiltonian):
    result = backtrack(graph, 400, forced=forced, construction="paper")
    (dispatch,) = result.dispatches
    assert result.hamiltonian == dispatch.found == hamiltonian
    assert dispatch.qubits > 100
    assert dispatch.depth > 3
