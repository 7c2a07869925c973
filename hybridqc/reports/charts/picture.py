"""The figure that every plot draws on, and its colours."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from hybridqc.reversible.drawing.picture import Picture as Picture

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE, ORANGE, GREEN, PINK, SKY, GREY = (
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#b5b5b5",
)
PALETTE = (ORANGE, PINK, BLUE, GREEN, SKY, "#e69f00", "#000000")
AS_TEXT: dict[str, Any] = {"parse_math": False, "usetex": False}  # for what users have named


def canvas(title: str, width: float = 7.5, height: float = 4.4) -> tuple[Picture, Axes]:
    """Return a new picture and its axes."""
    picture = Picture(figsize=(width, height), dpi=100, layout="constrained")
    axes = picture.add_subplot()
    axes.set_title(title)
    axes.spines[["top", "right"]].set_visible(False)
    return picture, axes


def legend_below(picture: Picture, columns: int) -> None:
    """Put the legend where it can cover nothing."""
    picture.legend(loc="outside lower center", ncols=columns, frameon=False)


def powers_of_ten(axes: Axes) -> None:
    """Label a y axis that holds logarithms. A log scale would not do: counts outgrow floats."""
    low, high = axes.get_ylim()
    axes.set_ylim(math.floor(low), math.ceil(high))
    axes.locator_params(axis="y", integer=True)
    axes.yaxis.set_major_formatter(lambda power, _: f"$10^{{{power:.0f}}}$")


def segments(pieces: Iterable[Iterable[complex]]) -> tuple[Any, Any]:
    """Return the coordinates of one line that is broken after each piece."""
    gap = complex(math.nan, math.nan)
    points = np.array([point for piece in pieces for point in (*piece, gap)])
    return points.real, points.imag
