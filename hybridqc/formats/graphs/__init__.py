"""The graph readers: a file for each format, and ``reading``, which chooses among them."""

from hybridqc.formats.graphs.reading import FORMATS, GraphRecord, read_graph, read_graphs

__all__ = ["FORMATS", "GraphRecord", "read_graph", "read_graphs"]
