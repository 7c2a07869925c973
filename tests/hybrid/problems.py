"""Toy problems for the driver."""

from hybridqc.hybrid import Problem
from hybridqc.reversible import Block, equals
from hybridqc.search import Oracle


class Matches(Block):
    """Accepts one value, if it fits."""

    width: int
    value: int

    def signature(self):
        return {"search": self.width}

    def build(self, b, search):
        with b.borrow(1) as high, b.computed(type(b).xor, high, int(self.value >> self.width > 0)):
            b.z(~high[0], *equals(search, self.value % (1 << self.width)))


class InRange(Problem):
    """Is a number among the 2^width from 0? An instance is (width, number)."""

    def size(self, instance):
        return instance[0]

    def trivial(self, instance):
        return instance[0] == 0

    def value(self, instance):
        return instance[1] == 0

    def reductions(self, instance):
        width, number = instance
        return [(width - 1, number), (width - 1, (number - (1 << width - 1)) % (1 << 64))]

    def oracle(self, instance):
        return Oracle(Matches(*instance), lambda x: True if x == instance[1] else None)


class OddlyMany(InRange):
    """Are oddly many of the numbers in range? An instance is a list of instances of InRange."""

    def trivial(self, instance):
        return isinstance(instance, tuple) and super().trivial(instance)

    def reductions(self, instance):
        return instance if isinstance(instance, list) else super().reductions(instance)

    def combine(self, answers):
        return sum(answers) % 2 == 1

    def oracle(self, instance):
        return super().oracle(instance) if isinstance(instance, tuple) else None
