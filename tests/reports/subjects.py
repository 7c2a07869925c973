"""One small subject of each kind."""

from itertools import product

import networkx as nx

from hybridqc import constraints, sat
from hybridqc.hybrid import Problem
from hybridqc.reversible import Block
from hybridqc.search import Oracle

CITIES = [
    [0, 12, 29, 22, 13],
    [12, 0, 19, 3, 25],
    [29, 19, 0, 21, 23],
    [22, 3, 21, 0, 4],
    [13, 25, 23, 4, 0],
]
UNSATISFIABLE = sat.Formula.of(
    [[a * 1, b * 2, c * 3] for a, b, c in product((1, -1), repeat=3)] + [[4, 5, 6]]
)


def colouring(graph=None):
    graph = nx.wheel_graph(5) if graph is None else graph
    model = constraints.Model()
    colour = {vertex: model.integer(f"v{vertex}", 3) for vertex in graph}
    model.require(*(colour[u] != colour[v] for u, v in graph.edges))
    return model


def knapsack():
    model = constraints.Model()
    taken = [model.bit(name) for name in "abcde"]
    model.require(sum(w * bit for w, bit in zip((3, 4, 5, 6, 7), taken, strict=True)) <= 12)
    model.maximize(sum(v * bit for v, bit in zip((4, 5, 7, 8, 9), taken, strict=True)))
    return model


class AllOnes(Block):
    width: int

    def signature(self):
        return {"search": self.width}

    def build(self, b, search):
        b.z(*search)


def all_ones(width):
    return Oracle(AllOnes(width), lambda x: x if x + 1 == 1 << width else None)


class SmallOraclesOnly(Problem):
    """Seeks a string of ones. An instance is (bits left, whether all so far are ones)."""

    def size(self, instance):
        return instance[0]

    def trivial(self, instance):
        return not instance[0] or not instance[1]

    def value(self, instance):
        return instance[1]

    def reductions(self, instance):
        return [(instance[0] - 1, False), (instance[0] - 1, True)]

    def oracle(self, instance):
        return all_ones(instance[0]) if instance[0] <= 4 else None


class OddlyMany(SmallOraclesOnly):
    def reductions(self, instance):
        return [(instance[0] - 1, True), (instance[0] - 1, False), (instance[0] - 1, True)]

    def combine(self, answers):
        return sum(answers) % 2 == 1

    def oracle(self, instance):
        return None
