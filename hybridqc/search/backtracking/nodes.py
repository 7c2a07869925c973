"""The nodes of a binary tree: one as a value of the register, and a level of them as an array."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hybridqc.reversible import Block
from hybridqc.reversible.executor import negated

Prefixes = NDArray[np.uint8]
"""A row for each node of a level, holding its bits, the lowest first."""


class Node(NamedTuple):
    """The node that ``level`` choices lead to. Bit i of ``prefix`` is the i-th choice."""

    prefix: int
    level: int

    @property
    def value(self) -> int:
        """What the register holds: the prefix, then a 1, then zeros."""
        return self.prefix | 1 << self.level

    def as_prefixes(self, depth: int) -> Prefixes:
        """Return a level that holds this node alone, with room for ``depth`` bits."""
        return np.frombuffer(self.prefix.to_bytes(depth // 8 + 1, "little"), np.uint8)[None]


ROOT = Node(0, 0)


def children(parents: Prefixes, level: int) -> Prefixes:
    """Return both children of each of the ``parents``, which are at ``level``, in order."""
    rows = np.repeat(parents, 2, axis=0)
    rows[1::2, level >> 3] |= 1 << (level & 7)
    return rows


def passes(test: Block | None, nodes: Prefixes) -> NDArray[np.bool_]:
    """Execute the gates of a level's test on its nodes."""
    return np.ones(len(nodes), np.bool_) if test is None else negated(test, nodes)
