"""LaTeX tables, for a document that loads the package ``booktabs``."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable, Sequence

from hybridqc.reports.forms.content import Reported, Tabular, sections
from hybridqc.reports.forms.spelling import Column, Estimated, columns, facts, printable, shown

_ESCAPES = str.maketrans(
    {
        **{letter: f"\\{letter}" for letter in "#$%&_{}"},
        # In braces, these cannot pass for an argument of the line break before them.
        **{letter: f"{{{letter}}}" for letter in "[]*"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "`": r"\textasciigrave{}",
        '"': r"\texttt{\char34}",
    }
)
_LIGATURE = re.compile(r"([-',])(?=\1)")
_ROOMY_COLUMNS = 6  # a table with more needs smaller type to fit the page


def of_table(table: Tabular, about: str = "") -> str:
    """Return a ``table`` environment. Its caption starts with ``about``."""
    listed = list(columns(table))
    layout = "".join("r" if column.numeric else "l" for column in listed) or "l"
    rows = zip(*(map(_cell, column.values) for column in listed), strict=True)
    lines = [_line(map(_heading, listed)), r"\midrule", *map(_line, rows)]
    size = r"\small" if len(listed) <= _ROOMY_COLUMNS else r"\scriptsize\tabcolsep=3pt"
    return _float(about + table.title, size, layout, lines, table.notes)


def of_reports(reports: Sequence[Reported]) -> str:
    """Return one ``table`` environment for each section of each report."""
    parts = ["% These tables need \\usepackage{booktabs}.\n"]
    for report in reports:
        about = f"{report.title}. "
        lines = [_line([_escaped(label), _cell(value)]) for label, value in facts(report)]
        summary = _float(f"{about}Summary", r"\small", r"lp{0.5\linewidth}", lines, report.notes)
        parts += (summary if t is None else of_table(t, about) for _, t in sections(report))
    return "\n".join(parts)


def _float(caption: str, size: str, layout: str, lines: list[str], notes: Iterable[str]) -> str:
    head = [r"\begin{table}[htbp]", rf"\caption{{{_escaped(caption)}}}", rf"\centering{size}"]
    grid = [
        rf"\begin{{tabular}}{{{layout}}}",
        r"\toprule",
        *lines,
        r"\bottomrule",
        r"\end{tabular}",
    ]
    text = " ".join(map(_escaped, notes))
    below = [rf"\par\smallskip\parbox{{\linewidth}}{{\footnotesize {text}}}"] if text else []
    return "\n".join([*head, *grid, *below, r"\end{table}", ""])


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"


def _heading(column: Column) -> str:
    first, _, last = map(_escaped, column.heading.rpartition(" "))
    side = "r" if column.numeric else "l"
    return rf"\shortstack[{side}]{{{first}\\{last}}}" if first else last


def _cell(value: object) -> str:
    if isinstance(value, Estimated):
        return rf"{_cell(value.value).removesuffix('$')}\pm{value.percent}\%$"
    text = shown(value)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return _escaped(text)
    digits, _, exponent = text.replace(",", "{,}").partition("e")
    return rf"${digits}\times10^{{{int(exponent)}}}$" if exponent else f"${digits}$"


def _escaped(text: str) -> str:
    return _LIGATURE.sub(r"\1{}", printable(text).translate(_ESCAPES))
