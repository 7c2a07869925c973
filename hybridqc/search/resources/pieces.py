"""Circuits known only by their counts and their outlines, so that they compose without gates.

The *outline* of a circuit says when it first needs each wire, and when it leaves it. Pieces are
stacked as rigid shapes, each as early as its outline allows. That is a valid schedule, so its
length bounds the depth from above.

A piece numbers its wires from 0. The spare qubits, which all pieces share, are -1, -2 and so on.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import sub
from typing import NamedTuple

Step = tuple["Piece", Sequence[int]]
"""A piece, and the wires that it is put on."""


class Outline(NamedTuple):
    """For each wire that a piece touches, the layers before its first gate and up to its last."""

    starts: Sequence[int]
    ends: Sequence[int]

    @property
    def length(self) -> int:
        return max(self.ends, default=0)


@dataclass(frozen=True, eq=False, slots=True)
class Piece:
    """A circuit's counts, and its outline in layers of all gates and in layers of Toffolis."""

    counts: Counter[str]
    touched: Sequence[int]
    spares: int
    layers: Outline
    toffoli_layers: Outline


def elementary(width: int, **counts: int) -> Piece:
    """Return one gate that takes one layer."""
    zeros = (0,) * width
    return Piece(
        Counter(counts), range(width), 0, Outline(zeros, (1,) * width), Outline(zeros, zeros)
    )


def stacked(steps: Iterable[Step]) -> Piece:
    """Return the piece that applies ``steps`` in order."""
    uses: Counter[Piece] = Counter()
    layers, toffoli_layers = _Stack(), _Stack()
    for piece, given in steps:
        uses[piece] += 1
        if piece.touched:
            wires = [given[wire] if wire >= 0 else wire for wire in piece.touched]
            layers.add(piece.layers, wires)
            toffoli_layers.add(piece.toffoli_layers, wires)
    counts: Counter[str] = Counter()
    for piece, times in uses.items():
        for name, count in piece.counts.items():
            counts[name] += times * count
    touched = tuple(layers.starts)
    spares = -min([0, *touched])
    return Piece(counts, touched, spares, layers.outline(), toffoli_layers.outline())


class _Stack:
    def __init__(self) -> None:
        self.starts: dict[int, int] = {}
        self._ends: dict[int, int] = {}

    def add(self, outline: Outline, wires: Sequence[int]) -> None:
        ends = self._ends
        try:
            offset = max(map(sub, map(ends.__getitem__, wires), outline.starts))
        except KeyError:  # a wire is used for the first time
            offset = max(map(sub, [ends.get(wire, 0) for wire in wires], outline.starts))
            for wire, start in zip(wires, outline.starts, strict=True):
                self.starts.setdefault(wire, offset + start)
        ends.update(zip(wires, map(offset.__add__, outline.ends), strict=True))

    def outline(self) -> Outline:
        return Outline(tuple(self.starts.values()), [self._ends[wire] for wire in self.starts])
