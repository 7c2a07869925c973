"""What stands above the data of a table: titles, and a row of column names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from hybridqc.formats.rows import Row
from hybridqc.formats.text import NUMBER, fault, quote

_MOST_TITLES = 30
_ENDS = [
    ("source", "target"),
    ("source", "destination"),
    ("origin", "destination"),
    ("src", "dst"),
    ("src", "dest"),
    ("from", "to"),
    ("start", "end"),
    ("tail", "head"),
    ("1", "2"),  # node1, vertex 2
    ("a", "b"),
    ("u", "v"),
    ("i", "j"),
]
_AFFIX = re.compile(r"node|vertex|id$|^[vn](?=[12]$)|[\W_]")
_NOT_ENDS = {"", "id", "index", "edge", "weight", "cost", "length", "distance", "label", "type"}


@dataclass(frozen=True)
class Columns:
    """The places of an edge's two ends, and of Gephi's column that marks an arc."""

    source: int = 0
    target: int = 1
    kind: int | None = None

    def is_directed(self, row: Row) -> bool:
        if self.kind is None or self.kind >= len(row.cells):
            return False
        return row.cells[self.kind].lower() == "directed"


def find_header(rows: Sequence[Row]) -> tuple[Columns, list[Row]] | None:
    """Return the columns and the data, if an early row names two ends such as source and target."""
    for place, (line, cells, _) in enumerate(rows[:_MOST_TITLES]):
        if any(map(NUMBER.fullmatch, cells)):
            continue
        words = [_AFFIX.sub("", cell.lower()) for cell in cells]
        ends = next((pair for pair in _ENDS if set(pair) <= set(words)), None)
        if ends is None:
            continue
        source, target = map(words.index, ends)
        body = [row for row in rows[place + 1 :] if row.cells != cells]
        others = (*rows[:place], *body)
        if any({cells[source], cells[target]} & set(row.cells[:2]) for row in others):
            continue  # these are the names of vertices
        if ends in _ENDS[-4:] and not (body and NUMBER.fullmatch(body[-1].cells[0])):
            continue  # and so may these be
        if body and all(len(row.cells) > len(cells) for row in body):
            if [row.cells[0] for row in body] == [str(i + 1) for i in range(len(body))]:
                raise fault(line, "the header lacks a column: the first may be row numbers")
        elif body and len(cells) > max(len(row.cells) for row in body) <= max(source, target):
            continue  # a title such as "Roads from north to south"
        kind = words.index("type") if "type" in words else None
        return Columns(source, target, kind), body
    return None


def drop_titles(rows: Sequence[Row], layout: str | None) -> tuple[Columns, list[Row]]:
    """Return the columns and the data of a table whose header, if any, has unfamiliar names."""
    if rows[-1].listed:
        first = next(place for place, row in enumerate(rows) if row.listed)
        return Columns(), list(rows[first:])
    uses = Counter(cell for row in rows for cell in set(row.cells))
    last = rows[-1].cells
    has_numbers = 2 * sum(bool(NUMBER.fullmatch(row.cells[0])) for row in rows[-9:]) >= len(
        rows[-9:]
    )

    start = 0
    for line, cells, _ in rows[:-1][:_MOST_TITLES]:
        known = [uses[cell] > 1 for cell in cells[:2]]
        if cells[0] and (NUMBER.fullmatch(cells[0]) or known[0]):
            break
        if has_numbers:
            is_title = not (len(cells) == len(last) and cells[0] and known[1:] == [True])
        elif any(known):
            break
        elif len(cells) == 1:
            is_title = layout != "adjlist" and (len(last) > 1 or " " in cells[0])
        else:
            is_title = not all(map(NUMBER.fullmatch, cells[2:])) and (
                len(last) < len(cells) or all(map(NUMBER.fullmatch, last[2:]))
            )
        if not is_title:
            if layout is None:
                hint = "name the columns source and target, or give the format to take it as data"
                raise fault(line, f"{quote(' '.join(cells))} may be a heading or data: {hint}")
            break
        start += 1

    body = list(rows[start:])
    if start and len(header := rows[start - 1].cells) == len(body[0].cells) and layout != "adjlist":
        places = [place for place, cell in enumerate(header) if cell.lower() not in _NOT_ENDS]
        if len(places) > 1 and _NOT_ENDS & {header[0].lower(), header[1].lower()}:
            return Columns(places[0], places[1]), body
    return Columns(), body
