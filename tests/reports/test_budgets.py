from collections import Counter

import networkx as nx
import pytest

import hybridqc
from hybridqc import InvalidInput, sat
from hybridqc.hybrid import Dispatch, DryRun, dry_run
from hybridqc.reports import budgets, sweep
from hybridqc.reports.tree import trace
from tests.graphs import GP, random_instance

UNSATISFIABLE = sat.Formula.of(
    [[a * 1, b * 2, c * 3] for a in (1, -1) for b in (1, -1) for c in (1, -1)] + [[4, 5, 6]]
)


@pytest.mark.parametrize(
    ("subject", "solve"), [(GP(5, 2), hybridqc.solve), (UNSATISFIABLE, sat.solve)]
)
def test_a_sweep_counts_what_a_real_run_does(subject, solve):
    report = sweep(subject, budgets=[13, 0, 13])
    assert report.summary["classical_nodes"] == solve(subject, qubits=0).classical_nodes
    nothing, row = report.tables["budgets"].rows
    run = solve(subject, qubits=13, seed=1, engine="folded")
    assert row["classical_nodes"] == run.classical_nodes
    assert (row["quantum_calls"], row["queries"]) == (run.quantum_calls, run.oracle_queries)
    assert row["toffoli"] == sum(call.queries * call.toffoli for call in run.dispatches)
    assert (nothing["verdict"], row["verdict"]) == ("no calls", "loses")
    assert "The hybrid loses" in str(report)


def test_a_win_is_told_from_a_loss(monkeypatch):
    def pretend(problem, root, *, qubits, **options):
        if not qubits:
            return DryRun(qubits=0, replaced_nodes=0, classical_nodes=100)
        call = Dispatch((), 1, qubits, 1, qubits, 9, False, "none", 0.1)
        return DryRun(qubits=qubits, replaced_nodes=90, classical_nodes=10, dispatches=(call,))

    monkeypatch.setattr(budgets, "dry_run", pretend)
    report = sweep(GP(5, 2), budgets=[9, 11, 95])
    assert report.tables["budgets"].column("verdict") == ["wins", "loses", "loses"]
    assert "loses at 11, 95 qubits" in report.notes[0]
    assert report.notes[1].startswith("At 95 qubits")
    assert "fewer steps" in sweep(GP(5, 2), budgets=9).notes[0]


def test_budgets_that_buy_nothing():
    assert "No subproblem fits" in str(sweep(GP(5, 2), budgets=3))
    assert "nothing to search" in str(sweep(nx.cycle_graph(5), budgets=30))


@pytest.mark.parametrize(
    ("subject", "options"),
    [
        (GP(5, 2), {"budgets": []}),
        (GP(5, 2), {"budgets": [-1]}),
        (GP(5, 2), {"budgets": "12"}),
        (GP(5, 2), {"budgets": None}),
        ([[1, 2]], {"budgets": 9}),
        (UNSATISFIABLE, {"budgets": 9, "kernel": False}),
    ],
)
def test_bad_sweeps(subject, options):
    with pytest.raises(InvalidInput):
        sweep(subject, **options)


@pytest.mark.parametrize("qubits", [0, 8, 13])
def test_the_drawn_tree_is_the_drivers(qubits):
    graphs = [random_instance(seed, sizes=(14, 20)) for seed in range(25)] + [(GP(11, 2), [])]
    posed = [budgets.pose(graph, forced=forced) for graph, forced in graphs]
    for _, problem, root in [*posed, budgets.pose(UNSATISFIABLE)]:
        run = dry_run(problem, root, qubits=qubits)
        kinds = trace(problem, root, qubits)
        assert [p for p in kinds if kinds[p] == "quantum"] == [d.path for d in run.dispatches]
        counts = Counter(kinds.values())
        assert counts["classical"] == run.classical_nodes
        assert counts["quantum"] + counts["replaced"] == run.replaced_nodes
