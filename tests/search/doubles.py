"""Samplers that record, stall or guess, and a small backend."""

import random
import threading

import numpy as np
from qiskit.primitives import BaseSamplerV2, BitArray, DataBin, SamplerPubResult
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit_aer.primitives import SamplerV2


def line(qubits=10):
    pairs = [[q, q + 1] for q in range(qubits - 1)]
    return GenericBackendV2(qubits, coupling_map=pairs + [p[::-1] for p in pairs], seed=1)


class Recording(BaseSamplerV2):
    """Keeps the circuits and shots of each job, and passes them on to a noiseless sampler."""

    def __init__(self, inner=None):
        self.inner = inner or SamplerV2(seed=1)
        self.jobs = []

    def run(self, pubs, *, shots=None):
        self.jobs.append((pubs, shots))
        return self.inner.run(pubs, shots=shots)

    @property
    def shots(self):
        return sum(len(pubs) * shots for pubs, shots in self.jobs)

    @property
    def most_gates(self):
        return max(circuit.num_nonlocal_gates() for pubs, _ in self.jobs for circuit in pubs)


class Job:
    def __init__(self, result, name="job-7"):
        self.result, self.job_id = result, lambda: name


class Guessing(BaseSamplerV2):
    """Runs nothing, and returns uniform samples."""

    def __init__(self):
        self.rng = random.Random(1)

    def run(self, pubs, *, shots=None):
        results = []
        for circuit in pubs:
            (register,) = circuit.cregs
            values = [self.rng.getrandbits(register.size) for _ in range(shots)]
            bits = BitArray.from_samples(np.array(values).tolist(), register.size)
            results.append(SamplerPubResult(DataBin(**{register.name: bits})))
        return Job(lambda: results)


class Stalling(BaseSamplerV2):
    """Its jobs stay in the queue until they are cancelled."""

    def __init__(self, on_wait=lambda: None, cancels=True):
        self.released = threading.Event()
        self.on_wait, self.cancels, self.asked_to_cancel = on_wait, cancels, False

    def run(self, pubs, *, shots=None):
        def result():
            self.on_wait()
            self.released.wait(60)

        def cancel():
            self.asked_to_cancel = True
            self.released.set()
            return self.cancels

        job = Job(result)
        job.cancel = cancel
        return job
