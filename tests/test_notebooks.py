import sys
from pathlib import Path

import nbformat
import pytest
from jupyter_client import AsyncKernelManager
from jupyter_client.kernelspec import KernelSpec
from nbclient import NotebookClient

FOLDER = Path(__file__).parents[1] / "notebooks"

pytestmark = [
    pytest.mark.slow,
    pytest.mark.parametrize("path", sorted(FOLDER.glob("*.ipynb")), ids=lambda path: path.stem),
]


class ThisInterpreter(AsyncKernelManager):
    """Whatever kernel the user has installed as python3, run the one under test."""

    kernel_spec = KernelSpec(
        argv=[sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    )


def standard_error(notebook):
    """Check that each cell ran once, in order, and return what went to standard error."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    outputs = [output for cell in cells for output in cell.outputs]
    assert outputs
    assert "error" not in [output.output_type for output in outputs]
    return "".join(output.text for output in outputs if output.get("name") == "stderr")


def test_it_is_stored_executed(path):
    notebook = nbformat.read(path, as_version=4)
    assert standard_error(notebook) == ""  # no warning, and no progress bar
    assert notebook.metadata.kernelspec.name == "python3"
    assert '"image/png"' in path.read_text(encoding="utf-8")
    assert path.stat().st_size < 400_000
    assert "site-packages" not in path.read_text(encoding="utf-8")


def test_it_runs(path, tmp_path):
    notebook = nbformat.read(path, as_version=4)
    client = NotebookClient(notebook, kernel_manager_class=ThisInterpreter, timeout=600)
    # A slow machine may show a progress bar.
    assert "Warning" not in standard_error(client.execute(cwd=str(tmp_path)))
