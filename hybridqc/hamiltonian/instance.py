"""The state of Algorithm 2, changed in place and undone."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from itertools import permutations
from typing import Any

import networkx as nx

from hybridqc.errors import AlreadySolved, require_choice
from hybridqc.hamiltonian.graphs import ForcedGraph, Square
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.hamiltonian.source import Cycle, Edges, Source

RULES = ("pruned", "printed")

_UNFORCED, _FORCED, _DELETED = range(3)
_NONE = -1
_PATH_ENDS_TRIED = 4


class Instance:
    """A graph with forced edges, kept free of trivial reductions.

    Args:
        graph: A simple undirected graph of maximum degree 3.
        forced: Edges that the cycle must take.
        rules: ``"printed"`` is Algorithm 2. ``"pruned"`` also rules out the short cycles that
            one or two more edges would close, and so has a smaller tree.

    >>> instance = Instance(nx.petersen_graph())
    >>> instance.size, instance.terminal
    (10, False)
    >>> [child.size for child in instance.branches()]
    [9, 6]
    """

    def __init__(self, graph: nx.Graph[Any], forced: Edges = (), *, rules: str = "pruned") -> None:
        pruned = require_choice("rules", rules, RULES) == "pruned"
        self.source = Source(graph, forced)
        core = self._core = self.source.core
        self._tables = _Tables(core, pruned=pruned)
        self._status = [_UNFORCED] * len(core.ends)
        self._forced_degree = [0] * core.n
        self._mate = list(range(core.n))  # for the end of a forced path, its other end
        self._trail: list[int] = []  # the moves so far: e forces edge e, and ~e deletes it
        self._forced = 0
        # Two stacks, linked through arrays so that restoring a top undoes every push and pop:
        # vertices that have a forced edge, and squares that two such vertices lie on.
        self._top_vertex = self._top_square = _NONE
        self._below_vertex = [_NONE] * core.n
        self._below_square = [_NONE] * len(core.squares)

        moves = list(range(core.unforced, len(core.ends)))
        moves += (edge for edges in core.incident if len(edges) == 2 for edge in edges)
        self._failed = core.n < 3 or min(map(len, core.incident)) < 2 or not self._play(moves)
        self._edge = _NONE if self._failed else self._select()

    def __deepcopy__(self, memo: object) -> Instance:
        twin = copy.copy(self)
        vars(twin).update({k: list(v) for k, v in vars(self).items() if isinstance(v, list)})
        return twin

    @property
    def terminal(self) -> bool:
        """Whether a condition of step 2 holds."""
        return self._edge == _NONE

    @property
    def size(self) -> int:
        """The paper's s(G, F)."""
        return max(self._core.n - self._forced - len(self._isolated_squares()), 0)

    @property
    def kernel_shape(self) -> tuple[int, int]:
        """The vertices and the unforced edges of the kernel, in constant time."""
        unforced = len(self._status) - len(self._trail)
        # Each kernel vertex has three edges, and lacks as many forced ones as it has spare.
        return 2 * unforced - 2 * (self._core.n - self._forced), unforced

    @property
    def open_edges(self) -> int:
        """The number of unforced edges outside the isolated 4-cycles."""
        return self.kernel_shape[1] - 4 * len(self._isolated_squares())

    def cycle(self) -> Cycle | None:
        """Return the Hamiltonian cycle of a terminal instance, or ``None`` if it has none."""
        if self._failed:
            return None
        forced = self.forced_edges()
        added = self._core.join_up(forced, self._isolated_squares())
        return None if added is None else self.source.cycle(forced + added)

    def forced_edges(self) -> list[int]:
        """Return F, as edges of the core."""
        return [move for move in self._trail if move >= 0]

    def branches(self) -> Iterator[Instance]:
        """Yield this same object twice: with the edge of step 3 forced, then deleted."""
        edge, depth, forced = self._edge, len(self._trail), self._forced
        tops = self._top_vertex, self._top_square
        for move in (edge, ~edge):
            self._failed = not self._play([move])
            self._edge = _NONE if self._failed else self._select()
            yield self
            self._undo(depth)
            self._top_vertex, self._top_square = tops
            self._forced = forced
        self._edge, self._failed = edge, False

    def freeze(self, *, kernel: bool = True) -> tuple[ForcedGraph, list[int]]:
        """Return the graph as it stands, and the core's edge for each of its unforced ones.

        In the kernel, each forced path is one forced edge.

        Raises:
            AlreadySolved: The instance is terminal.
        """
        if self.terminal:
            cycle = self.cycle()
            raise AlreadySolved(cycle is not None, cycle)
        ends, mate = self._core.ends, self._mate
        unforced = [edge for edge, status in enumerate(self._status) if status == _UNFORCED]
        if kernel:
            vertices = sorted({vertex for edge in unforced for vertex in ends[edge]})
            forced = [(vertex, mate[vertex]) for vertex in vertices if vertex < mate[vertex]]
        else:
            vertices = list(range(self._core.n))
            forced = [ends[edge] for edge in sorted(self.forced_edges())]
        pairs = [ends[edge] for edge in unforced] + forced
        number = _depth_first_numbers(vertices, pairs[: len(unforced)])
        renumbered = tuple((number[u], number[v]) for u, v in pairs)
        return ForcedGraph(len(vertices), renumbered, len(unforced)), unforced

    def algorithm3(self, *, kernel: bool = True) -> Algorithm3:
        """Return Algorithm 3 for this instance: what Calculate, Reduce and Check are built for."""
        return Algorithm3.of(self.freeze(kernel=kernel)[0], kernel=kernel)

    def _play(self, moves: list[int]) -> bool:
        """Make ``moves`` and the trivial reductions that follow (step 1). False is a dead end."""
        status, degree, mate, trail = self._status, self._forced_degree, self._mate, self._trail
        tables, ends, last = self._tables, self._core.ends, self._core.n - 1
        adjacent, sides = tables.adjacent, tables.sides
        squares_at, shortcuts = tables.squares_at, tables.shortcuts
        for move in moves:  # grows as it is read
            if move < 0:
                edge = ~move
                if status[edge]:
                    if status[edge] == _FORCED:
                        return False
                    continue
                status[edge] = _DELETED
                trail.append(move)
                moves += adjacent[edge]  # 1a: both ends are down to two edges
                if len(adjacent[edge]) < 4:
                    return False
                continue
            if status[move]:
                if status[move] == _DELETED:
                    return False
                continue
            u, v = ends[move]
            a, b = mate[u], mate[v]
            if degree[u] == 2 or degree[v] == 2 or (a == v and self._forced < last):
                return False
            status[move] = _FORCED
            trail.append(move)
            self._forced += 1
            mate[a], mate[b] = b, a
            for vertex, others in sides[move]:
                degree[vertex] += 1
                if degree[vertex] == 2:
                    for other in others:
                        if not status[other]:
                            moves.append(~other)  # 1b
                else:
                    self._below_vertex[vertex], self._top_vertex = self._top_vertex, vertex
                    if squares_at[vertex]:
                        self._touch_squares(vertex, moves)
            if b in shortcuts[a] and self._forced < last - 1:
                for first, second, remedy in shortcuts[a][b]:
                    if not (status[first] or status[second]):
                        moves.append(remedy)
        return True

    def _touch_squares(self, vertex: int, moves: list[int]) -> None:
        for index in self._tables.squares_at[vertex]:
            square = self._core.squares[index]
            touched = self._touched(square)
            if len(touched) >= 2 and (len(touched) > 2 or touched[1] - touched[0] == 2):
                moves += square.outer  # 1c
            elif len(touched) == 2:
                self._below_square[index], self._top_square = self._top_square, index

    def _undo(self, depth: int) -> None:
        status, degree, mate, ends = self._status, self._forced_degree, self._mate, self._core.ends
        for move in reversed(self._trail[depth:]):
            if move < 0:
                status[~move] = _UNFORCED
                continue
            status[move] = _UNFORCED
            u, v = ends[move]
            # A vertex that became interior still names the far end of its old path.
            a, b = mate[u] if degree[u] == 2 else u, mate[v] if degree[v] == 2 else v
            mate[a], mate[b] = u, v
            degree[u] -= 1
            degree[v] -= 1
        del self._trail[depth:]

    def _select(self) -> int:
        """Choose the edge of step 3. What is popped here stays unfit further down."""
        status = self._status
        while self._top_square != _NONE:  # 3a
            square = self._core.squares[self._top_square]
            if len(self._touched(square)) == 2:
                return next(edge for edge in square.outer if not status[edge])
            self._top_square = self._below_square[self._top_square]
        if self._top_vertex != _NONE and (edge := self._select_path_end()) != _NONE:  # 3b
            return edge
        for edge, (vertex, _) in enumerate(self._core.ends):  # 3c
            if not status[edge] and not self._on_isolated_square(vertex):
                return edge
        return _NONE

    def _select_path_end(self) -> int:
        """Of the newest path ends, take the one with most path ends beside it: it settles most."""
        status, degree, below = self._status, self._forced_degree, self._below_vertex
        squares_at, steps = self._tables.squares_at, self._tables.steps
        best, best_score, vertex = _NONE, -1, self._top_vertex
        for _ in range(_PATH_ENDS_TRIED):
            while vertex != _NONE and (
                degree[vertex] == 2 or (squares_at[vertex] and self._on_isolated_square(vertex))
            ):
                vertex = below[vertex]
            if best == _NONE:
                self._top_vertex = vertex
            if vertex == _NONE:
                break
            score = 0
            for edge, neighbour in steps[vertex]:
                if not status[edge]:
                    score += degree[neighbour]
                    choice = edge
            if score > best_score:
                best, best_score = choice, score
                if score == 2:
                    break
            vertex = below[vertex]
        return best

    def _touched(self, square: Square) -> list[int]:
        """The corners of a square that have a forced edge; none if a side is settled."""
        status, degree = self._status, self._forced_degree
        if any(status[edge] for edge in square.edges):
            return []
        return [corner for corner, vertex in enumerate(square.vertices) if degree[vertex]]

    def _on_isolated_square(self, vertex: int) -> bool:
        squares = self._core.squares
        return any(len(self._touched(squares[i])) == 4 for i in self._tables.squares_at[vertex])

    def _isolated_squares(self) -> list[Square]:
        return [square for square in self._core.squares if len(self._touched(square)) == 4]


class _Tables:
    """What the inner loop of the reductions looks up."""

    def __init__(self, core: ForcedGraph, *, pruned: bool) -> None:
        self.sides = [
            tuple((v, tuple(e for e in core.incident[v] if e != edge)) for v in ends)
            for edge, ends in enumerate(core.ends)
        ]
        self.adjacent = [first + second for (_, first), (_, second) in self.sides]
        self.steps = [[(e, core.across(e, v)) for e in es] for v, es in enumerate(core.incident)]
        # For the two ends of a forced path: (edge, edge, move), where the edges would close it
        # into a short cycle, and the move rules that out.
        self.shortcuts: list[dict[int, list[tuple[int, int, int]]]] = [{} for _ in range(core.n)]
        for vertex, edges in enumerate(core.incident if pruned else ()):
            for e in edges:
                self.shortcuts[vertex].setdefault(core.across(e, vertex), []).append((e, e, ~e))
            for e, f, third in permutations(edges, 3):
                a, b = core.across(e, vertex), core.across(f, vertex)
                self.shortcuts[a].setdefault(b, []).append((e, f, third))
        self.squares_at: list[list[int]] = [[] for _ in range(core.n)]
        for index, square in enumerate(core.squares):
            for vertex in square.vertices:
                self.squares_at[vertex].append(index)


def _depth_first_numbers(vertices: list[int], edges: list[tuple[int, int]]) -> dict[int, int]:
    """Number the vertices so that most follow a neighbour: sweeps then share their look-ups."""
    neighbours: dict[int, list[int]] = {vertex: [] for vertex in vertices}
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)
    number: dict[int, int] = {}
    waiting = vertices[::-1]
    while waiting:
        if (vertex := waiting.pop()) not in number:
            number[vertex] = len(number)
            waiting += neighbours[vertex]
    return number
