"""Calculate, as seven controlled check-and-select blocks (Proposition 8)."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from hybridqc.errors import InvalidInput
from hybridqc.hamiltonian.paper.cases import Search
from hybridqc.hamiltonian.paper.reference import Algorithm3
from hybridqc.hamiltonian.paper.sweep import Sweep
from hybridqc.reversible import BIT, Add, Block, Builder, Increment, Register, equals
from hybridqc.sets import EffEnc, element_width

CASES = range(1, 8)
_COUNTER_WIDTH = len(CASES).bit_length()


class CheckAndSelect(Block):
    """The controlled check-and-select block for one ``case`` of step ``i`` (Figure 1).

    If ``flag_counter`` is 0 and the case applies, it writes the ``edge`` and the ``action``, and
    sets ``flag_bit``. Then it adds ``flag_bit`` to ``flag_counter``.

    >>> from hybridqc.hamiltonian import Instance
    >>> from hybridqc.reversible import execute
    >>> import networkx as nx
    >>> algorithm = Instance(nx.petersen_graph()).algorithm3()
    >>> out = execute(CheckAndSelect(algorithm, case=7, i=1), nu=1, flag_counter=[0, 2])
    >>> out["edge"], out["action"], out["flag_bit"]
    ([1, 0], [1, 0], [1, 0])
    """

    algorithm: Algorithm3
    case: int
    i: int

    def __post_init__(self) -> None:
        if self.case not in CASES:
            raise InvalidInput(f"the cases run from 1 to 7, got {self.case!r}")
        _check_step(self.algorithm, self.i)

    def signature(self) -> dict[str, int]:
        return {
            "nu": BIT,
            "encoding": EffEnc(self.algorithm.universe, self.i - 1).qubits,
            "edge": element_width(self.algorithm.universe),
            "action": BIT,
            "flag_bit": BIT,
            "flag_counter": _COUNTER_WIDTH,
        }

    def build(
        self,
        b: Builder,
        nu: int,
        encoding: Register,
        edge: Register,
        action: int,
        flag_bit: int,
        flag_counter: Register,
    ) -> None:
        algorithm, first = self.algorithm, equals(flag_counter, 0)
        if self.case == 4:
            with terminal_facts(b, algorithm, self.i - 1, encoding) as (faulty, unfinished):
                b.x(flag_bit, *first)
                b.x(flag_bit, *first, ~faulty, unfinished)
            b.xor(edge, 2 * algorithm.m + self.i, flag_bit, *first)
        else:
            sweep = Sweep(algorithm, Search(self.case), self.i - 1)
            with swept(b, sweep, encoding) as (position, found):
                b.x(flag_bit, found, *first)
                for place, candidate in enumerate(reversed(sweep.candidates), start=1):
                    b.xor(edge, algorithm.element(candidate.edge), *first, *equals(position, place))
        if self.case == 2:
            b.x(action, flag_bit, *first)
        elif self.case > 4:
            b.x(action, flag_bit, *first, nu)
        b.call(Increment(_COUNTER_WIDTH), flag_bit, flag_counter)


class Calculate(Block):
    """|nu_i>|EffEnc Z_(i-1)>|0> -> |nu_i>|EffEnc Z_(i-1)>|x_i>, on O(log N) ancillas (Figure 2).

    >>> from hybridqc.hamiltonian import Instance
    >>> from hybridqc.reversible import execute
    >>> import networkx as nx
    >>> algorithm = Instance(nx.petersen_graph()).algorithm3()
    >>> execute(Calculate(algorithm, i=1), nu=[0, 1])["element"]  # force or delete the first edge
    [1, 16]
    """

    algorithm: Algorithm3
    i: int

    def __post_init__(self) -> None:
        _check_step(self.algorithm, self.i)

    def signature(self) -> dict[str, int]:
        return {
            "nu": BIT,
            "encoding": EffEnc(self.algorithm.universe, self.i - 1).qubits,
            "element": element_width(self.algorithm.universe),
        }

    def build(self, b: Builder, nu: int, encoding: Register, element: Register) -> None:
        with (
            b.borrow(len(element), "edge") as edge,
            b.borrow_bit("action") as action,
            b.borrow_bit("flag bit") as flag_bit,
            b.borrow(_COUNTER_WIDTH, "flag counter") as flag_counter,
            ExitStack() as undo,
        ):
            for case in CASES:
                select = CheckAndSelect(self.algorithm, case, self.i)
                undo.enter_context(
                    b.computed(select, nu, encoding, edge, action, flag_bit, flag_counter)
                )
            b.xor(element, self.algorithm.m, action)
            b.call(Add(len(element)), edge, element)


@contextmanager
def swept(b: Builder, sweep: Sweep, encoding: Register) -> Iterator[tuple[Register, int]]:
    """Give the position and the flag that ``sweep`` finds, and uncompute them afterwards."""
    with (
        b.borrow(sweep.registers["position"], "position") as position,
        b.borrow_bit("found") as found,
        b.computed(sweep, encoding, position, found),
    ):
        yield position, found


@contextmanager
def terminal_facts(
    b: Builder, algorithm: Algorithm3, size: int, encoding: Register
) -> Iterator[tuple[int, int]]:
    """Give two wires: some vertex is faulty; some unforced edge is on no isolated 4-cycle."""
    with (
        swept(b, Sweep(algorithm, Search.FAULTY_VERTEX, size), encoding) as (_, faulty),
        swept(b, Sweep(algorithm, Search.OPEN_EDGE, size), encoding) as (_, unfinished),
    ):
        yield faulty, unfinished


def _check_step(algorithm: Algorithm3, i: int) -> None:
    if i not in range(1, algorithm.r + 1):
        raise InvalidInput(f"the steps run from 1 to {algorithm.r}, got {i!r}")
