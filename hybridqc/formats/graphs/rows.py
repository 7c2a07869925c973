"""From plain text or CSV to rows of cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple

from hybridqc.formats.limits import MAX_CELLS, MAX_EDGES
from hybridqc.formats.text import content_lines, fault, require_at_most, tidy

_SAMPLE = 200
_EXCEL_SEPARATOR = re.compile(r"sep=.", re.IGNORECASE)
_ATTRIBUTES = re.compile(r"[\s,;]\{['}].*")  # the dictionary that NetworkX writes after an edge
_REMARK = re.compile(r"\s#\s.*")
# These start like a comment, but stand where a vertex was.
_FAILED_FORMULA = re.compile(r"^#(?:N/A|DIV/0!|[A-Z]{3,5}[!?])(?=[,;\t])", re.MULTILINE)
_QUOTED = re.compile(r'"[^"]*+"')
_SPACED_NUMBERS = re.compile(r"\s*+[0-9]++ ++[0-9]")
_LISTED = re.compile(r"[^:,;]++:(?:\s|$)|\s*+[0-9]++:[0-9\s,;]*+$")


class Row(NamedTuple):
    """The cells of one line. ``listed`` marks the form ``vertex: neighbours``."""

    line: int
    cells: list[str]
    listed: bool = False


def split_rows(text: str) -> list[Row]:
    """Split each line at the separator that most lines use. Comments and empty rows go."""
    lines = _lines(text)
    sample = [_QUOTED.sub("x", content) for _, content in lines[-_SAMPLE:]]
    are_lists = 2 * sum(bool(_LISTED.match(content)) for content in sample) > len(sample)
    separator = _separator(sample)

    rows, total = [], 0
    for line, content in lines:
        listed = are_lists and ":" in content
        cells = _list_cells(content) if listed else _cells(content, separator, line)
        while cells and not cells[-1]:
            cells.pop()
        total += len(cells)
        require_at_most(MAX_CELLS, total, "cells", line)
        if cells:
            rows.append(Row(line, cells, listed))
    if not rows:
        raise fault(None, "the file holds no graph, only comments or empty rows")
    return rows


def _lines(text: str) -> list[tuple[int, str]]:
    if failed := _FAILED_FORMULA.search(text):
        line = text.count("\n", 0, failed.start()) + 1
        raise fault(line, f"the spreadsheet error {failed[0]} stands in place of a value")
    lines = []
    for line, content in content_lines(text, "#%"):
        if not _EXCEL_SEPARATOR.match(content):
            lines.append((line, content if '"' in content else _ATTRIBUTES.sub("", content)))
            require_at_most(MAX_EDGES, len(lines), "rows", line)
    if all(_QUOTED.fullmatch(content) for _, content in lines):  # saved as a single column
        return [(line, content[1:-1]) for line, content in lines]
    return lines


def _separator(sample: Sequence[str]) -> str:
    if not any(map(_SPACED_NUMBERS.match, sample)):  # "1 2 0,5" has a decimal comma
        for separator in "\t;,":
            if 2 * sum(separator in content for content in sample) > len(sample):
                return separator
    return " "


def _list_cells(content: str) -> list[str]:
    head, _, tail = _REMARK.sub("", content).partition(":")
    neighbours = tail.replace(";", ",").rstrip(", ").split("," if "," in tail else None)
    return [tidy(cell) for cell in (head, *neighbours)]


def _cells(content: str, separator: str, line: int) -> list[str]:
    if separator == " ":
        content = " ".join(_REMARK.sub("", content).split()).rstrip(",; ")
    elif separator != "\t":
        content = content.strip()
    try:
        # The strict dialect takes no space after a closing quote.
        content = re.sub(f'" ++(?={re.escape(separator)}|$)', '"', content)
        cells = next(csv.reader([content], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        raise fault(line, "a cell is badly quoted, spans lines, or is too long") from None
    return [tidy(cell) for cell in cells]
