import gzip
import io

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hybridqc.errors import InvalidInput
from hybridqc.formats import FORMATS, read_cnf, read_graphs

pytestmark = pytest.mark.filterwarnings("ignore::UnicodeWarning")

PIECES = [
    *b'0 1 2 -1 1.0 99999999999 a e p : ; , [ ] < > ~ ? & * % # " EOF source node \xff'.split(),
    *[b"", b" ", b"\t", b"\n", b"\r", b"\0", b"\xff\xfe", b"\x1f\x8b"],
]
pieces = st.sampled_from(PIECES) | st.binary(max_size=2)
edits = st.lists(st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 5, 9999]), pieces), max_size=4)
formats = st.none() | st.sampled_from(FORMATS)


def edited(data, changes):
    for where, removed, piece in changes:
        place = int(where * len(data))
        data = data[:place] + piece + data[place + removed :]
    return data


def check_error(error):
    assert isinstance(error, InvalidInput)
    assert str(error).startswith("<stream>: ")
    assert str(error).isprintable()
    assert len(str(error)) < 800


def check_graphs(data, format=None):
    try:
        records = list(read_graphs(io.BytesIO(data), format=format))
    except InvalidInput as error:
        check_error(error)
        return
    assert records
    for record in records:
        if record.graph is None:
            check_error(record.error)
        else:
            assert (type(record.graph), record.error) == (nx.Graph, None)


def check_formula(data):
    try:
        formula = read_cnf(io.BytesIO(data))
    except InvalidInput as error:
        check_error(error)
        return
    for clause in formula.clauses:
        assert len(set(clause)) == len(clause)
        assert all(1 <= abs(literal) <= formula.variables for literal in clause)


@settings(max_examples=400)
@given(st.binary() | st.lists(pieces, max_size=30).map(b"".join), formats)
def test_any_bytes_give_an_answer_or_a_clear_error(data, format):
    check_graphs(data, format)
    check_formula(data)


@settings(max_examples=100)
@given(edits, formats)
def test_a_damaged_graph_gives_a_graph_or_a_clear_error(spellings, changes, other):
    for format, text, _ in spellings(nx.complete_graph(4)).values():
        check_graphs(edited(text.encode(), changes))
        check_graphs(edited(text.encode(), changes), other or format)


@given(edits)
def test_damaged_gzip_gives_a_graph_or_a_clear_error(changes):
    check_graphs(edited(gzip.compress(b"C~\nBw\n" * 9, mtime=0), changes))


@settings(max_examples=200)
@given(edits)
def test_a_damaged_formula_gives_a_formula_or_a_clear_error(changes):
    check_formula(edited(b"c f\np cnf 4 3\n1 -2 3 0\n-1 4 0\n2 0\n%\n0\n", changes))
