"""Adjacency matrices, with or without names for the rows and columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from hybridqc.formats.graphs.builder import Graph, GraphBuilder, vertex_name
from hybridqc.formats.graphs.rows import Row
from hybridqc.formats.limits import MAX_CELLS
from hybridqc.formats.text import NUMBER, fault, is_zero, quote, require_at_most

_PACKED = re.compile(r"[01]{3,}")
_ZERO = re.compile(r"0(?:[.,]0*+)?(?:e[+-]?0++)?", re.IGNORECASE)
_BIT = re.compile(r"[01](?:[.,]0*+)?(?:e[+-]?0++)?", re.IGNORECASE)


@dataclass(frozen=True)
class Matrix:
    """A table read as a matrix: the rows of entries, and any names beside and above them."""

    rows: list[Row]
    row_names: list[str]
    column_names: list[str]

    @classmethod
    def of(cls, rows: Sequence[Row]) -> Matrix:
        if len(rows[-1].cells) == 1:
            require_at_most(MAX_CELLS, sum(len(row.cells[0]) for row in rows), "cells", None)
            rows = [_unpacked(row) for row in rows]
        start = next((i for i, row in enumerate(rows) if _has_entries(row)), len(rows))
        if start + 1 < len(rows) and _names_columns(rows[start], rows[start + 1 :]):
            start += 1
        body = list(rows[start:])
        if not body:
            return cls([], [], [])
        above = rows[start - 1].cells if start else []
        width = len(body[0].cells)
        heads = [row.cells[0] for row in body]
        above_entries = above[1:] if len(above) == width else above
        are_words = 2 * sum(bool(NUMBER.fullmatch(head)) for head in heads) < len(heads)
        if are_words or above[:1] == [""] or above_entries == heads:
            entries = [Row(row.line, row.cells[1:]) for row in body]
            are_names = above[:1] == [""] or set(above_entries) & set(heads)
            return cls(entries, heads, above_entries if are_names else [])
        return cls(body, [], above if len(set(above)) == len(above) == width else [])

    def is_likely(self) -> bool:
        """Return whether the numbers are all 0 or 1, or else have a diagonal of zeros."""
        rows = [row.cells for row in self.rows]
        if not rows or len(rows[0]) < 3:
            return False
        distinct = {cell for cells in rows for cell in cells}
        if all(_BIT.fullmatch(cell) for cell in distinct if NUMBER.fullmatch(cell)):
            return True
        diagonal = [cell for i, cells in enumerate(rows) for cell in cells[i : i + 1]]
        return 2 < len(rows) <= len(rows[0]) and all(map(_ZERO.fullmatch, diagonal))

    def graph(self) -> Graph:
        """Return the graph, each entry other than zero an edge. Unnamed vertices count from 0."""
        if not self.rows:
            raise fault(None, "there are no rows of numbers")
        order = len(self.rows[0].cells)
        for line, cells, _ in self.rows:
            if len(cells) != order:
                raise fault(line, f"the row has {len(cells)} entries, and the first has {order}")
        if len(self.rows) != order:
            hint = ": is the file cut short?" if len(self.rows) < order else ""
            cause = f"the matrix has {order} columns and {len(self.rows)} rows{hint}"
            raise fault(self.rows[-1].line, cause)

        numbers = [str(number) for number in range(order)]
        heads = self.row_names or self.column_names or numbers
        names = [vertex_name(head, row.line) for head, row in zip(heads, self.rows, strict=True)]
        columns = self.column_names or names
        if list(map(str.casefold, columns)) == list(map(str.casefold, names)):
            columns = names
        if len(set(names)) < order or sorted(columns) != sorted(names):
            listed = quote(", ".join(columns))
            raise fault(self.rows[0].line, f"the columns {listed} must name each row once")
        builder = GraphBuilder(names)
        for u, (line, cells, _) in zip(names, self.rows, strict=True):
            for v, cell in zip(columns, cells, strict=True):
                if not is_zero(cell, line):
                    builder.add_edge(u, v, line, directed=True)
        return builder.build()


def _unpacked(row: Row) -> Row:
    is_packed = len(row.cells) == 1 and _PACKED.fullmatch(row.cells[0])
    return Row(row.line, list(row.cells[0])) if is_packed else row


def _has_entries(row: Row) -> bool:
    entries = row.cells if NUMBER.fullmatch(row.cells[0]) else row.cells[1:]
    numbers = sum(bool(NUMBER.fullmatch(entry)) for entry in entries)
    # "Graph 7" is a title. A row with one bad entry is not.
    return len(entries) > 1 and 4 * numbers >= 3 * len(entries)


def _names_columns(first: Row, rest: Sequence[Row]) -> bool:
    """Return whether a first row of numbers names the columns."""
    cells, heads = first.cells, [row.cells[0] for row in rest]
    are_distinct = len(set(cells)) == len(cells) == len(rest) > 2
    return (
        not cells[0] or are_distinct or (cells[1:] == heads and len(set(heads)) == len(heads) > 2)
    )
