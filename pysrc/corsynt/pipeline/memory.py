"""Keeps a long run's memory flat."""

import ctypes
import sys

_SHORT_RUN, _SENTENCES_PER_TRIM = 5_000, 500


class Heap:
    """glibc keeps what each batch frees between the cached words: 50 MB by a million words.

    Giving it back takes time, which a short run is spared.
    """

    def __init__(self) -> None:
        self._sentences_until_trim = _SHORT_RUN

    def after_batch(self, sentences: int) -> None:
        """Note that this many more sentences were checked."""
        self._sentences_until_trim -= sentences
        if self._sentences_until_trim <= 0:
            self._sentences_until_trim = _SENTENCES_PER_TRIM
            if sys.platform == "linux" and (
                trim := getattr(ctypes.CDLL(None), "malloc_trim", None)
            ):
                trim(0)
