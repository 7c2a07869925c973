"""Curves: widths against size, exponents against the budget, and success against rounds."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import cycle as repeating

import numpy as np

from hybridqc.reports.charts.picture import (
    GREY,
    ORANGE,
    PALETTE,
    SKY,
    Picture,
    canvas,
    legend_below,
)
from hybridqc.reports.table import Table


def widths(table: Table, printed: Callable[[float, float], float] | None) -> Picture:
    """Draw each construction's column of qubits. ``printed`` is a fit to the first, in s and n."""
    picture, axes = canvas("Qubits for a subproblem of size s within n vertices", 8.5, 4.8)
    counts = sorted(set(table.column("vertices")), reverse=True)
    names = [key for key in table.rows[0] if key not in ("size", "vertices")]
    for name, colour in zip(names, repeating(PALETTE)):
        for n, marker in zip(counts, repeating("os^vD")):
            points = [(row["size"], row[name]) for row in table.rows if row["vertices"] == n]
            sizes, qubits = np.array(points).T
            if name != names[0]:  # only the printed parameters depend on n
                label = f"{name}, every n" if n == counts[0] else None
                axes.plot(sizes, qubits, ".-", color=colour, label=label)
                continue
            style = marker if printed else f"{marker}-"
            axes.plot(sizes, qubits, style, color=colour, ms=4, label=f"{name}, n = {n:,}")
            if printed:
                label = "fit: A s ln(n/s) + B s + C ln n + D" if n == counts[-1] else None
                curve = [printed(size, n) for size in sizes]
                axes.plot(sizes, curve, ":", color=colour, linewidth=1, label=label)
    axes.set(xscale="log", yscale="log", xlabel="size s", ylabel="qubits, every ancilla counted")
    ticks = sorted(set(table.column("size")))
    ticks = ticks[:: math.ceil(len(ticks) / 10)]
    axes.set_xticks(ticks, map(str, ticks))
    axes.set_xticks([], minor=True)
    picture.legend(loc="outside right center", frameon=False)
    return picture


def exponents(table: Table) -> Picture:
    """Draw the column ``exponent`` against ``c``, with one curve for each ``curve``."""
    picture, axes = canvas("The worst-case exponent, from fitted widths", height=4.8)
    drawn: list[list[float]] = []
    for name, colour in zip(dict.fromkeys(table.column("curve")), repeating(PALETTE)):
        rows = [row for row in table.rows if row["curve"] == name]
        shares, values = ([row[key] for row in rows] for key in ("c", "exponent"))
        dashes = "--" if any(np.allclose(values, other, rtol=1e-3) for other in drawn) else "-"
        axes.plot(shares, values, dashes, color=colour, linewidth=2, label=name)
        drawn.append(values)
    levels = {1 / 3: "classical", 1 / 4: "amplification"}
    if min(table.column("exponent")) < 0.249:
        levels[1 / 6] = "backtracking"
    for level in levels:
        axes.axhline(level, color=GREY, linewidth=0.8, zorder=0)
    labels = {y: f"{name}: {Fraction(y).limit_denominator(9)}" for y, name in levels.items()}
    labels |= {y: str(y) for y in (0.2, 0.22, 0.28, 0.3) if y > min(levels)}
    axes.set_yticks(list(labels), list(labels.values()))
    axes.set(xscale="log", xlabel="c, for a budget of cn qubits on n vertices", ylabel="1/3 − f(c)")
    axes.xaxis.set_major_formatter("{x:g}")
    legend_below(picture, 2)
    return picture


def success(title: str, grover: Sequence[float], fixed: Sequence[float], error: float) -> Picture:
    """Draw two lists of chances, which start at 0 rounds."""
    picture, axes = canvas(title)
    axes.plot(grover, ".-", color=SKY, label="Grover")
    axes.plot(fixed, ".-", color=ORANGE, label="fixed-point search of that length")
    axes.axhline(1 - error, color=GREY, linestyle="--", label=f"1 − error = {1 - error:g}")
    axes.set(xlabel="rounds", ylabel="chance of measuring a solution", ylim=(-0.03, 1.03))
    axes.locator_params(axis="x", integer=True)
    legend_below(picture, 3)
    return picture
