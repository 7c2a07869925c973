"""A table of figures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from hybridqc.reports.forms import latex, markdown, page, sheets, text
from hybridqc.reports.forms.content import Row as Row


@dataclass(frozen=True)
class Table:
    """Rows with the same keys, and the notes that belong beside them.

    ``None`` stands for a figure that was not counted. The forms for people round whole numbers
    from 10^12 on, while ``rows`` and the CSV hold them exactly.

    >>> rows = [{"block": "Add", "toffoli": 1200}, {"block": "Union", "toffoli": None}]
    >>> print(Table("Costs", rows))
    Costs
      block     Toffolis
      Add          1,200
      Union  not counted
    >>> print(Table("Costs", rows).to_csv())
    block,toffoli
    Add,1200
    Union,
    """

    title: str
    rows: Sequence[Row]
    notes: Sequence[str] = ()

    def column(self, key: str) -> list[Any]:
        """Return one value from each row."""
        return [row[key] for row in self.rows]

    def to_csv(self) -> str:
        """Return a header and one line for each row, without the title or the notes."""
        return sheets.of_rows(self.rows)

    def to_latex(self) -> str:
        """Return a ``table`` environment, for a document that loads ``booktabs``."""
        return latex.of_table(self)

    def to_markdown(self) -> str:
        """Return a heading, a pipe table and the notes."""
        return markdown.of_table(self)

    def __str__(self) -> str:
        return text.of_table(self)

    def _repr_html_(self) -> str:
        return page.of_table(self)


def as_list(values: object) -> list[Any]:
    """Return the values that each get a row, given one or several."""
    return list(values) if isinstance(values, Iterable) else [values]
