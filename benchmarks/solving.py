"""Whole solves: the share of Aer, workers, and the classical recursion beside nauty."""

import json
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from unittest import mock

import networkx as nx

import hybridqc
from benchmarks.graphs import GP, horton, random_cubic
from benchmarks.measure import best_of, command
from benchmarks.page import Section, Target, duration, rounded, table
from hybridqc.hybrid.parallel import process_pool
from hybridqc.search import backends, searcher

COMMANDS = [
    "heawood --qubits 400 --construction paper",
    "gp-9-2 --qubits 400 --construction paper",
    "petersen --qubits 400 --construction paper",
    "gp-11-2 --qubits 400 --construction paper",
    "gp-9-2 --qubits 12 --engine gates",
    "gp-11-2 --qubits 12 --engine gates",
    "tutte --qubits 20",
    "gp-33-2 --qubits 16",
    "random-1000.s6 --qubits 20",
]


def end_to_end():
    """Time commands beside the same command with no qubits."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "random-1000.s6")
        nx.write_sparse6(random_cubic(1000), path)
        for arguments in COMMANDS:
            given = arguments.replace(path.name, str(path))
            run = command(f"solve {given} --seed 1 --json")
            classical = command(f"solve {given.split()[0]} --qubits 0")
            result = json.loads(run.output)
            rows.append(
                [
                    f"`{arguments}`",
                    "yes" if result["hamiltonian"] else "no",
                    *(result[key] for key in ("branchings", "quantum_calls", "max_qubits")),
                    duration(run.seconds),
                    f"{run.megabytes:.0f} MB",
                    rounded(run.seconds / classical.seconds),
                ]
            )
    header = [
        "`hybridqc solve`",
        "Cycle",
        "Branchings",
        "Quantum calls",
        "Widest",
        "Time",
        "Memory",
    ]
    return f"""\
Each command runs once in a new process, with `--seed 1`. The last column is how many times longer
it takes than with `--qubits 0`: simulating never pays.

{table([*header, "Slower by"], rows)}"""


def share_of_aer():
    """Time a hybrid solve, and the part of it between submitting jobs and their results."""
    inside = []

    def timed(*arguments):
        start = time.perf_counter()
        samples = backends.run_on_aer(*arguments)
        inside.append(time.perf_counter() - start)
        return samples

    hybridqc.solve(nx.dodecahedral_graph(), qubits=20)  # loads Aer and numba
    with mock.patch.object(searcher, "run_on_aer", timed):
        total = best_of(1, lambda: hybridqc.solve(GP(29, 2), qubits=20, seed=1, progress=False))
    ratio = total / sum(inside)
    text = f"""\
GP(29,2) with 20 qubits makes {len(inside)} quantum calls in {duration(total)}, of which \
{duration(sum(inside))} pass inside Aer."""
    what = "A hybrid solve of GP(29,2), 20 qubits"
    return text, Target(
        what, "its time inside Aer", "at most twice", f"{ratio:.2f} times", ratio <= 2
    )


def two_workers():
    """Time two workers beside one: first once they are running, then as whole commands."""

    def solve(**options):
        return hybridqc.solve(GP(29, 2), qubits=20, seed=1, progress=False, **options)

    with process_pool(2, simulating=True) as pool:
        solve(executor=pool, workers=2)
        one, two = best_of(5, solve), best_of(5, lambda: solve(executor=pool, workers=2))
    rows, ratios = [["GP(29,2), workers already running", one, two]], []
    for n in (29, 35):
        commands = [f"solve gp-{n}-2 --qubits 20 --seed 1 --workers {k}" for k in (1, 2)]
        times = [min(command(arguments).seconds for _ in range(3)) for arguments in commands]
        rows.append([f"GP({n},2), the whole command", *times])
    for row in rows:
        ratios.append(row[1] / row[2])
        row[1:] = [*map(duration, row[1:]), f"{ratios[-1]:.2f}"]
    text = f"""\
Workers, with 20 qubits. A command first spends the imports of a [cold start](#growth-and-start-up),
which a second worker cannot shorten, so a short run gains less.

{table(["Run", "One worker", "Two", "Ratio"], rows)}"""
    measured = f"{ratios[0]:.2f} times as fast ({ratios[1]:.2f} with start-up)"
    met = "yes" if ratios[1] >= 1.5 else "without start-up" if ratios[0] >= 1.5 else False
    return text, Target("The same on two workers", "one worker", "1.5 times", measured, met)


def classical():
    """Race the classical recursion with nauty's C program."""
    program = shutil.which("nauty-cubhamg") or shutil.which("cubhamg")
    if program is None:
        raise SystemExit("the benchmark needs cubhamg, which is part of nauty")
    rows, ratios = [], []
    for name, graph in {"GP(41,2)": GP(41, 2), "Horton": horton()}.items():
        line = nx.to_graph6_bytes(graph, header=False)
        run = {"input": line, "capture_output": True, "check": True}
        theirs = best_of(5, lambda run=run: subprocess.run([program], **run))
        cells = []
        for rules in ("pruned", "printed"):
            results = []

            def solve(graph=graph, rules=rules, results=results):
                results.append(hybridqc.solve(graph, qubits=0, rules=rules, progress=False))

            ours = best_of(3, solve)
            cells.append(f"{duration(ours)}, {results[0].classical_nodes:,} nodes")
            if rules == "pruned":
                ratios.append(ours / theirs)
        rows.append([name, duration(theirs), *cells, rounded(ratios[-1])])
    text = f"""\
The classical recursion is pure Python, timed inside the process. `cubhamg` is C, timed as a whole
process. Neither graph has a cycle, so both search to the end. The interpreter bounds us: most of
the time goes to the trivial reductions and their undoing. The size of a tree also depends on how
the vertices are numbered, on the Horton graph several times over.

{table(["Graph", "`cubhamg`", "`rules=pruned`", "`rules=printed`", "Pruned is slower by"], rows)}"""
    measured = f"{rounded(ratios[0])} times slower (Horton graph: {rounded(ratios[1])})"
    what = "The classical recursion on GP(41,2)"
    return text, Target(what, "nauty's `cubhamg`", "within 30 times", measured, ratios[0] <= 30)


def measure():
    """Measure all four."""
    texts, targets = zip(share_of_aer(), two_workers(), classical(), strict=True)
    return Section("Solving", "\n\n".join([end_to_end(), *texts]), list(targets))
