import networkx as nx
import pytest

from hybridqc.errors import InvalidInput
from hybridqc.formats import parse_edges

GRAPH = nx.Graph([(0, 1), (-1, -2), ("a-b", "c"), ("a", "b-c"), ("x-y", "z"), ("x", 0), ("é,f", 1)])
GRAPH.add_node("y-z")


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("", []),
        (" 1 - 0 , x-0,", [(1, 0), ("x", 0)]),
        ("-1--2", [(-1, -2)]),
        ("x-y-z", [("x-y", "z")]),
        ("c-a-b", [("c", "a-b")]),
        ('"e\u0301,f-1",0-1', [("é,f", 1), (0, 1)]),
    ],
)
def test_edges_come_back_as_the_graphs_own_nodes(text, edges):
    assert parse_edges(text, GRAPH) == edges


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,1", "expected an edge such as 0-1, got '0'"),
        ("0-", "expected an edge"),
        ("0-1\n1-0", "expected edges"),
        ("0-9", "'9' is not a vertex"),
        ("9-0", "'9' is not a vertex"),
        ("0-c", "not an edge of the graph"),
        ("a-b-c", "ambiguous"),
    ],
)
def test_anything_else_is_refused(text, message):
    with pytest.raises(InvalidInput, match=message):
        parse_edges(text, GRAPH)
