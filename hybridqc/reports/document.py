"""A report, and its forms: text, a dictionary, CSV and an HTML page."""

from __future__ import annotations

import base64
import csv
import html
import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from hybridqc.errors import HybridQCError
from hybridqc.reports.table import Row, Table, element, heading, printable, shown, wrapped

if TYPE_CHECKING:
    from hybridqc.reports.picture import Picture

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 60em; margin: 2em auto;
       padding: 0 1em }
h3 { font-size: 1.5em; border-bottom: 2px solid #0072b2 }
h4 { font-size: 1.1em; margin: 1.6em 0 .4em }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .15em .7em; border-bottom: 1px solid #ddd }
p { color: #555; margin: .5em 0 }
img { display: block; max-width: 100%; margin: 2em 0 }
"""


class MissingExtra(HybridQCError, ImportError):
    """Matplotlib is not installed."""


@dataclass(frozen=True, repr=False)
class Report:
    """Headline figures and tables. ``print`` it, show it in Jupyter, or convert it.

    Attributes:
        title: What it is about.
        summary: The headline figures, by name.
        tables: The tables, by name.
        notes: What the headline figures mean.
        pictures: Draws the figures of the HTML page.

    >>> import hybridqc, networkx as nx
    >>> report = hybridqc.report(nx.complete_graph(4))
    >>> report.summary["qubits"], list(report.tables)
    (7, ['registers', 'blocks', 'searches', 'constructions'])
    >>> report.to_dict()["registers"][0]
    {'block': 'PortOracle', 'register': 'search', 'qubits': 3}
    """

    title: str
    summary: Row
    tables: Mapping[str, Table] = field(default_factory=dict)
    notes: Sequence[str] = ()
    pictures: Callable[[], Sequence[Picture]] = field(default=tuple, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """Return the summary, the rows of each table, and all notes, ready for ``json``."""
        rows = {name: [dict(row) for row in table.rows] for name, table in self.tables.items()}
        return {"title": self.title, **self.summary, **rows, "notes": self._all_notes()}

    def to_csv(self) -> str:
        """Return every row under one header. The column ``table`` says where each belongs."""
        return as_csv([self])

    def to_html(self) -> str:
        """Return one page that needs no other file. Its pictures take the extra ``plot``."""
        return as_html([self])

    def __str__(self) -> str:
        facts = self._facts()
        width = max((len(label) for label, _ in facts), default=0)
        lines = [f"  {label:<{width}}  {text}" for label, text in facts]
        head = "\n".join([printable(self.title), *lines, *wrapped(self.notes)])
        return "\n\n".join([head, *map(str, self.tables.values())])

    def __repr__(self) -> str:
        return f"<Report: {printable(self.title)}>"

    def _repr_html_(self) -> str:
        facts = "\n".join(
            f"<tr>{element('th', label, 'left')}{element('td', text, 'left')}</tr>"
            for label, text in self._facts()
        )
        parts = [element("h3", self.title), f"<table>\n{facts}\n</table>"]
        parts += (element("p", note) for note in self.notes)
        return "\n".join(parts + [table._repr_html_() for table in self.tables.values()])

    def _facts(self) -> list[tuple[str, str]]:
        # What is absent from the summary has a note that says why.
        return [(heading(k), shown(v)) for k, v in self.summary.items() if v is not None]

    def _all_notes(self) -> list[str]:
        return [*self.notes, *(note for table in self.tables.values() for note in table.notes)]

    def _records(self) -> Iterator[Row]:
        parts = {name: table.rows for name, table in self.tables.items()}
        notes = [{"note": note} for note in self._all_notes()]
        for name, rows in {**parts, "summary": [self.summary], "notes": notes}.items():
            yield from ({"report": self.title, "table": name, **row} for row in rows)


def as_csv(reports: Sequence[Report]) -> str:
    """Return the rows of all ``reports`` as one CSV text."""
    records = [record for report in reports for record in report._records()]
    text = io.StringIO()
    keys = dict.fromkeys(key for record in records for key in record)
    writer = csv.DictWriter(text, keys, lineterminator="\n")
    writer.writeheader()
    writer.writerows({key: _cell(value) for key, value in record.items()} for record in records)
    return text.getvalue()


def as_html(reports: Sequence[Report]) -> str:
    """Return all ``reports`` as one page, with the pictures inside it."""
    title = reports[0].title if len(reports) == 1 else f"{len(reports)} reports"
    body = "\n".join(f"{report._repr_html_()}\n{_images(report)}" for report in reports)
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f"<title>{html.escape(printable(title))}</title>\n<style>{_STYLE}</style>\n</head>\n"
        f"<body>\n{body}\n</body>\n</html>\n"
    )


def _cell(value: object) -> object:
    if type(value) is int:
        return Decimal(value)  # which has no limit on the digits that it prints
    if not isinstance(value, str | list):
        return value
    text = shown(value)
    # A spreadsheet would run such a cell as a formula.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _images(report: Report) -> str:
    try:
        pictures = report.pictures()
    except MissingExtra as missing:
        return element("p", f"This page has no pictures, since {missing}.")
    return "\n".join(
        f'<img alt="{html.escape(picture.axes[0].get_title())}" '
        f'src="data:image/png;base64,{base64.b64encode(picture._repr_png_()).decode()}">'
        for picture in pictures
    )
