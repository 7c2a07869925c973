import io
import json

import networkx as nx
import pytest

from hybridqc.formats import read_graph


@pytest.fixture(scope="session")
def read():
    """Read one graph from text or bytes."""

    def read(data, **options):
        return read_graph(io.BytesIO(data.encode() if isinstance(data, str) else data), **options)

    return read


@pytest.fixture(scope="session")
def spellings():
    """Write a graph on the vertices 0 to n-1 in every way: name -> (format, text, first vertex)."""

    def lines(*parts):
        return "".join(f"{line}\n" for part in parts for line in part)

    def spellings(graph):
        n, m = len(graph), graph.number_of_edges()
        pairs = [f"{u + 1} {v + 1}" for u, v in graph.edges]
        lists = [" ".join(str(v + 1) for v in [u, *graph[u]]) for u in graph]
        rows = [" ".join(str(int(v in graph[u])) for v in range(n)) for u in range(n)]
        links = [pair.replace(" ", " -- ") for pair in pairs]
        hcp = ["NAME : g", "TYPE : HCP", f"DIMENSION : {n}"]
        banner = "%%MatrixMarket matrix"
        return {
            "graph6": ("graph6", nx.to_graph6_bytes(graph).decode(), 0),
            "sparse6": ("sparse6", nx.to_sparse6_bytes(graph).decode(), 0),
            "hcp": ("hcp", lines(hcp, ["EDGE_DATA_SECTION"], pairs, ["-1", "EOF"]), 1),
            "hcp-lists": (
                "hcp",
                lines(
                    hcp,
                    ["EDGE_DATA_FORMAT : ADJ_LIST", "EDGE_DATA_SECTION"],
                    [f"{row} -1" for row in lists],
                    ["-1"],
                ),
                1,
            ),
            "dimacs": ("dimacs", lines(["c g", f"p edge {n} {m}"], [f"e {p}" for p in pairs]), 1),
            "pace": ("dimacs", lines([f"p tw {n} {m}"], pairs), 1),
            "edgelist": ("edgelist", lines(nx.generate_edgelist(graph)), 0),
            "csv": ("edgelist", lines(["source target"], pairs).replace(" ", ","), 1),
            "adjlist": ("adjlist", lines(nx.generate_adjlist(graph)), 0),
            "full-lists": ("adjlist", lines(lists), 1),
            "colon-lists": ("adjlist", lines(f"{r} ".replace(" ", ": ", 1) for r in lists), 1),
            "matrix": ("matrix", lines(rows), 0),
            "mtx": (
                "mtx",
                lines([f"{banner} coordinate pattern symmetric", f"{n} {n} {m}"], pairs),
                1,
            ),
            "mtx-array": (
                "mtx",
                lines([f"{banner} array real general", f"{n} {n}"], " ".join(rows).split()),
                1,
            ),
            "dot": ("dot", lines(["graph g {"], [f"{v + 1};" for v in graph], links, "}"), 1),
            "json": ("json", json.dumps(nx.node_link_data(graph), indent=1), 0),
            "neighbours": (
                "neighbours",
                lines([f"{n} {m}"], [f"{r} ".split(" ", 1)[1] for r in lists]),
                1,
            ),
            "graphml": ("graphml", lines(nx.generate_graphml(graph)), 0),
            "gml": ("gml", lines(nx.generate_gml(graph)), 0),
            "pajek": ("pajek", lines(nx.generate_pajek(graph)), 0),
            "pajek-lists": ("pajek", lines([f"*Vertices {n}", "*Arcslist"], lists), 1),
            "pajek-matrix": ("pajek", lines([f"*Vertices {n}", "*Matrix"], rows), 1),
        }

    return spellings
