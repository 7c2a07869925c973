"""The flags that say how to read a graph."""

from __future__ import annotations

import argparse


def add_file_options(parser: argparse.ArgumentParser) -> None:
    """Add the graph's file, and the choices for reading it."""
    add = parser.add_argument
    add(
        "graph",
        metavar="GRAPH",
        help="a file, - for standard input, or a name such as petersen, tutte or gp-9-2",
    )
    add("--format", metavar="F", help="the file's format (default: told from the content)")
    add("--forced", metavar="EDGES", help="edges that the cycle must take, as in 0-1,4-5")
