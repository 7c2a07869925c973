"""A whole search: schedule, engine, and the verification of what is measured."""

from __future__ import annotations

import random
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic

from hybridqc.errors import InvalidInput, require_between, require_choice, require_count
from hybridqc.search.backends import Device, run_on_aer
from hybridqc.search.oracle import Oracle, Witness
from hybridqc.search.schedules import GROVER, FixedPoint, Randomised

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

ENGINES = ("auto", "gates", "folded")
SEARCHES = ("fixed-point", "randomised")

# The most qubits that each engine simulates by default: a search then takes seconds at most.
_DEFAULT_LIMIT = {"gates": 16, "folded": 14}
# Aer spends on each gate about as long as on this many amplitudes, before it touches any.
_GATE_OVERHEAD = 4096
_QUICK_AMPLITUDE_UPDATES = 2e8


@dataclass(frozen=True)
class Outcome(Generic[Witness]):
    """What one search found, and what it took.

    >>> Outcome(witness=None, engine="folded", queries=40, shots=10).found
    False
    """

    witness: Witness | None
    engine: str
    queries: int
    shots: int

    @property
    def found(self) -> bool:
        """Whether a measured input decoded to a verified solution."""
        return self.witness is not None


class Searcher:
    """Runs amplitude amplification on oracles. The options are those of ``hybridqc.solve``.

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
        sampler: Any = None,
        backend: Any = None,
        pass_manager: Any = None,
    ) -> None:
        self._engine = require_choice("engine", engine, ENGINES)
        self._search = require_choice("search", search, SEARCHES)
        self._shots = None if shots is None else require_count("shots", shots, 1)
        self._limit = simulation_limit
        if simulation_limit is not None:
            require_count("simulation_limit", simulation_limit)
        if shots is not None and search == "randomised":
            raise InvalidInput("shots applies to search='fixed-point'; a random trial has one")
        if sampler is None and (backend is not None or pass_manager is not None):
            raise InvalidInput("a backend or a pass manager needs a sampler to run on")
        if sampler is not None and engine == "folded":
            raise InvalidInput("engine='folded' is a simulation method, and takes no sampler")
        self._device = None if sampler is None else Device(sampler, backend, pass_manager)

    @property
    def noiseless(self) -> bool:
        """Whether the schedules' miss chances hold. Of a user's sampler we cannot know that."""
        return self._device is None

    def check_budget(self, qubits: int) -> None:
        """Refuse a budget above the qubits of the sampler's backend."""
        if self._device is not None:
            self._device.check_budget(qubits)

    def schedule(self, oracle: Oracle[Any], error: float) -> FixedPoint | Randomised:
        """Return the schedule that misses a solution with chance at most ``error``."""
        if self._search == "randomised":
            return Randomised(oracle.rarity, error)
        return FixedPoint(oracle.rarity, error, self._shots)

    def admits(self, oracle: Oracle[Any]) -> bool:
        """Say whether ``oracle`` is within the simulation limit."""
        if self._device is not None:
            return self._limit is None or oracle.qubits <= self._limit
        return self._within_limit(oracle, "gates" if self._engine == "gates" else "folded")

    def run(
        self,
        oracle: Oracle[Witness],
        *,
        error: float = 1e-6,
        seed: int | None = None,
        deadline: float | None = None,
    ) -> Outcome[Witness]:
        """Search until a sample decodes to a solution, or the schedule ends.

        Raises:
            JobFailed: Aer or the sampler failed.
            Undecided: ``time.monotonic()`` passed ``deadline``.
        """
        from hybridqc.search.circuits import FoldedAmplifier, GateAmplifier

        schedule = self.schedule(oracle, error)
        engine = self._choose_engine(oracle, schedule)
        amplifier = FoldedAmplifier(oracle) if engine == "folded" else GateAmplifier(oracle)
        measure = run_on_aer if self._device is None else self._device.run
        rng = random.Random(seed)
        queries = shots = 0
        for trial in schedule.trials(rng):
            circuit = amplifier.circuit(trial.rounds)
            samples = measure(circuit, trial.shots, rng.getrandbits(31), deadline)
            queries += len(trial.rounds) * trial.shots
            shots += trial.shots
            for sample in dict.fromkeys(samples):
                if (witness := oracle.decode(sample)) is not None:
                    return Outcome(witness, engine, queries, shots)
        return Outcome(None, engine, queries, shots)

    def _within_limit(self, oracle: Oracle[Any], engine: str) -> bool:
        simulated = oracle.qubits if engine == "gates" else oracle.search_qubits
        return simulated <= (_DEFAULT_LIMIT[engine] if self._limit is None else self._limit)

    def _choose_engine(self, oracle: Oracle[Any], schedule: FixedPoint | Randomised) -> str:
        if self._device is not None:
            return "sampler"
        if self._engine != "auto":
            return self._engine
        calls = schedule.rounds if isinstance(schedule, FixedPoint) else schedule.queries
        updates = calls * oracle.cost.gates * ((1 << oracle.cost.qubits) + _GATE_OVERHEAD)
        quick = updates <= _QUICK_AMPLITUDE_UPDATES and self._within_limit(oracle, "gates")
        return "gates" if quick else "folded"


def amplification_circuit(
    oracle: Oracle[Any], *, error: float = 0.25, rounds: int | None = None, engine: str = "gates"
) -> QuantumCircuit:
    """Return the complete, measured search circuit of an oracle, unrolled for Aer.

    Args:
        oracle: What to search.
        error: The most that one shot of the fixed-point search misses with.
        rounds: Run this many plain Grover rounds instead.
        engine: ``"gates"``, or ``"folded"`` for the oracle's diagonal on the search register.

    >>> import hybridqc, networkx as nx
    >>> oracle = hybridqc.compile_oracle(nx.petersen_graph(), construction="walk")
    >>> circuit = amplification_circuit(oracle)
    >>> circuit.num_qubits, circuit.num_clbits
    (12, 6)
    """
    from hybridqc.search.circuits import FoldedAmplifier, GateAmplifier, check_flat_size

    gates = require_choice("engine", engine, ENGINES[1:]) == "gates"
    schedule = FixedPoint(oracle.rarity, require_between("the error", error, 0, 1), shots=1)
    count = schedule.rounds if rounds is None else require_count("rounds", rounds)
    check_flat_size(oracle.cost.gates if gates else 2 * oracle.search_qubits, count)
    amplifier = GateAmplifier(oracle) if gates else FoldedAmplifier(oracle)
    return amplifier.circuit(schedule.phases() if rounds is None else [GROVER] * count)
