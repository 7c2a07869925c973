"""What every graph reader shares: limits, vertex names, and the rule for directed files."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

from hybridqc.formats.limits import MAX_EDGES, MAX_VERTICES
from hybridqc.formats.text import fault, integer, number, quote, require_at_most, tidy

if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
else:
    Graph = nx.Graph

Vertex: TypeAlias = int | str

_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_STRAY_BYTES = re.compile(r"[\udc80-\udcff]+")
_GUESSED = (
    "a name is not UTF-8, and was read as Windows-1252: if that misspells it, give the encoding"
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


def vertex_name(text: str, line: int | None) -> str:
    """Return ``text`` as a name: trimmed, and with its accents composed."""
    name = tidy(_as_western(text) if _STRAY_BYTES.search(text) else text)
    if not name:
        raise fault(line, "a vertex name is missing")
    if "\ufffd" in name:
        raise fault(line, f"cannot decode {quote(name)}: give the file's encoding, such as cp1252")
    if _CONTROL.search(name):
        raise fault(line, f"the name {quote(name)} holds a control character")
    return name


def _as_western(text: str) -> str:
    """Read a name that is not UTF-8 as Windows-1252, if it is Latin letters with a few accents.

    Distinct names stay distinct, so a wrong guess can misspell a vertex but not change the graph.
    """
    runs = _STRAY_BYTES.findall(text)
    plain = _STRAY_BYTES.sub("", text)
    if plain.isascii() and any(map(str.isalpha, plain)) and max(map(len, runs)) <= 2:
        letters = "".join(runs).encode(errors="surrogateescape").decode("cp1252", "replace")
        if letters.isalpha():
            warnings.warn(_GUESSED, UnicodeWarning, stacklevel=1)
            return text.encode(errors="surrogateescape").decode("cp1252")
    return _STRAY_BYTES.sub("\ufffd", text)


def vertex_number(field: str, order: int, line: int) -> int:
    """Return the vertex that ``field`` spells, in a file whose vertices are 1 to ``order``."""
    vertex = integer(field, line)
    if not 1 <= vertex <= order:
        raise fault(line, f"vertex {vertex} is not among the declared vertices, 1 to {order}")
    return vertex


def stops_early(graph: Graph, text: str) -> bool:
    """Return whether ``text`` ends as a cut would: within a line, a vertex short of two edges."""
    is_unfinished = not text.rstrip(" \t").endswith("\n")
    return is_unfinished and any(len(neighbours) < 2 for neighbours in graph.adj.values())


class GraphBuilder:
    """Gathers vertices, edges and weights in the order of the file."""

    def __init__(self, vertices: Iterable[Vertex] = ()) -> None:
        self.vertices = dict.fromkeys(vertices)
        self.listed = 0
        self._arcs: dict[tuple[Vertex, Vertex], int | None] = {}
        self._weights: dict[frozenset[Vertex], dict[str, int | None]] = {}

    def add_vertex(self, vertex: Vertex, line: int | None) -> None:
        self.vertices[vertex] = None
        require_at_most(MAX_VERTICES, len(self.vertices), "vertices", line)

    def add_edge(
        self, u: Vertex, v: Vertex, line: int | None, weight: str = "", *, directed: bool = False
    ) -> None:
        """Add an edge or an arc. ``weight`` is as the file spells it, and empty if there is none."""
        self.listed += 1
        require_at_most(MAX_EDGES, self.listed, "edges", line)
        self.add_vertex(u, line)
        self.add_vertex(v, line)
        self._arcs.setdefault((u, v), line)
        if not directed:
            self._arcs.setdefault((v, u), line)
        if weight:
            self._weights.setdefault(frozenset((u, v)), {}).setdefault(weight, line)

    def build(
        self, labels: Mapping[Vertex, str] | None = None, *, ignore_direction: bool = False
    ) -> Graph:
        """Return the graph, its vertices named by ``labels`` if those tell them apart."""
        names = self._names(labels or {})
        graph: Graph = nx.Graph()
        graph.add_nodes_from(names.values())
        for (u, v), line in self._arcs.items():
            if (v, u) not in self._arcs and not ignore_direction:
                cause = (
                    f"the graph is directed: the arc {names[u]!r} -> {names[v]!r} has no reverse"
                )
                raise fault(
                    line, f"{cause}. If arcs may be taken either way, use --ignore-direction"
                )
            graph.add_edge(names[u], names[v])
        for ends, spellings in self._weights.items():
            u, v = [*ends, *ends][:2]  # a loop has one end
            graph[names[u]][names[v]].update(_weight_attributes(spellings))
        return graph

    def _names(self, labels: Mapping[Vertex, str]) -> Mapping[Vertex, Vertex]:
        names = {vertex: labels.get(vertex, str(vertex)) for vertex in self.vertices}
        if len(set(names.values())) < len(names):
            return self._names({})
        if all(map(_PLAIN_INTEGER.fullmatch, names.values())):
            return {vertex: int(name) for vertex, name in names.items()}
        return names


def _weight_attributes(spellings: Mapping[str, int | None]) -> dict[str, Any]:
    """Return an edge's weight. An unusable one is NaN with its cause, since only tours mind."""
    values = {number(text): (text, line) for text, line in spellings.items()}
    if len(values) == 1 and None not in values:
        return {"weight": next(iter(values))}
    places = [quote(text) + (f" on line {line}" if line else "") for text, line in values.values()]
    if None in values:
        cause = f"is {places[list(values).index(None)]}, which is not a finite number"
    else:
        cause = f"is asymmetric, or is given twice: {places[0]} and {places[1]}"
    return {"weight": math.nan, "weight_fault": cause}
