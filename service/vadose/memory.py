"""Pause the garbage collector, whose passes would double the time to build many objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@contextmanager
def kept_for_good() -> Iterator[None]:
    """Pause the collector, and then hide all that exists from it. This is for a command alone."""
    with collector_paused():
        yield
        gc.freeze()
