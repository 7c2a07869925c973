"""Membership tests: Contains and EffContains."""

from __future__ import annotations

from contextlib import ExitStack

from hybridqc.reversible import BIT, Add, Block, Builder, Register, equals
from hybridqc.sets.encodings import EffEnc, Enc, digits, element_width, separators


class Contains(Block):
    """|Enc S>|x>|found> -> |Enc S>|x>|found XOR (x in S)>, on O(log N) ancillas.

    It subtracts the gaps from x one by one, notes whether a gap ends on zero, and adds them back.

    >>> from hybridqc.reversible import execute
    >>> encoding = Enc(20, 3).encode({2, 3, 17})
    >>> execute(Contains(20, 3), encoding=encoding, element=[3, 4, 17])["found"]
    [1, 0, 1]
    """

    universe: int
    size: int

    def signature(self) -> dict[str, int]:
        return {
            "encoding": Enc(self.universe, self.size).qubits,
            "element": element_width(self.universe),
            "found": BIT,
        }

    def build(self, b: Builder, encoding: Register, element: Register, found: int) -> None:
        width = len(element)
        with ExitStack() as sweep_back:
            for place in range(1, len(encoding) // 2):
                window = encoding[2 * max(place - width, 0) : 2 * place + 2]
                subtract = SubtractGap(width, len(window) // 2 - 1)
                sweep_back.enter_context(b.computed(subtract, window, element))
                b.x(found, window[-1], *equals(element, 0))


class SubtractGap(Block):
    """If the last trit of ``window`` is a 2, subtract the number that ends there."""

    width: int
    length: int

    def signature(self) -> dict[str, int]:
        return {"window": 2 * self.length + 2, "element": self.width}

    def build(self, b: Builder, window: Register, element: Register) -> None:
        with b.borrow(self.width, "gap") as gap, b.computed(self._read, window, gap):
            b.call(Add(self.width).inverse, gap, element)

    def _read(self, b: Builder, window: Register, gap: Register) -> None:
        end, *before = reversed(separators(window))
        for bit, digit in enumerate(reversed(digits(window)[:-1])):
            b.x(gap[bit], digit, end, *equals(before[:bit], 0))


class EffContains(Block):
    """|EffEnc Z>|x>|found> -> |EffEnc Z>|x>|found XOR (x in Z)> (Proposition 4).

    >>> from hybridqc.reversible import execute
    >>> encoding = EffEnc(20, 3).encode([17, 2, 3])
    >>> execute(EffContains(20, 3), encoding=encoding, element=[3, 4, 17])["found"]
    [1, 0, 1]
    """

    universe: int
    size: int

    def signature(self) -> dict[str, int]:
        return {
            "encoding": EffEnc(self.universe, self.size).qubits,
            "element": element_width(self.universe),
            "found": BIT,
        }

    def build(self, b: Builder, encoding: Register, element: Register, found: int) -> None:
        # The parts are disjoint, so the paper's OR of their answers is their XOR.
        layout = EffEnc(self.universe, self.size)
        for part, wires in zip(layout.parts, layout.split(encoding), strict=True):
            b.call(Contains(self.universe, part.size), wires, element, found)
