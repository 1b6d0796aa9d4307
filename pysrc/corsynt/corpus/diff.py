"""A unified diff of two texts with the same number of lines, in one pass. `difflib` holds both."""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import groupby

_CONTEXT = 3

_Pair = tuple[str, str]


def unified_diff(before: Iterable[str], after: Iterable[str]) -> Iterator[str]:
    """The hunks, without the header that names the file."""
    recent: deque[_Pair] = deque(maxlen=_CONTEXT)
    hunk: list[_Pair] = []
    first = unchanged = 0
    for number, (old, new) in enumerate(zip(before, after, strict=True), 1):
        unchanged = unchanged + 1 if old == new else 0
        if old != new and not hunk:
            hunk, first = list(recent), number - len(recent)
        if hunk or old != new:
            hunk.append((old, new))
        recent.append((old, new))
        if hunk and unchanged > 2 * _CONTEXT:
            yield from _hunk(first, hunk[: _CONTEXT - unchanged])
            hunk = []
    if hunk:
        yield from _hunk(first, hunk[: len(hunk) - max(unchanged - _CONTEXT, 0)])


def _hunk(first: int, pairs: list[_Pair]) -> Iterator[str]:
    yield f"@@ -{first},{len(pairs)} +{first},{len(pairs)} @@\n"
    for same, run in groupby(pairs, lambda pair: pair[0] == pair[1]):
        old, new = zip(*run, strict=True)
        for sign, lines in [(" ", old)] if same else [("-", old), ("+", new)]:
            for line in lines:
                yield sign + line.removesuffix("\n") + "\n"
                if not line.endswith("\n"):
                    yield "\\ No newline at end of file\n"
