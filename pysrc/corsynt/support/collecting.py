"""Holds back the garbage collector, in a process of our own or while something is compiled."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_PER_COLLECTION = 100_000


def collect_seldom() -> None:
    """Checking makes millions of tuples and hardly a cycle, so frequent passes find nothing."""
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)


@contextmanager
def no_collection() -> Iterator[None]:
    """For a block whose objects all live on, which the collector would walk again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
