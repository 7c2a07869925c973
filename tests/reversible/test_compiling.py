import os
import subprocess
import sys

import pytest

LOOP = """
import sys
from hybridqc.reversible.compiling import Compiled

def double(x):
    return 2 * x

def total(n):
    result = 0
    for x in range(n):
        result += double(x)
    return result

fast = Compiled(total, double, allocates=False)
assert not fast.loaded and "numba" not in sys.modules
print(fast(10), total(10), fast.loaded)
"""


def run_loop(folder, **environment):
    script = folder / "loop.py"
    if not script.exists():
        script.write_text(LOOP)
    inherited = {k: v for k, v in os.environ.items() if k != "NUMBA_CACHE_DIR"}
    done = subprocess.run(
        [sys.executable, script], env=inherited | environment, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("90 90 True\n", "")


def test_no_folder_for_the_cache(tmp_path):
    # Files in the folders' places stop root too, which permissions would not.
    for name in ("__pycache__", "home"):
        (tmp_path / name).touch()
    run_loop(tmp_path, HOME=str(tmp_path / "home"), XDG_CACHE_HOME=str(tmp_path / "home"))
    assert not list(tmp_path.rglob("*.nbi"))


@pytest.mark.slow
def test_a_damaged_cache(tmp_path):
    run_loop(tmp_path)
    (index,) = tmp_path.rglob("*.nbi")
    index.write_bytes(index.read_bytes()[:40])
    run_loop(tmp_path)
