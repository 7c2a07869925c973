"""The flags that say what the weights of a tour are."""

from __future__ import annotations

import argparse


def add_weight_options(parser: argparse.ArgumentParser) -> None:
    """Add the name of the weights, and their rounding."""
    add = parser.add_argument
    add(
        "--weight",
        default="weight",
        metavar="NAME",
        help="the edge attribute that holds the weights, in a format that names them, such as "
        "GraphML (default: weight)",
    )
    add(
        "--decimals",
        type=int,
        metavar="D",
        help="round the weights to D decimal places, so that adding them takes fewer qubits",
    )
