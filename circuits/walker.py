"""The picture that explains the walk oracle: where its own gates take the walker."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import networkx as nx

from hybridqc.hamiltonian.walk.periods import checkpoints
from hybridqc.hamiltonian.walk.ports import PortWalk, dart
from hybridqc.hamiltonian.walk.subgraphs import Subgraphs
from hybridqc.reversible.drawing.picture import Picture
from hybridqc.reversible.operations import Call, Gate

CHOSEN, OTHER, WALKER = "#222222", "#d0d0d0", "#d55e00"
Edge = tuple[int, int]


class Journey(NamedTuple):
    """The edges of one input, the walker's next edge after each step, and the last pointer."""

    chosen: list[Edge]
    headings: list[Edge]
    pointer: int


def journeys(subgraphs: Subgraphs) -> list[Journey]:
    """Return the journey on one Hamiltonian cycle, and on one pair of cycles."""
    graph, found = subgraphs.graph, {}
    for x in range(1 << subgraphs.bits):
        edges = [*subgraphs.unforced_edges(x), *range(graph.unforced, len(graph.ends))]
        chosen = [tuple(graph.ends[edge]) for edge in edges]
        if len(chosen) == graph.n:
            cycles = nx.number_connected_components(nx.Graph(chosen))
            found.setdefault(cycles, Journey(chosen, *_run(subgraphs, x)))
    return [found[1], found[2]]


def _run(subgraphs: Subgraphs, x: int) -> tuple[list[Edge], int]:
    """Execute the gates on input ``x``, and read the pointer as each step starts and at the end."""
    graph = subgraphs.graph
    heading = {
        dart(graph, vertex, edge): (vertex, graph.across(edge, vertex))
        for vertex in range(graph.n)
        for edge in graph.incident[vertex]
    }
    state, headings = x, []
    for operation in PortWalk(subgraphs).definition.operations:
        if isinstance(operation, Call):
            headings.append(heading[state >> subgraphs.bits])
            state = _applied(operation.block.flatten(), state)
            last = heading[state >> subgraphs.bits]
        else:
            state = _applied([operation], state)
    return [*headings, last], state >> subgraphs.bits


def _applied(gates: Iterable[Gate], state: int) -> int:
    for _, controls, (target,) in gates:
        state ^= all(state >> wire & 1 for wire in controls) << target
    return state


def picture(subgraphs: Subgraphs) -> Picture:
    """Draw both journeys on the cube, with a panel for each step."""
    graph = nx.Graph(list(subgraphs.graph.ends))
    places = nx.vf2pp_isomorphism(graph, nx.circular_ladder_graph(4))
    corners = [(-1, 1), (1, 1), (1, -1), (-1, -1)]
    at = {v: [c * (1 if p < 4 else 0.42) for c in corners[p % 4]] for v, p in places.items()}
    n = len(graph)
    figure = Picture(figsize=(11.5, 4.3), layout="constrained")
    figure.suptitle("The walk oracle on the cube, for two inputs", x=0.01, ha="left", size=11)
    for row, journey in zip(figure.subfigures(2), journeys(subgraphs), strict=True):
        row.suptitle(_caption(journey, n), x=0.01, ha="left", size=9)
        for time, axes in enumerate(row.subplots(1, n + 1)):
            nx.draw_networkx_edges(graph, at, ax=axes, edge_color=OTHER)
            nx.draw_networkx_edges(graph, at, journey.chosen, 1.8, CHOSEN, ax=axes)
            here, there = journey.headings[time]
            axes.plot(*at[0], "s", ms=11, mfc="white", mec=CHOSEN)
            axes.plot(*at[here], "o", ms=7, color=WALKER)
            arrow = {"arrowstyle": "-|>", "color": WALKER, "lw": 2, "shrinkB": 3}
            axes.annotate("", at[there], at[here], arrowprops=arrow)
            event = "check: home early,\nso it turns round" if here == 0 else "check: not home"
            note = f"\n{event}" * (time in checkpoints(n))
            axes.text(0, -1.3, (f"step {time}" if time else "start") + note, **_UNDER)
            axes.set(xlim=(-1.3, 1.3), ylim=(-2.2, 1.3), aspect="equal")
            axes.set_axis_off()
    return figure


_UNDER = {"ha": "center", "va": "top", "size": 8}


def _caption(journey: Journey, n: int) -> str:
    if journey.pointer == 0:
        return (
            f"One cycle: after {n} steps the walker is home and faces the way it started. "
            "The pointer clears to zero, and the Z gate gives the phase −1."
        )
    return (
        f"Two cycles: after {n} steps the walker is home, but faces the other way. "
        "The pointer does not clear, and the Z gate does nothing."
    )
