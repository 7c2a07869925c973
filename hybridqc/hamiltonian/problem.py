"""Algorithm 2 as a problem for the hybrid driver."""

from __future__ import annotations

from collections.abc import Callable

from hybridqc.errors import AlreadySolved, InvalidInput, require_choice
from hybridqc.hamiltonian.instance import Instance
from hybridqc.hamiltonian.paper.oracle import PaperOracle, oracle_width
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.hamiltonian.recursion import Recursion
from hybridqc.hamiltonian.source import Cycle
from hybridqc.hamiltonian.walk.linked import LinkedOracle
from hybridqc.hamiltonian.walk.ports import PortOracle
from hybridqc.hamiltonian.walk.subgraphs import even_subgraphs
from hybridqc.search import Oracle
from hybridqc.sets import EffEnc

CONSTRUCTIONS = ("auto", "paper", "walk")
OPTIMIZE = ("qubits", "toffolis")


class HamiltonianCycle(Recursion):
    """Eppstein's algorithm, with one of the oracles of ``hybridqc.compile_oracle``.

    >>> import networkx as nx
    >>> HamiltonianCycle(construction="walk").oracle(Instance(nx.petersen_graph()))
    <Oracle on 5 search qubits, 11 qubits in all>
    """

    def __init__(
        self, *, construction: str = "auto", optimize: str = "qubits", kernel: bool = True
    ) -> None:
        # `auto` is the walk: the paper's Check holds the walk's pointer and search bits, and more.
        self._paper = require_choice("construction", construction, CONSTRUCTIONS) == "paper"
        self._linked = require_choice("optimize", optimize, OPTIMIZE) == "toffolis"
        self._kernel = kernel
        if self._paper and self._linked:
            raise InvalidInput("optimize='toffolis' applies to the walk, not construction='paper'")
        if not self._paper and not kernel:
            raise InvalidInput("kernel=False applies to construction='paper' only")

    def min_qubits(self, instance: Instance) -> int:
        vertices, unforced = instance.kernel_shape
        if self._paper:
            steps = instance.open_edges  # with kernel=False, r and N are larger still
            return steps + EffEnc(2 * unforced + steps, steps).qubits
        return max(unforced - vertices, 1) + self._pointer_qubits(vertices)

    def oracle(self, instance: Instance) -> Oracle[Cycle]:
        graph, origin = instance.freeze(kernel=self._kernel)
        source, forced = instance.source, instance.forced_edges()

        def decoder(edges_of: Callable[[int], list[int] | None]) -> Callable[[int], Cycle | None]:
            return lambda x: source.cycle(forced + [origin[edge] for edge in edges_of(x) or ()])

        if self._paper:
            algorithm = Algorithm3.of(graph, kernel=self._kernel)
            return Oracle(
                PaperOracle(algorithm),
                decoder(lambda nu: algorithm.cycle_edges(algorithm.reduce(nu))),
                rarity=1 << graph.size // 2,
                width=lambda: oracle_width(algorithm),
            )
        subgraphs = even_subgraphs(graph)
        if subgraphs is None:
            raise AlreadySolved(False)
        return Oracle(
            LinkedOracle(subgraphs) if self._linked else PortOracle(subgraphs),
            decoder(subgraphs.unforced_edges),
            width=lambda: subgraphs.bits + self._pointer_qubits(graph.n),
        )

    def _pointer_qubits(self, vertices: int) -> int:
        width = (vertices - 1).bit_length()
        return 2 * width + 1 + max(width - 1, 3) if self._linked else width + 2
