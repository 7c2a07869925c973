"""Exit statuses, the signal that has its own, and messages on standard error."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

ANSWERED = 0
FAILED = 1
BAD_INPUT = 2
TIMED_OUT = 3
INTERRUPTED = 130
TERMINATED = 143


def complain(message: object) -> None:
    """Print one message on standard error."""
    print(f"hybridqc: {message}", file=sys.stderr, flush=True)


@contextmanager
def sigterm_as_ctrl_c(terminated: threading.Event) -> Iterator[None]:
    """Let SIGTERM set ``terminated`` and stop the command as Ctrl-C does. A second one kills it."""

    def stop(*_: object) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        terminated.set()
        raise KeyboardInterrupt

    in_main_thread = threading.current_thread() is threading.main_thread()
    if not in_main_thread or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield  # the signal is not ours to take
        return
    signal.signal(signal.SIGTERM, stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
