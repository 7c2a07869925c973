"""Drawing a diagram, folded to the width of a page. All lengths are in inches."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any

from hybridqc.errors import MissingExtra
from hybridqc.reversible.drawing.diagram import Column, Diagram, Row
from hybridqc.reversible.labels import DAGGER

try:
    from matplotlib.figure import Figure
    from matplotlib.font_manager import FontProperties
    from matplotlib.patches import Circle, Rectangle
    from matplotlib.textpath import text_to_path
except ImportError as error:
    raise MissingExtra("drawings need matplotlib: install hybridqc's extra 'plot'") from error

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LINE, _HEADING, _GAP, _BRACKET = 10.0, 0.5, 0.09, 0.22
_TEXT, _TITLE = 8, 11
_INK, _FAINT, _BORROWED = "#222222", "#666666", "#2b6cb0"
_FILL = {"call": "#fde7c8", "inverse": "#dcebf7", "gates": "#ececec", "z": "#fbd5d5"}


class Picture(Figure):
    """A figure that Jupyter shows, though pyplot has never heard of it."""

    def _repr_png_(self) -> bytes:
        png = io.BytesIO()
        self.savefig(png, format="png")
        return png.getvalue()


def picture(diagram: Diagram, title: str, lines: int) -> Picture:
    """Draw the first ``lines`` lines of a diagram."""
    folded = _folded(diagram.columns)
    cut = len(folded) > lines or not diagram.whole
    figure = Picture(dpi=110)
    axes = figure.add_axes((0, 0, 1, 1))
    _write(axes, 0.15, 0.25, title, size=_TITLE)
    page = _Page(axes, diagram.rows)
    for line in folded[:lines]:
        page.add_line(line)
    if cut:
        page.add_note("… and so on")
    width, height = max(page.right, _text_width(title, _TITLE)) + 0.3, page.top - 0.1
    figure.set_size_inches(width, height)
    axes.set(xlim=(0, width), ylim=(height, 0))
    axes.set_axis_off()
    return figure


class _Page:
    """Draws lines of columns, each below the last."""

    def __init__(self, axes: Axes, rows: Sequence[Row]) -> None:
        self._axes, self._rows = axes, rows
        self._pitch = 0.45 if any(row.width > 1 for row in rows) else 0.29
        self._names = [f"{name} ({width})" if width > 1 else name for name, width, _ in rows]
        self._margin = 0.25 + max(map(_text_width, self._names), default=0)
        self._live = {index for index, row in enumerate(rows) if not row.borrowed}
        self._ys: dict[int, float] = {}
        self.top, self.right = _HEADING, 0.0

    def add_line(self, line: Sequence[Column]) -> None:
        edges = [self._margin + 0.1]
        for column in line:
            edges.append(edges[-1] + _width(column))
        self._add_brackets(line, edges)
        shown = sorted(self._live.union(*(column.targets for column in line)))
        self._ys = {row: self.top + self._pitch * (place + 0.5) for place, row in enumerate(shown)}
        for row, y in self._ys.items():
            name, colour = self._names[row], self._colour(row)
            _write(self._axes, self._margin - 0.08, y, name, ha="right", color=colour)
        starts = dict.fromkeys(self._live, self._margin)
        for column, edge in zip(line, edges, strict=False):
            x = edge + _width(column) / 2
            if column.kind in ("borrow", "return"):
                self._add_ticks(column, x, starts)
            else:
                self._add_step(column, x)
        for row, start in starts.items():
            self._add_wire(row, start, edges[-1] + 0.1)
        self._live = set(starts)
        self.top += self._pitch * len(shown) + 0.3
        self.right = max(self.right, edges[-1] + 0.1)

    def add_note(self, text: str) -> None:
        _write(self._axes, self._margin, self.top - 0.08, text, size=_TEXT + 1)
        self.top += 0.25

    def _add_brackets(self, line: Sequence[Column], edges: Sequence[float]) -> None:
        for level in range(max((len(column.brackets) for column in line), default=0)):
            y, start = self.top + _BRACKET / 2, 0
            for path, run in groupby([column.brackets[: level + 1] for column in line]):
                end = start + len(list(run))
                if len(path) > level:
                    left, right = edges[start] + _GAP / 2, edges[end] - _GAP / 2
                    xs, ys = [left, left, right, right], [y + 0.06, y, y, y + 0.06]
                    self._axes.plot(xs, ys, color=_FAINT, lw=0.7)
                    if _text_width(text := path[level].label) < right - left:
                        style = {"ha": "center", "bbox": {"fc": "white", "lw": 0, "pad": 1}}
                        _write(self._axes, (left + right) / 2, y, text, color=_FAINT, **style)
                start = end
            self.top += _BRACKET

    def _add_ticks(self, column: Column, x: float, starts: dict[int, float]) -> None:
        for row in column.targets:
            y = self._ys[row]
            self._axes.plot([x, x], [y - 0.06, y + 0.06], color=_BORROWED, lw=1.2)
            if column.kind == "borrow":
                starts[row] = x
            else:
                self._add_wire(row, starts.pop(row), x)

    def _add_wire(self, row: int, start: float, end: float) -> None:
        thickness = 2.2 if self._rows[row].width > 1 else 0.8
        ys, colour = [self._ys[row]] * 2, self._colour(row)
        self._axes.plot([start, end], ys, color=colour, lw=thickness, solid_capstyle="butt")

    def _add_step(self, column: Column, x: float) -> None:
        axes, ys = self._axes, self._ys
        heights = [ys[row] for row in column.targets + column.controls]
        if column.controls or column.kind != "x":
            axes.plot([x, x], [min(heights), max(heights)], color=_INK, lw=0.8)
        for row in column.controls:
            axes.add_artist(Circle((x, ys[row]), 0.04, color=_INK, zorder=3))
        if column.label:
            self._add_boxes(column, x)
            return
        for y in (ys[row] for row in column.targets):
            if column.kind == "x":
                axes.add_artist(Circle((x, y), 0.075, fill=False, ec=_INK, lw=0.8, zorder=3))
                axes.plot([x, x], [y - 0.075, y + 0.075], color=_INK, lw=0.8)
            else:
                axes.plot(x, y, "x", color=_INK, ms=6)

    def _add_boxes(self, column: Column, x: float) -> None:
        """Draw a box on each run of neighbouring rows, and the label in the tallest."""
        runs: list[list[float]] = []
        for y in sorted(self._ys[row] for row in column.targets):
            if runs and y - runs[-1][-1] < 1.5 * self._pitch:
                runs[-1].append(y)
            else:
                runs.append([y])
        fill = _FILL["inverse" if DAGGER in column.label else column.kind]
        width, reach = _width(column) - _GAP, 0.44 * self._pitch
        for run in runs:
            corner, height = (x - width / 2, run[0] - reach), run[-1] - run[0] + 2 * reach
            box = Rectangle(corner, width, height, fc=fill, ec=_INK, lw=0.8, zorder=3)
            self._axes.add_artist(box)
        tallest = max(runs, key=len)
        y = (tallest[0] + tallest[-1]) / 2
        _write(self._axes, x, y, _broken(column.label), ha="center", linespacing=1.05, zorder=4)

    def _colour(self, row: int) -> str:
        return _BORROWED if self._rows[row].borrowed else _INK


def _folded(columns: Sequence[Column]) -> list[list[Column]]:
    """Break the columns into lines of about equal length."""
    total = sum(map(_width, columns))
    length = total / max(math.ceil(total / _LINE), 1)
    lines: list[list[Column]] = [[]]
    reached = 0.0
    for column in columns:
        if reached + _width(column) / 2 > length * len(lines) and column.kind != "return":
            lines.append([])
        lines[-1].append(column)
        reached += _width(column)
    return lines


def _width(column: Column) -> float:
    if column.label:
        return max(map(_text_width, _broken(column.label).split("\n"))) + 0.14 + _GAP
    return 0.12 if column.kind in ("borrow", "return") else 0.22


def _broken(label: str) -> str:
    """Put the parameters of a long label below its name."""
    return label if len(label) < 12 or "\n" in label else label.replace("(", "\n(", 1)


@lru_cache(maxsize=1024)
def _text_width(text: str, size: float = _TEXT) -> float:
    font = FontProperties(size=size)
    return text_to_path.get_text_width_height_descent(text, font, ismath=False)[0] / 72


def _write(axes: Axes, x: float, y: float, text: str, **style: Any) -> None:
    defaults: dict[str, Any] = {"size": _TEXT, "color": _INK, "va": "center"}
    axes.text(x, y, text, parse_math=False, usetex=False, **defaults | style)  # users name things
