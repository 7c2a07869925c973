"""Where the qubits and gates of one oracle go, and what a search with it takes."""

from __future__ import annotations

import gc
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from hybridqc.errors import AlreadySolved
from hybridqc.hamiltonian import CheckAndSelect
from hybridqc.reports.table import Row, Table
from hybridqc.reversible import Block, call_counts, callees, peak_registers
from hybridqc.search import FixedPoint, Oracle, Randomised

TOFFOLI_RULE = (
    "A gate with k >= 2 controls counts as 2k - 3 Toffolis, and a SWAP has one control more. "
    "That decomposition takes one spare clean qubit, which the qubits here leave out."
)

NO_ORACLE: Row = {
    "qubits": 0,
    "search_qubits": 0,
    "gates": 0,
    "toffoli": 0,
    "queries": 0,
    "search_toffoli": 0,
}

_PATIENCE = 12  # the effort that the oracle which was asked for may take; the others get 1


class Candidate(NamedTuple):
    """An oracle, with the effort of counting its gates and its qubits. 1 is a few seconds."""

    oracle: Oracle[Any]
    gate_effort: float
    qubit_effort: float = 0


def compare(
    names: Iterable[str],
    candidate: Callable[[str], Candidate],
    chosen: str,
    error: float,
    count_all: bool,
) -> tuple[Row, dict[str, Table], list[str]]:
    """Return the totals of ``chosen``, its tables and one of all ``names``, and notes."""
    totals: dict[str, Row] = {}
    tables: dict[str, Table] = {}
    for name in names:
        try:
            oracle, gate_effort, qubit_effort = candidate(name)
        except AlreadySolved:
            totals[name] = NO_ORACLE
            continue
        allowed = math.inf if count_all else _PATIENCE if name == chosen else 1
        counted = gate_effort <= allowed
        totals[name] = _totals(oracle, error, gates=counted, qubits=qubit_effort <= allowed)
        if counted and name == chosen:
            tables["registers"] = _registers(oracle.block)
            tables["blocks"] = _blocks(oracle.block)
            tables["searches"] = _searches(oracle, error)
        del oracle
        if gate_effort > 0.5:
            gc.collect()  # a block and its inverse refer to each other
    notes = [
        TOFFOLI_RULE if tables else "This oracle is too large to build, so it was not counted."
    ]
    return totals[chosen], {**tables, "constructions": _side_by_side(totals)}, notes


def _totals(oracle: Oracle[Any], error: float, *, gates: bool, qubits: bool) -> Row:
    queries = FixedPoint(oracle.rarity, error).queries
    return {
        "qubits": oracle.cost.qubits if gates else oracle.qubits if qubits else None,
        "search_qubits": oracle.search_qubits,
        "gates": oracle.cost.gates if gates else None,
        "toffoli": oracle.cost.toffoli if gates else None,
        "queries": queries,
        "search_toffoli": queries * oracle.cost.toffoli if gates else None,
    }


def _side_by_side(totals: Mapping[str, Row]) -> Table:
    keys = [key for key in NO_ORACLE if key != "gates"]
    rows = [{"construction": name, **{k: row[k] for k in keys}} for name, row in totals.items()]
    notes = []
    if NO_ORACLE in totals.values():
        notes.append("A row of zeros needs no oracle: compiling it settles the answer.")
    if any(row["toffoli"] is None for row in rows):
        notes.append(
            "What was not counted takes long to build, and nothing here is an estimate. "
            "In Python, count_all=True counts it."
        )
    return Table("The constructions side by side", rows, notes)


def _kind(block: Block) -> str:
    name = type(block).__name__
    return f"{name} {block.case}" if isinstance(block, CheckAndSelect) else name


def _registers(root: Block) -> Table:
    widths: Counter[tuple[str, str]] = Counter()
    for owner, register, width in peak_registers(root):
        widths[_kind(owner), register] += width
    rows = [{"block": b, "register": r, "qubits": width} for (b, r), width in widths.items()]
    lent = ["A negative row is an idle register that holds the rows below it."]
    return Table("Qubits by register, at the peak", rows, lent if min(widths.values()) < 0 else [])


def _blocks(root: Block) -> Table:
    calls = call_counts(root)
    below = {block: callees(block) for block in calls}
    kinds: dict[str, set[Block]] = defaultdict(set)
    for block in calls:
        kinds[_kind(block)].add(block)
    measures: dict[str, Callable[[Block], int]] = {
        "gates": lambda block: block.cost.gates,
        "toffoli": lambda block: block.cost.toffoli,
    }
    rows = []
    for kind, members in kinds.items():
        row: dict[str, Any] = {"block": kind, "calls": sum(calls[block] for block in members)}
        outermost = _outermost_calls(members, below)
        for key, cost in measures.items():
            row[key] = sum(times * cost(block) for block, times in outermost.items())
            row[f"own_{key}"] = sum(
                calls[block] * (cost(block) - sum(n * cost(b) for b, n in below[block].items()))
                for block in members
            )
        rows.append(row)
    rows.sort(key=lambda row: (-row["toffoli"], -row["gates"]))
    note = (
        "Blocks are grouped by class, each with its inverse. "
        "The own columns leave out the blocks that it calls, and add up to the oracle."
    )
    return Table("Gates by block, in one oracle call", rows, [note])


def _outermost_calls(members: set[Block], below: Mapping[Block, Counter[Block]]) -> Counter[Block]:
    """Count the calls of ``members`` that lie within no other, as R lies within R."""
    reached = Counter([next(iter(below))])
    for caller, called in below.items():  # callers come first
        if reached[caller] and caller not in members:
            for callee, times in called.items():
                reached[callee] += reached[caller] * times
    return Counter({block: reached[block] for block in members})


def _searches(oracle: Oracle[Any], error: float) -> Table:
    queries = {
        "fixed-point": FixedPoint(oracle.rarity, error).queries,
        "fixed-point, one shot": FixedPoint(oracle.rarity, error, shots=1).queries,
        "randomised, on average": Randomised(oracle.rarity, error).queries,
    }
    rows = [
        {"schedule": name, "queries": count, "search_toffoli": count * oracle.cost.toffoli}
        for name, count in queries.items()
    ]
    note = (
        f"Each runs to its end, and misses a solution with chance at most {error:g}. The first is "
        "the default. Each query also takes a reflection of the search register, not counted here."
    )
    return Table("A whole search", rows, [note])
