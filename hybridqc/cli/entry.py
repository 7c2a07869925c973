"""Runs a command, and turns each way that it can end into a message and a status."""

from __future__ import annotations

import gc
import io
import os
import sys
import threading
import warnings
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType

from hybridqc.cli import status
from hybridqc.cli.abbreviations import spelt_out
from hybridqc.cli.parser import make_parser
from hybridqc.errors import HybridQCError, JobFailed, Undecided


def main(argv: Sequence[str] | None = None) -> int:
    """Run ``hybridqc`` with ``argv``, or with the process's arguments, and return its status.

    >>> main(["solve", "k4", "--qubits", "0"])
    Graph:       k4, 4 vertices and 6 edges
    Answer:      Hamiltonian
    ...
    0
    """
    arguments = make_parser().parse_args(spelt_out(sys.argv[1:] if argv is None else argv))
    if sys.stdout is None:
        status.complain("standard output is closed")
        return status.FAILED
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    terminated = threading.Event()
    try:
        with warnings.catch_warnings(), status.sigterm_as_ctrl_c(terminated):
            warnings.showwarning = lambda message, *_, **__: status.complain(f"warning: {message}")
            code: int = _load(arguments.command, own_process=argv is None).run(arguments)
        sys.stdout.flush()
    except Undecided as stop:
        status.complain(stop)
        code = status.TIMED_OUT
    except KeyboardInterrupt:
        status.complain("undecided: interrupted")
        code = status.TERMINATED if terminated.is_set() else status.INTERRUPTED
    except HybridQCError as error:
        status.complain(error)
        code = status.FAILED if isinstance(error, JobFailed) else status.BAD_INPUT
    except MemoryError:
        status.complain("out of memory")
        code = status.FAILED
    except OSError as error:  # of standard output: every other file has its own message
        if not isinstance(error, BrokenPipeError):
            status.complain(error)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = status.FAILED
    if argv is None and code in (status.TIMED_OUT, status.INTERRUPTED, status.TERMINATED):
        _abandon_work(code)
    return code


def _load(command: str, *, own_process: bool) -> ModuleType:
    """Import a command. Collecting garbage among modules, then and at exit, only costs time."""
    if not own_process:
        return import_module(f"hybridqc.cli.{command}")
    gc.disable()
    try:
        return import_module(f"hybridqc.cli.{command}")
    finally:
        gc.freeze()
        gc.enable()


def _abandon_work(code: int) -> None:
    """Aer and numba's compiler cannot be cancelled, and an orderly exit would wait for them."""
    sys.stdout.flush()
    if "qiskit_aer" in sys.modules or "numba" in sys.modules:
        os._exit(code)
