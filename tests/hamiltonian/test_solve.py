import pickle

import networkx as nx
import pytest

import hybridqc
from hybridqc import hybrid
from hybridqc.hamiltonian import HamiltonianCycle
from tests.graphs import GP, assert_is_solution, hamiltonian_cycles, random_instance


@pytest.mark.parametrize(
    "graph", [nx.petersen_graph(), pytest.param(GP(11, 2), marks=pytest.mark.slow)]
)
def test_a_no_from_the_papers_circuits_with_400_qubits(graph):
    result = hybridqc.solve(graph, qubits=400, construction="paper", seed=1)
    assert (result.hamiltonian, result.error_bound) == (False, 1e-6)
    assert result.quantum_calls >= 1
    assert result.branchings >= 1
    assert 100 < result.max_qubits <= 400


@pytest.mark.parametrize(
    "options",
    [
        {"qubits": 13},
        {"qubits": 16, "rules": "printed", "search": "randomised", "error": 1e-3},
        {"qubits": 20, "optimize": "toffolis", "shots": 1},
        {"qubits": 11, "construction": "cuts"},
        pytest.param(
            {"qubits": 18, "construction": "cuts", "optimize": "toffolis"}, marks=pytest.mark.slow
        ),
    ],
)
def test_answers_match_brute_force(options):
    calls = hits = guessing = 0
    for seed in range(60):
        graph, forced = random_instance(seed, sizes=(14, 16, 18))
        result = hybridqc.solve(graph, forced=forced, engine="folded", seed=seed, **options)
        assert result.hamiltonian == bool(hamiltonian_cycles(graph, forced))
        assert result.max_qubits <= options["qubits"]
        if result.hamiltonian:
            assert_is_solution(result.cycle, graph, forced)
        calls += result.quantum_calls
        hits += sum(dispatch.hits for dispatch in result.dispatches)
        guessing += sum(dispatch.guessing or 0 for dispatch in result.dispatches)
    assert calls > 20
    assert hits > 1.6 * guessing


@pytest.mark.slow
@pytest.mark.parametrize(("n", "hamiltonian"), [(9, True), (11, False)])
def test_every_gate_of_the_walk_on_aer_with_11_qubits(n, hamiltonian):
    result = hybridqc.solve(GP(n, 2), qubits=11, engine="gates", seed=1)
    assert (result.hamiltonian, result.engine) == (hamiltonian, "gates")
    assert 0 < result.max_qubits <= 11
    if hamiltonian:
        assert result.evidence.hits > 4 * result.evidence.guessing


def test_a_thousand_vertices_with_20_qubits():
    graph = nx.random_regular_graph(3, 1000, seed=1)
    result = hybridqc.solve(graph, qubits=20, seed=1)
    assert_is_solution(result.cycle, graph)
    assert result.evidence.hits > 2 * result.evidence.guessing


@pytest.mark.parametrize("search", ["fixed-point", "randomised"])
def test_the_same_seed_gives_the_same_result(search):
    def run(seed):
        return hybridqc.solve(nx.dodecahedral_graph(), qubits=18, search=search, seed=seed)

    first = run(None)
    assert run(first.seed) == first == pickle.loads(pickle.dumps(first))
    assert len({tuple(run(seed).cycle) for seed in range(4)}) > 1


def test_any_hashable_is_a_node_and_the_graph_is_left_alone():
    names = ["<b>", (1, 2), frozenset(), 0.5, "two words", 0, "line\nbreak", -1]
    graph = nx.relabel_nodes(nx.cubical_graph(), dict(enumerate(names)))
    before = nx.to_dict_of_lists(graph)
    result = hybridqc.solve(graph, qubits=10, forced=iter([((1, 2), "<b>")]), seed=1)
    assert_is_solution(result.cycle, graph, [((1, 2), "<b>")])
    assert nx.to_dict_of_lists(graph) == before
    assert "<b>" not in result._repr_html_()
    assert "'two words'" in str(result)
    assert "line\nbreak" not in str(result)


@pytest.mark.parametrize("construction", ["walk", "cuts", "paper"])
def test_a_small_budget_says_what_would_have_been_enough(construction):
    def run(qubits):
        return hybridqc.solve(nx.petersen_graph(), qubits=qubits, construction=construction, seed=1)

    result = run(1)
    assert (result.hamiltonian, result.quantum_calls, result.error_bound) == (False, 0, 0.0)
    assert f"{result.qubits_needed} qubits would be enough" in str(result)
    assert run(result.qubits_needed).quantum_calls > 0
    assert run(result.qubits_needed - 1).quantum_calls == 0


@pytest.mark.slow
def test_the_advice_is_given_past_the_simulation_limit_too():
    def run(qubits):
        return hybridqc.solve(nx.tutte_graph(), qubits=qubits, construction="paper")

    assert run(run(400).qubits_needed).too_costly > 0


def test_the_simulation_limit_is_apart_from_the_budget():
    result = hybridqc.solve(nx.dodecahedral_graph(), qubits=100, simulation_limit=6, seed=1)
    assert result.too_costly == result.branchings > 0
    assert max(dispatch.search_qubits for dispatch in result.dispatches) <= 6


def test_already_solved_carries_the_answer():
    with pytest.raises(hybridqc.AlreadySolved) as no:
        hybridqc.compile_oracle(nx.path_graph(5))
    assert (no.value.hamiltonian, no.value.cycle) == (False, None)
    with pytest.raises(hybridqc.HybridQCError) as yes:
        hybridqc.compile_oracle(nx.cycle_graph(5), construction="walk")
    assert_is_solution(pickle.loads(pickle.dumps(yes.value)).cycle, nx.cycle_graph(5))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"graph": nx.DiGraph([(0, 1)])}, "directed"),
        ({"graph": nx.Graph([("a", "a")])}, "'a' has a loop"),
        ({"graph": nx.MultiGraph([(0, 1), (0, 1)])}, "parallel edges"),
        ({"graph": 7}, "NetworkX graph"),
        ({"forced": [(0, 2)]}, r"\(0, 2\) is not in the graph"),
        ({"forced": [([0], 1)]}, "is not in the graph"),
        ({"forced": (0, 1)}, "pair of vertices"),
        ({"forced": "0-1"}, "collection of edges"),
        ({"qubits": -1}, "must not be negative"),
        ({"qubits": 1.5}, "whole number"),
        ({"construction": "best"}, "construction must be one of"),
        ({"construction": "walk", "kernel": False}, "applies to construction='paper'"),
        ({"engine": "fast"}, "engine must be one of"),
        ({"error": 0}, "error must be above 0 and below 1"),
        ({"seed": "x"}, "seed must be a whole number"),
        ({"timeout": -1}, "timeout must be above 0"),
        ({"workers": 0}, "workers must be at least 1"),
        ({"executor": 2}, "Executor"),
    ],
)
def test_bad_input_is_named(options, message):
    with pytest.raises(hybridqc.InvalidInput, match=message):
        hybridqc.solve(**{"graph": nx.petersen_graph(), "qubits": 0} | options)


def test_the_general_driver_names_a_graph_given_for_an_instance():
    with pytest.raises(hybridqc.InvalidInput, match=r"Instance\(graph\), got a Graph"):
        hybrid.solve(HamiltonianCycle(), nx.petersen_graph(), qubits=10)
