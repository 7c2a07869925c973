"""CSV, with exact numbers, and with no cell that a spreadsheet would run."""

from __future__ import annotations

import csv
import io
import numbers
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from hybridqc.reports.forms.content import Reported, Row, all_notes
from hybridqc.reports.forms.spelling import shown


def of_rows(rows: Sequence[Row]) -> str:
    """Return the rows under one header, which has every key of any row."""
    keys = dict.fromkeys(key for row in rows for key in row)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, keys))
    writer.writerows([_cell(row.get(key)) for key in keys] for row in rows)
    return text.getvalue()


def combined(reports: Iterable[Reported]) -> str:
    """Return every row of all ``reports`` as one text, with the columns report and table."""
    return of_rows([{"report": title, "table": name, **row} for title, name, row in _rows(reports)])


def tidy(reports: Iterable[Reported]) -> dict[str, str]:
    """Return one text for each name of a table, with the rows of all ``reports``."""
    sheets: dict[str, list[Row]] = defaultdict(list)
    for title, name, row in _rows(reports):
        sheets[name].append({"report": title, **row})
    return {name: of_rows(rows) for name, rows in sheets.items()}


def _rows(reports: Iterable[Reported]) -> Iterator[tuple[str, str, Row]]:
    for report in reports:
        parts = {name: table.rows for name, table in report.tables.items()}
        notes = [{"note": note} for note in all_notes(report)]
        for name, rows in {**parts, "summary": [report.summary], "notes": notes}.items():
            yield from ((report.title, name, row) for row in rows)


def _cell(value: object) -> object:
    if type(value) is int:
        return Decimal(value)  # which has no limit on the digits that it prints
    if value is None or isinstance(value, numbers.Number):
        return value
    text = shown(value)
    # A spreadsheet would run such a cell as a formula.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
