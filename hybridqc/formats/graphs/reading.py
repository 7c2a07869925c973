"""Reading graphs: telling the format from the content, and handing over to its reader."""

from __future__ import annotations

import re
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice

from hybridqc.errors import InvalidInput, require_choice
from hybridqc.formats.graphs.builder import Graph
from hybridqc.formats.graphs.dimacs import read_dimacs
from hybridqc.formats.graphs.gml import read_gml
from hybridqc.formats.graphs.graph6 import graph_lines, is_graph6, read_graph6
from hybridqc.formats.graphs.graphml import read_graphml
from hybridqc.formats.graphs.matrix_market import read_matrix_market
from hybridqc.formats.graphs.pajek import read_pajek
from hybridqc.formats.graphs.table import read_table
from hybridqc.formats.graphs.tsplib import read_tsplib
from hybridqc.formats.limits import MAX_CHARACTERS
from hybridqc.formats.source import Source, name_of, opened, whole

_LINE_FORMATS = ("graph6", "sparse6")
_READERS: dict[str, Callable[[str], Graph]] = {
    "hcp": read_tsplib,
    "tsp": read_tsplib,
    "dimacs": read_dimacs,
    "edgelist": partial(read_table, layout="edgelist"),
    "adjlist": partial(read_table, layout="adjlist"),
    "matrix": partial(read_table, layout="matrix"),
    "mtx": read_matrix_market,
    "graphml": read_graphml,
    "gml": read_gml,
    "pajek": read_pajek,
}
FORMATS: tuple[str, ...] = (*_LINE_FORMATS, *_READERS)
"""The names that ``format`` takes."""

# The first line that starts with one of these marks decides. A file with none is a table.
_MARK = re.compile(
    r"""^[ \t"]*+(?:
        (?P<graphml> <(?:\?xml|!|(?:\w+:)?graphml|html) )
      | (?P<mtx> [^#\n]*?%MatrixMarket )
      | (?P<pajek> \*(?:vertices|network)\b )
      | (?P<hcp> (?-i:NAME|COMMENT)[ \t]*+: | DIMENSION[ \t:]++[0-9] | EDGE_(?:DATA|WEIGHT)_ )
      | (?P<dimacs> p[ \t,;]++(?:edges?|col|tw|sp|w?cnf|[a-z]{2,}+[ \t,;]++\d++[ \t,;]++\d++)\b
                  | e\ \d++\ \d++\ *+\ne\ \d++\ \d++\ *+$ )
      | (?P<gml> graph\s*+\[ | Creator\ " )
    )""",
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
_SAMPLE = 30


@dataclass(frozen=True)
class GraphRecord:
    """One graph of a file, or the reason why it could not be read.

    Attributes:
        index: Its place among the file's graphs, from 0.
        line: Its line, from 1, in a file of one graph a line. Otherwise ``None``.
        graph: The graph, or ``None`` if there is an error.
        error: The error, or ``None`` if there is a graph.
        reading: How the file was read: its format and, for a table, the columns that were used.

    >>> from io import BytesIO
    >>> next(read_graphs(BytesIO(b"C~")))
    GraphRecord(index=0, line=1, graph=<networkx...Graph object at ...>, error=None)
    """

    index: int
    line: int | None
    graph: Graph | None
    error: InvalidInput | None
    reading: str = field(default="", repr=False)


def read_graphs(
    source: Source, *, format: str | None = None, encoding: str | None = None
) -> Generator[GraphRecord, None, None]:
    r"""Yield a record for each graph in a file, which may be gzipped.

    graph6 and sparse6 are streamed: a graph is yielded when its line arrives, and a bad line is a
    record with an error. Every other format holds one graph.

    Args:
        source: A path, or a binary file, which need not be seekable and is left open.
        format: One of ``FORMATS``. By default the content tells.
        encoding: For a file without a byte-order mark. By default UTF-8.

    Raises:
        InvalidInput: While iterating, for a fault of the whole file.

    >>> from io import BytesIO
    >>> for record in read_graphs(BytesIO(b"I?Bee\nC~\n")):
    ...     print(record.error or record.graph)
    <stream>: line 1: the line is cut short, or is not graph6: 10 vertices take 8 ...
    Graph with 4 nodes and 6 edges
    """
    if format is not None:
        require_choice("the format", format, FORMATS)
    with opened(source, encoding) as blocks:
        if format is None:
            format, blocks = _look_ahead(blocks)
        if format in _LINE_FORMATS:
            yield from _records(blocks, name_of(source))
            return
        text = whole(blocks)
        if format is None and (mark := _MARK.search(text)):
            format = mark.lastgroup
        graph = _READERS[format](text) if format else read_table(text)
    yield GraphRecord(0, None, graph, None, format or "table")


def read_graph(source: Source, *, format: str | None = None, encoding: str | None = None) -> Graph:
    r"""Return the graph in a file that holds exactly one. The arguments are ``read_graphs``'s.

    >>> from io import BytesIO
    >>> list(read_graph(BytesIO(b"From;To;km\nOslo;Bergen;463\nBergen;Voss;107\n")).edges)
    [('Oslo', 'Bergen'), ('Bergen', 'Voss')]
    """
    with closing(read_graphs(source, format=format, encoding=encoding)) as records:
        first, *more = islice(records, 2)
    if first.error:
        raise first.error
    if more:
        cause = f"line {more[0].line}: expected one graph, and the file holds more"
        raise more[0].error or InvalidInput(f"{name_of(source)}: {cause}")
    assert first.graph is not None
    return first.graph


def _look_ahead(blocks: Iterator[str]) -> tuple[str | None, Iterator[str]]:
    """Read no further than it takes to recognise graph6. Return the verdict and all the blocks."""
    seen: list[str] = []
    sample: list[str] = []
    size = 0
    for block in blocks:
        seen.append(block)
        size += len(block)
        sample += (code for _, code, _ in islice(graph_lines([block]), _SAMPLE))
        if is_graph6(sample, ended=False):
            return "graph6", chain(seen, blocks)
        if len(sample) >= _SAMPLE or size > MAX_CHARACTERS:
            break
    is_marked = any(map(_MARK.match, sample))
    format = "graph6" if not is_marked and is_graph6(sample, ended=True) else None
    return format, chain(seen, blocks)


def _records(blocks: Iterator[str], name: str) -> Iterator[GraphRecord]:
    index = -1
    for index, (line, code, ended) in enumerate(graph_lines(blocks)):
        try:
            record = GraphRecord(index, line, read_graph6(code, line, ended=ended), None, "graph6")
        except InvalidInput as error:
            record = GraphRecord(index, line, None, InvalidInput(f"{name}: {error}"))
        yield record
    if index < 0:
        raise InvalidInput("the file is empty")
