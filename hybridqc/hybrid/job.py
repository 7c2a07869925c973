"""A run's fixed inputs, and its running counters."""

from __future__ import annotations

import copy
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from hybridqc.hybrid.problem import Problem
from hybridqc.hybrid.results import Counters, Dispatch, Path
from hybridqc.search import Oracle, Outcome, Searcher

NEAR_MISSES_KEPT = 64


@dataclass(frozen=True)
class Job:
    """All that a worker needs in order to explore any subtree of a run."""

    problem: Problem[Any, Any]
    root: Any
    qubits: int
    searcher: Searcher
    error: float
    seed: int

    def descend(self, path: Path) -> tuple[Any, list[Iterator[Any]]]:
        """Return a private copy of the instance at ``path``, and the iterators that led to it.

        The caller keeps those alive, since closing one may undo its change to the instance.
        """
        instance, iterators = copy.deepcopy(self.root), []
        for index in path:
            iterators.append(iter(self.problem.reductions(instance)))
            instance = next(islice(iterators[-1], index, None))
        return instance, iterators

    def admits(self, oracle: Oracle[Any]) -> bool:
        """Say whether an oracle that fits the budget may be handed over."""
        return self.searcher.admits(oracle)

    def search(
        self, oracle: Oracle[Any], path: Path, error: float, deadline: float | None
    ) -> Outcome[Any]:
        """Search one subproblem, with a seed that depends on its place in the tree alone."""
        digest = hashlib.blake2b(repr((self.seed, path)).encode(), digest_size=8).digest()
        return self.searcher.run(
            oracle, error=error, seed=int.from_bytes(digest), deadline=deadline
        )


@dataclass
class Tally:
    """Counters that are still running."""

    classical_nodes: int = 0
    branchings: int = 0
    too_costly: int = 0
    dispatches: list[Dispatch] = field(default_factory=list)
    # The narrowest nodes that were too wide, each with a lower bound on its width.
    near_misses: list[tuple[int, Path]] = field(default_factory=list)

    def add(self, other: Tally) -> None:
        """Count the work of ``other`` too."""
        self.classical_nodes += other.classical_nodes
        self.branchings += other.branchings
        self.too_costly += other.too_costly
        self.dispatches += other.dispatches
        self.near_misses = sorted(self.near_misses + other.near_misses)[:NEAR_MISSES_KEPT]

    def counters(self) -> Counters:
        """Return the counters so far."""
        return Counters(
            classical_nodes=self.classical_nodes,
            branchings=self.branchings,
            too_costly=self.too_costly,
            dispatches=tuple(sorted(self.dispatches, key=lambda dispatch: dispatch.path)),
        )
