"""The recursion of Theorem 1 on one subtree, with an explicit stack."""

from __future__ import annotations

import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from operator import length_hint
from typing import Any

from hybridqc.hybrid.handover import Handover
from hybridqc.hybrid.job import NEAR_MISSES_KEPT, Best, Job, Tally
from hybridqc.hybrid.problem import is_disjunction
from hybridqc.hybrid.results import Path

_NODES_BETWEEN_CLOCK_READS = 32
_NEAR_MISSES_A_WIDTH = 16
_DONE = object()

Trail = tuple["Trail", int] | None
"""A path as a linked list, which a deep recursion extends in constant time."""


@dataclass(slots=True)
class Frame:
    """A node whose subproblems are being solved."""

    trail: Trail
    children: Iterator[Any]
    child_error: float
    answers: list[bool]


class Explorer:
    """Solves the subproblem at ``path``, in as many stretches as the caller likes.

    A minimising run answers no at every node, and leaves its result in ``tally.best``.
    """

    def __init__(self, job: Job, path: Path, error: float, best: Best | None = None) -> None:
        self.tally = Tally(best=best)
        self.answer: bool | None = None
        self.witness: Any = None
        self.stack: list[Frame] = []
        self._job = job
        self._handover = Handover(job, self.tally)
        self._path = path
        self._any = is_disjunction(job.problem)
        self._near_misses: dict[int, list[Trail]] = defaultdict(list)
        instance, self._iterators = job.descend(path)
        self._next: tuple[Any, Trail, float] = (instance, None, error)

    def advance(self, seconds: float, deadline: float | None) -> None:
        """Work until there is an ``answer``, or for about ``seconds``."""
        self._explore(time.monotonic() + seconds, deadline)
        narrowest = ((w, t) for w in sorted(self._near_misses) for t in self._near_misses[w])
        self.tally.near_misses = [
            (width, self._to_path(trail)) for width, trail in islice(narrowest, NEAR_MISSES_KEPT)
        ]

    def fraction_done(self) -> float:
        """Estimate progress as if all subproblems of a node were equally hard."""
        done, weight = 0.0, 1.0
        for frame in self.stack[:64]:
            solved = len(frame.answers)
            weight /= solved + 1 + length_hint(frame.children, int(not solved))
            done += solved * weight
        return done

    def _explore(self, pause: float, deadline: float | None) -> None:
        problem, budget, stack, tally = self._job.problem, self._job.qubits, self.stack, self.tally
        instance, trail, error = self._next
        handover, fuel = self._handover, _NODES_BETWEEN_CLOCK_READS
        while True:
            answer = None
            if problem.trivial(instance):
                tally.classical_nodes += 1
                if answer := bool(problem.value(instance)):
                    self.witness = problem.witness(instance)
                    answer = handover.solved(self.witness)
            elif tally.best is not None and handover.hopeless(instance):
                tally.classical_nodes += 1
                answer = False
            else:
                if budget and self._fits(handover.min_qubits(instance), trail):
                    answer, error = self._hand_over(instance, trail, error, deadline)
                    fuel = 0
                if answer is None:
                    self._branch(instance, trail, error)
            while True:  # report the answer upwards, until some node has a child left
                if answer is not None:
                    if not stack or (answer and self._any):
                        self.answer = answer
                        return
                    stack[-1].answers.append(answer)
                frame = stack[-1]
                instance = next(frame.children, _DONE)
                if instance is not _DONE:
                    break
                answer = not self._any and bool(problem.combine(frame.answers))
                stack.pop()
            trail, error = (frame.trail, len(frame.answers)), frame.child_error
            fuel -= 1
            if fuel < 0:
                fuel = _NODES_BETWEEN_CLOCK_READS
                if time.monotonic() >= pause:
                    self._next = instance, trail, error
                    return

    def _branch(self, instance: Any, trail: Trail, error: float) -> None:
        problem = self._job.problem
        if not self._any:
            # Any one miss can change g, so the children share their parent's allowance.
            count = sum(1 for _ in problem.reductions(instance))
            error = max(error / max(count, 1), sys.float_info.min)
        self.tally.classical_nodes += 1
        self.tally.branchings += 1
        self.stack.append(Frame(trail, iter(problem.reductions(instance)), error, []))

    def _fits(self, width: int, trail: Trail) -> bool:
        if width <= self._job.qubits:
            return True
        if len(kept := self._near_misses[width]) < _NEAR_MISSES_A_WIDTH:
            kept.append(trail)
        return False

    def _hand_over(
        self, instance: Any, trail: Trail, error: float, deadline: float | None
    ) -> tuple[bool | None, float]:
        """Return the answer, or ``None`` to branch after all, and the allowance that is left."""
        verdict = self._handover.attempt(instance, partial(self._to_path, trail), error, deadline)
        if verdict.too_wide is not None:
            self._fits(verdict.too_wide, trail)
        self.witness = verdict.witness
        return verdict.answer, max(error * verdict.share_left, sys.float_info.min)

    def _to_path(self, trail: Trail) -> Path:
        steps = []
        while trail is not None:
            trail, index = trail
            steps.append(index)
        return self._path + tuple(reversed(steps))
