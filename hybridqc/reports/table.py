"""A table of figures, as text and as HTML."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

Row = Mapping[str, Any]

_LINE = 96
_EXACT_BELOW = 10**12


@dataclass(frozen=True)
class Table:
    """Rows with the same keys, and the notes that belong beside them.

    ``None`` stands for a figure that was not counted. Text and HTML round numbers from 10^12;
    ``rows`` holds them exactly.

    >>> rows = [{"block": "Add", "toffoli": 1200}, {"block": "Union", "toffoli": None}]
    >>> print(Table("Costs", rows))
    Costs
      block     Toffolis
      Add          1,200
      Union  not counted
    """

    title: str
    rows: Sequence[Row]
    notes: Sequence[str] = ()

    def column(self, key: str) -> list[Any]:
        """Return one value from each row."""
        return [row[key] for row in self.rows]

    def __str__(self) -> str:
        columns = []
        for cells, numeric in self._columns():
            width = max(map(len, cells))
            columns.append([cell.rjust(width) if numeric else cell.ljust(width) for cell in cells])
        lines = ["  ".join(("", *cells)).rstrip() for cells in zip(*columns, strict=True)]
        return "\n".join([printable(self.title), *lines, *wrapped(self.notes)])

    def _repr_html_(self) -> str:
        columns = [
            [
                element("td" if place else "th", cell, "right" if numeric else "left")
                for place, cell in enumerate(cells)
            ]
            for cells, numeric in self._columns()
        ]
        rows = "\n".join(f"<tr>{''.join(cells)}</tr>" for cells in zip(*columns, strict=True))
        notes = "".join(element("p", note) for note in self.notes)
        return f"{element('h4', self.title)}\n<table>\n{rows}\n</table>\n{notes}"

    def _columns(self) -> Iterable[tuple[list[str], bool]]:
        """Yield the heading and cells of each column, and whether it holds numbers."""
        for key in self.rows[0] if self.rows else ():
            values = self.column(key)
            numeric = not any(isinstance(value, str) for value in values)
            yield [heading(key), *map(shown, values)], numeric


def as_list(values: object) -> list[Any]:
    """Return the values that each get a row, given one or several."""
    return list(values) if isinstance(values, Iterable) else [values]


def heading(key: str) -> str:
    """Spell a key for people."""
    return printable(key).replace("_", " ").replace("toffoli", "Toffolis")


def shown(value: object) -> str:
    """Spell a value for people."""
    match value:
        case None:
            return "not counted"
        case bool():
            return "yes" if value else "no"
        case int():
            return f"{value:,}" if value < _EXACT_BELOW else f"{Decimal(value):.2e}"
        case float():
            return f"{value:.5g}" if value < 1e5 else shown(round(value))
        case list():
            return printable(" ".join(map(str, value)))
    return printable(str(value))


def printable(text: str) -> str:
    """Escape whatever a terminal would obey, such as a line break or a colour code."""
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def wrapped(notes: Iterable[str]) -> list[str]:
    """Return each note as an indented paragraph."""
    wrapper = textwrap.TextWrapper(_LINE, "  ", "  ", break_on_hyphens=False)
    return [wrapper.fill(printable(note)) for note in notes]


def element(tag: str, text: str, align: str = "") -> str:
    """Return ``text`` as an HTML element in which it stays text."""
    style = f' style="text-align:{align}"' if align else ""
    # Jupyter typesets what lies between two dollar signs, but never across elements.
    escaped = html.escape(printable(text)).replace("$", "<span>$</span>")
    return f"<{tag}{style}>{escaped}</{tag}>"
