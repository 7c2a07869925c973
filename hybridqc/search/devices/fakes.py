"""IBM's fake backends by name, and Aer runs under their noise. Nothing here uses the network."""

from __future__ import annotations

import copy
import difflib
import warnings
from functools import cache
from typing import TYPE_CHECKING, Any

from hybridqc.errors import InvalidInput, MissingExtra

if TYPE_CHECKING:
    from qiskit import QuantumCircuit

# A density matrix takes one pass for all shots, but on 4^n numbers. Past this it is too large.
_MOST_DENSITY_QUBITS = 12


def as_backend(backend: Any) -> Any:
    """Return a Qiskit backend, given one or the name of a fake one."""
    if isinstance(backend, str):
        return fake_backend(backend)
    if not hasattr(backend, "target"):
        raise InvalidInput(f"backend must be a Qiskit backend, got {backend!r}")
    return backend


def fake_backend(name: str) -> Any:
    """Return the fake backend called ``FakeMarrakesh``, ``fake_marrakesh`` or ``marrakesh``."""
    try:
        from qiskit_ibm_runtime import fake_provider
    except ImportError:
        raise MissingExtra(
            f"the backend {name!r} needs qiskit-ibm-runtime: install hybridqc's extra 'ibm'"
        ) from None
    kinds = {
        _key(kind.backend_name): kind
        for kind in vars(fake_provider).values()
        if getattr(kind, "backend_name", None) and getattr(kind, "props_filename", None)
    }
    if _key(name) not in kinds:
        near = difflib.get_close_matches(_key(name.removeprefix("ibm")), kinds) or ["marrakesh"]
        raise InvalidInput(
            f"backend must be a Qiskit backend or the name of a fake one, got {name!r}: "
            f"try {' or '.join(kinds[key].backend_name for key in near)}"
        )
    return _instance(kinds[_key(name)])


def is_fake(backend: object) -> bool:
    """Say whether ``backend`` is one of IBM's fake backends."""
    return type(backend).__module__.startswith("qiskit_ibm_runtime.fake_provider.")


def _key(name: str) -> str:
    return name.lower().replace("_", "").replace("-", "").removeprefix("fake").removesuffix("v2")


@cache
def _instance(kind: type) -> Any:
    return kind()


def noise_options(
    backend: Any, circuit: QuantumCircuit, active: frozenset[int], shots: int
) -> dict[str, Any]:
    """Return Aer's options for a transpiled circuit that acts on the ``active`` qubits.

    The noise is what the fake backend itself would apply. Building it for the active qubits alone
    saves seconds in every job.
    """
    from qiskit_aer.noise import NoiseModel
    from qiskit_aer.noise.device import basic_device_gate_errors, basic_device_readout_errors

    properties = copy.copy(backend.properties())
    used = circuit.count_ops()
    properties.gates = [
        gate for gate in properties.gates if gate.gate in used and active.issuperset(gate.qubits)
    ]
    noise = NoiseModel(backend.configuration().basis_gates)
    for qubits, error in basic_device_readout_errors(properties):
        if active.issuperset(qubits):
            noise.add_readout_error(error, qubits)
    with warnings.catch_warnings():  # about calibrations that Aer clips to what is physical
        warnings.filterwarnings("ignore", module="qiskit_aer.noise.device.models")
        for name, qubits, error in basic_device_gate_errors(properties):
            noise.add_quantum_error(error, name, qubits)
    dense = len(active) <= _MOST_DENSITY_QUBITS and 2 ** len(active) <= 8 * shots
    method = "density_matrix" if dense else "statevector"
    return {"noise_model": noise, "method": method, "fusion_enable": dense}
