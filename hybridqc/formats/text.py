"""Lines, fields and numbers, and errors that name their line."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator

from hybridqc.errors import InvalidInput
from hybridqc.formats.limits import MAX_LINE_LENGTH

INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
NUMBER = re.compile(r"[+-]?(?:[0-9]++(?:[.,][0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_FILLED_LINE = re.compile(r"^[^\S\n]*+\S.*", re.MULTILINE)
_FIELD = re.compile(r'[^\s,;"]+')


def fault(line: int | None, cause: str) -> InvalidInput:
    """Return the error for ``cause``, with the line where one is known."""
    return InvalidInput(cause if line is None else f"line {line}: {cause}")


def quote(text: str) -> str:
    """Return a user's text for a message: short, and with control characters escaped."""
    return repr(text if len(text) <= 40 else text[:40] + "...")


def tidy(text: str) -> str:
    """Trim ``text`` and compose its accents, unless it is long: composing can be quadratic."""
    text = text.strip()
    return unicodedata.normalize("NFC", text) if len(text) <= 256 else text


def filled_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield each line that is not blank, after its number."""
    line, position = 1, 0
    for match in _FILLED_LINE.finditer(text):
        line += text.count("\n", position, match.start())
        position = match.end()
        yield line, match[0]


def content_lines(text: str, comments: str) -> Iterator[tuple[int, str]]:
    """Yield the filled lines, but for code fences and those that start with one of ``comments``."""
    skipped = ("```", *comments)
    for line, content in filled_lines(text):
        require_at_most(MAX_LINE_LENGTH, len(content), "characters in a line", line)
        if not content.lstrip().startswith(skipped):
            yield line, content


def field_lines(text: str, comments: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the content lines in lower case, split at spaces, commas and semicolons."""
    for line, content in content_lines(text, comments):
        if fields := _FIELD.findall(content.lower()):
            yield line, fields


def integer(field: str, line: int) -> int:
    """Return the whole number that ``field`` spells."""
    if not INTEGER.fullmatch(field):
        size = " of at most 18 digits" if len(field) > 18 else ""
        raise fault(line, f"expected a whole number{size}, found {quote(field)}")
    return int(field)


def number(field: str) -> int | float | None:
    """Return the finite number that ``field`` spells, as an int if it is whole, or else None."""
    if INTEGER.fullmatch(field):
        return int(field)
    if not NUMBER.fullmatch(field) or math.isinf(value := float(field.replace(",", "."))):
        return None
    return int(value) if value.is_integer() and abs(value) < 2**53 else value


def declared(field: str, limit: int, what: str, line: int) -> int:
    """Return the count of ``what`` that a header declares, if it is within ``limit``."""
    count = integer(field, line)
    if count < 0:
        raise fault(line, f"the number of {what} is negative")
    require_at_most(limit, count, what, line)
    return count


def require_at_most(limit: int, count: int, what: str, line: int | None) -> None:
    """Refuse a ``count`` past ``limit``."""
    if count > limit:
        raise fault(line, f"too many {what}: the limit is {limit:,}")


def require_declared(count: int, found: int, what: str, line: int) -> None:
    """Refuse a file that holds other than the ``count`` of ``what`` declared on ``line``."""
    if found != count:
        hint = ": is it cut short?" if found < count else ""
        raise fault(line, f"the header declares {count} {what}, but the file has {found}{hint}")
