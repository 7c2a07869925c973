"""Changes of the search bits. Each keeps the family of subgraphs, and only renames its members."""

from __future__ import annotations

import random
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import permutations

from hybridqc.constraints.parities import ALWAYS, bits_of, parity_of_bit
from hybridqc.hamiltonian.walk.subgraphs import Subgraphs

# Small searches are the ones that run on devices, where every CNOT counts.
_SIDEWAYS_SWEEPS = 40
_SIDEWAYS_BITS = 12


def short_parities(subgraphs: Subgraphs) -> Subgraphs:
    """Return the same subgraphs over bits in which each edge reads few wires.

    Each bit toggles a set of edges, so this looks for a short basis of the cycle space.
    """
    toggled = _toggled_edges(subgraphs)
    pairs = list(permutations(range(subgraphs.bits), 2))
    _shorten(toggled, pairs)
    rng = random.Random(0)
    for _ in range(_SIDEWAYS_SWEEPS if subgraphs.bits <= _SIDEWAYS_BITS else 0):
        for i, j in pairs:
            if (toggled[i] ^ toggled[j]).bit_count() == toggled[
                i
            ].bit_count() and rng.random() < 0.5:
                toggled[i] ^= toggled[j]
        _shorten(toggled, pairs)
    return _with_toggled_edges(subgraphs, toggled)


def in_order(subgraphs: Subgraphs, edges: Iterable[int]) -> Subgraphs:
    """Return the same subgraphs over bits that settle ``edges`` in that order, each when it can."""
    waiting, toggled = _toggled_edges(subgraphs), []
    for edge in edges:
        if first := next((edge_set for edge_set in waiting if edge_set >> edge & 1), 0):
            waiting.remove(first)
            waiting = [other ^ first if other >> edge & 1 else other for other in waiting]
            toggled.append(first)
    # Adding a later bit's edges to an earlier bit's changes the level of no edge.
    _shorten(
        toggled, [(i, j) for i in reversed(range(len(toggled))) for j in range(i + 1, len(toggled))]
    )
    return _with_toggled_edges(subgraphs, toggled)


def _shorten(toggled: list[int], pairs: Sequence[tuple[int, int]]) -> None:
    """Add the second set of a pair to the first wherever that shrinks it, until none does."""
    shrunk = True
    while shrunk:
        shrunk = False
        for i, j in pairs:
            if (toggled[i] ^ toggled[j]).bit_count() < toggled[i].bit_count():
                toggled[i] ^= toggled[j]
                shrunk = True


def _toggled_edges(subgraphs: Subgraphs) -> list[int]:
    """For each bit, the edges that read it, as a mask."""
    toggled = [0] * subgraphs.bits
    for edge, parity in enumerate(subgraphs.chosen):
        for bit in bits_of(parity):
            toggled[bit] |= 1 << edge
    return toggled


def _with_toggled_edges(subgraphs: Subgraphs, toggled: Sequence[int]) -> Subgraphs:
    chosen = [parity & ALWAYS for parity in subgraphs.chosen]
    for bit, edges in enumerate(toggled):
        for edge in bits_of(edges << 1):
            chosen[edge] |= parity_of_bit(bit)
    return replace(subgraphs, chosen=tuple(chosen))
