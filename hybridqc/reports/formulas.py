"""The report on the oracle of a 3-SAT ball."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from hybridqc import sat
from hybridqc.errors import (
    AlreadySolved,
    InvalidInput,
    require_between,
    require_choice,
    require_count,
)
from hybridqc.reports.costs import NO_ORACLE, Candidate, compare
from hybridqc.reports.document import Report
from hybridqc.reports.table import Table
from hybridqc.search import Oracle

if TYPE_CHECKING:
    from hybridqc.reports.picture import Picture

_QUICK = 20_000  # radius times clauses: as much as a few seconds count
_QUICK_RADIUS = 64  # likewise for the width of `paper`, which is measured on SetGen itself


def ball_report(
    formula: sat.Formula | Iterable[Iterable[int]],
    *,
    radius: int,
    centre: Iterable[int] | None = None,
    construction: str = "auto",
    error: float = 1e-6,
    count_all: bool = False,
) -> Report:
    """Count the oracle of one ball of assignments, as ``hybridqc.report`` does for a graph.

    The table ``widths`` compares the qubits of the two constructions, up to this radius.

    Args:
        formula: A ``Formula``, or a list of clauses.
        radius: How many variables may differ from the centre.
        centre: Signed variables. Those that it leaves out are false.
        construction: One of ``hybridqc.sat.CONSTRUCTIONS``.
        error: The most that the search may miss a solution with.
        count_all: As for ``hybridqc.report``.

    >>> report = ball_report([[1, 2, 3], [-1, 2], [-2], [-3, 1, 4]], radius=2)
    >>> report.summary["search_qubits"], report.tables["widths"].column("narrower")
    (4, ['list', 'list'])
    """
    formula = sat.Formula.of(formula)
    require_choice("construction", construction, sat.CONSTRUCTIONS)
    if require_count("the radius", radius) > formula.variables:
        raise InvalidInput(f"the radius {radius} is more than the {formula.variables} variables")
    error = require_between("the error", error, 0, 1)
    centre = list(centre) if isinstance(centre, Iterator) else centre  # it is read many times
    oracle = partial(sat.compile_oracle, formula, centre=centre)
    title = f"A ball of {formula_title(formula)}"
    try:
        oracle(radius=radius, construction="list")
    except AlreadySolved as solved:
        head = {"construction": construction, "radius": int(radius)}
        summary = {**head, **NO_ORACLE, "in_ball": solved.answer, "assignment": solved.witness}
        return Report(title, summary, notes=[f"There is no oracle, since {solved}."])

    widths = _widths(oracle, int(radius), count_all)
    chosen = (widths.rows[-1]["narrower"] or "list") if construction == "auto" else construction
    effort = radius * len(formula.clauses) / _QUICK

    def candidate(name: str) -> Candidate:
        setgen = (radius / _QUICK_RADIUS) ** 2 if name == "paper" else 0
        return Candidate(oracle(radius=radius, construction=name), max(effort, setgen), setgen)

    figures, tables, notes = compare(("list", "paper"), candidate, chosen, error, count_all)
    summary = {"construction": chosen, "radius": int(radius), **figures}
    pictures = partial(_pictures, tables.get("blocks"))
    return Report(title, summary, {**tables, "widths": widths}, notes, pictures)


def formula_title(formula: sat.Formula) -> str:
    """Say how large a formula is."""
    return f"3-SAT, {formula.variables:,} variables, {len(formula.clauses):,} clauses"


def _widths(oracle: Callable[..., Oracle[Any]], largest: int, count_all: bool) -> Table:
    rows = []
    for radius in sorted({largest, *(1 << k for k in range(largest.bit_length()))}):
        listed, paper, narrower = oracle(radius=radius, construction="list").qubits, None, None
        if count_all or radius <= _QUICK_RADIUS:
            paper = oracle(radius=radius, construction="paper").qubits
            narrower = "paper" if paper < listed else "list"
        rows.append(
            {"radius": radius, "list_qubits": listed, "paper_qubits": paper, "narrower": narrower}
        )
    return Table("Which construction is narrower", rows)


def _pictures(blocks: Table | None) -> list[Picture]:
    from hybridqc.reports import plots

    return [] if blocks is None else [plots.cost_breakdown(blocks)]
