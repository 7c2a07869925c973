"""The timings, the printed examples and the figures of docs/reports.md."""

import io
import re
from contextlib import redirect_stdout

import networkx as nx

import hybridqc
from benchmarks.measure import python
from benchmarks.page import ROOT, duration, publish
from hybridqc import cli, reports
from hybridqc.reports import plots

_REPORT = """
import time, hybridqc
from benchmarks.graphs import random_cubic
hybridqc.report(random_cubic({n}), **{options}).to_html()
print(time.process_time())
"""
_TIMED = (
    (100, {}),
    (1000, {}),
    (1000, {"construction": "cuts"}),
    (1000, {"search": "backtracking", "optimize": "toffolis"}),
    (100, {"construction": "paper"}),
)


def timings():
    """Make each report and its page in a new process."""
    rows = []
    for n, options in _TIMED:
        run = python(_REPORT.format(n=n, options=options))
        spelt = ", ".join(f'`{name}="{value}"`' for name, value in options.items()) or "none"
        rows.append([f"{n:,}", spelt, duration(float(run.output)), f"{run.megabytes:.0f} MB"])
    publish("reports.md", "timings", ["Vertices", "Options", "CPU time", "Peak memory"], rows)


def examples():
    """Refresh each command's output, up to the line at which the page cuts it short."""

    def rerun(example):
        with redirect_stdout(io.StringIO()) as output:
            cli.main(example[1].split())
        lines = output.getvalue().splitlines(keepends=True)[: example[2].count("\n")]
        return f"$ hybridqc {example[1]}\n{''.join(lines)}...\n"

    page = ROOT / "docs" / "reports.md"
    text = re.sub(r"\$ hybridqc (.*)\n((?:.*\n)*?)\.\.\.\n", rerun, page.read_text("utf-8"))
    page.write_text(text, encoding="utf-8")


def figures():
    """Draw one example of each plot that docs/speedup.md does not show."""
    graph = nx.dodecahedral_graph()
    report = hybridqc.report(graph, construction="paper")
    walk = hybridqc.compile_oracle(graph, construction="walk")
    sweep = reports.sweep(nx.tutte_graph(), budgets=range(8, 33, 4))
    pictures = {
        "comparison": plots.qubits_against_toffolis(report),
        "blocks": plots.cost_breakdown(report),
        "sweep": plots.steps_against_budget(sweep),
        "pruning": plots.backtracking_tree(nx.generalized_petersen_graph(7, 2)),
        "success": plots.success_against_rounds(walk, error=0.1),
        "cycle": plots.graph_with_cycle(graph, hybridqc.solve(graph, qubits=0).cycle),
    }
    for name, picture in pictures.items():
        picture.savefig(ROOT / "docs" / "figures" / f"reports-{name}.png")


if __name__ == "__main__":
    examples()
    figures()
    timings()
