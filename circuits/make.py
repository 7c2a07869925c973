"""Make the gallery in this folder: `python circuits/make.py`."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import networkx as nx
from diagram import Diagram, diagram

from hybridqc import compile_oracle
from hybridqc.formats import to_qasm
from hybridqc.hamiltonian import Calculate, Check, CheckAndSelect, Instance, Reduce
from hybridqc.reversible import BIT, Block, Builder, Register, callees
from hybridqc.sets import Contains, Convert, EffEnc, SetGen, Union

INTRODUCTION = """\
# Circuits

The blocks of [the paper](https://arxiv.org/abs/1907.01258) at small sizes, as OpenQASM 3 and as
drawings. `make generated` writes them, and this page. To export your own, see
[docs/export.md](../docs/export.md).

The walk oracle is compiled for K3,3. Check-and-select, Calculate, Reduce and Check are for K3,3
with the edges 0-3, 1-4 and 2-5 forced. Qiskit unrolls OpenQASM as it loads it, so mind the
gates of Reduce.
"""
LEGEND = """\
In a drawing, a thick wire is a whole register, with its width in brackets. A blue wire is
borrowed, and is zero at both ends. An orange box calls a block, a blue box undoes one, and a grey
box is a run of plain gates. Boxes joined by a line are one step, and a dot marks a control.
The ancillas inside a box are counted above, but not drawn.
"""


class OddOrEven(Block):
    """The simplest Calculate: x_i = 2i + nu_i."""

    i: int

    @property
    def name(self) -> str:
        return f"OddOrEven_{self.i}"  # the default depends on how this script is run

    def signature(self) -> dict[str, int]:
        return {"nu": BIT, "so_far": EffEnc(7, self.i - 1).qubits, "element": 3}

    def build(self, b: Builder, nu: int, so_far: Register, element: Register) -> None:
        b.xor(element, 2 * self.i)
        b.x(element[0], nu)


class Exhibit(NamedTuple):
    """One circuit of the gallery, and how to draw it."""

    stem: str
    title: str
    meaning: str
    block: Block
    opened: Callable[[Block], bool] = lambda block: False
    bundled: bool = True

    def diagram(self) -> Diagram:
        return diagram(self.title, self.block, self.opened, self.bundled)

    def stamp(self) -> str:
        """What ties a drawing to its circuit, whichever matplotlib drew it."""
        return hashlib.sha256(f"{to_qasm(self.block)}{self.diagram()}".encode()).hexdigest()


def exhibits() -> list[Exhibit]:
    """Return the circuits in the order of the paper."""
    graph, forced = nx.complete_bipartite_graph(3, 3), [(0, 3), (1, 4), (2, 5)]
    algorithm = Instance(graph, forced).algorithm3()
    (setgen,) = callees(Reduce(algorithm))
    outermost = callees(setgen)
    return [
        Exhibit(
            "contains",
            "Contains, for N = 7 and k = 2",
            "Whether an element is in an encoded set (Definition 3)",
            Contains(7, 2),
        ),
        Exhibit(
            "convert",
            "Convert, for N = 7",
            "An element as a set of one (Definition 3)",
            Convert(7),
            bundled=False,
        ),
        Exhibit(
            "union",
            "Union, for N = 3 and two sets of one",
            "The union of two disjoint sets (Definition 3)",
            Union(3, 1, 1),
            _named("UnionStep"),
        ),
        Exhibit(
            "setgen",
            "SetGen, for N = 7 and r = 3",
            "The set of x_i = 2i + ν_i, with `OddOrEven` as its Calculate (Theorem 2)",
            SetGen(7, tuple(map(OddOrEven, (1, 2, 3))), nu_per_step=1),
            _named("R"),
        ),
        Exhibit(
            "check_and_select",
            "Check-and-select, case 7 of step 2",
            "Select an open edge, unless an earlier case has (Figure 1)",
            CheckAndSelect(algorithm, case=7, i=2),
        ),
        Exhibit(
            "calculate",
            "Calculate, step 2",
            "The next edge to force or delete (Figure 2)",
            Calculate(algorithm, i=2),
        ),
        Exhibit(
            "reduce",
            "Reduce",
            "The leaf that ν leads to (Corollary 2)",
            Reduce(algorithm),
            lambda block: isinstance(block, SetGen) or block in outermost,
        ),
        Exhibit(
            "check",
            "Check",
            "Whether a leaf holds a Hamiltonian cycle (Corollary 3)",
            Check(algorithm),
        ),
        Exhibit(
            "walk_oracle",
            "The walk oracle",
            "Phase -1 on each Hamiltonian cycle; not in the paper",
            compile_oracle(graph, construction="walk").block,
            _named("PortWalk"),
        ),
    ]


def texts() -> dict[str, str]:
    """Return the content of each text file, by name."""
    gallery = exhibits()
    return {"README.md": _readme(gallery)} | {f"{e.stem}.qasm": to_qasm(e.block) for e in gallery}


def make(folder: Path) -> None:
    """Write every file of the gallery into ``folder``."""
    from draw import draw

    for name, text in texts().items():
        (folder / name).write_bytes(text.encode())
    for exhibit in exhibits():
        draw(folder / f"{exhibit.stem}.png", exhibit.diagram(), exhibit.stamp())


def _named(name: str) -> Callable[[Block], bool]:
    return lambda block: type(block).__name__ == name


def _readme(gallery: list[Exhibit]) -> str:
    table = ["| Circuit | Computes | Qubits | Gates | Toffolis |", "|---|---|--:|--:|--:|"]
    for stem, title, meaning, block, *_ in gallery:
        counts = " | ".join(
            f"{n:,}" for n in (block.cost.qubits, block.cost.gates, block.cost.toffoli)
        )
        table.append(f"| [{title}]({stem}.qasm) | {meaning} | {counts} |")
    pictures = [f"![{exhibit.title}]({exhibit.stem}.png)\n" for exhibit in gallery]
    return "\n".join([INTRODUCTION, *table, "", LEGEND, *pictures])


if __name__ == "__main__":
    make(Path(__file__).parent)
