"""Small trees given by tables, for the tests of backtracking."""

import random

from hybridqc.reversible import Block, equals, phase_flips
from hybridqc.search import Tree


class AllBut(Block):
    """Negates every input except those listed."""

    width: int
    dead: tuple[int, ...]

    def signature(self):
        return {"prefix": self.width}

    def build(self, b, prefix):
        with b.borrow(1) as dead, b.computed(Listed(self.width, self.dead), prefix, dead):
            b.z(~dead[0])


class Listed(Block):
    width: int
    values: tuple[int, ...]

    def signature(self):
        return {"prefix": self.width, "flag": 1}

    def build(self, b, prefix, flag):
        for value in self.values:
            b.x(flag[0], *equals(prefix, value))


def random_tree(seed, depth, solutions, survival=0.7, qubits=None):
    """Return a tree with that many solutions, and the live prefixes of each level."""
    rng = random.Random(seed)
    leaves = rng.sample(range(1 << depth), solutions)
    live, tests = [{0}], []
    for level in range(1, depth + 1):
        nodes = sorted(p | bit << level - 1 for p in live[-1] for bit in (0, 1))
        kept = {leaf % (1 << level) for leaf in leaves}
        if level < depth:
            kept |= {node for node in nodes if rng.random() < survival} | {rng.choice(nodes)}
        live.append(kept)
        dead = tuple(node for node in nodes if node not in kept)
        tests.append(AllBut(level, dead) if dead else None)
    return Tree(tests, lambda x: x if x in leaves else None, qubits=qubits), live


def size(live):
    return 1 + 2 * sum(map(len, live[:-1]))


def live_leaves(tests):
    """The nodes of the last level that pass every test, by executing the tests' gates."""
    live = [0]
    for level, test in enumerate(tests):
        live += [x | 1 << level for x in live]
        if test is not None:
            passes = phase_flips(test)
            live = [x for x in live if passes[x]]
    return live
