"""Files in and out: graphs, CNF formulas, tours and circuits."""

from hybridqc.formats.cnf import read_cnf
from hybridqc.formats.export import to_qasm, write_qasm, write_qpy
from hybridqc.formats.forced import parse_edges
from hybridqc.formats.graphs import FORMATS, GraphRecord, read_graph, read_graphs
from hybridqc.formats.named import GRAPH_NAMES, is_graph_name, named_graph
from hybridqc.formats.tour import write_tour

__all__ = [
    "FORMATS",
    "GRAPH_NAMES",
    "GraphRecord",
    "is_graph_name",
    "named_graph",
    "parse_edges",
    "read_cnf",
    "read_graph",
    "read_graphs",
    "to_qasm",
    "write_qasm",
    "write_qpy",
    "write_tour",
]
