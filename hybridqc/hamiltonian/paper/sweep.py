"""Finding the first candidate that holds, with X known only through EffContains."""

from __future__ import annotations

from collections.abc import Iterable

from hybridqc.hamiltonian.paper.cases import Candidate, Fact, Literal, Search, candidates
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.reversible import BIT, Block, Builder, Increment, Register, equals
from hybridqc.sets import EffContains, EffEnc, element_width


def look_up(
    b: Builder, algorithm: Algorithm3, size: int, encoding: Register, facts: dict[Fact, int]
) -> None:
    """XOR each fact into its wire."""
    contains = EffContains(algorithm.universe, size)
    with b.borrow(element_width(algorithm.universe), "element") as element:
        for fact, wire in facts.items():
            for deleted in [False] * fact.forced + [True] * fact.deleted:
                with b.computed(
                    Builder.xor, element, algorithm.element(fact.edge, deleted=deleted)
                ):
                    b.call(contains, encoding, element, wire)


class Sweep(Block):
    """Sets ``found`` if a candidate holds, and ``position`` to how many there are from it on."""

    algorithm: Algorithm3
    search: Search
    size: int

    @property
    def candidates(self) -> list[Candidate]:
        """The candidates in order."""
        return [c for group in candidates(self.algorithm.graph, self.search) for c in group]

    def signature(self) -> dict[str, int]:
        return {
            "encoding": EffEnc(self.algorithm.universe, self.size).qubits,
            "position": len(self.candidates).bit_length(),
            "found": BIT,
        }

    def build(self, b: Builder, encoding: Register, position: Register, found: int) -> None:
        for group in candidates(self.algorithm.graph, self.search):
            needed = list(dict.fromkeys(fact for c in group for fact in c.facts))
            with b.borrow(len(needed), "facts") as wires:
                facts = dict(zip(needed, wires, strict=True))
                with b.computed(look_up, self.algorithm, self.size, encoding, facts):
                    for candidate in group:
                        _try(b, candidate, facts, position, found)


def _try(
    b: Builder, candidate: Candidate, facts: dict[Fact, int], position: Register, found: int
) -> None:
    def controls(literals: Iterable[Literal]) -> list[int]:
        return [facts[fact] if value else ~facts[fact] for fact, value in literals]

    def rule_out(b: Builder, vetoes: Register) -> None:
        for veto, group in zip(vetoes, candidate.unless, strict=True):
            b.x(veto, *controls(group))

    with b.borrow(len(candidate.unless), "vetoes") as vetoes, b.computed(rule_out, vetoes):
        b.x(found, *controls(candidate.needs), *equals(vetoes, 0), *equals(position, 0))
    b.call(Increment(len(position)), found, position)
