"""Enc and EffEnc as classical values: their sizes, and how to encode and decode them.

A trit is a pair of wires, ``digit`` and then ``separator``: 0 is neither, 1 the first, 2 the
second. The first trit of an encoding is on the lowest two wires.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise

from hybridqc.errors import InvalidInput, require_count
from hybridqc.reversible import Register


def element_width(universe: int) -> int:
    """Return the wires of a register that holds one of 1, ..., ``universe`` in binary.

    >>> element_width(15), element_width(16)
    (4, 5)
    """
    return require_count("the universe", universe, 1).bit_length()


def digits(encoding: Register) -> Register:
    """The wire of each trit that is set for a 1."""
    return encoding[0::2]


def separators(encoding: Register) -> Register:
    """The wire of each trit that is set for a 2."""
    return encoding[1::2]


@dataclass(frozen=True)
class Enc:
    """The basic encoding of a set of ``size`` elements of 1, ..., ``universe`` (Definition 2).

    The gaps between neighbouring elements stand in binary, each followed by a 2.

    >>> enc = Enc(universe=20, size=5)
    >>> enc.spell({6, 7, 10, 15, 17}), enc.trits, enc.qubits
    ('110212112101210200000', 21, 42)
    >>> sorted(enc.decode(enc.encode({6, 7, 10, 15, 17})))
    [6, 7, 10, 15, 17]
    """

    universe: int
    size: int

    def __post_init__(self) -> None:
        _check_size(self.universe, self.size, minimum=1)

    @property
    def trits(self) -> int:
        """floor(k log2(N/k + 1)) + 2k, in exact arithmetic."""
        return _trits(int(self.universe), int(self.size))

    @property
    def qubits(self) -> int:
        """Two for each trit."""
        return 2 * self.trits

    def spell(self, elements: Iterable[int]) -> str:
        """Return the trits of a set, as the paper prints them."""
        ordered = sorted(_check_elements(elements, self.universe, self.size))
        gaps = (high - low for low, high in pairwise([0, *ordered]))
        return "".join(f"{gap:b}2" for gap in gaps).ljust(self.trits, "0")

    def encode(self, elements: Iterable[int]) -> int:
        """Return the value of a register that holds a set."""
        return int(self.spell(elements)[::-1], 4)

    def decode(self, value: int) -> frozenset[int]:
        """Return the set that a register's value stands for."""
        trits = "".join(str(value >> 2 * place & 3) for place in range(self.trits))
        elements = list(accumulate(int(gap, 2) for gap in re.findall("(1[01]*)2", trits)))
        fits = len(elements) == self.size and elements[-1] <= self.universe
        if not fits or self.encode(elements) != value:
            raise InvalidInput(f"{value} (trits {trits}) is no value of {self}")
        return frozenset(elements)


@dataclass(frozen=True)
class EffEnc:
    """The efficient encoding of a sequence of ``size`` distinct elements (Definition 4).

    It is one Enc for each power of two in ``size``, the largest first.

    >>> enc = EffEnc(universe=20, size=3)
    >>> [part.size for part in enc.parts]
    [2, 1]
    >>> [sorted(part) for part in enc.decode(enc.encode([9, 4, 1]))]
    [[4, 9], [1]]
    """

    universe: int
    size: int

    def __post_init__(self) -> None:
        _check_size(self.universe, self.size, minimum=0)

    @property
    def parts(self) -> tuple[Enc, ...]:
        """The basic encodings, in order."""
        powers = (1 << bit for bit in reversed(range(int(self.size).bit_length())))
        return tuple(Enc(self.universe, power) for power in powers if self.size & power)

    @property
    def trits(self) -> int:
        """The trits of all the parts."""
        return sum(part.trits for part in self.parts)

    @property
    def qubits(self) -> int:
        """Two for each trit."""
        return 2 * self.trits

    def split(self, register: Register) -> list[Register]:
        """Return the wires of each part."""
        ends = accumulate((part.qubits for part in self.parts), initial=0)
        return [register[start:end] for start, end in pairwise(ends)]

    def encode(self, sequence: Sequence[int]) -> int:
        """Return the value of a register that holds a sequence."""
        rest = _check_elements(sequence, self.universe, self.size)
        value = 0
        for part, wires in zip(self.parts, self.split(range(self.qubits)), strict=True):
            value |= part.encode(rest[: part.size]) << wires[0]
            rest = rest[part.size :]
        return value

    def decode(self, value: int) -> list[frozenset[int]]:
        """Return the set in each part. The order within a part is not kept."""
        sets = [
            part.decode(value >> wires[0] & (1 << len(wires)) - 1)
            for part, wires in zip(self.parts, self.split(range(self.qubits)), strict=True)
        ]
        if value >> self.qubits or len(frozenset().union(*sets)) < self.size:
            raise InvalidInput(f"{value} is no value of {self}")
        return sets


@cache
def _trits(universe: int, size: int) -> int:
    power: int = (universe + size) ** size // size**size
    return power.bit_length() - 1 + 2 * size


def _check_size(universe: int, size: int, minimum: int) -> None:
    if require_count("a set's size", size, minimum) > require_count("the universe", universe, 1):
        raise InvalidInput(f"a universe of {universe} has no set of {size} elements")


def _check_elements(elements: Iterable[int], universe: int, size: int) -> list[int]:
    listed = [require_count("an element", element, 1) for element in elements]
    if len(set(listed)) != size or len(listed) != size or max(listed, default=0) > universe:
        raise InvalidInput(f"expected {size} distinct elements from 1 to {universe}, got {listed}")
    return listed
