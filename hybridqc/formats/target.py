"""Writing a file whole or not at all."""

from __future__ import annotations

import os
import secrets
import shutil
from pathlib import Path

from hybridqc.errors import InvalidInput
from hybridqc.formats.source import name_of


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Put ``data`` at ``path``, or raise ``InvalidInput`` and leave what was there."""
    if not isinstance(path, str | os.PathLike):
        raise InvalidInput(f"expected a path to write to, got {type(path).__name__}")
    try:
        _replace(Path(path), data)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InvalidInput(f"{name_of(path)}: cannot write: {cause}") from None


def _replace(path: Path, data: bytes) -> None:
    """Write beside ``path`` and rename, so that a failure leaves the old file whole."""
    if path.exists() and not path.is_file():  # a pipe or a device must stay what it is
        path.write_bytes(data)
        return
    path = Path(os.path.realpath(path))
    draft = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
        if path.exists():
            path.open("ab").close()  # a rename would ignore that the file is read-only
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
