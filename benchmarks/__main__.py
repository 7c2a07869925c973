"""Run every benchmark in a process of its own. Each rewrites its tables in the docs."""

import os
import platform
import re
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from benchmarks.page import publish

PACKAGES = ("qiskit", "qiskit-aer", "numba", "networkx")


def describe_machine():
    """Publish the hardware and the software. Like the rest, this needs Linux."""
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    hardware = f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}"
    software = ", ".join(f"{name} {version(name)}" for name in PACKAGES)
    row = [f"{hardware}, {memory:.0f} GiB", f"Python {platform.python_version()}, {software}"]
    publish("benchmarks.md", "machine", ["Machine", "Software"], [row])


def main():
    """Run each module that can be run."""
    describe_machine()
    for path in sorted(Path(__file__).parent.glob("[!_]*.py")):
        if '__name__ == "__main__"' in path.read_text(encoding="utf-8"):
            print(f"benchmarks.{path.stem}", file=sys.stderr)
            subprocess.run([sys.executable, "-m", f"benchmarks.{path.stem}"], check=True)


if __name__ == "__main__":
    main()
