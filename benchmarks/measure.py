"""Timing, in this process or in a new one."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

# ru_maxrss would include the memory of the parent at the fork.
_REPORT_PEAK = """import atexit, re, sys
def peak():
    with open("/proc/self/status") as status:
        print(re.search(r"VmHWM:\\s*(\\d+)", status.read())[1], file=sys.stderr)
atexit.register(peak)
"""


class Run(NamedTuple):
    """What a new process took, and what it printed."""

    seconds: float
    megabytes: float
    output: str


def best_of(repeats, function):
    """Return the least time that ``function`` takes."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def python(code, **environment):
    """Run ``code`` in a new interpreter."""
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", _REPORT_PEAK + code],
        capture_output=True,
        text=True,
        check=True,
        env=os.environ | environment,
    )
    return Run(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024, done.stdout)


def command(arguments, **environment):
    """Run ``hybridqc`` with ``arguments`` in a new interpreter."""
    code = f"from hybridqc.cli import main; sys.exit(main({arguments.split()}))"
    return python(code, **environment)
