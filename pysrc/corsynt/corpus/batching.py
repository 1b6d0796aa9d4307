"""Groups passages into batches of even size, whatever the size of their files."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain, islice

from corsynt.corpus.judging import Judge, may_fork
from corsynt.corpus.reading import EndOfFile, Section
from corsynt.formats.verdicts import Verdict
from corsynt.settings import Settings

BATCH = 4_000
"""Characters in a batch, which is the least that is worth a trip to a worker."""
# In batches. The larger a group, the more sentences of each length the models get at once.
_LARGEST_GROUP, _GROUP_ON_CLUSTER = 20, 5
# Once the caches of words have filled, a large group would take a process over 300 MB.
_SHORT_RUN, _LARGEST_LATER_GROUP = 150, 10
_WORTH_A_FORK, _WORTH_A_SPAWN = 5, 12
# A group takes the text that is left, divided by this and by the number of workers.
_SHARES_PER_WORKER = 1.5

Spread = Callable[[Iterable[list[str]]], Generator[list[Verdict], None, None]]
Item = Section | EndOfFile
_Group = list[list[str]]


def checked(
    items: Iterable[Item], spread: Spread
) -> Generator[tuple[Item, list[Verdict]], None, None]:
    """Each item, in order, with the verdicts on its passages."""
    completed_by_batch: deque[list[Item]] = deque()

    def batches() -> Iterator[list[str]]:
        for texts, completed in _batches(items):
            completed_by_batch.append(completed)
            yield texts

    ready: deque[Verdict] = deque()
    with closing(spread(batches())) as results:
        for verdicts in results:
            ready.extend(verdicts)
            for item in completed_by_batch.popleft():
                passages = len(item.document.passages) if isinstance(item, Section) else 0
                yield item, [ready.popleft() for _ in range(passages)]


def locally(judge: Judge, jobs: int) -> Spread:
    """Check in this process, or in up to `jobs` others if there is enough text to pay for them."""

    def spread(batches: Iterable[list[str]]) -> Generator[list[Verdict], None, None]:
        ahead = _Ahead(batches)
        worth = _WORTH_A_FORK if may_fork() else _WORTH_A_SPAWN
        workers = min(jobs, int(ahead.read(jobs * worth) / worth)) if jobs > 1 else 1
        if workers <= 1:
            yield from _in_groups(
                lambda groups: (judge(texts) if texts else [] for texts in groups),
                iter(partial(ahead.take, _LARGEST_GROUP), []),
            )
            return
        from corsynt.corpus.workers import Processes, in_order

        with closing(Processes(judge.make_checker, workers)) as pool:
            pool.submit([])  # They load while more is read.
            yield from _in_groups(partial(in_order, pool), _dwindling(ahead, workers))

    return spread


def on_cluster(address: str, settings: Settings) -> Spread:
    """Check on the workers of a Dask scheduler."""

    def spread(batches: Iterable[list[str]]) -> Generator[list[Verdict], None, None]:
        from corsynt.corpus.cluster import Cluster
        from corsynt.corpus.workers import in_order

        with closing(Cluster(address, settings)) as pool:
            groups = iter(partial(_Ahead(batches).take, _GROUP_ON_CLUSTER), [])
            yield from _in_groups(partial(in_order, pool), groups)

    return spread


class _Ahead:
    """Batches that are read before their turn. One with a long passage counts for several."""

    def __init__(self, batches: Iterable[list[str]]) -> None:
        self._unread = iter(batches)
        self._held: deque[tuple[list[str], int]] = deque()
        self._size = self._taken = 0

    def read(self, wanted: float) -> int:
        """How many are held, once that is as many as wanted or all that is left."""
        while self._size < wanted and (texts := next(self._unread, None)) is not None:
            self._held.append((texts, size := max(1, sum(map(len, texts)) // BATCH)))
            self._size += size
        return self._size

    def take(self, wanted: float) -> _Group:
        """The next few; none only at the end."""
        if self._taken >= _SHORT_RUN:
            wanted = min(wanted, _LARGEST_LATER_GROUP)
        group, left = [], self.read(wanted) - wanted
        while self._held and self._size > left:
            texts, size = self._held.popleft()
            group.append(texts)
            self._size -= size
            self._taken += size
        return group


def _dwindling(ahead: _Ahead, workers: int) -> Iterator[_Group]:
    """Groups that shrink as the end of the text comes into sight, so that workers end together."""
    shares = _SHARES_PER_WORKER * workers
    while left := ahead.read(shares * _LARGEST_GROUP):
        yield ahead.take(min(_LARGEST_GROUP, left / shares))


def _in_groups(
    spread: Callable[[Iterable[list[str]]], Iterator[list[Verdict]]], groups: Iterator[_Group]
) -> Iterator[list[Verdict]]:
    """Spreads each group as one batch, and gives the verdicts on each of its own."""
    lengths: deque[list[int]] = deque()

    def joined() -> Iterator[list[str]]:
        for group in groups:
            lengths.append(list(map(len, group)))
            yield list(chain.from_iterable(group))

    for verdicts in map(iter, spread(joined())):
        yield from (list(islice(verdicts, length)) for length in lengths.popleft())


def _batches(items: Iterable[Item]) -> Iterator[tuple[list[str], list[Item]]]:
    """Batches, each with the items whose last passage it holds."""
    texts: list[str] = []
    completed: list[Item] = []
    size = 0
    for item in items:
        if isinstance(item, Section):
            for passage in item.document.passages:
                if size >= BATCH:
                    yield texts, completed
                    texts, completed, size = [], [], 0
                texts.append(passage.text)
                size += len(passage.text)
            # Markup counts for a little, or sections without prose would pile up in memory.
            size += len(item.document.source) // 50
        completed.append(item)
        if size >= BATCH:
            yield texts, completed
            texts, completed, size = [], [], 0
    if completed:
        yield texts, completed
