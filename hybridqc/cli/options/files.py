"""The flags that say how to read a graph."""

from __future__ import annotations

import argparse

READING_FLAGS = ("format", "columns", "weight", "header", "no_edge", "ignore_direction")
"""Those that ``formats.read_graphs`` takes. Each is None unless it was given."""
GRAPH_FLAGS = (*READING_FLAGS, "forced")


def add_file_options(parser: argparse.ArgumentParser) -> None:
    """Add the graph's file, and the choices for reading it."""
    add = parser.add_argument
    add(
        "graph",
        metavar="GRAPH",
        help="a file, - for standard input, or a name such as petersen, tutte or gp-9-2",
    )
    add("--forced", metavar="EDGES", help="edges that the cycle must take, as in 0-1,4-5")
    add = parser.add_argument_group(
        "reading the file", "These are needed only where the content leaves a doubt."
    ).add_argument
    add("--format", metavar="F", help="the file's format, such as edgelist, adjlist or matrix")
    add(
        "--columns",
        metavar="FROM,TO[,WEIGHT]",
        help="the columns of an edge list to use, by their names or their numbers from 1",
    )
    add("--weight", metavar="NAME", help="the column or the edge attribute that holds the weights")
    add(
        "--header",
        action=argparse.BooleanOptionalAction,
        help="whether the first row of a table is a header",
    )
    add(
        "--no-edge",
        metavar="VALUE",
        help="the entry of a matrix that means that there is no edge (default: 0)",
    )
    add(
        "--ignore-direction",
        action="store_true",
        default=None,
        help="let the cycle take the arcs of a directed graph either way",
    )
