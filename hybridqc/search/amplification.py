"""Amplitude amplification from start to end: run the schedule's trials, and verify the samples."""

from __future__ import annotations

import random
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from hybridqc.errors import require_between, require_choice, require_count
from hybridqc.search.oracle import Oracle, Witness
from hybridqc.search.outcome import Outcome
from hybridqc.search.schedules import GROVER, FixedPoint, Randomised

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

Measure = Callable[["QuantumCircuit", int, int], list[int]]
"""Runs a circuit with a number of shots and a seed, and returns the value of each shot."""

# Up to this width, executing the oracle on every input takes far less than searching it.
_EVIDENCE_QUBITS = 16


def amplify(
    oracle: Oracle[Witness],
    schedule: FixedPoint | Randomised,
    engine: str,
    measure: Measure,
    rng: random.Random,
) -> Outcome[Witness]:
    """Run trials until a sample is a solution or tightens a relaxation, or the schedule ends."""
    from hybridqc.search.circuits import FoldedAmplifier, GateAmplifier

    amplifier = FoldedAmplifier(oracle) if engine == "folded" else GateAmplifier(oracle)
    queries = shots = jobs = 0
    refined = None
    for trial in schedule.trials(rng):
        samples = measure(amplifier.circuit(trial.rounds), trial.shots, rng.getrandbits(31))
        queries += len(trial.rounds) * trial.shots
        shots += trial.shots
        jobs += 1
        decoded = {sample: oracle.decode(sample) for sample in dict.fromkeys(samples)}
        if hits := [decoded[sample] for sample in samples if decoded[sample] is not None]:
            guessing = _hits_by_guessing(oracle, shots, engine)
            return Outcome(hits[0], engine, queries, shots, len(hits), guessing, jobs)
        if (refined := oracle.refine(samples)) is not None:
            break
    return Outcome(None, engine, queries, shots, jobs=jobs, refined=refined)


def _hits_by_guessing(oracle: Oracle[Any], shots: int, engine: str) -> float | None:
    if engine != "folded" and oracle.search_qubits > _EVIDENCE_QUBITS:
        return None
    accepted = oracle.accepted()
    if oracle.relaxation:
        accepted = [x for x in accepted if oracle.decode(x) is not None]
    return shots * len(accepted) / oracle.inputs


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
    >>> circuit.num_qubits == oracle.qubits, circuit.num_clbits == oracle.search_qubits
    (True, True)
    """
    from hybridqc.search.circuits import FoldedAmplifier, GateAmplifier, check_flat_size

    gates = require_choice("engine", engine, ("gates", "folded")) == "gates"
    schedule = FixedPoint(oracle.rarity, require_between("the error", error, 0, 1), shots=1)
    count = schedule.rounds if rounds is None else require_count("rounds", rounds)
    check_flat_size(oracle.cost.gates if gates else 2 * oracle.search_qubits, count)
    amplifier = GateAmplifier(oracle) if gates else FoldedAmplifier(oracle)
    return amplifier.circuit(schedule.phases() if rounds is None else [GROVER] * count)
