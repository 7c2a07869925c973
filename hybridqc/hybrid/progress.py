"""A progress bar for terminals and notebooks."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from hybridqc.hybrid.job import Tally

_FORMAT = "{percentage:3.0f}% of the tree |{bar}| {elapsed}{postfix}"


@contextmanager
def progress_bar(shown: bool) -> Iterator[Callable[[float, Tally], None]]:
    """Give a function that shows a fraction and a tally, once a run has taken a second."""
    if not shown:
        yield lambda fraction, tally: None
        return
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # without ipywidgets a notebook gets the text bar
        from tqdm.auto import tqdm

    with tqdm(total=1.0, bar_format=_FORMAT, delay=1, leave=False, miniters=0) as bar:

        def show(fraction: float, tally: Tally) -> None:
            text = f"{tally.classical_nodes:,} nodes, {len(tally.dispatches):,} quantum calls"
            bar.set_postfix_str(text, refresh=False)
            bar.update(max(0.0, min(fraction, 1.0) - bar.n))

        yield show
