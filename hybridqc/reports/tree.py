"""The recursion tree of a hybrid run, node by node, for drawing."""

from __future__ import annotations

from typing import Any, Literal

from hybridqc.errors import AlreadySolved, InvalidInput
from hybridqc.hybrid import Problem
from hybridqc.hybrid.results import Path

Kind = Literal["classical", "quantum", "replaced"]

_MOST_NODES = 600


def trace(problem: Problem[Any, Any], root: Any, qubits: int) -> dict[Path, Kind]:
    """List the nodes that ``dry_run`` counts, parents first, for a problem whose g is OR.

    A dry run keeps totals only, and cannot stop at a tree that is too large to draw.
    """
    kinds: dict[Path, Kind] = {}

    def visit(instance: Any, path: Path, kind: Kind) -> bool:
        if len(kinds) == _MOST_NODES:
            raise InvalidInput(f"the tree has more than {_MOST_NODES} nodes, too many to draw")
        kinds[path] = kind
        if problem.trivial(instance):
            return problem.value(instance)
        if kind == "classical" and problem.min_qubits(instance) <= qubits:
            try:
                oracle = problem.oracle(instance)
            except AlreadySolved as solved:
                return solved.answer
            if oracle is not None and oracle.qubits <= qubits:
                kinds[path], kind = "quantum", "replaced"
        for index, child in enumerate(problem.reductions(instance)):
            if visit(child, (*path, index), kind):
                return True
        return False

    visit(root, (), "classical")
    return kinds


def columns(paths: list[Path]) -> dict[Path, float]:
    """Give each leaf the next column, and put each parent midway above its children."""
    parents = {path[:-1] for path in paths if path}
    leaves = (path for path in paths if path not in parents)
    below: dict[Path, list[float]] = {leaf: [column] for column, leaf in enumerate(leaves)}
    places = {}
    for path in reversed(paths):
        places[path] = (min(below[path]) + max(below[path])) / 2
        below.setdefault(path[:-1], []).append(places[path])
    return places
