"""Spreads batches over processes and gives their verdicts back in order, whoever dies."""

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Protocol

from corsynt.corpus.judging import Judge, may_fork, unchecked
from corsynt.errors import CorsyntError
from corsynt.formats.verdicts import TextChecker, Verdict
from corsynt.translation import for_later, language, speak, tr

_BATCHES_AHEAD_PER_WORKER = 3
_MOST_STARTED_AT_ONCE = 4
_STILLBORN = for_later(
    "worker processes die as soon as they start; if memory is short, lower --jobs"
)


class Pending(Protocol):
    """A batch under way."""

    def result(self) -> list[Verdict]: ...


class Pool(Protocol):
    """Workers, here or elsewhere."""

    deaths: tuple[type[BaseException], ...]
    """What a pending batch raises when its worker died."""

    def size(self) -> int: ...

    def submit(self, texts: list[str]) -> Pending: ...

    def close(self) -> None: ...


def in_order(pool: Pool, batches: Iterable[list[str]]) -> Iterator[list[Verdict]]:
    """The verdicts on each batch. Only a few batches are ever read ahead."""
    pending: deque[tuple[list[str], Pending]] = deque()

    def oldest() -> list[Verdict]:
        texts, future = pending.popleft()
        with suppress(*pool.deaths):
            return future.result()
        # One death takes the other batches with it. They wait, so as not to blur the blame.
        verdicts = _retried(pool, texts)
        for index, (others, _) in enumerate(list(pending)):
            pending[index] = others, pool.submit(others)
        return verdicts

    for texts in batches:
        pending.append((texts, pool.submit(texts)))
        while len(pending) > _BATCHES_AHEAD_PER_WORKER * pool.size():
            yield oldest()
    while pending:
        yield oldest()


def _retried(pool: Pool, texts: list[str]) -> list[Verdict]:
    """Try a batch again. If it keeps killing workers, find the passage that does."""
    for _ in range(2):
        with suppress(*pool.deaths):
            return pool.submit(texts).result()
    try:
        pool.submit([]).result()
    except pool.deaths:
        raise CorsyntError(tr(_STILLBORN)) from None
    if len(texts) <= 1:
        return [unchecked(tr("it stops the process that checks it")) for _ in texts]
    half = len(texts) // 2
    return _retried(pool, texts[:half]) + _retried(pool, texts[half:])


class Processes:
    """Worker processes on this machine. None outlives the process that made them."""

    deaths: tuple[type[BaseException], ...] = (BrokenProcessPool,)

    def __init__(self, make_checker: Callable[[], TextChecker], jobs: int) -> None:
        self._make_checker, self._jobs = make_checker, jobs
        self._start()

    def size(self) -> int:
        return self._jobs

    def submit(self, texts: list[str]) -> Future[list[Verdict]]:
        # Before Python 3.12, a worker's death while another starts shows as a closed handle.
        with suppress(BrokenProcessPool, OSError):
            return self._submit(texts)
        self.close()
        self._start()
        try:
            return self._submit(texts)
        except BrokenProcessPool:
            raise CorsyntError(tr(_STILLBORN)) from None
        except OSError as error:
            raise CorsyntError(
                tr("cannot start a worker ({error}); lower --jobs", error=error)
            ) from None

    def _submit(self, texts: list[str]) -> Future[list[Verdict]]:
        with _interrupts_held():
            # Each early task starts a worker. Empty ones do so before any passage can kill one.
            while self._unstarted:
                self._unstarted -= 1
                self._executor.submit(time.sleep, 0)
            return self._executor.submit(_judge_in_worker, texts)

    def close(self) -> None:
        self._lifeline.close()
        self._executor.shutdown(cancel_futures=True)

    def _start(self) -> None:
        if may_fork():
            import_module("corsynt.checker")  # Once for all the workers.
        is_forked = may_fork()
        context = multiprocessing.get_context("fork" if is_forked else "spawn")
        watched, self._lifeline = context.Pipe(duplex=False)
        inherited = self._lifeline if is_forked else None
        self._executor = ProcessPoolExecutor(
            self._jobs, context, _start_worker, (self._make_checker, watched, inherited, language())
        )
        self._unstarted = min(self._jobs, _MOST_STARTED_AT_ONCE)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker started in this block inherits the mask, so Ctrl-C reaches only its parent."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


_judge: Judge


def _start_worker(
    make_checker: Callable[[], TextChecker],
    lifeline: Connection,
    other_end: Connection | None,
    spoken: str,
) -> None:
    global _judge
    if other_end:
        other_end.close()
    speak(spoken)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    threading.Thread(target=_exit_when_cut, args=(lifeline,), daemon=True).start()
    _judge = Judge(make_checker)
    # What goes wrong here does so again with the first batch, which reports it.
    with suppress(Exception):
        _judge([])


def _exit_when_cut(lifeline: Connection) -> None:
    with suppress(EOFError, OSError):
        lifeline.recv_bytes()
    os._exit(0)


def _judge_in_worker(texts: list[str]) -> list[Verdict]:
    return _judge(texts)
