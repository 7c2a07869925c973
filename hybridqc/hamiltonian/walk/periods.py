"""When to look at a walker in order to learn that it has come home early."""

from __future__ import annotations


def checkpoints(n: int) -> set[int]:
    """Return the steps n/k, for each squarefree k > 1 that divides ``n``.

    A period p that properly divides n divides an odd number of them: 2^w - 1, where w counts
    the primes in n/p. Any other period divides none. So toggling one thing at each checkpoint
    where the walker is home does the work of a flag for each prime.

    >>> sorted(checkpoints(12))
    [2, 4, 6]
    """
    steps, rest = {n}, n
    for prime in range(2, n + 1):
        if rest % prime == 0:
            steps |= {step // prime for step in steps}
            while rest % prime == 0:
                rest //= prime
    return steps - {n}
