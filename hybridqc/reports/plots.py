"""Six plots, each a matplotlib ``Figure``: show it in Jupyter, or call its ``savefig``."""

from __future__ import annotations

import cmath
import math
from collections.abc import Hashable, Iterable, Sequence
from itertools import cycle as repeating
from typing import Any

import networkx as nx
import numpy as np

from hybridqc import sat
from hybridqc.errors import InvalidInput, require_count
from hybridqc.reports.budgets import pose
from hybridqc.reports.document import Report
from hybridqc.reports.exponents import GAMMA_Q, Scaling, classical_exponent, require_scalings
from hybridqc.reports.picture import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PINK,
    SKY,
    Picture,
    canvas,
    legend_below,
)
from hybridqc.reports.table import Table, printable
from hybridqc.reports.tree import columns, trace
from hybridqc.reports.variants import VARIANTS
from hybridqc.search import FixedPoint, Oracle

__all__ = [
    "cost_breakdown",
    "exponent_against_budget",
    "graph_with_cycle",
    "qubits_against_size",
    "recursion_tree",
    "success_against_rounds",
]

_COLOURS = dict(zip(VARIANTS, (ORANGE, PINK, BLUE, GREEN), strict=True))
_MOST_LABELS, _LONGEST_LABEL, _MOST_ROUNDS = 100, 14, 1000


def graph_with_cycle(graph: nx.Graph[Any], cycle: Sequence[Hashable] | None = None) -> Picture:
    """Draw the vertices on a circle, in the order of ``cycle`` if there is one.

    >>> picture = graph_with_cycle(nx.complete_graph("abcd"), ["a", "c", "b", "d"])
    >>> picture.axes[0].get_title()
    'A Hamiltonian cycle on 4 vertices'
    """
    if not isinstance(graph, nx.Graph) or not graph:
        raise InvalidInput("the graph must be a NetworkX graph with at least one vertex")
    order = list(nx.dfs_preorder_nodes(graph) if cycle is None else cycle)
    steps = [] if cycle is None else list(nx.utils.pairwise(order, cyclic=True))
    if len(order) != len(graph) or {*order} != {*graph} or any(v not in graph[u] for u, v in steps):
        raise InvalidInput("the cycle is not a Hamiltonian cycle of the graph")
    n = len(order)
    picture, axes = canvas(f"A {'Hamiltonian cycle' if steps else 'graph'} on {n} vertices", 6, 6)
    place = {node: 1j * cmath.exp(-2j * math.pi * k / n) for k, node in enumerate(order)}
    arcs = _segments(_arc(place[u], place[v], n) for u, v in graph.edges())
    axes.plot(*arcs, color=GREY, label="edge")
    if steps:
        ring = _segments((place[u], place[v]) for u, v in steps)
        axes.plot(*ring, color=ORANGE, linewidth=2.5, label="edge of the cycle")
        legend_below(picture, 2)
    points = np.array(list(place.values()))
    axes.scatter(points.real, points.imag, s=min(50, 2000 / n), color=BLUE, zorder=3)
    labels = {node: _shortened(node) for node in order if n <= _MOST_LABELS}
    longest = max(map(len, labels.values()), default=0)
    for node, label in labels.items():
        point, left = 1.08 * place[node], place[node].real < -1e-9
        style: dict[str, Any] = {"fontsize": 10 if n <= 50 else 7, "va": "center"}
        if longest <= 2:
            point, style["ha"] = 1.1 * place[node], "center"
        else:  # along the radius, where long labels cannot meet
            angle = math.degrees(cmath.phase(point)) + 180 * left
            style.update(rotation=angle, rotation_mode="anchor", ha="right" if left else "left")
        axes.text(point.real, point.imag, label, parse_math=False, usetex=False, **style)
    reach = 1.12 + 0.06 * longest
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal")
    axes.set_axis_off()
    return picture


def recursion_tree(subject: nx.Graph[Any] | sat.Formula, *, qubits: int, **options: Any) -> Picture:
    """Draw the dry run of a budget: classical nodes, quantum calls, and the nodes they replace.

    The options are those of ``sweep``. A tree of more than 600 nodes is refused.

    >>> recursion_tree(nx.petersen_graph(), qubits=10).axes[0].get_title()
    'The recursion with 10 qubits'
    """
    _, problem, root = pose(subject, **options)
    kinds = trace(problem, root, require_count("the budget of qubits", qubits))
    place = {path: complex(x, len(path)) for path, x in columns(list(kinds)).items()}
    picture, axes = canvas(f"The recursion with {qubits} qubits", 8.5)
    area = min(36, 60_000 / max(1, max(point.real for point in place.values())) ** 2 + 4)
    for kind, colour, marker, label in (
        ("classical", BLUE, "o", "classical nodes"),
        ("quantum", ORANGE, "D", "quantum calls"),
        ("replaced", GREY, ".", "nodes spared below them"),
    ):
        paths = [path for path in kinds if kinds[path] == kind]
        edges = _segments((place[path[:-1]], place[path]) for path in paths if path)
        axes.plot(*edges, color=GREY if kind == "replaced" else BLUE, linewidth=0.8)
        points = np.array([place[path] for path in paths])
        label = f"{label}: {len(paths)}"
        axes.scatter(points.real, points.imag, area, colour, marker=marker, label=label, zorder=3)
    axes.set(ylabel="depth", xticks=[])
    axes.locator_params(axis="y", integer=True, min_n_ticks=1)
    axes.invert_yaxis()
    axes.spines["bottom"].set_visible(False)
    legend_below(picture, 3)
    return picture


def qubits_against_size(table: Table, printed: Scaling | None = None) -> Picture:
    """Draw a table from ``widths``, at every n: only ``paper (printed)`` depends on it.

    ``printed`` is the ``fit`` of that construction, to draw its curve through the counts.

    >>> from hybridqc.reports import widths
    >>> qubits_against_size(widths([8], [12])).axes[0].get_ylabel()
    'qubits, every ancilla counted'
    """
    rows = _rows(table, "vertices", "a table from widths")
    picture, axes = canvas("Qubits for a subproblem of size s within n vertices", 8.5, 4.8)
    counts = sorted(set(table.column("vertices")), reverse=True)
    for name, colour in _COLOURS.items():
        for n, marker in zip(counts, repeating("os^vD")):
            sizes, qubits = np.array([(r["size"], r[name]) for r in rows if r["vertices"] == n]).T
            if VARIANTS[name].kernel:
                label = f"{name}, every n" if n == counts[0] else None
                axes.plot(sizes, qubits, ".-", color=colour, label=label)
                continue
            style = marker if printed else f"{marker}-"
            axes.plot(sizes, qubits, style, color=colour, ms=4, label=f"{name}, n = {n:,}")
            if printed:
                label = "fit: A s ln(n/s) + B s + C ln n + D" if n == counts[-1] else None
                curve = [printed.qubits(size, n) for size in sizes]
                axes.plot(sizes, curve, ":", color=colour, linewidth=1, label=label)
    axes.set(xscale="log", yscale="log", xlabel="size s", ylabel="qubits, every ancilla counted")
    ticks = sorted(set(table.column("size")))
    ticks = ticks[:: math.ceil(len(ticks) / 10)]
    axes.set_xticks(ticks, map(str, ticks))
    axes.set_xticks([], minor=True)
    picture.legend(loc="outside right center", frameon=False)
    return picture


def exponent_against_budget(scalings: Iterable[Scaling]) -> Picture:
    """Draw Theorem 4's exponent 1/3 - f(c), for each result of ``fit``.

    >>> from hybridqc.reports import fit
    >>> exponent_against_budget([fit(construction="walk")]).axes[0].get_xlabel()
    'c, for a budget of cn qubits on n vertices'
    """
    picture, axes = canvas("The worst-case exponent, from fitted widths", height=4.8)
    shares = np.geomspace(0.01, 200, 400)
    for scaling in require_scalings(scalings):
        name = scaling.variant.name
        dashes = "--" if scaling.variant.optimize == "toffolis" else "-"  # the two walks coincide
        label = f"{name}, if it has s/2 + O(1) search bits" if "walk" in name else name
        exponents = [classical_exponent() - scaling.speedup(c) for c in shares]
        axes.plot(shares, exponents, dashes, color=_COLOURS[name], linewidth=2, label=label)
    for level in classical_exponent(), GAMMA_Q:
        axes.axhline(level, color=GREY, linewidth=0.8, zorder=0)
    between = [0.27, 0.29, 0.31]
    labels = ["quantum: 1/4", *map(str, between), "classical: 1/3"]
    axes.set_yticks([GAMMA_Q, *between, classical_exponent()], labels)
    axes.set(xscale="log", xlabel="c, for a budget of cn qubits on n vertices", ylabel="1/3 − f(c)")
    axes.xaxis.set_major_formatter("{x:g}")
    legend_below(picture, 2)
    return picture


def cost_breakdown(report: Report | Table) -> Picture:
    """Draw each block's share of an oracle's Toffolis, from a report or its table ``blocks``.

    >>> import hybridqc
    >>> cost_breakdown(hybridqc.report(nx.complete_graph(4))).axes[0].get_xlabel()
    'share of the Toffolis of one oracle call'
    """
    table = report.tables.get("blocks") if isinstance(report, Report) else report
    rows = _rows(table, "own_toffoli", "a report on an oracle whose gates were counted")
    total = rows[0]["toffoli"] or 1
    shown = [row for row in rows if 200 * row["toffoli"] >= total] or rows
    left_out = " (blocks under 0.5% left out)" if len(shown) < len(rows) else ""
    picture, axes = canvas(f"Toffolis by block{left_out}", height=1.6 + 0.27 * len(shown))
    names = [row["block"] for row in shown]
    whole, own = ([row[key] / total for row in shown] for key in ("toffoli", "own_toffoli"))
    bars = axes.barh(names, whole, color=SKY, label="in the blocks that it calls")
    axes.barh(names, own, color=BLUE, label="in its own gates")
    axes.bar_label(bars, [f"{share:.1%}" for share in whole], padding=3, fontsize=9)
    axes.set(xlim=(0, 1.12), ylim=(len(names) - 0.4, -0.6))
    axes.set_xlabel("share of the Toffolis of one oracle call")
    axes.xaxis.set_major_formatter("{x:.0%}")
    legend_below(picture, 2)
    return picture


def success_against_rounds(oracle: Oracle[Any], *, error: float = 0.25) -> Picture:
    """Draw the exact chance that one shot finds a solution, against the rounds of its circuit.

    The rounds run up to those that a fixed-point search takes for a miss chance of ``error``.
    The solutions are counted by executing the oracle on every input, so it must be a small one.

    >>> import hybridqc
    >>> oracle = hybridqc.compile_oracle(nx.heawood_graph(), construction="walk")
    >>> success_against_rounds(oracle).axes[0].get_title()
    'One shot of a search, with 24 of 256 inputs accepted'
    """
    if not isinstance(oracle, Oracle):
        raise InvalidInput(f"expected an oracle, got {type(oracle).__name__}")
    schedule = FixedPoint(oracle.rarity, error, shots=1)
    if schedule.rounds > _MOST_ROUNDS:
        raise InvalidInput(f"the search has more than {_MOST_ROUNDS:,} rounds, too many to draw")
    solutions = len(oracle.accepted())
    inputs = oracle.radix ** (oracle.search_qubits // (oracle.radix - 1))
    picture, axes = canvas(
        f"One shot of a search, with {solutions:,} of {inputs:,} inputs accepted"
    )
    rounds = np.arange(schedule.rounds + 1)
    length, angle = 2 * rounds + 1, math.asin(math.sqrt(solutions / inputs))
    axes.plot(rounds, np.sin(length * angle) ** 2, ".-", color=SKY, label="Grover")
    # Yoder, Low and Chuang's Chebyshev polynomial, whose argument may lie on either side of 1.
    argument = np.cosh(math.acosh(error**-0.5) / length) * math.cos(angle)
    miss = error * np.cos(length * np.arccos(argument + 0j)).real ** 2
    axes.plot(rounds, 1 - miss, ".-", color=ORANGE, label="fixed-point search of that length")
    axes.axhline(1 - error, color=GREY, linestyle="--", label=f"1 − error = {1 - error:g}")
    axes.set(xlabel="rounds", ylabel="chance of measuring a solution", ylim=(-0.03, 1.03))
    axes.locator_params(axis="x", integer=True)
    legend_below(picture, 3)
    return picture


def _arc(start: complex, end: complex, n: int) -> Any:
    """Bend a chord inwards, clear of the vertices that it passes on a circle of ``n``."""
    neighbours = abs(cmath.phase(end / start)) < 3 * math.pi / n
    middle = (start + end) / 2 * (1 if neighbours else 0.85 - abs(end - start) / 3)
    t = np.linspace(0, 1, 20)
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * middle + t * t * end


def _segments(pieces: Iterable[Iterable[complex]]) -> tuple[Any, Any]:
    """Return the coordinates of one line that is broken after each piece."""
    points = np.array(
        [point for piece in pieces for point in (*piece, complex(math.nan, math.nan))]
    )
    return points.real, points.imag


def _shortened(node: Hashable) -> str:
    label = printable(str(node))
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"


def _rows(table: object, key: str, wanted: str) -> Sequence[Any]:
    if not isinstance(table, Table) or not table.rows or key not in table.rows[0]:
        raise InvalidInput(f"this plot needs {wanted}")
    return table.rows
