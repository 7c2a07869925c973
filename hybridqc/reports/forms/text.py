"""Plain text, for a terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from hybridqc.reports.forms.content import Reported, Tabular, sections
from hybridqc.reports.forms.spelling import SUMMARY, Column, columns, facts, printable, shown

_LINE = 96


def of_table(table: Tabular) -> str:
    """Return the title, the aligned columns and the notes."""
    listed = list(columns(table))
    lines = _aligned(listed, stacked=False)
    if lines and max(map(len, lines)) > _LINE:
        lines = _aligned(listed, stacked=True)
    return "\n".join([printable(table.title), *lines, *_wrapped(table.notes)])


def of_report(report: Reported) -> str:
    """Return the title and each section. A summary that comes first needs no heading."""
    tables = [table for _, table in sections(report)]
    parts = [_summary(report) if table is None else of_table(table) for table in tables]
    title = printable(report.title)
    if tables and tables[0] is None:
        return title + "\n\n".join(parts).removeprefix(SUMMARY)
    return "\n\n".join([title, *parts])


def _summary(report: Reported) -> str:
    figures = facts(report)
    width = max((len(label) for label, _ in figures), default=0)
    lines = [f"  {label:<{width}}  {shown(value)}" for label, value in figures]
    return "\n".join([SUMMARY, *lines, *_wrapped(report.notes)])


def _aligned(listed: list[Column], *, stacked: bool) -> list[str]:
    """Pad the cells. Headings that are ``stacked`` take two lines, to keep a wide table narrow."""
    padded = []
    for column in listed:
        title, *values = column.cells
        cells = [*title.rpartition(" ")[::2], *values] if stacked else [title, *values]
        width = max(map(len, cells))
        padded.append([c.rjust(width) if column.numeric else c.ljust(width) for c in cells])
    lines = ("  ".join(("", *cells)).rstrip() for cells in zip(*padded, strict=True))
    return [line for place, line in enumerate(lines) if line or place]


def _wrapped(notes: Iterable[str]) -> list[str]:
    wrapper = textwrap.TextWrapper(_LINE, "  ", "  ", break_on_hyphens=False)
    return [wrapper.fill(printable(note)) for note in notes]
