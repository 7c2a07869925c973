"""Holds a problem to the protocol, at every node of a few small recursion trees."""

from __future__ import annotations

import copy
import random
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from hybridqc.errors import AlreadySolved, CircuitError, InvalidInput, require_count
from hybridqc.hybrid.problem import Instance, Problem
from hybridqc.hybrid.results import Path
from hybridqc.reversible import Block, call_counts, execute
from hybridqc.reversible.operations import Gate
from hybridqc.search import Oracle

_MAX_DEPTH = 300
_SAMPLES = 64

_Sizes = list[int | None]
"""The size of each subproblem of a node, or ``None`` for a trivial one."""


@dataclass
class Checked:
    """How much a check has covered.

    Attributes:
        nodes: The nodes of all the trees.
        oracles: The oracles that were executed on every input.
        sampled: The oracles that were too large for that. Their widths were checked, and their
            ancillas on some inputs, but not what they accept.
    """

    nodes: int = 0
    oracles: int = 0
    sampled: int = 0


def check_problem(
    problem: Problem[Instance, Any],
    instances: Iterable[Instance],
    *,
    promise: Callable[[Instance], bool] | None = None,
    max_search_qubits: int = 12,
    max_nodes: int = 100_000,
) -> Checked:
    """Walk the whole tree of each instance, with no early exit, and raise at the first fault.

    The reductions must repeat, and meet ``decreases`` if that is declared. Each oracle must
    agree with the recursion below it, decode what it accepts, return its ancillas clean, and
    bear out its ``rarity``, its width formula and ``min_qubits``.

    Args:
        problem: The algorithm to check.
        instances: Small roots, both yes and no. They are not changed.
        promise: For a promise problem, says whether a node keeps the promise. Where it does
            not, the oracle and the recursion may differ.
        max_search_qubits: The widest search register to execute on every input.
        max_nodes: The most nodes to visit in one tree.

    Raises:
        InvalidInput: There is a fault. The message gives the index of the instance, the path to
            the node (which reduction to take at each level, from 0), and the cause.

    >>> class Countdown(Problem):
    ...     decreases = [(1, 2)]
    ...     size = staticmethod(lambda n: n)
    ...     trivial = staticmethod(lambda n: n <= 0)
    ...     value = staticmethod(lambda n: n < 0)
    ...     reductions = staticmethod(lambda n: [n - 1, 3 if n == 4 else n - 2])
    ...     oracle = staticmethod(lambda n: None)
    >>> check_problem(Countdown(), [3])
    Checked(nodes=9, oracles=0, sampled=0)
    >>> check_problem(Countdown(), [3, 5])
    Traceback (most recent call last):
    hybridqc.errors.InvalidInput: instance 1, node (0,): the reductions shrink size 4 by (1, 1),
    which meets no case of decreases
    """
    if not isinstance(problem, Problem):
        raise InvalidInput(f"expected an object of a subclass of Problem, got {problem!r}")
    checker = _Checker(
        problem,
        promise,
        require_count("max_search_qubits", max_search_qubits),
        require_count("max_nodes", max_nodes, 1),
    )
    for index, instance in enumerate(instances):
        checker.check_tree(index, copy.deepcopy(instance))
    if not checker.checked.nodes:
        raise InvalidInput("there are no instances to check")
    return checker.checked


@dataclass(frozen=True)
class _Claim:
    """What an oracle has said about its node."""

    answer: bool
    evidence: str
    decodable: int | None = None  # a rejected input that decodes all the same


class _Fault(Exception):
    """A cause, on its way to where the node is known."""


class _Checker:
    def __init__(
        self,
        problem: Problem[Any, Any],
        promise: Callable[[Any], bool] | None,
        max_search_qubits: int,
        max_nodes: int,
    ) -> None:
        self.checked = Checked()
        self._problem = problem
        self._cases = _read_decreases(problem.decreases)
        self._promise = promise
        self._max_search_qubits = max_search_qubits
        self._max_nodes = max_nodes

    def check_tree(self, index: int, root: Any) -> None:
        self._index, self._last_node = index, self.checked.nodes + self._max_nodes
        self._visit(root, ())

    def _visit(self, instance: Any, path: Path) -> bool:
        try:
            return self._answer(instance, path)
        except (_Fault, CircuitError) as fault:
            node = f"{path[:8]} and {len(path) - 8} levels on" if len(path) > _MAX_DEPTH else path
            raise InvalidInput(f"instance {self._index}, node {node}: {fault}") from None

    def _answer(self, instance: Any, path: Path) -> bool:
        problem = self._problem
        self.checked.nodes += 1
        if self.checked.nodes > self._last_node:
            raise _Fault(f"the tree has over {self._max_nodes:,} nodes, the limit of max_nodes")
        if len(path) > _MAX_DEPTH:
            raise _Fault("the recursion is too deep to check: do the reductions shrink the size?")
        if problem.trivial(instance):
            return bool(problem.value(instance))
        # Reductions may work in place, so the node itself is examined before any of them runs.
        promised = self._promise is None or self._promise(instance)
        claim = self._examine(instance)
        size = problem.size(instance)
        sizes = [self._size(child) for child in problem.reductions(instance)]
        if (now := problem.size(instance)) != size:
            raise _Fault(f"the reductions leave the instance changed, from size {size} to {now}")
        _check_decreases(self._cases, size, sizes)
        answers, again = [], []
        for index, child in enumerate(problem.reductions(instance)):
            again.append(self._size(child))
            answers.append(self._visit(child, (*path, index)))
        if again != sizes:
            raise _Fault("the reductions differ when they are asked for again")
        answer = bool(problem.combine(answers))
        if claim is not None and promised:
            _compare(claim, answer)
        return answer

    def _size(self, child: Any) -> int | None:
        return None if self._problem.trivial(child) else self._problem.size(child)

    def _examine(self, instance: Any) -> _Claim | None:
        try:
            oracle = self._problem.oracle(instance)
        except AlreadySolved as solved:
            return _Claim(solved.answer, f"raises AlreadySolved({solved.answer})")
        if oracle is None:
            return None
        _check_shape(oracle, self._problem.min_qubits(instance))
        if oracle.search_qubits <= self._max_search_qubits:
            self.checked.oracles += 1
            return _run_on_all(oracle)
        self.checked.sampled += 1
        _run_on_some(oracle.block)
        return None


def _read_decreases(decreases: Any) -> list[list[int]] | None:
    if decreases is None:
        return None
    try:
        return [[require_count("a decrease", step, 1) for step in case] for case in decreases]
    except TypeError:
        raise InvalidInput(f"decreases must be like [(1, 1), (2,)], got {decreases!r}") from None


def _check_decreases(cases: list[list[int]] | None, size: int, sizes: _Sizes) -> None:
    """One case must bound every subproblem that is not trivial."""
    drops = {index: size - child for index, child in enumerate(sizes) if child is not None}
    if cases is None or any(
        all(index < len(case) and drop >= case[index] for index, drop in drops.items())
        for case in cases
    ):
        return
    shown = ", ".join(str(drops.get(index, "trivial")) for index in range(len(sizes)))
    raise _Fault(
        f"the reductions shrink size {size} by ({shown}), which meets no case of decreases"
    )


def _check_shape(oracle: Oracle[Any], min_qubits: int) -> None:
    qubits = oracle.cost.qubits
    if oracle.qubits != qubits:
        raise _Fault(f"the width formula gives {oracle.qubits} qubits, but the oracle has {qubits}")
    if min_qubits > qubits:
        raise _Fault(f"min_qubits gives {min_qubits}, but the oracle has only {qubits} qubits")
    phases = sum(
        times
        for block, times in call_counts(oracle.block).items()
        for operation in block.definition.operations
        if isinstance(operation, Gate) and operation.kind == "z"
    )
    if phases != 1:
        raise _Fault(f"the oracle has {phases} Z gates, and needs exactly one")


def _run_on_all(oracle: Oracle[Any]) -> _Claim:
    accepted = oracle.accepted()
    inputs = range(1 << oracle.search_qubits)
    if not accepted:
        decodable = next((x for x in inputs if oracle.decode(x) is not None), None)
        return _Claim(False, "accepts no input", decodable)
    for x in accepted:
        if oracle.decode(x) is None:
            raise _Fault(f"the oracle accepts input {x}, but decode gives None for it")
    searched = sum(map(oracle.prepares, inputs))
    if len(accepted) * oracle.rarity < searched:
        share = f"{len(accepted)} of {searched} inputs"
        raise _Fault(f"rarity is {oracle.rarity}, but the oracle accepts only {share}")
    return _Claim(True, f"accepts input {accepted[0]}")


def _run_on_some(block: Block) -> None:
    ((name, width),) = block.registers.items()
    rng = random.Random(0)
    inputs = [rng.getrandbits(width) for _ in range(_SAMPLES)]
    if execute(block, **{name: inputs})[name] != inputs:
        raise _Fault(f"{block} changes its input, so it is no phase oracle")


def _compare(claim: _Claim, answer: bool) -> None:
    if claim.answer != answer:
        verdict = "yes" if answer else "no"
        raise _Fault(f"the oracle {claim.evidence}, but the recursion answers {verdict}")
    if claim.decodable is not None:
        raise _Fault(f"the answer is no, but decode gives a solution for input {claim.decodable}")
