"""`corsynt` with no command: the interactive loop."""

from argparse import ArgumentParser
from functools import partial
from typing import TYPE_CHECKING

from corsynt import __version__
from corsynt.cli.options import add_checker_options, settings_from
from corsynt.repl.console import TEXT_PROMPT, Console, can_edit_lines
from corsynt.settings import Settings
from corsynt.support.language import Language
from corsynt.translation import tr

if TYPE_CHECKING:
    from corsynt.repl.loop import Loop


def main(arguments: list[str]) -> int:
    """Run the loop and return its exit status."""
    parser = ArgumentParser(
        prog="corsynt", description=tr("Check and correct a text as you type it.")
    )
    parser.add_argument(
        "--no-history", action="store_true", help=tr("keep no record of what you type")
    )
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    settings = settings_from(options)
    if can_edit_lines():
        _run_at_terminal(settings, keeps_history=not options.no_history)
        return 0
    console = Console()
    _loop(console, settings).run()
    return 2 if console.errors and not console.is_interactive else 0


def _loop(console: Console, settings: Settings) -> "Loop":
    from corsynt.checker import Checker
    from corsynt.repl.loop import Loop

    return Loop(console, Checker(settings))


def _run_at_terminal(settings: Settings, *, keeps_history: bool) -> None:
    from platformdirs import user_state_path

    from corsynt.repl.terminal import Terminal

    history = user_state_path("corsynt", appauthor=False) / "history"
    terminal = Terminal(history if keeps_history else None)
    terminal.say(
        tr(
            "Corsynt {version}. Type or paste {language}; :help for commands, Ctrl-D to leave.",
            version=__version__,
            language=Language(settings.language).name,
        )
    )

    def load() -> "Loop":
        from corsynt.repl.commands import completions

        loop = _loop(terminal, settings)
        terminal.complete_with(partial(completions, loop))
        return loop

    try:
        loop = terminal.prompt_during(TEXT_PROMPT, load)
    except EOFError:
        return
    loop.run()
