"""Keeps a long run's memory flat."""

import ctypes
import sys


def return_freed_memory() -> None:
    """glibc keeps what each batch frees between the cached words: 50 MB by a million words."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
