"""Hot loops that numba compiles on first use. This is the only module that imports numba."""

from __future__ import annotations

import pickle
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import Any, Generic, ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

_LOCK = threading.Lock()
_BROKEN_CACHE = (OSError, EOFError, pickle.UnpicklingError)


class Compiled(Generic[Arguments, Returned]):
    """A plain function in machine code. Nothing is imported or compiled until it is called.

    The code is cached on disk where some folder allows that, and is otherwise compiled again in
    each process. It releases the interpreter's lock.

    Args:
        function: A function that numba can compile. It stays callable as plain Python.
        helpers: The plain functions that it calls. They must be in the same file, since numba
            notices changes to that file alone.
        allocates: ``False`` promises that none of them makes an array. That spares counting
            references, which can cost more than the work in a loop of short calls.
    """

    def __init__(
        self,
        function: Callable[Arguments, Returned],
        *helpers: Callable[..., Any],
        allocates: bool = True,
    ) -> None:
        self._function = function
        self._helpers = helpers
        self._allocates = allocates
        self._machine_code: Callable[Arguments, Returned] | None = None
        self._has_run = False

    @property
    def loaded(self) -> bool:
        """Whether this process has already waited for numba. A small job should not."""
        return self._machine_code is not None

    def __call__(self, *arguments: Arguments.args, **keywords: Arguments.kwargs) -> Returned:
        if self._has_run:
            return self._run(*arguments, **keywords)
        # Ctrl-C reaches the main thread only. Inside numba it could be lost, or spoil the import.
        thread = ThreadPoolExecutor(1)
        try:
            returned = thread.submit(self._run, *arguments, **keywords).result()
        finally:
            thread.shutdown(wait=False)
        self._has_run = True
        return returned

    def _run(self, *arguments: Arguments.args, **keywords: Arguments.kwargs) -> Returned:
        with _LOCK:
            if self._machine_code is None:
                try:
                    self._machine_code = self._compile(cached=True)
                except RuntimeError:  # numba found no folder that it may write to
                    self._machine_code = self._compile(cached=False)
        try:
            return self._machine_code(*arguments, **keywords)
        except _BROKEN_CACHE:  # a full disk or a damaged file, met before the function started
            self._machine_code = self._compile(cached=False)
            return self._machine_code(*arguments, **keywords)

    def _compile(self, *, cached: bool) -> Callable[Arguments, Returned]:
        import numba

        for helper in self._helpers:
            _register(helper, self._allocates)
        jit = numba.njit(cache=cached, nogil=True, _nrt=self._allocates)
        machine_code: Callable[Arguments, Returned] = jit(self._function)
        return machine_code


@cache
def _register(helper: Callable[..., Any], allocates: bool) -> None:
    from numba.extending import register_jitable

    register_jitable(forceinline=True, _nrt=allocates)(helper)
