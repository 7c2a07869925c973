"""Where a block's gates and qubits go, read from its call graph."""

from __future__ import annotations

from collections import Counter
from graphlib import TopologicalSorter

from hybridqc.reversible.block import Block, forward
from hybridqc.reversible.operations import Call


def callees(block: Block) -> Counter[Block]:
    """Count the blocks that ``block`` calls directly. An inverse counts as the block itself.

    >>> from hybridqc.sets import EffContains
    >>> sorted(callee.name for callee in callees(EffContains(20, 5)))
    ['Contains_20_1', 'Contains_20_4']
    """
    counts: Counter[Block] = Counter()
    for operation, times in Counter(forward(block).definition.operations).items():
        if isinstance(operation, Call):
            counts[forward(operation.block)] += times
    return counts


def call_counts(block: Block) -> dict[Block, int]:
    """Count how often one run of ``block`` runs each block, at any depth, callers first.

    >>> from hybridqc.sets import Contains, EffContains
    >>> call_counts(EffContains(20, 4))[Contains(20, 4)]
    1
    """
    graph: dict[Block, Counter[Block]] = {}
    waiting = [forward(block)]
    while waiting:
        caller = waiting.pop()
        if caller not in graph:
            graph[caller] = callees(caller)
            waiting += graph[caller]
    counts = dict.fromkeys(reversed(list(TopologicalSorter(graph).static_order())), 0)
    counts[forward(block)] = 1
    for caller in counts:
        for callee, times in graph[caller].items():
            counts[callee] += times * counts[caller]
    return counts


def peak_registers(block: Block) -> list[tuple[Block, str, int]]:
    """List (owner, register, width) for the qubits in use when ``block`` needs the most.

    The widths add up to ``block.cost.qubits``. A negative one is an idle register that its
    owner lends to the rows below it.

    >>> from hybridqc.reversible import Add
    >>> [(name, width) for _, name, width in peak_registers(Add(3))]
    [('addend', 3), ('total', 3)]
    """
    rows = [(forward(block), name, int(width)) for name, width in block.registers.items()]
    owner: Block | None = block
    while owner is not None:
        owner = forward(owner)
        rows += [(owner, name, width) for name, width in owner.definition.peak.borrowed]
        owner = owner.definition.peak.callee
    return [row for row in rows if row[2]]
