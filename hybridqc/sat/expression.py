"""Boolean expressions, written as for Qiskit's ``PhaseOracleGate``."""

from __future__ import annotations

import ast
import operator
import re
import reprlib
from collections.abc import Callable
from functools import reduce

from hybridqc.constraints import Condition, Model
from hybridqc.errors import InvalidInput

_CONNECTIVES: dict[type[ast.AST], Callable[[Condition, Condition], Condition]] = {
    ast.BitAnd: operator.and_,
    ast.And: operator.and_,
    ast.BitOr: operator.or_,
    ast.Or: operator.or_,
    ast.BitXor: operator.xor,
}
_SYNTAX = "it may hold names, parentheses, and &, |, ^ and ~, or the words and, or and not"


def parse(expression: str) -> tuple[Model, tuple[str, ...]]:
    """Return the model of an expression, and its variables in the order of their first use.

    >>> parse("(b | a) & ~(c ^ b)")[1]
    ('b', 'a', 'c')
    """
    model = Model()
    bits: dict[str, Condition] = {}
    conditions: dict[ast.expr, Condition] = {}
    top = _syntax_tree(expression)
    waiting = [top]
    while waiting:  # left to right, with no recursion, since a long AND is a deep tree
        node = waiting.pop()
        operands = _operands(node, expression)
        if missing := [operand for operand in operands if operand not in conditions]:
            waiting += [node, *reversed(missing)]
        elif isinstance(node, ast.Name):
            if node.id not in bits:
                bits[node.id] = model.bit(node.id)
            conditions[node] = bits[node.id]
        elif isinstance(node, ast.BinOp | ast.BoolOp):
            conditions[node] = reduce(
                _CONNECTIVES[type(node.op)], [conditions[o] for o in operands]
            )
        else:
            conditions[node] = ~conditions[operands[0]]
    model.require(conditions[top])
    return model, tuple(bits)


def _syntax_tree(expression: str) -> ast.expr:
    if stray := re.search(r"[^\w\s&|^~()]|\b\d\w*", expression):
        is_file = stray[0] in "./\\" or re.search(r"^p\s+cnf\s", expression, re.MULTILINE)
        advice = "read a DIMACS file with hybridqc.formats.read_cnf" if is_file else _SYNTAX
        raise _refusal(expression, f"it has {stray[0]!r} at character {stray.start() + 1}", advice)
    try:
        return ast.parse(" ".join(expression.split()), mode="eval").body
    except SyntaxError as error:
        raise _refusal(expression, error.msg if expression.strip() else "it is empty") from None
    except (RecursionError, MemoryError):
        advice = "join long lists with 'and' and 'or', or pass clauses or a constraints.Model"
        raise _refusal(expression, "it is too deep for Python's parser", advice) from None


def _operands(node: ast.expr, expression: str) -> list[ast.expr]:
    match node:
        case ast.Name(name) if name.lower() in ("true", "false"):
            raise _refusal(expression, f"it has the constant {name}")
        case ast.Name():
            return []
        case ast.UnaryOp(ast.Invert() | ast.Not(), operand):
            return [operand]
        case ast.BinOp(left, ast.BitAnd() | ast.BitOr() | ast.BitXor(), right):
            return [left, right]
        case ast.BoolOp(_, operands):
            return operands
        case ast.Call():
            raise _refusal(expression, "an operator is missing before a parenthesis")
        case ast.Constant(value):
            raise _refusal(expression, f"it has the constant {value!r}")
    raise _refusal(expression, "it has another construct of Python's")


def _refusal(expression: str, cause: str, advice: str = _SYNTAX) -> InvalidInput:
    return InvalidInput(f"{reprlib.repr(expression)} is no Boolean expression ({cause}): {advice}")
