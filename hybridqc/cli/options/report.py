"""The flags of ``hybridqc report``."""

from __future__ import annotations

import argparse


def add_report_options(parser: argparse.ArgumentParser) -> None:
    """Add what to count, and where to write it."""
    parser.add_argument(
        "--budgets",
        type=_numbers,
        metavar="M,M,...",
        help="dry-run the driver with each budget of qubits, without simulating",
    )
    parser.add_argument(
        "--radius",
        type=int,
        metavar="R",
        help="read GRAPH as a DIMACS CNF file, and report on a ball of this radius",
    )
    parser.add_argument("--csv", metavar="FILE", help="write the tables as CSV")
    parser.add_argument("--html", metavar="FILE", help="write one page with tables and pictures")


def _numbers(text: str) -> list[int]:
    try:
        return [int(number) for number in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected numbers such as 12,16, got {text!r}") from None
