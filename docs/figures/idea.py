"""Draws the README's picture: a classical recursion that ends in quantum searches."""

from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.patches import Polygon

CLASSICAL, QUANTUM, PALE, FOUND = "#33475b", "#6929c4", "#e8daff", "#d9480f"
# A pair is a branching, and a number is the half-width of a subproblem that fits.
TREE = (((0.5, 0.36), 0.56), (0.44, (0.56, 0.4)))
SOLVED = 4


def draw(axes, node, depth, leaves):
    """Draw a subtree to the right of the ``leaves`` so far, and return where its root is."""
    if isinstance(node, tuple):
        below = [draw(axes, child, depth + 1, leaves) for child in node]
        root = (sum(x for x, _ in below) / 2, -0.6 * depth)
        for child in below:
            axes.plot(*zip(root, child, strict=True), color=CLASSICAL, linewidth=1.6, zorder=1)
        axes.scatter(*root, s=130, color=CLASSICAL)
        return root
    x, top = 1.2 * len(leaves), -1.8
    bottom = top - 2.3 * node
    corners = [(x, top), (x - node, bottom), (x + node, bottom)]
    axes.add_patch(Polygon(corners, facecolor=PALE, edgecolor=QUANTUM, linewidth=1.6))
    axes.text(x, top - 1.5 * node, r"$\sqrt{T}$", color=QUANTUM, ha="center", va="center", size=12)
    if len(leaves) == SOLVED:
        axes.scatter(x + 0.2, bottom, marker="*", s=260, color=FOUND, zorder=3)
        axes.text(x + 0.2, bottom - 0.33, "a solution", color=FOUND, ha="center", size=11)
    leaves.append(x)
    return x, top


def main():
    """Write idea.png beside this file."""
    figure = Figure(figsize=(9, 2.9), layout="constrained")
    axes = figure.subplots()
    draw(axes, TREE, 0, [])
    captions = [
        (CLASSICAL, -0.15, "A classical computer", "splits the problem until\neach piece fits."),
        (
            QUANTUM,
            -1.95,
            "A small quantum computer",
            "searches a piece of $T$ possibilities\nin about $\\sqrt{T}$ steps.",
        ),
    ]
    for colour, y, who, what in captions:
        axes.text(7.0, y, who, color=colour, size=13, weight="bold", va="top")
        axes.text(7.0, y - 0.34, what, color=colour, size=12, va="top")
    axes.set(xlim=(-0.6, 10.9), ylim=(-3.5, 0.2))
    axes.axis("off")
    figure.savefig(Path(__file__).with_suffix(".png"), dpi=110, metadata={"Software": None})


if __name__ == "__main__":
    main()
