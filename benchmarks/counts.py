"""Qubits and Toffolis for whole graphs, beside a plain Grover oracle."""

import hybridqc
from benchmarks.graphs import random_cubic
from benchmarks.orderings import ordering_cost
from benchmarks.page import Section, Target, plot, rounded, table
from hybridqc.search import FixedPoint

ERROR = 1e-6
SIZES = range(6, 101, 2)
SHOWN = (6, 10, 20, 50, 100)
BASELINE = "orderings"
CONSTRUCTIONS = {
    "walk": {"construction": "walk"},
    "walk, optimize=toffolis": {"construction": "walk", "optimize": "toffolis"},
    "paper": {"construction": "paper"},
}


def measure():
    """Count each construction on one graph of every size."""
    costs = {name: {} for name in (*CONSTRUCTIONS, BASELINE)}
    calls = []
    for n in SIZES:
        graph = random_cubic(n)
        costs[BASELINE][n] = ordering_cost(graph, ERROR)
        for name, options in CONSTRUCTIONS.items():
            oracle = hybridqc.compile_oracle(graph, **options)
            queries = FixedPoint(oracle.rarity, ERROR).queries
            costs[name][n] = oracle.cost.qubits, oracle.cost.toffoli * queries
            if n == SIZES[-1]:
                calls.append([name, f"{oracle.cost.qubits:,}", f"{oracle.cost.toffoli:,}"])

    def wins(name, column):
        return [n for n in SIZES if costs[name][n][column] < costs[BASELINE][n][column]]

    def curves(column):
        return {name: (SIZES, [c[n][column] for n in SIZES]) for name, c in costs.items()}

    both = len(set(wins("walk", 0)) & set(wins("walk", 1)))
    rows = [
        [n, *(f"{cost[n][0]:,} / {rounded(cost[n][1])}" for cost in costs.values())] for n in SHOWN
    ]
    panels = {"qubits": curves(0), "Toffolis of a whole search": curves(1)}
    text = f"""\
One seeded random cubic graph without triangles for each even size, with nothing forced. The
baseline, `benchmarks/orderings.py`, searches the orders of the vertices with Qiskit's `MCXGate`.
All four take the same fixed-point schedule at `error={ERROR:g}`, and the same rule for Toffolis.
Each cell is qubits / Toffolis of all oracle calls of a search.

{table(["Vertices", *costs], rows)}

{plot("counts", "Whole cubic graphs", "vertices", panels)}

`paper` takes fewer qubits than the baseline at {len(wins("paper", 0))} of the {len(SIZES)} sizes, \
and fewer Toffolis at {len(wins("paper", 1))}.
One oracle call at {SIZES[-1]} vertices:

{table(["Construction", "Qubits", "Toffolis"], calls)}"""
    target = Target(
        "Qubits and total Toffolis of `walk`, 6 to 100 vertices",
        "Grover on vertex orderings",
        "fewer of both at every size",
        f"fewer of both at {both} of {len(SIZES)} sizes",
        both == len(SIZES),
    )
    return Section("Qubits and Toffolis", text, [target])
