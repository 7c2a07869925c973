"""A whole search: schedule, engine, and the verification of what is measured."""

from __future__ import annotations

import random
from functools import partial
from typing import Any

from hybridqc.errors import InvalidInput, require_between, require_choice, require_count
from hybridqc.search.amplification import Measure, amplify
from hybridqc.search.amplification import amplification_circuit as amplification_circuit
from hybridqc.search.backends import Device, run_on_aer, seconds_left
from hybridqc.search.backtracking.schedule import Backtracking
from hybridqc.search.backtracking.sparse import SparseEngine, listing_within
from hybridqc.search.backtracking.tree import Tree
from hybridqc.search.backtracking.trials import Engine, backtrack
from hybridqc.search.oracle import Oracle, Witness
from hybridqc.search.outcome import Outcome as Outcome
from hybridqc.search.schedules import FixedPoint, Randomised

ENGINES = ("auto", "gates", "folded", "sparse")
SEARCHES = ("fixed-point", "randomised", "backtracking")

Target = Oracle[Witness] | Tree[Witness]
"""What is searched: an oracle by amplitude amplification, or a tree by backtracking."""

# The most qubits that each engine simulates by default: a search then takes seconds at most.
_DEFAULT_LIMIT = {"gates": 16, "folded": 14}
_DEFAULT_NODE_LIMIT = 2_000_000
_MOST_NODES = 1 << 27  # a few gigabytes, and days of work
# Aer spends on each gate about as long as on this many amplitudes, before it touches any.
_GATE_OVERHEAD = 4096
_QUICK_AMPLITUDE_UPDATES = 2e8
_CIRCUITS_OF_A_WALK = 8  # about what finding a solution takes


class Searcher:
    """Searches oracles, or trees. The options are those of ``hybridqc.hybrid.solve``.

    >>> import hybridqc, networkx as nx
    >>> oracle = hybridqc.compile_oracle(nx.cubical_graph(), construction="walk")
    >>> outcome = Searcher(engine="gates").run(oracle, error=1e-3, seed=1)
    >>> outcome.found, outcome.engine, len(outcome.witness)
    (True, 'gates', 8)
    """

    def __init__(
        self,
        *,
        engine: str = "auto",
        search: str = "fixed-point",
        shots: int | None = None,
        simulation_limit: int | None = None,
        node_limit: int | None = None,
        sampler: Any = None,
        backend: Any = None,
        pass_manager: Any = None,
    ) -> None:
        self._engine = require_choice("engine", engine, ENGINES)
        self._search = require_choice("search", search, SEARCHES)
        self._shots = None if shots is None else require_count("shots", shots, 1)
        self._limit = simulation_limit
        self._node_limit = _DEFAULT_NODE_LIMIT
        if simulation_limit is not None:
            require_count("simulation_limit", simulation_limit)
            if engine == "sparse":
                raise InvalidInput("engine='sparse' takes node_limit, not simulation_limit")
        if node_limit is not None:
            self._node_limit = require_count("node_limit", node_limit, 1)
            if self._node_limit > _MOST_NODES:
                raise InvalidInput(f"node_limit must be at most {_MOST_NODES:,}, got {node_limit}")
            if not self.backtracks or engine in ("gates", "folded") or sampler is not None:
                raise InvalidInput("node_limit applies to backtracking on the sparse engine only")
        if engine == "sparse" and not self.backtracks:
            raise InvalidInput("engine='sparse' simulates trees, so it needs search='backtracking'")
        if shots is not None and search != "fixed-point":
            raise InvalidInput(f"shots applies to search='fixed-point'; {search!r} sets its own")
        if sampler is None and (backend is not None or pass_manager is not None):
            raise InvalidInput("a backend or a pass manager needs a sampler to run on")
        if sampler is not None and engine in ("folded", "sparse"):
            raise InvalidInput(f"engine={engine!r} is a simulation method, and takes no sampler")
        self._device = None if sampler is None else Device(sampler, backend, pass_manager)

    @property
    def backtracks(self) -> bool:
        """Whether it searches trees, in place of oracles."""
        return self._search == "backtracking"

    @property
    def noiseless(self) -> bool:
        """Whether the schedules' miss chances hold. Of a user's sampler we cannot know that."""
        return self._device is None

    def check_budget(self, qubits: int) -> None:
        """Refuse a budget above the qubits of the sampler's backend."""
        if self._device is not None:
            self._device.check_budget(qubits)

    def usable(self, qubits: int) -> int:
        """Return how much of a budget is worth compiling for, given the simulation limit."""
        if self._device is not None:
            return qubits if self._limit is None else min(qubits, self._limit)
        return min(qubits, self._most_qubits("gates")) if self._engine == "gates" else qubits

    def schedule(self, oracle: Target[Any], error: float) -> FixedPoint | Randomised | Backtracking:
        """Return the schedule that misses a solution with chance at most ``error``."""
        self._check_kind(oracle)
        if isinstance(oracle, Tree):
            return Backtracking(oracle.estimate().levels, error)
        return self._amplification(oracle, error)

    def admits(self, oracle: Target[Any]) -> bool:
        """Say whether an oracle or a tree is within the simulation limit."""
        if self._device is not None:
            return self._limit is None or oracle.qubits <= self._limit
        if isinstance(oracle, Tree) and self._engine in ("auto", "sparse"):
            return listing_within(oracle, self._node_limit) is not None
        return self._within_limit(oracle, "gates" if self._engine == "gates" else "folded")

    def run(
        self,
        oracle: Target[Witness],
        *,
        error: float = 1e-6,
        seed: int | None = None,
        deadline: float | None = None,
    ) -> Outcome[Witness]:
        """Search an oracle or a tree, until a sample decodes to a solution or the schedule ends.

        An oracle that is a relaxation gets one round: search ``Outcome.refined`` next.

        Raises:
            JobFailed: Aer or the sampler failed.
            Undecided: ``time.monotonic()`` passed ``deadline``.
        """
        self._check_kind(oracle)
        require_between("the error", error, 0, 1)
        rng = random.Random(seed)
        if isinstance(oracle, Tree):
            return backtrack(oracle, error, self._walker(oracle, deadline), rng)
        schedule = self._amplification(oracle, error)
        calls = schedule.rounds if isinstance(schedule, FixedPoint) else schedule.queries
        engine = self._choose_engine(oracle, calls * oracle.cost.gates, "folded")
        return amplify(oracle, schedule, engine, self._measure(deadline), rng)

    def _check_kind(self, target: object) -> None:
        if not isinstance(target, Tree if self.backtracks else Oracle):
            wanted = "a Tree" if self.backtracks else "an Oracle"
            raise InvalidInput(f"search={self._search!r} takes {wanted}, got {target!r}")

    def _amplification(self, oracle: Oracle[Any], error: float) -> FixedPoint | Randomised:
        if self._search == "randomised":
            return Randomised(oracle.rarity, error)
        return FixedPoint(oracle.rarity, error, self._shots)

    def _walker(self, tree: Tree[Any], deadline: float | None) -> Engine:
        steps = Backtracking(tree.estimate(descents=2).levels, 0.5).steps()
        gates = sum(phase.cost.gates for phase in tree.phases) + 12 * tree.depth
        name = self._choose_engine(tree, _CIRCUITS_OF_A_WALK * steps * gates, "sparse")
        if name == "sparse":
            if (listing := listing_within(tree, self._node_limit)) is None:
                raise InvalidInput(f"the tree has more than node_limit={self._node_limit:,} nodes")
            return SparseEngine(listing, partial(seconds_left, deadline))
        from hybridqc.search.backtracking.circuits import FoldedEngine, GateEngine

        kind = FoldedEngine if name == "folded" else GateEngine
        return kind(tree, name, self._measure(deadline))

    def _measure(self, deadline: float | None) -> Measure:
        run = run_on_aer if self._device is None else self._device.run
        return lambda circuit, shots, seed: run(circuit, shots, seed, deadline)

    def _most_qubits(self, engine: str) -> int:
        return _DEFAULT_LIMIT[engine] if self._limit is None else self._limit

    def _within_limit(self, target: Target[Any], engine: str) -> bool:
        simulated = target.qubits if engine == "gates" else target.search_qubits
        return simulated <= self._most_qubits(engine)

    def _choose_engine(self, target: Target[Any], gates: int, otherwise: str) -> str:
        if self._device is not None:
            return "sampler"
        if self._engine != "auto":
            return self._engine
        updates = gates * ((1 << target.qubits) + _GATE_OVERHEAD)
        quick = updates <= _QUICK_AMPLITUDE_UPDATES and self._within_limit(target, "gates")
        return "gates" if quick else otherwise
