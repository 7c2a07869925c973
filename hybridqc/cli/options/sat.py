"""The flags of ``hybridqc sat``."""

from __future__ import annotations

import argparse


def add_sat_options(parser: argparse.ArgumentParser) -> None:
    """Add the formula, and the construction of its oracles."""
    parser.add_argument("file", metavar="FILE", help="a DIMACS CNF file, or - for standard input")
    parser.add_argument(
        "--construction",
        default="auto",
        metavar="C",
        help="paper, list, or auto for the narrowest (default)",
    )
