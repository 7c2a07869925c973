"""Families of subgraphs in which each edge is an affine function of a register's bits."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import reduce
from operator import xor

from hybridqc.hamiltonian.graphs import ForcedGraph
from hybridqc.reversible import Builder, Register

ALWAYS = 1
"""The parity that is 1 on every input. In a parity, bit j + 1 stands for bit j of the register."""


def parity_of_bit(bit: int) -> int:
    """Return the parity that reads one bit of the register."""
    return 2 << bit


@dataclass(frozen=True)
class Subgraphs:
    """One subgraph of ``graph`` for each value of a register of ``bits`` wires."""

    graph: ForcedGraph
    bits: int
    chosen: tuple[int, ...]

    @property
    def vertex_width(self) -> int:
        """The wires that name a vertex."""
        return (self.graph.n - 1).bit_length()

    def unforced_edges(self, x: int) -> list[int]:
        """Return the unforced edges of the subgraph for input ``x``."""
        point = x << 1 | ALWAYS
        return [e for e in range(self.graph.unforced) if (self.chosen[e] & point).bit_count() & 1]


def even_subgraphs(graph: ForcedGraph) -> Subgraphs | None:
    """Return the edge sets that hold every forced edge and have even degree everywhere.

    Each edge outside a spanning forest of the unforced edges gets a bit of its own. The rest
    follow, from the leaves inwards. ``None`` means that there is no such set.
    """
    parent: dict[int, int | None] = {}
    for root in range(graph.n):
        queue = [] if root in parent else [root]
        parent.setdefault(root, None)
        for vertex in queue:  # breadth first, which keeps the parities short
            for edge in graph.incident[vertex]:
                if edge < graph.unforced and (other := graph.across(edge, vertex)) not in parent:
                    parent[other] = edge
                    queue.append(other)
    chosen = [0] * graph.unforced + [ALWAYS] * (len(graph.ends) - graph.unforced)
    free = sorted(set(range(graph.unforced)).difference(parent.values()))
    for bit, edge in enumerate(free):
        chosen[edge] = parity_of_bit(bit)
    for vertex, tree_edge in reversed(parent.items()):
        excess = reduce(xor, (chosen[edge] for edge in graph.incident[vertex]))
        if tree_edge is not None:
            chosen[tree_edge] = excess
        elif excess:
            return None
    return Subgraphs(graph, len(free), tuple(chosen))


def xor_if(
    b: Builder, target: Register, value: int, register: Register, parity: int, *controls: int
) -> None:
    """XOR ``value`` into ``target`` where ``parity`` of ``register`` and all ``controls`` hold."""
    if value and parity:
        with _exposed(b, register, parity) as condition:
            b.xor(target, value, *controls, *condition)


@contextmanager
def _exposed(b: Builder, register: Register, parity: int) -> Iterator[list[int]]:
    """Gather a parity on one of its own wires, with CNOTs, and give it as controls."""
    wires = [register[j] for j in range(parity.bit_length() - 1) if parity >> j & 2]
    for wire in wires[1:]:
        b.x(wires[0], wire)
    yield [~wire if parity & ALWAYS else wire for wire in wires[:1]]
    for wire in wires[1:]:
        b.x(wires[0], wire)
