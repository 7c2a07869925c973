"""A formula in conjunctive normal form."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Formula:
    """A 3-CNF formula over the variables 1 to ``variables``; a literal is a signed variable.

    >>> Formula(2, ((1, -2), (2,))).variables
    2
    """

    variables: int
    clauses: tuple[tuple[int, ...], ...]
