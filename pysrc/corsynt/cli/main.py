"""The `corsynt` command: picks a subcommand and turns errors into messages and exit statuses."""

import atexit
import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

from corsynt import __version__
from corsynt.errors import CorsyntError, DictionaryWarning, RuleWarning
from corsynt.support.terminal import printable, warn
from corsynt.translation import either, for_later, speaking, tr
from corsynt.translation.preference import preferred_language

# Each module has `main(arguments) -> int`, and is imported only when its command runs.
COMMANDS = {
    "verify-corpus": ("verify_corpus", for_later("check files, folders or standard input")),
    "review": ("review", for_later("correct a file, one fault at a time")),
    "analyse": ("analyse", for_later("show the readings of words")),
    "generate": ("generate", for_later("inflect a lemma")),
    "parse": ("parse", for_later("show the dependency trees of a text")),
    "rules": ("rules", for_later("list, explain, start and test rules")),
    "dict": ("dictionary", for_later("manage dictionaries")),
    "lsp": ("lsp", for_later("run the language server")),
    "serve": ("serve", for_later("run the HTTP server and its page")),
    "ispell": ("ispell", for_later("stand in for ispell")),
    "doctor": ("doctor", for_later("check the installation, and say how to mend it")),
}


def _usage() -> str:
    from corsynt.support.language import Language, language_codes

    commands = "\n".join(f"  {name:15}{tr(purpose)}" for name, (_, purpose) in COMMANDS.items())
    return "\n\n".join(
        [
            tr("usage: corsynt [COMMAND] [OPTION...]"),
            tr(
                "Check and correct {languages}. With no command, start the interactive loop,"
                "\nwhich takes the checker's options (--language, --rules, --enable…).",
                languages=either(Language(code).name for code in language_codes()),
            ),
            tr("commands:") + f"\n{commands}",
            tr("`corsynt COMMAND --help` lists a command's options."),
        ]
    )


def _dispatch(arguments: list[str]) -> int:
    first = arguments[0] if arguments else ""
    if first in ("-h", "--help"):
        print(_usage())
        return 0
    if first == "--version":
        print(f"corsynt {__version__}")
        return 0
    if first in COMMANDS:
        module, arguments = COMMANDS[first][0], arguments[1:]
    elif first and not first.startswith("-"):
        raise CorsyntError(tr("unknown command {first!r}; see `corsynt --help`", first=first))
    else:
        module = "loop"
    from corsynt.cli.argparse_words import argparse_translated

    with argparse_translated():
        status: int = import_module(f"corsynt.cli.{module}").main(arguments)
    sys.stdout.flush()
    return status


@contextmanager
def _rule_warnings_on_one_line() -> Iterator[None]:
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *rest: Any, **named: Any) -> None:
        if issubclass(category, RuleWarning | DictionaryWarning):
            warn(str(message))
        else:
            usual(message, category, *rest, **named)

    with warnings.catch_warnings():
        # The verifier already says each thing once, and again after a reload.
        warnings.simplefilter("always", RuleWarning)
        warnings.showwarning = show
        yield


def main(arguments: list[str] | None = None) -> int:
    """Run `corsynt` and return its exit status. With no `arguments`, it is the whole process."""
    return _as_process(sys.argv[1:]) if arguments is None else _run(arguments)


def _as_process(arguments: list[str]) -> int:
    # Our matrices are small: NumPy's threads would only spin, and they rule out a fork.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    statuses: list[int] = []
    atexit.register(_exit_at_once, statuses)
    statuses.append(_run(arguments))
    return statuses[0]


def _exit_at_once(statuses: list[int]) -> None:
    """The last function to run on exit spares the freeing of every object and model."""
    for status in statuses:
        with suppress(OSError, ValueError, AttributeError):
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(status)


def _run(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
        # A terminal in Latin-1 has no arrow or box to draw a tree with.
        sys.stdout.reconfigure(errors="replace")
    try:
        with speaking(preferred_language()), _rule_warnings_on_one_line():
            return _dispatch(arguments)
    except CorsyntError as error:
        print("corsynt:", "\n".join(map(printable, str(error).split("\n"))), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes standard output again on exit; give it somewhere to go.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def verify_corpus() -> int:
    """Run `verify-corpus` and return its exit status."""
    return _as_process(["verify-corpus", *sys.argv[1:]])
