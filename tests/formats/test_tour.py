from pathlib import Path

import networkx as nx
import pytest

from hybridqc.errors import InvalidInput
from hybridqc.formats import write_tour

TRIANGLE = nx.cycle_graph(3)


@pytest.mark.parametrize(
    ("cycle", "legend", "numbers"),
    [
        ([3, 1, 2], "", "312"),
        ([2, 0, 1], "; number k stands for vertex k-1", "312"),
        ([30, 10, 20], "; number k stands for the k-th of the vertices [10, 20, 30]", "312"),
        (["z", "\n", 1], r'; number k stands for the k-th of the vertices ["z", "\n", "1"]', "123"),
    ],
)
def test_the_comment_says_how_the_vertices_are_numbered(tmp_path, cycle, legend, numbers):
    write_tour(tmp_path / "t", nx.cycle_graph(cycle), cycle, name="a\nEOF\u2028b")
    assert (tmp_path / "t").read_text().splitlines() == [
        "NAME : a EOF b",
        f"COMMENT : Hamiltonian cycle{legend}",
        *["TYPE : TOUR", "DIMENSION : 3", "TOUR_SECTION", *numbers, "-1", "EOF"],
    ]


@pytest.mark.parametrize("cycle", [[], [0, 1], [0, 1, 0, 1], [0, 2, 1, 3], [0, 1, 2, 3, 0]])
def test_only_a_hamiltonian_cycle_is_written(tmp_path, cycle):
    with pytest.raises(InvalidInput, match="not a Hamiltonian cycle"):
        write_tour(tmp_path / "t", nx.cycle_graph(4), cycle)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["", "absent/t", "a\0b"])
def test_a_path_that_cannot_be_written_is_refused(tmp_path, name):
    with pytest.raises(InvalidInput, match="cannot write"):
        write_tour(tmp_path / name, TRIANGLE, [0, 1, 2])


def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def fail(*_):
        raise OSError(28, "No space left on device")

    (tmp_path / "t").write_text("old")
    monkeypatch.setattr(Path, "replace", fail)
    with pytest.raises(InvalidInput, match="No space left"):
        write_tour(tmp_path / "t", TRIANGLE, [0, 1, 2])
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_link_and_the_permissions_survive(tmp_path):
    target, link = tmp_path / "t", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    write_tour(link, TRIANGLE, [0, 1, 2])
    assert link.is_symlink()
    assert (target.read_text()[:4], target.stat().st_mode & 0o777) == ("NAME", 0o600)
