"""The flags that choose the circuits for a graph."""

from __future__ import annotations

import argparse


def add_graph_options(parser: argparse.ArgumentParser) -> None:
    """Add the construction, and the choices that go with it."""
    add = parser.add_argument
    add("--construction", default="auto", metavar="C", help="paper, walk, or auto (default)")
    add(
        "--optimize",
        default="qubits",
        choices=["qubits", "toffolis"],
        help="what the walk keeps low (default: qubits)",
    )
    add(
        "--no-kernel",
        dest="kernel",
        action="store_false",
        help="compile the paper's oracle with its printed parameters",
    )
    add(
        "--rules",
        default="pruned",
        choices=["pruned", "printed"],
        help="Algorithm 2 with short cycles pruned (default), or as printed",
    )
