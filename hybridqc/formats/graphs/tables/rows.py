"""From plain text or CSV to rows of cells, and what a reading of such a table consists of."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from hybridqc.formats.graphs.builder import Graph, vertex_name
from hybridqc.formats.limits import MAX_CELLS, MAX_EDGES
from hybridqc.formats.text import NUMBER, content_lines, fault, quote, require_at_most, tidy

_SAMPLE = 200
_EXCEL_SEPARATOR = re.compile(r"sep=.", re.IGNORECASE)
_ATTRIBUTES = re.compile(r"[\s,;]\{['}].*")  # the dictionary that NetworkX writes after an edge
_REMARK = re.compile(r"\s#\s.*")
# These start like a comment, but stand where a vertex was.
_FAILED_FORMULA = re.compile(r"^#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])(?=[,;\t])", re.MULTILINE)
_COMMENTED = re.compile(r"^[#%][^\s,;]++", re.MULTILINE)
_QUOTED = re.compile(r'"[^"]*+"')
_TUPLE = r'\([^(),"]*+,[^()"]*+\)'  # NetworkX names the vertices of a grid (0, 1)
_SPACED_NUMBERS = re.compile(r"\s*+[0-9]++ ++[0-9]")
_LISTED = re.compile(r"[^:,;]++:(?:\s|$)|\s*+[0-9]++:[0-9\s,;]*+$")
_WHOLE = re.compile(r"(?:0|-?[1-9][0-9]{0,14})(?:\.0*+)?|-?[0-9](?:\.[0-9]++)?[eE]\+0[0-9]")
ARROW = re.compile(r"[-<>=]+")


class Row(NamedTuple):
    """The cells of one line, without the empty ones at its end."""

    line: int
    cells: list[str]
    blanks: int = 0  # how many empty cells followed
    listed: bool = False  # it has the form "vertex: neighbours"
    attributes: str = ""

    def __str__(self) -> str:
        return quote(" ".join(self.cells))


class Table(NamedTuple):
    """The rows of a file, and the text that they came from."""

    rows: list[Row]
    separator: str
    text: str

    @property
    def is_by_networkx(self) -> bool:
        """Whether it starts with the comment that NetworkX puts above adjacency lists."""
        return bool(re.match(r"#.*\n# GMT \w{3} \w{3} ", self.text))


class Fit(IntEnum):
    """How well a reading accounts for a table. Only the readings that fit best compete."""

    POOR = 0  # it gives loops, or rows that contradict each other
    FAIR = 1  # the table has its shape
    CHECKED = 2  # the table also confirms it, by its symmetry or by the names in its header


class Reading(NamedTuple):
    """One way to understand a table. ``read`` raises if the table, so understood, is damaged."""

    fit: Fit
    name: str
    flags: str  # the options that pick it
    line: int  # where its data starts
    read: Callable[[], Graph]


def are_numbers(cells: Iterable[str]) -> bool:
    """Return whether every cell is a number."""
    return all(map(NUMBER.fullmatch, cells))


def vertex_names(rows: Iterable[tuple[int, Sequence[str]]]) -> dict[str, str]:
    """Map cells to names. Spreadsheets and NumPy write vertex 3 as ``3.0`` or ``3.0e+00``."""
    names: dict[str, str] = {}
    for line, cells in rows:
        for cell in (cell for cell in cells if cell not in names):
            names[cell] = vertex_name(cell, line)
            opened, closed = (sum(map(cell.count, kinds)) for kinds in ("([{", ")]}"))
            if opened != closed or ARROW.fullmatch(cell):
                raise fault(line, f"{quote(cell)} is no vertex name: the format is not known")
    if all(_WHOLE.fullmatch(name) and float(name).is_integer() for name in names):
        return {name: str(int(float(name))) for name in names}
    return names


def split_rows(text: str) -> Table:
    """Split each line at the separator that most lines use. Comments and empty rows go."""
    lines = _lines(text)
    sample = [re.sub(f"{_QUOTED.pattern}|{_TUPLE}", "x", line[1]) for line in lines[-_SAMPLE:]]
    are_lists = 2 * sum(bool(_LISTED.match(content)) for content in sample) > len(sample)
    # What stands before NetworkX's attributes also stands between the ends.
    _, ends, attributes = lines[-1] if lines else (0, "", "")
    is_told = (
        attributes.startswith(tuple(" \t;,")) and attributes[0] in ends and ends[-1] not in ",;"
    )
    separator = attributes[0] if is_told else _separator(sample)

    heads = {tidy(content.partition(":")[0]) for _, content, _ in lines if are_lists}
    has_commas = any("," in content for content in sample)
    rows, total = [], 0
    for line, content, attributes in lines:
        listed = are_lists and ":" in content
        cells = (
            _list_cells(content, heads, has_commas) if listed else _cells(content, separator, line)
        )
        width = len(cells)
        while cells and not cells[-1]:
            cells.pop()
        total += len(cells)
        require_at_most(MAX_CELLS, total, "cells", line)
        if cells:
            rows.append(Row(line, cells, width - len(cells), listed, attributes))
    if not rows:
        raise fault(None, "the file holds no graph, only comments or empty rows")
    commented = set(_COMMENTED.findall(text))
    for row in rows if commented else ():
        for name in commented.intersection(row.cells[:2]):
            raise fault(row.line, f"{quote(name)} also starts a comment: put the name in quotes")
    return Table(rows, separator, text)


def _lines(text: str) -> list[tuple[int, str, str]]:
    """Return the number of each line, its text, and the attributes that follow."""
    if failed := _FAILED_FORMULA.search(text):
        line = text.count("\n", 0, failed.start()) + 1
        raise fault(line, f"the spreadsheet error {failed[0]} stands in place of a value")
    lines = [line for line in content_lines(text, "#%") if not _EXCEL_SEPARATOR.match(line[1])]
    require_at_most(MAX_EDGES, len(lines), "rows", None)
    if all(_QUOTED.fullmatch(content) for _, content in lines):  # saved as a single column
        lines = [(line, content[1:-1]) for line, content in lines]
    parted = []
    for line, content in lines:
        found = _ATTRIBUTES.search(content)
        if found and content.count('"', 0, found.start()) % 2 == 0:
            parted.append((line, content[: found.start()], found[0]))
        else:
            parted.append((line, content, ""))
    return parted


def _separator(sample: Sequence[str]) -> str:
    """Return the mark that most lines hold. Others may stand in some names, or in a title."""
    common = [mark for mark in "\t;," if 2 * sum(mark in line for line in sample) > len(sample)]
    if not common or any(map(_SPACED_NUMBERS.match, sample)):  # "1 2 0,5" has a decimal comma
        return " "
    data = sample[(len(sample) + 2) // 4 :]
    common.sort(key=lambda mark: -sum(mark in line for line in data))

    def names_recur(mark: str, lines: Sequence[str]) -> bool:
        uses = Counter(cell for line in {*sample} for cell in {*line.split(mark)})
        return are_numbers(c.strip() for line in lines for c in line.split(mark) if uses[c] < 2)

    for mark in (mark for mark in common if names_recur(mark, data)):
        return mark
    is_spaced = any(common[0] not in line for line in sample) and names_recur(" ", sample)
    return " " if is_spaced else common[0]


def _list_cells(content: str, heads: set[str], has_commas: bool) -> list[str]:
    """Split ``v: a, b`` or ``v: a b``. The words of ``v: New York`` may be one name."""
    head, _, tail = _REMARK.sub("", content).partition(":")
    tail = tail.replace(";", ",").rstrip(", ")
    are_names = are_numbers(tail.split()) or heads.issuperset(tail.split())
    is_one_name = tidy(tail) in heads or (has_commas and not are_names)
    neighbours = tail.split("," if "," in tail or is_one_name else None)
    return [tidy(cell) for cell in (head, *neighbours)]


def _cells(content: str, separator: str, line: int) -> list[str]:
    if separator == " ":
        content = " ".join(_REMARK.sub("", content).split()).rstrip(",; ")
    elif separator != "\t":
        content = content.strip()
    if "(" in content and '"' not in content:
        content = re.sub(f"(?<![^{separator}])({_TUPLE})(?![^{separator}])", r'"\1"', content)
    try:
        # The strict dialect takes no space after a closing quote.
        content = re.sub(f'" ++(?={re.escape(separator)}|$)', '"', content)
        cells = next(csv.reader([content], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        raise fault(line, "a cell is badly quoted, spans lines, or is too long") from None
    return [tidy(cell) for cell in cells]
