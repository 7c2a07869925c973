"""Measure everything, and write docs/benchmarks.md and the README's table."""

import os
import platform
import re
import sys
from importlib.metadata import version
from pathlib import Path

from benchmarks import counts, execution, growth, solving
from benchmarks.page import ROOT, table

PACKAGES = ("qiskit", "qiskit-aer", "mqt.ddsim", "numba", "networkx")


def machine():
    """Describe the hardware and the software. Like the rest, this needs Linux."""
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    hardware = f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}"
    versions = ", ".join(f"{name} {version(name)}" for name in PACKAGES)
    return f"{hardware}, {memory:.0f} GiB; Python {platform.python_version()},\n{versions}"


def main():
    """Run each part in turn."""
    sections = []
    for part in (execution, solving, counts, growth):
        print(part.__doc__, file=sys.stderr)
        sections.append(part.measure())
    sections.insert(0, sections.pop(2))
    targets = [target for section in sections for target in section.targets]
    rows = [
        [*target[:-1], {True: "yes", False: "**no**"}.get(target.met, target.met)]
        for target in targets
    ]
    summary = table(["What", "Beside", "Target", "Measured", "Met"], rows)
    body = "\n\n".join(f"## {section.title}\n\n{section.text}" for section in sections)
    page = f"""\
# Benchmarks

`make benchmark` measures everything here beside its peer, in one run, and writes this page. It
needs Linux and nauty, and takes about 15 minutes and 6 GB. Short timings are the best of several
repeats.

Machine: {machine()}.

{summary}

{body}
"""
    (ROOT / "docs" / "benchmarks.md").write_text(page, encoding="utf-8")
    headline = table(
        ["What", "Beside", "Measured"], [[t.what, t.beside, t.measured] for t in targets]
    )
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    readme = re.sub(
        r"\| What \| Beside \| Measured \|\n(\|.*\n)+", lambda _: headline + "\n", readme
    )
    (ROOT / "README.md").write_text(readme, encoding="utf-8")


if __name__ == "__main__":
    main()
