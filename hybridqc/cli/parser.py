"""The commands' arguments. It imports nothing slow; the library checks the values."""

from __future__ import annotations

import argparse

from hybridqc import __version__

_EXIT_STATUS = (
    "Exit status: 0 for an answer, yes or no; 1 if a simulator or worker failed; 2 for bad input; "
    "3 for undecided after --timeout; 130 for undecided after Ctrl-C."
)


def make_parser() -> argparse.ArgumentParser:
    """Return the parser of all three commands."""
    parser = argparse.ArgumentParser(
        prog="hybridqc",
        description="Divide-and-conquer hybrid algorithms for small quantum computers.",
        epilog="Simulating the quantum part is slower than --qubits 0, the classical algorithm.",
    )
    parser.add_argument("--version", action="version", version=f"hybridqc {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        new = commands.add_parser(name, help=summary, description=summary, epilog=_EXIT_STATUS)
        new.add_argument("--json", action="store_true", help="print one JSON object a line")
        new.add_argument("--encoding", help="of a file with no byte-order mark (default: UTF-8)")
        new.add_argument(
            "--error",
            type=float,
            default=1e-6,
            metavar="P",
            help="the most that a no may be wrong with (default: 1e-6)",
        )
        return new

    solve = command("solve", "find a Hamiltonian cycle in a graph of maximum degree 3")
    _add_graph_options(solve)
    solve.add_argument("--tour", metavar="FILE", help="write the cycle as a TSPLIB tour")
    _add_run_options(solve)

    report = command("report", "count the qubits and Toffolis of an oracle, or of a budget")
    _add_graph_options(report)
    report.add_argument(
        "--budgets",
        type=_numbers,
        metavar="M,M,...",
        help="dry-run the driver with each budget of qubits, without simulating",
    )
    report.add_argument(
        "--radius",
        type=int,
        metavar="R",
        help="read GRAPH as a DIMACS CNF file, and report on a ball of this radius",
    )
    report.add_argument("--csv", metavar="FILE", help="write the tables as CSV")
    report.add_argument("--html", metavar="FILE", help="write one page with tables and pictures")

    sat = command("sat", "solve a 3-SAT formula")
    sat.add_argument("file", metavar="FILE", help="a DIMACS CNF file, or - for standard input")
    sat.add_argument(
        "--construction",
        default="auto",
        metavar="C",
        help="paper, list, or auto for the narrowest (default)",
    )
    _add_run_options(sat)
    return parser


def _add_graph_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "graph",
        metavar="GRAPH",
        help="a file, - for standard input, or a name such as petersen, tutte or gp-9-2",
    )
    add("--format", metavar="F", help="the file's format (default: told from the content)")
    add("--forced", metavar="EDGES", help="edges that the cycle must take, as in 0-1,4-5")
    add("--construction", default="auto", metavar="C", help="paper, walk, or auto (default)")
    add(
        "--optimize",
        default="qubits",
        choices=["qubits", "toffolis"],
        help="what the walk keeps low (default: qubits)",
    )
    add(
        "--no-kernel",
        dest="kernel",
        action="store_false",
        help="compile the paper's oracle with its printed parameters",
    )
    add(
        "--rules",
        default="pruned",
        choices=["pruned", "printed"],
        help="Algorithm 2 with short cycles pruned (default), or as printed",
    )


def _add_run_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the run").add_argument
    add("--qubits", type=int, required=True, metavar="M", help="the budget; 0 is classical")
    add(
        "--engine",
        default="auto",
        choices=["auto", "gates", "folded"],
        help="every gate on Aer, or the oracle folded to a diagonal: a simulation method, "
        "not a speedup (default: gates while that is quick)",
    )
    add(
        "--search",
        default="fixed-point",
        choices=["fixed-point", "randomised"],
        help="the schedule of amplitude amplification (default: fixed-point)",
    )
    add("--shots", type=int, metavar="K", help="of a fixed-point search; 1 takes fewest queries")
    add("--seed", type=int, metavar="S", help="repeat a run")
    add(
        "--simulation-limit",
        type=int,
        metavar="Q",
        help="the most qubits to simulate at once (default: 14 folded, 16 with every gate)",
    )
    add("--timeout", type=float, metavar="SECONDS", help="for the whole command")
    add(
        "--progress",
        action=argparse.BooleanOptionalAction,
        help="show a bar (default: on a terminal)",
    )
    spread = parser.add_mutually_exclusive_group().add_argument
    spread("--workers", type=int, metavar="N", help="explore subtrees in N processes")
    spread("--scheduler", metavar="ADDRESS", help="explore subtrees on a Dask cluster")


def _numbers(text: str) -> list[int]:
    try:
        return [int(number) for number in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected numbers such as 12,16, got {text!r}") from None
