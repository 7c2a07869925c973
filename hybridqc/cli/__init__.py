"""The ``hybridqc`` command."""

from hybridqc.cli.entry import main

__all__ = ["main"]
