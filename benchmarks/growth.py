"""How time and memory grow, and what a cold start takes."""

import tempfile
from pathlib import Path

import networkx as nx

from benchmarks.counts import CONSTRUCTIONS
from benchmarks.measure import command, python
from benchmarks.page import Section, duration, plot, table

SIZES = (100, 200, 400, 1000)

_COMPILE = """
import time, hybridqc, hybridqc.hamiltonian
from benchmarks.graphs import random_cubic
graph = random_cubic({n})
start = time.perf_counter()
hybridqc.compile_oracle(graph, **{options}).cost
print(time.perf_counter() - start)
"""
_DISPATCH = """
import hybridqc
from benchmarks.graphs import GP
print(hybridqc.solve(GP({n}, 2), qubits=12, engine="folded", seed=1).quantum_calls)
"""


def compiling():
    """Build and count each oracle in a new process."""
    runs = {
        name: [python(_COMPILE.format(n=n, options=options)) for n in SIZES]
        for name, options in CONSTRUCTIONS.items()
    }
    panels = {
        "seconds": {name: (SIZES, [r.output for r in row]) for name, row in runs.items()},
        "peak memory, MB": {
            name: (SIZES, [r.megabytes for r in row]) for name, row in runs.items()
        },
    }
    rows = [
        [name, *(f"{duration(float(run.output))}, {run.megabytes:,.0f} MB" for run in row)]
        for name, row in runs.items()
    ]
    return f"""\
Building and counting the oracle of a whole random cubic graph, with the peak memory of the process.
`paper` has r Calculate blocks that each sweep the graph, so it grows as n².

{table(["Vertices", *(f"{n:,}" for n in SIZES)], rows)}

{plot("compiling", "Building and counting one oracle", "vertices", panels)}"""


def long_runs():
    """Compare the peak memory of a short run and a long one."""
    rows = []
    short, long = (python(_DISPATCH.format(n=n)) for n in (23, 47))
    sizes = (f"{int(run.output):,} dispatches" for run in (short, long))
    rows.append([*zip(sizes, (short, long), strict=True)])
    lines = [
        nx.to_graph6_bytes(nx.random_regular_graph(3, 18, s), header=False) for s in range(40_000)
    ]
    with tempfile.TemporaryDirectory() as folder:
        path, row = Path(folder, "graphs.g6"), []
        for count in (400, len(lines)):
            path.write_bytes(b"".join(lines[:count]))
            row.append((f"a file of {count:,} graphs", command(f"solve {path} --qubits 0 --json")))
        rows.append(row)
    cells = [
        [
            *(f"{size}: {run.megabytes:.0f} MB" for size, run in row),
            f"{row[1][1].megabytes / row[0][1].megabytes:.2f}",
        ]
        for row in rows
    ]
    return f"""\
Peak memory over long runs: GP(23,2) and GP(47,2) with 12 qubits, folded, and random cubic graphs of
18 vertices, classically. A result keeps one small record for each dispatch.

{table(["Short run", "Long run", "Ratio"], cells)}"""


def cold_start():
    """Time the first answer of a new process."""

    def best(run, *arguments):
        return min(run(*arguments).seconds for _ in range(3))

    quantum = "solve petersen --qubits 11 --engine folded"
    imports = best(python, "import qiskit_aer, numba, networkx")
    times = {
        f"`hybridqc {a}`": best(command, a)
        for a in ("--help", "solve petersen --qubits 0", quantum)
    }
    with tempfile.TemporaryDirectory() as empty:
        times["The same, before numba has a cache"] = command(
            quantum, NUMBA_CACHE_DIR=empty
        ).seconds
    rows = [
        [name, duration(seconds), f"{seconds / imports:.2f}"] for name, seconds in times.items()
    ]
    return f"""\
From a cold start to the first answer, beside the {duration(imports)} that importing Aer, numba and
NetworkX takes.

{table(["Command", "Time", "Ratio to the imports"], rows)}"""


def measure():
    """Measure all three."""
    return Section("Growth and start-up", "\n\n".join([compiling(), long_runs(), cold_start()]), [])
