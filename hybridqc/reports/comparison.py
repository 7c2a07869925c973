"""The constructions and the searches of one subject, side by side."""

from __future__ import annotations

import gc
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from hybridqc.errors import AlreadySolved, InvalidInput
from hybridqc.hybrid.handover import toffolis
from hybridqc.reports.rounds import FIRST_ROUND, allowance, rehearse
from hybridqc.reports.subjects.subject import Choices, Construction, Effort
from hybridqc.reports.table import Row, Table
from hybridqc.search import Backtracking, FixedPoint, Oracle, Randomised, Searcher, Tree
from hybridqc.search.backtracking.sizes import TreeSize
from hybridqc.search.searcher import Target

NO_CIRCUIT: Row = dict.fromkeys(
    ("qubits", "search_qubits", "gates", "toffoli", "queries", "search_toffoli"), 0
)


class Settings(NamedTuple):
    """The options of a report that bear on how it counts."""

    search: str
    error: float
    seed: int
    count_all: bool


class _Patience(NamedTuple):
    """The effort that a circuit may take, and the most search qubits to rehearse rounds on."""

    effort: float
    rehearsed_qubits: int


_FOR_THE_OTHERS, _FOR_THE_CHOSEN, _FOR_ALL = (
    _Patience(1, 18),
    _Patience(12, 24),
    _Patience(math.inf, 24),
)


@dataclass
class Entry:
    """One circuit under one search. Each figure is worked out when it is first wanted."""

    target: Target[Any]
    settings: Settings
    effort: Effort
    patience: _Patience

    @property
    def counted(self) -> bool:
        """Whether its gates are quick enough to count."""
        return self.effort.gates <= self.patience.effort

    @property
    def relaxation(self) -> bool:
        """Whether it is the first of some rounds."""
        return isinstance(self.target, Oracle) and self.target.relaxation

    @property
    def error(self) -> float:
        """The chance of a miss that this search is allowed."""
        return allowance(self.settings.error, 1) if self.relaxation else self.settings.error

    @cached_property
    def tree_size(self) -> TreeSize | None:
        """The estimated size of a tree that is counted."""
        if isinstance(self.target, Tree) and self.counted:
            return self.target.estimate(seed=self.settings.seed)
        return None

    @cached_property
    def schedule(self) -> FixedPoint | Randomised | Backtracking | None:
        """The search, unless that takes the size of a tree that is not counted."""
        if isinstance(self.target, Tree):
            return self.tree_size and Backtracking(self.tree_size.levels, self.error)
        return Searcher(search=self.settings.search).schedule(self.target, self.error)

    @cached_property
    def rounds(self) -> Table | None:
        """The rounds of a relaxation that is small enough to rehearse."""
        oracle, (search, error, seed, _) = self.target, self.settings
        small = self.counted and oracle.search_qubits <= self.patience.rehearsed_qubits
        if isinstance(oracle, Oracle) and oracle.relaxation and small:
            return rehearse(oracle, Searcher(search=search), error, seed)
        return None

    @cached_property
    def totals(self) -> Row:
        """The figures of ``NO_CIRCUIT``, and the uncertainty of any that is estimated."""
        target, queries = self.target, self.schedule and self.schedule.queries
        totals: dict[str, Any] = dict.fromkeys(NO_CIRCUIT)
        totals.update(search_qubits=target.search_qubits, queries=queries)
        if self.counted or self.effort.qubits <= self.patience.effort:
            totals["qubits"] = target.qubits
        if self.counted and queries is not None:
            blocks = target.phases if isinstance(target, Tree) else [target.block]
            totals["qubits"] = max(block.cost.qubits for block in blocks)
            totals["gates"] = -(-sum(block.cost.gates for block in blocks) // len(blocks))
            totals.update(toffoli=toffolis(target, 1), search_toffoli=toffolis(target, queries))
        if self.tree_size is not None:
            nodes = self.tree_size.nodes  # the queries grow as its square root
            for key in "queries", "search_toffoli":
                totals[f"{key}_uncertainty"] = totals[key] * nodes.uncertainty // (2 * nodes.value)
        return totals

    def over_all_rounds(self) -> Row:
        """Return the totals of all rounds where those are known, and say which they are."""
        if self.rounds is None:
            return {**self.totals, "rounds": FIRST_ROUND if self.relaxation else "1"}
        column = self.rounds.column
        sums = {key: sum(column(key)) for key in ("queries", "search_toffoli")}
        most = {key: max(column(key)) for key in ("qubits", "toffoli")}
        return {**self.totals, **sums, **most, "rounds": str(len(self.rounds.rows))}


def compare(choices: Choices, settings: Settings) -> tuple[Entry, dict[str, Table]]:
    """Return the entry that was asked for, and the tables of all.

    Raises:
        AlreadySolved: Compiling the chosen construction settles the answer.
    """
    asked = choices.chosen, settings.search
    patience = _FOR_ALL if settings.count_all else _FOR_THE_CHOSEN
    chosen = _entry(choices.constructions[choices.chosen], settings, patience)
    if chosen is None:
        kind = "tree" if settings.search == "backtracking" else "oracle"
        raise InvalidInput(f"the construction {choices.chosen} has no {kind} for this instance")
    if choices.budget is not None and (width := chosen.target.qubits) > choices.budget:
        raise InvalidInput(f"the circuit takes {width} qubits, and the budget is {choices.budget}")

    counts: dict[tuple[str, str], tuple[Row, Row]] = {}
    for name, search in _pairs(choices, settings.search):
        if (name, search) != asked:
            counts |= _counted(name, choices.constructions[name], settings._replace(search=search))
    counts[asked] = chosen.totals, chosen.over_all_rounds()  # last, when the others are freed

    firsts: dict[tuple[str, str], Row] = {}
    for pair in filter(counts.__contains__, _pairs(choices, settings.search)):
        seen = [row for (_, search), row in firsts.items() if search == pair[1]]
        if not choices.constructions[pair[0]].may_repeat or counts[pair][0] not in seen:
            firsts[pair] = counts[pair][0]
    tables = {
        "constructions": _oracles(firsts),
        "comparison": _comparison({pair: counts[pair][1] for pair in firsts}, settings.error),
    }
    return chosen, {name: table for name, table in tables.items() if table.rows}


def _pairs(choices: Choices, asked: str) -> Iterator[tuple[str, str]]:
    for search in "fixed-point", "randomised", "backtracking":
        for name in choices.constructions:
            if search != "randomised" or (name, search) == (choices.chosen, asked):
                yield name, search


def _entry(construction: Construction, settings: Settings, patience: _Patience) -> Entry | None:
    target = construction.tree() if settings.search == "backtracking" else construction.oracle()
    return target and Entry(target, settings, construction.effort(target), patience)


def _counted(
    name: str, construction: Construction, settings: Settings
) -> dict[tuple[str, str], tuple[Row, Row]]:
    try:
        entry = _entry(construction, settings, _FOR_ALL if settings.count_all else _FOR_THE_OTHERS)
    except AlreadySolved:
        return {(name, settings.search): (NO_CIRCUIT, {**NO_CIRCUIT, "rounds": "0"})}
    if entry is None:
        return {}
    rows, large = (
        (entry.totals, entry.over_all_rounds()),
        entry.counted and entry.effort.gates > 0.5,
    )
    del entry
    if large:
        gc.collect()  # a block and its inverse refer to each other
    return {(name, settings.search): rows}


def _oracles(totals: dict[tuple[str, str], Row]) -> Table:
    keys = [key for key in NO_CIRCUIT if key != "gates"]
    rows = [
        {"construction": name, **{key: row[key] for key in keys}}
        for (name, search), row in totals.items()
        if search == "fixed-point"
    ]
    return Table("The oracles side by side", rows)


def _comparison(totals: dict[tuple[str, str], Row], error: float) -> Table:
    keys = ["qubits", "toffoli", "queries", "search_toffoli"]
    notes = [
        f"Each search runs to its end, as for a no, and misses a solution with chance at most "
        f"{error:g}. The Toffolis are those of one query, and the search Toffolis those of all."
    ]
    if any(row["rounds"] not in ("0", "1") for row in totals.values()):
        keys.insert(0, "rounds")
        notes.append(
            "A relaxation is an oracle that also accepts some inputs that are no solutions. It is "
            "tightened from round to round. Where the rounds were counted, the row has the widest "
            "and costliest oracle and the queries of all; otherwise it has the first round only."
        )
    if any(row.get("queries_uncertainty") for row in totals.values()):
        keys += "queries_uncertainty", "search_toffoli_uncertainty"
        notes.append("The size of a tree is estimated by random descent; ± is one standard error.")
    if any(row["qubits"] == 0 for row in totals.values()):
        notes.append("A row of zeros needs no search: compiling it settles the answer.")
    if any(row["toffoli"] is None for row in totals.values()):
        notes.append(
            "What was not counted takes long to build. In Python, count_all=True counts it."
        )
    rows = [
        {"construction": name, "search": search, **{key: row.get(key, 0) for key in keys}}
        for (name, search), row in totals.items()
    ]
    return Table("The constructions and searches side by side", rows, notes)
