"""Groups passages into batches of even size, whatever the size of their files."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import chain, count, islice, repeat

from corsynt.corpus.judging import Judge
from corsynt.corpus.reading import EndOfFile, Section
from corsynt.formats.verdicts import Verdict
from corsynt.settings import Settings

BATCH = 20_000
"""Characters in a batch: enough to pay for the trip to a worker, few enough to share the load."""
BATCHES_WORTH_WORKERS = 5
_LARGEST_GROUP = 4
_GROUPS_PER_STEP = 4

Spread = Callable[[Iterable[list[str]]], Generator[list[Verdict], None, None]]
Item = Section | EndOfFile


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
    """Check in this process, or in `jobs` others if there is enough text to pay for them."""

    def spread(batches: Iterable[list[str]]) -> Generator[list[Verdict], None, None]:
        batches = iter(batches)
        first = list(islice(batches, BATCHES_WORTH_WORKERS if jobs > 1 else 0))
        if len(first) < BATCHES_WORTH_WORKERS:
            yield from _in_groups(
                lambda groups: (judge(texts) if texts else [] for texts in groups),
                chain(first, batches),
                repeat(_LARGEST_GROUP),
            )
            return
        from corsynt.corpus.workers import Processes, in_order

        with closing(Processes(judge.make_checker, jobs)) as pool:
            # Groups grow with the run, so that the last one leaves no worker idle for long.
            sizes = (min(_LARGEST_GROUP, 1 + done // (_GROUPS_PER_STEP * jobs)) for done in count())
            yield from _in_groups(partial(in_order, pool), chain(first, batches), sizes)

    return spread


def _in_groups(
    spread: Callable[[Iterable[list[str]]], Iterator[list[Verdict]]],
    batches: Iterator[list[str]],
    sizes: Iterable[int],
) -> Iterator[list[Verdict]]:
    """Spreads several batches as one, which gives the models more sentences of each length."""
    lengths: deque[list[int]] = deque()

    def groups() -> Iterator[list[str]]:
        for size in sizes:
            if not (group := list(islice(batches, size))):
                return
            lengths.append(list(map(len, group)))
            yield list(chain.from_iterable(group))

    for verdicts in map(iter, spread(groups())):
        yield from (list(islice(verdicts, length)) for length in lengths.popleft())


def on_cluster(address: str, settings: Settings) -> Spread:
    """Check on the workers of a Dask scheduler."""

    def spread(batches: Iterable[list[str]]) -> Generator[list[Verdict], None, None]:
        from corsynt.corpus.cluster import Cluster
        from corsynt.corpus.workers import in_order

        with closing(Cluster(address, settings)) as pool:
            yield from in_order(pool, batches)

    return spread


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
