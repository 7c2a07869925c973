"""``hybridqc solve``."""

from __future__ import annotations

import json
import os
from argparse import Namespace
from pathlib import Path

from hybridqc.cli.inputs import Item, for_each_graph
from hybridqc.cli.running import driver_options, undecided_json, undecided_text
from hybridqc.cli.status import complain
from hybridqc.errors import Interrupted, InvalidInput, Undecided
from hybridqc.formats import write_tour
from hybridqc.hamiltonian import solve


def run(arguments: Namespace) -> int:
    """Answer each graph as soon as it is solved."""
    tour = arguments.tour
    if tour and os.path.realpath(tour) == os.path.realpath(arguments.graph):
        raise InvalidInput(f"--tour would overwrite the graph's own file, {tour}")

    def show(item: Item, fields: dict[str, object] | str) -> None:
        if isinstance(fields, str):
            gap = "\n" if item.index else ""
            print(
                f"{gap}Graph:       {item.name}, {len(item.graph)} vertices",
                fields,
                sep="\n",
                flush=True,
            )
        else:
            print(json.dumps({**fields, "index": item.index}), flush=True)

    def answer(item: Item) -> None:
        try:
            result = solve(
                item.graph,
                qubits=arguments.qubits,
                forced=item.forced,
                rules=arguments.rules,
                construction=arguments.construction,
                optimize=arguments.optimize,
                kernel=arguments.kernel,
                **options(),
            )
        except (Undecided, Interrupted) as stop:
            keys = ("hamiltonian", "cycle")
            show(item, undecided_json(stop, *keys) if arguments.json else undecided_text(stop))
            raise
        show(item, result.to_dict() if arguments.json else str(result))
        if tour and result.cycle is not None:
            write_tour(tour, item.graph, result.cycle, name=Path(tour).name)
        elif tour:
            complain(f"there is no cycle, so {tour} was not written")

    with driver_options(arguments) as options:
        return for_each_graph(arguments, answer)
