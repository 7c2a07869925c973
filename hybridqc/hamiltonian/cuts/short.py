"""Listing the short cycles that a 2-factor could hold, within a polynomial allowance of steps."""

from __future__ import annotations

from hybridqc.hamiltonian.graphs import ForcedGraph

_CYCLES_A_VERTEX = 8
_STEPS_A_CYCLE = 40


def short_cycles(graph: ForcedGraph) -> tuple[list[list[int]], int]:
    """Return all cycles up to the greatest length at which they are still few, and that length."""
    most = _CYCLES_A_VERTEX * graph.n
    cycles: list[list[int]] = []
    for length in range(2, graph.n // 2 + 1):
        longer = cycles_up_to(graph, length, _STEPS_A_CYCLE * most)
        if longer is None or len(longer) > most:
            return cycles, length - 1
        cycles = longer
    return cycles, graph.n // 2


def cycles_up_to(graph: ForcedGraph, length: int, steps: int) -> list[list[int]] | None:
    """Return the cycles of at most ``length`` edges, or ``None`` if that takes over ``steps``.

    A cycle is left out if it would leave a forced edge out, or a vertex with under two edges.
    """
    onward = [[(e, graph.across(e, v)) for e in edges] for v, edges in enumerate(graph.incident)]
    spare = [len(edges) - 2 for edges in graph.incident]  # edges that a vertex can still lose
    inner = [False] * graph.n
    path: list[int] = []
    cycles: list[list[int]] = []

    def losers(vertex: int, first: int, second: int) -> list[int] | None:
        lost = [(e, w) for e, w in onward[vertex] if e != first and e != second and not inner[w]]
        if any(e >= graph.unforced or spare[w] < 1 for e, w in lost):
            return None
        return [w for _, w in lost]

    def extend(vertex: int) -> None:
        nonlocal steps
        steps -= 1
        if steps < 0:
            return
        for edge, other in onward[vertex]:
            if (
                edge == path[-1]
                or inner[other]
                or len(path) + 1 + distance.get(other, length) > length
            ):
                continue
            if (lost := losers(vertex, path[-1], edge)) is None:
                continue
            inner[vertex] = True
            path.append(edge)
            for w in lost:
                spare[w] -= 1
            if other != start:
                extend(other)
            elif path[0] < edge and losers(start, path[0], edge) is not None:
                cycles.append(list(path))
            for w in lost:
                spare[w] += 1
            path.pop()
            inner[vertex] = False

    for start in range(graph.n):
        distance = {start: 0}
        queue = [start]
        for vertex in queue:
            for _, other in onward[vertex]:
                if other > start and other not in distance and distance[vertex] < length // 2:
                    distance[other] = distance[vertex] + 1
                    queue.append(other)
        for edge, other in [step for step in onward[start] if step[1] in distance][:-1]:
            path[:] = [edge]
            extend(other)
    return cycles if steps >= 0 else None
