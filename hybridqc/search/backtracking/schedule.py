"""The weights of the walk, its steps, and the evidence that a no takes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from hybridqc.errors import InvalidInput, require_between, require_count
from hybridqc.search.backtracking.nodes import ROOT, Node

ODDS = 4.0
"""The C of the bounds: with a solution, a trial rejects with chance at most 1/(C + 1).

A trial costs sqrt(C), and a rejection is worth log(C + 1). The ratio is least near 4.
"""

# The chance of rejection that the likelihood ratio bets on. Any value keeps the bound.
_BET = 0.9
REJECTED = math.log(_BET * (ODDS + 1))
NOT_REJECTED = math.log((1 - _BET) * (ODDS + 1) / ODDS)

# As in Grover's search, a quarter turn takes pi/4 times the root of the (weighted) size.
_QUARTER_TURN = math.pi / 4
_PRECISION = 32


class Walk(NamedTuple):
    """One circuit: start at a node, run ``steps`` pairs of reflections, turn, and measure.

    Attributes:
        start: The root of the subtree that is searched.
        angles: For the star of each level from the start's: the angle whose cosine is the
            centre's amplitude in the star's state.
        steps: The t of the bounds.
    """

    start: Node
    angles: tuple[float, ...]
    steps: int

    @property
    def measured_parity(self) -> int:
        """The parity of the levels whose stars are turned before the measurement."""
        return 1 - self.start.level % 2


@dataclass(frozen=True)
class Backtracking:
    """The schedule of backtracking on a tree whose ``levels`` have about these many nodes.

    The sizes set the weights and the first number of steps. Wrong sizes cost time, but a no is
    wrong with chance at most ``error`` whatever they are.

    >>> schedule = Backtracking(levels=[2, 4, 8, 14, 20, 30, 20, 10], error=1e-6)
    >>> schedule.steps(), schedule.trials(), schedule.queries
    (43, 10, 860)
    """

    levels: tuple[int, ...]
    error: float

    def __post_init__(self) -> None:
        levels = tuple(require_count("the size of a level", size) for size in self.levels)
        if not levels:
            raise InvalidInput("a tree needs at least one level")
        object.__setattr__(self, "levels", levels)
        require_between("the error", self.error, 0, 1)

    @property
    def queries(self) -> int:
        """The reflections of a no in which every trial rejects, as most do."""
        return 2 * self.steps() * self.trials()

    def evidence(self, run: int = 1) -> float:
        """Return the log of the likelihood ratio at which the ``run``-th run says no."""
        return math.log(run * (run + 1)) - math.log(self.error)

    def trials(self, run: int = 1) -> int:
        """Return the fewest trials in which the ``run``-th run can say no."""
        return math.ceil(self.evidence(run) / REJECTED)

    def steps(self, odds: float = ODDS) -> int:
        """Return the steps after which a trial is likeliest to reject, given no solution."""
        quarter_turn = Fraction(_QUARTER_TURN * math.sqrt(odds)) * self._span
        return max(1, round(quarter_turn / (1 << _PRECISION)))

    def most_steps(self) -> int:
        """Return the same for the full binary tree, which no tree of this depth exceeds."""
        size = sum((2 << level + _PRECISION) // root + 1 for level, root in enumerate(self._roots))
        return 2 * math.isqrt(size * self._span >> _PRECISION) + 1

    def least_odds(self) -> float:
        """Return the C below which no tree has solutions enough to need it."""
        return min(1.0, (1 << _PRECISION) / self._span)

    def walk(self, odds: float = ODDS, steps: int | None = None, start: Node = ROOT) -> Walk:
        """Return the walk whose trials reject with chance at most 1/(odds + 1) given a solution.

        Level l has the resistance r_l = sqrt(T_l) / (odds * span), and the root has 1. A star
        gives each child sqrt(r_l / r_(l+1)) times the amplitude of its centre.
        """
        resistances = [Fraction(odds) * self._span, *self._roots]
        angles = (math.atan(math.sqrt(2 * here / below)) for here, below in pairwise(resistances))
        return Walk(start, tuple(angles), self.steps(odds) if steps is None else steps)

    @cached_property
    def _roots(self) -> list[int]:
        """The square root of each level's size, in fixed point. An estimate of 0 may be wrong."""
        return [math.isqrt(max(size, 1) << 2 * _PRECISION) for size in self.levels]

    @cached_property
    def _span(self) -> int:
        """Their sum, which is at most sqrt(DT)."""
        return sum(self._roots)
