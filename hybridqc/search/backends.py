"""Where a search circuit runs: on Aer, or on a user's sampler."""

from __future__ import annotations

import threading
import time
from concurrent.futures import TimeoutError as JobTimeout
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from hybridqc.errors import InvalidInput, JobFailed, Undecided

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

OUT_OF_TIME = "the time ran out"
# Threads that meet after every small gate gain nothing, and stall badly on a busy machine.
_ONE_THREAD_QUBITS = 20


def seconds_left(deadline: float | None) -> float | None:
    """Return the seconds until a ``time.monotonic`` deadline, or raise if it has passed."""
    if deadline is None:
        return None
    if (left := deadline - time.monotonic()) <= 0:
        raise Undecided(OUT_OF_TIME)
    return min(left, threading.TIMEOUT_MAX)


def run_on_aer(circuit: QuantumCircuit, shots: int, seed: int, deadline: float | None) -> list[int]:
    """Return the measured value of each shot."""
    timeout = seconds_left(deadline)
    threads = 1 if circuit.num_qubits <= _ONE_THREAD_QUBITS else 0
    job = _simulator().run(
        circuit, shots=shots, seed_simulator=seed, memory=True, max_parallel_threads=threads
    )
    try:
        result = job.result(timeout=timeout)
    except JobTimeout:
        raise Undecided(OUT_OF_TIME) from None
    except Exception as error:
        raise JobFailed(f"Aer failed: {error}") from error
    if not result.success:
        raise JobFailed(f"Aer failed: {result.status}")
    return [int(value, 16) for value in result.data()["memory"]]


@cache
def _simulator() -> Any:
    from qiskit_aer import AerSimulator

    # On circuits this narrow and deep, fusing gates costs more than it saves.
    return AerSimulator(method="statevector", fusion_enable=False)


@dataclass(frozen=True)
class Device:
    """A V2 sampler, with the backend or the pass manager to transpile for."""

    sampler: Any
    backend: Any = None
    pass_manager: Any = None

    def __post_init__(self) -> None:
        from qiskit.primitives import BaseSamplerV2

        if not isinstance(self.sampler, BaseSamplerV2):
            raise InvalidInput(f"sampler must be a Qiskit V2 sampler, got {self.sampler!r}")
        if self.backend is None:
            own = getattr(self.sampler, "backend", None)  # a property on some, a method on others
            object.__setattr__(self, "backend", own() if callable(own) else own)
        if self.backend is not None and not hasattr(self.backend, "target"):
            raise InvalidInput(f"backend must be a Qiskit backend, got {self.backend!r}")
        if self.pass_manager is not None and not hasattr(self.pass_manager, "run"):
            raise InvalidInput(f"pass_manager must be a pass manager, got {self.pass_manager!r}")

    def check_budget(self, qubits: int) -> None:
        """Refuse a budget that the device does not have."""
        if self.backend is not None:
            available = self.backend.num_qubits
        elif self.pass_manager is not None:
            from qiskit import QuantumCircuit

            # A pass manager shows its device only by laying a circuit out on it.
            probe = self.pass_manager.run(QuantumCircuit(1))
            available = probe.num_qubits if probe.layout else None
        else:
            available = None
        if available is not None and qubits > available:
            raise InvalidInput(f"the budget is {qubits} qubits, but the backend has {available}")

    def run(
        self, circuit: QuantumCircuit, shots: int, seed: int, deadline: float | None
    ) -> list[int]:
        """Return the measured value of each shot. A job that has started is waited for."""
        from qiskit.transpiler import generate_preset_pass_manager

        seconds_left(deadline)
        register = circuit.cregs[0].name
        try:
            manager = self.pass_manager
            if manager is None and self.backend is not None:
                manager = generate_preset_pass_manager(1, self.backend, seed_transpiler=seed)
            runnable = circuit if manager is None else manager.run(circuit)
            (result,) = self.sampler.run([runnable], shots=shots).result()
            samples = [int(bits, 2) for bits in result.data[register].get_bitstrings()]
        except Exception as error:
            raise JobFailed(f"the sampler's job failed: {error}") from error
        if len(samples) < shots:
            raise JobFailed(f"the sampler returned {len(samples)} of {shots} shots")
        return samples
