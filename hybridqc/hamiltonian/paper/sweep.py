"""Visiting the candidates of a search in turn, with X known only through EffContains."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple

from hybridqc.hamiltonian.paper.cases import (
    Candidate,
    Fact,
    Literal,
    Search,
    candidates,
    count_candidates,
)
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.reversible import Block, Builder, Increment, Register, XorConstant, equals
from hybridqc.sets import EffContains, EffEnc, element_width


class Visit(Block):
    """Acts on each candidate of one vertex, square or edge, given its facts.

    It does not read X, so all r steps share it.
    """

    algorithm: Algorithm3
    search: Search
    index: int
    facts: tuple[Fact | None, ...]

    @abstractmethod
    def outputs(self) -> dict[str, int]:
        """Return the registers that follow the facts."""

    @abstractmethod
    def act(self, b: Builder, candidate: Candidate, holds: list[int], *outputs: Any) -> None:
        """Emit the gates for one candidate, whose condition is the controls ``holds``."""

    def signature(self) -> dict[str, int]:
        return {"facts": len(self.facts), **self.outputs()}

    def build(self, b: Builder, facts: Register, *outputs: Any) -> None:
        wire = dict(zip(self.facts, facts, strict=True))

        def controls(literals: Iterable[Literal]) -> list[int]:
            return [wire[fact] if value else ~wire[fact] for fact, value in literals]

        def veto(b: Builder, candidate: Candidate, vetoes: Register) -> None:
            for target, group in zip(vetoes, candidate.unless, strict=True):
                b.x(target, *controls(group))

        for candidate in candidates(self.algorithm.graph, self.search)[self.index]:
            with (
                b.borrow(len(candidate.unless), "vetoes") as vetoes,
                b.computed(veto, candidate, vetoes),
            ):
                self.act(b, candidate, controls(candidate.needs) + equals(vetoes, 0), *outputs)


def sweep(
    b: Builder,
    visit: type[Visit],
    algorithm: Algorithm3,
    search: Search,
    size: int,
    encoding: Register,
    *outputs: Any,
) -> None:
    """Look up the facts for each group of candidates, and visit it."""
    plan, contains = _plan(visit, algorithm, search), EffContains(algorithm.universe, size)
    with (
        b.borrow(plan.slots, "facts") as facts,
        b.borrow(element_width(algorithm.universe), "element") as element,
    ):
        for step in plan.steps:
            if isinstance(step, int):
                b.call(contains, encoding, element, facts[step])
            elif type(step) is XorConstant:
                b.call(step, element)
            else:
                b.call(step, facts, *outputs)


@contextmanager
def counted(
    b: Builder, algorithm: Algorithm3, search: Search, size: int, encoding: Register
) -> Iterator[Register]:
    """Give the number of candidates that hold, and uncompute it afterwards."""
    count = CountCandidates(algorithm, search, size)
    with b.borrow(count.registers["count"], "count") as total, b.computed(count, encoding, total):
        yield total


class CountCandidates(Block):
    """Adds the number of candidates that hold to ``count``."""

    algorithm: Algorithm3
    search: Search
    size: int

    def signature(self) -> dict[str, int]:
        return {
            "encoding": EffEnc(self.algorithm.universe, self.size).qubits,
            "count": count_candidates(self.algorithm.graph, self.search).bit_length(),
        }

    def build(self, b: Builder, encoding: Register, count: Register) -> None:
        sweep(b, Count, self.algorithm, self.search, self.size, encoding, count)


class Count(Visit):
    """Counts the candidates of one vertex or edge."""

    def outputs(self) -> dict[str, int]:
        return {"count": count_candidates(self.algorithm.graph, self.search).bit_length()}

    def act(self, b: Builder, candidate: Candidate, holds: list[int], *outputs: Any) -> None:
        (count,) = outputs
        with b.borrow_bit("holds") as flag, b.computed(Builder.x, flag, *holds):
            b.call(Increment(len(count)), flag, count)


class _Plan(NamedTuple):
    """A sweep for any step: a number is a slot to XOR EffContains into, and a block is called."""

    slots: int
    steps: list[int | Block]


@lru_cache(maxsize=len(Search) + 2)
def _plan(visit: type[Visit], algorithm: Algorithm3, search: Search) -> _Plan:
    groups = candidates(algorithm.graph, search)
    needs = [list(dict.fromkeys(fact for c in group for fact in c.facts)) for group in groups]
    slots: list[Fact | None] = [None] * max(map(len, needs), default=0)
    steps: list[int | Block] = []
    loaded = 0

    def load(element: int) -> None:
        nonlocal loaded
        if element != loaded:
            steps.append(XorConstant(element_width(algorithm.universe), element ^ loaded))
        loaded = element

    def toggle(fact: Fact, slot: int) -> None:
        for deleted in [False] * fact.forced + [True] * fact.deleted:
            load(algorithm.element(fact.edge, deleted=deleted))
            steps.append(slot)

    for index, needed in enumerate([*needs, []]):
        # A fact that the next group needs too stays where it is, and saves two look-ups.
        for slot, fact in enumerate(slots):
            if fact is not None and fact not in needed:
                toggle(fact, slot)
                slots[slot] = None
        for fact in (fact for fact in needed if fact not in slots):
            slots[slots.index(None)] = fact
            toggle(fact, slots.index(fact))
        if index < len(groups):
            steps.append(visit(algorithm, search, index, tuple(slots)))
    load(0)
    return _Plan(len(slots), steps)
