"""The hybrid algorithm of Theorem 1, for any problem."""

from __future__ import annotations

import math
import os
import secrets
import time
from concurrent.futures import Executor
from contextlib import ExitStack, closing, suppress
from typing import Any, TypedDict

from hybridqc.errors import (
    AlreadySolved,
    Interrupted,
    InvalidInput,
    Undecided,
    require_between,
    require_count,
)
from hybridqc.hybrid.explorer import Explorer
from hybridqc.hybrid.job import Job, Tally
from hybridqc.hybrid.parallel import Coordinator, process_pool
from hybridqc.hybrid.problem import Instance, Problem, Witness, is_disjunction
from hybridqc.hybrid.progress import ProgressBar
from hybridqc.hybrid.results import Result
from hybridqc.search import Searcher
from hybridqc.search.backends import seconds_left

_STRETCH_SECONDS = 0.1
_WIDTHS_TRIED = 12


class Options(TypedDict, total=False):
    """The options of ``solve``, for the functions that pass them on."""

    engine: str
    search: str
    error: float
    seed: int | None
    shots: int | None
    simulation_limit: int | None
    sampler: Any
    backend: Any
    pass_manager: Any
    timeout: float | None
    progress: bool | None
    workers: int | None
    executor: Executor | None


def solve(
    problem: Problem[Instance, Witness],
    instance: Instance,
    *,
    qubits: int,
    engine: str = "auto",
    search: str = "fixed-point",
    error: float = 1e-6,
    seed: int | None = None,
    shots: int | None = None,
    simulation_limit: int | None = None,
    sampler: Any = None,
    backend: Any = None,
    pass_manager: Any = None,
    timeout: float | None = None,
    progress: bool | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
) -> Result[Witness]:
    """Recurse classically, and search each subproblem whose oracle fits in ``qubits``.

    Args:
        problem: The algorithm. ``Problem`` has an example.
        instance: The root of the recursion. It is not changed.
        qubits: The budget, every ancilla counted. 0 gives the classical algorithm.
        engine: ``"gates"`` runs every gate on Aer. ``"folded"`` executes the oracle's gates on
            all inputs and has Aer amplify with the resulting diagonal: a simulation method, not
            a speedup. ``"auto"`` takes ``"gates"`` while that is quick.
        search: ``"fixed-point"`` or ``"randomised"``.
        error: The most that the answer may be wrong with.
        seed: Fixes the samples. By default a new one is drawn, and kept in the result.
        shots: The shots of a fixed-point search. One takes the fewest queries; more take
            shallower circuits.
        simulation_limit: The most qubits to simulate at once: the search register when folded
            (14 by default), the whole circuit with every gate (16). A subproblem past it is
            branched further, and counted in ``too_costly``.
        sampler: A Qiskit V2 sampler that runs every circuit, gates and all, in place of Aer.
        backend: What to transpile for. By default the sampler's own backend, if it shows one.
        pass_manager: Transpiles each circuit, in place of the preset one for ``backend``.
        timeout: Seconds after which to raise ``Undecided``.
        progress: Whether to show a bar after a second. By default, on a terminal or in a notebook.
        workers: Explore subtrees in this many processes. With ``executor``, the number of
            workers that it has, by default this machine's cores.
        executor: Any ``concurrent.futures.Executor`` to explore subtrees on.

    Raises:
        InvalidInput: An option cannot be used.
        JobFailed: Aer, the sampler or the executor failed.
        Undecided: The time ran out.
        Interrupted: Ctrl-C was pressed.

    >>> from hybridqc.hamiltonian import HamiltonianCycle, Instance
    >>> import networkx as nx
    >>> solve(HamiltonianCycle(), Instance(nx.petersen_graph()), qubits=10, seed=1).answer
    False
    """
    searcher = Searcher(
        engine=engine,
        search=search,
        shots=shots,
        simulation_limit=simulation_limit,
        sampler=sampler,
        backend=backend,
        pass_manager=pass_manager,
    )
    job = Job(
        problem,
        instance,
        qubits=require_count("the budget of qubits", qubits),
        searcher=searcher,
        error=require_between("the error", error, 0, 1),
        seed=secrets.randbits(32) if seed is None else require_count("the seed", seed),
    )
    searcher.check_budget(job.qubits)
    if workers is not None:
        require_count("workers", workers, 1)
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise InvalidInput(f"executor must be a concurrent.futures.Executor, got {executor!r}")
    deadline = deadline_after(timeout)
    with ExitStack() as cleanup:
        if executor is None and workers is not None and workers > 1:
            executor = process_pool(workers, simulating=job.qubits > 0)
            cleanup.callback(executor.shutdown, wait=False, cancel_futures=True)
        if executor is None:
            return run(job, Explorer(job, (), job.error), deadline, progress)
        coordinator = Coordinator(job, executor, workers or os.cpu_count() or 1)
        cleanup.callback(coordinator.cancel)
        return run(job, coordinator, deadline, progress)


def deadline_after(timeout: float | None) -> float | None:
    """Return the ``time.monotonic`` reading at which ``timeout`` seconds will have passed."""
    if timeout is None:
        return None
    return time.monotonic() + require_between("the timeout", timeout, 0, math.inf)


def run(
    job: Job, worker: Explorer | Coordinator, deadline: float | None, progress: bool | None
) -> Result[Any]:
    """Drive ``worker`` to its answer."""
    tally = worker.tally
    try:
        with closing(ProgressBar(progress)) as bar:
            while worker.answer is None:
                worker.advance(min(_STRETCH_SECONDS, seconds_left(deadline) or math.inf), deadline)
                bar.show(worker.fraction_done(), tally)
    except Undecided as stop:
        raise Undecided(stop.reason, tally.counters()) from None
    except KeyboardInterrupt:
        raise Interrupted("interrupted", tally.counters()) from None
    counters = tally.counters()
    return Result(
        answer=worker.answer,
        witness=worker.witness if worker.answer and is_disjunction(job.problem) else None,
        error_bound=_error_bound(job, worker.answer, tally),
        qubits_needed=None if tally.dispatches or tally.too_costly else _qubits_needed(job, tally),
        seed=job.seed,
        **vars(counters),
    )


def _error_bound(job: Job, answer: bool, tally: Tally) -> float | None:
    misses = [dispatch.error for dispatch in tally.dispatches if not dispatch.found]
    disjunction = is_disjunction(job.problem)
    if not misses or (answer and disjunction):
        return 0.0
    if not job.searcher.noiseless:
        return None
    # Under OR, a no is wrong only if the one call that holds a given solution misses it.
    return job.error if disjunction else min(job.error, math.fsum(misses))


def _qubits_needed(job: Job, tally: Tally) -> int | None:
    """Find the real width of the narrowest subproblems met."""
    widths: list[int] = []
    for bound, path in tally.near_misses:
        if len(widths) == _WIDTHS_TRIED or (widths and bound >= min(widths)):
            break
        instance, _iterators = job.descend(path)
        with suppress(AlreadySolved):
            if (oracle := job.problem.oracle(instance)) is not None:
                widths.append(oracle.qubits)
    return min(widths, default=None)
