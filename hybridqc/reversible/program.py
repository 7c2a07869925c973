"""A block flattened into instructions on bit-planes, and the loop that runs them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hybridqc.reversible.block import Block, per_block
from hybridqc.reversible.compiling import Compiled
from hybridqc.reversible.operations import Call, Gate, Loan

# An instruction is (code, target, a, b).
_XOR_AND = 0  # target ^= a & b
_SET_AND = 1  # target = a & b
_CHECK_ZERO = 2  # stop unless target is 0

# Four rows follow the wires, and are counted from the end.
ONES, SIGN, _SCRATCH = -1, -2, (-3, -4)
EXTRA_ROWS = 4

Instruction = tuple[int, int, int, int]


class Program(NamedTuple):
    """The instructions of a block, and the wires that they may change."""

    instructions: NDArray[np.int32]
    written: list[int]


@per_block
def compile_program(block: Block) -> Program:
    """Flatten ``block``, renaming the wires of each callee's cached program."""
    pieces: list[NDArray[np.int32]] = []
    own: list[Instruction] = []
    placed: dict[Call, NDArray[np.int32]] = {}
    for operation in block.definition.operations:
        if isinstance(operation, Call):
            if operation not in placed:
                placed[operation] = _place(operation)
            if own:
                pieces.append(np.array(own, np.int32))
                own = []
            pieces.append(placed[operation])
        else:
            own += _instructions(operation)
    instructions = np.concatenate([*pieces, np.array(own, np.int32).reshape(-1, 4)])
    targets = instructions[instructions[:, 0] == _XOR_AND, 1]
    return Program(instructions, np.flatnonzero(np.bincount(targets[targets >= 0])).tolist())


def _place(call: Call) -> NDArray[np.int32]:
    instructions = compile_program(call.block).instructions
    placed = np.array([*call.wires, *range(-EXTRA_ROWS, 0)], np.int32)[instructions]
    placed[:, 0] = instructions[:, 0]
    return placed


def _instructions(operation: Gate | Loan) -> list[Instruction]:
    if isinstance(operation, Loan):
        return [(_CHECK_ZERO, wire, ONES, ONES) for wire in operation.wires if operation.returned]
    kind, controls, targets = operation
    if kind == "x":
        return _controlled_flip(targets[0], controls)
    if kind == "z":
        return _controlled_flip(SIGN, controls + targets)
    first, second = targets
    mix = _controlled_flip(first, (second,))
    return mix + _controlled_flip(second, (*controls, first)) + mix


def _controlled_flip(target: int, controls: tuple[int, ...]) -> list[Instruction]:
    if len(controls) < 2:
        return [(_XOR_AND, target, controls[0] if controls else ONES, ONES)]
    instructions = []
    product = controls[0]
    for index, control in enumerate(controls[1:-1]):
        # Two scratch rows in turn: a row that is both read and written is not vectorised.
        instructions.append((_SET_AND, _SCRATCH[index & 1], product, control))
        product = _SCRATCH[index & 1]
    return [*instructions, (_XOR_AND, target, product, controls[-1])]


@Compiled
def run_program(instructions: NDArray[np.int32], planes: NDArray[np.uint64]) -> int:
    """Run in place. Return the index of the first failed check, or -1."""
    words = planes.shape[1]
    for index in range(len(instructions)):
        code = instructions[index, 0]
        target = planes[instructions[index, 1]]
        a = planes[instructions[index, 2]]
        b = planes[instructions[index, 3]]
        if code == _XOR_AND:
            for word in range(words):
                target[word] ^= a[word] & b[word]
        elif code == _SET_AND:
            for word in range(words):
                target[word] = a[word] & b[word]
        else:
            dirt = np.uint64(0)
            for word in range(words):
                dirt |= target[word]
            if dirt:
                return index
    return -1


def blame(block: Block, index: int) -> tuple[Block, Loan]:
    """Find the block and the loan that the check at ``index`` of a program belongs to."""
    for operation in block.definition.operations:
        if isinstance(operation, Call):
            length = len(compile_program(operation.block).instructions)
            if index < length:
                return blame(operation.block, index)
        else:
            length = len(_instructions(operation))
            if index < length and isinstance(operation, Loan):
                return block, operation
        index -= length
    raise AssertionError("the index is not that of a check")
