"""TSPLIB's Hamiltonian cycle problems, ``.hcp``."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

from hybridqc.formats.builder import Graph, GraphBuilder, stops_early, vertex_number
from hybridqc.formats.limits import MAX_VERTICES
from hybridqc.formats.text import declared, fault, field_lines, quote

_Lines: TypeAlias = Iterator[tuple[int, list[str]]]


def read_hcp(text: str) -> Graph:
    """Read an edge list or an adjacency list, on the vertices 1 to DIMENSION."""
    lines = field_lines(text.replace(":", " "), "#")
    order, read_section = None, _edge_list
    for line, (keyword, *values) in lines:
        value = values[0] if values else ""
        _refuse_fixed_edges(keyword, line)
        if keyword == "type" and value != "hcp":
            raise fault(line, f"the TYPE is {quote(value.upper())}, and a graph has TYPE HCP")
        if keyword == "dimension":
            if order is not None:
                raise fault(line, "a second DIMENSION")
            order = declared(value, MAX_VERTICES, "vertices", line)
        elif keyword == "edge_data_format":
            if value not in ("edge_list", "adj_list"):
                raise fault(line, f"expected EDGE_LIST or ADJ_LIST, found {quote(value.upper())}")
            read_section = _edge_list if value == "edge_list" else _adjacency_list
        elif keyword == "edge_data_section":
            if order is None:
                raise fault(line, "no DIMENSION comes before the edges")
            if values:
                raise fault(line, "the edges must start on the line after EDGE_DATA_SECTION")
            break
    else:
        raise fault(None, "there is no EDGE_DATA_SECTION: is the file cut short?")

    builder = GraphBuilder(range(1, order + 1))
    has_trailer = read_section(lines, builder, order)
    for line, fields in lines:
        _refuse_fixed_edges(fields[0], line)
        if fields not in (["-1"], ["eof"]):
            raise fault(line, f"{quote(' '.join(fields))} comes after the end of the edges")
    graph = builder.build()
    # Without a trailer nothing marks the end, so look for what a cut leaves.
    degrees = Counter(map(len, graph.adj.values()))
    if not has_trailer and (degrees[0] > 1 or degrees[1] or stops_early(graph, text)):
        cause = "the file seems cut short: if it is whole, end it with the lines -1 and EOF"
        raise fault(text.rstrip().count("\n") + 1, cause)
    return graph


def _refuse_fixed_edges(keyword: str, line: int) -> None:
    if keyword.startswith("fixed_edges"):
        raise fault(line, "FIXED_EDGES are not read: remove them, and give them as forced edges")


def _edge_list(lines: _Lines, builder: GraphBuilder, order: int) -> bool:
    """Read the section, and return whether a trailer ends it."""
    for line, fields in lines:
        if set(fields) <= {"-1", "eof"}:
            return True
        if len(fields) not in (2, 3):  # the third is a weight
            raise fault(line, f"expected the two ends of an edge, found {quote(' '.join(fields))}")
        u, v = (vertex_number(field, order, line) for field in fields[:2])
        builder.add_edge(u, v, line)
    return False


def _adjacency_list(lines: _Lines, builder: GraphBuilder, order: int) -> bool:
    """Read the section, and return whether a trailer ends it."""
    head = None
    for line, fields in lines:
        for place, field in enumerate(fields, 1):
            if head is None and field in ("-1", "eof"):
                if set(fields[place:]) - {"eof"}:
                    raise fault(line, "the line goes on after the end of the edges")
                return True
            if head is None:
                head = vertex_number(field, order, line)
            elif field == "-1":
                head = None
            else:
                builder.add_edge(head, vertex_number(field, order, line), line)
    if head is not None:
        raise fault(line, f"the list of vertex {head} lacks its -1: is the file cut short?")
    return False
