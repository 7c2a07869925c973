"""The ``report`` command."""

from __future__ import annotations

import json
import os
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from hybridqc import formats, reports
from hybridqc.cli import status
from hybridqc.cli.inputs import Item, file_or_stdin, for_each_graph
from hybridqc.errors import InvalidInput
from hybridqc.formats.target import write_whole
from hybridqc.reports.document import Report, as_csv, as_html

_GRAPH_DEFAULTS = {"format": None, "forced": None, "optimize": "qubits", "rules": "pruned"}


def run(arguments: Namespace) -> int:
    """Print a report for each graph or for the formula, then write all of them to each file."""
    files = [(p, form) for p, form in ((arguments.csv, as_csv), (arguments.html, as_html)) if p]
    _check_distinct(arguments.graph, [path for path, _ in files])
    if arguments.radius is not None and arguments.budgets is not None:
        raise InvalidInput("--radius reports on one ball and --budgets on a whole run; give one")
    done: list[Report] = []

    def show(name: str, report: Report, **keys: Any) -> None:
        report = replace(report, title=f"{name}: {report.title}")
        if arguments.json:
            print(_json({**keys, **report.to_dict()}), flush=True)
        else:
            print(f"\n{report}" if done else report, flush=True)
        if files or not done:  # so that memory stays flat over a long file
            done.append(report)

    def handle(item: Item) -> None:
        show(item.name, _graph_report(arguments, item), index=item.index)

    if arguments.radius is not None or ".cnf" in Path(arguments.graph.lower()).suffixes[-2:]:
        name = "standard input" if arguments.graph == "-" else arguments.graph
        show(name, _formula_report(arguments))
        code = status.ANSWERED
    else:
        code = for_each_graph(arguments, handle)
    for path, form in files:
        if not done or (code != status.ANSWERED and os.path.isfile(path)):
            status.complain(f"{path} was not written, since some input was bad")
        else:
            write_whole(path, form(done).encode())
    return code


def _graph_report(arguments: Namespace, item: Item) -> Report:
    names = ("construction", "optimize", "kernel", "rules", "error")
    options = {"forced": item.forced, **{name: getattr(arguments, name) for name in names}}
    if arguments.budgets is None:
        return reports.report(item.graph, **options)
    progress = sys.stderr.isatty()
    return reports.sweep(item.graph, budgets=arguments.budgets, progress=progress, **options)


def _formula_report(arguments: Namespace) -> Report:
    if arguments.radius is None and arguments.budgets is None:
        raise InvalidInput("a report on a formula needs --radius or --budgets")
    given = [name for name, value in _GRAPH_DEFAULTS.items() if getattr(arguments, name) != value]
    if given or not arguments.kernel:
        raise InvalidInput(f"--{(given or ['no-kernel'])[0]} applies to graphs, not to a formula")
    formula = formats.read_cnf(file_or_stdin(arguments.graph), encoding=arguments.encoding)
    options = {"construction": arguments.construction, "error": arguments.error}
    if arguments.budgets is None:
        return reports.ball_report(formula, radius=arguments.radius, **options)
    progress = sys.stderr.isatty()
    return reports.sweep(formula, budgets=arguments.budgets, progress=progress, **options)


def _json(values: dict[str, Any]) -> str:
    """The queries of a huge graph have more digits than Python prints by default."""
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        return json.dumps(values)
    finally:
        sys.set_int_max_str_digits(limit)


def _check_distinct(source: str, targets: list[str]) -> None:
    taken = {os.path.realpath(source)} if os.path.isfile(source) else set()
    for target in targets:
        if os.path.realpath(target) in taken:
            raise InvalidInput(f"{target}: the input, --csv and --html must be different files")
        taken.add(os.path.realpath(target))
