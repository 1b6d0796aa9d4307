"""The same work on a Dask cluster. Its workers need Corsynt, but none of the user's files."""

import logging
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from corsynt import __version__
from corsynt.corpus.bundle import PERSONAL_DICTIONARY, Bundle
from corsynt.corpus.judging import Judge, new_checker
from corsynt.errors import CorsyntError, SetupError
from corsynt.formats.verdicts import Verdict
from corsynt.settings import Settings
from corsynt.translation import language, speak, tr

Answer = TypeVar("Answer")

_SECONDS_TO_CONNECT = 10
_SECONDS_FOR_A_WORKER = 120


class Cluster:
    """The workers of a Dask scheduler."""

    def __init__(self, address: str, settings: Settings) -> None:
        try:
            import distributed
        except ImportError:
            raise SetupError(tr("--scheduler needs Dask: pip install 'corsynt[cluster]'")) from None
        dask: Any = distributed
        # Dask logs a traceback for each failure that we report in a line.
        for logger in ("distributed", "distributed.client"):
            logging.getLogger(logger).setLevel(logging.CRITICAL)
        self.deaths: tuple[type[BaseException], ...] = (dask.KilledWorker,)
        self._address = address
        bundle = Bundle.of(settings)
        try:
            self._client = dask.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError) as error:
            raise CorsyntError(
                tr("no Dask scheduler answers at {address}: {error}", address=address, error=error)
            ) from None
        try:
            self._client.wait_for_workers(1, timeout=_SECONDS_FOR_A_WORKER)
        except TimeoutError:
            self.close()
            raise CorsyntError(
                tr("the Dask scheduler at {address} has no worker", address=address)
            ) from None
        # The result of a task, unlike scattered data, is made again if its worker is lost.
        self._digest = bundle.digest()
        self._bundle = self._client.submit(partial(_same, bundle), key=f"settings-{self._digest}")

    def size(self) -> int:
        return max(1, self.ask(lambda: len(self._client.nthreads())))

    def submit(self, texts: list[str]) -> "_Task":
        task = partial(_judge_on_cluster, texts, self._digest, language())
        future = self.ask(lambda: self._client.submit(task, self._bundle, pure=False))
        return _Task(self, future)

    def close(self) -> None:
        self._client.close()

    def ask(self, question: Callable[[], Answer]) -> Answer:
        """The answer to a call on the cluster, with a plain error if the cluster is gone."""
        try:
            return question()
        except Exception as error:
            if isinstance(error, (CorsyntError, *self.deaths)):
                raise
            cause = (
                tr("the connection was lost") if self._client.status != "running" else repr(error)
            )
            raise CorsyntError(
                tr(
                    "the Dask cluster at {address} failed: {cause}",
                    address=self._address,
                    cause=cause,
                )
            ) from None


class _Task:
    def __init__(self, cluster: Cluster, future: Any) -> None:
        self._cluster, self._future = cluster, future

    def result(self) -> list[Verdict]:
        verdicts: list[Verdict] = self._cluster.ask(self._future.result)
        return verdicts


def _same(bundle: Bundle) -> Bundle:
    return bundle


class _Engine:
    """Dask runs tasks in many threads, and only one may talk to Prolog."""

    thread = ThreadPoolExecutor(1, "corsynt")
    _current: tuple[str, Judge, TemporaryDirectory[str]] | None = None

    @classmethod
    def judge(cls, texts: list[str], digest: str, spoken: str, bundle: Bundle) -> list[Verdict]:
        speak(spoken)
        if cls._current is None or cls._current[0] != digest:
            folder = TemporaryDirectory(prefix="corsynt-")
            settings = bundle.unpack(Path(folder.name))
            # The client's own words count here, and not those of the worker's account.
            os.environ["CORSYNT_PERSONAL_DICTIONARY"] = str(Path(folder.name, PERSONAL_DICTIONARY))
            cls._current = digest, Judge(partial(new_checker, settings)), folder
        return cls._current[1](texts)


def _judge_on_cluster(texts: list[str], digest: str, spoken: str, bundle: Bundle) -> list[Verdict]:
    if bundle.version != __version__:
        raise SetupError(
            tr(
                "a worker has Corsynt {version}; install {wanted} on it",
                version=__version__,
                wanted=bundle.version,
            )
        )
    return _Engine.thread.submit(_Engine.judge, texts, digest, spoken, bundle).result()
