"""The speedup calculus of section 3: by how much M = cn qubits lower the exponent.

Each function returns f(c) for a hybrid runtime of O*(2^((gamma - f(c)) n)), where the classical
algorithm takes O*(2^(gamma s)), the quantum one O*(2^(gamma_q s)), and s <= n.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterable

from hybridqc.errors import InvalidInput, require_between, require_count


def gamma(decreases: Iterable[Iterable[int]]) -> float:
    """Return the least gamma for which the recursion tree has O(2^(gamma s)) leaves.

    Args:
        decreases: The paper's matrix C by columns, as in ``Problem.decreases``. A 0 pads a case
            that has fewer reductions, as in Example 3.

    >>> round(gamma([(3, 3), (2, 5), (5, 2)]), 6)  # Eppstein's algorithm
    0.333333
    """
    try:
        cases = [[require_count("a decrease", step) for step in case] for case in decreases]
    except TypeError:
        raise InvalidInput(f"the decreases must be a list of cases, got {decreases!r}") from None
    if not cases or not all(map(any, cases)):
        raise InvalidInput("the decreases need a case, and each case a positive decrease")
    return max(_branching_exponent([step for step in case if step]) for case in cases)


def speedup(
    c: float, space: Callable[[float], float], *, gamma: float, gamma_q: float, limit: float = 1.0
) -> float:
    """Return f(c) = (gamma - gamma_q) F^-1(c) of Theorem 1, by numerical inversion.

    Args:
        c: The budget, in qubits for each unit of n.
        space: F, such that a subproblem of size λn takes nF(λ) + O(log n) qubits. It must
            increase from F(0) = 0, where it is never called.
        gamma: The classical exponent.
        gamma_q: The quantum exponent.
        limit: The λ up to which F increases. A budget past F(limit) buys no more.

    >>> round(speedup(0.25, lambda share: share / 2, gamma=1 / 3, gamma_q=1 / 4), 6)
    0.041667
    """
    gap = _gap(c, gamma, gamma_q)
    if require_between("the limit", limit, 0, math.inf) > 1:
        raise InvalidInput(f"the limit must be at most 1, since s <= n, got {limit}")
    if space(limit) <= c:
        return gap * limit
    return gap * _root(lambda share: space(share) - c if share else -c, limit)


def set_speedup(c: float, *, a: float, b: float, gamma: float, gamma_q: float) -> float:
    """Return f(c) for F(λ) = aλ ln(1/λ) + bλ, by the Lambert W function (Example 1).

    That is the space of a subset of size O(s) of O(n) things, and f(c) = Θ(c / log(1/c)).

    >>> round(set_speedup(0.25, a=1, b=2, gamma=1 / 3, gamma_q=1 / 4), 6)
    0.004171
    """
    from scipy.special import lambertw

    gap = _gap(c, gamma, gamma_q)
    b = require_between("b", b, 0, math.inf)
    if a == 0:
        return gap * min(c / b, 1)
    a = require_between("a", a, 0, math.inf)

    def space(share: float) -> float:
        return share * (b - a * math.log(share))

    limit = math.exp(min(b / a - 1, 0))
    argument = c / a * math.exp(-b / a)
    # Floats lose W where its argument underflows, and beside its branch point at 1/e.
    if c >= space(limit) or not sys.float_info.min < argument < 0.3678:
        return speedup(c, space, gamma=gamma, gamma_q=gamma_q, limit=limit)
    return gap * -c / (a * float(lambertw(-argument, -1, tol=1e-14).real))


def list_speedup(c: float, *, n: int, gamma: float, gamma_q: float) -> float:
    """Return what takes the place of f(c) when a subproblem needs s log2(n) qubits (Example 2).

    It is (gamma - gamma_q) c / log2(n), which vanishes as n grows: no polynomial speedup.

    >>> [list_speedup(0.5, n=n, gamma=1, gamma_q=0.5) for n in (2**10, 2**20)]
    [0.025, 0.0125]
    """
    return _gap(c, gamma, gamma_q) * min(c / math.log2(require_count("n", n, 2)), 1)


def _gap(c: float, gamma: float, gamma_q: float) -> float:
    require_between("c", c, 0, math.inf)
    require_between("gamma", gamma, 0, math.inf)
    return gamma - (0 if gamma_q == 0 else require_between("gamma_q", gamma_q, 0, gamma))


def _branching_exponent(steps: list[int]) -> float:
    """Solve sum(2^(-gamma step)) = 1. No step is below 1, so the root is below len(steps)."""
    return _root(lambda x: 1 - math.fsum(2 ** (-x * step) for step in steps), len(steps))


def _root(increasing: Callable[[float], float], high: float) -> float:
    from scipy.optimize import brentq

    return float(brentq(increasing, 0, high, xtol=sys.float_info.min, maxiter=2000))
