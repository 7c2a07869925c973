"""What a drawing calls a block. Unlike a block's name, a label need not be unique."""

from __future__ import annotations

import dataclasses
from enum import Enum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from hybridqc.reversible.block import Block

DAGGER = "†"
_LONGEST_PARAMETER = 16


def label(block: Block) -> str:
    """Return the block's own ``label`` if it has one, or else its class and its short fields.

    >>> from hybridqc.reversible import Add
    >>> label(Add(4)), label(Add(4).inverse)
    ('Add(4)', 'Add(4)†')
    """
    if isinstance(own := getattr(block, "label", None), str):
        return own
    values = [getattr(block, field.name) for field in dataclasses.fields(block)]
    shown = ", ".join(filter(None, map(_spelt, values)))
    return type(block).__name__.lstrip("_") + (f"({shown})" if shown else "")


def _spelt(value: object) -> str:
    if isinstance(value, Enum):
        return value.name.lower().replace("_", " ")
    if isinstance(value, int):
        return str(value) if abs(value) < 10**_LONGEST_PARAMETER else ""
    return value if isinstance(value, str) and len(value) <= _LONGEST_PARAMETER else ""
