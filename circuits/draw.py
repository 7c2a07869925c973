"""Drawing a diagram, folded to the width of a page. All lengths are in inches."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from pathlib import Path

from diagram import Column, Diagram, Row
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle
from PIL import Image, PngImagePlugin

PAGE, MARGIN, HEADING, GAP = 11.5, 1.25, 0.55, 0.09
MAX_LINES = 3
INK, BORROWED = "#222222", "#2b6cb0"
FILL = {"call": "#fde7c8", "inverse": "#dcebf7", "gates": "#ececec", "z": "#fbd5d5"}


def draw(path: Path, diagram: Diagram, stamp: str) -> None:
    """Write a PNG that carries ``stamp`` as text."""
    pitch = 0.42 if any(row.width > 1 for row in diagram.rows) else 0.24
    lines = list(_folded(diagram.columns))
    width = MARGIN + max(sum(map(_width, line)) for line in lines) + 0.6
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    axes.text(0.15, 0.3, diagram.title, size=11, color=INK)
    live = {index for index, row in enumerate(diagram.rows) if not row.borrowed}
    top = HEADING
    for line in lines[:MAX_LINES]:
        shown = sorted(live.union(*(column.targets for column in line)))
        ys = {row: top + pitch * (place + 0.5) for place, row in enumerate(shown)}
        live = _draw_line(axes, diagram.rows, line, ys, live, pitch)
        top += pitch * len(shown) + 0.35
    if len(lines) > MAX_LINES:
        axes.text(MARGIN, top - 0.05, "… and so on", size=9, color=INK)
        top += 0.3
    figure.set_size_inches(width, top - 0.15)
    axes.set(xlim=(0, width), ylim=(top - 0.15, 0))
    axes.set_axis_off()
    figure.savefig(full := io.BytesIO(), dpi=130)
    text = PngImagePlugin.PngInfo()
    text.add_text("Circuit", stamp)
    # A palette takes a third of the bytes.
    Image.open(full).convert("RGB").quantize(64, Image.Quantize.MAXCOVERAGE).save(
        path, optimize=True, pnginfo=text
    )


def _width(column: Column) -> float:
    if column.label:
        plain = re.sub(r"\$(?:_\{(.*?)\})?.*\$", lambda m: (m[1] or "").ljust(2), column.label)
        return 0.072 * max(map(len, plain.split("\n"))) + 0.16 + GAP
    return 0.12 if column.kind in ("borrow", "return") else 0.22


def _folded(columns: list[Column]) -> Iterator[list[Column]]:
    """Break the columns into lines of about equal length."""
    total = sum(map(_width, columns))
    length = total / -(-total // (PAGE - MARGIN))
    line: list[Column] = []
    for column in columns:
        if sum(map(_width, line)) >= length and column.kind != "return":
            yield line
            line = []
        line.append(column)
    yield line


def _draw_line(
    axes: Axes,
    rows: list[Row],
    line: list[Column],
    ys: dict[int, float],
    live: set[int],
    pitch: float,
) -> set[int]:
    """Draw one line of columns, and return the rows that are in use at its end."""

    def wire(row: int, start: float, end: float) -> None:
        colour = BORROWED if rows[row].borrowed else INK
        thickness = 2.2 if rows[row].width > 1 else 0.8
        axes.plot([start, end], [ys[row]] * 2, color=colour, lw=thickness, solid_capstyle="butt")

    for row, y in ys.items():
        name, width, borrowed = rows[row]
        label = f"{name} ({width})" if width > 1 else name
        colour = BORROWED if borrowed else INK
        axes.text(MARGIN - 0.08, y, label, ha="right", va="center", size=8, color=colour)
    starts, left = dict.fromkeys(live, MARGIN), MARGIN + 0.1
    for column in line:
        x = left + _width(column) / 2
        left += _width(column)
        if column.kind in ("borrow", "return"):
            for row in column.targets:
                axes.plot([x, x], [ys[row] - 0.06, ys[row] + 0.06], color=BORROWED, lw=1.2)
                if column.kind == "borrow":
                    starts[row] = x
                else:
                    wire(row, starts.pop(row), x)
        else:
            _draw_column(axes, column, x, ys, pitch)
    for row, start in starts.items():
        wire(row, start, left + 0.1)
    return set(starts)


def _draw_column(axes: Axes, column: Column, x: float, ys: dict[int, float], pitch: float) -> None:
    heights = [ys[row] for row in column.targets + column.controls]
    axes.plot([x, x], [min(heights), max(heights)], color=INK, lw=0.8, zorder=2)
    for row in column.controls:
        axes.add_patch(Circle((x, ys[row]), 0.04, color=INK, zorder=3))
    if column.label:
        _draw_boxes(axes, column, x, ys, pitch)
        return
    for y in (ys[row] for row in column.targets):
        if column.kind == "x":
            axes.add_patch(Circle((x, y), 0.075, fill=False, ec=INK, lw=0.8, zorder=3))
            axes.plot([x, x], [y - 0.075, y + 0.075], color=INK, lw=0.8)
        else:
            axes.plot(x, y, "x", color=INK, ms=6)


def _draw_boxes(axes: Axes, column: Column, x: float, ys: dict[int, float], pitch: float) -> None:
    """Draw a box on each run of neighbouring rows, and the label in the tallest."""
    runs: list[list[float]] = []
    for y in sorted(ys[row] for row in column.targets):
        if runs and y - runs[-1][-1] < 1.5 * pitch:
            runs[-1].append(y)
        else:
            runs.append([y])
    fill = FILL["inverse" if "^{-1}" in column.label else column.kind]
    width, reach = _width(column) - GAP, 0.42 * pitch
    for run in runs:
        corner, height = (x - width / 2, run[0] - reach), run[-1] - run[0] + 2 * reach
        axes.add_patch(Rectangle(corner, width, height, fc=fill, ec=INK, lw=0.8, zorder=3))
    tallest = max(runs, key=len)
    y = (tallest[0] + tallest[-1]) / 2
    axes.text(x, y, column.label, ha="center", va="center", size=8, color=INK, zorder=4)
