"""Edge lists: a row for each edge."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hybridqc.formats.graphs.builder import Graph, GraphBuilder
from hybridqc.formats.graphs.columns import Columns
from hybridqc.formats.graphs.headings import Split, splits
from hybridqc.formats.graphs.options import Options
from hybridqc.formats.graphs.rows import Fit, Reading, Row, Table, are_numbers, vertex_names
from hybridqc.formats.limits import MAX_VERTICES
from hybridqc.formats.text import INTEGER, NUMBER, fault, quote, require_at_most

_ATTRIBUTE = re.compile(r"'(\w{1,40})': (?:np\.\w++\()?'?([^,')}]*+)")


def edge_lists(table: Table, options: Options) -> Iterator[Reading]:
    """Yield a reading for each place where the edges may start, and each pair of columns."""
    if table.is_by_networkx and not options.format:
        return
    for split in splits(table.rows, options):
        if not split.body:
            raise fault(None, "there are no edges under the header: is the file cut short?")
        for (header, body, flag, named), counts in _with_counts(split, options):
            fits = named or len(header) == max(len(row.cells) + row.blanks for row in body)
            columns = Columns(header if fits or options.columns else [], body)
            if named and columns.may_lack_first_name() and not columns.is_closed(named):
                shifted = named[0] + 1, named[1] + 1
                if columns.is_closed(shifted) or columns.has_loop(named):
                    columns, named = Columns(["", *header], body), shifted
            if options.columns:
                named = columns.find(options.columns[0]), columns.find(options.columns[1])
            pairs = [named] if named else columns.possible_ends()
            for ends in pairs:
                edges = _EdgeList(table, options, body, columns, ends, bool(named), counts)
                picked = ",".join(map(columns.name, ends))
                flags = f"--columns {picked}" if len(pairs) > 1 else "--format edgelist"
                yield Reading(edges.fit(), edges.name(), flags + flag, body[0].line, edges.read)


def _with_counts(split: Split, options: Options) -> Iterator[tuple[Split, Row | None]]:
    """Yield the split, or its rest if the first row counts the vertices and edges, or both."""
    first, *body = [Row(1, split.header), *split.body] if options.header else split.body
    ends = {cell for row in body for cell in row.cells[:2]}
    may_count = len(first.cells) == 2 and len(body) > 1 and options.header is not False
    if not (may_count and all(map(INTEGER.fullmatch, [*first.cells, *ends]))):
        yield split, None
        return
    order, size = map(int, first.cells)
    numbers = set(map(int, ends))
    counted = Split([], body, " --header"), first
    is_sparse = size == len(body) < order == max(numbers) + (0 in numbers)
    is_too_large = 0 <= min(numbers) <= max(numbers) <= order <= size  # to be an edge
    if options.header:
        yield counted if is_sparse or is_too_large else (split, None)
    elif is_too_large and (size == len(body) or not options.format):
        yield counted
    elif is_sparse and not options.format:
        yield from (counted, (split._replace(flag=" --no-header"), None))
    else:
        yield split, None


@dataclass(frozen=True)
class _EdgeList:
    table: Table
    options: Options
    rows: list[Row]
    columns: Columns
    ends: tuple[int, int]
    are_named: bool  # the header or the user chose the ends
    counts: Row | None

    def name(self) -> str:
        source, target = map(self.columns.name, self.ends)
        above = ", under a line of counts" if self.counts else ""
        return f"an edge list (columns {source} and {target}, from line {self.rows[0].line}{above})"

    def fit(self) -> Fit:
        rest: dict[frozenset[str], list[str]] = {}
        for row in self.rows:
            edge = frozenset(cell for i, cell in enumerate(row.cells) if i in self.ends)
            others = [cell for i, cell in enumerate(row.cells) if i not in self.ends]
            is_disputed = rest.setdefault(edge, others) != others and max(self.ends) < 2
            if len(edge) < 2 or is_disputed or row.listed:
                return Fit.POOR
        return Fit.CHECKED if self.are_named or self.rows[0].attributes else Fit.FAIR

    def read(self) -> Graph:
        self._refuse_other_layouts()
        self._refuse_short_rows()
        edges = [(row.line, [row.cells[end] for end in self.ends]) for row in self.rows]
        if not (self.options.format or self.options.columns):
            _refuse_notes(edges, self.columns.width)
        names = vertex_names(edges)

        header = [cell.lower() for cell in self.columns.header]
        kind = slice(place := header.index("type"), place + 1) if "type" in header else slice(0)
        places = [] if self.rows[0].attributes else self._weight_places()
        builder = GraphBuilder(options=self.options)
        for row, (line, (u, v)) in zip(self.rows, edges, strict=True):
            weights = self.options.weights(dict(_ATTRIBUTE.findall(row.attributes)))
            weights |= {name: " ".join(row.cells[place]) for name, place in places}
            is_arc = "".join(row.cells[kind]).lower() == "directed"  # as Gephi marks it
            builder.add_edge(names[u], names[v], line, weights, directed=is_arc)
        return self._counted(builder.build())

    def _weight_places(self) -> list[tuple[str, slice]]:
        """A cell past the header joins the last, since a stray separator may have cut a number."""
        last = len(self.columns.header) - 1
        return [
            (self.columns.title(i), slice(i, None if i == last else i + 1))
            for i in self.columns.possible_weights(self.ends, self.options)
        ]

    def _counted(self, graph: Graph) -> Graph:
        if self.counts:
            order, size = map(int, self.counts.cells)
            require_at_most(MAX_VERTICES, order, "vertices", self.counts.line)
            graph.add_nodes_from(range(order) if 0 in graph else range(1, order + 1))
            if (order, size) != (len(graph), len(self.rows)):
                cause = f"this seems to declare {order} vertices and {size} edges, which do not "
                raise fault(self.counts.line, f"{cause}follow. If it is an edge, use --no-header")
        return graph

    def _refuse_short_rows(self) -> None:
        widths = {len(row.cells) for row in self.rows[:-1]}
        last = self.rows[-1]
        for row in (row for row in self.rows if len(row.cells) <= max(self.ends)):
            hint = "is the file cut short?"
            if self.columns.width == 2 and not self.columns.header:
                hint += " If it is a vertex on its own, use --format adjlist"
            raise fault(row.line, f"{row} is not the two ends of an edge: {hint}")
        if self.table.text[-1].isalnum() and len(widths) == 1 and len(last.cells) < min(widths):
            raise fault(last.line, "the last row is incomplete: is the file cut short?")

    def _refuse_other_layouts(self) -> None:
        """Name the cause if the rows are known to be something else than edges."""
        first, header = self.rows[0], self.columns.header
        if self.options.columns:
            return
        if row := self._row_with_split_name():
            hint = "put such names in quotes, and start a title with #"
            cause = f"cannot tell the two ends of {row}, since names may hold spaces or commas"
            raise fault(row.line, f"{cause}: {hint}")
        if not header and first.cells[1:] == [first.cells[0], str(len(self.rows) - 1)]:
            banner = "%%MatrixMarket matrix coordinate ..."
            raise fault(
                first.line, f"{first} seems to give sizes, but the banner {banner} is missing"
            )
        if self.columns.may_lack_first_name() and not self.columns.is_closed(self.ends):
            usual, shifted = (f"--columns {self.ends[0] + k},{self.ends[1] + k}" for k in (1, 2))
            hint = f"use {shifted} if the first numbers the rows, or {usual} if not"
            raise fault(first.line - 1, f"the header lacks a column: {hint}")
        if self.options.format or self.are_named:
            return
        if set(self.columns[0]) == {"c"}:
            raise fault(first.line, "there are only DIMACS comments: is the file cut short?")
        if self.columns.may_be_neighbours(self.ends):
            cause = "the rows seem to list neighbours, but they do not agree with each other"
            raise fault(first.line, f"{cause}: if they are edges, name their ends with --columns")
        if self.columns.are_coordinates():
            hint = "give a table of distances, or a TSPLIB file, which says how to measure them"
            raise fault(first.line, f"{first} seems to be a place and its coordinates: {hint}")

    def _row_with_split_name(self) -> Row | None:
        widths = {len(row.cells) for row in self.rows}
        is_spaced = self.table.separator == " "
        if widths == {len(self.columns.header)} or (self.columns.header and not is_spaced):
            return None
        ends = {cell for row in self.rows for cell in row.cells[:2]}
        is_loose = (
            is_spaced
            and (max(widths) > 3 or self.fit() is Fit.POOR)
            and not self.columns.is_closed(self.ends)
        )
        is_doubtful = (
            len(widths) > 1 or len(self.rows) == 1 or is_loose
        ) and not self.options.format
        for row in (row for row in self.rows if len(row.cells) > 2):
            words = [cell for cell in row.cells[2:] if not NUMBER.fullmatch(cell)]
            has_third_word = not are_numbers(row.cells[:2]) and not are_numbers(row.cells[2:3])
            is_repeated = is_spaced and not ends.isdisjoint(words)
            if row.attributes or is_repeated or (is_doubtful and has_third_word):
                return row
        return None


def _refuse_notes(edges: Sequence[tuple[int, list[str]]], width: int) -> None:
    """Refuse a word once among numbers, such as ``n/a``, or a last row ``Total 3`` among words."""
    uses = Counter(cell for _, cells in edges for cell in cells)
    words = {cell for cell in uses if not NUMBER.fullmatch(cell)}
    hint = "remove the row" + (", or if it really is an edge use --format edgelist" * (width < 4))
    if 2 * len(words) < len(uses):
        for line, cells in edges:
            for cell in (cell for cell in cells if cell and cell in words and uses[cell] == 1):
                raise fault(line, f"{quote(cell)} is not a number like the other ends: {hint}")
    elif len(edges) > 2:
        line, cells = edges[-1]
        if all(uses[cell] == cells.count(cell) for cell in cells) and not words.issuperset(cells):
            raise fault(line, f"{quote(' '.join(cells))} may be a note: {hint}")
