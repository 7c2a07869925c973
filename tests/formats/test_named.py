import networkx as nx
import pytest

from hybridqc.errors import InvalidInput
from hybridqc.formats import GRAPH_NAMES, is_graph_name, named_graph

ORDER_AND_GIRTH = {
    "petersen": (10, 5),
    "heawood": (14, 6),
    "dodecahedron": (20, 5),
    "tutte": (46, 4),
    "cube": (8, 4),
    "k4": (4, 3),
    "k33": (6, 4),
    "prism": (6, 3),
    "frucht": (12, 3),
    "desargues": (20, 6),
    "pappus": (18, 6),
    "moebius-kantor": (16, 6),
    "coxeter": (28, 7),
}


@pytest.mark.parametrize("name", GRAPH_NAMES)
def test_each_name_gives_its_cubic_graph(name):
    graph = named_graph(name.upper())
    order, girth = ORDER_AND_GIRTH[name]
    assert is_graph_name(name.title())
    assert dict(graph.degree) == dict.fromkeys(range(order), 3)
    assert nx.girth(graph) == girth


def test_the_coxeter_graph_has_its_intersection_array():
    assert nx.intersection_array(named_graph("coxeter")) == ([3, 2, 2, 1], [1, 1, 1, 2])


@pytest.mark.parametrize("name", ["gp(5,2)", "GP( 5, 2 )", "gp-5-2", "gp5,2"])
def test_gp_5_2_is_the_petersen_graph_with_the_same_numbers(name):
    assert nx.utils.edges_equal(named_graph(name).edges, nx.petersen_graph().edges)


@pytest.mark.parametrize("name", ["gp(2,1)", "gp(8,4)", "gp(9,0)", "gp(9,-2)", "gp-50001-2"])
def test_bad_parameters_are_refused(name):
    assert is_graph_name(name)
    with pytest.raises(InvalidInput, match="needs 1 <= k < n/2"):
        named_graph(name)


@pytest.mark.parametrize("name", ["", "gp", "gp(9,2", "gp-9-2.g6", "peterson"])
def test_an_unknown_name_lists_the_known_ones(name):
    assert not is_graph_name(name)
    with pytest.raises(InvalidInput, match="try petersen, heawood"):
        named_graph(name)
