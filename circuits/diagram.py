"""What the drawing of a block shows: a row for each register, and a column for each step."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from hybridqc.reversible import Block, Register, XorConstant
from hybridqc.reversible.block import forward
from hybridqc.reversible.operations import Call, Gate, Loan, Operation
from hybridqc.sets.setgen import R

# The fields that the paper puts in each subscript.
_SUBSCRIPTS = {
    "Calculate": ("i",),
    "CheckAndSelect": ("case",),
    "Contains": ("size",),
    "EffContains": ("size",),
    "OddOrEven": ("i",),
    "Union": ("first_size", "second_size"),
}


class Row(NamedTuple):
    """A wire, or a register drawn as one bundle."""

    name: str
    width: int
    borrowed: bool


class Column(NamedTuple):
    """One step, on rows counted from the top.

    ``kind`` is ``x``, ``z`` or ``swap`` for one gate, ``gates`` for several, ``call``, ``borrow``
    or ``return``.
    """

    kind: str
    targets: tuple[int, ...]
    controls: tuple[int, ...] = ()
    label: str = ""


class Diagram(NamedTuple):
    """Everything in a drawing but its looks."""

    title: str
    rows: list[Row]
    columns: list[Column]


def diagram(title: str, block: Block, opened: Callable[[Block], bool], bundled: bool) -> Diagram:
    """Lay out ``block``, showing the inside of each call to a block that is ``opened``."""
    rows: list[Row] = []
    columns: list[Column] = []
    row_of: dict[int, int] = {}
    loans: dict[tuple[str, Register], tuple[tuple[int, ...], dict[int, int]]] = {}
    lent: set[tuple[str, Register]] = set()

    def place(name: str, wires: Register, borrowed: bool) -> tuple[int, ...]:
        busy = {row for taken, _ in loans.values() for row in taken}
        placed = []
        for index, part in enumerate([wires] if bundled else [[wire] for wire in wires]):
            row = Row(name if len(part) == len(wires) else f"{name} {index}", len(part), borrowed)
            free = [r for r, other in enumerate(rows) if other == row and r not in busy]
            placed.append(free[0] if free else len(rows))
            rows.extend([] if free else [row])
            row_of.update(dict.fromkeys(part, placed[-1]))
        return tuple(placed)

    def add_loan(loan: Loan) -> None:
        key = loan.name, loan.wires
        if not loan.returned and key not in lent:
            before = dict(row_of)
            loans[key] = place(loan.name, loan.wires, borrowed=True), before
            columns.append(Column("borrow", loans[key][0]))
        elif loan.returned and key in loans:
            taken, before = loans.pop(key)
            row_of.update({wire: before[wire] for wire in loan.wires if wire in before})
            columns.append(Column("return", taken))
        else:  # an idle register starts or stops serving as ancillas
            lent.symmetric_difference_update({key})

    for name, wires in block.wires().items():
        if wires:
            place(name.replace("_", " "), wires, borrowed=False)
    operations = _operations(block, range(block.cost.qubits), opened)
    for mergeable, run in groupby(operations, lambda op: isinstance(op, Gate) and op.kind != "z"):
        if bundled and mergeable:
            columns.append(_gates([gate for gate in run if isinstance(gate, Gate)], row_of, rows))
            continue
        for operation in run:
            if isinstance(operation, Gate):
                columns.append(_gates([operation], row_of, rows))
            elif isinstance(operation, Loan):
                add_loan(operation)
            else:
                used = sorted({row_of[wire] for wire in operation.wires})
                columns.append(Column("call", tuple(used), label=_label(operation.block)))
    return Diagram(title, rows, columns)


def _operations(
    block: Block, wires: Register, opened: Callable[[Block], bool]
) -> Iterator[Operation]:
    """Yield what is drawn, on the outermost block's wires and without the callees' ancillas."""

    def outer(inner: Register) -> tuple[int, ...]:
        return tuple(wires[wire] for wire in inner)

    for operation in block.definition.operations:
        if isinstance(operation, Gate):
            yield Gate(operation.kind, outer(operation.controls), outer(operation.targets))
        elif isinstance(operation, Loan):
            if operation.wires:
                yield operation._replace(wires=outer(operation.wires))
        elif opened(forward(operation.block)):
            yield from _operations(operation.block, outer(operation.wires), opened)
        else:
            arguments = operation.wires[: sum(operation.block.registers.values())]
            yield Call(operation.block, (outer(arguments),), ())


def _gates(gates: list[Gate], row_of: dict[int, int], rows: list[Row]) -> Column:
    # Two bare X gates on a wire only spell out a control on 0.
    flips = Counter(gate for gate in gates if gate.kind == "x" and not gate.controls)
    acting = [gate for gate in gates if flips.get(gate, 1) % 2] or gates
    targets = {row_of[wire] for gate in acting for wire in gate.targets}
    controls = {row_of[wire] for gate in acting for wire in gate.controls} - targets
    column = Column(gates[0].kind, tuple(sorted(targets)), tuple(sorted(controls)))
    if column.kind == "z":
        return column._replace(label="Z")
    if len(gates) == 1 and all(rows[row].width == 1 for row in targets):
        return column
    return column._replace(kind="gates", label=f"{len(gates)}\ngate{'s' * (len(gates) > 1)}")


def _label(block: Block) -> str:
    plain = forward(block)
    if isinstance(plain, XorConstant):
        return f"⊕ {plain.constant}"
    name = type(plain).__name__
    indices = [getattr(plain, field) for field in _SUBSCRIPTS.get(name, ())]
    if isinstance(plain, R):
        indices = [plain.i, len(plain.steps).bit_length() - 1]
    scripts = f"_{{{','.join(map(str, indices))}}}" * bool(indices) + "^{-1}" * (plain is not block)
    name = {"CheckAndSelect": "CCS"}.get(name, name) + f"${scripts}$" * bool(scripts)
    kinds = [value.name for value in vars(plain).values() if isinstance(value, Enum)]
    return "\n".join([name, *(kind.lower().replace("_", " ") for kind in kinds)])
