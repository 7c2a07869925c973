"""Edge lists and adjacency lists, and how to tell them from each other and from a matrix.

These files declare nothing, so a row may be a title, a header or data. Where the content does not
settle it, the reader stops and asks for the format; given one, it takes such a row as data.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from hybridqc.formats.graphs.builder import Graph, GraphBuilder, Vertex, vertex_name
from hybridqc.formats.graphs.headings import Columns, drop_titles, find_header
from hybridqc.formats.graphs.matrix import Matrix
from hybridqc.formats.graphs.rows import Row, split_rows
from hybridqc.formats.limits import MAX_VERTICES
from hybridqc.formats.text import INTEGER, NUMBER, fault, quote, require_at_most

_WHOLE = re.compile(r"(?:0|-?[1-9][0-9]{0,14})(?:\.0*+)?|[0-9](?:\.[0-9]++)?[eE]\+0[0-9]")
_ARROW = re.compile(r"[-<>=]+")


def read_table(text: str, layout: str | None = None) -> Graph:
    """Read an ``edgelist``, an ``adjlist`` or a ``matrix``; with no layout, tell which it is."""
    rows = split_rows(text)
    guessing = layout is None
    if guessing and rows[-1].listed:
        layout = "adjlist"
    if layout in (None, "matrix"):
        matrix = Matrix.of(rows)
        if layout or matrix.is_likely():
            return matrix.graph()
    header = None if layout == "adjlist" else find_header(rows)
    columns, body = header or drop_titles(rows, layout)
    if not body:
        raise fault(None, "there are no edges under the header: is the file cut short?")
    if layout is None and not header and columns == Columns():
        if counted := _counted_edge_list(body):
            return counted
        layout = _layout(body)
    if layout == "adjlist":
        return _adjacency_list(body, guessing=guessing)
    widths = {len(row.cells) for row in body[:-1]}
    if text[-1].isalnum() and len(widths) == 1 and len(body[-1].cells) < min(widths):
        raise fault(body[-1].line, "the last row is incomplete: is the file cut short?")
    return _edge_list(columns, body, guessing=guessing)


def _layout(rows: Sequence[Row]) -> str:
    """Tell whether the cells after the second are neighbours, or weights and the like."""
    lists = {row.cells[0]: row.cells[1:] for row in rows}
    ends = {cell for row in rows for cell in row.cells[:2]}
    further = {cell for row in rows for cell in row.cells[2:]}
    widths = {len(row.cells) for row in rows}
    if lists.keys() == {"c"}:
        raise fault(rows[-1].line, "there are only DIMACS comments: is the file cut short?")
    if not further:
        return "edgelist"
    if len(rows) > 2 and ends <= {"0", "1"}:
        raise fault(rows[0].line, "this seems to be a matrix, with something else in its rows")

    if len(lists) == len(rows) and further & lists.keys():
        arcs = {(u, v) for u, neighbours in lists.items() for v in neighbours}
        is_closed = (ends | further) <= lists.keys()
        if is_closed and (len(widths) > 1 or all((v, u) in arcs for u, v in arcs)):
            return "adjlist"
        is_simple = all(len(set(row.cells)) == len(row.cells) for row in rows)
        is_doubtful = widths != {3} or (is_closed and is_simple)
    elif all(map(INTEGER.fullmatch, further)):  # perhaps the first few adjacency lists
        is_doubtful = len(lists) == len(rows) and max(widths) > 3
    else:  # perhaps prose, or names with spaces in them
        are_words = not any(map(NUMBER.fullmatch, ends | further))
        is_doubtful = are_words and (len(widths) > 1 or len(rows) == 1)
    if is_doubtful:
        line, cells, _ = max(rows, key=lambda row: len(row.cells))
        cause = (
            f"cannot tell if {quote(' '.join(cells))} is an edge or a vertex with its neighbours"
        )
        raise fault(line, f"{cause}: if the file is a whole graph, give its format")
    return "edgelist"


def _counted_edge_list(rows: Sequence[Row]) -> Graph | None:
    """Read an edge list under a line ``n m``, if the first row is too large to be an edge."""
    (line, first, _), *body = rows
    ends = {cell for row in body for cell in row.cells[:2]}
    if len(first) != 2 or len(body) < 2 or not all(map(INTEGER.fullmatch, [*first, *ends])):
        return None
    order, size = map(int, first)
    numbers = set(map(int, ends))
    if size == len(body) < order == max(numbers) + (0 in numbers):
        hint = "remove it, or give the format edgelist"
        raise fault(line, f"{quote(' '.join(first))} may be the counts or an edge: {hint}")
    if not 0 <= min(numbers) <= max(numbers) <= order <= size:
        return None
    vertices = range(order) if 0 in numbers else range(1, order + 1)
    graph = _edge_list(Columns(), body, guessing=True)
    if size != len(body) or not all(vertex in vertices for vertex in graph):
        cause = f"this seems to declare {order} vertices and {size} edges, which do not follow"
        raise fault(line, f"{cause}: if it is an edge, give the format edgelist")
    require_at_most(MAX_VERTICES, order, "vertices", line)
    graph.add_nodes_from(vertices)
    return graph


def _edge_list(columns: Columns, rows: Sequence[Row], *, guessing: bool) -> Graph:
    edges = []
    for line, cells, _ in rows:
        if len(cells) <= max(columns.source, columns.target):
            hint = "is the file cut short? A vertex on its own needs the format adjlist"
            raise fault(line, f"{quote(' '.join(cells))} is not the two ends of an edge: {hint}")
        edges.append(Row(line, [cells[columns.source], cells[columns.target]]))
    if guessing:
        _refuse_strays(edges)

    builder = GraphBuilder()
    for row, (line, (u, v), _) in zip(rows, _named(edges), strict=True):
        builder.add_edge(u, v, line, directed=columns.is_directed(row))
    return builder.build()


def _adjacency_list(rows: Sequence[Row], *, guessing: bool) -> Graph:
    builder = GraphBuilder()
    heads: set[Vertex] = set()
    for line, (u, *neighbours), listed in _named(rows):
        if listed != rows[0].listed:
            raise fault(line, "expected a vertex, a colon and the neighbours")
        if listed and u in heads:
            raise fault(line, f"a second list for vertex {quote(u)}: is this a second graph?")
        heads.add(u)
        builder.add_vertex(u, line)
        for v in neighbours:
            builder.add_edge(u, v, line)
    if guessing:
        _require_every_list(rows)
    return builder.build()


def _require_every_list(rows: Sequence[Row]) -> None:
    """Refuse lists that give edges from both ends, but for those that a cut would lose."""
    arcs = {(row.cells[0], v): row.line for row in rows for v in row.cells[1:] if v != row.cells[0]}
    one_way = [(u, v) for u, v in arcs if (v, u) not in arcs]
    earlier = {row.cells[0] for row in rows[:-1]}
    if 0 < len(one_way) < len(arcs) and not any({u, v} <= earlier for u, v in one_way):
        u, v = one_way[0]
        cause = f"vertex {quote(v)} does not list {quote(u)} in return: is the file cut short?"
        raise fault(arcs[u, v], cause)


def _refuse_strays(edges: Sequence[Row]) -> None:
    """Refuse a word once among numbers, such as ``n/a``, or a line like ``Total 3`` among words."""
    uses = Counter(cell for edge in edges for cell in edge.cells)
    words = {cell for cell in uses if not NUMBER.fullmatch(cell)}
    hint = "remove the row, or give the format edgelist"
    if 2 * len(words) < len(uses):
        for line, cells, _ in edges:
            for cell in cells:
                if cell and cell in words and uses[cell] == 1:
                    raise fault(line, f"{quote(cell)} is not a number like the other ends: {hint}")
    elif len(edges) > 2:
        for line, cells, _ in (edges[0], edges[-1]):
            if all(uses[cell] == cells.count(cell) for cell in cells) and not words.issuperset(
                cells
            ):
                raise fault(line, f"{quote(' '.join(cells))} may be a note or an edge: {hint}")


def _named(rows: Sequence[Row]) -> list[Row]:
    """Turn cells into names. Spreadsheets and NumPy write vertex 3 as ``3.0`` or ``3.0e+00``."""
    names: dict[str, str] = {}
    for line, cells, _ in rows:
        for cell in cells:
            if cell not in names:
                names[cell] = vertex_name(cell, line)
                opened, closed = (sum(map(cell.count, kinds)) for kinds in ("([{", ")]}"))
                if opened != closed or _ARROW.fullmatch(cell):
                    raise fault(line, f"{quote(cell)} is no vertex name: the format is not known")
    if all(_WHOLE.fullmatch(name) and float(name).is_integer() for name in names):
        names = {name: str(int(float(name))) for name in names}
    return [row._replace(cells=[names[cell] for cell in row.cells]) for row in rows]
