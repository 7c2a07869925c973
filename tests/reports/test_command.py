import csv
import json
from pathlib import Path

import networkx as nx
import pytest

import hybridqc
from hybridqc.cli import main

K4, RING, K5 = "C~\n", "Cl\n", "D~{\n"


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("f.cnf").write_text("p cnf 4 4\n1 2 3 0\n-1 2 0\n-2 0\n-3 1 4 0\n")


def objects(capsys):
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def test_json(capsys):
    assert main(["report", "k4", "--optimize", "toffolis", "--json"]) == 0
    (values,) = objects(capsys)
    oracle = hybridqc.compile_oracle(nx.complete_graph(4), construction="walk", optimize="toffolis")
    assert (values["qubits"], values["toffoli"]) == (oracle.cost.qubits, oracle.cost.toffoli)
    assert values["search_qubits"] == oracle.search_qubits


def test_every_graph_reaches_every_output(capsys):
    Path("two.g6").write_text(K4 + RING)
    assert main(["report", "two.g6", "--json", "--csv", "out.csv", "--html", "out.html"]) == 0
    titles = [values["title"] for values in objects(capsys)]
    assert len(set(titles)) == 2
    rows = csv.DictReader(Path("out.csv").read_text().splitlines())
    assert [row["report"] for row in rows if row["table"] == "summary"] == titles
    assert all(title in Path("out.html").read_text() for title in titles)


def test_a_bad_graph_spares_an_existing_file(capsys):
    Path("mixed.g6").write_text(K5 + RING)
    Path("old.csv").write_text("precious")
    assert main(["report", "mixed.g6", "--csv", "old.csv", "--html", "new.html"]) == 2
    assert Path("old.csv").read_text() == "precious"
    assert "line 2" in Path("new.html").read_text()
    assert "old.csv was not written" in capsys.readouterr().err


def test_sweeps_and_balls(capsys):
    assert main(["report", "petersen", "--budgets", "4,12", "--forced", "0-1", "--json"]) == 0
    assert main(["report", "f.cnf", "--budgets", "12", "--json"]) == 0
    assert main(["report", "f.cnf", "--radius", "2", "--construction", "paper", "--json"]) == 0
    graph, formula, ball = objects(capsys)
    assert (graph["size"], [row["budget"] for row in graph["budgets"]]) == (9, [4, 12])
    assert formula["budgets"][0]["quantum_calls"] > 0
    assert (ball["construction"], ball["search_qubits"]) == ("paper", 4)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("f.cnf", "needs --radius or --budgets"),
        ("f.cnf --radius 1 --budgets 9", "give one"),
        ("f.cnf --radius 1 --forced 0-1", "--forced applies to graphs"),
        ("f.cnf --radius 1 --no-kernel", "--no-kernel applies to graphs"),
        ("f.cnf --radius 1 --csv ./f.cnf", "different files"),
        ("k4 --csv out --html out", "different files"),
        ("k4 --csv missing/out.csv", "cannot write"),
        ("k4 --construction list", "construction must be"),
    ],
)
def test_refusals(arguments, message, capsys):
    assert main(["report", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
