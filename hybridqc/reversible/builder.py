"""The object that a block's ``build`` method writes its circuit into."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import lru_cache, wraps
from numbers import Integral
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec, TypeVar

from hybridqc.errors import CircuitError
from hybridqc.reversible.operations import (
    Call,
    Definition,
    Gate,
    Loan,
    Operation,
    Peak,
    Register,
    inverted,
)

if TYPE_CHECKING:
    from hybridqc.reversible.block import Block

_ONE = ord("1")
_P = ParamSpec("_P")
_T = TypeVar("_T")


def equals(register: Register, value: int) -> list[int]:
    """Return the controls that all hold exactly when ``register`` holds ``value``.

    >>> equals([4, 5, 6], 0b101) == [4, ~5, 6]
    True
    """
    if value >> len(register):
        raise CircuitError(f"{value} does not fit in {len(register)} wires")
    return [wire if value >> bit & 1 else ~wire for bit, wire in enumerate(register)]


def _scope(
    method: Callable[Concatenate[Builder, _P], Iterator[_T]],
) -> Callable[Concatenate[Builder, _P], AbstractContextManager[_T]]:
    """Like ``contextmanager``, but the builder notices if no ``with`` enters the result."""

    @contextmanager
    def entered(b: Builder, steps: Iterator[_T]) -> Iterator[_T]:
        b._unentered.remove(method.__name__)
        yield from steps

    @wraps(method)
    def made(b: Builder, /, *args: _P.args, **kwargs: _P.kwargs) -> AbstractContextManager[_T]:
        steps = method(b, *args, **kwargs)
        b._unentered.append(method.__name__)
        return entered(b, steps)

    return made


class Builder:
    """Collects the gates of one block, and lends it ancillas.

    A wire is an int. As a control, ``wire`` asks for a 1 and ``~wire`` for a 0. The X gates
    that a 0 takes are emitted here, and cancelled where they would meet.

    >>> b = Builder("Sketch", 3)
    >>> b.x(2, 0, ~1)
    >>> [(gate.controls, gate.targets) for gate in b.finish().operations]
    [((), (1,)), ((0, 1), (2,)), ((), (1,))]
    """

    def __init__(self, name: object, width: int) -> None:
        self._name = name
        self._width = self._next_wire = width
        self._operations: list[Operation] = []
        self._pool: list[int] = []  # ancillas in the order of use; the first `_taken` are out
        self._taken = 0
        self._borrowed: list[tuple[str, int]] = []
        self._peak = Peak()
        self._calls: dict[tuple[Block, tuple[Any, ...]], Call] = {}
        self._unentered: list[str] = []

    def x(self, target: int, *controls: int) -> None:
        """Flip ``target`` where all ``controls`` hold."""
        self._gate(Gate("x", controls, (target,)))

    def z(self, *controls: int) -> None:
        """Negate the amplitude where all ``controls`` hold."""
        if not controls:
            raise CircuitError(f"{self._name} has a Z gate on no wire")
        self._gate(Gate("z", controls[:-1], controls[-1:]))

    def swap(self, first: int, second: int, *controls: int) -> None:
        """Exchange two wires where all ``controls`` hold."""
        self._gate(Gate("swap", controls, (first, second)))

    def xor(self, register: Register, value: int, *controls: int) -> None:
        """XOR the constant ``value`` into ``register`` where all ``controls`` hold."""
        ones = [wire for wire in equals(register, value) if wire >= 0]
        # Fanning out with CNOTs leaves one gate to pay for the controls.
        fan_out = ones[1:] if len(controls) > 1 else []
        for wire in fan_out:
            self.x(wire, ones[0])
        for wire in ones[:1] if fan_out else ones:
            self.x(wire, *controls)
        for wire in fan_out:
            self.x(wire, ones[0])

    def call(self, block: Block, *arguments: int | Register) -> None:
        """Apply ``block``, with one argument for each of its registers."""
        try:
            call = self._calls[block, arguments]
        except (KeyError, TypeError):  # new, or given as lists
            call = self._new_call(block, arguments)
        self._operations.append(call)

    @_scope
    def borrow(self, width: int, name: str = "scratch") -> Iterator[Register]:
        """Take ``width`` wires at zero, which must be zero again at the end."""
        self._borrowed.append((name, width))
        wires = self._reserve(width)
        self._move_pool(width)
        self._operations.append(Loan(name, wires, returned=False))
        yield wires
        self._operations.append(Loan(name, wires, returned=True))
        self._move_pool(-width)
        self._borrowed.pop()

    @_scope
    def borrow_bit(self, name: str = "flag") -> Iterator[int]:
        """Take one wire at zero, which must be zero again at the end."""
        with self.borrow(1, name) as (wire,):
            yield wire

    @_scope
    def lend(self, register: Register, name: str = "idle register") -> Iterator[None]:
        """Let ``register``, which is zero and idle, serve as ancillas for a while."""
        place = slice(self._taken, self._taken + len(register))
        self._operations.append(Loan(name, _compact(register), returned=True))
        self._borrowed.append((f"{name}, lent out", -len(register)))
        self._pool[self._taken : self._taken] = register
        self._calls.clear()
        yield
        del self._pool[place]
        self._calls.clear()
        self._borrowed.pop()
        self._operations.append(Loan(name, _compact(register), returned=False))

    @_scope
    def computed(self, step: Block | Callable[..., None], *arguments: Any) -> Iterator[None]:
        """Apply ``step``, then the body, then the inverse of ``step``.

        ``step`` is a block, or a function that is called as ``step(builder, *arguments)``.
        """
        start = len(self._operations)
        if callable(step):
            step(self, *arguments)
        else:
            self.call(step, *arguments)
        undo = inverted(self._operations[start:])
        yield
        self._operations += undo

    def check_scopes(self) -> None:
        """Refuse a loan or a computation that was asked for, but that no ``with`` has entered."""
        if self._unentered:
            call = f"b.{self._unentered[0]}(...)"
            target = " as ..." if "borrow" in call else ""
            raise CircuitError(
                f"{self._name} calls {call} without `with`, so it does nothing: "
                f"write `with {call}{target}:` round the gates that need it"
            )

    def finish(self) -> Definition:
        """Return what has been built."""
        self.check_scopes()
        ancillas = self._next_wire - self._width
        return Definition(_with_closed_controls(self._operations), ancillas, self._peak)

    def _gate(self, gate: Gate) -> None:
        try:
            wires = {wire if wire >= 0 else ~wire for wire in gate.controls + gate.targets}
        except TypeError:
            raise self._not_a_wire(gate) from None
        if len(wires) < len(gate.controls) + len(gate.targets):
            raise CircuitError(f"{self._name} uses a wire twice in one gate: {gate}")
        if max(wires) >= self._next_wire or (gate.kind != "z" and min(gate.targets) < 0):
            raise CircuitError(f"{self._name} has a gate on a wire that it does not own: {gate}")
        self._operations.append(gate)

    def _not_a_wire(self, gate: Gate) -> CircuitError:
        self.check_scopes()
        given: tuple[object, ...] = gate.controls + gate.targets
        culprit = next(wire for wire in given if not isinstance(wire, Integral))
        if not isinstance(culprit, Sequence):
            return CircuitError(f"{self._name} gives a gate {culprit!r}, which is no wire")
        advice = (
            "write BIT in place of the width 1 in the signature, or borrow_bit() for borrow(1)"
            if len(culprit) == 1
            else "pick one wire with register[i], or pass them all as controls with *register"
        )
        return CircuitError(
            f"{self._name} gives a gate a register of width {len(culprit)} where it takes one "
            f"wire: {advice}"
        )

    def _new_call(self, block: Block, given: Sequence[int | Register]) -> Call:
        signature = block.registers
        if len(given) != len(signature):
            raise CircuitError(
                f"{self._name} gives {block} {len(given)} arguments for {', '.join(signature)}"
            )
        arguments = tuple([a if isinstance(a, int | range) else tuple(a) for a in given])
        used = 0
        for argument, (name, width) in zip(arguments, signature.items(), strict=True):
            count, mask = _count_and_mask(argument)
            if count != width:
                raise CircuitError(
                    f"{self._name} gives {block} {count} wires for {name!r}, which takes {width}"
                )
            used |= mask
        if used < 0 or used >> self._next_wire:
            raise CircuitError(f"{self._name} gives {block} a wire that it does not own")
        ancillas = self._reserve(block.cost.ancillas, block)
        if (used | _count_and_mask(ancillas)[1]).bit_count() < block.cost.qubits:
            raise CircuitError(f"{self._name} gives {block} the same wire twice")
        call = self._calls[block, arguments] = Call(block, arguments, ancillas)
        return call

    def _reserve(self, width: int, callee: Block | None = None) -> Register:
        missing = self._taken + width - len(self._pool)
        if missing > 0:
            self._pool += range(self._next_wire, self._next_wire + missing)
            self._next_wire += missing
            self._peak = Peak(tuple(self._borrowed), callee)
        return _compact(self._pool[self._taken : self._taken + width]) if width else ()

    def _move_pool(self, width: int) -> None:
        self._taken += width
        self._calls.clear()  # they name ancillas that are no longer the free ones


def _compact(wires: Register) -> Register:
    """A range where possible: it hashes and slices in constant time, however wide."""
    run = range(wires[0], wires[0] + len(wires)) if wires else range(0)
    return run if wires == run or list(wires) == list(run) else tuple(wires)


def _count_and_mask(wires: int | Register) -> tuple[int, int]:
    """How many wires there are, and a bit for each; negative if one is no wire."""
    if isinstance(wires, int):
        return 1, 1 << wires if wires >= 0 else -1
    if not wires:
        return 0, 0
    if isinstance(wires, range) and wires.step == 1 and wires.start >= 0:
        return len(wires), (1 << wires.stop) - (1 << wires.start)
    if min(wires) < 0:
        return len(wires), -1
    digits = bytearray(b"0") * (max(wires) + 1)  # summing powers of two would be quadratic
    for wire in wires:
        digits[wire] = _ONE
    return len(wires), int(digits[::-1], 2)


@lru_cache(maxsize=4096)
def _plain_x(wire: int) -> Gate:
    return Gate("x", (), (wire,))


def _with_closed_controls(operations: Sequence[Operation]) -> list[Operation]:
    """Spell out controls on 0 with X gates, putting off each X until a wire is read."""
    result: list[Operation] = []
    owed: set[int] = set()  # wires that hold the opposite of their true value

    def flip(wire: int) -> None:
        result.append(_plain_x(wire))
        owed.symmetric_difference_update((wire,))

    def read(controls: tuple[int, ...]) -> tuple[int, ...]:
        wires = tuple([control if control >= 0 else ~control for control in controls])
        for control, wire in zip(controls, wires, strict=True):
            if (control < 0) != (wire in owed):
                flip(wire)
        return wires

    for operation in operations:
        if isinstance(operation, Gate):
            kind, controls, targets = operation
            if kind == "x" and not controls:
                owed.symmetric_difference_update(targets)
                continue
            operation = Gate(kind, read(controls), targets if kind == "x" else read(targets))
        elif owed:
            for wire in sorted(owed.intersection(operation.wires)):
                flip(wire)
        result.append(operation)
    for wire in sorted(owed):
        flip(wire)
    return result
