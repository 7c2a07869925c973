"""Exit statuses, and messages on standard error."""

import sys

ANSWERED = 0
FAILED = 1
BAD_INPUT = 2
TIMED_OUT = 3
INTERRUPTED = 130


def complain(message: object) -> None:
    """Print one message on standard error."""
    print(f"hybridqc: {message}", file=sys.stderr, flush=True)
