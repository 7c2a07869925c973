"""The files in circuits/ are what circuits/make.py writes today."""

import runpy
from pathlib import Path

import pytest
from PIL import Image

FOLDER = Path(__file__).parents[1] / "circuits"


@pytest.fixture(scope="module")
def gallery():
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(FOLDER)
        yield runpy.run_path(str(FOLDER / "make.py"))


def outputs(folder):
    return [path for path in folder.iterdir() if path.suffix in (".md", ".png", ".qasm")]


def stale(gallery, folder):
    """Name each file that is missing, left over or different."""
    # Pixels change with matplotlib, so a drawing is known by the stamp inside it.
    wanted = gallery["texts"]() | {name: d.stamp() for name, d in gallery["drawings"]().items()}
    found = {path.name: content(path) for path in outputs(folder)}
    return sorted({name for name, _ in wanted.items() ^ found.items()})


def content(path):
    if path.suffix != ".png":
        return path.read_text(encoding="utf-8")
    with Image.open(path) as image:
        return image.info.get("Circuit")


def test_the_gallery_is_fresh(gallery):
    assert stale(gallery, FOLDER) == [], "run `make generated`"


def test_the_gallery_is_small():
    assert 0 < sum(path.stat().st_size for path in outputs(FOLDER)) < 2_000_000


@pytest.mark.slow
def test_making_it_again_is_fresh_until_a_file_changes(gallery, tmp_path):
    gallery["make"](tmp_path)
    assert stale(gallery, tmp_path) == []
    (tmp_path / "union.png").replace(tmp_path / "check.png")
    (tmp_path / "convert.qasm").write_text("OPENQASM 3.0;")
    assert stale(gallery, tmp_path) == ["check.png", "convert.qasm", "union.png"]


def test_the_walkers_captions_describe_what_its_gates_do(gallery):
    one, two = gallery["drawings"]()["walker.png"].content
    assert len({here for here, _ in one.headings}) == 8
    assert (one.headings[8], one.pointer) == (one.headings[0], 0)
    assert two.headings[8] == two.headings[4] != two.headings[0]
    assert two.headings[8][0] == 0 != two.pointer
