import math
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from IPython.core.formatters import DisplayFormatter
from qiskit.quantum_info import Statevector

import hybridqc
from hybridqc import InvalidInput, sat
from hybridqc.reports import Table, fit, plots, sweep, widths
from hybridqc.search import amplification_circuit
from tests.reports.subjects import CITIES, all_ones, colouring

GP = nx.generalized_petersen_graph


def walk(graph):
    return hybridqc.compile_oracle(graph, construction="walk")


@pytest.mark.parametrize(
    "draw",
    [
        lambda: plots.graph_with_cycle(nx.empty_graph(1)),
        lambda: plots.recursion_tree(nx.cycle_graph(3), qubits=0),
        lambda: plots.recursion_tree(sat.Formula.of([[1, 2], [-1], [-2, 3]]), qubits=9),
        lambda: plots.qubits_against_size(widths([8], [12, 20])),
        lambda: plots.exponent_against_budget([fit()]),
        lambda: plots.cost_breakdown(hybridqc.report(nx.complete_graph(4))),
        lambda: plots.success_against_rounds(walk(GP(5, 2))),
        lambda: plots.backtracking_tree(colouring()),
        lambda: plots.steps_against_budget(sweep(GP(5, 2), budgets=[3])),
        lambda: plots.qubits_against_toffolis(hybridqc.report(all_ones(1))),
    ],
)
def test_jupyter_shows_each_plot(draw):
    data, _ = DisplayFormatter().format(draw())
    assert "image/png" in data


def test_labels_are_not_typeset():
    labels = ["$x^$", r"$\nonsense$", "<script>", "=1+1"]
    picture = plots.graph_with_cycle(nx.cycle_graph(labels), labels)
    assert picture._repr_png_()
    assert [text.get_text() for text in picture.axes[0].texts] == labels


@pytest.mark.parametrize(
    "oracle", [walk(GP(6, 2)), sat.compile_oracle([[1, 2, 3], [-1, 4], [-2], [-3]], radius=2)]
)
def test_the_success_chances_are_those_of_the_circuits(oracle):
    def chance(**options):
        circuit = amplification_circuit(oracle, engine="folded", **options)
        circuit.remove_final_measurements()
        return Statevector(circuit).probabilities()[oracle.accepted()].sum()

    grover, fixed_point, _ = plots.success_against_rounds(oracle, error=0.1).axes[0].lines
    chances = grover.get_ydata()
    assert chances == pytest.approx([chance(rounds=k) for k in range(len(chances))])
    assert fixed_point.get_ydata()[-1] == pytest.approx(chance(error=0.1))
    assert fixed_point.get_ydata()[-1] >= 0.9


def test_a_tour_stands_at_its_positions():
    places = {"a": (0, 0), "b": (3, 0), "c": (3, 4), "d": (0, 4)}
    graph = nx.complete_graph(places)
    nx.set_node_attributes(graph, places, "pos")
    nx.set_edge_attributes(
        graph, {(u, v): math.dist(places[u], places[v]) for u, v in graph.edges}, "km"
    )
    axes = plots.graph_with_tour(graph, list("abdc"), "km").axes[0]
    assert axes.get_title() == "A tour of length 16 on 4 vertices"
    assert {tuple(point) for point in axes.collections[0].get_offsets()} == {*places.values()}


def test_each_counted_row_has_its_point():
    report = hybridqc.report(colouring())
    lines = plots.qubits_against_toffolis(report).axes[0].lines
    points = np.concatenate([line.get_xydata() for line in lines])
    rows = report.tables["comparison"].rows
    assert points == pytest.approx(
        np.array([(r["qubits"], math.log10(r["search_toffoli"])) for r in rows])
    )


def test_no_two_nodes_of_a_tree_share_a_place():
    axes = plots.recursion_tree(nx.tutte_graph(), qubits=14).axes[0]
    points = np.concatenate([dots.get_offsets() for dots in axes.collections])
    assert len(np.unique(points, axis=0)) == len(points) > 20


@pytest.mark.parametrize(
    "draw",
    [
        lambda: plots.graph_with_cycle(nx.Graph()),
        lambda: plots.graph_with_cycle(nx.cycle_graph(4), [0, 2, 1, 3]),
        lambda: plots.graph_with_cycle(nx.cycle_graph(4), []),
        lambda: plots.graph_with_tour(CITIES, [0, 1, 2, 3, 4], "km"),
        lambda: plots.backtracking_tree(GP(47, 2)),
        lambda: plots.backtracking_tree(all_ones(3)),
        lambda: plots.steps_against_budget(hybridqc.report(all_ones(3))),
        lambda: plots.recursion_tree(GP(47, 2), qubits=0),
        lambda: plots.recursion_tree(GP(5, 2), qubits=-1),
        lambda: plots.qubits_against_size(Table("empty", [])),
        lambda: plots.exponent_against_budget(["walk"]),
        lambda: plots.cost_breakdown(hybridqc.report(nx.cycle_graph(4))),
        lambda: plots.success_against_rounds(GP(5, 2)),
        lambda: plots.success_against_rounds(walk(GP(50, 2))),
    ],
)
def test_what_cannot_be_drawn(draw):
    with pytest.raises(InvalidInput):
        draw()


@pytest.mark.slow
def test_pyplot_is_never_loaded():
    code = (
        "import sys, hybridqc, networkx as nx\n"
        "report = hybridqc.report(nx.complete_graph(4))\n"
        "print('matplotlib' in sys.modules, end=' ')\n"
        "print(bool(report.to_html()), 'matplotlib.pyplot' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False True False\n"
