"""Rewrite the tables and figures of the docs on reports: ``python -m benchmarks.speedup``."""

import io
import math
import random
import re
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stdout
from pathlib import Path

import networkx as nx

import hybridqc
from hybridqc import cli, reports, sat
from hybridqc.reports import Table, plots
from hybridqc.reports.families import ladder
from hybridqc.reports.forms.spelling import heading, shown
from hybridqc.reports.variants import VARIANTS
from hybridqc.search import FixedPoint

DOCS = Path(__file__).parents[1] / "docs"


def publish(page: str, name: str, table: Table) -> None:
    """Print a table, and put it in place of the one that follows ``<!-- name -->`` on a page."""
    print(table, end="\n\n", flush=True)
    first = table.rows[0]
    rule = ["---" if isinstance(value, str) else "--:" for value in first.values()]
    lines = [map(heading, first), rule, *(map(shown, row.values()) for row in table.rows)]
    markdown = "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
    path, mark = DOCS / page, f"<!-- {name} -->\n"
    before, after = path.read_text(encoding="utf-8").split(mark)
    after = re.sub(r"\A(\|.*\n)*", "", after)
    path.write_text(before + mark + markdown + after, encoding="utf-8")


def rerun_examples(page: str) -> None:
    """Refresh each command's output on a page, up to the line at which it is cut short."""

    def rerun(example: re.Match[str]) -> str:
        with redirect_stdout(io.StringIO()) as output:
            cli.main(example[1].split())
        lines = output.getvalue().splitlines(keepends=True)[: example[2].count("\n")]
        return f"$ hybridqc {example[1]}\n{''.join(lines)}...\n"

    text = (DOCS / page).read_text(encoding="utf-8")
    text = re.sub(r"\$ hybridqc (.*)\n((?:.*\n)*?)\.\.\.\n", rerun, text)
    (DOCS / page).write_text(text, encoding="utf-8")


def timed_report(construction: str, n: int) -> dict[str, object]:
    """Make one report and its page. The peak memory is that of the whole process, on Linux."""
    start = time.perf_counter()
    hybridqc.report(nx.random_regular_graph(3, n, seed=1), construction=construction).to_html()
    return {
        "construction": construction,
        "vertices": n,
        "seconds": round(time.perf_counter() - start, 1),
        "peak MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024,
    }


def checked_crossovers() -> Table:
    """Count the walks' searches at the sizes to which their fits were extrapolated."""
    rows = []
    for name, variant in VARIANTS.items():
        if variant.construction == "walk":
            s = reports.fit(**variant._asdict()).crossover(0.25).size
            toffoli = variant.oracle(ladder(4 * s, 4 * s)).cost.toffoli
            search = FixedPoint(2 << s // 2, 1e-6).queries * toffoli
            rows.append({"construction": name, "size": s, "ratio": search / 2 ** (s / 3)})
    return Table("Counted Toffolis of a search, over 2^(s/3)", rows)


def real_trees() -> Table:
    """Set real search trees beside their worst case, with a budget of n/3 qubits."""
    graphs = {
        "Tutte": nx.tutte_graph(),
        "GP(47, 2)": nx.generalized_petersen_graph(47, 2),
        "random, 100": nx.random_regular_graph(3, 100, seed=1),
    }
    rows = []
    for name, graph in graphs.items():
        sweep = reports.sweep(graph, budgets=len(graph) // 3)
        worst = round(2 ** (sweep.summary["size"] / 3))
        head = {"graph": name, "2^(s/3)": worst, "nodes": sweep.summary["classical_nodes"]}
        (row,) = sweep.tables["budgets"].rows
        keys = ("budget", "quantum_calls", "toffoli", "replaced_nodes", "verdict")
        rows.append(head | {key: row[key] for key in keys})
    return Table("Real search trees", rows)


def sat_widths() -> Table:
    """Compare the two 3-SAT constructions at radius n/4, on random formulas of 4n clauses."""
    rows = []
    for n in 16, 64, 256, 1024:
        rng = random.Random(n)
        triples = (rng.sample(range(1, n + 1), 3) for _ in range(4 * n))
        clauses = [[rng.choice((v, -v)) for v in triple] for triple in triples]
        row = {"variables": n, "radius": n // 4}
        for name in "list", "paper":
            qubits = sat.compile_oracle(clauses, radius=n // 4, construction=name).qubits
            row |= {name: qubits, f"{name}, for each flip": round(qubits / (n // 4), 1)}
        rows.append(row)
    return Table("Qubits of a 3-SAT ball", rows)


def main() -> None:
    """Take about two minutes on one core."""
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as fresh:
        timings = list(fresh.map(timed_report, ["paper", "walk"], [100, 1000]))
    publish("reports.md", "timings", Table("One report", timings))
    rerun_examples("reports.md")
    for name, table in reports.speedup_report().tables.items():
        publish("speedup.md", name, table)
    for make in checked_crossovers, real_trees, sat_widths:
        publish("speedup.md", make.__name__, make())

    scalings = [reports.fit(**variant._asdict()) for variant in VARIANTS.values()]
    sizes = [2 * math.ceil(4 * 2 ** (k / 3)) for k in range(10)]
    tutte, dodecahedron = nx.tutte_graph(), nx.dodecahedral_graph()
    walk = hybridqc.compile_oracle(dodecahedron, construction="walk")
    pictures = {
        "qubits": plots.qubits_against_size(reports.widths(sizes, [70, 250, 1000]), scalings[0]),
        "exponent": plots.exponent_against_budget(scalings),
        "tree": plots.recursion_tree(tutte, qubits=16),
        "blocks": plots.cost_breakdown(hybridqc.report(dodecahedron, construction="paper")),
        "success": plots.success_against_rounds(walk, error=0.1),
        "cycle": plots.graph_with_cycle(dodecahedron, hybridqc.solve(dodecahedron, qubits=0).cycle),
    }
    for name, picture in pictures.items():
        picture.savefig(DOCS / "figures" / f"speedup-{name}.png")


if __name__ == "__main__":
    main()
