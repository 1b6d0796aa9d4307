"""The console at a terminal: line editing, history and completion."""

import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.patch_stdout import patch_stdout
from prompt_toolkit.shortcuts import CompleteStyle

from corsynt.repl.console import Console

Loaded = TypeVar("Loaded")

_LONGEST_CHOICE = 2


class _PrivateHistory(FileHistory):
    """Readable by its owner only, and no reason to stop if it cannot be kept."""

    def load_history_strings(self) -> Iterable[str]:
        with suppress(OSError):
            return list(super().load_history_strings())
        return []

    def append_string(self, string: str) -> None:
        if len(string.strip()) > _LONGEST_CHOICE:
            super().append_string(string)

    def store_string(self, string: str) -> None:
        path = Path(str(self.filename))
        with suppress(OSError, UnicodeError):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(mode=0o600)
            super().store_string(string)


class _WordCompleter(Completer):
    def __init__(self) -> None:
        self.candidates: Callable[[str], Iterable[str]] = lambda _: ()

    def get_completions(self, document: Document, _: CompleteEvent) -> Iterator[Completion]:
        before, _space, typed = document.text_before_cursor.rpartition(" ")
        for candidate in self.candidates(before):
            if candidate.startswith(typed):
                yield Completion(candidate, -len(typed))


class Terminal(Console):
    """`history` is the file that keeps what was typed, if it is to be kept."""

    def __init__(self, history: Path | None = None) -> None:
        super().__init__()
        self._completer = _WordCompleter()
        self._typed_ahead: Future[str] | None = None
        kept: History = _PrivateHistory(history) if history else InMemoryHistory()
        self._session: PromptSession[str] = PromptSession(
            history=kept,
            completer=self._completer,
            complete_while_typing=False,
            complete_style=CompleteStyle.READLINE_LIKE,
            key_bindings=_key_bindings(),
        )

    def complete_with(self, candidates: Callable[[str], Iterable[str]]) -> None:
        """On Tab, offer the `candidates` for the word that follows a start of line."""
        self._completer.candidates = candidates

    def read(self, prompt: str) -> str:
        if (typed := self._typed_ahead) is not None:
            self._typed_ahead = None
            return typed.result()
        return self._session.prompt([("bold", prompt)])

    def edit(self, prompt: str, text: str) -> str:
        session: PromptSession[str] = PromptSession(key_bindings=_key_bindings())
        return session.prompt([("bold", prompt)], default=text)

    def prompt_during(self, prompt: str, load: Callable[[], Loaded]) -> Loaded:
        """The result of `load`, which runs while the user types what `read` will return next.

        It is the prompt that goes to another thread, since Prolog must stay in this one.
        Raises `EOFError` if the user leaves first.
        """
        typed: Future[str] = Future()
        drawn, loading = threading.Event(), threading.Lock()
        self._session.app.after_render += lambda _: drawn.set()

        def ask() -> None:
            try:
                typed.set_result(self._first_line(prompt))
            except BaseException as error:
                typed.set_exception(error)
                if loading.acquire(blocking=False):
                    signal.raise_signal(signal.SIGINT)
            drawn.set()

        thread = threading.Thread(target=ask, daemon=True)
        with patch_stdout(raw=True):
            try:
                thread.start()
                drawn.wait()
                loaded = load()
                # Whoever takes the lock first decides whether leaving interrupts the load.
                if not loading.acquire(blocking=False):
                    thread.join()
                    raise EOFError
            except BaseException:
                has_left = not loading.acquire(blocking=False)
                self._close_prompt(thread)
                if has_left:
                    raise EOFError from None
                raise
            thread.join()
        self._typed_ahead = typed
        return loaded

    def _first_line(self, prompt: str) -> str:
        while True:
            with suppress(KeyboardInterrupt):
                return self._session.prompt([("bold", prompt)], handle_sigint=False)

    def _close_prompt(self, thread: threading.Thread) -> None:
        app = self._session.app

        def close() -> None:
            if not app.is_done:
                app.exit(result="")

        if app.is_running and app.loop is not None:
            app.loop.call_soon_threadsafe(close)
        thread.join(timeout=2)


def _key_bindings() -> KeyBindings:
    bindings = KeyBindings()

    @bindings.add("escape", "enter")
    def _new_line(event: KeyPressEvent) -> None:
        event.current_buffer.insert_text("\n")

    return bindings
