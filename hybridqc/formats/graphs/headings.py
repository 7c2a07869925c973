"""What stands above the data of a table: titles, and a row of column names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile

from hybridqc.formats.graphs.rows import Row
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
_ROW_NUMBERS = {"", "id", "index", "no", "no.", "nr", "nr.", "number", "row"}
_NOT_ENDS = {*_ROW_NUMBERS, "weight", "cost", "length", "distance", "label", "type"}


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
        names = {cells[source], cells[target]}
        are_short = max(map(len, names)) <= 2
        others = (*rows[:place], *body) if are_short else body  # a title may well say "from"
        if any(names.intersection(row.cells) for row in others):
            continue  # these are vertices
        if are_short and not (body and NUMBER.fullmatch(body[-1].cells[0])):
            continue  # and so may "a b" or "v1 v2" be, among other names
        if body and all(len(row.cells) > len(cells) for row in body):
            if [row.cells[0] for row in body] == [str(i + 1) for i in range(len(body))]:
                raise fault(line, "the header lacks a column: the first may be row numbers")
        elif body and max(len(row.cells) for row in body) <= max(source, target):
            continue  # a title such as "Roads from north to south"
        kind = words.index("type") if "type" in words else None
        return Columns(source, target, kind), body
    return None


def drop_titles(rows: Sequence[Row], layout: str | None) -> tuple[Columns, list[Row]]:
    """Return the columns and the data of a table whose header, if any, has unfamiliar names."""
    if rows[-1].listed:
        return Columns(), list(dropwhile(lambda row: not row.listed, rows))
    uses = Counter(cell for row in rows for cell in set(row.cells))
    shared = {cell for cell, count in uses.items() if cell and count > 1}
    last = rows[-1].cells

    start = 0
    for line, cells, _ in rows[:-1][:_MOST_TITLES]:
        if cells[:3] == ["", "0", "1"]:  # pandas numbers the columns that have no name
            is_title = True
        elif NUMBER.fullmatch(next(filter(None, cells))) or cells[0] in shared:
            break
        elif NUMBER.fullmatch(last[0]):
            is_title = len(cells) != len(last) or not shared.intersection(cells[1:2])
        elif shared.intersection(cells[:2]):
            break
        else:
            is_title = _is_title_above_names(cells, last, layout)
        if not is_title:
            if layout is None:
                hint = "name the columns source and target, or give the format to take it as data"
                raise fault(line, f"{quote(' '.join(cells))} may be a heading or data: {hint}")
            break
        start += 1

    body = list(rows[start:])
    if start and len(header := rows[start - 1].cells) == len(body[0].cells) and layout != "adjlist":
        places = [place for place, cell in enumerate(header) if cell.lower() not in _NOT_ENDS]
        if header[0].lower() == "edge" and len({row.cells[0] for row in body}) == len(body):
            del places[0]  # it numbers the edges, where "Edge list" would be a title
        if len(places) > 1:
            return Columns(places[0], places[1]), body
    return Columns(), body


def _is_title_above_names(cells: list[str], last: list[str], layout: str | None) -> bool:
    """Return whether a row of words differs in shape from the last row, which is data."""
    if len(cells) == 1:
        return layout != "adjlist" and (len(last) == 2 or " " in cells[0] or _is_weighted(last))
    has_more_words = not all(map(NUMBER.fullmatch, cells[2:]))
    return has_more_words and (len(last) == 2 or _is_weighted(last))


def _is_weighted(cells: list[str]) -> bool:
    return any(map(NUMBER.fullmatch, cells[2:]))
