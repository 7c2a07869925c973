"""The flags that say how to treat the weights of a tour."""

from __future__ import annotations

import argparse


def add_weight_options(parser: argparse.ArgumentParser) -> None:
    """Add the rounding. ``--weight`` belongs to the readers."""
    parser.add_argument(
        "--decimals",
        type=int,
        metavar="D",
        help="round the weights to D decimal places, so that adding them takes fewer qubits",
    )
