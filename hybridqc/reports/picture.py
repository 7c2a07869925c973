"""The figure that every plot draws on, and the one place that asks for matplotlib."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

from hybridqc.reports.document import MissingExtra

try:
    from matplotlib.figure import Figure
except ImportError as error:
    raise MissingExtra("plots need matplotlib: install hybridqc's extra 'plot'") from error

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


class Picture(Figure):
    """A figure that Jupyter shows, though pyplot has never heard of it."""

    def _repr_png_(self) -> bytes:
        png = io.BytesIO()
        self.savefig(png, format="png")
        return png.getvalue()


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
