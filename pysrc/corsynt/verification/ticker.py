"""Signals a request that lasts, so that `prolog/engine/guards.pl` can stop a rule that waits."""

import signal
import threading
import time

from corsynt.verification import swipl

_SECONDS_PER_TICK = 0.5


class Ticker:
    """Entered for the length of each request.

    pyswip starts Prolog without signals, so its own time limits cannot wake a sleeping goal.
    SIGURG is ignored by default and hardly used. Without it, as on Windows, nothing ticks.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._started = threading.Event()
        self._requests = 0
        self._thread: int | None = None
        if hasattr(signal, "SIGURG") and signal.getsignal(signal.SIGURG) == signal.SIG_DFL:
            swipl.solve("guards:count_ticks(urg)")
            threading.Thread(target=self._run, name="corsynt-ticker", daemon=True).start()

    def __enter__(self) -> None:
        self._requests += 1
        self._thread = threading.get_ident()
        self._started.set()

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._thread = None

    def _run(self) -> None:
        while self._started.wait():
            request = self._requests
            time.sleep(_SECONDS_PER_TICK)
            self._started.clear()
            with self._lock:
                if self._thread is not None:
                    self._started.set()
                    if self._requests == request:
                        signal.pthread_kill(self._thread, signal.SIGURG)
