"""The classical half of the problem: Algorithm 2 in the form that the driver takes."""

from __future__ import annotations

from collections.abc import Iterator

from hybridqc.hamiltonian.instance import Instance
from hybridqc.hamiltonian.source import Cycle
from hybridqc.hybrid import Problem


class Recursion(Problem[Instance, Cycle]):
    """Eppstein's algorithm. A subclass adds the circuits."""

    # Proposition 10. It holds between non-terminal instances, once an edge is forced.
    decreases = ((3, 3), (2, 5), (5, 2))

    def size(self, instance: Instance) -> int:
        return instance.size

    def trivial(self, instance: Instance) -> bool:
        return instance.terminal

    def value(self, instance: Instance) -> bool:
        return instance.cycle() is not None

    def witness(self, instance: Instance) -> Cycle | None:
        return instance.cycle()

    def reductions(self, instance: Instance) -> Iterator[Instance]:
        return instance.branches()
