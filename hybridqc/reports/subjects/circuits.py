"""A bare oracle or tree as a problem, whose classical algorithm tries the bits in turn."""

from __future__ import annotations

from typing import Any

from hybridqc.hybrid import Problem
from hybridqc.search import Oracle, Tree
from hybridqc.search.backtracking.nodes import Node, passes


class Inputs(Problem[Node, Any]):
    """Decodes every input of an oracle. The oracle itself serves the root alone."""

    def __init__(self, oracle: Oracle[Any]) -> None:
        self._oracle = oracle

    def size(self, instance: Node) -> int:
        return self._oracle.search_qubits - instance.level

    def trivial(self, instance: Node) -> bool:
        return not self.size(instance)

    def value(self, instance: Node) -> bool:
        return self.witness(instance) is not None

    def witness(self, instance: Node) -> Any:
        return self._oracle.decode(instance.prefix)

    def reductions(self, instance: Node) -> list[Node]:
        return _children(instance, self._oracle.radix)

    def oracle(self, instance: Node) -> Oracle[Any] | None:
        return None if instance.level else self._oracle


class Nodes(Problem[Node, Any]):
    """Visits the nodes of a tree depth first. The tree itself serves the root alone."""

    def __init__(self, tree: Tree[Any]) -> None:
        self._tree = tree

    def is_live(self, node: Node) -> bool:
        """Execute the test of the node's level."""
        test = self._tree.tests[node.level - 1] if node.level else None
        return bool(passes(test, node.as_prefixes(self._tree.depth))[0])

    def size(self, instance: Node) -> int:
        return self._tree.depth - instance.level

    def trivial(self, instance: Node) -> bool:
        return not self.size(instance) or not self.is_live(instance)

    def value(self, instance: Node) -> bool:
        return self.is_live(instance) and self.witness(instance) is not None

    def witness(self, instance: Node) -> Any:
        return self._tree.decode(instance.prefix)

    def reductions(self, instance: Node) -> list[Node]:
        return _children(instance, 2)

    def oracle(self, instance: Node) -> None:
        return None

    def tree(self, instance: Node, qubits: int) -> Tree[Any] | None:
        return None if instance.level else self._tree


def _children(node: Node, radix: int) -> list[Node]:
    """A bit takes one qubit, and a trit takes two."""
    level = node.level + radix - 1
    return [Node(node.prefix | digit << node.level, level) for digit in range(radix)]
